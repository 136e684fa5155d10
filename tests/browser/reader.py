"""Somebody at the browser."""

import re
import threading
from contextlib import contextmanager

from scripts.support.host import hosting
from scripts.support.pages import FIGURES_ON, NAVIGATE, SAVING_DATA, UNFOLD

_FAILED = "Failed to load resource: the server responded with a status of"
# The host answers so only when a test tells it to refuse a file.
_REFUSED = f"{_FAILED} 503 (Service Unavailable)"


class Reader:
    """Notes every console error, uncaught exception and request to another host."""

    def __init__(self, browser, host, **options):
        self.host = host
        self.context = browser.new_context(**{"viewport": {"width": 1280, "height": 900}} | options)
        self.context.set_default_timeout(90_000)
        self.page = self.context.new_page()
        self.expected_errors = set()
        """The exact text of each console error that the test provokes, without its stack."""
        self._errors, self._faults, self._typed_address = [], [], None
        self._holds = []
        self.context.on("console", self._hear)
        self.context.on("weberror", lambda thrown: self._faults.append(str(thrown.error)))
        self.context.on("request", self._watch)

    def _hear(self, message):
        if message.type == "error" and message.text != _REFUSED:
            file = f" {message.location['url']}" if message.text.startswith(_FAILED) else ""
            self._errors.append(message.text.partition("\n    at ")[0] + file)

    def _watch(self, request):
        is_the_tests_own = request.is_navigation_request() and request.url == self._typed_address
        if not (is_the_tests_own or request.url.startswith((self.host.url, "data:", "blob:"))):
            self._faults.append(f"outside request: {request.url}")

    def expect_missing(self, paths):
        """Excuse the browser's report of a 404 for each of these files of the site."""
        self.expected_errors |= {f"{_FAILED} 404 (Not Found) {self.host.url}{p}" for p in paths}

    def take_faults(self):
        """What went wrong since the last call."""
        faults = self._faults + [each for each in self._errors if each not in self.expected_errors]
        self._errors, self._faults, self.expected_errors = [], [], set()
        return faults

    def close(self):
        """Gives the faults."""
        self.context.close()
        for release in self._holds:
            release.set()
        return self.take_faults()

    def hold_python(self):
        """Keeps Python's download from ending, until the event is set. Its start costs a second."""
        release, allow = threading.Event(), self.host.allow
        self._holds.append(release)
        self.host.allow = lambda path: release.wait() if path.endswith(".wasm") else allow(path)
        return release

    def save_data(self):
        """As a browser does that has been asked to."""
        self.page.add_init_script(SAVING_DATA)

    def open(self, address):
        self.page.goto(self.host.url + address)

    def open_another_site(self, url):
        """As by typing its address. Whatever that page loads must still come from ours."""
        self._typed_address = url
        self.page.goto(url)

    def figure(self, name, state="live"):
        """The figure, unfolded, scrolled to, drawn and in the given state."""
        figure = FigureOnPage(self.page, name)
        figure.root.wait_for(state="attached")
        self.page.evaluate(UNFOLD, f'[data-figure="{name}"]')
        figure.root.scroll_into_view_if_needed()
        figure.wait(state)
        return figure

    def unfold_figures(self):
        """All at once, from the top of the page, where that shifts nothing in view."""
        self.page.evaluate(UNFOLD, "[data-figure]")

    def see_figures(self, address, state="live"):
        """Scroll through the figures of the page that is open."""
        self.unfold_figures()
        for name in FIGURES_ON[address]:
            precomputed = self.page.locator(f"#figure-{name} [data-play]").count()
            self.figure(name, "static" if precomputed else state)


class ReturningReader(Reader):
    """Goes from page to page by links, which keeps Python alive. Each page is laid out afresh."""

    BETWEEN = "reference/notation/"

    def open(self, address):
        if self.page.url == "about:blank":
            super().open(self.BETWEEN)
            self.page.wait_for_load_state("networkidle")  # By then a link needs no reload.
        elif not self.page.url.startswith(self.host.url + self.BETWEEN):
            self.page.evaluate(NAVIGATE, self.host.url + self.BETWEEN)
        self.page.evaluate(NAVIGATE, self.host.url + address)


@contextmanager
def visit(browser, folder, kind=Reader, **options):
    """A reader with a host of their own, who may stay for several tests."""
    with hosting(folder) as host:
        reader = kind(browser, host, **options)
        try:
            yield reader
        finally:
            faults = reader.close()
    assert faults == []


class FigureOnPage:
    def __init__(self, page, name):
        self.page = page
        self.root = page.locator(f'figure[data-figure="{name}"]')
        self.message = self.root.locator(".cie-message")

    def wait(self, state="live"):
        """Not by `expect`, which describes the whole figure each time that it has to try again."""
        drawn = "" if state == "error" else "[data-drawn]"
        self.root.locator(f":scope[data-state={state}]{drawn}").wait_for(state="attached")

    def readout(self, name):
        return self.root.locator(f'output[name="{name}"]')

    def numbers(self, name):
        """The decimal numbers in a readout."""
        text = self.readout(name).inner_text().replace("−", "-")
        return [float(number) for number in re.findall(r"-?\d+\.\d+", text)]

    def control(self, name):
        return self.root.locator(f'[data-parameter="{name}"]')

    def handle(self, name):
        return self.root.locator(f'[data-handle="{name}"]')

    def press(self, label):
        self.root.get_by_role("button", name=label, exact=True).click()

    def set(self, name, value):
        """Use a parameter's native control, and wait for Python's answer."""
        control = self.control(name)
        if isinstance(value, bool):
            control.locator("input").set_checked(value)
        elif isinstance(value, str) and control.locator("select").count():
            control.locator("select").select_option(value)
        elif isinstance(value, str):
            control.locator(f'input[value="{value}"]').check()
        else:
            numbers = value if isinstance(value, tuple | list) else [value]
            for box, number in zip(control.locator("[type=number]").all(), numbers, strict=True):
                box.fill(str(number))
                box.blur()
        self.wait()

    def center(self, name):
        self.handle(name).scroll_into_view_if_needed()
        box = self.handle(name).bounding_box()
        return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2

    def drag(self, name, right, down, steps=8):
        """Drag a handle by so many pixels. Does not wait."""
        x, y = self.center(name)
        self.page.mouse.move(x, y)
        self.page.mouse.down()
        self.page.mouse.move(x + right, y + down, steps=steps)
        self.page.mouse.up()

    def link(self):
        self.press("Link")
        address = self.root.locator(".cie-drawer input").input_value()
        self.press("Link")
        return address

    def download(self, label):
        """The path of what a button downloads."""
        with self.page.expect_download() as started:
            self.press(label)
        return started.value.path()

    def plotted(self):
        """What Plotly holds: the points of each visible trace, by the name of its series."""
        return self.root.evaluate(
            """(figure) => Object.fromEntries([...figure.querySelectorAll(".cie-plot")]
                .flatMap((plot) => plot.data)
                .filter((trace) => trace.meta && trace.visible !== false)
                .map(({ meta, x, y }) => [meta, { x, y }]))"""
        )


@contextmanager
def scripts_resting(page):
    """The page does not hear of a new size or theme meanwhile, so it redraws no plot."""
    devtools = page.context.new_cdp_session(page)
    devtools.send("Emulation.setScriptExecutionDisabled", {"value": True})
    yield
    devtools.send("Emulation.setScriptExecutionDisabled", {"value": False})
    devtools.detach()


def drop(target, name, content):
    """Drop a file on a part of the page."""
    files = target.page.evaluate_handle(
        """([name, bytes]) => {
            const transfer = new DataTransfer();
            transfer.items.add(new File([new Uint8Array(bytes)], name));
            return transfer;
        }""",
        [name, list(content)],
    )
    target.dispatch_event("drop", {"dataTransfer": files})
