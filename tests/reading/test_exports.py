"""One made-up spectrum, in the layouts that instruments and programs export."""

import json
import re
from math import log10

import pytest

from cie_site import ReadError
from tests.reading.helpers import read, said

NM = (400, 450, 500, 550, 600, 650, 700)
VALUES = (0.42, 0.45, 0.5, 0.55, 0.61, 0.65, 0.7)  # They could pass for micrometers.
PERCENT = [round(100 * each) for each in VALUES]
ABSORBANCE = [-log10(each) for each in VALUES]


def rows(form, values=VALUES):
    pairs = enumerate(zip(NM, values, strict=True))
    return "".join(form.format(at=at, nm=nm, value=value) + "\n" for at, (nm, value) in pairs)


def row(values, form="{}", between=","):
    return between.join(map(form.format, values))


def jcamp(units, values):
    head = f"##TITLE=x\n##XUNITS=nm\n##YUNITS={units}\n##XYPOINTS=(XY..XY)\n"
    return head + rows("{nm},{value}", values)


def cgats(keywords, values):
    fields = f"BEGIN_DATA_FORMAT\n{row(NM, 'nm{}', ' ')}\nEND_DATA_FORMAT"
    return f"CGATS.17\n{keywords}\n{fields}\nBEGIN_DATA\n{row(values, between=' ')}\nEND_DATA\n"


def qtx(key, name, values):
    facts = ["REFLPOINTS=7,", "REFLINTERVAL=50,", "REFLLOW=400,", f"NAME={name}", f"R={values},"]
    return "".join(f"{key}_{fact}\n" for fact in facts)


def spotread(values):
    return f"Spectrum from 400.000 to 700.000 nm in 7 steps\n{row(values, ' {}')}\nPeak value 1\n"


def assert_is_the_spectrum(reading, kind):
    first = reading.spectra[0]
    assert (reading.kinds[0], first.wavelengths) == (kind, NM)
    assert first.values == pytest.approx(VALUES)


SURFACES = {
    "JCAMP's A": jcamp("A", ABSORBANCE),
    "JCAMP's T": jcamp("T", VALUES),
    "CGATS's QUANTITY": cgats('QUANTITY "ABSORBANCE"', ABSORBANCE),
    "an absolute white": cgats('MEASUREMENT_SOURCE "Illumination=D50 WhiteBase=Abs"', VALUES),
    "QTX": "[STANDARD_DATA 0]\n" + qtx("STD", "Blue", row(PERCENT)),
    "Italian": "nm;Assorbanza\n" + rows("{nm};{value}", ABSORBANCE),
    "Portuguese": "nm;Refletância\n" + rows("{nm};{value}"),
    "O.D.": "nm,O.D.\n" + rows("{nm},{value}", ABSORBANCE),
    "OD as a unit": "nm,Transmission (OD)\n" + rows("{nm},{value}", ABSORBANCE),
    "a setting over percents": "X,Wavelength (nm)\nY,%T\n" + rows("{nm},{value}", PERCENT),
    "the widths of bands": "Band,Wavelength,FWHM,Reflectance\n" + rows("{at},{nm},9.{at},{value}"),
    "Shift_JIS": ("波長(nm),透過率(%)\n" + rows("{nm},{value}", PERCENT)).encode("cp932"),
    "GBK": ("波长(nm),吸光度\n" + rows("{nm},{value}", ABSORBANCE)).encode("gbk"),
    "Windows-1251": ("Длина волны;Пропускание\n" + rows("{nm};{value}")).encode("cp1251"),
    "numbered scans": "wavelength,id,reflectance\n" + rows("{nm},1,{value}\n{nm},2,0.5"),
    "a title over a literal": f"# Reflectance\ntile = [\n{rows('({nm}, {value}),')}]",
    "JSON with units": json.dumps(
        {
            "wavelength": {"unit": "um", "values": [nm / 1000 for nm in NM]},
            "tile": {"unit": "reflectance (%)", "values": PERCENT},
        }
    ),
}
LIGHTS = {
    "a setting that says Wavelength": "Xaxis,Wavelength,\nYaxis,Counts,\n" + rows("{nm},{value},"),
    "a true heading that ends in type": "Lamp type,Wavelength,Power\n" + rows("LED,{nm},{value}"),
    "pixels and settings": "nm,Pixel,Integration time (ms),Power\n" + rows("{nm},{at},9,{value}"),
    "watts": "nm,Transmissive display (W/sr/m2/nm)\n" + rows("{nm},{value}"),
    "a geometry": json.dumps({"transmission_geometry": "other", "nm": NM, "lamp": VALUES}),
    "columns that run on": "nm,a,nm,a\n400,.42,600,.61\n450,.45,650,.65\n500,.5,700,.7\n550,.55",
    "a frequency": "nm,Frequency (THz),Power\n"
    + "".join(f"{nm},{299792 / nm},{each}\n" for nm, each in zip(NM, VALUES, strict=True)),
    "A for ångströms": "Wavelength (A),Flux\n" + rows("{nm}0,{value}"),
    "one number to a line": "@19/5/1997\n@17:44:58\n#No Title\n" + rows(" {nm:E}\n {value:E}"),
    "C": f"const float spd[7][2] = {{\n{rows('{{{nm}, {value}f}},')}}};",
    "a dict": f"data = {{\n{rows('{nm}: {value},')}}}",
    "Python's lists": f"nm = np.array([{row(NM)}])\nlamp = [\n{rows('{value},')}]",
    "R's lists": f"lamp <- c({row(VALUES)})\nwavelength <- c({row(NM)})",
    "spotread": spotread(VALUES),
    "JSON in two objects": json.dumps({"device": {"wavelengths": NM}, "scan": {"values": VALUES}}),
    "a spreadsheet's errors at the ends": "350,#DIV/0!\n" + rows("{nm},{value}") + "750,-1.#IND00",
}
# Each with what its note must say.
UNDECIDED = {
    jcamp("AU", VALUES): "“AU”.*--scale absorbance",
    f"id,{row(NM, 'A{}')}\ndye,{row(VALUES)}": "“A”.*--scale absorbance",
    f"id,{row(NM, 'R{} nm')}\ntile,{row(VALUES)}": "“R”.*--as surface",
    f"id,L*,{row(NM)}\ntile,50,{row(VALUES)}": r"“L\*”.*--as surface",
    cgats('ILLUMINATION_NAME "D50"', VALUES): "ILLUMINATION_NAME D50.*--as surface",
    "Data is compared to a white reference:\n" + rows("{nm}\t{value}"): "white.*--as surface",
    "nm,Filter (%)\n" + rows("{nm},{value}"): "“%”.*--as surface",
    "nm,Level (dBm)\n" + rows("{nm},{value}"): "no power.*not that of the sample",
    "Jaz Data File\nW\tS\tP\n" + rows("{nm}\t{value}\t1"): "--column P",
}


@pytest.mark.parametrize("name", SURFACES)
def test_a_surface(name):
    assert_is_the_spectrum(read(SURFACES[name]), "surface")


@pytest.mark.parametrize("name", LIGHTS)
def test_a_light(name):
    reading = read(LIGHTS[name])
    assert_is_the_spectrum(reading, "light")
    assert len(reading.spectra) == 1


@pytest.mark.parametrize("text", UNDECIDED, ids=range(len(UNDECIDED)))
def test_words_that_do_not_decide_give_a_note(text):
    reading = read(text)
    assert_is_the_spectrum(reading, "light")
    assert re.search(UNDECIDED[text], said(reading))


@pytest.mark.parametrize(
    "text",
    [cgats("SPECTRAL_NORM 100", PERCENT), "nm,Relative power (%)\n" + rows("{nm},{value}")],
)
def test_a_light_in_percent_of_its_peak_is_not_doubted(text):
    assert "may mean" not in said(read(text))


def test_a_column_of_longitudes_is_not_the_axis():
    sites = "".join(f"site {at},0.{at}5,{row(VALUES)}\n" for at in range(3, 9))
    assert_is_the_spectrum(read(f"Site,Longitude,{row(NM)}\n{sites}"), "light")


def test_spectra_that_are_named_for_a_setting_are_kept():
    reading = read("nm,Temperature 3000 K,Pixel 2\n" + rows("{nm},{value},1"))
    assert reading.columns == ("Temperature 3000 K", "Pixel 2")


def test_two_spectra_with_interleaved_wavelengths_are_not_one_list():
    assert read("nm,a,nm,b\n" + rows("{nm},{value},{nm}.5,1")).columns == ("a", "b")


def test_columns_that_run_on_under_other_names_are_other_spectra():
    text = "nm,a,nm,b\n400,1,550,2\n450,1,600,2\n500,1,650,2"
    assert read(text).columns == ("a", "b")
    with pytest.raises(ReadError, match=r"line 3: There is text, “x”"):
        read(text.replace("b", "a").replace("600,2", "600,x"))


def test_a_batch_of_qtx_has_its_own_name_and_may_run_over_lines():
    batch = qtx("BAT", "Lot 2", f"{row(PERCENT[:3])},\n{row(PERCENT[3:])}")
    reading = read(f"{SURFACES['QTX']}[BATCH_DATA 0]\nSTD_NAME=Blue\n{batch}")
    assert reading.columns == ("Blue", "Lot 2")
    assert reading.spectra[1].values == pytest.approx(VALUES)


REFUSED = {
    "[STANDARD_DATA 0]\n" + qtx("STD", "Blue", row(PERCENT[1:])): "line 1: This section has 6",
    spotread(VALUES) + spotread(VALUES[1:]): "line 5: This line does not have the 7 values",
    "Wavelength,Flux\n" + rows("{nm}0,{value}"): "--unit angstrom",
}


@pytest.mark.parametrize("text", REFUSED, ids=range(len(REFUSED)))
def test_a_refusal(text):
    with pytest.raises(ReadError, match=REFUSED[text]):
        read(text)
