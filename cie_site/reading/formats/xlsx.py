"""An Excel .xlsx workbook, to a sheet for each worksheet. Only this module needs openpyxl."""

import io
import re
import warnings
from collections.abc import Iterator
from typing import Any

from openpyxl.reader.excel import ExcelReader
from openpyxl.xml.constants import ARC_STYLE

from cie_site.reading.formats.workbooks import (
    CellBudget,
    as_percent,
    damage_reported,
    is_percent_format,
    worksheet,
)
from cie_site.reading.tables.sheet import Sheet

# Excel allows 255 characters. openpyxl would search a longer one in quadratic time.
_ENDLESS_FORMAT = re.compile(rb"""formatCode\s*=\s*(?:"[^"]{1000}|'[^']{1000})""")


class _Reader(ExcelReader):
    """openpyxl's own, less the steps on which a small workbook could keep it for hours."""

    def read_chartsheet(self, sheet: Any, rel: Any) -> None:
        """Charts hold no cells, and any number of sheets may name one drawing."""

    def read(self) -> None:
        styles = self.archive.read(ARC_STYLE) if ARC_STYLE in self.valid_files else b""
        if _ENDLESS_FORMAT.search(styles.replace(b"\0", b"")):
            raise ValueError("A number format is too long.")
        super().read()

    def read_worksheets(self) -> None:
        parts = [link.target for _, link in self.parser.find_sheets()]
        if len(set(parts)) < len(parts):
            raise ValueError("Two sheets are one part.")
        super().read_worksheets()


def _as_text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if type(value) not in (int, float):
        return str(value)
    return as_percent(value) if is_percent_format(cell.number_format or "") else repr(value)


def _sheets(content: bytes) -> Iterator[Sheet]:
    reader = _Reader(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
    reader.read()
    budget = CellBudget(len(content))
    source: Any
    for source in sorted(reader.wb.worksheets, key=lambda each: each.sheet_state != "visible"):
        source.reset_dimensions()  # Many programs state them wrongly.
        sheet = worksheet(source.title)
        for line, row in enumerate(source.iter_rows(), start=1):
            budget.add_row(sheet, line, list(map(_as_text, row)))
        yield sheet


def xlsx_sheets(content: bytes) -> list[Sheet]:
    # The warnings are about styles and charts, which we skip.
    with damage_reported(), warnings.catch_warnings(action="ignore"):
        return list(_sheets(content))
