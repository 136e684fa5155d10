"""Finding spectra in a grid of cells that does not say where they are.

`text` parts lines into cells. `down` and `across` search a sheet each way, and `orientation`
settles which is meant. `preamble` gives the tables what is stated around them.
"""

from cie_site.reading.blocks import Block
from cie_site.reading.limits import sample
from cie_site.reading.numbers import decimal_mark
from cie_site.reading.tables.orientation import tables_in
from cie_site.reading.tables.preamble import apply_statements, wavelength_unit_of
from cie_site.reading.tables.sheet import Sheet, Table
from cie_site.reading.wording import list_of


def _notes_on_skipped_rows(sheet: Sheet, table: Table) -> list[str]:
    above, below = range(table.rows.start), range(table.rows.stop, len(sheet.rows))
    ends = [(sheet.lines[part[0]], sheet.lines[part[-1]]) for part in (above, below) if part]
    if not ends:
        return []
    spans = [str(first) if first == last else f"{first}–{last}" for first, last in ends]
    noun = sheet.counted_in if len(above) + len(below) == 1 else f"{sheet.counted_in}s"
    return [f"Skipped, as no part of the table: {noun} {list_of(spans)}."]


def blocks_in(sheet: Sheet) -> list[Block]:
    if not sheet.rows:
        return []
    some_cells = (cell for row in sample(sheet.rows, 200) for cell in row[:40])
    sheet.mark = sheet.mark or decimal_mark(some_cells)
    sheet.unit = sheet.unit or wavelength_unit_of(sheet)
    tables = tables_in(sheet)
    apply_statements(sheet, tables)
    return [
        Block(
            table.spectra,
            f"{sheet.counted_in}s {sheet.lines[table.rows[0]]}–{sheet.lines[table.rows[-1]]}",
            title=sheet.title,
            mark=sheet.mark,
            notes=[*_notes_on_skipped_rows(sheet, table), *table.notes],
            fault=table.fault,
        )
        for table in tables
    ]
