"""`cie-site match`, and the age and field of `derive 2015`."""

import pandas as pd
import pytest

from cie_site import derive_2015, match_displays, observer
from cie_site.publish.project import DATA
from tests.cli.running import as_json, run

OLED = pd.read_csv(DATA / "displays/oled-monitor.csv", index_col=0)


@pytest.mark.parametrize(
    ("options", "arguments"),
    [
        ([], {}),
        (["--observer", "judd-vos"], {"observer": "judd-vos"}),
        (["--observer", DATA / "cie-1964-xyz.csv"], {"observer": observer("cie-1964")}),
        (["--age", 70], {"observer": derive_2015(age=70).cmfs}),
        (["--field", 4.5], {"observer": derive_2015(4.5).cmfs}),
        (["--white", "0.3457,0.3585"], {"white": (0.3457, 0.3585)}),
    ],
)
def test_the_command_gives_what_the_function_gives(options, arguments):
    printed = as_json("match", "crt", "oled-monitor", *options)
    expected = match_displays("crt", "oled-monitor", **arguments)
    for field in ("xy", "offset", "gains"):
        assert printed[field] == list(getattr(expected, field))
    assert set(expected.notes) <= set(printed["notes"])


def test_readable_output():
    printed = run("match", "crt", "oled-monitor").stdout
    assert "Observer: CIE 2015 (2°)" in printed and "x, y: 0.3101, 0.3237" in printed
    assert "Offset: −0.0026, −0.0053" in printed and "Note: " in printed


def test_columns_choose_each_display_from_one_file(tmp_path):
    crt = pd.read_csv(DATA / "displays/crt.csv", index_col=0)
    crt.join(OLED.add_suffix("2")).to_csv(both := tmp_path / "both.csv")
    printed = as_json("match", both, both, "--columns", "1,2,3", "--columns", "b2, r2, g2")
    assert printed["xy"] == pytest.approx(match_displays("crt", "oled-monitor").xy)
    assert "no spectrum “7”" in run("match", "crt", both, "--columns", "1,2,7").stderr


def test_a_worksheet_for_each_primary(tmp_path):
    with pd.ExcelWriter(path := tmp_path / "oled.xlsx") as book:
        for name, column in OLED.items():
            column.to_excel(book, sheet_name=name)
    printed = as_json("match", "crt", path)
    assert printed["xy"] == pytest.approx(match_displays("crt", "oled-monitor").xy)


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["match", "crt", "plasma"], "no display or file named 'plasma'"),
        (["match", "crt", DATA / "cie-1924-v.csv"], "cannot be told apart"),
        (["match", "crt", "crt", "--white", "0.1,0.8"], "out of the gamut of crt"),
        (["match", "crt", "crt", "--white", "0.3"], "--white takes 2 numbers"),
        (["match", "crt", "crt", "--white", "D65"], "separated by commas, not 'D65'"),
        (["match", "crt", "crt", "--observer", "nobody"], "no observer or file named"),
        (["match", "crt", "crt", "--observer", "judd-vos", "--age", 40], "not both"),
        (["match", "crt", "crt", "--block", 2], "none was given"),
        (["match", "crt", "crt", "--age", 19], "from 20 to 80"),
        (["derive", "2015", "--age", 81], "from 20 to 80"),
        (["derive", "2015", "--field", 0], "from 1 to 10"),
    ],
)
def test_a_refusal_names_its_cause(arguments, cause):
    done = run(*arguments)
    assert done.exit_code == 2 and cause in done.stderr and not done.stdout


def test_derive_2015_for_an_age_and_a_field():
    printed, expected = as_json("derive", "2015", "--age", 60, "--field", 4), derive_2015(4, age=60)
    assert (printed["age"], printed["field"]) == (60, 4)
    assert printed["cones"] == list(map(list, expected.cones.rows))
    assert printed["cmfs"] == list(map(list, expected.cmfs.rows))
    assert "a blend of CIE 1931" in run("derive", "2015", "--field", 4).stdout
