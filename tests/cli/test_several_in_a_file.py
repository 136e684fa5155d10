"""Files with several displays or several observers, and the made-up files in samples/."""

from pathlib import Path

import pandas as pd
import pytest

from cie_site import ReadError, color_of, illuminant, match_displays, read_observer
from cie_site.publish.project import DATA
from tests.cli.running import as_json, run

SAMPLES = Path(__file__).with_name("samples")
FAMILY, LED = SAMPLES / "two_displays.ccss", SAMPLES / "green_led_10nm.csv"
TEN = DATA / "stiles-burch-1955-individuals.csv"
PEOPLE = pd.read_csv(TEN, index_col=0).iloc[:, 1:]
THIRD = PEOPLE[["r3", "g3", "b3"]]
BY_FUNCTION = PEOPLE[sorted(PEOPLE, key=lambda name: "rgb".index(name[0]))]


def test_a_green_led_at_10_nm():
    (led,) = as_json("color", LED)["spectra"]
    assert led["xy"] == pytest.approx((0.1424, 0.7756), abs=1e-4)
    assert (led["in_gamut"], led["cct"]) == (False, None)
    printed = run("color", LED).stdout
    assert led["hex"] in printed and "no color temperature: no black body is near it" in printed


@pytest.mark.parametrize(
    ("file", "xy"),
    [(FAMILY, (0.3088, 0.3221)), (SAMPLES / "white_subpixel.ccss", (0.3112, 0.3259))],
)
def test_a_family_and_a_white_subpixel(file, xy):
    assert as_json("match", "crt", file)["xy"] == pytest.approx(xy, abs=1e-4)


def test_two_panels_of_one_file():
    by_panel = as_json("match", FAMILY, FAMILY, "--panel", "auto", "--panel", 2)
    by_columns = as_json("match", FAMILY, FAMILY, "--columns", "2,3,4", "--columns", "5,6,7,8")
    assert by_panel["xy"] == by_columns["xy"] != by_panel["white"]


@pytest.mark.parametrize(
    "table",
    [
        PEOPLE,
        BY_FUNCTION,
        PEOPLE.rename(columns=lambda name: f"S{name[1:]} {name[0]}_bar"),
        PEOPLE.rename(columns=lambda name: name[0]),
        PEOPLE.set_axis([""] * 30, axis=1),
        BY_FUNCTION.set_axis([""] * 30, axis=1),
    ],
    ids=["by person", "by function", "person first", "repeated", "unnamed", "unnamed by function"],
)
def test_any_observer_of_a_table_can_be_chosen(table):
    reading = read_observer(table.to_csv().encode(), number=3)
    assert reading.curves.to_numpy() == pytest.approx(THIRD.to_numpy())
    assert len(reading.observers) == 10


@pytest.mark.parametrize("table", [PEOPLE, BY_FUNCTION], ids=["by person", "by function"])
def test_a_missing_column_does_not_shuffle_the_people_after_it(table):
    reading = read_observer(table.drop(columns="g1").to_csv().encode(), number=2)
    assert reading.curves.names == ("r3", "g3", "b3")


def test_a_worksheet_for_each_function_and_a_column_for_each_person(tmp_path):
    with pd.ExcelWriter(path := tmp_path / "people.xlsx") as book:
        for letter in "bgr":
            sheet = PEOPLE.filter(like=letter).rename(columns=lambda name: f"person {name[1:]}")
            sheet.to_excel(book, sheet_name=letter)
    assert read_observer(path, number=3).curves.to_numpy() == pytest.approx(THIRD.to_numpy())


@pytest.mark.parametrize("choice", [("--observer-number", 3), ("--observer-columns", "r3,g3,b3")])
def test_match_takes_any_observer_of_a_file(choice):
    printed = as_json("match", "crt", "oled-phone", "--observer", TEN, *choice)
    assert printed["xy"] == pytest.approx(match_displays("crt", "oled-phone", observer=THIRD).xy)


def test_color_and_derive_take_any_observer_of_a_file(tmp_path):
    illuminant("FL11").to_pandas().to_csv(lamp := tmp_path / "lamp.csv")
    printed = as_json("color", lamp, "--observer", TEN, "--observer-number", 3)
    assert printed["spectra"][0]["xy"] == pytest.approx(color_of("FL11", observer=THIRD).xy)
    assert any("10 observers, and number 3 was read" in note for note in printed["notes"])
    by_number = as_json("derive", "general", TEN, "--number", 3)
    assert by_number["matrix"] == as_json("derive", "general", TEN, "--columns=r3,g3,b3")["matrix"]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--panel", 3], "holds 2 panels, so there is no panel 3"),
        (["--panel", "x"], "--panel takes a number"),
        (["--observer", TEN, "--observer-number", 11], "holds 10 observers"),
        (["--observer-number", 2], "--observer-number says how to read a file"),
    ],
)
def test_a_choice_that_is_not_there(options, cause):
    done = run("match", "crt", FAMILY, *options)
    assert done.exit_code == 2 and cause in done.stderr


def test_a_number_and_columns_are_not_both_taken():
    with pytest.raises(ReadError, match="not both"):
        read_observer(TEN, number=2, columns=[2, 3, 4])
