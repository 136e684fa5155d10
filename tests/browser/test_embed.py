"""A figure alone: in its own window, and in a frame on somebody else's site."""

from pathlib import Path

from playwright.sync_api import expect

from cie_site import figure as computed
from cie_site.publish.project import NODE_MODULES
from scripts.support.host import hosting
from tests.browser.reader import FigureOnPage, Reader
from tests.browser.test_faults import rebuilt

RELEASED = (Path(__file__).parents[1] / "released" / "embeds.txt").read_text().split()
CHAPTER = "story/choosing-xyz/"


def matrix_text(**values):
    return " ".join(computed("choosing-xyz", **values).readouts["matrix"].text.split())


def test_the_code_works_in_a_lesson_on_another_site(warm_reader, reader, tmp_path):
    warm_reader.open(f"{CHAPTER}#v=1&figure=choosing-xyz&y=-2,3.1")
    figure = warm_reader.figure("choosing-xyz")
    figure.press("Embed")
    code = figure.root.get_by_label("HTML that embeds this figure").input_value()
    code = code.replace(warm_reader.host.url, reader.host.url)
    lesson = f'<link rel="icon" href="data:,"><p style="height:1000px">A lesson</p>{code}'
    (tmp_path / "index.html").write_text(lesson, encoding="utf-8")

    with hosting(tmp_path) as school:
        reader.open_another_site(school.url)
        embedded = FigureOnPage(reader.page.frame_locator("iframe"), "choosing-xyz")
        reader.page.evaluate("scrollTo(0, 300)")
        embedded.wait()
        expect(embedded.readout("matrix")).to_have_text(matrix_text(y=(-2, 3.1)))
        assert reader.page.evaluate("scrollY") == 300

        embedded.set("y", (-2.2, 3.4))
        expect(embedded.readout("matrix")).to_have_text(matrix_text(y=(-2.2, 3.4)))
        with reader.context.expect_page() as opened:
            embedded.root.locator("a.cie-source").click()
        at_home = FigureOnPage(opened.value, "choosing-xyz")
        expect(at_home.readout("matrix")).to_have_text(matrix_text(y=(-2.2, 3.4)))
        assert opened.value.url.startswith(reader.host.url + CHAPTER)


def test_by_itself_it_fills_the_window(reader):
    page = reader.page
    reader.open(next(each for each in RELEASED if "=choosing-xyz&" in each))
    figure = FigureOnPage(page, "choosing-xyz")
    diagram = figure.root.locator('[data-panel="rg"] .cie-plot')
    expect(figure.root).to_have_attribute("data-drawn", "")
    sizes = []
    for width, height in ((1024, 768), (1920, 1080)):
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_function("document.documentElement.scrollHeight === innerHeight")
        expect(diagram.locator(".main-svg").first).to_have_attribute(
            "height", str(diagram.evaluate("(plot) => plot.clientHeight"))
        )
        assert figure.root.bounding_box() == {"x": 0, "y": 0, "width": width, "height": height}
        assert diagram.bounding_box()["height"] > 0.45 * height
        sizes.append(diagram.evaluate("(plot) => plot._fullLayout.font.size"))
    assert sizes[1] > 1.3 * sizes[0]
    # On a wide screen, the panels that the page stacks stand in one row.
    assert len({each.bounding_box()["y"] for each in figure.root.locator(".cie-panel").all()}) == 1
    figure.wait()  # Until Python answers for the values in the link, the readouts are dimmed.
    page.add_script_tag(path=NODE_MODULES / "axe-core" / "axe.min.js")
    assert page.evaluate("async () => (await axe.run()).violations") == []

    reader.open("embed/#v=2&figure=choosing-xyz")
    expect(figure.message).to_contain_text("its format")
    reader.open("embed/#v=1&figure=constructor")
    expect(page.get_by_role("status")).to_contain_text("names no figure")


def test_after_a_deploy_it_does_not_take_its_chapter_from_the_cache(browser, site, tmp_path):
    with hosting(site, awkward=False) as host:  # Which lets pages be cached for ten minutes.
        reader = Reader(browser, host)
        reader.open("embed/#v=1&figure=xy-side")
        reader.figure("xy-side")
        host.folder = rebuilt(site, tmp_path / "newer")
        reader.page.reload()
        figure = reader.figure("xy-side")
        assert "figures/newer-" in figure.root.get_attribute("data-declared")
        # Its chapter says this under an earlier figure.
        expect(figure.root).to_contain_text("The tints are only a guide")
        assert reader.close() == []
