"""Figures before Python arrives: built answers, the wait where there is none, and the takeover."""

import re

import pytest
from playwright.sync_api import expect

from scripts.support.pages import is_for_python

MATCHING = "story/matching/"
CHOOSING = "story/choosing-xyz/"

# Presses each preset, button and check box in turn from the defaults, and notes what is shown.
PRESS_EACH = """async (figure) => {
  const answered = async () => {
    // Longer than a figure waits before it dims.
    await new Promise((next) => setTimeout(next, figure.dataset.state === "loading" ? 200 : 0));
    while (figure.matches("[data-stale], [data-state=busy]"))
      await new Promise((next) => setTimeout(next, 10));
  };
  const seen = [];
  const controls = "[data-preset], [type=radio]:not([checked]), [type=checkbox], button.cie-action";
  for (const control of figure.querySelectorAll(`form :is(${controls})`)) {
    if (control.closest("[data-parameter][hidden]")) continue;
    figure.querySelector("[data-tool=reset]").click();
    await answered();
    control.click();
    await answered();
    seen.push({
      readouts: [...figure.querySelectorAll("output")].map((each) => each.textContent),
      boxes: [...figure.querySelectorAll("[type=number]")].map((each) => each.value),
      points: [...figure.querySelectorAll(".cie-plot")]
        .flatMap((plot) => plot.data.flatMap(({ x, y }) => [...(x ?? []), ...(y ?? [])]))
        .map(Number),
    });
  }
  return seen;
}"""

COUNT_CHANGES = """(figure) => {
  window.changes = 0;
  const watched = { subtree: true, childList: true, attributes: true };
  for (const part of figure.querySelectorAll(".cie-plot, output"))
    new MutationObserver((list) => { window.changes += list.length; }).observe(part, watched);
}"""


@pytest.fixture
def python_may_come(reader):
    return reader.hold_python()


def is_dimmed(figure, dimmed=True):
    for part in (".cie-plot", "output"):
        expect(figure.root.locator(part).first).to_have_css("opacity", "0.3" if dimmed else "1")


def test_built_and_live_answers_agree(reader, python_may_come):
    reader.open(MATCHING)
    names = ("what-light-holds", "first-match", "matching-the-spectrum")
    built = [reader.figure(name, "loading").root.evaluate(PRESS_EACH) for name in names]
    python_may_come.set()
    for name, before in zip(names, built, strict=True):
        live = reader.figure(name).root.evaluate(PRESS_EACH)
        assert len({tuple(each["points"]) for each in before}) > 1
        assert live == [
            each | {"points": pytest.approx(each["points"], rel=1e-5, abs=1e-7)} for each in before
        ]


def test_a_slider_stops_at_built_values_until_python_takes_over_unseen(reader, python_may_come):
    reader.open(MATCHING)
    figure = reader.figure("what-light-holds", "loading")
    figure.control("light").locator("input").last.check()
    slider = figure.control("nm").locator("[type=range]")
    start = int(slider.input_value())
    slider.press("ArrowRight")
    expect(slider).to_have_value(str(start + 5))
    slider.click(position={"x": 31, "y": 5})
    stop = int(slider.input_value())
    assert stop % 5 == 0 and stop < start
    figure.press("Show the Python")
    expect(figure.root.locator("pre").first).to_contain_text(f"nm={stop}")
    is_dimmed(figure, False)

    figure.root.evaluate(COUNT_CHANGES)
    python_may_come.set()
    figure.wait()
    assert reader.page.evaluate("changes") == 0
    slider.press("ArrowRight")
    expect(slider).to_have_value(str(stop + 1))


def test_without_an_answer_it_dims_under_a_bar_and_a_link_brings_it_back(reader, python_may_come):
    reader.open(CHOOSING)
    figure = reader.figure("choosing-xyz", "loading")
    opening = figure.numbers("matrix")
    figure.drag("y", -20, -20)
    is_dimmed(figure)
    expect(figure.message).to_contain_text(re.compile(r"\d\.\d of \d+\.\d MB"))
    assert figure.message.locator("progress").evaluate("(bar) => bar.position") < 1

    reader.page.locator("a.cie-set[href*='figure=choosing-xyz&']").first.click()
    is_dimmed(figure, False)
    expect(figure.message).to_be_empty()
    assert figure.numbers("matrix") != opening

    figure.drag("y", -20, -20)
    is_dimmed(figure)
    python_may_come.set()
    figure.wait()
    is_dimmed(figure, False)
    expect(figure.message).to_be_empty()


def test_the_lab_dims_the_last_light_while_it_waits_for_a_file(reader, python_may_come):
    reader.open("lab/spectrum/")
    figure = reader.figure("spectrum-color", "loading")
    figure.control("light").locator("select").select_option("file")
    expect(figure.message).to_contain_text("Drop, choose or paste")
    is_dimmed(figure)
    note = figure.message.locator("p").bounding_box()
    title = figure.root.locator(".cie-panel-title:visible").first.bounding_box()
    assert note["y"] >= title["y"] + title["height"]

    figure.control("light_file").locator("textarea").fill("400,1\n500,2\n600,2\n700,1")
    expect(figure.message.locator("progress")).to_be_visible()
    expect(figure.message).not_to_contain_text("Drop, choose or paste")
    python_may_come.set()
    figure.wait()
    is_dimmed(figure, False)


def test_if_the_answers_cannot_be_downloaded_python_gives_them(reader):
    reader.host.allow = lambda path: "/answers/" not in path
    reader.open("")
    figure = reader.figure("wright-guild-to-xyz", "static")
    figure.press("XYZ")
    expect(figure.readout("story")).to_contain_text("The horseshoe")
    figure.wait()


def test_a_reader_who_saves_data_gets_python_only_for_what_was_not_built(reader):
    reader.save_data()
    reader.open(CHOOSING)
    figure = reader.figure("choosing-xyz", "static")
    expect(figure.root.locator(".cie-status")).to_contain_text("MB")
    figure.press("The fullest triangle")
    expect(figure.readout("filled")).to_contain_text("68.3")
    figure.wait("static")
    reader.page.wait_for_load_state("networkidle")
    assert not any(map(is_for_python, reader.host.served))
    figure.handle("y").press("ArrowUp")
    figure.wait()
