"""Whether a sheet's wavelengths run down or across."""

from collections.abc import Sequence

from cie_site.reading.tables.across import tables_across, wavelength_row_near_top
from cie_site.reading.tables.axes import FoundAxis
from cie_site.reading.tables.down import tables_down
from cie_site.reading.tables.sheet import Sheet, Table
from cie_site.reading.wavelengths import USUAL_SHARE_OF_THE_VISIBLE

_MOST_NAMED_BY_WAVELENGTH = 12  # A few headings like "LED 450nm" name spectra. More are an axis.


def _evidence(axis: FoundAxis) -> tuple[bool, ...]:
    """The reasons to believe in an axis, the weightiest first."""
    return (
        axis.is_headed,
        not axis.may_be_names,
        axis.starts_like_wavelengths,
        not axis.is_unit_guessed,
    )


def _best_axis(tables: Sequence[Table]) -> FoundAxis | None:
    visible = (table.axis for table in tables if table.axis.span)
    return max(visible, key=lambda axis: (_evidence(axis), len(axis.values)), default=None)


def _is_convincing(axis: FoundAxis) -> bool:
    is_in_a_known_unit = axis.is_headed or not axis.is_unit_guessed
    looks_right = axis.starts_like_wavelengths and not axis.may_be_names
    return bool(axis.span) and is_in_a_known_unit and looks_right


def tables_in(sheet: Sheet) -> list[Table]:
    """The tables that run the likelier way. Where both ways are as likely, those of both."""
    # Columns that are plainly headed by wavelengths hold values, and rows that plainly begin with
    # one do too. Not searching them for an axis keeps the time linear in either direction.
    header = wavelength_row_near_top(sheet, _MOST_NAMED_BY_WAVELENGTH + 1)
    value_columns = set(header.positions[1:]) if header and _is_convincing(header) else set()
    down = tables_down(sheet, value_columns)
    value_rows: set[int] = set()
    for table in down:
        if _is_convincing(table.axis):
            value_rows.update(range(table.axis.positions[1], table.rows.stop))
    across = list(tables_across(sheet, value_rows))

    column, row = _best_axis(down), _best_axis(across)
    if column is None:
        return across if row else down + across
    if row is None:
        return down
    row_may_be_names = len(row.values) <= min(_MOST_NAMED_BY_WAVELENGTH, len(column.values))
    column_will_do = _is_convincing(column) or (column.is_unit_guessed and not _is_convincing(row))
    if row_may_be_names and column_will_do:
        return down
    if _evidence(column) != _evidence(row):
        return down if _evidence(column) > _evidence(row) else across
    if not column.is_headed:
        return down if len(column.values) >= len(row.values) else across
    # "Wavelength" stands in the corner, at the head of both.
    if min(column.span, row.span) < USUAL_SHARE_OF_THE_VISIBLE * max(column.span, row.span):
        return down if column.span > row.span else across
    for table in down:
        table.notes.append(
            "Both the first column and the first row could be the wavelengths. The column was "
            "taken; for the row, choose the last block (--block)."
        )
    return down + across
