"""One spectrum, written in every way that the reader promises to read."""

import io
import json

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cie_site import read_spectra

NM = (400.0, 450.0, 500.0, 550.0, 600.0, 650.0, 700.0)
VALUES = (0.25, 1.5, -0.125, 0.75, 12.5, 0.5, 0.0625)


def rows(template, pairs=None):
    pairs = pairs or zip(NM, VALUES, strict=True)
    return "".join(template.format(nm=nm, v=v, i=i) + "\n" for i, (nm, v) in enumerate(pairs))


def row(template, items, between=","):
    return between.join(template.format(item) for item in items)


PLAIN = rows("{nm:g},{v}")
CGATS = f"""CGATS.17
ORIGINATOR "A maker"  # a remark
NUMBER_OF_FIELDS 10
BEGIN_DATA_FORMAT
SAMPLE_ID SAMPLE_NAME LAB_L
{row("SPECTRAL_NM{:g}", NM, " ")}
END_DATA_FORMAT
NUMBER_OF_SETS 1
BEGIN_DATA
1 "lamp" 51.2
{row("{}", VALUES, " ")}
END_DATA
"""
TM27 = f"""<?xml version="1.0" encoding="UTF-8"?>
<IESTM2714 xmlns="iestm2714"><Header><Description>lamp</Description></Header>
<SpectralDistribution><SpectralQuantity>relative</SpectralQuantity>
{rows('<SpectralData wavelength="{nm}">{v}</SpectralData>')}</SpectralDistribution></IESTM2714>"""
PAIRS = [list(pair) for pair in zip(NM, VALUES, strict=True)]

NAMED = {
    "header": "wavelength_nm,lamp\n" + PLAIN,
    "comments, then a header": "# Made here, today\n# It's a 5\" sphere\nnm,lamp\n" + PLAIN,
    "header in a comment": "# wavelength lamp\n" + rows("{nm:g} {v}"),
    "unit row": "Wave;lamp\n[nm];[W/m2]\n" + rows("{nm:g};{v}"),
    "unit row without brackets": "Wavelength,lamp\nnm,W\n" + PLAIN,
    "heading of two lines": '"Wavelength\n(nm)",lamp\n' + PLAIN,
    "heading with spaces": "Wavelength (nm) lamp\n" + rows("{nm:g} {v}"),
    "unknown heading": "x,lamp\n" + PLAIN,
    "pandas index": ",wavelength,lamp\n" + rows("{i},{nm:g},{v}"),
    "pixel numbers": "Pixel,x,lamp\n" + rows("40{i},{nm:g},{v}"),
    "R row names": '"nm" "lamp"\n' + rows('"r{i}" {nm:g} {v}'),
    "photon energies first": "eV,nm,lamp\n" + rows("3.{i}5,{nm:g},{v}"),
    "values first": "lamp,wavelength\n" + rows("{v},{nm:g}"),
    "a column of words": "nm,lamp,state\n" + rows("{nm:g},{v},ok"),
    "a column that names it": "sample,nm,power\n" + rows("lamp,{nm:g},{v}"),
    "headings repeated": "nm,lamp\n" + PLAIN.replace("550,", "nm,lamp\n550,"),
    "micrometers": "λ (µm),lamp\n" + rows("{nm},{v}", [(nm / 1000, v) for nm, v in PAIRS]),
    "meters": "wavelength_m,lamp\n" + rows("{nm:g}e-9,{v}"),
    "ångströms": "Wavelength [Å],lamp\n" + rows("{nm:g}0,{v}"),
    "across": f"name,{row('{:g}', NM)}\nlamp,{row('{}', VALUES)}\n",
    "across, with no corner": f"{row('{:g}', NM)}\nlamp,{row('{}', VALUES)}\n",
    "across, amid other columns": (
        f"id,name,L*,{row('{:g}nm', NM)},note\n7,lamp,51.2,{row('{}', VALUES)},fine\n"
    ),
    "across, as R names columns": f"name,{row('X{:g}', NM)}\nlamp,{row('{}', VALUES)}\n",
    "CGATS": CGATS,
    "TM-27": TM27,
    "our JSON": json.dumps(
        {"format_version": 1, "columns": ["wavelength_nm", "lamp"], "rows": PAIRS}
    ),
    "JSON lists": json.dumps({"note": "x", "wavelength_nm": NM, "lamp": VALUES}),
    "JSON records": json.dumps([{"lamp": v, "nm": nm} for nm, v in PAIRS]),
    "our figure data": "panel,series,x,y,z,along,label\n"
    "xy,locus,0.4,0.1\nxy,locus,0.5,0.2\nxy,locus,0.7,0.3\n" + rows("power,lamp,{nm:g},{v},,{i},"),
}
UNNAMED = {
    "bare": PLAIN,
    "no last line end": PLAIN.rstrip(),
    "falling": "".join(reversed(PLAIN.splitlines(keepends=True))),
    "shuffled": "".join(PLAIN.splitlines(keepends=True)[at] for at in (3, 0, 6, 2, 5, 1, 4)),
    "a row twice": PLAIN.replace("500,", "450,1.5\n500,"),
    "aligned with spaces": rows("  {nm:8.1f}  {v:12.5f}  "),
    "tabs and spaces": rows("{nm:g}\t{v}").replace("500\t", "500 "),
    "colons": rows("{nm:g}: {v}"),
    "bars": rows("| {nm:g} | {v} |"),
    "space after the comma": rows("{nm:g}, {v}"),
    "exponents": rows("{nm:.3e},{v:.4E}"),
    "full-width digits": PLAIN.replace("12.5", "１２．５"),
    "Fortran exponents": rows("{nm:g},{v:.4E}").replace("E", "D"),
    "decimal commas and spaces": rows("{nm:.1f} {v}").replace(".", ","),
    "decimal commas in quotes": rows('{nm:g},"{v}"').replace(".", ","),
    "whole lines in quotes": rows('"{nm:g},{v}"'),
    "empty columns first": rows(",,,,,,{nm:g},{v}"),
    "unit in each cell": rows("{nm:g}nm\t{v}"),
    "unit after a space": rows("{nm:g} nm,{v}"),
    "keys": "CRI R1,87\nCRI R2,94\nCRI R3,96\n" + rows("Spectral Data {nm:g}[nm],{v}") + "x,0.3\n",
    "SPEC keys": rows("SPEC_{nm:g},{v}"),
    "a count of rows first": "7\n" + PLAIN,
    "a range first": "400 700 50\n" + rows("{nm:g} {v}"),
    "columns named 0 and 1": "0,1\n" + PLAIN,
    "numeric settings": "Start,400\nEnd,700\nStep,50\nTime,92.5\n" + PLAIN + "Sum,15.4\n",
    "remarks after the numbers": rows("{nm:g},{v} # fine"),
    "a comment amid": PLAIN.replace("550,", "# lamp warmed up\n550,"),
    "a stray quote above": '"Unfinished title\n' + PLAIN,
    "notes beside": PLAIN.replace("1.5\n", "1.5,,peak,12.5\n"),
    "an end-of-file mark": PLAIN + "\x1a",
    "bare micrometers": rows("{nm},{v}", [(nm / 1000, v) for nm, v in PAIRS]),
    "bare wavenumbers": rows("{nm!r},{v}", [(1e7 / nm, v) for nm, v in PAIRS]),
    "two bare rows": f"{row('{:g}', NM)}\n{row('{}', VALUES)}\n",
    "JSON pairs": json.dumps(PAIRS),
    "JSON mapping": json.dumps({"data": dict(PAIRS)}),
}


def assert_is_the_spectrum(reading):
    (spectrum,) = reading.spectra
    assert spectrum.wavelengths == pytest.approx(NM, abs=1e-9)
    assert spectrum.values == VALUES
    return spectrum


@pytest.mark.parametrize("form", NAMED)
def test_a_form_with_a_name(form):
    assert assert_is_the_spectrum(read_spectra(NAMED[form].encode())).name == "lamp"


@pytest.mark.parametrize("form", UNNAMED)
def test_a_form_without_a_name(form):
    assert_is_the_spectrum(read_spectra(UNNAMED[form].encode()))


def test_the_extension_does_not_matter_and_the_file_names_the_spectrum(tmp_path):
    path = tmp_path / "desk lamp.xlsx"
    path.write_text(PLAIN)
    for source in (path, str(path)):
        assert assert_is_the_spectrum(read_spectra(source)).name == "desk lamp"
    assert_is_the_spectrum(read_spectra(io.StringIO(PLAIN)))


@pytest.mark.parametrize("across", [False, True])
@pytest.mark.parametrize("as_text", [False, True])
def test_a_workbook(across, as_text):
    book = openpyxl.Workbook()
    book.active.append(["A cover sheet", 2024])
    sheet = book.create_sheet("Data")
    table = [["Wavelength (nm)", "lamp"], *PAIRS]
    for down, cells in enumerate(zip(*table, strict=True) if across else table):
        for right, cell in enumerate(cells):
            sheet.cell(4 + down, 3 + right, str(cell).replace(".", ",") if as_text else cell)
    book.save(content := io.BytesIO())
    assert assert_is_the_spectrum(read_spectra(content.getvalue(), name="a.csv")).name == "lamp"


HABITS = ("comma", "quotes", "minus", "preamble", "header", "footer", "falling", "across", "tail")


@st.composite
def tables(draw):
    steps = draw(st.lists(st.integers(3, 4000), min_size=4, max_size=25))
    start = draw(st.integers(30000, 45000))
    nm = [(start + 9000 * at + sum(steps[:at])) / 100 for at in range(len(steps))]
    values = st.lists(st.integers(-(10**5), 10**7), min_size=len(nm), max_size=len(nm))
    columns = draw(st.lists(values, min_size=1, max_size=3))
    return nm, [[value / 10**4 for value in column] for column in columns]


@settings(max_examples=400)
@given(
    table=tables(),
    separator=st.sampled_from([",", ";", "\t", " ", "   ", "; "]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r", "\r\r\n", "\n\n"]),
    label=st.sampled_from(["{}", "{}nm", "SPEC_{}"]),
    habits=st.sets(st.sampled_from(HABITS)),
)
def test_any_mixture_of_habits(table, separator, encoding, line_end, label, habits):
    nm, columns = table
    names = ["Grün", "rot", "blau"][: len(columns)]

    def written(value, digits):
        text = f"{value:.{digits}f}".replace(".", "," if "comma" in habits else ".")
        return text.replace("-", "−") if "minus" in habits and encoding != "cp1252" else text

    cells = [
        [label.format(written(at, 2)), *(written(value, 4) for value in values)]
        for at, *values in zip(nm, *columns, strict=True)
    ][:: -1 if "falling" in habits else 1]
    if "header" in habits:
        cells.insert(0, ["Wellenlänge", *names])
    if "across" in habits:
        cells = list(zip(*cells, strict=True))
    quote = '"' * ("quotes" in habits or ("comma" in habits and separator == ","))
    lines = [separator.join(quote + cell + quote for cell in each) for each in cells]
    lines = [line + separator * ("tail" in habits) for line in lines]
    if "preamble" in habits:
        lines = ["Messung vom 3.4.2021, 12:30", f"Zeit (ms){separator}100", "", *lines]
    if "footer" in habits:
        lines += [">>> Ende <<<", "Summe: 12"]

    reading = read_spectra(line_end.join(lines).encode(encoding), kind="light")
    assert [list(spectrum.values) for spectrum in reading.spectra] == columns
    assert all(list(spectrum.wavelengths) == nm for spectrum in reading.spectra)
    if "header" in habits:
        assert list(reading.columns) == names
