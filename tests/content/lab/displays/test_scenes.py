"""The figure of "Match two displays"."""

import json
import shlex
import shutil

import numpy as np
import pandas as pd
import pytest
from click.testing import CliRunner
from numpy.testing import assert_allclose

from cie_site import CieError, match_displays
from cie_site.cli import main
from cie_site.content.lab.displays.scenes import match_two_displays
from cie_site.core.printing import listed
from cie_site.publish.project import DATA
from tests.snippets import last_value, snippet_of


def run(command):
    done = CliRunner().invoke(main, [*shlex.split(command)[1:], "--json"])
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout)


@pytest.fixture
def two_displays(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    crt, oled = (
        pd.read_csv(DATA / f"displays/{n}.csv", index_col=0) for n in ("crt", "oled-monitor")
    )
    crt.join(oled.add_suffix("2")).to_csv("it's both.csv")
    oled.to_csv("crt")
    shutil.copy(DATA / "stiles-burch-1955-individuals.csv", "ten.csv")


@pytest.mark.parametrize(
    "values",
    [
        {"second": "oled-monitor", "white": "own", "white_x": 0.3, "white_y": 0.31},
        {"observer": "age-field", "age": 78, "field": 3.5, "white": "d50"},
        {"second": "file", "second_file": "crt"},
        {
            "first": "laser-model",
            "second": "file",
            "second_file": "it's both.csv",
            "second_panel": 2,
        },
        {"observer": "own", "observer_file": "ten.csv", "observer_number": 4},
        {
            "first": "file",
            "first_file": "crt",
            "first_unit": "nm",
            "second": "file",
            "second_file": "it's both.csv",
            "second_red": "1",
            "second_green": "2",
            "second_blue": "3",
        },
    ],
)
def test_the_lab_its_python_and_its_command_agree(two_displays, values):
    frame = match_two_displays(**values)
    result = last_value(snippet_of(frame))
    assert max(map(abs, result.offset)) > 1e-3
    assert frame.readouts["xy"].text.startswith(listed(result.xy))
    assert run(frame.exports["command"]())["xy"] == pytest.approx(result.xy, abs=1e-12)
    assert_allclose(
        frame.series["real"].y, np.array(result.people)[:, 1] - result.white[1], atol=1e-5
    )


def test_the_lab_starts_from_the_functions_defaults():
    assert (
        listed(match_displays("crt", "oled-monitor").xy) in match_two_displays().readouts["xy"].text
    )


def test_the_lab_says_that_one_chosen_primary_is_not_enough(two_displays):
    def notes(**chosen):
        return str(match_two_displays(second="file", second_file="crt", **chosen).readouts["notes"])

    assert "chosen all three" in notes(second_red="1")
    assert "chosen all three" not in notes() + notes(second_red=1, second_green=2, second_blue=3)


def test_the_menu_lists_the_panels_of_a_family(two_displays):
    frame = match_two_displays(second="file", second_file="it's both.csv", second_panel=2)
    assert frame.options["second_panel"] == {"1": "1: “r”, “g”, “b”", "2": "2: “r2”, “g2”, “b2”"}
    assert frame.readouts["xy"] == match_two_displays(second="oled-monitor").readouts["xy"]


def test_the_lab_asks_for_a_missing_file():
    with pytest.raises(CieError, match="spectra of your second display"):
        match_two_displays(second="file")
