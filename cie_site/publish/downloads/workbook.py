"""Every table in one Excel workbook."""

from collections.abc import Iterable, Sequence
from io import BytesIO
from zipfile import ZipFile

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.hyperlink import Hyperlink

from cie_site import __version__
from cie_site.publish.downloads.archive import zipped
from cie_site.publish.downloads.table import FORMAT_VERSION, Table

_DERIVED_TAB = "E8A33D"
_NUMBER_WIDTH = 14
_CONTENTS_WIDTHS = {
    "sheet": 33,
    "label": 20,
    "title": 48,
    "description": 85,
    "notice": 115,
    "interpolation": 58,
    "sources": 70,
    "license": 40,
}

# In place of openpyxl's own, which holds the time of writing.
_PROPERTIES = f"""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<cp:coreProperties xmlns:dc="http://purl.org/dc/elements/1.1/"
 xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"
><dc:title>cie-site tables</dc:title><dc:creator>cie-site {__version__}</dc:creator
><cp:version>{FORMAT_VERSION}</cp:version></cp:coreProperties>"""


def _add(
    book: Workbook,
    name: str,
    widths: dict[str, int],
    rows: Iterable[Sequence[object]],
    tab: str | None = None,
    linked: bool = False,
) -> None:
    """A sheet with the headings of `widths`. If `linked`, each row starts with a sheet's name."""
    sheet = book.create_sheet(name)
    sheet.freeze_panes = "B2"
    sheet.sheet_properties.tabColor = tab
    for number, width in enumerate(widths.values(), start=1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    headings = [WriteOnlyCell(sheet, heading) for heading in widths]
    for cell in headings:
        cell.font = Font(bold=True)
    sheet.append(headings)
    for first, *rest in rows:
        if linked:
            link = WriteOnlyCell(sheet, str(first))
            link.hyperlink = Hyperlink("", location=f"'{first}'!A1")
            link.font = Font(underline="single", color="1F5FBF")
            first = link
        sheet.append([first, *rest])


def _contents_row(table: Table) -> list[str | None]:
    sources = "; ".join(source.name for source in table.sources)
    about = [table.name, table.label, table.title, table.description, table.notice]
    return [text or None for text in (*about, table.interpolation, sources, table.license.title)]


def workbook(tables: Sequence[Table]) -> bytes:
    """A list of contents, the sources, and a sheet for each table with its heading in row 1."""
    book = Workbook(write_only=True)
    _add(book, "contents", _CONTENTS_WIDTHS, map(_contents_row, tables), linked=True)
    sources = dict.fromkeys((each.name, each.details) for table in tables for each in table.sources)
    _add(book, "sources", {"source": 26, "details": 160}, sources)
    for table in tables:
        widths = {each.name: max(len(each.name) + 3, _NUMBER_WIDTH) for each in table.columns}
        _add(book, table.name, widths, table.rows(), _DERIVED_TAB if table.is_derived else None)

    saved = BytesIO()
    book.save(saved)
    with ZipFile(saved) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    return zipped(parts | {"docProps/core.xml": _PROPERTIES.encode()})
