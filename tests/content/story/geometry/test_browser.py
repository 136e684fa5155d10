"""The 3-D panels, with WebGL and without it."""

import base64
import re

import pytest
from playwright.sync_api import expect

from tests.browser.reader import visit

CHAPTER = "story/geometry/"

NO_WEBGL = """const plain = HTMLCanvasElement.prototype.getContext;
HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
  return kind.includes("webgl") ? null : plain.call(this, kind, ...rest);
};"""

KEEP_CONTEXTS = """window.contexts = new Set();
const plain = HTMLCanvasElement.prototype.getContext;
HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
  const context = plain.call(this, kind, ...rest);
  if (context && kind.includes("webgl")) contexts.add(context);
  return context;
};"""
LIVE_CONTEXTS = "[...contexts].filter((each) => !each.isContextLost()).length"

# The share of a picture that is strongly colored, where that is centered, and its corner's gray.
MEASURE = """async (address) => {
  const image = Object.assign(new Image(), { src: address });
  await image.decode();
  const [width, height] = [400, 400];
  const pen = new OffscreenCanvas(width, height).getContext("2d");
  pen.drawImage(image, 0, 0, width, height);
  const { data } = pen.getImageData(0, 0, width, height);
  let count = 0, left = width, right = 0, top = height, bottom = 0;
  for (let i = 0; i < width * height; i++) {
    const rgb = data.subarray(4 * i, 4 * i + 3), x = i % width, y = Math.floor(i / width);
    if (Math.max(...rgb) - Math.min(...rgb) < 70) continue;
    count++;
    [left, right] = [Math.min(left, x), Math.max(right, x)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y)];
  }
  const corner = data[4 * (width + 1)];
  return { colored: count / width / height, box: [left, right, top, bottom], corner };
}"""


def measured(page, content, kind="png"):
    return page.evaluate(MEASURE, f"data:image/{kind};base64,{base64.b64encode(content).decode()}")


def stage(figure):
    return figure.root.locator('[data-panel="space"] .cie-stage')


def seen(figure):
    figure.page.evaluate(
        "new Promise((go) => requestAnimationFrame(() => requestAnimationFrame(go)))"
    )
    return measured(figure.page, stage(figure).screenshot())


def angle(figure, name):
    return float(figure.control(name).locator("[type=number]").input_value())


def middle(figure):
    stage(figure).scroll_into_view_if_needed()
    box = stage(figure).bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def cone(reader, webgl=True):
    if not webgl:
        reader.page.add_init_script(NO_WEBGL)
    reader.open(CHAPTER)
    return reader.figure("color-cone")


def fetched_3d(reader):
    return any("gl3d" in path for path in reader.host.served)


@pytest.fixture(scope="module")
def open_cones(browser, site):
    """A reader with WebGL and one without, who stay at the figure."""
    with visit(browser, site) as one, visit(browser, site) as other:
        yield {"webgl": (one, cone(one)), "flat": (other, cone(other, webgl=False))}


@pytest.fixture
def cones(open_cones):
    yield open_cones
    for reader, figure in open_cones.values():
        figure.press("Reset")
        figure.wait()
        assert not reader.take_faults()


both_ways = pytest.mark.parametrize("way", ["webgl", "flat"])


def test_without_webgl_the_flat_view_shows_the_same_picture(cones):
    (_, in_3d), (flat_reader, flat) = cones["webgl"], cones["flat"]
    expect(flat.root.locator("canvas")).to_have_count(0)
    assert not fetched_3d(flat_reader)
    boxes = []
    for turn, tilt in [(28, 24), (-90, 90), (150, -20)]:
        for figure in (in_3d, flat):
            figure.set("turn", turn)
            figure.set("tilt", tilt)
        boxes.append(seen(in_3d)["box"])
        assert seen(flat)["box"] == pytest.approx(boxes[-1], abs=8), (turn, tilt)
    assert boxes[0] != pytest.approx(boxes[1], abs=8)


@both_ways
def test_a_drag_and_the_keys_turn_the_view_and_the_wheel_scrolls_the_page(cones, way):
    _, figure = cones[way]
    page = figure.page
    before = seen(figure)
    turn, tilt = angle(figure, "turn"), angle(figure, "tilt")
    x, y = middle(figure)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 150, y + 50, steps=4)
    page.mouse.up()
    figure.wait()
    assert (angle(figure, "turn"), angle(figure, "tilt")) == (turn - 60, tilt + 20)
    assert seen(figure)["box"] != before["box"]
    assert f"turn={turn - 60:g}" in figure.link()

    figure.control("turn").locator("[type=range]").press("ArrowRight")
    assert angle(figure, "turn") == turn - 59
    figure.press("Reset")
    figure.wait()
    assert seen(figure)["box"] == pytest.approx(before["box"], abs=1)

    page.mouse.move(*middle(figure))
    top = page.evaluate("scrollY")
    page.mouse.wheel(0, 200)
    page.wait_for_function("(top) => scrollY >= top + 199", arg=top)


def test_a_finger_scrolls_the_page_upward_and_turns_the_view_sideways(new_reader):
    reader = new_reader(viewport={"width": 375, "height": 800}, has_touch=True, is_mobile=True)
    figure, page = cone(reader), reader.page
    devtools = reader.context.new_cdp_session(page)

    def swipe(right, down):
        x, y = middle(figure)
        top = page.evaluate("scrollY")
        for step in range(9):
            finger = {"x": x + right * step / 8, "y": y + down * step / 8}
            touch = {"type": "touchMove" if step else "touchStart", "touchPoints": [finger]}
            devtools.send("Input.dispatchTouchEvent", touch)
        devtools.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        figure.wait()
        return top

    turn, tilt = angle(figure, "turn"), angle(figure, "tilt")
    assert swipe(100, 0) == page.evaluate("scrollY")
    assert angle(figure, "turn") == turn - 40
    page.wait_for_function("(top) => scrollY > top + 60", arg=swipe(0, -120))
    assert (angle(figure, "turn"), angle(figure, "tilt")) == (turn - 40, tilt)


@both_ways
def test_it_follows_the_theme_and_is_in_a_saved_picture(cones, way):
    reader, figure = cones[way]
    assert seen(figure)["corner"] > 240
    reader.page.evaluate("document.body.setAttribute('data-md-color-scheme', 'slate')")
    dark = seen(figure)
    assert dark["corner"] < 50 and dark["colored"] > 0.005

    figure.press("Save")
    for label, kind in [("PNG", "png"), ("SVG", "svg+xml")]:
        content = figure.download(label).read_bytes()
        # The flat panel beside it keeps to the right half of the picture.
        assert measured(reader.page, content, kind)["box"][0] < 120, label
    assert bool(re.search(rb"data:image/png", content)) == (way == "webgl")
    assert seen(figure)["box"] == pytest.approx(dark["box"], abs=1)
    reader.page.evaluate("document.body.setAttribute('data-md-color-scheme', 'default')")


def test_webgl_comes_with_the_first_3d_figure_and_goes_with_the_page(reader):
    page = reader.page
    page.add_init_script(KEEP_CONTEXTS)
    reader.open(CHAPTER)
    reader.figure("two-lights")
    assert not fetched_3d(reader)
    figure = reader.figure("color-cone")
    expect(figure.root.locator("canvas")).to_have_count(1)
    assert fetched_3d(reader)

    figure.press("Save")
    figure.download("PNG")
    reader.figure("rgb-to-xyz")
    assert page.evaluate(LIVE_CONTEXTS) >= 2
    page.locator(".md-footer__link--next").click()
    reader.figure("alychne")
    assert page.evaluate("contexts.size") >= 2
    assert page.evaluate(LIVE_CONTEXTS) == 0
