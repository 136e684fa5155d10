"""What a table states counts wherever it stands, and what it only mentions does not."""

import re

import pytest

from cie_site import ReadError
from tests.reading.helpers import read, said

ROWS = "400,1\n500,2\n700,1\n"
LIGHT = ("light", (1, 2, 1))
FRACTION = ("surface", (1, 2, 1))
PERCENT = ("surface", (0.01, 0.02, 0.01))
ABSORBANCE = ("surface", (0.1, 0.01, 0.1))
PHOTONS = ("light", (555 / 400, 2 * 555 / 500, 555 / 700))


def scaled(factor):
    return ("light", (factor, 2 * factor, factor))


def assert_means(reading, meaning):
    assert (reading.kinds[0], reading.spectra[0].values) == (meaning[0], pytest.approx(meaning[1]))


HEADINGS = {
    PERCENT: [
        "Reflect. %",
        "%T",
        "T%",
        "Trans (%)",
        "R (%)",
        "Transmission [percent]",
        "反射率(%)",
    ],
    FRACTION: ["Trans", "Refl", "reflec_panel.asd", "Albedo", "Reflectance of gray 18%", "Rfr"],
    ABSORBANCE: ["Abs", "Abs.", "ABS", "dye_abs", "OD", "Absorption (a.u.)", "log(1/R)"],
    PHOTONS: ["µmol", "PFD(umol m-2 s-1)", "uE/m2/s/nm", "Photon flux", "quanta/s/cm2/nm"],
    LIGHT: [
        *("Reflector lamp", "trans-stilbene", "Black ABS", "Abs. irradiance", "LED at 200 µmol"),
        *("BLUE", "VALUE", "MOD", "50% R"),
        *("Dye (µmol/L)", "W/m2/nm", "µW/cm2/nm", "W m-2", "Fiber 600 µm", "W/m2/sr", "LED 50%"),
    ],
    scaled(1e-3): ["W/m2/um", "W m-2 µm-1", "W/(m² sr µm)", "Watts/m^2/micron"],
    scaled(1e-9): ["W/m3", "W m-3 sr-1", "W/m2/m", "W/sr/m^3"],
    scaled(10): ["erg/s/cm2/A", "erg s-1 cm-2 Å-1"],
    ("light", (1e7 / 400**2, 2e7 / 500**2, 1e7 / 700**2)): ["W/m2/cm-1"],
    ("surface", (0.99, 0.98, 0.99)): ["Absorptance (%)"],
    ("surface", (10**-0.001, 10**-0.002, 10**-0.001)): ["Absorbance (mAU)"],
}


@pytest.mark.parametrize(
    ("heading", "meaning"),
    [(each, meaning) for meaning, group in HEADINGS.items() for each in group],
)
def test_a_heading(heading, meaning):
    assert_means(read(f"nm,{heading}\n{ROWS}"), meaning)


PREAMBLES = {
    "Y Units: Reflectance (percent)": PERCENT,
    "Measurement: Hemispherical reflectance\nY Units: percent": PERCENT,
    "Technique,Absorbance\n" + "Setting,off\n" * 40: ABSORBANCE,
    "Measuring Mode:\tAbsorbance": ABSORBANCE,
    "# yUnits = %T": PERCENT,
    "Transmission spectrum of a filter": FRACTION,
    '"REM: REFL GREEN 1"': FRACTION,
    '"REM: SUN (QNTM)"': PHOTONS,
    "SPECTRAL IRRADIANCE (W m-2 um-1):": scaled(1e-3),
    "Title: Lamp emission\nData type: absorbance": ABSORBANCE,
    "Reference: 99 % reflectance standard": LIGHT,
    "Transmittance: off": LIGHT,
    "Transmittance,0.92": LIGHT,
    "PPFD [µmol/m2/s],120\nPFD units,µmol\nDone": LIGHT,
    "A lamp, seen through a transmission grating": LIGHT,
    "Irradiance behind a glass of known transmittance": LIGHT,
}


@pytest.mark.parametrize("preamble", PREAMBLES)
@pytest.mark.parametrize("heading", ["", "nm,Intensity\n"])
def test_a_preamble(preamble, heading):
    assert_means(read(f"{preamble}\n\n{heading}{ROWS}"), PREAMBLES[preamble])


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("Technique: absorbance\nnm,%T\n" + ROWS, PERCENT),
        (ROWS + "\nY Mode: Absorbance", ABSORBANCE),
        ("nm,v,what\n" + ROWS.replace("\n", ",absorbance\n"), ABSORBANCE),
        ("Wavelength (nm) Spectral reflectance (%)\n" + ROWS.replace(",", " "), PERCENT),
        ("name,Mode,400,500,700\nleaf,Absorbance,1,2,1", ABSORBANCE),
        ("name,abs_400,abs_500,abs_700\nleaf,1,2,1", ABSORBANCE),
        ("Reflectance (%),400,500,700\nleaf,1,2,1", PERCENT),
        ("name,L*(D65),400,500,700\nleaf,50,1,2,1", FRACTION),
        ("Absorbance\n\nname,400,500,700\nleaf,1,2,1", ABSORBANCE),
    ],
)
def test_any_other_place(text, meaning):
    assert_means(read(text), meaning)


def test_a_preamble_gives_the_unit_of_the_wavelengths():
    rows = "4000 1\n5000 2\n7000 1"
    assert read(f"X Units: Angstroms\n{rows}").spectra[0].wavelengths == (400, 500, 700)
    with pytest.raises(ReadError, match="as wavenumbers"):
        read(f"XUNITS\t1/CM\n{ROWS}")


@pytest.mark.parametrize(
    ("text", "options", "note"),
    [
        ("nm,A\n" + ROWS, {}, "may mean absorbance.*power of a light.*--scale absorbance"),
        ("nm,A\n" + ROWS, {"kind": "surface"}, "may mean absorbance.*as a reflectance"),
        ("nm,T\n" + ROWS, {}, "may mean transmittance.*--as surface"),
        (ROWS, {"name": "leaf_reflectance.csv"}, "may mean reflectance.*--as surface"),
        ("Reflectance\nRadiance\n\n" + ROWS, {}, "“Reflectance” may mean"),
        ("nm,R (%)\n400,0.1\n700,0.9", {}, "says percent.*--scale as-is"),
        ("nm,Molar extinction\n" + ROWS, {}, "not that of the sample"),
    ],
)
def test_a_second_reading_is_named_with_its_option(text, options, note):
    assert re.search(note, said(read(text, **options)))


def test_photon_energies():
    rows = "2,1\n2.5,1\n3,1"
    assert read(f"Energy (eV),Abs\n{rows}").spectra[0].wavelengths[-1] == pytest.approx(
        619.92, abs=0.01
    )
    assert read(f"Energy (eV),PL\n{rows}", unit="ev").spectra[0].values == (1, 1, 1)
    blue, _, red = read(f"Energy (eV),PL (W/eV)\n{rows}").spectra[0].values
    assert blue / red == pytest.approx((3 / 2) ** 2)
