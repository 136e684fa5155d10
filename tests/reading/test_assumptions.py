"""Whatever is assumed is said, and can be overridden."""

import io

import openpyxl
import pytest

from cie_site import ReadError, read_observer, read_spectra
from tests.reading.helpers import read, said, values


def test_a_file_that_says_everything_needs_no_note():
    assert read("nm,lamp\n380,1\n580,2\n780,3", kind="light").notes == ()


def test_the_unit_is_inferred_noted_and_overridden():
    text = "400,1\n500,2\n600,3\n14000,4\n20000,5"
    assert "nanometers, judging by their size" in said(read(text))
    assert read(text, unit="cm-1").spectra[0].wavelengths[0] == 500


def test_skipped_lines_and_a_missing_range_are_noted():
    notes = said(read("Title\nBy someone\nnm,a\n420,1\n500,2\n600,3\nThe end"))
    assert "lines 1–2 and 7" in notes
    assert "Only 420 to 600 nm" in notes and "zero" in notes


def test_ultraviolet_and_infrared_rows_are_kept():
    text = "".join(f"{nm},1\n" for nm in range(200, 2501, 20))
    wavelengths = read(text).spectra[0].wavelengths
    assert (wavelengths[0], wavelengths[-1]) == (200, 2500)


@pytest.mark.parametrize(
    ("text", "expected", "note"),
    [
        ("nm,a\n400,10\n500,50\n700,90", (0.1, 0.5, 0.9), "as percent"),
        ("nm,a\n400,0.1\n500,0.5\n700,1.3", (0.1, 0.5, 1.3), "as a fraction"),
        ("nm,T (%)\n400,0.5\n500,1\n700,1.5", (0.005, 0.01, 0.015), "as percent"),
        ("nm,a\n400,0.5%\n500,1%\n700,1.5 %", (0.005, 0.01, 0.015), "as percent"),
        ("nm,black,white\n400,1,90\n500,1,90\n700,1.5,90", (0.01, 0.01, 0.015), "as percent"),
        ("nm,tile,D65\n400,0.1,83\n500,0.5,109\n700,0.9,72", (0.1, 0.5, 0.9), "as a fraction"),
        ("nm,c,a,b\n400,.5,9,8\n500,.5,9,8\n700,.5,9,8", (0.005,) * 3, "as percent"),
        ("nm,Absorbance\n400,0\n500,1\n700,2", (1, 0.1, 0.01), "absorbance"),
    ],
)
def test_the_scale_of_a_surface(text, expected, note):
    reading = read(text, kind="surface")
    assert reading.spectra[0].values == pytest.approx(expected)
    assert note in said(reading)


def test_the_scale_can_be_overridden():
    assert values(read("400,1\n500,1\n700,2", kind="surface", scale="percent")) == [
        (0.01, 0.01, 0.02)
    ]
    assert values(read("400,10\n500,5\n700,2", kind="surface", scale="as-is")) == [(10, 5, 2)]


def test_a_heading_makes_a_surface_unless_told_otherwise():
    text = "nm,Lamp,Reflectance\n400,10,10\n500,50,50\n700,90,90"
    assert read(text).kinds == ("light", "surface")
    assert values(read(text, kind="light")) == [(10, 50, 90)] * 2


def test_photons_become_power():
    text = "nm,Flux (µmol/m2/s/nm)\n400,4\n500,5\n700,7"
    first, *others = read(text).spectra[0].values
    assert others == pytest.approx([first, first])
    assert values(read(text, scale="as-is")) == [(4, 5, 7)]


def test_a_workbooks_percent_format_is_not_applied_twice():
    book = openpyxl.Workbook()
    for cells in (["nm", "Reflectance (%)"], [400, 0.1], [500, 0.5], [700, 0.9]):
        book.active.append(cells)
        book.active.cell(book.active.max_row, 2).number_format = "0.0%"
    book.save(content := io.BytesIO())
    assert values(read_spectra(content.getvalue())) == [pytest.approx((0.1, 0.5, 0.9))]


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (("1,234.5", "987.25", "2,000"), (1234.5, 987.25, 2000)),
        (("1.234,5", "987,25", "2.000"), (1234.5, 987.25, 2000)),
        (("1 234,5", "987,25", "2\u00a0000"), (1234.5, 987.25, 2000)),
        (("1,234", "987", "2,000"), (1234, 987, 2000)),
        (("1,234", "1", "2,125"), (1.234, 1, 2.125)),
        (("99.123", "100", "98.125"), (99.123, 100, 98.125)),
    ],
)
def test_grouped_digits(cells, expected):
    assert values(read("400\t{}\n500\t{}\n700\t{}".format(*cells))) == [expected]


def test_a_doubtful_decimal_mark_is_noted_and_overridden():
    text = "400;1,234\n500;2,500\n700;3,125"
    assert "“1,234” and its like can be read in two ways" in said(read(text))
    assert values(read(text, decimal="point")) == [(1234, 2500, 3125)]


@pytest.mark.parametrize("between", ["", "\n", "\nSecond run\nnm,b\n"])
def test_several_blocks(between):
    text = f"nm,a\n400,1\n500,2\n700,3\n{between}400,4\n500,5\n700,6\n"
    first = read(text)
    assert values(first) == [(1, 2, 3)]
    assert len(first.blocks) == 2 and "Block 1 was read" in said(first)
    assert values(read(text, block=2)) == values(read(text, block="2")) == [(4, 5, 6)]


def test_several_blocks_across():
    text = "nm,400,500,600,700\na,1,2,3,2\nb,2,1,2,1\n\nnm,400,550,700\nc,7,8,7\n"
    assert read(text).columns == ("a", "b")
    assert values(read(text, column="c")) == [(7, 8, 7)]


def test_a_fault_in_another_block_or_column_is_no_obstacle():
    text = "nm,a,b\n400,1,1\n500,2,oops\n600,2,1\n700,3,1\n\nnm,c\n400,1\n400,2\n700,3\n"
    assert values(read(text, column="a")) == [(1, 2, 2, 3)]


@pytest.mark.parametrize("column", ["Power (W)", "power", "POWER (w)", 2, "2"])
def test_a_column_by_name_or_number(column):
    assert values(read("nm,Dark,Power (W)\n400,0,1\n500,1,2\n700,0,3", column=column)) == [
        (1, 2, 3)
    ]


def test_tables_side_by_side_keep_their_own_wavelengths():
    reading = read(
        "Red,,Blue,\nWavelength (nm),%T,Wavelength (nm),%T\n"
        "700,90,710,1\n550,10,600,5\n400,2,500,40\n,,390,80\n"
    )
    assert reading.columns == ("Red %T", "Blue %T")
    assert [each.wavelengths for each in reading.spectra] == [(400, 550, 700), (390, 500, 600, 710)]


@pytest.mark.parametrize("by_wavelength", [False, True])
def test_a_long_table(by_wavelength):
    rows = [(name, nm, nm * k / 100) for name, k in (("a", 1), ("b", 2)) for nm in (400, 500, 700)]
    rows.sort(key=lambda row: row[by_wavelength])
    reading = read("sample,wavelength,value\n" + "".join(f"{n},{w},{v}\n" for n, w, v in rows))
    assert reading.columns == ("a", "b")
    assert values(reading) == [(4, 5, 7), (8, 10, 14)]


def test_empty_cells_are_bridged_with_a_note():
    reading = read("nm,a\n300,1\n320,NaN\n400,1\n500,\n600,3\n700,NaN\n")
    assert reading.spectra[0].wavelengths == (300, 400, 600)
    assert "bridged" in said(reading) and "“NaN” were read as empty" in said(reading)


def test_a_row_or_column_that_lost_its_wavelength_is_mentioned():
    assert "line 1" in said(read("#REF!,0.5\n450,1\n500,2\n600,1"))
    assert "“4OO”" in said(read("name,4OO,450,500,600\na,1,2,1,2"))


def test_argyll_names_are_rounded_wavelengths():
    reading = read(
        'SPECT\nSPECTRAL_START_NM "400.0"\nSPECTRAL_END_NM "410.0"\nBEGIN_DATA_FORMAT\n'
        "SPEC_400 SPEC_403 SPEC_407 SPEC_410\nEND_DATA_FORMAT\nBEGIN_DATA\n1 2 3 4\nEND_DATA\n"
    )
    assert reading.spectra[0].wavelengths == pytest.approx([400, 1210 / 3, 1220 / 3, 410])


def test_names_are_distinct_and_hold_no_control_characters():
    reading = read("nm,a,a,\x1b[2Jb\u202e,<b>=1\n400,1,1,1,1\n500,2,2,2,2\n700,1,1,1,1")
    assert reading.columns == ("a", "a (2)", "[2Jb", "<b>=1")
    assert "<b>" not in reading._repr_html_()


def test_an_observers_empty_ends_are_zeros():
    reading = read_observer(b"400,,0.1,1\n500,0.3,0.4,0.1\n600,0.8,0.3,NaN\n700,0.1,0.01\n")
    assert reading.curves.rows == ((0, 0.1, 1), (0.3, 0.4, 0.1), (0.8, 0.3, 0), (0.1, 0.01, 0))
    assert "read as zeros" in said(reading)


def test_an_observer_in_wavenumbers():
    reading = read_observer(b"wavenumber (cm-1),r,g,b\n16000,3,1,0\n20000,-1,2,1\n25000,0,0,2")
    assert reading.curves.wavelengths == (400, 500, 625)
    assert reading.curves.rows[0] == (0, 0, 2)


def test_an_observers_columns_are_found_by_name_or_chosen():
    content = b"nm,V,z_bar,x_bar,y_bar\n400,9,3,1,2\n500,8,6,4,5\n600,9,3,1,2"
    assert read_observer(content).curves.rows[0] == (1, 2, 3)
    assert read_observer(content, columns=["V", 2, "y_bar"]).curves.rows[0] == (9, 3, 2)


def test_cone_fundamentals_in_logarithms():
    reading = read_observer(b"400,-3,-3,-1\n500,0,0,-3\n600,-1,-1,")
    assert reading.curves.rows[2] == (0.1, 0.1, 0)
    assert "logarithms" in said(reading)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"400,1,1\n500,2,2\n600,1,1", "line 1: An observer needs three functions"),
        (b"400,1,1,1\n500,2,,2\n600,1,1,1", "line 2: “spectrum 2” has no value at 500 nm"),
    ],
)
def test_what_is_not_an_observer(content, message):
    with pytest.raises(ReadError, match=message):
        read_observer(content)


def test_sample_numbers_are_not_wavelengths():
    header = "id," + ",".join(f"{nm}nm" for nm in range(400, 701, 20))
    reading = read("\n".join([header, *(f"{401 + at}" + ",0.5" * 16 for at in range(60))]))
    assert (len(reading.spectra), reading.columns[0]) == (60, "401")


def test_names_that_hold_wavelengths_are_names():
    rows = "".join(f"{nm},1,2,3\n" for nm in range(400, 701, 50))
    assert read("x,LED 450nm,LED 530nm,LED 630nm\n" + rows).columns[0] == "LED 450nm"
    assert (
        len(read("Wavelength,Wave plate,Lambda 950,c\n" + rows.replace("1,", "1.5,", 3)).spectra)
        == 3
    )
    assert read("nm,450,530,630\n" + rows).columns == ("450", "530", "630")


@pytest.mark.parametrize(("heading", "times"), [("leaf", 1), ("R", 1), ("Radiance", 0)])
def test_a_guess_of_a_light_names_the_other_choice_once(heading, times):
    assert said(read(f"nm,{heading}\n400,1\n500,2\n700,1")).count("--as surface") == times
