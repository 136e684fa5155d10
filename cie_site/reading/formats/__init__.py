"""A parser for each format. The content decides which; a file's extension is never consulted.

A parser is imported only when a file needs it, since some are slow to load in a browser.
"""

import re
from collections.abc import Sequence

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import Block
from cie_site.reading.formats import figure_data, instruments, qtx, spotread
from cie_site.reading.formats.decoding import decoded
from cie_site.reading.formats.named_lists import named_lists_sheet
from cie_site.reading.formats.pair_lists import pair_list_block
from cie_site.reading.limits import MOST_ROWS, check_count
from cie_site.reading.tables.sheet import Sheet
from cie_site.reading.tables.text import text_sheet

_ZIP = b"PK\x03\x04"
_OLE = b"\xd0\xcf\x11\xe0"
# Comments, or the fence that comes with text copied from Markdown, may stand before it.
_JSON = re.compile(r'((?:\s*+(?://|#|```).*+)*+)\s*(\{\s*("|//|/\*)|\[\s*[\[{])')
_XML = re.compile(r"\s*<(\?xml|!DOCTYPE(?! html)|!--|(\w+:)?(IESTM|CxF)|\w+ xmlns)", re.IGNORECASE)
_JCAMP = re.compile(r"^[ \t]*##(XY ?DATA|XY ?POINTS|PEAK ?TABLE|DATA ?TABLE) ?=", re.I | re.M)
_CGATS = re.compile(r"^[ \t]*BEGIN_DATA_FORMAT(?!\S)", re.MULTILINE)


def _archive(content: bytes) -> list[Sheet]:
    from cie_site.reading.formats import archives

    if archives.vetted_format(content) == "ods":
        from cie_site.reading.formats.ods import ods_sheets

        return ods_sheets(content)
    from cie_site.reading.formats.xlsx import xlsx_sheets

    return xlsx_sheets(content)


def _xml(text: str) -> list[Block]:
    from cie_site.reading.formats import cxf, tm27, xml_tree

    root = xml_tree.parsed(text)
    if root.tag == "CxF" and (blocks := cxf.cxf_blocks(root)):
        return blocks
    if blocks := tm27.tm27_blocks(root):
        return blocks
    if root.tag == "CxF":
        raise ReadError("This CxF file holds no spectra. Export it again with its spectral data.")
    raise ReadError("No spectrum was found in this XML. Export it as TM-27, CxF3 or CSV.")


def parse(content: bytes, notes: list[str]) -> Sequence[Block | Sheet]:
    """Blocks where the format says where its spectra are, and otherwise sheets to be searched."""
    if content.startswith(_ZIP):
        return _archive(content)
    if content.startswith(_OLE):
        from cie_site.reading.formats.xls import xls_sheets

        return xls_sheets(content)
    text = decoded(content, notes)
    if not text.strip():
        raise ReadError("It is empty. Choose a file that has wavelengths and values.")
    if opening := _JSON.match(text):
        from cie_site.reading.formats.json_tables import json_sheets

        lines_before = "\n" * opening[1].count("\n")
        return json_sheets(lines_before + text[opening.end(1) :].partition("\n```")[0])
    if _XML.match(text):
        return _xml(text)
    check_count(text.count("\n"), MOST_ROWS, "lines")
    if "##" in text and _JCAMP.search(text):
        from cie_site.reading.formats.jcamp import jcamp_blocks

        return jcamp_blocks(text)
    if "BEGIN_DATA_FORMAT" in text and _CGATS.search(text):
        from cie_site.reading.formats.cgats import cgats_tables

        return cgats_tables(text)
    for recognize in (qtx.qtx_block, spotread.spotread_block, named_lists_sheet, pair_list_block):
        if found := recognize(text):
            return [found]
    sheet = text_sheet(text)
    instruments.add_headings(sheet, text, notes)
    return figure_data.split_into_panels(sheet)
