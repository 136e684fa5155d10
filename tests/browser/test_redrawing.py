"""A drag redraws only what moved, through private parts of Plotly. It must not show."""

from pathlib import Path

import pytest

from cie_site import figure as frame_of

MOVE_AND_COMPARE = Path(__file__).with_name("redrawing.js").read_text(encoding="utf-8")
CHAPTER = "story/choosing-xyz/"


def check_dragged_pictures_against_fresh_ones(page):
    """test_every_page.py makes this check, once all of a page's figures are drawn and live."""
    plots = page.evaluate(f"() => {{ {MOVE_AND_COMPARE} return moveAndCompare(); }}")
    assert plots
    for plot in plots:
        assert plot["dragged"].splitlines() == plot["fresh"].splitlines(), plot["figure"]
        assert plot["unlikePixels"] < 0.002, plot["figure"]


def test_a_drag_needs_no_full_drawing_and_its_differences_add_up(warm_reader):
    warm_reader.open(CHAPTER)
    figure = warm_reader.figure("choosing-xyz")
    figure.root.locator(".cie-plot").evaluate_all(
        "(plots) => plots.forEach((plot) => plot.on('plotly_react', () => plot.dataset.whole = ''))"
    )
    figure.drag("y", -30, -20)
    figure.wait()
    assert figure.root.locator("[data-whole]").count() == 0

    corner = [float(box.input_value()) for box in figure.control("y").locator("input").all()]
    series = frame_of("choosing-xyz", y=corner).series
    for name, points in figure.plotted().items():
        assert points["x"] == pytest.approx(list(series[name].x), abs=1e-3), name
        assert points["y"] == pytest.approx(list(series[name].y), abs=1e-3), name
