"""An OpenDocument .ods workbook, to a sheet for each table.

Its content.xml is read as a stream. A cell or a row may stand for many that are alike, and
LibreOffice pads a table so to a million rows, so empty ones are counted but never made.
"""

import io
import zipfile
from xml.parsers import expat

from cie_site.reading.formats.archives import chunks_of
from cie_site.reading.formats.workbooks import CellBudget, as_percent, damage_reported, worksheet
from cie_site.reading.formats.xml_tree import local_name
from cie_site.reading.limits import MOST_CELLS
from cie_site.reading.tables.sheet import Sheet

_CELLS = ("table-cell", "covered-table-cell")


def _repeats(attributes: dict[str, str], of: str) -> int:
    return min(max(int(attributes.get(f"table:number-{of}-repeated", 1)), 1), MOST_CELLS)


class _Tables:
    """The handlers of an XML parser, which collect `sheets`."""

    def __init__(self, budget: CellBudget) -> None:
        self.sheets: list[Sheet] = []
        self.budget = budget
        self.rows_above = self.row_repeats = self.empty_cells = 0
        self.row: list[str] = []
        self.cell: dict[str, str] = {}
        self.text: list[str] = []
        self.text_before_comment = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag = local_name(name)
        if tag in _CELLS:
            self.cell = attributes
            self.text.clear()
        elif tag in ("p", "s", "tab", "line-break"):
            self.text.append(" ")
        elif tag == "annotation":
            self.text_before_comment = len(self.text)
        elif tag == "table-row":
            self.row, self.empty_cells, self.row_repeats = [], 0, _repeats(attributes, "rows")
        elif tag == "table":
            self.sheets.append(worksheet(attributes.get("table:name", "")))
            self.rows_above = 0

    def end(self, name: str) -> None:
        tag = local_name(name)
        if tag in _CELLS:
            self._add_cell(self._value(), _repeats(self.cell, "columns"))
            self.text.clear()
        elif tag == "annotation":
            del self.text[self.text_before_comment :]
        elif tag == "table-row":
            if self.row:
                for offset in range(1, self.row_repeats + 1):
                    self.budget.add_row(self.sheets[-1], self.rows_above + offset, self.row)
            self.rows_above += self.row_repeats

    def _value(self) -> str:
        """The number in full, not as its format rounds it."""
        value_type, value = self.cell.get("office:value-type"), self.cell.get("office:value")
        if value and value_type == "percentage":
            return as_percent(float(value))
        if value and value_type == "float":
            return value
        return "".join(self.text).strip()

    def _add_cell(self, value: str, repeats: int) -> None:
        if not value:
            self.empty_cells += repeats
            return
        self.budget.check(len(self.row) + self.empty_cells + repeats)
        self.row += [""] * self.empty_cells + [value] * repeats
        self.empty_cells = 0


def ods_sheets(content: bytes) -> list[Sheet]:
    tables, parser = _Tables(CellBudget(len(content))), expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = tables.start, tables.end
    parser.CharacterDataHandler = tables.text.append
    with damage_reported(), zipfile.ZipFile(io.BytesIO(content)) as archive:
        for chunk in chunks_of(archive, "content.xml"):
            parser.Parse(chunk)
        parser.Parse(b"", True)
    return tables.sheets
