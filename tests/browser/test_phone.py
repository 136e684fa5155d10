"""A figure on a phone: the hand and its effect on one screen."""

import pytest
from playwright.sync_api import expect

from tests.browser.phone import PHONE
from tests.browser.reader import ReturningReader, visit

HEADER = 48


@pytest.fixture(scope="module")
def phone(browser, site):
    """One visit for all these tests, so that Python starts once."""
    with visit(browser, site, ReturningReader, **PHONE, has_touch=True, is_mobile=True) as visitor:
        yield visitor


@pytest.fixture
def reader(phone):
    yield phone
    assert not phone.take_faults()


def test_a_dragged_corner_shares_the_screen_with_its_curves_and_verdicts(reader):
    reader.open("story/choosing-xyz/")
    figure = reader.figure("choosing-xyz")
    figure.root.evaluate("(figure) => figure.scrollIntoView()")
    diagram, curves = (figure.root.locator(f'[data-panel="{name}"]') for name in ("rg", "cmfs"))
    before = diagram.bounding_box()

    figure.drag("y", 30, 30)
    expect(figure.readout("positive")).to_contain_text("No")
    for part in (figure.handle("y"), curves, figure.readout("positive")):
        expect(part).to_be_in_viewport(ratio=1)

    expect(figure.readout("matrix")).to_be_hidden()
    figure.press("More")
    expect(figure.readout("matrix")).to_be_visible()
    figure.set("y", (-2, 3.1))
    expect(figure.readout("positive")).to_contain_text("Yes")
    # Neither a longer verdict nor the unfolded part takes room from the plot under the hand.
    assert diagram.bounding_box()["height"] == before["height"]


def test_a_link_in_the_prose_shows_the_top_of_a_figure_that_is_taller_than_the_screen(reader):
    reader.open("story/matching/")
    figure = reader.figure("crossing-over")
    assert figure.root.bounding_box()["height"] > PHONE["viewport"]["height"] - HEADER
    link = reader.page.locator("a.cie-set[href*='figure=crossing-over&']").last
    link.evaluate("(link) => link.scrollIntoView()")
    link.tap()
    reader.page.wait_for_function(
        "(header) => Math.abs(document.getElementById('figure-crossing-over')"
        ".getBoundingClientRect().top - header - 10) <= 10",
        arg=HEADER,
    )
    expect(figure.control("blue")).to_be_in_viewport(ratio=1)


def test_the_lab_keeps_its_result_in_view_while_the_controls_scroll(reader):
    reader.open("lab/spectrum/")
    figure = reader.figure("spectrum-color")
    light, surface = (figure.root.locator(f'[data-panel="{n}"]') for n in ("light", "surface"))
    glance = figure.root.locator('[data-echo="xy"]')
    before = figure.readout("xy").text_content()

    figure.control("observer").evaluate(
        "(control) => scrollBy(0, control.getBoundingClientRect().top - 420)"
    )
    assert figure.root.bounding_box()["y"] < 0
    figure.set("observer", "cie-1964")
    expect(figure.readout("xy")).not_to_have_text(before)
    expect(glance).to_have_text(figure.readout("xy").text_content())
    for part in (light, glance):
        expect(part).to_be_in_viewport(ratio=1)
        assert part.bounding_box()["y"] >= HEADER

    # A curve to draw brings its own tab to the front.
    expect(surface).to_be_hidden()
    figure.press("Draw a filter")
    expect(figure.handle("surface_drawn")).to_be_visible()
    expect(light).to_be_hidden()
    figure.root.locator('[data-tab="light"]').tap()
    expect(light).to_be_visible()
