"""A real Chromium on the built site, under a sub-path.

Every test fails on a console error, an uncaught exception or a request to another host.
"""

import pytest
from playwright.sync_api import expect, sync_playwright

from scripts.support import chromium
from scripts.support.host import hosting
from tests.browser.reader import Reader, ReturningReader, visit

expect.set_options(timeout=90_000)

# V8's best compiler and its parallel garbage collector repay their cost only in a long visit.
SHORT_VISITS = "--js-flags=--liftoff-only --no-turbofan --single-threaded-gc"


@pytest.fixture(scope="session")
def browser():
    with sync_playwright() as playwright, chromium.launch(playwright, SHORT_VISITS) as launched:
        yield launched


@pytest.fixture
def host(site):
    with hosting(site) as serving:
        yield serving


@pytest.fixture
def new_reader(browser, host):
    """Makes a reader; takes the options of Playwright's `new_context`."""
    readers = []

    def make(**options):
        readers.append(Reader(browser, host, **options))
        return readers[-1]

    yield make
    faults = [fault for reader in readers for fault in reader.close()]
    assert not faults


@pytest.fixture
def reader(new_reader):
    return new_reader()


@pytest.fixture(scope="session")
def long_visit(browser, site):
    with visit(browser, site, ReturningReader) as visitor:
        yield visitor


@pytest.fixture
def warm_reader(long_visit):
    """A reader whose Python is still running from the test before.

    For a test that leaves nothing behind in the tab: no file, theme, window size or patch.
    """
    yield long_visit
    assert not long_visit.take_faults()
