"""How Python's files reach the browser."""

import gzip
import re
import threading

import pytest
from playwright.sync_api import expect

from scripts.support.host import Line
from scripts.support.pages import FIGURES_ON, NAVIGATE

CHAPTER = "story/choosing-xyz/"

HEAR_PROGRESS = """window.reports = [];
window.Worker = class extends Worker {
  constructor(...given) {
    super(...given);
    this.addEventListener("message", ({ data }) => {
      if ("progress" in data) reports.push(data.progress);
    });
  }
};"""


def pythons(reader):
    """The files that the progress bar counts."""
    served = reader.host.served
    return [p for p in served if ("pyodide" in p or "/library/" in p) and "/index/" not in p]


@pytest.mark.parametrize("gzips", [False, True])
def test_progress_counts_the_bytes_that_travel(reader, site, gzips):
    reader.host.line = Line(50, 0) if gzips else None
    reader.page.add_init_script(HEAR_PROGRESS)
    reader.open(f"{CHAPTER}#figure-alychne")
    reader.figure("alychne")
    *reports, last = reader.page.evaluate("reports")
    contents = [(site / path).read_bytes() for path in pythons(reader)]
    sent = sum(len(gzip.compress(each, 6) if gzips else each) for each in contents)
    assert last is None
    ends = [before for before, at in zip(reports, [*reports[1:], last], strict=True) if not at]
    assert sum(end["loaded"] for end in ends) == sum(end["total"] for end in ends) == sent
    assert any(0 < each["loaded"] < each["total"] for each in reports if each)


def test_python_leaves_the_line_to_plotly_while_that_is_coming(reader):
    plotly_may_come = threading.Event()
    reader.host.allow = lambda path: "/plotly-" not in path or plotly_may_come.wait(120)
    with reader.page.expect_response("**/figures/*"):
        reader.page.goto(f"{reader.host.url}{CHAPTER}#figure-alychne", wait_until="commit")
    reader.page.wait_for_timeout(1500)
    too_early = pythons(reader)
    plotly_may_come.set()
    assert too_early == []
    reader.figure("alychne")


def test_plotly_comes_once_and_first_and_the_next_chapter_downloads_no_python(reader):
    """The host sends no header that allows caching, and routing turns the cache off."""
    asked = []
    reader.host.allow = lambda path: asked.append(path) or True
    reader.context.route("**/never-asked-for", lambda route: route.abort())
    reader.open(f"{CHAPTER}#figure-alychne")
    reader.figure("alychne")
    (plotly,) = (path for path in reader.host.served if "plotly" in path)
    assert all(
        reader.host.served.index(plotly) < reader.host.served.index(p) for p in pythons(reader)
    )

    # Pyodide takes its script, WebAssembly and library from us, and asks the host for none itself.
    assert len(set(pythons(reader))) == len(pythons(reader))
    assert not [address for address in asked if re.search(r"pyodide\.asm|stdlib|-lock", address)]

    reader.page.wait_for_load_state("networkidle")
    reader.host.served.clear()
    reader.page.evaluate(NAVIGATE, f"{reader.host.url}story/white/")
    expect(reader.page.locator("#figure-alychne")).to_have_count(0)
    for name in FIGURES_ON["story/white/"]:
        reader.figure(name)
    assert pythons(reader) == []
    assert not [path for path in reader.host.served if "plotly" in path]
