"""Whatever counts, sizes or links a small file states, it costs little to read or to refuse."""

import contextlib
import io
import json
import struct
import tracemalloc
import zipfile
import zlib

import openpyxl
import pytest

from cie_site import ReadError, read_spectra

MOST_MEGABYTES = 30
SPACES = b" " * 2**25
SHEET, STYLES = "xl/worksheets/sheet1.xml", "xl/styles.xml"
END, FREE = -2, -1  # In an OLE file's chains of sectors.


def zipped(parts, method=zipfile.ZIP_DEFLATED, understated=None):
    with zipfile.ZipFile(content := io.BytesIO(), "w", method) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
        if understated:
            member = archive.getinfo(understated)
            member.file_size, member.CRC = 10, zlib.crc32(SPACES[:10])
    return content.getvalue()


def ods(rows):
    return zipped({"content.xml": f"<table:table>{rows}</table:table>"})


def ods_row(columns=1, rows=1, depth=1):
    opening = f'<table:table-row table:number-rows-repeated="{rows}">' * depth
    cell = f'<table:table-cell table:number-columns-repeated="{columns}">1</table:table-cell>'
    return opening + cell + "</table:table-row>" * depth


def xlsx_parts(part=SHEET, before="", addition=""):
    book = openpyxl.Workbook()
    for row in ([400, 1], [500, 2], [700, 3]):
        book.active.append(row)
    book.save(saved := io.BytesIO())
    with zipfile.ZipFile(saved) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    return parts | {part: parts[part].replace(before, addition + before, 1)}


def xlsx(*change):
    return zipped(xlsx_parts(*change))


def record(kind, data=b""):
    return struct.pack("<HH", kind, len(data)) + data


def xls_records(sheets=1, of_book=b"", of_sheet=b""):
    """BIFF8. Every sheet has the same cells, at the same place."""
    book, sheet = (record(0x809, struct.pack("<HH12x", 0x600, kind)) for kind in (5, 16))
    book += record(0xE0, bytes(20)) + of_book
    book += record(0x85, struct.pack("<I2xBx", len(book) + 13 * sheets + 4, 1) + b"a") * sheets
    for row, values in enumerate([(400, 1), (500, 2), (700, 3)]):
        for column, value in enumerate(values):
            sheet += record(0x203, struct.pack("<HH2xd", row, column, value))
    return book + record(10) + sheet + of_sheet + record(10)


def doubling_names(count):
    """Named formulas, each of which joins the one before to itself."""
    formulas = [
        b"\x17\x02\x00ab",
        *(struct.pack("<BH2x", 0x23, at) * 2 + b"\x08" for at in range(1, count)),
    ]
    return b"".join(record(0x18, struct.pack("<3xBH9x", 1, len(f)) + b"n" + f) for f in formulas)


def entry(name, kind=2, sibling=FREE, child=FREE, start=END, size=0):
    encoded = f"{name}\0".encode("utf-16-le")
    links = (sibling, sibling, child)
    return struct.pack("<64sHBx3i36x2i4x", encoded, len(encoded), kind, *links, start, size)


def xls(records, doubled_links=0, is_circular=False):
    """Sector 0 has the chains, 1–8 the directory, 9 a short chain in a circle, 10–25 records."""
    first_entries = entry("Root Entry", 5, child=1, start=26, size=512) + entry(
        "Workbook",
        sibling=2 if doubled_links else FREE,
        start=0 if is_circular else 10,
        size=100 if is_circular else 8192,
    )
    directory = (
        first_entries
        + b"".join(entry("a", sibling=at + 3) for at in range(doubled_links))
        + entry("b")
    )
    header = struct.pack("<8s16x5H10x", b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", 62, 3, 0xFFFE, 9, 6)
    header += struct.pack("<8i", 1, 1, 0, 4096, 9, 1, END, 0)
    chains = [-3, *range(2, 9), END, END, *range(11, 26), END, END]
    return b"".join(
        [
            (header + bytes(4)).ljust(512, b"\xff"),
            struct.pack("<27i", *chains).ljust(512, b"\xff"),
            directory.ljust(9 * 512, b"\0"),
            records.ljust(17 * 512, b"\0"),
        ]
    )


def jcamp(line):
    return f"##TITLE=a\n##FIRSTX=380\n##LASTX=780\n##XYDATA=(X++(Y..Y))\n{line}\n##END=\n".encode()


SECOND_SHEET = (
    '<sheet xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships" '
    'name="again" sheetId="2" r:id="rId1"/>'
)
FAR_CELLS = "".join(f'<row r="{at}"><c r="XFD{at}"><v>1</v></c></row>' for at in range(5, 500))
LONG_FORMAT = f'<numFmts><numFmt numFmtId="200" formatCode="{"[" * 2000}"/></numFmts>'
THEME = "xl/theme/theme1.xml"

REFUSED = {
    "bzip2": (lambda: zipped({"content.xml": SPACES[:99]}, zipfile.ZIP_BZIP2), "packed in a way"),
    "LZMA": (lambda: zipped({"content.xml": SPACES[:99]}, zipfile.ZIP_LZMA), "packed in a way"),
    "false size": (lambda: zipped(xlsx_parts() | {THEME: SPACES}, understated=THEME), "damaged"),
    "true size": (lambda: zipped({"content.xml": SPACES}), "unpacks to far more"),
    "elements": (lambda: xlsx(SHEET, "<sheetData>", "<a/>" * 10**6), "unpacks to far more"),
    "far cells": (lambda: xlsx(SHEET, "</sheetData>", FAR_CELLS), "spread too far"),
    "one part twice": (lambda: xlsx("xl/workbook.xml", "</sheets>", SECOND_SHEET), "damaged"),
    "long format": (lambda: xlsx(STYLES, "<fonts", LONG_FORMAT), "damaged"),
    "repeated columns": (lambda: ods(ods_row(columns=5_000_000)), "spread too far"),
    "repeated rows": (lambda: ods(ods_row(rows=1_000_000)), "spread too far"),
    "nested rows": (lambda: ods(ods_row(columns=50_000, depth=200)), "spread too far"),
    "circle of sectors": (lambda: xls(xls_records(), is_circular=True), "damaged"),
    "doubled links": (lambda: xls(xls_records(), doubled_links=20), "damaged"),
    "same records": (lambda: xls(xls_records(200, of_sheet=record(0x7777) * 900)), "damaged"),
    "repeated points": (lambda: jcamp("380 AS999999"), "count of repeats"),
    "in many blocks": (lambda: jcamp("380 As999") * 300, "count of repeats"),
}


@contextlib.contextmanager
def in_little_memory():
    tracemalloc.start()
    try:
        yield
        assert tracemalloc.get_traced_memory()[1] < MOST_MEGABYTES * 2**20
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("name", REFUSED)
def test_what_is_out_of_proportion_is_refused(name):
    make, message = REFUSED[name]
    content = make()
    with in_little_memory(), pytest.raises(ReadError, match=message):
        read_spectra(content)


READ = {
    "xlsx": xlsx,
    "a far cell": lambda: xlsx(SHEET, "</sheetData>", FAR_CELLS[: FAR_CELLS.index('<row r="6"')]),
    "xls": lambda: xls(xls_records()),
    "doubling names": lambda: xls(xls_records(of_book=doubling_names(26))),
    "a long name": lambda: json.dumps(
        {"nm": [400, 500, 700], "x" * 90_000: [[1, 2, 3]] * 500}
    ).encode(),
}


@pytest.mark.parametrize("name", READ)
def test_what_does_not_bear_on_the_spectra_is_passed_over(name):
    content = READ[name]()
    with in_little_memory():
        assert read_spectra(content).spectra[0].values == (1, 2, 3)


def test_a_flat_spectrum_may_be_one_repeat():
    assert read_spectra(jcamp("380 AV001")).spectra[0].values == (1,) * 4001
