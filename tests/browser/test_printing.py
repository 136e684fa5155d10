"""Printing from the browser's menu. Chromium makes a PDF by the same steps."""

from scripts.support.pages import FIGURES_ON

CHAPTER = "story/geometry/"  # It has flat plots and 3-D ones, which need another bundle.
PAPER_WIDTH = 681

# The browser tells the page of its print styles once it has laid it out for paper.
NOTE_WHAT_PRINTS = """() => matchMedia("print").addEventListener("change", ({ matches }) => {
  if (!matches) return;
  const figures = [...document.querySelectorAll("figure[data-figure]")];
  window.printed = {
    drawn: figures
      .filter((figure) => [...figure.querySelectorAll(".cie-panel")]
        .every((panel) => panel.checkVisibility() && panel.querySelector(".trace")))
      .map((figure) => figure.dataset.figure),
    widest: Math.max(...figures.map((figure) => figure.getBoundingClientRect().width)),
    folded: document.querySelectorAll(".md-content details:not([open])").length,
  };
})"""


def test_figures_never_scrolled_to_are_printed_and_the_page_is_put_back(new_reader):
    reader = new_reader(viewport={"width": 390, "height": 600})
    page = reader.page
    reader.hold_python()
    reader.open(CHAPTER)
    last = page.locator(f"#figure-{FIGURES_ON[CHAPTER][-1]}")
    folded = page.locator(".md-content details:not([open])")
    before = folded.count(), last.bounding_box()["width"], last.bounding_box()["height"]
    assert before[0] and last.locator("svg").count() == 0

    page.evaluate(NOTE_WHAT_PRINTS)
    page.pdf()
    printed = page.evaluate("printed")
    assert printed["drawn"] == FIGURES_ON[CHAPTER]
    assert printed["widest"] <= PAPER_WIDTH and printed["folded"] == 0
    assert (folded.count(), last.bounding_box()["width"], last.bounding_box()["height"]) == before


def test_without_a_connection_a_figure_prints_as_its_description(reader):
    reader.hold_python()
    reader.open(CHAPTER)
    reader.figure(FIGURES_ON[CHAPTER][0], "loading")
    reader.host.allow = lambda path: False
    reader.page.evaluate("dispatchEvent(new Event('beforeprint'))")
    reader.page.emulate_media(media="print")
    last = reader.page.locator(f"#figure-{FIGURES_ON[CHAPTER][-1]}")
    assert last.locator(".cie-description").bounding_box()["height"] > 10
    assert not last.locator(".cie-tools").is_visible()
