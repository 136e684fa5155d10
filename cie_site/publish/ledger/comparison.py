"""A published result beside the computed one, and the verdict."""

import csv
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property
from math import floor, isfinite, log10
from typing import Literal, NamedTuple

from cie_site.core.errors import CieError
from cie_site.core.printing import fixed
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.publish.ledger.entries import Entry, Publication, as_float, decimals, numbers_in
from cie_site.publish.ledger.rounding import Carried, Digits, flat
from cie_site.publish.ledger.sources import Computed

Status = Literal["reproduced", "gap", "failed"]

_FLOAT_NOISE = 1e-12


class Pair(NamedTuple):
    """One printed number and its computed counterpart."""

    printed: str
    computed: float
    at: str
    """In a table: the column and the wavelength."""
    precision: float
    """Half a unit in the last printed digit."""
    carried: float
    """What the rounding of the inputs can do to it."""

    @property
    def allowed(self) -> float:
        """The one rule for every tolerance."""
        return self.precision + self.carried

    @property
    def misses(self) -> bool:
        return abs(self.difference) > self.allowed + _FLOAT_NOISE

    @property
    def difference(self) -> float:
        difference = self.computed - as_float(self.printed)
        return difference if abs(difference) > _FLOAT_NOISE else 0.0

    @property
    def computed_text(self) -> str:
        """One more digit than was printed, or as many as it takes to show a miss."""
        if "." in self.printed:
            to_show_miss = -floor(log10(abs(self.difference))) if self.misses else 0
            return fixed(self.computed, max(decimals(self.printed) + 1, to_show_miss))
        if abs(self.computed - round(self.computed)) < _FLOAT_NOISE:
            return fixed(self.computed, 0)
        return fixed(self.computed, max(decimals(small(abs(self.difference))), 1))


@dataclass(frozen=True)
class Row:
    """A row of the ledger. Of several numbers, the one that agrees least speaks for the row."""

    source: Publication
    entry: Entry
    pairs: tuple[Pair, ...]
    error: str = ""
    """Why nothing could be computed, when `pairs` is empty."""
    rounded_inputs: tuple[str, ...] = ()

    @cached_property
    def misses(self) -> tuple[Pair, ...]:
        """The numbers that are off by more than their own tolerance."""
        return tuple(pair for pair in self.pairs if pair.misses)

    @cached_property
    def worst(self) -> Pair:
        """The greatest miss or, if there is none, the greatest difference."""
        if not self.pairs:
            raise CieError(f"The ledger's row {self.entry.id} has no value: {self.error}")
        return max(self.misses or self.pairs, key=lambda pair: abs(pair.difference))

    @property
    def published(self) -> float:
        return as_float(self.worst.printed)

    @property
    def computed(self) -> float:
        return self.worst.computed if self.worst.difference else self.published

    @property
    def difference(self) -> float:
        """The greatest difference of any number, without a sign."""
        # With `worst`, a row that has no value raises its own error.
        return max(abs(pair.difference) for pair in (self.worst, *self.pairs))

    @property
    def allowed(self) -> float:
        """The tolerance of the number that speaks for the row."""
        return self.worst.allowed if self.pairs else 0.0

    @property
    def reason(self) -> str:
        """How that tolerance comes about."""
        if not self.pairs:
            return ""
        precision, carried = self.worst.precision, self.worst.carried
        digit = "half the step of the source’s table" if self.entry.step else "half the last digit"
        own = f"{small(precision)} is {digit}." if precision else "The printed value is exact."
        if not carried:
            return f"{own} No rounding of an input is carried into it."
        inputs = " and ".join(self.rounded_inputs)
        return f"{own} The rounding of {inputs} adds {small(carried)}."

    @property
    def shown(self) -> tuple[Pair, ...]:
        """Every printed number, or of a table the worst."""
        return (self.worst,) if self.entry.table and self.pairs else self.pairs

    @property
    def tolerance(self) -> float:
        """The difference beyond which the row fails. For a known gap, that is the gap itself."""
        limits = (abs(as_float(gap)) + _drift(gap) for gap in numbers_in(self.entry.gap))
        return _stated(max(limits, default=self.allowed))

    @property
    def problem(self) -> str:
        """Why the row fails, if it does."""
        if not self.pairs:
            return self.error
        if not self.misses:
            return "It reproduces, yet it is recorded as a gap." if self.entry.gap else ""
        found = ", ".join(f"{pair.difference:.2g}" for pair in self.shown)
        if not self.entry.gap:
            return f"It differs by {found}, beyond the tolerance of {small(self.allowed)}."
        if self.entry.outside not in (0, len(self.misses)):
            return f"{len(self.misses)} of its cells miss, where {self.entry.outside} are recorded."
        recorded = zip(self.shown, numbers_in(self.entry.gap), strict=True)
        if all(abs(pair.difference - as_float(gap)) <= _drift(gap) for pair, gap in recorded):
            return ""
        return f"Its gap has moved from {self.entry.gap} to {found}."

    @property
    def status(self) -> Status:
        if self.problem:
            return "failed"
        return "gap" if self.entry.gap else "reproduced"

    @property
    def printed_text(self) -> str:
        text = self.worst.printed if self.entry.table and self.pairs else self.entry.printed
        return text.replace("-", "−")

    @property
    def computed_text(self) -> str:
        """The computed numbers, laid out as the printed ones are."""
        rest, text = self.printed_text, ""
        for pair in self.shown:
            before, _, rest = rest.partition(pair.printed.replace("-", "−"))
            text += before + pair.computed_text
        return text + rest if self.pairs else ""

    def as_json(self) -> dict[str, object]:
        entry = self.entry
        return {
            "id": entry.id,
            "source": self.source.name,
            "place": entry.place,
            "quantity": entry.quantity,
            "published": self.published if self.pairs else None,
            "computed": self.computed if self.pairs else None,
            "tolerance": self.tolerance,
            "status": self.status,
            "reproduces_within": _stated(self.allowed),
            "reason": self.reason,
            "printed": self.printed_text,
            "all_computed": [pair.computed for pair in self.shown],
            "numbers_compared": len(self.pairs),
            "worst_at": self.worst.at if self.pairs else "",
            "cause": entry.cause,
            "problem": self.problem,
            "note": entry.note,
            "page": entry.page,
            "kind": entry.kind,
            "repeats": entry.repeats,
            "certainty": entry.certainty,
            "numbers_outside": len(self.misses),
        }


def small(value: float) -> str:
    """A difference or a tolerance, at two significant digits and without an exponent.

    >>> small(0.000123), small(5e-05), small(12.3), small(1e-15)
    ('0.00012', '0.00005', '12', '0')
    """
    if value < _FLOAT_NOISE:
        return "0"
    text = fixed(value, max(1 - floor(log10(value)), 0))
    return text.rstrip("0").rstrip(".") if "." in text else text


def _stated(tolerance: float) -> float:
    """With the slack that a verdict has, for a number that lies exactly halfway between digits."""
    return float(f"{tolerance + _FLOAT_NOISE:.12g}") if tolerance else 0.0


def _drift(digits: str) -> float:
    """A recorded gap may drift by its last digit. A bare 0, as for the 1 of a ratio, may not."""
    return 0 if digits == "0" else 10.0 ** -decimals(digits)


def _half_a_digit(entry: Entry, printed: str) -> float:
    """The printed precision. A bare 0 or 1, as in a ratio or a denominator, is exact."""
    if entry.step is not None:
        return entry.step / 2
    if entry.figures:
        return Digits(entry.figures, significant=True).half(as_float(printed))
    return 0.0 if printed in ("0", "1") else 0.5 / 10.0 ** decimals(printed)


def _cells(entry: Entry, wavelengths: Iterable[float]) -> Iterator[tuple[str, str]]:
    """The digits and the place of each cell of the entry's columns."""
    lines = csv.DictReader(tables.read_text(entry.table).splitlines())
    printed = {float(line.pop("wavelength_nm")): line for line in lines}
    for wavelength in wavelengths:
        line = printed[wavelength]
        if entry.chromaticities:
            whole = sum(map(float, line.values()))
            line = {column: f"{float(cell) / whole:.6f}" for column, cell in line.items()}
        for column in entry.columns or line:
            yield f"{Decimal(line[column]):f}", f"{column} at {wavelength:g} nm"


def compare(source: Publication, entry: Entry, computed: Computed, carried: Carried) -> Row:
    """Set what was computed beside what was printed."""
    try:
        if isinstance(computed, Spectrum | Curves):
            printed = list(_cells(entry, computed.wavelengths))
        else:
            printed = [(digits, "") for digits in numbers_in(entry.printed)]
        amounts = carried.amounts or [0.0] * len(printed)
        pairs = tuple(
            Pair(digits, value, at, _half_a_digit(entry, digits), amount)
            for (digits, at), value, amount in zip(printed, flat(computed), amounts, strict=True)
        )
    except (LookupError, ValueError, ArithmeticError):
        return Row(source, entry, (), "The printed values lack a number, or have one too many.")
    if not all(isfinite(pair.computed) for pair in pairs):
        return Row(source, entry, (), "A computed value is not a finite number.")
    return Row(source, entry, pairs, rounded_inputs=carried.inputs)
