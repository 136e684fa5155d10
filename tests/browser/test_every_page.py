"""What must hold on every page: one visit with the real Pyodide, and one on a phone.

tests/content/test_every_figure.py takes every control to its ends, in CPython.
"""

import re
import time

import pytest
from playwright.sync_api import expect

from cie_site import CieError
from cie_site.kit.scenes.parameters import Action, Sketch
from scripts.support.pages import FIGURES_ON, PAGES
from tests.browser import phone
from tests.browser.test_access import check_axe_in_both_themes
from tests.browser.test_redrawing import check_dragged_pictures_against_fresh_ones
from tests.figure_settings import LOOKS, extremes

MOST_SHIFT = 0.02

SUM_SHIFTS = """window.shifted = 0;
new PerformanceObserver((list) => {
  for (const shift of list.getEntries()) window.shifted += shift.hadRecentInput ? 0 : shift.value;
}).observe({ type: "layout-shift", buffered: true });"""

# A form gives each of its controls by name, even in place of a method that the theme calls.
HIDDEN_BY_A_CONTROL = """() => [...document.querySelectorAll("[data-figure] [name]")]
  .filter(({ form, name }) => form && name in HTMLFormElement.prototype)
  .map(({ name }) => name)"""

USE_CONTROLS = """async (figure, values) => {
  for (const [name, value] of Object.entries(values)) {
    const control = figure.querySelector(`[data-parameter="${name}"]`);
    if (control.hidden) throw new Error(`The control for ${name} is hidden.`);
    const inputs = [...control.querySelectorAll("input:not([type=range]), select, button")];
    for (const [index, input] of inputs.entries()) {
      if (input.type === "button") input.click();
      else if (input.type === "checkbox") input.checked === value || input.click();
      else if (input.type === "radio") input.value !== value || input.click();
      else {
        input.value = Array.isArray(value) ? value[index] : value;
        input.dispatchEvent(new Event("input", { bubbles: true }));
      }
    }
  }
  while (figure.dataset.state === "busy") await new Promise((next) => setTimeout(next));
  return {
    state: figure.dataset.state,
    refused: "refused" in figure.dataset,
    html: figure.querySelector(".cie-panels").innerHTML.replace(/data:[^"]*/g, ""),
    readouts: Object.fromEntries(
      [...figure.querySelectorAll("output")].map((o) => [o.name, o.innerHTML])),
  };
}"""


def watch_for_shifts(reader):
    """Scripts and fonts then come after the first paint, as on a slow network."""

    def late(path):
        time.sleep(0.3 if path.endswith((".js", ".woff2")) else 0)
        return True

    reader.page.add_init_script(SUM_SHIFTS)
    reader.host.allow = late


def shown(figure):
    coordinates = {
        (name, axis, index): value
        for name, axes in figure.plotted().items()
        for axis, column in axes.items()
        for index, value in enumerate(column or ())
        if value is not None
    }
    return figure.root.locator("output").all_inner_texts(), coordinates


def decimals(html):
    """Each decimal number in the text of some HTML, to within its last digit."""
    found = re.findall(r"-?\d+\.(?:\d+)", re.sub("<[^>]+>", " ", html).replace("−", "-"))
    return [pytest.approx(float(n), abs=1.01 * 10 ** -len(n.split(".")[1])) for n in found]


def check_against_cpython(look, values, seen):
    try:
        frame = look.scene(**values)
    except CieError:
        assert seen["refused"]
        return
    assert not seen["refused"]
    for name, readout in frame.readouts.items():
        expected = decimals(readout.html)
        assert [each.expected for each in decimals(seen["readouts"][name])] == expected, name


def resting(look):
    return "static" if look.precomputed else "live"


def one_control_of_each_kind(looks):
    """For each kind of parameter in these figures, one figure and a setting with it at an end."""
    chosen = {}
    for look in reversed(looks):
        for values in extremes(look.scene):
            chosen[type(look.scene.parameters[list(values)[-1]])] = look, values
    chosen.pop(Sketch, None)  # It has no native control. The lab's own test draws one.
    return chosen


def check_controls(reader, looks):
    for kind, (look, values) in one_control_of_each_kind(looks).items():
        figure = reader.figure(look.scene.name, resting(look))
        before = figure.root.locator("output").all_inner_texts()
        seen = figure.root.evaluate(USE_CONTROLS, values)
        assert seen["state"] == resting(look), (look.scene.name, values)
        assert not re.search("NaN|Infinity|undefined", seen["html"]), (look.scene.name, values)
        if kind is not Action:
            check_against_cpython(look, values, seen)

        figure.root.locator("[data-tool=reset]").dispatch_event("click")
        figure.wait(resting(look))
        expect(figure.message).to_be_empty()
        assert figure.root.locator("output").all_inner_texts() == before


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page or "home")
def test_a_page_holds_still_agrees_with_python_and_serves_every_reader(reader, page):
    watch_for_shifts(reader)
    python_may_come = reader.hold_python()
    reader.open(page)
    reader.unfold_figures()
    looks = [LOOKS[name] for name in FIGURES_ON[page]]
    built = [
        shown(reader.figure(each.scene.name, "static" if each.precomputed else "loading"))
        for each in looks
    ]
    python_may_come.set()

    for look, (readouts, plotted) in zip(looks, built, strict=True):
        live_readouts, live_plotted = shown(reader.figure(look.scene.name, resting(look)))
        assert live_readouts == readouts
        assert live_plotted == pytest.approx(plotted, rel=1e-5, abs=1e-7)
    assert reader.page.evaluate("shifted") < MOST_SHIFT
    assert reader.page.evaluate(HIDDEN_BY_A_CONTROL) == []

    check_controls(reader, looks)
    if looks:
        check_dragged_pictures_against_fresh_ones(reader.page)
    check_axe_in_both_themes(reader)


def test_on_a_phone_every_page_fits_and_nothing_shifts_as_it_comes_to_life(new_reader):
    """Python's arrival changes the same few parts of any figure, so it comes only to the lab."""
    reader = new_reader(viewport=phone.NARROWEST, color_scheme="dark")
    watch_for_shifts(reader)
    python_may_come = reader.hold_python()
    shifts, misfits, heights = {}, {}, {}
    for page in sorted(PAGES, key=lambda page: page.startswith("lab/")):
        if in_lab := page.startswith("lab/"):
            python_may_come.set()
        reader.open(page)
        reader.see_figures(page, "live" if in_lab else "loading")
        shifts[page] = reader.page.evaluate("shifted")
        misfits[page] = phone.misfits(reader.page)
        if FIGURES_ON[page] and not in_lab:
            heights |= phone.figure_heights(reader.page)
    assert {page: shift for page, shift in shifts.items() if shift >= MOST_SHIFT} == {}
    assert {page: parts for page, parts in misfits.items() if parts} == {}
    too_tall = {name: height for name, height in heights.items() if height > phone.ONE_SCREEN}
    assert heights and len(too_tall) <= len(heights) / 10, too_tall
