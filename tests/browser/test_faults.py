"""When downloads fail, Python dies, the reader leaves, or the site changes under them."""

import json
import shutil
import threading

import pytest
from playwright.sync_api import expect

from scripts.support.pages import FIGURES_ON

CHAPTER = "story/choosing-xyz/"

# What Pyodide may find time to say before its worker is ended.
WITHOUT_ITS_LIBRARY = (
    "Error occurred while installing the standard library:",
    "Fatal Python error: Failed to import encodings module",
    "Python runtime state: core initialized",
    "ModuleNotFoundError: No module named 'encodings'",
    "",
    "Current thread 0x003d3a60 (most recent call first):",
    "  <no Python frame>",
)

KEEP_WORKERS = """window.workers = [];
window.Worker = class extends Worker {
  constructor(...given) { super(...given); if (given[1]?.type === "module") workers.push(this); }
};"""


def go(reader, title):
    """Follow a link of the side navigation."""
    reader.page.locator(".md-nav--primary").get_by_role("link", name=title).first.click()
    expect(reader.page.locator("h1")).to_contain_text(title)


def refuse(reader, part):
    """Refuses the files with this in their path. The event is set once one has been asked for."""
    asked = threading.Event()

    def allow(path):
        if part in path:
            asked.set()
        return part not in path

    reader.host.allow = allow
    return asked


def test_each_file_of_python_fails_to_download_and_retry_works(reader, site):
    (library,) = site.glob("assets/built/library/*/start-*")
    refusal = f"Error: The server answered 503 for {library.name}."
    reader.expected_errors = {refusal, *WITHOUT_ITS_LIBRARY}
    refuse(reader, "/worker-")
    reader.open(CHAPTER)
    figure = reader.figure("choosing-xyz", "error")
    expect(figure.root).to_have_attribute("data-drawn", "")
    built = figure.numbers("matrix")
    assert built[:3] == [0.49, 0.31, 0.2]
    figure.handle("y").press("Shift+ArrowUp")
    figure.wait("error")

    for part in ("/index-", "/pyodide-asm", ".wasm", "/start-", "/package/figures-"):
        expect(figure.message).to_contain_text("Python is not running")
        asked = refuse(reader, part)
        figure.press("Retry")
        assert asked.wait(90), part
        figure.wait("error")
    expect(figure.message).to_contain_text("Python is not running")
    assert figure.numbers("matrix") == built

    reader.host.allow = lambda path: True
    figure.press("Retry")
    figure.wait()
    expect(figure.message).to_be_empty()
    assert figure.numbers("matrix") != built


def test_a_damaged_runtime_is_an_error_and_not_an_endless_wait(reader, site, tmp_path):
    reader.host.folder = shutil.copytree(site, tmp_path / "site")
    (wasm,) = reader.host.folder.rglob("*.wasm")
    wasm.write_bytes(wasm.read_bytes()[:100_000])
    reader.open(CHAPTER)
    expect(reader.figure("alychne", "error").message).to_contain_text("Retry")


@pytest.mark.parametrize("part", ["/figures/", "/plotly-"])
def test_a_drawing_fails_to_download_and_retry_works(reader, part):
    reader.host.allow = lambda path: part not in path
    reader.open(CHAPTER)
    figure = reader.figure("choosing-xyz", "error")
    expect(figure.message).to_contain_text("could not be drawn")
    reader.host.allow = lambda path: True
    figure.press("Retry")
    figure.wait()
    expect(figure.handle("x")).to_be_visible()


def test_controls_work_while_python_loads_and_the_latest_input_wins(reader):
    release = reader.hold_python()
    reader.open(CHAPTER)
    figure = reader.figure("choosing-xyz", "loading")
    start = figure.center("x")
    figure.drag("x", -30, 0)
    assert figure.center("x")[0] == pytest.approx(start[0] - 30, abs=1)
    figure.press("R, G and B themselves")
    release.set()
    figure.wait()
    assert figure.numbers("matrix") == [1, 0, 0, 0, 1, 0, 0, 0, 1]


def test_the_worker_crashes_or_falls_silent_mid_drag(reader):
    page = reader.page
    page.clock.install()
    page.add_init_script(KEEP_WORKERS)
    reader.open(CHAPTER)
    figure = reader.figure("choosing-xyz")
    crash = "workers.at(-1).dispatchEvent(new ErrorEvent('error', {message: 'Out of memory'}))"
    for die in (lambda: page.evaluate(crash), lambda: page.clock.fast_forward(31_000)):
        x, y = figure.center("y")
        page.mouse.move(x, y)
        page.mouse.down()
        page.mouse.move(x - 5, y - 10)
        figure.wait()
        before = figure.numbers("matrix")
        page.evaluate("workers.at(-1).terminate()")
        page.mouse.move(x - 15, y - 30)
        page.mouse.up()
        die()
        figure.wait("error")
        assert figure.numbers("matrix") == before

        figure.press("Retry")
        figure.wait()
        assert figure.numbers("matrix") != before
        assert figure.center("y") == pytest.approx((x - 15, y - 30), abs=1)


def test_leaving_while_it_loads_and_going_back_and_forward_keep_one_python(reader):
    reader.page.add_init_script(KEEP_WORKERS)
    release = reader.hold_python()
    reader.open(CHAPTER)
    reader.figure("alychne", "loading")
    go(reader, "From ratios to amounts")
    release.set()
    other = FIGURES_ON["story/amounts/"][0]
    reader.figure(other)
    reader.page.go_back()
    figure = reader.figure("choosing-xyz")
    figure.press("The fullest triangle")
    expect(figure.readout("filled")).to_contain_text("68.3")
    reader.page.go_forward()
    reader.figure(other)
    assert reader.page.evaluate("workers.length") == 1


def rebuilt(site, folder):
    """The site as a later build leaves it: another id, and other names for the changed files."""
    shutil.copytree(site, folder)
    built = folder / "assets" / "built"
    old_id = json.loads((built / "build.json").read_text())["id"]
    renamed = {old_id: "newer"}
    for file in [*built.glob("figures/*.json"), *built.glob("library/index/*")]:
        renamed[file.name] = file.rename(file.with_name(f"newer-{file.name}")).name
    for file in [*folder.rglob("*.html"), built / "build.json"]:
        text = file.read_text(encoding="utf-8")
        for old, new in renamed.items():
            text = text.replace(old, new)
        file.write_text(text, encoding="utf-8")
    return folder


def test_after_a_rebuild_an_open_page_offers_to_reload_with_its_state(reader, site, tmp_path):
    reader.open(CHAPTER)
    reader.figure("alychne")
    newer = reader.host.folder = rebuilt(site, tmp_path / "newer")
    paths = (file.relative_to(site).as_posix() for file in site.rglob("*"))
    reader.expect_missing(path for path in paths if not (newer / path).exists())
    figure = reader.figure("choosing-xyz", "error")
    figure.press("The fullest triangle")
    expect(figure.message).to_contain_text("The site has been updated")
    figure.press("Reload")
    expect(reader.page.locator("meta[name=cie-build][content*=newer]")).to_have_count(1)
    expect(reader.figure("choosing-xyz").readout("filled")).to_contain_text("68.3")


def test_after_a_rebuild_the_next_page_gets_the_new_python(reader, site, tmp_path):
    reader.open(CHAPTER)
    reader.figure("alychne")
    reader.host.folder = rebuilt(site, tmp_path / "newer")
    with reader.page.expect_event("load"):
        go(reader, "From ratios to amounts")
    reader.figure(FIGURES_ON["story/amounts/"][0])
    assert any("index/newer-" in path for path in reader.host.served)


def test_without_javascript_the_text_math_captions_and_downloads_remain(new_reader):
    reader = new_reader(java_script_enabled=False)
    reader.open(CHAPTER)
    figure = reader.page.locator("#figure-choosing-xyz")
    expect(reader.page.locator("div.cie-math .katex-html").last).to_be_visible()
    expect(figure.locator("figcaption")).to_contain_text("Drag X, Y and Z")
    expect(figure.locator("output[name=matrix]")).to_contain_text("0.4900")
    assert figure.locator(".cie-description").bounding_box()["height"] > 20
    expect(figure.locator("input:visible, button:visible")).to_have_count(0)

    reader.open("downloads/")
    address = reader.page.locator("a[href$='.csv']").first.evaluate("(link) => link.href")
    assert reader.context.request.get(address).text().count("\n") > 3


def test_axis_titles_stay_in_view_on_the_next_page(warm_reader):
    warm_reader.open(CHAPTER)
    warm_reader.figure("alychne")
    go(warm_reader, "Matching a color")
    plot = warm_reader.figure("what-light-holds").root.locator(".cie-plot")
    frame, title = plot.bounding_box(), plot.locator(".xtitle").bounding_box()
    assert frame["y"] < title["y"] < frame["y"] + frame["height"]
