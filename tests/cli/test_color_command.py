import re

import pytest

from cie_site import color_of, derive_2015, illuminant
from cie_site.core.color.summation import light_weights
from cie_site.publish.project import DATA
from tests.cli.running import as_json, run

TILES = "nm;white;half\n380;100;50\n580;100;50\n780;100;50\n"


def test_each_light_in_a_file():
    spectra = {
        each["name"]: each for each in as_json("color", DATA / "cie-illuminants.csv")["spectra"]
    }
    assert spectra["D65"]["xy"] == pytest.approx((0.3127, 0.3290), abs=1e-4)
    assert spectra["A"]["XYZ"] == pytest.approx((109.85, 100, 35.58), abs=0.02)


@pytest.mark.parametrize("light", ["A", "2856K", DATA / "cie-illuminants.csv"])
def test_a_perfect_white_has_y_100_under_any_light(light):
    result = as_json("color", "-", "--as", "surface", "--illuminant", light, text=TILES)
    white, half = result["spectra"]
    assert (white["XYZ"][1], half["XYZ"][1]) == pytest.approx((100, 50))
    assert white["xy"] == pytest.approx((0.4476, 0.4074), abs=1e-4)
    assert "Read as percent." in result["notes"]


def test_the_overrides_reach_the_reader():
    options = ["--as", "surface", "--column", "half", "--scale", "as-is", "--unit", "nm"]
    (half,) = as_json("color", "-", *options, "--block", 1, "--decimal", "comma", text=TILES)[
        "spectra"
    ]
    assert half["XYZ"][1] == pytest.approx(5000)


@pytest.mark.parametrize("given", ["cie-1964", DATA / "cie-1964-xyz.csv"])
def test_an_observer_by_name_or_from_a_file(given):
    (light,) = as_json("color", DATA / "npl-white.csv", "--observer", given)["spectra"]
    assert tuple(light["xy"]) == color_of("npl", observer="cie-1964").xy


def test_the_table_for_people():
    output = run(
        "color", DATA / "colorchecker.csv", "--illuminant", "D65", "--column", "magenta"
    ).stdout
    assert color_of("D65", "magenta").hue in output
    assert "Note: Read as a fraction" in output


def test_a_dark_column_does_not_spoil_the_others():
    result = as_json("color", "-", text="nm,dark,lamp\n400,0,1\n500,0,2\n700,0,1")
    assert [each["name"] for each in result["spectra"]] == ["lamp"]
    assert "“dark” is left out" in result["notes"][-1]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("400,1\n500,x\n600,1\n700,1", [], "standard input, line 2: There is text"),
        ("400,0\n500,0\n600,0", [], "standard input: The light .* no positive luminance"),
        (TILES, ["--observer", "nobody"], "no observer or file named 'nobody'"),
        (TILES, ["--illuminant", "moon"], "no light named 'moon'"),
        (TILES, ["--illuminant", "3K"], "temperature must be"),
        (TILES, ["--age", "90"], "20 to 80"),
        (TILES, ["--field", "4", "--observer", "cie-1964"], "not both"),
    ],
)
def test_bad_input_exits_with_2_and_one_message(text, options, message):
    result = run("color", "-", *options, "--json", text=text)
    assert (result.exit_code, result.stdout, result.stderr.count("\n")) == (2, "", 1)
    assert re.search(message, result.stderr)


def test_a_light_has_a_temperature_and_a_surface_has_lab():
    result = as_json("color", DATA / "cie-illuminants.csv", "--column", "D65")
    (light,) = result["spectra"]
    assert (light["cct"], light["Lab"]) == (pytest.approx(6504, abs=2), None)
    assert [light["duv"], *light["uv_prime"]] == pytest.approx((0.0032, 0.1978, 0.4683), abs=5e-5)
    assert "6503" in run("color", DATA / "cie-illuminants.csv").stdout

    white, half = as_json("color", "-", "--as", "surface", text=TILES)["spectra"]
    assert (white["cct"], white["duv"]) == (None, None)
    assert half["Lab"] == pytest.approx((76.07, 0, 0), abs=0.005)
    assert "76.07" in run("color", "-", "--as", "surface", text=TILES).stdout


def test_the_method_is_noted_once_and_with_names_only_where_it_differs():
    notes = as_json("color", DATA / "cie-illuminants.csv")["notes"]
    assert [note for note in notes if "CIE 15" in note] == [
        "Summed at steps of 5 nm, as in CIE 15."
    ]
    rows = "".join(f"{nm},1,0.5\n" for nm in range(380, 781, 10))
    notes = as_json("color", "-", text=f"nm,lamp,Reflectance\n{rows}")["notes"]
    assert notes[-2].startswith("“lamp”: Integrated")
    assert notes[-1].startswith("“Reflectance”: Summed") and "ASTM E308" in notes[-1]


def test_spectra_on_one_grid_share_their_weights():
    light_weights.cache_clear()
    rows = "".join(f"{nm}" + f",{nm % 9}" * 50 + "\n" for nm in range(381, 781, 7))
    assert len(as_json("color", "-", text=rows)["spectra"]) == 50
    assert light_weights.cache_info().misses == 1


def test_an_observer_of_any_age_and_field():
    result = as_json("color", DATA / "npl-white.csv", "--age", 70, "--field", 4)
    (light,) = result["spectra"]
    power = illuminant("npl").to_pandas().loc[390:]
    xyz = power @ derive_2015(4, age=70).cmfs.to_pandas().loc[power.index]
    assert light["xy"] == pytest.approx(list(xyz / xyz.sum())[:2])
    assert light["cct"] == color_of("npl").cct
    assert (result["age"], result["field"]) == (70, 4)
    assert any("model" in note for note in result["notes"])
