"""What every format is reduced to: blocks of spectra, whose values are still the file's text."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from cie_site.core.errors import ReadError
from cie_site.reading.limits import sample
from cie_site.reading.quantities import UNSTATED, Quantity
from cie_site.reading.wavelengths import UNITS, likeliest_unit, visible_span


@dataclass(eq=False)
class Axis:
    """Wavelengths as a file has them: in its unit and its order."""

    values: Sequence[float]
    stated_unit: str = ""
    """The unit that the file gives."""
    chosen_unit: str = ""
    """The unit that the user gives."""

    @staticmethod
    def in_steps(start: float, step: float, count: int) -> "Axis":
        """Even wavelengths in nm."""
        return Axis([round(start + step * index, 9) for index in range(count)], "nm")

    @cached_property
    def unit(self) -> str:
        return self.chosen_unit or self.stated_unit or likeliest_unit(self._some_values) or "nm"

    @cached_property
    def _some_values(self) -> list[float]:
        """Enough of the positive values to judge their unit, with the least and the greatest."""
        positive = sorted(value for value in self.values if value > 0) or [1.0]
        return [*sample(positive, 500), positive[-1]]

    @cached_property
    def span(self) -> float:
        """The nanometers of the visible range that it covers."""
        return visible_span(self._some_values, self.unit)

    @cached_property
    def nm(self) -> list[float]:
        to_nm = UNITS[self.unit].to_nm
        return [to_nm(value) if value > 0 else value for value in self.values]

    @cached_property
    def order(self) -> Sequence[int]:
        """The indices of the values, by rising wavelength."""
        return sorted(range(len(self.nm)), key=self.nm.__getitem__)

    @cached_property
    def rising_nm(self) -> list[float]:
        return sorted(self.nm)

    @cached_property
    def has_repeats(self) -> bool:
        return any(a == b for a, b in pairwise(self.rising_nm))


@dataclass(slots=True)
class RawSpectrum:
    """The cells of one spectrum, one for each value of its axis."""

    name: str
    axis: Axis
    cells: Sequence[str]
    place: Callable[[int], str]
    """Where the cell at an index is, in the words of a message."""
    quantity: Quantity = UNSTATED
    title: str = ""
    """The title over its heading, where several spectra have that heading. It is a second name."""
    set_aside_as: str = ""
    """Such as "a constant", for a column that is read only when it is asked for."""


@dataclass
class Block:
    """Spectra that stand together in a file."""

    spectra: list[RawSpectrum]
    location: str
    """Such as "lines 3–40"."""
    title: str = ""
    """The name by which a user may choose it, such as that of its worksheet."""
    subject: str = ""
    """What the file says was measured, to name a lone spectrum that has no heading."""
    mark: str = "."
    """The decimal mark, or "" where the file does not prove one."""
    notes: Sequence[str] = ()
    fault: ReadError | None = None
    """What is wrong with it. That matters only if it is the block to be read."""

    @cached_property
    def axes(self) -> list[Axis]:
        return list(dict.fromkeys(each.axis for each in self.spectra))

    @cached_property
    def span(self) -> float:
        return max(axis.span for axis in self.axes)

    @cached_property
    def length(self) -> int:
        return max(len(axis.values) for axis in self.axes)


def on_line(line: int) -> Callable[[int], str]:
    """The `place` of a spectrum whose values follow one another from a line on."""
    return lambda index: f"line {line}, value {index + 1}"


def on_lines(lines: Sequence[int]) -> Callable[[int], str]:
    """The `place` of a spectrum, from the line of each of its values."""
    return lambda index: f"line {lines[index]}"
