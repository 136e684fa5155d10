"""What the rows around a table state about it."""

from collections.abc import Iterator, Sequence

from cie_site.reading.quantities import UNSTATED
from cie_site.reading.statements import (
    quantity_in_lines,
    quantity_in_title,
    wavelength_unit_in_lines,
)
from cie_site.reading.tables.auxiliary import set_signals_aside, set_uncertainties_aside
from cie_site.reading.tables.sheet import Sheet, Table

_MOST_ROWS = 300  # The longest preambles, those of light meters, have about 200.
_MOST_CELLS = 6  # A row of metadata has a key and a few values.


def _lines(sheet: Sheet, rows: range) -> Iterator[str]:
    """Rows as text again, with a tab between a key and its value."""
    between = " " if sheet.separator == " " else "\t"
    for index in rows[-_MOST_ROWS:]:
        cells = [cell for cell in sheet.rows[index][: 2 * _MOST_CELLS] if cell]
        yield between.join(cells[:_MOST_CELLS])


def wavelength_unit_of(sheet: Sheet) -> str:
    return wavelength_unit_in_lines(_lines(sheet, range(len(sheet.rows))[:_MOST_ROWS]))


def apply_statements(sheet: Sheet, tables: Sequence[Table]) -> None:
    """Complete what each heading states from the rows above its table, and then from the sheet."""
    of_sheet = sheet.quantity.completed_by(quantity_in_title(sheet.title))
    if len(tables) == 1:
        footer = range(tables[0].rows.stop, len(sheet.rows))[:_MOST_ROWS]
        of_footer = quantity_in_lines(_lines(sheet, footer), titles_count=False)
        of_sheet = of_sheet.completed_by(of_footer)
    top, of_first = 0, UNSTATED
    for table in tables:
        stated = quantity_in_lines(_lines(sheet, range(top, table.rows.start)))
        if table is tables[0]:
            of_first = stated
        elif not stated.name and len(table.spectra) == len(tables[0].spectra):
            stated = stated.completed_by(of_first)  # One preamble, then scan after scan.
        stated = stated.completed_by(of_sheet)
        set_signals_aside(table.spectra, stated)
        set_uncertainties_aside(table.spectra)
        for raw in table.spectra:
            raw.quantity = raw.quantity.completed_by(stated)
        top = max(top, table.rows.stop)
