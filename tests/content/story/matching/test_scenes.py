from itertools import product

import numpy as np
import pytest

from cie_site import CieError
from cie_site.content.story.matching import scenes as matching
from cie_site.content.story.matching import scenes_adding_lights as adding_lights
from cie_site.content.story.matching.scenes_split_field import SplitField
from cie_site.core.spectral import tables


def verdict(frame):
    return frame.readouts["verdict"].text


def colors(frame):
    return [frame.series[half].style["fillcolor"] for half in ("left", "right")]


def follow_hints(scene, **values):
    """Nudge whichever slider the hint names, until there is no hint."""
    knobs = {name: scene.parameters[name].default for name in ("red", "green", "blue")}
    for _ in range(1200):
        text = verdict(scene(**values, **knobs))
        if text[0] in "✓✗":
            return text
        name = next(name for name in knobs if f" {name} " in text)
        knobs[name] = round(knobs[name] + (0.001 if " up " in text else -0.001), 3)
    return "lost"


@pytest.mark.parametrize("test", matching.SURFACES)
def test_the_hints_lead_to_a_match_of_each_surface(test):
    assert "A match" not in verdict(matching.first_match(test=test))
    assert "A match" in follow_hints(matching.first_match, test=test)


@pytest.mark.parametrize("nm", [410, 450, 500, 550, 610, 680])
def test_the_hints_lead_to_a_match_of_a_spectral_light(nm):
    assert "A match" in follow_hints(matching.matching_the_spectrum, nm=nm)


def test_500_nm_is_matched_only_with_red_on_the_left():
    assert "Stuck" in follow_hints(matching.crossing_over)
    assert "A match" in follow_hints(matching.crossing_over, side="left")
    test, exposure = matching.unmatchable_light()
    settings = product(np.linspace(*matching.UNSIGNED_RANGE, 11).tolist(), repeat=3)
    assert min(SplitField.of(test, each, exposure).gap for each in settings) > 10


def test_it_is_red_and_not_the_end_of_another_slider_that_stops_the_match():
    red, *others = matching.best_without_crossing()
    assert red == 0
    assert max(others) < matching.UNSIGNED_RANGE[1]


def test_the_500_nm_field_is_never_clipped():
    test, exposure = matching.unmatchable_light()
    most = matching.UNSIGNED_RANGE[1]
    for amounts in product((-most, 0, most), (0, most), (0, most)):
        shown = np.array(SplitField.of(test, amounts, exposure))
        assert -1e-12 <= shown.min() <= shown.max() <= 1 + 1e-12


def test_all_the_matches_are_the_cies_functions():
    found = np.reshape(matching.matching_the_spectrum(solve_all=True).settled["matches"], (-1, 4))
    assert sorted(found[:, 0]) == list(matching.TEST_NM)
    published = tables.curves("cie-1931-rgb")
    for nm, *amounts in found:
        assert amounts == pytest.approx(published.at(nm), abs=0.0011)


def test_the_notebook_keeps_the_best_match_and_no_miss():
    scene = matching.matching_the_spectrum
    assert scene().settled["matches"] == []
    solved = scene(solve=True).settled
    rough = {**solved, "red": solved["red"] + 0.002}
    assert scene(**{**rough, "matches": ()}).settled["matches"][1] == rough["red"]
    assert scene(**rough).settled["matches"] == solved["matches"]
    assert scene(**solved, nm=450).settled["matches"] == solved["matches"]


def test_a_damaged_notebook_is_refused():
    with pytest.raises(CieError, match="four numbers"):
        matching.matching_the_spectrum(matches=(500, 0.1))


@pytest.mark.parametrize("nm", [420, 500, 660])
def test_metamers_survive_adding_and_dimming(nm):
    frame = adding_lights.grassmann(nm=nm, added=1.5, dimmer=50)
    assert len(set(colors(frame))) == 1
    assert colors(frame) != colors(adding_lights.grassmann())
    assert frame.series["left.power"].y != pytest.approx(frame.series["right.power"].y, abs=0.3)
    assert "No match" in verdict(adding_lights.grassmann(nm=nm, added=1.5, onto="left"))
