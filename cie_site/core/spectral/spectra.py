"""Tables over wavelength: one column (`Spectrum`) or three (`Curves`)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import TYPE_CHECKING, Any, ClassVar, Self

from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import Matrix, Vector, finite, minus, normalized, total, vectors
from cie_site.core.math.interpolation import four_point, four_point_weights
from cie_site.core.printing import Cells, abridged, html_table, text_table

if TYPE_CHECKING:
    import numpy
    import pandas
    from numpy.typing import NDArray

Names = tuple[str, str, str]

RGB: Names = ("r", "g", "b")
XYZ: Names = ("x", "y", "z")


def _rising(wavelengths: Iterable[float], count: int) -> tuple[float, ...]:
    checked = finite(wavelengths, "the wavelengths")
    if len(checked) != count:
        raise DerivationError(f"There are {len(checked)} wavelengths for {count} rows of values.")
    if count < 2:
        raise DerivationError("A spectral table needs at least two wavelengths.")
    for lower, upper in pairwise(checked):
        if upper <= lower:
            raise DerivationError(f"Wavelengths must rise, but {upper:g} follows {lower:g}.")
    return checked


def _with_columns(table: Any, columns: int, in_words: str) -> Any:
    found = table.shape[1] if len(table.shape) > 1 else 1
    if found != columns:
        raise DerivationError(f"Expected {in_words} indexed by wavelength, but got {found}.")
    return table


class _SpectralTable:
    """What the two kinds of table share."""

    __dataclass_fields__: ClassVar[dict[str, Any]]
    wavelengths: tuple[float, ...]

    def _fill(self, *fields: object) -> Self:
        """Set the frozen fields, in the order of their declaration."""
        for name, value in zip(self.__dataclass_fields__, fields, strict=True):
            object.__setattr__(self, name, value)
        return self

    def _printed(self) -> tuple[Sequence[str], Iterable[Sequence[float]]]:
        """The names of the columns, and the rows of values."""
        raise NotImplementedError

    def _cells(self) -> Cells:
        names, rows = self._printed()
        body = [
            [f"{wavelength:g}", *(f"{value:z.6g}" for value in row)]
            for wavelength, row in zip(self.wavelengths, rows, strict=True)
        ]
        return [["nm", *names], *abridged(body)]

    def covers(self, wavelength: float) -> bool:
        """Whether `wavelength` is within the table's range."""
        return self.wavelengths[0] <= wavelength <= self.wavelengths[-1]

    def _out_of_range(self, wavelength: float) -> DerivationError:
        return DerivationError(
            f"The table runs from {self.wavelengths[0]:g} to {self.wavelengths[-1]:g} nm, "
            f"so it has no value at {wavelength:g} nm."
        )

    def _index(self) -> pandas.Index[float]:
        import pandas

        return pandas.Index(list(self.wavelengths), name="wavelength_nm")

    def __len__(self) -> int:
        return len(self.wavelengths)

    def __repr__(self) -> str:
        return f"{text_table(self._cells())}\n[{len(self)} rows]"

    def _repr_html_(self) -> str:
        header, *rows = self._cells()
        return f"{html_table(rows, header)}<p>{len(self)} rows</p>"


@dataclass(frozen=True, init=False, repr=False)
class Spectrum(_SpectralTable):
    """One value for each wavelength: a light, a surface, or a sensitivity.

    Wavelengths are in nm and must rise. Lists, NumPy arrays and pandas Series all serve.

    >>> ramp = Spectrum([400, 500, 600, 700], [0, 1, 2, 3], "ramp")
    >>> ramp.at(550)
    1.5
    """

    wavelengths: tuple[float, ...]
    """In nm, rising."""
    values: tuple[float, ...]
    """One for each wavelength."""
    name: str
    """What it is called in a printed table or a pandas Series."""

    def __init__(self, wavelengths: Iterable[float], values: Iterable[float], name: str = ""):
        checked = finite(values, f"the spectrum {name}".rstrip())
        self._fill(_rising(wavelengths, len(checked)), checked, name)

    @staticmethod
    def from_pandas(series: pandas.Series[float]) -> Spectrum:
        """From a Series, or a DataFrame of one column, whose index is the wavelength in nm."""
        if len(series.shape) > 1:
            series = _with_columns(series, 1, "one column").iloc[:, 0]
        return Spectrum(series.index, series, "" if series.name is None else str(series.name))

    def items(self) -> Iterator[tuple[float, float]]:
        """Each wavelength with its value."""
        return zip(self.wavelengths, self.values, strict=True)

    def at(self, wavelength: float) -> float:
        """The value at any wavelength in range, by four-point interpolation."""
        if not self.covers(wavelength):
            raise self._out_of_range(wavelength)
        return four_point(self.wavelengths, self.values, wavelength)

    def resampled(self, wavelengths: Iterable[float]) -> Spectrum:
        """The same spectrum at other wavelengths in range, by four-point interpolation."""
        wanted = tuple(wavelengths)
        if wanted == self.wavelengths:
            return self
        return Spectrum(wanted, [self.at(wavelength) for wavelength in wanted], self.name)

    def to_numpy(self) -> NDArray[numpy.float64]:
        """The values, as a NumPy array."""
        import numpy

        return numpy.array(self.values)

    def to_pandas(self) -> pandas.Series[float]:
        """A pandas Series indexed by wavelength."""
        import pandas

        return pandas.Series(self.values, index=self._index(), name=self.name or None)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        return self.to_numpy().astype(dtype)

    def _printed(self) -> tuple[Sequence[str], Iterable[Sequence[float]]]:
        return [self.name or "value"], zip(self.values, strict=True)


@dataclass(frozen=True, init=False, repr=False)
class Curves(_SpectralTable):
    """Three values for each wavelength: color-matching functions, or their chromaticities.

    Wavelengths are in nm and must rise. `rows` holds a triple for each, as an n×3 array does.

    >>> curves = Curves([500, 600], [[0, 3, 1], [6, 2, 0]])
    >>> curves.chromaticities()
     nm     r     g     b
    500     0  0.75  0.25
    600  0.75  0.25     0
    [2 rows]
    """

    wavelengths: tuple[float, ...]
    """In nm, rising."""
    rows: tuple[Vector, ...]
    """A triple for each wavelength."""
    names: Names
    """What the three columns are called."""

    def __init__(
        self, wavelengths: Iterable[float], rows: Iterable[Iterable[float]], names: Names = RGB
    ):
        checked = vectors(rows, "the table")
        if len(names) != 3:
            raise DerivationError(f"Expected three names for the curves, but got {len(names)}.")
        self._fill(_rising(wavelengths, len(checked)), checked, tuple(names))

    @staticmethod
    def from_pandas(frame: pandas.DataFrame) -> Curves:
        """From a DataFrame of three columns whose index is the wavelength in nm."""
        first, second, third = map(str, _with_columns(frame, 3, "three columns").columns)
        return Curves(frame.index, frame.to_numpy(), (first, second, third))

    @staticmethod
    def of_floats(wavelengths: tuple[float, ...], rows: tuple[Vector, ...], names: Names) -> Curves:
        """From rising wavelengths and triples of finite floats, which are not checked again."""
        return object.__new__(Curves)._fill(wavelengths, rows, names)

    def with_rows(self, rows: Iterable[Vector], names: Names | None = None) -> Curves:
        """Other triples of floats at the same wavelengths."""
        kept = tuple(rows)
        if len(kept) != len(self):
            raise DerivationError(f"There are {len(self)} wavelengths for {len(kept)} rows.")
        # Every drag passes through here many times, so one sum stands for a check of each row.
        finite([sum(map(sum, kept))], "the result")
        return Curves.of_floats(self.wavelengths, kept, names or self.names)

    def items(self) -> Iterator[tuple[float, Vector]]:
        """Each wavelength with its triple."""
        return zip(self.wavelengths, self.rows, strict=True)

    def column(self, index: int) -> Spectrum:
        """One of the three curves."""
        values = tuple(row[index] for row in self.rows)
        return object.__new__(Spectrum)._fill(self.wavelengths, values, self.names[index])

    def at(self, wavelength: float) -> Vector:
        """The triple at any wavelength in range, by four-point interpolation."""
        wavelengths = self.wavelengths
        if not wavelengths[0] <= wavelength <= wavelengths[-1]:
            raise self._out_of_range(wavelength)
        index, weights = four_point_weights(wavelengths, wavelength)
        if len(weights) == 4:  # Written out, because searches call this thousands of times.
            p, q, r, s = weights
            (a, b, c), (d, e, f), (g, h, i), (j, k, m) = self.rows[index : index + 4]
            return (
                p * a + q * d + r * g + s * j,
                p * b + q * e + r * h + s * k,
                p * c + q * f + r * i + s * m,
            )
        first = second = third = 0.0
        for weight, (a, b, c) in zip(weights, self.rows[index : index + 4], strict=False):
            first += weight * a
            second += weight * b
            third += weight * c
        return (first, second, third)

    def resampled(self, wavelengths: Iterable[float]) -> Curves:
        """The same curves at other wavelengths in range, by four-point interpolation."""
        wanted = tuple(wavelengths)
        if wanted == self.wavelengths:
            return self
        checked = _rising(wanted, len(wanted))
        return Curves.of_floats(checked, tuple(map(self.at, checked)), self.names)

    def transformed(self, matrix: Matrix, names: Names | None = None) -> Curves:
        """Every triple multiplied by `matrix`."""
        (a, b, c), (d, e, f), (g, h, i) = matrix if type(matrix) is Matrix else Matrix(matrix)
        rows = [
            (a * p + b * q + c * r, d * p + e * q + f * r, g * p + h * q + i * r)
            for p, q, r in self.rows
        ]
        return self.with_rows(rows, names)

    def combined(self, weights: Vector, name: str = "") -> Spectrum:
        """The weighted sum of the three curves."""
        a, b, c = weights
        return Spectrum(self.wavelengths, [a * p + b * q + c * r for p, q, r in self.rows], name)

    def chromaticities(self) -> Curves:
        """Every triple divided by its sum."""
        try:
            # Only a sum that nearly cancels needs the checks of `normalized`, which are slow.
            return self.with_rows(
                [
                    (a / whole, b / whole, c / whole)
                    if 1e3 * (whole := a + b + c) > abs(a) + abs(b) + abs(c)
                    else normalized((a, b, c))
                    for a, b, c in self.rows
                ]
            )
        except DerivationError:
            for wavelength, row in self.items():  # Again, slowly, to name the wavelength.
                normalized(row, f"the light at {wavelength:g} nm")
            raise

    def minus(self, other: Curves) -> Curves:
        """These curves less `other`, which must cover their wavelengths."""
        return self.with_rows(map(minus, self.rows, other.resampled(self.wavelengths).rows))

    def sums(self) -> Vector:
        """The sum of each curve."""
        return total(self.rows)

    def to_numpy(self) -> NDArray[numpy.float64]:
        """The values, as an n×3 NumPy array."""
        import numpy

        return numpy.array(self.rows)

    def to_pandas(self) -> pandas.DataFrame:
        """A pandas DataFrame indexed by wavelength."""
        import pandas

        return pandas.DataFrame(self.to_numpy(), index=self._index(), columns=list(self.names))

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> NDArray[Any]:
        return self.to_numpy().astype(dtype)

    def _printed(self) -> tuple[Sequence[str], Iterable[Sequence[float]]]:
        return self.names, self.rows


def as_observer(table: object) -> Curves:
    """Three functions that a caller gave as a table of any usual kind."""
    if isinstance(table, Curves):
        return table
    if hasattr(table, "columns"):
        return Curves.from_pandas(table)  # type: ignore[arg-type]
    if getattr(table, "shape", ())[1:] == (4,):
        return Curves(table[:, 0], table[:, 1:])  # type: ignore[index]
    raise DerivationError(
        "observer must be a name, Curves, a DataFrame of three columns indexed by wavelength, "
        "or an array of four columns of which the first is the wavelength in nm."
    )
