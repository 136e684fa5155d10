"""CIE 2015, complementary wavelengths and confusion points."""

import numpy as np
import pytest
from scipy.optimize import minimize

from cie_site import ChoicesGeneral, derive_2015, derive_general, observer
from cie_site.core.general.complementary import complementary, without_complement
from cie_site.core.general.confusion import confusion_points, confusion_points_of
from cie_site.core.general.diagram import integral, rg_diagram
from cie_site.core.general.inputs import STOCKMAN_1993_CONES
from cie_site.core.math.geometry import Line
from cie_site.core.spectral.spectra import Curves

EXAMPLE = derive_general()


@pytest.mark.parametrize(
    ("field", "x_row", "z_factor"),
    [
        (2, (1.94735469, -1.41445123, 0.36476327), 1.93485343),
        (10, (1.93986443, -1.34664359, 0.43044935), 2.14687945),
    ],
)
def test_cie_2015(field, x_row, z_factor):
    result, standard = derive_2015(field), observer(f"cie-2015-{field}")
    assert result.matrix[0] == pytest.approx(x_row, abs=2e-5)
    assert result.matrix[2] == pytest.approx((0, 0, z_factor), abs=2e-5)
    assert result.cmfs.to_numpy() == pytest.approx(standard.to_numpy(), abs=2e-5)
    assert result.chromaticities.at(result.least_x_nm)[0] == pytest.approx(result.least_x)
    assert np.ptp(result.cmfs.sums()) < 1e-10


def test_cie_2015_against_a_constrained_minimizer():
    result = derive_2015(2)
    cones, (_, y, z) = result.cones.to_numpy(), result.cmfs.to_numpy().T
    target = observer("cie-1931").resampled(range(390, 831)).chromaticities().to_numpy()

    def locus(row):
        xyz = np.column_stack([cones @ row, y, z])
        return xyz / xyz.sum(axis=1, keepdims=True)

    best = minimize(
        lambda row: ((locus(row) - target) ** 2).sum(),
        [2, -1.4, 0.4],
        constraints=[
            {"type": "eq", "fun": lambda row: (cones @ row).sum() / y.sum() - 1},
            {"type": "eq", "fun": lambda row: locus(row)[:, 0].min() - target[:, 0].min()},
        ],
        tol=1e-13,
    )
    assert result.matrix[0] == pytest.approx(best.x, abs=1e-5)


def test_the_integral_of_a_cubic_is_exact_on_any_grid():
    x = np.array([0, 0.5, 2, 2.1, 3, 5])
    assert integral(Curves(x, np.column_stack([x**0, x**2, x**3]))) == pytest.approx(
        (5, 5**3 / 3, 5**4 / 4)
    )


@pytest.mark.parametrize("wavelength", [430, 470, 485, 575, 600, 650])
def test_complementary_lights_mix_to_white(wavelength):
    diagram = rg_diagram(EXAMPLE.diagram.given)
    other = complementary(diagram, wavelength)
    pair = np.transpose([diagram.given.at(wavelength), diagram.given.at(other)])
    powers = np.linalg.lstsq(pair, diagram.white)[0]
    assert powers.min() > 0
    assert pair @ powers == pytest.approx(diagram.white, rel=1e-5)
    assert complementary(diagram, other) == pytest.approx(wavelength, abs=0.01)
    assert complementary(rg_diagram(EXAMPLE.cmfs), wavelength) == pytest.approx(other, abs=1e-4)


def test_greens_have_no_complement():
    low, high = without_complement(EXAMPLE.diagram)
    assert low == pytest.approx(490.36, abs=0.005)
    assert without_complement(EXAMPLE.reference.diagram)[0] == pytest.approx(493.67, abs=0.005)
    found = [complementary(EXAMPLE.diagram, nm) for nm in (low - 0.01, low + 0.01, high - 0.01)]
    assert [nm is None for nm in found] == [False, True, True]


def test_a_confusion_line_changes_one_cone_alone():
    to_cones = STOCKMAN_1993_CONES.to_numpy() @ np.linalg.inv(EXAMPLE.matrix)
    points, color = confusion_points_of(EXAMPLE), (0.3, 0.4, 0.3)
    for missing, point in enumerate(points):
        other = Line.through(point, color).nearest((0.5, 0.3, 0.2))
        first, second = np.delete((to_cones @ other) / (to_cones @ color), missing)
        assert first == pytest.approx(second)
        assert np.hypot(*np.subtract(other, color)[:2]) > 0.01


def test_an_unnamed_observer_gets_fitted_cones():
    named = derive_general(ChoicesGeneral(observer="cones-2", luminance="fit"))
    unnamed = derive_general(ChoicesGeneral(observer=named.cmfs))
    expected = np.array(confusion_points(named.matrix))
    assert np.array(confusion_points_of(unnamed)) == pytest.approx(expected, abs=1e-5)
