"""An Excel 97–2003 .xls workbook, to a sheet for each worksheet. Only this module needs xlrd."""

import io
import struct
from collections.abc import Collection
from typing import Any

import xlrd
from xlrd.biffh import XL_NAME
from xlrd.compdoc import SIGNATURE, CompDoc

from cie_site.core.errors import ReadError
from cie_site.reading.formats.workbooks import (
    CellBudget,
    as_percent,
    damage_reported,
    is_percent_format,
    worksheet,
)
from cie_site.reading.tables.sheet import Sheet

_STREAM = 2  # The type of an entry in the directory that holds no others.
_LOCKED = (
    "It is a workbook with a password, or another program's file in the container that Excel uses. "
    "Save it without the password, or export the spectrum as CSV."
)


class _FollowedOnce(dict[int, Any]):
    """A table of links. One that leads round in a circle, or to an entry twice, raises KeyError."""

    def __getitem__(self, index: int) -> Any:
        return self.pop(index)


class _Container(CompDoc):  # type: ignore[misc]
    """The OLE file around a workbook. xlrd would follow its links without end."""

    def __setattr__(self, name: str, value: Any) -> None:
        if name == "dirlist":  # The directory is set just before xlrd walks it, so walk it first.
            entries, pending = _FollowedOnce(enumerate(value)), [0]
            while pending:
                entry = entries[pending.pop()]
                child = 0 if entry.etype == _STREAM else entry.root_DID
                pending += [at for at in (entry.left_DID, entry.right_DID, child) if at > 0]
        super().__setattr__(name, value)


class _Records(bytes):
    """A workbook's records. Any number of sheets may claim the same ones, so reads are counted."""

    reads = 0

    def __getitem__(self, at: Any) -> Any:
        self.reads += 1
        if self.reads > len(self):  # A record takes two reads, and has four bytes or more.
            raise ValueError("The sheets overlap.")
        return bytes.__getitem__(self, at)


def _records(content: bytes) -> _Records:
    container = _Container(content, logfile=io.StringIO())
    container.SSAT = _FollowedOnce(enumerate(container.SSAT))  # The chains of short sectors.
    stream = container.get_named_stream("Workbook") or container.get_named_stream("Book")
    if not stream or stream.startswith(SIGNATURE):
        raise ReadError(_LOCKED)
    records, at = bytearray(stream), 0
    while at + 4 <= len(records):
        kind, length = struct.unpack_from("<HH", records, at)
        if kind == XL_NAME:  # xlrd works out named formulas, and each can double a text.
            records[at : at + 2] = b"\xff\xff"
        at += 4 + length
    return _Records(records)


def _as_text(cell: Any, percent_styles: Collection[int]) -> str:
    if cell.ctype == xlrd.XL_CELL_NUMBER:
        if cell.xf_index in percent_styles:
            return as_percent(cell.value)
        return repr(cell.value).removesuffix(".0")
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return str(bool(cell.value))
    if cell.ctype == xlrd.XL_CELL_DATE:
        return f"day {cell.value:g} of Excel’s calendar"  # It must not pass for a number.
    return str(cell.value)


def _opened(content: bytes) -> Any:
    try:
        return xlrd.open_workbook(
            file_contents=_records(content),
            logfile=io.StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    except xlrd.XLRDError as error:
        if "encrypted" in str(error):
            raise ReadError(_LOCKED) from None
        raise


def _sheets(book: Any, budget: CellBudget) -> list[Sheet]:
    """The hidden ones come last."""
    visible, hidden = list[Sheet](), list[Sheet]()
    formats = {key: each.format_str or "" for key, each in book.format_map.items()}
    styles = enumerate(book.xf_list)
    percent = {at for at, style in styles if is_percent_format(formats.get(style.format_key, ""))}
    for index in range(book.nsheets):
        source = book.sheet_by_index(index)
        sheet = worksheet(source.name)
        for line, row in enumerate(source.get_rows(), start=1):
            budget.add_row(sheet, line, [_as_text(cell, percent) for cell in row])
        book.unload_sheet(index)
        (hidden if source.visibility else visible).append(sheet)
    return visible + hidden


def xls_sheets(content: bytes) -> list[Sheet]:
    with damage_reported():
        return _sheets(_opened(content), CellBudget(len(content)))
