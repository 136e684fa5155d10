"""The figures of "From cones to XYZ"."""

import numpy as np
import pytest

from cie_site import ChoicesGeneral, derive_2015, derive_general, figure
from cie_site.core.general.confusion import confused_on_screen
from tests.content.frames import points, text


def in_line(*three):
    return abs(np.linalg.det(np.column_stack([three, np.ones(3)]))) < 1e-6


@pytest.mark.parametrize("recipe", ["s-cone", "least-squares"])
def test_the_strokes_are_the_true_moves_magnified(recipe):
    ends = points(figure("three-recipes"), f"moved.{recipe}")
    start, moved = (
        np.array(derive_general(ChoicesGeneral(recipe=each)).chromaticities.at(440)[:2])
        for each in ("tangent", recipe)
    )
    assert ends[0] == pytest.approx(start + 5 * (moved - start))
    assert np.allclose(ends[-1], 1 / 3) == (recipe == "s-cone"), "only least squares moves white"


def test_the_standard_weights_make_a_positive_x_bar():
    long, middle, short = derive_2015().matrix[0]
    assert text(figure("mixing-cones", long=long, middle=middle, short=short), "positive")[0] == "✓"
    assert text(figure("mixing-cones", long=long, middle=middle), "positive")[0] == "✗"


@pytest.mark.parametrize("nm", [420, 485, 530, 580, 700])
def test_the_chord_passes_through_white(nm):
    frame = figure("complementary-wavelengths", nm=nm)
    light, opposite = points(frame, "chord")
    assert in_line(light, opposite, (1 / 3, 1 / 3))
    assert np.dot(light - 1 / 3, opposite - 1 / 3) < 0
    assert ("purple" in text(frame, "ours")) == (nm == 530)


def test_confusion_lines_pass_through_the_color():
    frame = figure("confusion-lines", color=(0.4, 0.35))
    for name in ("protan", "deutan", "tritan"):
        assert in_line(*points(frame, f"{name}.line"), (0.4, 0.35))
        assert len(set(frame.series[f"{name}.patches"].style["marker.color"])) == 7
    beyond = figure("confusion-lines", color=(0.05, 0.7)).series
    assert "unshowable" in beyond
    assert "protan.patches" not in beyond


def test_confused_colors_span_the_screen():
    colors = confused_on_screen((0.4, 0.2, 0.3), (2, -0.5, 0), 3)
    assert np.array(colors) == pytest.approx(
        np.array([[0, 0.3, 0.3], [0.5, 0.175, 0.3], [1, 0.05, 0.3]])
    )


@pytest.mark.parametrize("field", ["2", "10"])
def test_the_residuals_are_small_and_not_zero(field):
    assert 1 < np.abs(figure("cie-2015", field=field).series["residual.0"].y).max() < 12
