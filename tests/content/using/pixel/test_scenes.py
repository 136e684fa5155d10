"""The figures of "From XYZ to a pixel", against colour-science."""

import re
from base64 import b64decode

import colour
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cie_site import CieError, figure
from tests.content.using.pixel.oracle import CHART, SRGB, TABLE, as_bytes


def stages(**values):
    rows = figure("one-color", **values).readouts["stages"].text.replace("−", "-").splitlines()
    return [[float(cell) for cell in row.split()[-3:]] for row in rows]


@given(st.binary(min_size=3, max_size=3))
def test_a_code_gives_colours_numbers_and_comes_back_from_either_form(code):
    signal = np.array(list(code)) / 255
    linear = colour.models.eotf_sRGB(signal)
    xyz = SRGB.matrix_RGB_to_XYZ @ linear
    xyy = colour.XYZ_to_xyY(xyz) if any(code) else (0.3127, 0.329, 0)
    np.testing.assert_allclose(
        stages(hex=code.hex()), [xyy, xyz, linear, signal, list(code)], atol=6e-5
    )
    boxes = figure("one-color", hex=code.hex()).settled
    for form in ("xyz", "xyy"):
        back = figure("one-color", given=form, **boxes)
        assert back.settled["hex"] == f"#{code.hex()}"
        assert back.readouts["fit"].text == "✓ Yes"


def test_skipping_the_curve_errs_in_opposite_directions():
    assert figure("one-color", hex="#808080").readouts["mistaken"].text == "#bcbcbc"
    half = figure("one-color", given="xyy", xyy="0.3127 0.3290 0.5018")
    assert (half.readouts["pixel"].text, half.readouts["mistaken"].text) == ("#bcbcbc", "#808080")


@pytest.mark.parametrize(
    ("xyz", "verdict"),
    [("(0.005, 0.323, 0.272)", "Too vivid"), ("95.047; 100; 108.883", "Too bright")],
)
def test_a_color_that_had_to_be_fitted_says_so(xyz, verdict):
    assert verdict in figure("one-color", given="xyz", xyz=xyz).readouts["fit"].text


@pytest.mark.parametrize(
    ("form", "text", "cause"),
    [
        ("hex", "#12345", "six digits"),
        ("hex", "<b>red", "six digits"),
        ("hex", "f" * 81, "at most 80 characters"),
        ("xyz", "0,4 0,3 0,2", "three numbers"),
        ("xyz", "", "three numbers"),
        ("xyz", "1 nan 1", "must be a number"),
        ("xyz", "1 -1 1", "cannot be negative"),
        ("xyz", "-1 1 0", "sum to zero"),
        ("xyy", "0.3 0 1", "y must be above 0"),
    ],
)
def test_text_that_is_no_color_is_refused_with_the_cause(form, text, cause):
    with pytest.raises(CieError, match=cause):
        figure("one-color", given=form, **{form: text})


def test_the_copied_numpy_has_both_matrices():
    theirs = colour.RGB_COLOURSPACES["ACEScg"]
    points = dict(zip(("red", "green", "blue"), theirs.primaries, strict=True))
    names = {}
    exec(figure("rgb-matrix", **points, white=theirs.whitepoint).exports["numpy"](), names)
    np.testing.assert_allclose(names["RGB_TO_XYZ"], theirs.matrix_RGB_to_XYZ, atol=1e-9)
    np.testing.assert_allclose(names["XYZ_TO_RGB"], theirs.matrix_XYZ_to_RGB, atol=1e-9)


def test_a_white_outside_the_triangle_is_pointed_out():
    assert "outside" in figure("rgb-matrix", white=(0.1, 0.6)).readouts["white"].text
    assert "outside" not in figure("rgb-matrix").readouts["white"].text


@pytest.mark.parametrize(("method", "right"), [("clip", "✗✗"), ("white", "✓✗"), ("gray", "✓✓")])
def test_the_rainbows_plots_describe_the_strip_that_is_painted(method, right):
    frame = figure("painting-the-rainbow", method=method)
    svg = b64decode(frame.series["strip.paint"].image.partition(",")[2]).decode()
    painted = [as_bytes(code) for code in re.findall(r'stop-color="(#\w+)"', svg)]
    xyz = colour.models.eotf_sRGB(np.array(painted) / 255) @ SRGB.matrix_RGB_to_XYZ.T
    np.testing.assert_allclose(xyz[:, 1], frame.series["luminance.shown"].y, atol=0.004)

    def hue(colors):
        return colour.Luv_to_LCHuv(colour.XYZ_to_Luv(colors, SRGB.whitepoint))[:, 2]

    nms = np.array(frame.series["hue"].x)
    errors = (hue(xyz) - hue(TABLE[nms]) + 180) % 360 - 180
    bright = (nms > 430) & (nms < 650)  # Elsewhere, eight bits are too few to tell a hue.
    np.testing.assert_allclose(errors[bright], np.array(frame.series["hue"].y)[bright], atol=1.5)
    assert frame.readouts["hue"].text[0] + frame.readouts["luminance"].text[0] == right


def test_wymans_formula_is_near_the_table_but_not_in_chromaticity_at_the_red_end():
    frame = figure("wymans-formula", nm=700)
    worst = [max(map(abs, frame.series[f"error.{index}"].y)) for index in range(3)]
    assert worst == pytest.approx((0.014, 0.008, 0.022), abs=0.001)
    assert frame.readouts["fitted"].text == "0.566, 0.434"
    assert frame.readouts["true"].text == "0.735, 0.265"


def test_bradford_moves_the_chart_as_colour_science_does():
    def seen(light):
        shape = colour.SpectralShape(380, 780, 5)
        cmfs = TABLE.copy().align(shape)
        lit = cmfs.values * colour.SDS_ILLUMINANTS[light].copy().align(shape).values[:, None]
        chart = [sd.values for sd in CHART]
        return np.array(chart) @ lit / lit[:, 1].sum(), lit.sum(axis=0) / lit[:, 1].sum()

    (chart, lamp), (_, daylight) = seen("FL11"), seen("D65")
    moved = colour.adaptation.chromatic_adaptation_VonKries(chart, lamp, daylight, "Bradford")
    dots = figure("adapting-to-a-white", light="FL11", channels="bradford").series["adapted"]
    np.testing.assert_allclose(np.transpose([dots.x, dots.y]), colour.XYZ_to_xy(moved), atol=1e-9)
