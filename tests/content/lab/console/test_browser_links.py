"""Code from a link shows all of itself, and keeps its warning until it is run or cleared."""

import pytest
from playwright.sync_api import expect

from tests.content.lab.console.test_browser import PAGE, ConsoleOnPage, link

HIDDEN = "print(1)" + "\n" * 301 + "below = 2" + " " * 5000 + ";beyond = 3" + "\n#" * 60


@pytest.fixture
def visitor(reader):
    """Python's download never ends, since no code has to finish."""
    reader.hold_python()
    return reader


def warning_on(console):
    return console.root.locator(".cie-link-warning")


def test_nothing_hides_in_blank_space_or_below_the_editors_edge(visitor):
    console = ConsoleOnPage(visitor, link(HIDDEN))
    expect(warning_on(console)).to_contain_text("all 362 lines")
    expect(warning_on(console)).to_be_in_viewport()
    expect(console.editor.locator(".cie-blanks")).to_have_text(["300 blank lines", "5,000 spaces"])
    expect(console.editor.get_by_text("beyond")).to_be_in_viewport()
    scroller = console.root.locator(".cm-scroller")
    assert scroller.evaluate("(box) => box.scrollHeight - box.clientHeight") <= 1

    console.editor.get_by_text("print").click()
    visitor.page.keyboard.press("Control+Enter")
    run = console.root.get_by_role("button", name="Run", exact=True)
    expect(run).to_be_focused()
    expect(run).to_have_attribute("aria-disabled", "false")
    expect(warning_on(console)).to_be_visible()


def test_the_warning_outlasts_leaving_editing_and_a_new_tab_but_not_a_run(visitor):
    console = ConsoleOnPage(visitor, link("theirs = 2"))
    expect(warning_on(console)).to_be_visible()
    visitor.open("reference/glossary/")
    visitor.open(PAGE)
    console.expect_code("theirs = 2")
    expect(warning_on(console)).to_be_visible()

    console.editor.press("End")
    visitor.page.keyboard.type("0")
    visitor.page = visitor.context.new_page()
    console = ConsoleOnPage(visitor, "")
    console.expect_code("theirs = 20")
    expect(warning_on(console)).to_be_visible()
    console.press("New")
    expect(warning_on(console)).to_be_hidden()
    console.press("Back to my code")
    expect(warning_on(console)).to_be_visible()

    console.press("Run")
    expect(warning_on(console)).to_be_hidden()
    visitor.page.reload()
    console.expect_code("theirs = 20")
    expect(warning_on(console)).to_be_hidden()


def test_writing_over_the_code_clears_the_warning_and_undoing_brings_it_back(visitor):
    console = ConsoleOnPage(visitor, link("theirs = 2"))
    console.expect_code("theirs = 2")
    console.write("mine = 1")
    expect(warning_on(console)).to_be_hidden()
    console.editor.press("ControlOrMeta+z")
    console.expect_code("theirs = 2")
    expect(warning_on(console)).to_be_visible()
