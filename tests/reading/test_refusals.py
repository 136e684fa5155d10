"""What is broken or ambiguous is refused with its place and cause, and nothing else is raised."""

import contextlib
import io
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cie_site import CieError, ReadError, color_of, read_observer, read_spectra
from cie_site.reading.limits import MOST_BYTES, MOST_UNPACKED_BYTES

GOOD = "nm,lamp\n400,0.1\n450,0.2\n500,0.3\n550,0.4\n600,0.5\n650,0.6\n700,0.7\n"
ENTITIES = '<!DOCTYPE a [<!ENTITY b "0.5">]>'
CGATS = "BEGIN_DATA_FORMAT\nSPEC_400 SPEC_500 SPEC_600\nEND_DATA_FORMAT\nBEGIN_DATA\n"

REFUSED = {
    GOOD.replace("500,", "450,0.9\n500,"): "line 4: “lamp” has two values for 450 nm.*line 3",
    GOOD.replace("450,", "400,0.9\n450,"): "line 3: .*two values for 400 nm",
    GOOD + "500,0.9\n": "line 9: .*two values for 500 nm",
    GOOD.replace("0.3", "overload"): "line 4: There is text, “overload”",
    GOOD.replace("0.1", "overload"): "line 2: There is text",
    GOOD.replace("0.3", "NaN"): "line 4: There is text, “NaN”",
    GOOD.replace("0.3", "1e999"): "line 4: There is text",
    GOOD.replace("0.3", "0_3"): "line 4: There is text",
    GOOD.replace("550,", "lamp changed\n550,"): "line 5: There is text, “lamp changed”",
    GOOD.replace("450,", "lamp changed\n450,"): "line 3: There is text",
    GOOD.replace("700,", "lamp changed\n700,"): "line 8: There is text",
    GOOD.replace("550", "55O"): "line 5: There is text, “55O”",
    GOOD.replace("550", "S50"): "line 5: There is text, “S50”",
    GOOD.replace("450", "A50"): "line 3: There is text, “A50”",
    GOOD.replace("400", "4OO"): "line 2: There is text, “4OO”",
    GOOD.replace("400", "#REF!"): "line 2: There is text, “#REF!”",
    GOOD.replace("400", ""): "line 2: There is an empty cell",
    "nm,a\n400,1\n450,(2)\n500,(1)\n550,(1)\n600,2": "line 3: There is text",
    GOOD.replace("550", ""): "line 5: There is an empty cell",
    GOOD.replace("550", "-550"): "line 5: -550 cannot be a wavelength",
    GOOD.replace("0.3", "0,3"): "line 4: This row has a number more",
    GOOD.replace(".", ","): "line 2: Commas may be both",
    "400,0,05\n500,0,25\n600,0,5\n": "line 1: Commas may be both",
    "400 1 2\n500 2\n600 3 4\n700 1 1": "line 2: This row is short of a value",
    "nm,400,500,6OO,700\na,1,2,3,4": "line 1, cell 4: There is text",
    "nm,400,500,600,700\na,1,x,3,4": "line 2, cell 3: There is text",
    "nm,400,500,600,700\na,1,2,5,3,4": "line 2: This row does not have one cell for each",
    "nm,a\n900,1\n1000,2\n1100,1": "line 2: No visible spectrum.*900 to 1100",
    "".join(f"{pixel},{pixel % 7}\n" for pixel in range(1024)): "No .*spectrum",
    "400\n500\n600\n": "No spectrum was found",
    "Dear reader,\nthere are 3 or 4 numbers here.": "No spectrum was found",
    " \n\n": "It is empty",
    "%PDF-1.7": "a PDF document",
    "\0\1\2\3\4\5" * 9: "It is not text",
    '{"columns": [1,\n': "line 2: The JSON is broken",
    "[" * 100_000: "nested too deeply",
    '{"format_version": 2, "columns": [], "rows": []}': "format version is “2”",
    '<?xml version="1.0"?>\n<a><b></a>': "line 2: The XML is broken",
    f'<?xml version="1.0"?>\n{ENTITIES}<a wavelength="500">&b;</a>': "line 2: .*entities",
    CGATS + "1 2 3\n": "ends before END_DATA",
    CGATS + "1 2\n1 2 3\nEND_DATA": "line 5: This set does not have the 3 values",
}


@pytest.mark.parametrize("text", REFUSED, ids=range(len(REFUSED)))
def test_a_refusal_names_the_file_the_place_and_the_cause(text):
    with pytest.raises(ReadError, match=rf"^my\.csv\b.*{REFUSED[text]}"):
        read_spectra(text.encode(), name="my.csv")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"column": "sun"}, "no column “sun”. Choose from “lamp”"),
        ({"column": 0}, "no column"),
        ({"block": 2}, "no block “2”"),
        ({"unit": "um"}, "as micrometers they miss"),
        ({"unit": "feet"}, "unit must be one of"),
        ({"scale": "log"}, "scale must be one of"),
    ],
)
def test_an_override_that_does_not_fit(options, message):
    with pytest.raises(ReadError, match=message):
        read_spectra(GOOD.encode(), **options)


def test_a_path_that_is_no_file(tmp_path):
    for path in (tmp_path, tmp_path / "absent.csv"):
        with pytest.raises(ReadError, match="cannot be opened"):
            read_spectra(path)


def test_a_file_beyond_the_bound_is_not_even_read_to_its_end():
    file = io.BytesIO(b"1" * (MOST_BYTES + 1000))
    with pytest.raises(ReadError, match="larger than 50 MB"):
        read_spectra(file)
    assert file.tell() == MOST_BYTES + 1


def workbook(change=lambda xml: xml):
    book = openpyxl.Workbook()
    for line in GOOD.splitlines():
        book.active.append(line.split(","))
    book.save(original := io.BytesIO())
    with (
        zipfile.ZipFile(original) as source,
        zipfile.ZipFile(changed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as target,
    ):
        for name in source.namelist():
            content = source.read(name)
            target.writestr(name, change(content) if name.endswith("sheet1.xml") else content)
    return changed.getvalue()


WORKBOOK = workbook()


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda xml: ENTITIES.encode() + xml, "entities"),
        (lambda xml: (ENTITIES + xml.decode()).encode("utf-16"), "entities"),
        (lambda xml: xml[:-40], "damaged"),
        (lambda xml: xml.replace(b'<row r="8"', b'<row r="2000000000"'), "spread too far"),
    ],
)
def test_a_workbook_that_cannot_be_trusted(change, message):
    assert read_spectra(WORKBOOK).columns == ("lamp",)
    with pytest.raises(ReadError, match=message):
        read_spectra(workbook(change))


def test_a_workbook_beyond_the_bound_is_refused_unopened():
    content = bytearray(WORKBOOK)
    stated_size = content.rindex(b"PK\x01\x02") + 24
    content[stated_size : stated_size + 4] = (MOST_UNPACKED_BYTES + 1).to_bytes(4, "little")
    with pytest.raises(ReadError, match="Unpacked, the workbook is larger than 250 MB"):
        read_spectra(bytes(content))


def try_everything(content):
    with contextlib.suppress(ReadError):
        read_observer(content)
    for kind in ("light", "surface"):
        try:
            reading = read_spectra(content, kind=kind)
        except ReadError:
            continue
        for spectrum in reading.spectra:
            with contextlib.suppress(CieError):
                color_of("D65", spectrum) if kind == "surface" else color_of(spectrum)


@given(st.sampled_from([b"", b"PK\x03\x04", b"\xff\xfe", b'{"', b"<?xml"]), st.binary())
def test_arbitrary_bytes_give_a_result_or_our_own_error(start, rest):
    try_everything(start + rest)


CELLS = st.sampled_from(
    [
        *("400", "450", "500", "550nm", "600", "700", "20000"),
        *("0.5", "0,6", "1,234", "0", "1", "-1"),
        *("1e308", "-1e308", "1e-320", "nan", "", "", "nm", "cm-1", "wavelength", "Abs", "µmol/nm"),
        *("#", '"', "a", "SPEC_500", "٥٠٠", "²", "5%", "BEGIN_DATA_FORMAT"),
    ]
)


@settings(max_examples=500)
@given(st.lists(st.lists(CELLS, max_size=5), max_size=9), st.sampled_from(",;\t "))
def test_arbitrary_tables_give_a_result_or_our_own_error(rows, separator):
    try_everything("\n".join(separator.join(row) for row in rows).encode())


@settings(max_examples=300)
@given(st.lists(st.tuples(st.integers(0, 7), st.integers(0, 4), CELLS), max_size=5), st.booleans())
def test_a_damaged_table_gives_a_result_or_our_own_error(changes, across):
    rows = [[*line.split(","), "1", "2", ""] for line in GOOD.splitlines()]
    for row, column, cell in changes:
        rows[row][column] = cell
    try_everything("\n".join(map(";".join, zip(*rows, strict=True) if across else rows)).encode())


@given(st.integers(0, 4000), st.binary(min_size=1, max_size=8))
def test_a_damaged_workbook_gives_a_result_or_our_own_error(at, noise):
    try_everything(WORKBOOK[:at] + noise + WORKBOOK[at + len(noise) :])
