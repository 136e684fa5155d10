"""The claims that the chapter makes of its figures."""

import re

import colour
import numpy as np
import pytest

from cie_site import DerivationError, figure
from tests.content.frames import text


def test_the_default_xy_diagram_is_the_standard_horseshoe():
    locus = figure("choosing-xyz").series["xy.locus"]
    standard = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"]
    expected = colour.XYZ_to_xy(standard[np.array(locus.along)])
    assert np.column_stack([locus.x, locus.y]) == pytest.approx(expected, abs=2e-3)


def test_the_lock_puts_x_and_z_back_on_the_alychne():
    frame = figure("choosing-xyz", x=(1.5, 2.0), z=(-1.0, -0.5))
    for r, g in frame.settled.values():
        assert r + 4.5907 * g + 0.0601 * (1 - r - g) == pytest.approx(0, abs=1e-12)
    assert text(frame, "efficiency").startswith("✓")


@pytest.mark.parametrize(
    ("values", "positive", "efficiency", "zeros"),
    [
        ({}, "✓", "✓", "29 rows"),
        ({"y": (-1.0, 2.0202)}, "✗", "✓", "29 rows"),
        ({"y": (-2.1, 3.6)}, "✓", "✓", r"\d rows"),
        ({"locked": False, "z": (-0.6, -0.3)}, ".", "✗", "29 rows"),
    ],
)
def test_the_verdicts_follow_the_corners(values, positive, efficiency, zeros):
    frame = figure("choosing-xyz", **values)
    assert re.match(positive, text(frame, "positive"))
    assert re.match(efficiency, text(frame, "efficiency"))
    assert re.match(zeros, text(frame, "zeros"))


def test_collinear_corners_are_refused():
    with pytest.raises(DerivationError, match="collinear"):
        figure("choosing-xyz", locked=False, x=(0, 0), y=(0.5, 0.5), z=(1, 1))


@pytest.mark.parametrize(("slope", "crosses"), [(-1, True), (-100 / 99, False), (-1.018, False)])
def test_the_magnified_locus_crosses_the_side_just_where_z_is_negative(slope, crosses):
    series = figure("xy-side", slope=slope).series
    side, bulge, outside = (series[f"bulge{name}"] for name in (".side", "", ".outside"))
    assert side.y == pytest.approx([(slope + 1) * (r - 1) for r in side.x])
    above = np.array(bulge.y) - np.interp(bulge.x, side.x, side.y)
    assert (above.max() > 1e-4) == bool(outside.x) == (min(series["z"].y) < -5e-5) == crosses
    assert all(np.array(outside.y) > np.interp(outside.x, side.x, side.y))
