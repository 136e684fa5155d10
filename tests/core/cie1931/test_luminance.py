import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.optimize import fsolve

from cie_site import DerivationError, Spectrum
from cie_site.core.cie1931 import inputs, luminance
from cie_site.core.cie1931.matching import matching_functions, power_at, tristimulus
from cie_site.core.cie1931.white import EQUAL_ENERGY
from cie_site.core.spectral import tables
from cie_site.core.spectral.lights import black_body

TABLE = tables.curves("cie-1931-rgb-chromaticity")
TABULATED = tables.curves("cie-1931-rgb")
V = tables.spectrum("cie-1924-v")
V_AT_ROWS = V.resampled(TABLE.wavelengths).to_numpy()
DARK = Spectrum([300, 900], [0, 0])


@pytest.mark.parametrize("white", [EQUAL_ENERGY, tables.spectrum("npl-white"), black_body(7000)])
def test_balance_agrees_with_scipy(white):
    rows, lumens = TABLE.to_numpy(), V_AT_ROWS * power_at(white, TABLE.wavelengths)

    def imbalance(unknown):
        amounts = (lumens / (rows @ (1, *unknown))) @ rows
        return amounts[1:] / amounts[0] - 1

    expected = fsolve(imbalance, (4.5, 0.06), xtol=1e-12)
    assert_allclose(luminance.by_balance(TABLE, V, white), (1, *expected), rtol=1e-8)


@given(st.integers(3000, 20_000), st.sampled_from([1e-30, 1, 1e30]))
def test_balance_balances_a_white_of_any_color_and_strength(kelvin, strength):
    white = black_body(kelvin)
    white = Spectrum(white.wavelengths, white.to_numpy() * strength)
    functions = matching_functions(TABLE, luminance.by_balance(TABLE, V, white), V)
    red, green, blue = tristimulus(functions, white)
    assert_allclose([green, blue], red)


def test_least_squares_agrees_with_numpy():
    expected = np.linalg.lstsq(TABULATED.to_numpy(), V_AT_ROWS)[0]
    assert_allclose(luminance.by_least_squares(TABULATED, V), expected, rtol=1e-10)


def test_on_our_own_functions_two_of_the_roads_are_circles():
    chosen = (1, 4.2, 0.09)
    functions = matching_functions(TABLE, chosen, V)
    assert_allclose(luminance.by_least_squares(functions, V), chosen)
    assert_allclose(luminance.at_primaries(functions, V), chosen, rtol=3e-3)


def test_a_unit_of_each_primary_has_its_luminance():
    radiances = luminance.unit_radiances(
        (1, 4, 0.1), Spectrum([435.8, 546.1, 700], [0.02, 1, 0.004])
    )
    assert_allclose(radiances, (250, 4, 5))


def test_k_is_the_share_of_the_area_under_v():
    balanced = luminance.by_balance(TABLE, V, EQUAL_ENERGY)
    shares = matching_functions(TABLE, balanced, V).to_numpy().sum(axis=0) / V_AT_ROWS.sum()
    assert_allclose(shares, luminance.area_factor(np.multiply(balanced, 7)))


@pytest.mark.parametrize(
    ("attempt", "message"),
    [
        (lambda: luminance.by_balance(TABLE, V, DARK), "equal mixture"),
        (lambda: luminance.by_balance(TABLE, V, Spectrum([700, 780], [1, 1])), "equal mixture"),
        (lambda: luminance.by_balance(TABLE, V, Spectrum([480, 520], [1, 1])), "equal mixture"),
        (
            lambda: luminance.by_balance(TABLE.with_rows([(0, 0, 0), *TABLE.rows[1:]]), V, V),
            "380 nm sum to zero",
        ),
        (lambda: luminance.by_least_squares(TABLE.transformed(np.ones((3, 3))), V), "dependent"),
        (
            lambda: luminance.at_primaries(TABULATED.transformed(np.diag([1, 1, 0])), V),
            "zero at its own primary",
        ),
        (lambda: luminance.unit_radiances(inputs.ADOPTED_LUMINANCE, DARK), "zero luminance"),
        (lambda: luminance.area_factor((1, -2, 1)), "sum to zero"),
    ],
)
def test_what_has_no_answer_is_named(attempt, message):
    with pytest.raises(DerivationError, match=message):
        attempt()
