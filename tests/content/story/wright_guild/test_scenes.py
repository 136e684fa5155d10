from itertools import product

import numpy as np
import pytest

from cie_site.content.story.wright_guild import scenes, scenes_seventeen
from cie_site.core.spectral import tables
from tests.content.frames import three


def test_wrights_example_in_both_kinds_of_unit():
    assert scenes.units_by_white().series["shares"].y == pytest.approx([4 / 7, 2 / 7, 1 / 7])
    uneven = scenes.units_by_white(recipe="uneven")
    assert uneven.series["shares"].y == pytest.approx([4 / 11, 4 / 11, 3 / 11])
    assert uneven.series["units.white"].y == pytest.approx([1, 2, 3])


@pytest.mark.parametrize(
    ("nm", "name"), [(500, "Red"), (420, "Green"), (560, "Blue"), (530, "None")]
)
def test_the_primary_that_crosses_over(nm, name):
    assert scenes.spectral_locus(nm=nm).readouts["crossed"].text == name


def test_wrights_own_primaries_give_his_table_back():
    frame = scenes.other_primaries(red=650, green=530, blue=460)
    copied = tables.curves("wright-1929-npl-white").to_numpy()
    assert three(frame, "moved")[::2] == pytest.approx(copied, abs=0.001)


def test_the_curves_stay_in_view_for_any_primaries():
    bounds = {name: each.bounds for name, each in scenes.other_primaries.parameters.items()}
    low, high = scenes.WIDE_CURVES.y
    for corner in product(*bounds.values()):
        moved = three(scenes.other_primaries(**dict(zip(bounds, corner, strict=True))), "moved")
        assert low < moved.min() < 0 < moved.max() < high, corner


def test_the_filter_moves_either_the_white_or_the_spectrum():
    spectral, white = (scenes.yellowing_lens(units=units) for units in ("spectral", "white"))
    assert three(spectral, "seen") == pytest.approx(three(spectral, "clear"))
    assert spectral.series["white"].x != pytest.approx(spectral.series["white.clear"].x, abs=0.02)
    assert three(white, "seen") != pytest.approx(three(white, "clear"), abs=0.05)
    assert white.series["white"].x == pytest.approx([1 / 3])


def test_the_magnified_plots_are_the_marks_less_the_lines():
    frame = scenes_seventeen.wright_beside_guild(nm=515)
    wright, guild, average = (
        three(frame, f"residuals{whose}") for whose in ("", ".guild", ".average")
    )
    assert guild == pytest.approx(three(frame, "guild") - three(frame, "merged")[1::2])
    assert average == pytest.approx((wright + guild) / 2)
    said = frame.readouts["gap"].text.replace("−", "-").split(",")
    assert np.array(said, float) == pytest.approx((wright - guild)[11], abs=5e-4)


def test_guilds_mean_is_not_guessed_beyond_what_was_read():
    said = scenes_seventeen.wright_beside_guild(nm=700).readouts
    assert said["guild"].text == said["average"].text == "Not read" != said["wright"].text


@pytest.mark.parametrize(
    ("name", "table"), [("wright", "wright-1929-range"), ("guild", "guild-1931-range")]
)
def test_a_band_runs_out_along_the_lows_and_back_along_the_highs(name, table):
    columns, frame = tables.spectra(f"{table}-model-read"), scenes_seventeen.seventeen_people()
    for index, share in enumerate("rgb"):
        out, back = np.split(np.array(frame.series[f"{name}.band.{index}"].y), 2)
        assert out[::4] == pytest.approx(columns[f"{share}_low"].values)
        assert back[::-4] == pytest.approx(columns[f"{share}_high"].values)


def test_the_bracket_measures_the_widest_band():
    frame = scenes_seventeen.seventeen_people(nm=500)
    assert frame.series["guild.width"].y == pytest.approx([0.82, 1.215])
    assert frame.series["guild.width.label"].text == ["0.40"]
    assert frame.readouts["wright"].text.startswith("b = 0.34 to 0.43")


@pytest.mark.parametrize("nm", [420, 500, 700])
def test_one_wavelength_is_worked_as_numpy_solves_it(nm):
    table = scenes.STEPS.white_units
    columns = np.column_stack([table.at(each) for each in (700, 546.1, 435.8)])
    amounts = np.linalg.solve(columns, table.at(nm))
    in_units = amounts / np.linalg.solve(columns, np.ones(3))
    frame = scenes.one_wavelength(nm=nm)

    def rows(name):
        lines = frame.readouts[name].text.replace("−", "-").splitlines()[1:]
        return np.array([line.split()[-3:] for line in lines], float)

    expected = [table.at(nm), amounts, in_units, in_units / in_units.sum()]
    assert rows("steps") == pytest.approx(np.array(expected), abs=5e-4)
    assert rows("check")[-1] == pytest.approx(table.at(nm), abs=5e-4)
    assert frame.series["npl.light"].x == pytest.approx([scenes.STEPS.new_primaries.at(nm)[0]])
