"""RGB spaces and adaptation, against colour-science."""

import colour
import numpy as np
import pytest

from cie_site import CieError, rgb_space
from cie_site.core.color.adaptation import BRADFORD, adaptation
from cie_site.core.color.display import to_linear, to_signal
from cie_site.core.color.rgb_spaces import RGB_SPACES
from cie_site.core.math.algebra import IDENTITY, Matrix, relative

THEIR_NAMES = {
    "srgb": "sRGB",
    "adobe-rgb": "Adobe RGB (1998)",
    "prophoto-rgb": "ProPhoto RGB",
    "display-p3": "Display P3",
    "rec-2020": "ITU-R BT.2020",
    "acescg": "ACEScg",
}
D65, D50 = (relative(RGB_SPACES[key].white, to=1) for key in ("srgb", "prophoto-rgb"))


@pytest.mark.parametrize("key", RGB_SPACES)
def test_a_name_and_its_four_points_give_the_same_matrices(key):
    theirs = colour.RGB_COLOURSPACES[THEIR_NAMES[key]]
    red, green, blue = theirs.primaries
    derived = colour.normalised_primary_matrix(theirs.primaries, theirs.whitepoint)
    for ours in (
        rgb_space(key),
        rgb_space(RGB_SPACES[key].title),
        rgb_space(red=red, green=green, blue=blue, white=theirs.whitepoint),
        rgb_space("Rec. 709", red=red, green=green, blue=blue, white=theirs.whitepoint),
    ):
        np.testing.assert_allclose(ours.to_xyz, derived, atol=1e-12)
        np.testing.assert_allclose(ours.from_xyz, np.linalg.inv(derived), atol=1e-12)
        np.testing.assert_allclose([ours.red, ours.green, ours.blue], theirs.primaries)
    # The matrices printed in the specifications are rounded, and ROMM's has a slightly other D50.
    np.testing.assert_allclose(rgb_space(key).to_xyz, theirs.matrix_RGB_to_XYZ, atol=3e-4)


@pytest.mark.parametrize(
    ("name", "points", "cause"),
    [
        ("p4", {}, "no RGB space named 'p4'. Choose from srgb"),
        (None, {"red": (0.6, 0.3), "blue": (0.1, 0.1)}, "Missing: green, white"),
        ("srgb", {"green": (0.395, 0.195)}, "lie on one line"),
        ("srgb", {"white": (0.3, 0)}, "white has y = 0"),
        ("srgb", {"white": (0.47, 0.465)}, "on a side of the triangle"),
        ("srgb", {"white": (0.95, 1, 1.09)}, "two numbers, x and y, for white"),
        ("srgb", {"red": (64, 33)}, "red are far outside"),
        ("srgb", {"red": (float("nan"), 0.3)}, "not a finite number in red"),
        ("srgb", {"white": "D65"}, "numbers for white"),
    ],
)
def test_points_that_make_no_space_are_refused_with_the_cause(name, points, cause):
    with pytest.raises(CieError, match=cause):
        rgb_space(name, **points)


def test_the_srgb_curve_in_both_directions():
    steps = np.arange(256) / 255
    linear = [to_linear(step) for step in steps]
    np.testing.assert_allclose(linear, colour.models.eotf_sRGB(steps), atol=1e-15)
    np.testing.assert_allclose([to_signal(amount) for amount in linear], steps, atol=1e-15)


@pytest.mark.parametrize(("channels", "name"), [(BRADFORD, "Bradford"), (IDENTITY, "XYZ Scaling")])
def test_adaptation_is_von_kries_scaling(channels, name):
    theirs = colour.adaptation.matrix_chromatic_adaptation_VonKries(D65, D50, transform=name)
    np.testing.assert_allclose(adaptation(channels, D65, D50), theirs, atol=1e-12)


def test_bradford_gives_the_first_row_of_the_icc_technical_note():
    matrix = adaptation(BRADFORD, (95.04, 100, 108.89), (96.42, 100, 82.49))
    assert matrix[0] == pytest.approx((1.04790738171017, 0.0229333845542104, -0.0502016347980104))


def test_the_units_of_the_channels_do_not_matter():
    rescaled = Matrix.diagonal((2, 30, 0.1)) @ BRADFORD
    np.testing.assert_allclose(adaptation(rescaled, D65, D50), adaptation(BRADFORD, D65, D50))
