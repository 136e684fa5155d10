"""The horseshoe's figures, against colour-science."""

import re
from base64 import b64decode

import colour
import numpy as np
import pytest

from cie_site import figure
from cie_site.content.using.horseshoe.values_gamuts import beyond

CIE_2015 = colour.MSDS_CMFS["CIE 2015 2 Degree Standard Observer"]
CONES = colour.MSDS_CMFS["Stockman & Sharpe 2 Degree Cone Fundamentals"]


def only_point(series):
    return (*series.x, *series.y)


@pytest.mark.parametrize("nm", [400, 493, 590, 700])
def test_the_cones_put_a_wavelength_where_the_cie_does(nm):
    drawn = figure("drawing-the-horseshoe", nm=nm).series
    assert only_point(drawn["light"]) == pytest.approx(colour.XYZ_to_xy(CIE_2015[nm]), abs=2e-5)
    assert (drawn["trail"].x[-1], drawn["trail"].y[-1]) == only_point(drawn["light"])


def test_in_the_triangle_a_light_is_the_corners_weighted_by_the_cones():
    drawn = figure("drawing-the-horseshoe", view="cones", nm=480).series
    corners = np.transpose([drawn["corners"].x, drawn["corners"].y])
    expected = np.average(corners, axis=0, weights=CONES[480])
    assert only_point(drawn["light"]) == pytest.approx(expected)


def test_the_dashed_line_ends_at_the_dominant_wavelength():
    frame = figure("two-wavelengths", first=630, second=470, percent=76)
    mixed = colour.XYZ_to_xy(0.24 * CIE_2015[630] + 0.76 * CIE_2015[470])
    nm, on_rim, _ = colour.dominant_wavelength(mixed, (1 / 3, 1 / 3), CIE_2015)
    assert frame.readouts["matched"].text == f"{nm:.0f} nm (with white)"
    assert (frame.series["ray"].x[1], frame.series["ray"].y[1]) == pytest.approx(on_rim, abs=1e-4)


def painted_light(**values):
    """The linear sRGB of every pixel of the picture."""
    address = figure("painting-the-horseshoe", **values).series["xy.paint"].image
    bitmap = re.search(r'bmp;base64,([^"]+)', b64decode(address.partition(",")[2]).decode())[1]
    codes = np.frombuffer(b64decode(bitmap), np.uint8, offset=54).reshape(-1, 3)[:, ::-1]
    return colour.cctf_decoding(codes / 255)


def test_each_rule_of_brightness_holds_in_every_pixel():
    luminances = colour.RGB_COLOURSPACES["sRGB"].matrix_RGB_to_XYZ[1]
    np.testing.assert_allclose(painted_light().max(axis=1), 1)
    smooth, level = painted_light(brightness="smooth"), painted_light(brightness="level")
    np.testing.assert_allclose(np.linalg.norm(smooth, axis=1), 1, atol=0.01)
    np.testing.assert_allclose(level @ luminances, luminances[2], rtol=0.02)


def test_each_disk_is_beyond_srgb_and_as_luminous_as_its_square():
    for style in beyond:
        code, amounts = re.fullmatch(r"--square: (#\w+); .*\(display-p3 (.+)\)", style).groups()
        square = colour.sRGB_to_XYZ(colour.notation.HEX_to_RGB(code))
        codes = np.array(amounts.split(), float)
        disk = colour.RGB_to_XYZ(codes, "Display P3", apply_cctf_decoding=True)
        assert disk[1] == pytest.approx(square[1], rel=0.01)
        assert colour.XYZ_to_sRGB(disk, apply_cctf_encoding=False).min() < -0.03


def test_the_default_green_needs_negative_red_in_the_two_smaller_spaces():
    rows = figure("rgb-gamuts").readouts["amounts"].text.splitlines()[1:]
    assert [row.split()[-1] for row in rows] == ["no", "no", "yes", "yes"]
    red = colour.XYZ_to_sRGB((0.21, 0.45, 0.34), apply_cctf_encoding=False)[0]
    assert float(rows[0].split()[1].replace("−", "-")) == pytest.approx(red, abs=1e-3)


def test_a_primary_counts_only_once_it_is_switched_on():
    def covered(**values):
        return figure("more-primaries", **values).series["yours"].y[0]

    assert covered(fourth=490) == covered() < covered(count="4") < covered(count="5")
