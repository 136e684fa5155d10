"""The built answers: all that are promised, each the scene's own, and few bytes."""

import gzip
import html
import json
import re
from urllib.parse import parse_qsl

import pytest

from cie_site import CieError
from cie_site.kit.scenes.parameters import Action, Choice, Number, Toggle, Upload
from cie_site.kit.scenes.server import frame_json
from cie_site.publish import stages
from cie_site.publish.browser import answers
from cie_site.publish.browser.controls import declaration
from cie_site.publish.pages.figures import Use, from_text
from cie_site.publish.project import BUILT
from scripts.support.pages import CHAPTERS, FIGURES_ON, PAGES_WITH_FIGURES
from tests.figure_settings import LOOKS, ends


def changed(before, difference):
    if isinstance(difference, dict):
        return {key: changed(before.get(key), each) for key, each in difference.items()}
    return difference[0] if difference else before


def asked(scene, values):
    try:
        return json.loads(frame_json(scene(**values)))
    except CieError as error:
        return {"refusal": str(error)}


def picture(answer):
    return {key: answer.get(key) for key in ("series", "readouts", "axes", "refusal")}


def is_shown(scene, name, values):
    return all(
        values.get(key, scene.parameters[key].default) in allowed
        for key, allowed in scene.parameters[name].when.items()
    )


def visible(scene, values):
    return {k: v for k, v in scene.checked(values).items() if is_shown(scene, k, values)}


@pytest.fixture(scope="module")
def packs(site):
    """Each figure's packs, by the index that its page names."""
    found = {name: [] for name in LOOKS}
    for page in PAGES_WITH_FIGURES:
        text = (site / page / "index.html").read_text(encoding="utf-8")
        for index, name in re.findall(r'data-answers="(.+?)"[^>]*? data-figure="(.+?)"', text):
            found[name] = json.loads((site / "assets/built/answers" / index).read_bytes())
    return found


def has_answer(packs, scene, values):
    built = [{}, *(setting for pack in packs[scene.name] for setting in pack["settings"])]
    return visible(scene, values) in [visible(scene, setting) for setting in built]


def test_every_preset_button_menu_and_check_box_has_one(packs):
    for name in {name for names in FIGURES_ON.values() for name in names}:
        scene = LOOKS[name].scene
        moves = [dict(preset.values) for preset in LOOKS[name].presets.values()] + [
            {key: value}
            for key, parameter in scene.parameters.items()
            if isinstance(parameter, Choice | Toggle) and is_shown(scene, key, {})
            for value in ends(parameter)
        ]
        assert [move for move in moves if not has_answer(packs, scene, move)] == [], name


def test_every_link_in_the_prose_has_one(packs, site):
    links = [
        dict(parse_qsl(html.unescape(fragment), keep_blank_values=True))
        for page in PAGES_WITH_FIGURES
        for fragment in re.findall(
            r'<a class="cie-set" href="#v=1&amp;(.+?)"',
            (site / page / "index.html").read_text(encoding="utf-8"),
        )
    ]
    assert len(links) > 100
    for link in links:
        scene = LOOKS[link.pop("figure")].scene
        declared = {key: declaration(each) for key, each in scene.parameters.items()}
        values = {key: from_text(text, declared[key]) for key, text in link.items()}
        assert has_answer(packs, scene, values), (scene.name, link)


def test_each_slider_of_a_chapters_first_figure_is_swept_from_end_to_end(packs):
    for first in (FIGURES_ON[chapter][0] for chapter in CHAPTERS if FIGURES_ON[chapter]):
        for name, slider in LOOKS[first].scene.parameters.items():
            if isinstance(slider, Number):
                sweep = [pack["settings"] for pack in packs[first] if pack["sweep"] == name]
                stops = [each.get(name, slider.default) for part in sweep for each in part]
                assert (stops[0], stops[-1]) == slider.bounds, (first, name)
                assert len(stops) >= min(8, (stops[-1] - stops[0]) / slider.step)


@pytest.mark.parametrize("name", LOOKS)
def test_each_is_what_python_will_say_when_it_takes_over(packs, site, name):
    scene = LOOKS[name].scene
    opening = asked(scene, {})
    released = {key: False for key, each in scene.parameters.items() if isinstance(each, Action)}
    for pack in packs[name]:
        differences = json.loads((site / "assets/built/answers" / pack["file"]).read_bytes())
        built = opening
        for setting, difference in zip(pack["settings"], differences, strict=True):
            built = changed(built, difference)
            # By then the controls hold what the answer handed back to them.
            at_rest = setting | built.get("settled", {}) | released
            assert picture(built) == picture(asked(scene, at_rest)), setting


@pytest.mark.parametrize("name", LOOKS)
def test_a_hidden_control_has_no_effect(name):
    """Or a built answer would be shown for values that it does not describe."""
    scene = LOOKS[name].scene
    for key, parameter in scene.parameters.items():
        if not (is_shown(scene, key, {}) or isinstance(parameter, Upload | Action)):
            for value in ends(parameter)[:2]:
                assert picture(asked(scene, {key: value})) == picture(asked(scene, {})), key


def test_they_are_small_downloads_and_the_site_stays_under_60_mb(site):
    files = list((site / "assets/built/answers").iterdir())
    assert max(len(gzip.compress(file.read_bytes(), 1)) for file in files) < 60_000
    assert sum(file.stat().st_size for file in files) < 12e6
    assert sum(file.stat().st_size for file in site.rglob("*") if file.is_file()) < 60e6


def test_a_new_link_rebuilds_only_its_own_figure(site, tmp_path, monkeypatch):
    _, figures = stages.recorded(BUILT / "figures")
    used = {name: Use(False, []) for name in ("xy-side", "yz-side")}
    monkeypatch.setattr(stages, "CACHE", tmp_path)
    monkeypatch.setattr(answers, "ANSWER_INDEXES", tmp_path / "answers/indexes.json")
    monkeypatch.setattr(answers, "uses", lambda figures: used)
    answers.write_answers(figures)
    kept = {file: file.read_bytes() for file in tmp_path.glob("answers/yz-side*")}

    used["xy-side"] = Use(False, [{"slope": -0.987}])
    unanswerable = {"module": figures["yz-side"]["module"]}
    answers.write_answers(figures | {"yz-side": unanswerable})
    assert kept and kept == {file: file.read_bytes() for file in tmp_path.glob("answers/yz-side*")}
    (index,) = tmp_path.glob("answers/xy-side.index*")
    assert {"slope": -0.987} in json.loads(index.read_bytes())[-1]["settings"]
