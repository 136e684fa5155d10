"""The console, with the real Pyodide."""

import itertools
import json
import re
import shutil
import subprocess
import sys
import threading
from urllib.parse import urlencode

import pytest
from playwright.sync_api import expect

from cie_site import Spectrum, color_of
from cie_site.core.printing import listed
from cie_site.publish.project import DATA
from tests.browser.phone import TOO_WIDE
from tests.browser.reader import drop, visit
from tests.browser.test_access import AXE
from tests.browser.test_faults import KEEP_WORKERS, go, refuse
from tests.content.lab.console.test_scenes import run_example as run_in_cpython
from tests.figure_settings import LOOKS
from tests.page_code import EXAMPLES

PAGE = "lab/console/"
LAMP = b"400,1\n550,2\n700,1"


class ConsoleOnPage:
    def __init__(self, reader, fragment=None):
        if fragment is not None:
            reader.open(PAGE + fragment)
        self.page = reader.page
        self.root = self.page.locator(".cie-console")
        self.editor = self.root.get_by_role("textbox", name="Python code")
        self.output = self.root.locator(".cie-output")
        self.message = self.root.locator(".cie-message")
        self.menu = self.root.get_by_role("combobox")

    def wait(self, state="live"):
        expect(self.root).to_have_attribute("data-state", state)

    def press(self, label):
        self.root.get_by_role("button", name=label, exact=True).click()

    def write(self, code):
        self.editor.press("ControlOrMeta+a")
        self.page.keyboard.insert_text(code)

    def run(self, code=None):
        """Run to the end, and give the text of the output."""
        if code is not None:
            self.write(code)
        self.press("Run")
        expect(self.root.locator("[data-spoken]")).not_to_be_empty()
        return self.output.inner_text()

    def expect_code(self, code):
        expect(self.editor.locator(".cm-line")).to_have_text(code.split("\n"))


def link(code):
    return "#" + urlencode({"v": 1, "code": code})


def numbers(text):
    return [float(n) for n in re.findall(r"-?\d+\.\d+(?:e-?\d+)?", text.replace("−", "-"))]


@pytest.fixture
def console(reader):
    return ConsoleOnPage(reader, "")


@pytest.fixture
def editing_reader(reader):
    """For a test that runs no code."""
    reader.hold_python()
    return reader


@pytest.fixture(scope="module")
def open_console(browser, site):
    """The console ends its Python when its page is left, so this reader stays there."""
    with visit(browser, site) as visitor:
        yield visitor, ConsoleOnPage(visitor, "")


@pytest.fixture
def warm_console(open_console):
    """For a test that only writes and runs code."""
    visitor, console = open_console
    yield console
    assert not visitor.take_faults()


def test_every_example_gives_what_cpython_does(warm_console):
    console = warm_console
    for title, code in EXAMPLES.items():
        console.menu.select_option(label=title)
        console.run()
        blocks = run_in_cpython(code)
        plotted = console.output.locator(".js-plotly-plot").evaluate_all(
            "(plots) => plots.map(({ data }) => data.find(({ mode }) => mode !== 'text').y)"
        )
        wanted = [block["traces"][0]["y"] for block in blocks if block["kind"] == "plot"]
        assert plotted == [pytest.approx(each, abs=1e-6) for each in wanted], title
        last = console.output.locator("> :last-child").inner_text()
        shown = numbers(re.sub("<[^>]+>", " ", blocks[-1].get("html") or blocks[-1]["text"]))
        assert last and numbers(last) == pytest.approx(shown, rel=2e-5), title


def test_a_figures_python_waits_for_run_and_then_shows_that_figure(reader):
    reader.open("story/choosing-xyz/")
    figure = reader.figure("choosing-xyz")
    figure.press("The fullest triangle")
    figure.wait()
    readouts, plotted = figure.root.locator("output").all_inner_texts(), figure.plotted()
    figure.press("Show the Python")
    figure.root.get_by_role("link", name="Open in the console").click()

    console = ConsoleOnPage(reader)
    expect(console.root).to_contain_text("came from a link")
    console.wait()
    expect(console.output).to_be_empty()
    console.run()
    assert sorted(console.output.locator("output").all_inner_texts()) == sorted(readouts)
    figure.root = console.output
    again = figure.plotted()
    assert again.keys() == plotted.keys()
    assert all(again[name]["x"] == pytest.approx(plotted[name]["x"], abs=1e-5) for name in again)


def one_figure_for_each_kind_of_panel():
    chosen = {}
    for look in LOOKS.values():
        for panel in look.panels:
            kinds = frozenset(trace.type for trace in panel.traces)
            chosen.setdefault((kinds, bool(panel.paint), panel.equal_scales), look)
    return {look.scene.name: look for look in chosen.values()}


def test_each_kind_of_figure_is_drawn(warm_console):
    """test_scenes.py runs the code of every figure."""
    console = warm_console
    for name, look in one_figure_for_each_kind_of_panel().items():
        console.run(look.scene().python)
        expect(console.output.locator(".cie-title").first).to_have_text(look.title)
        expect(console.output.locator(".js-plotly-plot")).to_have_count(len(look.panels))
        assert not console.output.locator("[data-block=fault], [data-block=notice]").count(), name


def test_stop_ends_an_endless_loop_and_loses_nothing(reader):
    page = reader.page
    page.add_init_script(KEEP_WORKERS)
    reader.open("lab/spectrum/")
    figure = reader.figure("spectrum-color")
    drop(figure.root, "lamp.csv", LAMP)
    xy = listed(color_of(Spectrum((400, 550, 700), (1, 2, 1))).xy)
    expect(figure.readout("xy")).to_have_text(xy)

    go(reader, "The console")
    console = ConsoleOnPage(reader)
    code = "plot([1, 2])\nprint('so far', end='')\nwhile True: pass"
    console.write(code)
    console.editor.press("Control+Enter")
    expect(console.output).to_contain_text("so far")
    console.press("Stop")
    expect(console.output).to_contain_text("so farStopped.")
    expect(console.output.locator(".js-plotly-plot")).to_have_count(1)
    console.expect_code(code)
    assert xy in console.run("color_of(read_spectra('lamp.csv').spectra[0])")

    console.write("while True: pass")
    console.press("Run")
    console.wait("busy")
    go(reader, "The color of a spectrum")
    reader.figure("spectrum-color").set("light", "file")
    expect(figure.readout("xy")).to_have_text(xy)
    assert page.evaluate("workers.length") == 3  # The figures' one, and two of the console's.
    while len(pythons := [each for each in page.workers if "/worker-" in each.url]) > 1:
        with pythons[-1].expect_event("close"):
            pass


def test_endless_output_is_cut_short_and_the_page_still_answers(warm_console):
    console = warm_console
    console.write("n = 0\nwhile True:\n    print(n := n + 1)\n    plot([n, 1])")
    console.press("Run")
    expect(console.output).to_contain_text("printed lines were cut short")
    expect(console.output).to_contain_text("tables and plots were cut short")
    console.press("Stop")
    expect(console.output).to_contain_text("Stopped.")
    assert len(console.output.inner_text()) < 30_000
    assert console.run("6 * 7") == "42"


def test_errors_point_at_the_line_and_nothing_does_harm(warm_console):
    console = warm_console
    shown = console.run("def half(x):\n    return x / 0\n\nhalf(1)")
    assert "line 2, in half" in shown and "ZeroDivisionError" in shown and ".py" not in shown
    expect(console.editor.locator(".cie-faulty-line")).to_have_text("return x / 0")
    console.press("Go to line 2")
    console.page.keyboard.type(".5")
    expect(console.editor.locator(".cie-faulty-line")).to_have_count(0)
    assert console.run() == "2.0"

    for code in ("import scipy", "derive_1931().cmfs.to_pandas()"):
        shown = console.run(code)
        assert "is not available here" in shown and "micropip" not in shown
    console.output.get_by_role("link", name="How to do that").click()
    expect(console.page.locator("#on-your-own-computer")).to_be_in_viewport()
    for code, answer in {
        "input('Name? ')": "cannot ask for input",
        "import builtins; builtins.input()": "EOFError",
        "exit()": "ended itself",
        "def f(): f()\nf()": "RecursionError",
        "x = (": "never closed",
        "import tkinter": "is part of Python, but",
        "help(derive_1931)": "Derivation1931",
        "import statistics; statistics.mean([1, 2])": "1.5",
        "'é'.encode('cp850')": r"\x82",
        "import logging.handlers, xml.dom.minidom as dom; dom.parseString('<a/>').toxml()": "<a/>",
        "x = 1": "nothing to show",
    }.items():
        assert answer in console.run(code)


def test_numpy_comes_when_wanted_and_the_short_script_runs_on_the_sites_downloads(reader):
    script = DATA / "derive_1931.py"
    console = ConsoleOnPage(reader, link(script.read_text(encoding="utf-8")))
    console.wait()
    assert not [path for path in reader.host.served if "/numpy-" in path]

    reader.host.allow = lambda path: "/numpy-" not in path
    console.press("Run")
    expect(console.message).to_contain_text("The download of NumPy failed")
    asked, release = itertools.count(), threading.Event()
    reader.host.allow = lambda path: "/numpy-" not in path or next(asked) < 2 or release.wait(120)
    console.press("Retry")
    expect(console.message).to_contain_text(re.compile(r"Loading NumPy\s*0\.6 of \d\.\d MB"))
    release.set()
    console.wait()
    expect(console.message).to_be_empty()
    here = subprocess.check_output([sys.executable, script], encoding="utf-8")
    expect(console.output).to_have_text(here)
    assert not [path for path in reader.host.served if "/rest-" in path]

    console.run("plot(range(471), observer('cie-1931').to_numpy())")
    expect(console.output.locator(".scatterlayer .js-line")).to_have_count(3)
    drop(console.root, "npl-white.csv", b"mine")
    assert console.run("print(open('npl-white.csv').read())") == "mine\n"
    assert "CSV downloads" in console.run("open('cie-1932-xyz.csv')")


# What WebKit does now and then. Pyodide's finalizer is the first, and may release a null pointer.
FINALIZE_DURING_DOWNLOADS = """{
  const finalizers = [], { send } = XMLHttpRequest.prototype;
  self.FinalizationRegistry = class extends FinalizationRegistry {
    constructor(finalize) { super(finalize); finalizers.push(finalize); }
  };
  XMLHttpRequest.prototype.send = function () { finalizers[0]({ ptr: 0 }); send.call(this); };
}"""


def test_a_table_opens_though_garbage_is_collected_during_its_download(reader, site):
    (worker,) = site.glob("assets/built/app/worker-*.js")
    script = FINALIZE_DURING_DOWNLOADS + worker.read_text(encoding="utf-8")
    reader.context.route(
        f"**/{worker.name}",
        lambda route: route.fulfill(body=script, content_type="text/javascript"),
    )
    console = ConsoleOnPage(reader, link("print(open('cie-1924-v.csv').readline())"))
    console.wait()
    console.press("Run")
    expect(console.output).to_have_text("wavelength_nm,v")


def test_files_are_read_by_name_and_text_stays_text(console):
    markup = "<img src=x onerror=window.hit=1>"
    name = f"'\"{markup}.csv"
    console.write("#")
    drop(console.editor, name, f"nm,{markup}\n".encode() + LAMP)
    console.write("(lamp,) = read_spectra(")
    console.press(name)
    console.page.keyboard.insert_text(
        f""").spectra
class Rich:
    def _repr_html_(self):
        return '<p onclick="hit=1" style="color:red">a{markup}<script>hit=1</script></p>'
print(lamp.name)
plot(lamp, title=lamp.name, y_title="<a href='x'>b</a>")
show(lamp, Rich())
raise ValueError(lamp.name)"""
    )
    assert console.run().count(markup) >= 5
    expect(console.output.locator(".ytitle")).to_have_text("<a href='x'>b</a>")
    assert not console.root.locator("img, script, a, [onclick]").count()
    assert console.page.evaluate("window.hit") is None

    files = [{"name": f"{n}.txt", "mimeType": "", "buffer": b"%d" % n} for n in range(12)]
    console.root.locator("[type=file]").set_input_files(files)
    expect(console.root.get_by_role("button", name="11.txt")).to_be_visible()
    assert console.run("sum(int(open(f'{n}.txt').read()) for n in range(12))") == "66"
    drop(console.root, "0.txt", b"100")
    assert console.run() == "166"


def test_code_survives_a_reload_a_link_an_example_and_another_tab(editing_reader):
    reader, console = editing_reader, ConsoleOnPage(editing_reader, "")
    page = reader.page
    console.write("mine = 1")
    page.reload()
    console.expect_code("mine = 1")

    reader.open(PAGE + link("theirs = 2"))
    console.expect_code("theirs = 2")
    console.editor.press("End")
    page.keyboard.type("0")
    page.keyboard.type("0")
    expect(console.menu.locator("option:checked")).to_contain_text("theirs = 200")
    page.keyboard.press("Backspace")
    page.reload()
    console.expect_code("theirs = 20")
    page.get_by_text("Another white", exact=True).last.click()
    page.locator("details[open]").get_by_role("button", name="Open in the editor").click()
    expect(console.editor).to_contain_text("z_bars")
    console.press("Back to my code")
    console.expect_code("theirs = 20")

    reader.page = reader.context.new_page()
    other = ConsoleOnPage(reader, "")
    other.expect_code("theirs = 20")
    other.write("second = 3")
    # One tab's write takes some milliseconds to reach another, and no hand is as quick as that.
    page.wait_for_function("() => Object.values(localStorage).join().includes('second = 3')")
    console.write("first = 4")
    page.reload()
    kept = console.menu.locator("optgroup[label='Your code'] option")
    expect(kept).to_contain_text(["first = 4", "second = 3", "mine = 1"])
    console.menu.select_option(kept.last.get_attribute("value"))
    console.expect_code("mine = 1")


def test_code_stored_by_the_first_release_opens_and_damage_is_passed_over(editing_reader):
    stored = {
        "cie-site.console.v1.draft.1-a": json.dumps({"code": "old = 1", "saved": 1}),
        "cie-site.console.v1.draft.2-b": "{damaged",
        "cie-site.console.v1.draft.3-c": "null",
        "cie-site.console.v2.draft.4-d": json.dumps({"code": "future", "saved": 9}),
    }
    editing_reader.page.add_init_script(f"Object.assign(localStorage, {json.dumps(stored)})")
    ConsoleOnPage(editing_reader, "").expect_code("old = 1")


def test_full_storage_is_reported_and_the_code_stays_within_reach(editing_reader):
    console = ConsoleOnPage(editing_reader, "")
    expect(console.editor).to_be_visible()
    console.page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full') } }")
    console.write("mine = 1")
    expect(console.message).to_contain_text("will not store your code")
    console.menu.select_option(label="Another white")
    console.press("Back to my code")
    console.expect_code("mine = 1")


def test_the_console_makes_a_link_and_a_damaged_one_says_so(reader, new_reader):
    python_may_come = reader.hold_python()
    reader.context.grant_permissions(["clipboard-read", "clipboard-write"])
    author = ConsoleOnPage(reader, "")
    code = "print('ȳ + 100% & #1 🌈')\n2 + 2"
    author.write(code)
    author.press("Copy a link")
    expect(author.root.locator("[data-done=Copied]")).to_be_visible()
    fragment = "#" + author.page.evaluate("navigator.clipboard.readText()").partition("#")[2]

    author.page.close()
    python_may_come.set()

    friend = new_reader()
    console = ConsoleOnPage(friend, fragment)
    console.expect_code(code)
    console.wait()
    expect(console.output).to_be_empty()
    console.write("mine = 1")
    for damaged, cause in {
        fragment[:-1]: "cut short",
        "#v=2&code=1": "format",
        "#v=1": "no code",
        "#v=1&code=%F0%9": "damaged",
    }.items():
        friend.open(PAGE + damaged)
        expect(console.message).to_contain_text(cause)
        console.expect_code("mine = 1")


def test_keyboard_themes_and_a_phone(console):
    page = console.page
    console.write(
        "plot(observer('cie-1931'))\nderive_general()\nfigure('alychne')\nprint(1)\n1 / 0"
    )
    page.keyboard.press("Tab")
    expect(console.root.get_by_role("button", name="Run")).to_be_focused()
    console.run()
    page.add_script_tag(path=AXE)
    strokes = set()
    for scheme in ("default", "slate"):
        page.evaluate("(name) => { document.body.dataset.mdColorScheme = name }", scheme)
        page.wait_for_timeout(500)
        assert page.evaluate("async () => (await axe.run('.cie-console')).violations") == []
        strokes.add(
            console.output.locator(".js-line").first.evaluate("(line) => line.style.stroke")
        )
    assert strokes == {"rgb(203, 47, 39)", "rgb(255, 122, 110)"}
    page.set_viewport_size({"width": 360, "height": 740})
    page.wait_for_function(f"!({TOO_WIDE})().length")


def test_a_reader_who_saves_data_gets_python_at_the_first_edit(reader):
    reader.save_data()
    console = ConsoleOnPage(reader, link("1"))
    expect(console.root.locator(".cie-status")).to_contain_text("MB")
    reader.page.wait_for_load_state("networkidle")
    assert not [path for path in reader.host.served if "pyodide" in path or "plotly" in path]
    console.write("2")
    console.wait()


def test_each_download_fails_and_retry_works(reader):
    refuse(reader, "/app/console-")
    console = ConsoleOnPage(reader, link("6 * 7"))
    console.wait("error")
    for part in (".wasm", "/package/console-"):
        asked = refuse(reader, part)
        console.press("Retry")
        assert asked.wait(90), part
        console.wait("error")
    reader.host.allow = lambda path: True
    console.press("Retry")
    console.wait()
    expect(console.output).to_be_empty()
    assert console.run() == "42"


def test_python_dies_and_the_site_is_rebuilt(reader, site, tmp_path):
    reader.host.folder = shutil.copytree(site, tmp_path / "site")
    console = ConsoleOnPage(reader, "")
    console.write("print('before')\nimport os; os._exit(1)")
    console.press("Run")
    expect(console.message).to_contain_text("Python is not running")
    expect(console.output).to_contain_text("before")
    note = console.message.locator("p").bounding_box()
    assert note["y"] + note["height"] <= console.output.bounding_box()["y"]
    assert console.run("6 * 7") == "42"

    console.write("while True: pass")
    console.press("Run")
    console.wait("busy")
    (reader.host.folder / "assets/built/build.json").write_text('{"id": "newer"}')
    reader.host.allow = lambda path: "/package/figures-" not in path
    console.press("Stop")
    expect(console.message).to_contain_text("The site has been updated")
    reader.host.allow = lambda path: True
    console.press("Reload")
    console.wait()
    console.expect_code("while True: pass")


def test_without_javascript_the_page_says_what_it_needs(new_reader):
    console = ConsoleOnPage(new_reader(java_script_enabled=False), "")
    expect(console.root.get_by_text("needs JavaScript")).to_be_visible()
    expect(console.root.get_by_role("button")).to_have_count(0)
