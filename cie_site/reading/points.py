"""The cells of a spectrum, to numbers in order of rising wavelength."""

from collections.abc import Sequence
from itertools import groupby, pairwise
from math import isfinite
from typing import NamedTuple

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import RawSpectrum
from cie_site.reading.limits import FEWEST_IN_A_COARSE_SPECTRUM, sample
from cie_site.reading.numbers import is_missing, mark_of_column, number, numbers, plain_floats
from cie_site.reading.selection import Selection
from cie_site.reading.wavelengths import SEEN_NM, UNITS, VISIBLE_NM
from cie_site.reading.wording import quoted

# What spectral libraries and data loggers write for "no value".
_NEGATIVE_FILLS = frozenset(
    [-999, -999.9, -999.99, -999.25, -9999, -9999.9, -9999.99, -99999, -999999, -32767, -32768]
)
_HUGE_FILL = 1e30  # The USGS writes −1.23e34, and netCDF 9.97e36.
_APART_FROM_DATA = 5  # A fill is this many times any real value of its sign. Noise may be −999.
_NEARLY_AGREE = 0.05  # Of the peak: the step between two detectors, or a slip in tracing a plot.


class Points(NamedTuple):
    wavelengths: list[float]
    values: list[float]
    gaps: Sequence[int] = ()
    """The indices of the cells, between its first value and its last, that have none."""


def check_axes(selection: Selection) -> None:
    """Refuse what cannot be a wavelength, and note how the wavelengths were read."""
    first_on_each_axis = {raw.axis: raw for raw in reversed(selection.spectra)}
    for axis, raw in first_on_each_axis.items():
        for index in (axis.order[0], axis.order[-1]):
            if not (axis.nm[index] > 0 and isfinite(axis.nm[index])):
                problem = f"{axis.values[index]:g} cannot be a wavelength. Mend or delete the row."
                raise ReadError(problem, raw.place(index))
        if not axis.chosen_unit and axis.stated_unit != "nm":
            how = "as the file says" if axis.stated_unit else "judging by their size"
            selection.note(f"The wavelengths were read as {UNITS[axis.unit].title}, {how}.")
        steps = [b - a for a, b in pairwise(axis.values)]
        rises = [at for at, step in enumerate(steps, start=1) if step > 0]
        falls = [at for at, step in enumerate(steps, start=1) if step < 0]
        if out_of_order := min(falls, rises, key=len):
            where = raw.place(out_of_order[0])
            note = f"The wavelengths were sorted: they are out of order at {where}."
            selection.note(note, topic="order")


def _mark(selection: Selection, raw: RawSpectrum) -> str:
    if selection.chosen_mark:
        return selection.chosen_mark
    mark, is_guess = mark_of_column(raw.cells, selection.block.mark)
    if is_guess:
        cell = next(c for c in raw.cells if number(c, ".") != number(c, ","))
        selection.note(
            f"{quoted(cell)} and its like can be read in two ways. It was read as "
            f"{number(cell, mark):g}; choose the decimal mark to change that.",
            topic=f"a doubtful {mark}",
        )
    elif mark == "," and any("," in cell for cell in sample(raw.cells, 50)):
        selection.note("Commas were read as decimal marks.")
    return mark


def _fill_values(values: Sequence[float]) -> set[float]:
    """The values that stand for "no value"."""
    if not values or (min(values) > max(_NEGATIVE_FILLS) and max(values) < _HUGE_FILL):
        return set()
    suspects = {value for value in values if value in _NEGATIVE_FILLS or abs(value) >= _HUGE_FILL}
    if len(suspects) > 2:  # They vary as measurements do.
        return set()
    data = [0, *(value for value in values if value not in suspects)]
    low, high = _APART_FROM_DATA * min(data), _APART_FROM_DATA * max(data)
    return {value for value in suspects if not low <= value <= high}


def _not_a_number(selection: Selection, raw: RawSpectrum, index: int) -> ReadError:
    other = ", or choose another column" if len(selection.block.spectra) > 1 else ""
    return ReadError(
        f"There is text, {quoted(raw.cells[index])}, amid the numbers of {quoted(raw.name)}. "
        f"Put a number there, or empty the cell{other}.",
        raw.place(index),
    )


def _measured(
    selection: Selection, raw: RawSpectrum, mark: str
) -> tuple[dict[int, float], list[int]]:
    """The value at each index that has one, by rising wavelength, and the gaps among them."""
    parsed, nm = numbers(raw.cells, mark), raw.axis.nm
    fills = _fill_values([value for value in parsed if value is not None])
    measured, gaps, since_last_value = dict[int, float](), list[int](), list[int]()
    for index in raw.axis.order:
        value, cell = parsed[index], raw.cells[index]
        if value is not None and value not in fills:
            if measured:
                gaps += since_last_value
            since_last_value.clear()
            measured[index] = value
            continue
        if value is None and cell and not is_missing(cell):
            raise _not_a_number(selection, raw, index)
        if cell:
            topic = "missing" if value is None else "fills"
            selection.note(f"Cells that say {quoted(cell)} were read as empty.", topic)
        since_last_value.append(index)
    if FEWEST_IN_A_COARSE_SPECTRUM <= len(measured) <= len(gaps) + 1:
        return measured, gaps  # It was measured at coarser steps than the others in its table.
    for index in gaps:
        # A fill was put there on purpose, but a stray NaN shows that a computation failed.
        if parsed[index] is None and raw.cells[index] and SEEN_NM[0] <= nm[index] <= SEEN_NM[1]:
            raise _not_a_number(selection, raw, index)
    return measured, gaps


def _without_repeats(
    selection: Selection, raw: RawSpectrum, measured: dict[int, float]
) -> dict[float, float]:
    """One value for each wavelength: the mean of several, unless they are in real conflict."""
    nm, (low, high) = raw.axis.nm, VISIBLE_NM
    peak = max((abs(value) for at, value in measured.items() if low <= nm[at] <= high), default=0)
    groups = [list(indices) for _, indices in groupby(measured, nm.__getitem__)]
    merged = {}
    for position, indices in enumerate(groups):
        wavelength, values = nm[indices[0]], [measured[index] for index in indices]
        least, most = min(values), max(values)
        if least == most:
            merged[wavelength] = least
            if len(values) > 1:
                selection.note("A wavelength that is repeated with the same value was read once.")
            continue
        is_on_a_slope = False
        if 0 < position < len(groups) - 1:
            before, after = measured[groups[position - 1][-1]], measured[groups[position + 1][0]]
            is_on_a_slope = min(before, after) < least and most < max(before, after)
        nearly_agree = most - least <= _NEARLY_AGREE * peak or is_on_a_slope
        if low <= wavelength <= high and not nearly_agree:
            first, second = sorted(indices[values.index(value)] for value in (least, most))
            raise ReadError(
                f"{quoted(raw.name)} has two values for {wavelength:g} nm: {measured[second]:g} "
                f"here and {measured[first]:g} at {raw.place(first)}. Delete one of them.",
                raw.place(second),
            )
        merged[wavelength] = sum(value / len(values) for value in values)
        selection.note(
            f"Where a wavelength is repeated, first at {wavelength:g} nm, its values were "
            "averaged. They nearly agree, or lie outside the visible range.",
            topic="repeats",
        )
    return merged


def points_of(selection: Selection, raw: RawSpectrum) -> Points:
    """Cells that are empty, hold a fill value, or say NaN where it cannot matter are left out."""
    axis, mark = raw.axis, _mark(selection, raw)
    values = plain_floats(raw.cells, mark)
    if values and not axis.has_repeats and not _fill_values(values):
        return Points(axis.rising_nm, list(map(values.__getitem__, axis.order)))
    measured, gaps = _measured(selection, raw, mark)
    if not axis.has_repeats:
        return Points([axis.nm[index] for index in measured], list(measured.values()), gaps)
    merged = _without_repeats(selection, raw, measured)
    return Points(list(merged), list(merged.values()), gaps)


def too_few_values(raw: RawSpectrum) -> ReadError:
    problem = f"{quoted(raw.name)} has fewer than two values. Choose another column."
    return ReadError(problem, raw.place(0))
