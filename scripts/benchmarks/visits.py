"""Starting Python, and going on to the next chapter."""

import tempfile
from collections.abc import Iterator
from math import inf
from pathlib import Path
from shutil import copytree
from statistics import median

from playwright.sync_api import Browser, BrowserContext, Locator, Page

from cie_site.kit.looks.look import looks
from cie_site.publish.browser.runtime import PYODIDE
from scripts.benchmarks.turns import Row
from scripts.support.host import Host, hosting
from scripts.support.pages import (
    CHAPTERS,
    FIGURES_ON,
    NAVIGATE,
    PAGES_WITH_FIGURES,
    SAVING_DATA,
    see_figures,
)

_FIRST = "story/choosing-xyz/"
_WITHOUT_FIGURES = "reference/notation/"
_VISITS = 3

_STOCK = """<script type="module">
import { loadPyodide } from "./pyodide.mjs";
await loadPyodide();
window.ready = performance.now();
</script>"""

REST_MS = 1500
_PRESS_A_KEY = """() => {
  const pressed = performance.now();
  const arrow = new KeyboardEvent("keydown", { key: "ArrowUp" });
  document.querySelector("[data-drawn] [data-handle]").dispatchEvent(arrow);
  return pressed;
}"""

STOPWATCH = """window.Worker = class extends Worker {
  constructor(...given) {
    super(...given);
    this.addEventListener("message", ({ data }) => {
      if (data.ready) window.ready = performance.now();
    });
  }
};
new MutationObserver(() => {
  if (document.querySelector("figure[data-state=live][data-drawn]"))
    requestAnimationFrame(() => setTimeout(() => { window.live ??= performance.now(); }));
}).observe(document, { subtree: true, attributeFilter: ["data-state", "data-drawn"] });"""


def when(page: Page, name: str) -> float:
    return float(page.wait_for_function(f"window.{name}", polling=250).json_value())


def _idle_tab(context: BrowserContext) -> Page:
    """Chromium works on a new window for a while, which is no part of a visit."""
    page = context.new_page()
    page.wait_for_timeout(REST_MS)
    return page


def first_figure(host: Host, address: str) -> str:
    """The address of the first on a page that needs Python."""
    name = next(name for name in FIGURES_ON[address] if not looks()[name].precomputed)
    return f"{host.url}{address}#figure-{name}"


def each_figure(browser: Browser, host: Host, script: str = "") -> Iterator[tuple[str, Locator]]:
    """Every figure of the site, live and in view. `script` runs before the page's own."""
    seen = set()
    with browser.new_context(viewport={"width": 1280, "height": 900}) as context:
        page = context.new_page()
        page.add_init_script(script)
        page.goto(host.url + _WITHOUT_FIGURES, wait_until="networkidle")
        for address in PAGES_WITH_FIGURES:
            page.evaluate(NAVIGATE, host.url + address)
            see_figures(page)
            for name in (each for each in FIGURES_ON[address] if each not in seen):
                seen.add(name)
                figure = page.locator(f"#figure-{name}")
                figure.scroll_into_view_if_needed()
                yield name, figure


def _visit(browser: Browser, host: Host) -> dict[str, float]:
    """One visit with an empty cache. Times are in ms."""
    with browser.new_context() as context:
        page = _idle_tab(context)
        page.add_init_script(STOPWATCH)
        page.goto(first_figure(host, _FIRST), wait_until="commit")
        times = {"visit": when(page, "live")}
        for chapter in CHAPTERS:
            if chapter != _FIRST:
                page.wait_for_timeout(300)
                clicked = page.evaluate(
                    f"""async (address) => {{
                      const clicked = performance.now();
                      await ({NAVIGATE})(address);
                      window.live = undefined;
                      return clicked;
                    }}""",
                    first_figure(host, chapter),
                )
                times[chapter] = when(page, "live") - clicked
        return times


def _cold_start(browser: Browser, host: Host) -> dict[str, float]:
    """Python's start by itself, as the baseline's is: from a move with no built answer."""
    with browser.new_context() as context:
        page = context.new_page()
        page.add_init_script(SAVING_DATA + STOPWATCH)
        page.goto(first_figure(host, _FIRST))
        page.wait_for_selector("figure[data-drawn]")
        page.wait_for_timeout(REST_MS)
        pressed = page.evaluate(_PRESS_A_KEY)
        return {"live": when(page, "live") - pressed, "ready": when(page, "ready") - pressed}


def _stock(browser: Browser, host: Host) -> float:
    with browser.new_context() as context:
        page = _idle_tab(context)
        page.goto(host.url, wait_until="commit")
        return when(page, "ready")


def start(browser: Browser, host: Host) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        stock = copytree(PYODIDE, Path(folder) / "stock")
        (stock / "index.html").write_text(_STOCK)
        with hosting(stock, awkward=False) as stock_host:
            rounds = [
                (_cold_start(browser, host) | _visit(browser, host), _stock(browser, stock_host))
                for _ in range(_VISITS + 1)
            ]
    baseline = median(stock for _, stock in rounds[1:])
    times = {key: median(visit[key] for visit, _ in rounds[1:]) for key in rounds[0][0]}
    slowest = max(CHAPTERS, key=lambda chapter: times.get(chapter, 0))
    following = median(times[chapter] for chapter in CHAPTERS if chapter in times)
    for title, value, target in (
        ("Python ready, cold / A stock `loadPyodide()`", times["ready"], 0.5),
        ("Its first answer shown / The same", times["live"], inf),
        ("That, with the page's own loading and drawing / The same", times["visit"], inf),
        ("A figure live on the next chapter: the median chapter / The same", following, inf),
        (f"… and the slowest, `{slowest}` / The same", times[slowest], inf),
    ):
        yield Row(title, value, baseline, "ms", target)
