"""The points that the figures of "The geometry of chromaticity" make."""

import numpy as np
import pytest

from cie_site import derive_1931, figure, observer
from cie_site.kit.scenes.space import View, path_3d

CIE = derive_1931()


def points(series):
    return np.array([column for column in (series.x, series.y, series.z) if column]).T


def test_a_mixture_is_the_sum_of_the_cies_rows():
    table = observer("cie-1931-rgb")
    mixed = 0.7 * np.array(table.at(480)) + 0.3 * np.array(table.at(600))
    shown = figure("two-lights", first=480, second=600, share=30).series["mixture"]
    assert points(shown)[0] == pytest.approx(mixed[:2] / mixed.sum(), abs=2e-4)


@pytest.mark.parametrize("lights", [(700, 515, 420), (600, 540, 450), (580, 496, 490)])
def test_each_of_three_lights_matches_itself_and_some_amount_is_negative(lights):
    frame = figure("three-lights", **dict(zip(("red", "green", "blue"), lights, strict=True)))
    red = frame.series["amounts.0"]
    assert np.interp(lights[2], red.x, red.y) == pytest.approx(0, abs=1e-9)
    assert frame.readouts["positive"].text.startswith("✗")


def test_power_moves_a_light_along_its_ray():
    dim, bright = (figure("color-cone", power=power) for power in (0.5, 1))
    assert points(bright.series["light"]) == pytest.approx(2 * points(dim.series["light"]))
    assert dim.readouts["chromaticity"] == bright.readouts["chromaticity"]


@pytest.mark.parametrize(("turn", "tilt"), [(28, 24), (-90, 90), (150, -40)])
@pytest.mark.parametrize("power", [0.8, 1, 1.25])
def test_no_wavelengths_label_covers_the_dot(turn, tilt, power):
    for nm in range(460, 601, 10):
        series = figure("color-cone", nm=nm, power=power, turn=turn, tilt=tilt).series
        apart = points(series["flat.wavelengths"]) - points(series["flat.light"])
        assert len(apart) >= 3 and np.hypot(*apart.T).min() > 0.11


def test_the_two_projections_end_on_the_plane_and_on_the_xy_diagram():
    plane, floor = (figure("two-projections", primaries="xyz", step=step) for step in (1, 2))
    assert points(plane.series["spectrum"]).sum(axis=1) == pytest.approx(1)
    x, y, _ = observer("cie-1931").chromaticities().at(490)
    assert points(floor.series["light"])[0] == pytest.approx((x, y, 0), abs=2e-4)


@pytest.mark.parametrize("luminance", [0, 0.6, 1.2])
def test_the_heavy_line_lies_in_both_planes(luminance):
    frame = figure("alychne-plane", luminance=luminance)
    weights = np.array([1, 4.5907, 0.0601]) / 5.6508
    for name in ("plane", "crossing"):
        assert points(frame.series[name]) @ weights == pytest.approx(luminance, abs=1e-9)
    assert points(frame.series["crossing"]).sum(axis=1) == pytest.approx(1)


def test_the_new_axes_end_at_right_angles_with_the_cone_between_them():
    frame = figure("rgb-to-xyz", share=1)
    tips = np.array([points(frame.series[f"new.{index}"])[1] for index in range(3)])
    assert tips / tips[0, 0] == pytest.approx(np.eye(3), abs=1e-12)
    assert frame.readouts["positive"].text.startswith("✓")
    assert figure("rgb-to-xyz", share=0.9).readouts["positive"].text.startswith("✗")


def test_seen_from_above_a_flat_view_is_the_first_two_coordinates():
    shapes = View((1, 0, 5), 2, -90, 90).with_flat_views({"line": path_3d([(3, 4, 9), None])})
    assert shapes["flat.line"].x == [pytest.approx(1), None]
    assert shapes["flat.line"].y == [pytest.approx(2), None]
