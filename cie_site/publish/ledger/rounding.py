"""The rounding of the inputs, carried through to each result: the second half of every tolerance.

A source's module takes each input that was printed to fewer digits than its author may have had
through a `Rounding`. `carry` moves each such number by half its last digit, one at a time, and adds
up the effects. That takes minutes, so scripts/carry_rounding.py keeps the outcome in a file.
"""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from math import floor, log10
from typing import NamedTuple, cast

import numpy as np

from cie_site.core.errors import CieError
from cie_site.core.math.algebra import Matrix, Vector, vector
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Curves, Spectrum

FILE = "published/rounding.json"

_FLOAT_NOISE = 1e-11
_NAMED_FROM = 0.01
"""An input is named beside a row if it brings at least this share of some number's allowance."""

Rows = tuple[tuple[float, ...], ...]


class Digits(NamedTuple):
    """How a number was rounded: to so many decimals, or so many significant figures."""

    places: int
    significant: bool = False

    def half(self, value: float) -> float:
        """Half a unit in the last digit.

        >>> Digits(2).half(12.5), Digits(2, significant=True).half(12.5)
        (0.005, 0.5)
        """
        if not self.significant:
            return 0.5 / 10.0**self.places
        return 0.5 / 10.0 ** (self.places - 1 - floor(log10(abs(value)))) if value else 0.0

    def __str__(self) -> str:
        return f"{self.places} {'figures' if self.significant else 'decimals'}"


class Rounding:
    """Hands back each input as it is, except for the one number that is to be `moved`.

    That is named by its input and its index there. `sizes` gets the count of each input's numbers.
    """

    def __init__(self, moved: tuple[str, int] = ("", 0)) -> None:
        self.moved = moved
        self.sizes: dict[str, int] = {}

    def _rows(self, name: str, rows: Rows, digits: Digits) -> Rows:
        name = f"{name} ({digits})"
        self.sizes[name] = sum(map(len, rows))
        if name != self.moved[0]:
            return rows
        places = [(row, column) for row, cells in enumerate(rows) for column in range(len(cells))]
        row, column = places[self.moved[1]]
        cells = list(rows[row])
        cells[column] += digits.half(cells[column])
        return (*rows[:row], tuple(cells), *rows[row + 1 :])

    def vector(self, name: str, values: Vector, digits: Digits) -> Vector:
        return vector(self._rows(name, (values,), digits)[0])

    def ratio(self, name: str, values: Vector, digits: Digits) -> Vector:
        """A ratio that begins with an exact 1."""
        return (values[0], *self.vector(name, values, digits)[1:])

    def matrix(self, name: str, rows: Iterable[Vector], digits: Digits) -> Matrix:
        return Matrix(self._rows(name, tuple(rows), digits))

    def curves(self, name: str, table: Curves, digits: Digits) -> Curves:
        rows = self._rows(name, table.rows, digits)
        return table if rows is table.rows else table.with_rows(cast(Iterable[Vector], rows))

    def columns(
        self, name: str, table: Mapping[str, tuple[float, ...]], digits: Digits
    ) -> dict[str, tuple[float, ...]]:
        """A table with any number of columns, which need not be equally long."""
        return dict(zip(table, self._rows(name, tuple(table.values()), digits), strict=True))


class Carried(NamedTuple):
    """What the rounding of its inputs can do to a row."""

    inputs: tuple[str, ...] = ()
    amounts: tuple[float, ...] = ()
    """One for each number of the row, or none if no input is rounded."""


def flat(computed: object) -> Iterator[float]:
    """The numbers of a result, in the order in which they are printed."""
    if isinstance(computed, Spectrum | Curves):
        yield from flat(values for _, values in computed.items())
    elif isinstance(computed, Iterable):
        for part in computed:
            yield from flat(part)
    else:
        yield float(computed)  # type: ignore[arg-type]


def _combined(effects: np.ndarray) -> np.ndarray:
    """Many roundings never all pull one way. So take the worst case, or three standard deviations
    if that is less. An error spread evenly within ±h has the deviation h/√3."""
    limit: np.ndarray = np.minimum(abs(effects).sum(0), np.sqrt(3 * (effects**2).sum(0)))
    return limit


def carry(computed: Callable[[Rounding], Mapping[str, object]]) -> dict[str, Carried]:
    """For each row of a source that some rounded input affects, by how much."""

    def numbers(rounding: Rounding) -> dict[str, np.ndarray]:
        return {id: np.fromiter(flat(value), float) for id, value in computed(rounding).items()}

    unmoved = Rounding()
    plain = numbers(unmoved)
    runs = {
        name: [numbers(Rounding((name, index))) for index in range(size)]
        for name, size in unmoved.sizes.items()
    }
    if not runs:
        return {}
    found = {}
    for id, values in plain.items():
        effects = {name: np.array([run[id] for run in runs[name]]) - values for name in runs}
        amounts = _combined(np.concatenate(list(effects.values())))
        amounts[amounts < _FLOAT_NOISE] = 0
        if amounts.any():
            least = np.where(amounts, _NAMED_FROM * amounts, np.inf)
            inputs = (name for name, each in effects.items() if (_combined(each) > least).any())
            found[id] = Carried(tuple(inputs), tuple(float(f"{each:.2e}") for each in amounts))
    return found


@cache
def stored() -> dict[str, Carried]:
    """What `carry` found for every source."""
    try:
        rows = json.loads(tables.read_text(FILE))
        return {id: Carried(*map(tuple, row)) for id, row in rows.items()}
    except (ValueError, TypeError) as error:
        raise CieError(f"data/{FILE} cannot be read: {error}.") from None
