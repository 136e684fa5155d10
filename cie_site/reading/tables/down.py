"""Tables whose wavelengths run down a column."""

import re
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import filterfalse

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import RawSpectrum
from cie_site.reading.limits import sample
from cie_site.reading.numbers import is_missing, is_number, number, plain_floats
from cie_site.reading.quantities import Quantity, combined, quantity_in
from cie_site.reading.statements import quantity_in_title
from cie_site.reading.tables.auxiliary import set_constants_aside
from cie_site.reading.tables.axes import FoundAxis, is_a_count, share_in_order
from cie_site.reading.tables.axis_columns import COUNTER, AxisColumn, axis_columns, width_of
from cie_site.reading.tables.continued import joined_if_continued
from cie_site.reading.tables.faults import fault_in_rows, interruption
from cie_site.reading.tables.headings import NEAR_ROWS
from cie_site.reading.tables.sheet import Sheet, Table, cell_at
from cie_site.reading.wavelengths import names_wavelength, unit_in
from cie_site.reading.wording import plain, quoted_list

_LEAST_SHARE_OF_NUMBERS = 0.2  # With more, it is a spectrum with faults, which must be reported.
_LEAST_SHARE_FILLED = 0.1  # With less and no heading, it is a remark beside the table.
_FEWEST_TO_BE_MONOTONIC = 5  # Fewer values are often in order by chance.
_MOST_METADATA_COLUMNS = 20  # It bounds the search for a unit beside each spectrum.
# The whole of a heading, with perhaps a unit. "Temperature 3000 K" and "Pixel 2" name spectra.
_AXIS_OR_SETTING = re.compile(
    r"(?:pixels?|index|frequency|raman ?shift|(?:integration|exposure)[ _]?time|temperature"
    r"|(?P<width>fwhm|band ?width))(?: ?[(\[](?:\D*|cm\^?-1|1/cm)[)\]])?",
    re.IGNORECASE,
)


def _is_bookkeeping(cells: Sequence[str], heading: str) -> bool:
    """Whether numbers to the left of the wavelengths only count or label the rows."""
    values = [value for value in map(number, cells) if value is not None]
    return bool(COUNTER.match(heading)) or len(set(values)) <= 1 or is_a_count(values)


def _is_monotonic(cells: Sequence[str]) -> bool:
    """Whether numbers rise or fall without pause, as a time or a photon energy does."""
    values = [number(cell) or 0.0 for cell in cells]
    are_distinct = len(set(values)) == len(values)
    return len(values) >= _FEWEST_TO_BE_MONOTONIC and are_distinct and share_in_order(values) == 1


def _is_another_axis_or_a_setting(cells: Sequence[str], heading: str) -> bool:
    if not (match := _AXIS_OR_SETTING.fullmatch(heading)):
        return False
    return bool(match["width"]) or len(set(cells)) == 1 or _is_monotonic(cells)


def _is_numeric(cells: Sequence[str]) -> bool:
    """Whether enough of the cells are numbers. Those that say NaN or the like do not count."""
    sampled = sample(cells, 100)
    if len(sampled) > 1 and plain_floats(sampled, "."):
        return True
    present = list(filterfalse(is_missing, sampled))
    if len(present) < 2:  # The sample may have fallen between the values of a coarse spectrum.
        present = list(filterfalse(is_missing, cells))
    return sum(map(is_number, present)) >= max(2, _LEAST_SHARE_OF_NUMBERS * len(present))


def _value_columns(sheet: Sheet, own: AxisColumn, columns: range) -> tuple[list[int], list[str]]:
    """The columns that hold values, and the headings of those that are left out."""
    kept, left_out = list[int](), list[str]()
    for column in columns:
        if column in (own.column, *own.name_columns, *own.edge_columns):
            continue
        cells = list(filter(None, sheet.column(column, own.run.rows)))
        heading = own.headings.nearest(column)
        is_another_axis = (
            abs(column - own.column) == 1
            and names_wavelength(heading)
            and unit_in(heading) not in ("", own.axis.unit)
        )
        if is_another_axis or not _is_numeric(cells):
            if heading and cells:
                left_out.append(heading)
        elif column < own.column and _is_bookkeeping(cells, heading):
            continue
        elif len(columns) > 2 and _is_another_axis_or_a_setting(cells, heading):
            left_out.append(heading)
        elif heading or len(cells) >= _LEAST_SHARE_FILLED * len(own.run.rows):
            kept.append(column)
        else:
            left_out.append(f"column {column + 1}")
    # With values on the right, a monotonic column on the left is another axis.
    if kept and kept[-1] > own.column:
        before = [column for column in kept if column < own.column]
        axes = {column for column in before if _is_monotonic(sheet.column(column, own.run.rows))}
        left_out += [own.headings.nearest(at) or f"column {at + 1}" for at in sorted(axes)]
        kept = [column for column in kept if column not in axes]
    return kept, left_out


def _stated_beside(sheet: Sheet, axis: FoundAxis, columns: Sequence[int]) -> Quantity:
    """What is stated by columns that repeat the same words in every row, such as a unit."""
    first, last = sheet.rows[axis.positions[0]], sheet.rows[axis.positions[-1]]
    words = (cell for at in columns if (cell := cell_at(first, at)) == cell_at(last, at))
    return combined(quantity_in(cell) if cell == "%" else quantity_in_title(cell) for cell in words)


def _place(sheet: Sheet, axis: FoundAxis) -> Callable[[int], str]:
    return lambda index: sheet.place(axis.positions[index])


def _spectra(
    sheet: Sheet,
    own: AxisColumn,
    columns: Sequence[int],
    others: Sequence[int],
    naming_row: int | None,
) -> Iterator[RawSpectrum]:
    """The spectra in `columns`. The `others` hold no values, but may state their unit."""
    headings, is_alone = own.headings, len(columns) == 1
    title_row = headings.title_row(naming_row, columns)
    for stacked_name, axis in own.axes.items():
        place, beside = _place(sheet, axis), _stated_beside(sheet, axis, others)
        beside = quantity_in(own.run.label.suffix).completed_by(beside)
        for column in columns:
            name = headings.name(column, naming_row)
            if stacked_name:
                name = plain(stacked_name if is_alone else f"{stacked_name} {name}")
            stated = headings.quantity(column, naming_row, is_alone).completed_by(beside)
            cells, title = sheet.column(column, axis.positions), headings.title(column, title_row)
            yield RawSpectrum(name, axis, cells, place, stated, title)


def _table(sheet: Sheet, group: list[AxisColumn]) -> Table | None:
    group.sort(key=lambda each: each.column)
    left_out, axes, parts = list[str](), list[FoundAxis](), list[list[RawSpectrum]]()
    fault: ReadError | None = None
    top = min(each.run.rows[0] for each in group)
    ends = [each.column for each in group[1:]] + [width_of(sheet, group[-1].run.rows)]
    for own, end in zip(group, ends, strict=True):
        headings = own.headings
        reach = range(own.column if len(group) > 1 else 0, end)
        columns, unread = _value_columns(sheet, own, reach)
        left_out += unread
        if not columns:
            continue
        naming_row = headings.naming_row(columns)
        if own.run.rows[0] - headings.first_row <= NEAR_ROWS:
            top = min(top, headings.first_row - headings.depth(naming_row))
        fault = fault or interruption(sheet, own.run, headings)
        if len(group) == 1:
            fault = fault or fault_in_rows(sheet, own.run.rows, columns, headings, naming_row)
        others = sorted(set(reach) - {own.column, *columns})[:_MOST_METADATA_COLUMNS]
        parts.append(list(_spectra(sheet, own, columns, others, naming_row)))
        axes.append(own.axis)
    if not parts:
        return None
    spectra, notes = [raw for part in parts for raw in part], []
    if len({raw.title for raw in spectra} - {""}) < 2 and (whole := joined_if_continued(parts)):
        spectra = whole
        notes.append("The table runs on in further columns, which were joined to the first.")
    counts = Counter(raw.name for raw in spectra)
    for raw in spectra:
        if raw.name and counts[raw.name] > 1:
            raw.name = plain(f"{raw.title} {raw.name}")
        else:
            raw.title = ""
    set_constants_aside(spectra)
    if left_out:
        notes.append(f"Left out, for not looking like a spectrum: {quoted_list(left_out)}.")
    if any(each.edge_columns for each in group):
        notes.append("Each row gives the edges of a band. Its values were put at the middle.")
    rows = range(top, max(each.run.rows[-1] for each in group) + 1)
    return Table(spectra, axes[0], rows, notes, fault)


def tables_down(sheet: Sheet, value_columns: Collection[int]) -> list[Table]:
    """Every such table, from the top. `value_columns` are known to hold no wavelengths."""
    tables = (_table(sheet, group) for group in axis_columns(sheet, value_columns))
    return sorted(filter(None, tables), key=lambda table: table.rows.stop)
