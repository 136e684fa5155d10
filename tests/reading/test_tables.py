"""Which way a table runs, and the rows and cells in it that are not measurements."""

import pytest

from cie_site import ReadError
from tests.reading.helpers import read, said

NM = range(400, 701, 20)


def points(reading):
    return dict(reading.spectra[0].items())


def grid(corner, across, down):
    lines = [[corner, *across], *([each, *["0.5"] * len(across)] for each in down)]
    return "\n".join(",".join(map(str, line)) for line in lines)


@pytest.mark.parametrize("corner", ["Wavelength (nm)", "nm", ""])
@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(
    "names",
    [[f"Sample {n}" for n in range(1, 500)], range(1, 500), range(0, 1024, 8), range(401, 411)],
    ids=["samples", "numbers", "gray levels", "numbers in range"],
)
def test_the_names_of_spectra_are_not_the_axis(corner, turned, names):
    reading = read(grid(corner, NM, names) if turned else grid(corner, names, NM))
    assert (len(reading.spectra), list(points(reading))) == (len(names), list(NM))


def test_where_both_ways_are_wavelengths_both_are_offered():
    text = grid("Wavelength", range(390, 721, 10), NM)
    assert list(points(read(text))) == list(NM) and "choose the last block" in said(read(text))
    assert len(points(read(text, block=2))) == 34


def test_smooth_values_beside_the_infrared_are_not_micrometers():
    with pytest.raises(ReadError, match="900 to 1090"):
        read("".join(f"{900 + 10 * n},{0.4 + n / 60},{n % 3}\n" for n in range(20)))


@pytest.mark.parametrize(
    "template",
    ["{a},{b},{v}", "{a},{m},{b},{v}", "{a}-{b},{v}", "{a}–{b} nm,{v}"],
)
def test_the_edges_of_bands(template):
    reading = read("\n".join(template.format(a=a, m=a + 10, b=a + 20, v=a % 7) for a in NM))
    assert len(reading.spectra) == 1
    assert points(reading) == {a + 10: a % 7 for a in NM}


def test_wavelengths_in_a_second_unit_are_no_spectrum():
    for heading, convert in (("Wavenumber", 1e7), ("Energy (eV)", 1239.8)):
        rows = "".join(f"{nm},{convert / nm:.2f},1\n" for nm in NM)
        reading = read(f"nm,{heading},lamp\n{rows}")
        assert (reading.columns, list(points(reading))) == (("lamp",), list(NM))


@pytest.mark.parametrize("fill", ["-9999", "-999.0", "-1.23e+34", "9.96921e36", "-32768"])
def test_a_fill_value_is_an_empty_cell(fill):
    reading = read(f"400,0.1\n500,{fill}\n600,0.3\n700,{fill}")
    assert points(reading) == {400: 0.1, 600: 0.3}
    assert f"“{fill}” were read as empty" in said(reading)


@pytest.mark.parametrize("cells", [(-850, -999, 5000), (2e30, 3e30, 4e30), (9e29, 1e30, 8e29)])
def test_measurements_that_resemble_a_fill_are_kept(cells):
    assert read("400,{}\n500,{}\n700,{}".format(*cells)).spectra[0].values == cells


def test_a_spectrum_of_nothing_but_fills_is_left_out():
    reading = read("nm,a,b\n400,-9999,1\n500,-9999,2\n700,-9999,3")
    assert [each.name for each in reading.spectra] == ["b"]
    assert "fewer than two values: “a”" in said(reading)


@pytest.mark.parametrize("first", ["Total", "", "2200"])
def test_a_row_of_totals(first):
    reading = read(f"nm,a\n400,1\n500,2\n600,1\n700,1\n{first},5")
    assert points(reading) == {400: 1, 500: 2, 600: 1, 700: 1}


@pytest.mark.parametrize(
    ("rows", "at", "mean"),
    [
        ("400,1\n500,2\n500,2.08\n600,1\n700,1", 500, 2.04),
        ("400,0\n500,1\n500,3\n600,4\n700,4", 500, 2),
        ("400,1\n500,2\n700,1\n900,1\n1000,1\n900,5\n1100,1", 900, 3),
    ],
    ids=["nearly agreeing", "on a steep edge", "in the infrared"],
)
def test_a_repeated_wavelength_is_averaged(rows, at, mean):
    reading = read(f"nm,a\n{rows}")
    assert points(reading)[at] == pytest.approx(mean) and "averaged" in said(reading)


@pytest.mark.parametrize(
    "text",
    ["nm, lamp\n400,5, 1,5\n500,5, 2\n700,5, 3,5", "400.5, 1.5\0\0\n500.5, 2\0\0\n700.5, 3.5\0\0"],
)
def test_commas_with_spaces_and_padding(text):
    assert points(read(text)) == {400.5: 1.5, 500.5: 2, 700.5: 3.5}


@pytest.mark.parametrize(
    ("corner", "total", "columns"),
    [
        ("name", "400.3,500.7,701.1", ("a", "b")),
        ("Reflectance", "0.3,0.7,1.1", ("a", "b")),
        ("lamp", "0.3,0.7,1.1", ("a", "b", "Total")),
    ],
)
def test_totals_under_rows_are_kept_only_as_the_sum_of_lights(corner, total, columns):
    text = f"{corner},400,500,700\na,0.1,0.3,0.5\nb,0.2,0.4,0.6\nTotal,{total}"
    assert read(text).columns == columns


GLASSES = "".join(f"{nm},0.1{nm},0.2{nm},0.3{nm}\n" for nm in NM)
INDICES = "\nRefractive indices\nGlass,Amber,Cobalt,Moss\n" + GLASSES.replace(",0.", ",1.")


@pytest.mark.parametrize(
    "between",
    [
        "thickness,1,2,3\nnm\n",
        "thickness,1 mm,2 mm,3 mm\n",
        "nm\nthickness,1,2,3\n",
        "date,2020-01-02,2020-01-03,2020-01-04\ncoating,none,none,none\nWavelength\n",
        "".join(f"factor {letter},0.91,0.92,0.93\n" for letter in "abcdefghijkl") + "nm\n",
        "Wavelength,2,2,3\n",
        "thickness,2,2,3\nWavelength,τi,τi,τi\n",
    ],
)
def test_names_above_rows_of_settings(between):
    reading = read(f"Glass,Amber,Cobalt,Moss\n{between}{GLASSES}{INDICES}", column="Cobalt")
    assert (reading.block, points(reading)[400]) == (1, 0.24)


def test_a_table_of_no_color_is_the_last_choice():
    text = f"{INDICES}\nTransmittance\nGlass,Amber,Cobalt,Moss\n{GLASSES}"
    assert read(text, column="Cobalt").block == read(text).block == 2
    assert "not that of the sample" in said(read(text, block=1))


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(
    ("label", "kind", "at_500"),
    [
        ("{}(mW/m2/nm)", "light", 0.5),
        ("{} nm [W/(m² µm)]", "light", 0.0005),
        ("{}(umol/m2/s/nm)", "light", 0.555),
        ("{}0 (Å)", "light", 0.5),
        ("{} (a.u.)", "light", 0.5),
        ("{}nm Reflectance", "surface", 0.5),
        ("{} (%T)", "surface", 0.005),
    ],
)
def test_words_after_a_wavelength(turned, label, kind, at_500):
    labels = [label.format(nm) for nm in NM]
    reading = read(grid("", labels, ["a"]) if turned else grid("", ["a"], labels))
    assert (reading.columns, reading.kinds, list(points(reading))) == (("a",), (kind,), list(NM))
    assert points(reading)[500] == pytest.approx(at_500)


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("blank", ["", "NA"])
@pytest.mark.parametrize("coarse", [range(382, 781, 5), NM, range(400, 701)], ids=len)
def test_a_spectrum_with_fewer_wavelengths_than_its_table(turned, blank, coarse):
    rows = [("nm", "fine", "coarse")]
    rows += [(nm, nm % 7, nm % 9 if nm in coarse else blank) for nm in range(350, 2501)]
    lines = zip(*rows, strict=True) if turned else rows
    reading = read("\n".join(",".join(map(str, line)) for line in lines))
    assert dict(reading.spectra[1].items()) == {nm: nm % 9 for nm in coarse}


def test_a_summary_below_fine_rows_is_no_spectrum():
    assert read(grid("nm", range(380, 781), "ab") + "\nCRI" + ",90" * 15).columns == ("a", "b")


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("empty_at", [None, 500])
def test_numbers_with_many_digits(turned, empty_at):
    rows = [("nm", "a"), *((nm, "" if nm == empty_at else f"{nm / 1000:.80f}") for nm in NM)]
    lines = zip(*rows, strict=True) if turned else rows
    reading = read("\n".join(",".join(map(str, line)) for line in lines))
    assert points(reading) == {nm: nm / 1000 for nm in NM if nm != empty_at}
