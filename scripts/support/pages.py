"""The site's pages, read from its navigation, and how to go through them."""

import re

from playwright.sync_api import Page

from cie_site.publish.project import DOCS, ROOT

_FILES = re.findall(r"(\S+)\.md$", (ROOT / "mkdocs.yml").read_text(encoding="utf-8"), re.MULTILINE)

FIGURES_ON = {
    ("" if name == "index" else f"{name}/"): []
    if name.startswith("manual/")
    else re.findall(
        r"^!figure ([\w-]+)", (DOCS / f"{name}.md").read_text(encoding="utf-8"), re.MULTILINE
    )
    for name in _FILES
}
"""The names of the figures on each page, by its address."""

PAGES = list(FIGURES_ON)
PAGES_WITH_FIGURES = [page for page in PAGES if FIGURES_ON[page]]
CHAPTERS = [page for page in PAGES if page.startswith(("story/", "any-observer/"))]

NAVIGATE = """(address) => new Promise((arrived) => {
  const before = document.querySelector(".md-content");
  const link = document.body.appendChild(document.createElement("a"));
  link.href = address;
  link.click();
  link.remove();
  const look = () =>
    document.querySelector(".md-content") === before ? setTimeout(look, 20) : arrived();
  look();
})"""
"""JavaScript that goes to an address as a click on a link does, without a reload."""

SAVING_DATA = "Object.defineProperty(navigator, 'connection', { value: { saveData: true } });"

UNFOLD = """(figures) => {
  for (const fold of document.querySelectorAll(`details:has(${figures})`)) fold.open = true;
}"""
"""JavaScript that opens the folded sections around the figures that match a selector."""


def see_figures(page: Page) -> None:
    """By name, since a handle on a figure would keep its page in memory."""
    page.evaluate(UNFOLD, "[data-figure]")
    for name in page.evaluate("[...document.querySelectorAll('[data-figure]')].map((f) => f.id)"):
        page.evaluate("(name) => document.getElementById(name).scrollIntoView()", name)
        page.wait_for_function(
            "(selector) => Boolean(document.querySelector(selector))",
            arg=f"#{name}[data-drawn]:is([data-state=live], :has([data-play]))",
        )


def is_for_python(path: str) -> bool:
    """Whether a file of the site is needed only to run Python."""
    return any(part in path for part in ("pyodide", "/library/", "/wheel/", "/worker-"))
