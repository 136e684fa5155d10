"""The columns of a sheet that hold wavelengths, and which of them belong to one table."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from cie_site.reading.limits import sample
from cie_site.reading.numbers import is_number, plain_floats
from cie_site.reading.quantities import quantity_in
from cie_site.reading.tables.axes import (
    FoundAxis,
    is_a_count,
    is_even,
    is_mostly_in_order,
    share_in_order,
)
from cie_site.reading.tables.headings import Headings
from cie_site.reading.tables.labels import number_in_label, values_of
from cie_site.reading.tables.runs import Run, runs_in, sweeps, trimmed
from cie_site.reading.tables.sheet import Sheet, is_comment
from cie_site.reading.wavelengths import names_wavelength

COUNTER = re.compile(r"(index|idx|pixel|pix|id|no|nr|row|channel|unnamed)\b|#$", re.IGNORECASE)
"""The heading of a column that only numbers the rows."""

_NEARBY_COLUMNS = 4  # An index, a date and a name may stand before the wavelengths.
_NEAR_THE_VISIBLE_NM = (300, 850)  # Any visible table has a wavelength in this range.
_MOST_SEARCHED = 2000  # Columns. It bounds the work on a sheet of tables side by side.
_MOST_RAGGED = 20  # A row this many times as long as the mean is a remark, not the table's width.
_LEAST_ULTRAVIOLET_NM = 100  # Invisible wavelengths are above this, and percentages below.


@dataclass
class AxisColumn:
    """A column of wavelengths, with an axis for each spectrum that is stacked in it."""

    column: int
    run: Run
    headings: Headings
    axes: dict[str, FoundAxis]
    """By the name of the spectrum. That is "" unless other columns give one."""
    name_columns: Sequence[int] = ()
    edge_columns: Sequence[int] = ()
    """The columns that, with this one, give the bounds of a band in each row."""

    @property
    def axis(self) -> FoundAxis:
        return next(iter(self.axes.values()))


def _worth_searching(sheet: Sheet, value_columns: Collection[int]) -> list[int]:
    """The first few columns of numbers, and any that hints at wavelengths."""
    numeric, in_range, headed = set[int](), set[int](), set[int]()
    low, high = _NEAR_THE_VISIBLE_NM
    for row in {*sheet.rows[:30], *sample(sheet.rows, 60)}:
        columns = [at for at, cell in enumerate(row) if cell and at not in value_columns]
        cells = [row[at] for at in columns]
        values = plain_floats(cells, ".") or map(number_in_label, cells)
        for column, value in zip(columns, values, strict=True):
            if value is not None:
                numeric.add(column)
                if low <= value <= high:
                    in_range.add(column)
            elif names_wavelength(row[column]):
                headed.add(column)
    # However ragged the rows, the search must cost no more than a few passes over the cells.
    mean_width = sum(map(len, sheet.rows)) // len(sheet.rows)
    affordable = min(4 * (mean_width + 2), _MOST_SEARCHED)
    return sorted(headed.union(in_range, sorted(numeric)[:_NEARBY_COLUMNS]))[:affordable]


def width_of(sheet: Sheet, rows: Sequence[int]) -> int:
    widths = [len(sheet.rows[row]) for row in rows]
    return min(max(widths), _MOST_RAGGED * sum(widths) // len(widths))


def _stacked(sheet: Sheet, column: int, run: Run) -> tuple[list[int], dict[str, Run]]:
    """Split a table in long format: the columns that name its spectra, and a run for each name."""
    names: dict[int, list[str]] = {}
    scans = len(run.values) / len(set(run.values))
    repeats = scans > 1
    for other in range(max(column - _NEARBY_COLUMNS, 0), column + _NEARBY_COLUMNS):
        sampled = sheet.column(other, sample(run.rows, 20))
        # Numbers can name spectra only if wavelengths come again.
        has_numbers = any(map(is_number, sampled))
        if other == column or not all(sampled) or (has_numbers and not repeats):
            continue
        counts = Counter(cells := sheet.column(other, run.rows))
        # Numbers on the right are values, unless they number the scans and values follow them.
        is_last = other + 1 == len(sheet.rows[run.rows[0]])
        numbers_the_scans = len(counts) == scans and "".join(counts).isdigit()
        if has_numbers and other > column and (is_last or not numbers_the_scans):
            continue
        is_balanced = repeats and len(set(counts.values())) == 1
        if "" not in counts and min(counts.values()) > 1 and (other < column or is_balanced):
            names[other] = cells
    members: dict[tuple[str, ...], list[int]] = {}
    for index, key in enumerate(zip(*names.values(), strict=True)):
        members.setdefault(key, []).append(index)
    if not members or min(map(len, members.values())) < 2:
        return [], {"": run}
    if len(members) > 1 and not repeats and share_in_order(run.values) == 1:
        return [], {"": run}  # The words label parts of one sweep: "UV", "visible".
    return list(names), {" ".join(key): run.part(indices) for key, indices in members.items()}


def _band_middles(sheet: Sheet, column: int, run: Run) -> tuple[list[int], Run]:
    """Where each row gives a band's edges: the further columns of edges, and the middles."""
    lower = upper = run.values
    edge_columns: list[int] = []
    for other in (column + 1, column + 2):
        has_values_after = len(sheet.rows[run.rows[0]]) > other + 1
        if not has_values_after or len(lower) < 3:
            break
        start = values_of(sheet.column(other, run.rows[:1]), sheet)[0]
        if not upper[0] < start <= lower[1]:
            break
        edges = values_of(sheet.column(other, run.rows), sheet)
        if not all(a < edge <= b for a, edge, b in zip(upper, edges, lower[1:], strict=False)):
            break
        edge_columns.append(other)
        upper = edges
    if not edge_columns:
        return [], run
    middles = [(a + b) / 2 for a, b in zip(lower, upper, strict=True)]
    return edge_columns, Run(run.label, run.rows, middles, run.breaks)


def _in_run(sheet: Sheet, column: int, run: Run) -> Iterator[AxisColumn]:
    headings = Headings(sheet, run.rows[0], column)
    heading = headings.nearest(column)
    if not headings.name_wavelengths and COUNTER.match(heading):
        return

    def axis_of(part: Run) -> FoundAxis:
        return FoundAxis(
            part.values,
            stated_unit=run.label.unit or headings.unit or sheet.unit,
            chosen_unit=sheet.chosen_unit,
            positions=part.rows,
            is_headed=headings.name_wavelengths or bool(run.label.unit),
            may_be_names=run.label.may_be_a_name,
        )

    name_columns, parts = _stacked(sheet, column, run)
    if len(parts) > 1:
        axes = {name: axis_of(part) for name, part in parts.items()}
        if all(each.is_plausible() for each in axes.values()):
            yield AxisColumn(column, run, headings, axes, name_columns)
            return
    name = "" if len(parts) > 1 else next(iter(parts))
    # Two rows of bare numbers are a spectrum only if the file holds nothing else but a heading.
    fewest = 2 if len(sheet.rows) <= 3 else 3
    for sweep in sweeps(run if is_a_count(run.values) else trimmed(sheet, run)):
        edge_columns, part = _band_middles(sheet, column, sweep)
        axis = axis_of(part)
        is_headed_as_values = column > 0 and not axis.is_headed and quantity_in(heading).name
        if not is_headed_as_values and axis.is_plausible(fewest):
            yield AxisColumn(
                column, part, headings, {name: axis}, name_columns if name else (), edge_columns
            )


def _stands_beside(other: AxisColumn, first: AxisColumn) -> bool:
    """Whether a second column of wavelengths begins a table of its own, and is not values."""
    axis = other.axis
    if other.column in first.edge_columns:
        return False
    if abs(other.column - first.column) == 1 and axis.unit != first.axis.unit:
        return False  # The same wavelengths in another unit.
    if axis.is_headed or first.axis.is_headed:
        # A heading such as "Wave plate" may stand over values.
        is_in_range = axis.span > 0 or min(axis.values) > _LEAST_ULTRAVIOLET_NM
        return axis.is_headed and is_in_range and share_in_order(axis.values) > 0.5
    is_regular = share_in_order(axis.values) == 1 and is_even(axis.values)
    is_alike = axis.unit == first.axis.unit and axis.span > first.axis.span / 2
    return is_regular and is_alike and other.column > first.column + 1


def _discount_false_headings(found: list[AxisColumn]) -> None:
    """The last line of a preamble may be "X axis, Wavelength", and so stand over the values."""
    leftmost: dict[int, AxisColumn] = {}
    for each in found:
        first, axis = leftmost.setdefault(each.run.rows[-1], each).axis, each.axis
        is_visible_nm = first.unit == "nm" and first.starts_like_wavelengths and first.span > 0
        if axis is first or not is_visible_nm or first.may_be_names:
            continue
        is_too_small = axis.unit == "nm" and not axis.starts_like_wavelengths
        is_unlike = is_too_small or axis.is_unit_guessed or not is_mostly_in_order(axis.values)
        if is_unlike and not first.is_headed and is_mostly_in_order(first.values):
            axis.is_headed = False


def _side_by_side(found: list[AxisColumn], row_count: int) -> list[list[AxisColumn]]:
    """Group the columns that share rows, less those that hold values. They come from the left."""
    leftmost: dict[int, int] = {}
    for each in found:
        if not each.axis.may_be_names:
            leftmost.setdefault(each.run.rows[-1], each.column)

    def strength(each: AxisColumn) -> tuple[bool, ...]:
        axis = each.axis
        # To the right of other wavelengths, smooth fractions are values and not micrometers.
        follows_another = each.column > leftmost.get(each.run.rows[-1], each.column)
        is_visible = axis.span > 0 and not (axis.is_unit_guessed and follows_another)
        is_headed = axis.is_headed or bool(each.edge_columns)
        return (is_headed, is_visible, not axis.may_be_names, axis.unit == "nm")

    owners: list[list[AxisColumn] | None] = [None] * row_count
    groups = []
    for each in sorted(found, key=strength, reverse=True):
        group = next(filter(None, map(owners.__getitem__, each.run.rows)), None)
        if group is None:
            groups.append(group := [each])
        elif _stands_beside(each, group[0]):
            group.append(each)
        else:
            continue
        for row in each.run.rows:
            owners[row] = group
    return groups


def axis_columns(sheet: Sheet, value_columns: Collection[int]) -> list[list[AxisColumn]]:
    """For each table, its columns of wavelengths. Most have one."""
    rows = [index for index, row in enumerate(sheet.rows) if not is_comment(row)]
    found = [
        each
        for column in _worth_searching(sheet, value_columns)
        for run in runs_in(sheet, column, rows)
        if len(run.rows) > 1
        for each in _in_run(sheet, column, run)
    ]
    _discount_false_headings(found)
    return _side_by_side(found, len(sheet.rows))
