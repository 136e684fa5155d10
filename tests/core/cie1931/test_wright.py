import numpy as np
import pytest
from numpy.testing import assert_allclose

from cie_site import DerivationError
from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.wright import in_primaries, in_white_units, wright_steps

STEPS = wright_steps()


def chromaticities(array):
    return array / array.sum(axis=-1, keepdims=True)


def test_steps_agree_with_numpy():
    in_white = chromaticities(STEPS.own_units.to_numpy() / inputs.WRIGHT_WHITE)
    assert_allclose(STEPS.white_units, in_white, atol=1e-12)
    primaries = np.transpose([STEPS.white_units.at(nm) for nm in inputs.NPL_PRIMARIES_NM])
    amounts = np.linalg.solve(primaries, in_white.T).T / np.linalg.solve(primaries, np.ones(3))
    assert_allclose(STEPS.new_primaries, chromaticities(amounts), atol=1e-12)


def test_wright_lies_close_to_the_merged_table_but_not_on_it():
    residuals = STEPS.new_primaries.to_numpy() - STEPS.merged.to_numpy()
    assert STEPS.rms == pytest.approx(np.sqrt(np.mean(residuals**2)))
    assert 0.005 < STEPS.rms < 0.015


def test_each_step_can_be_undone():
    own = chromaticities(STEPS.own_units.to_numpy())
    assert_allclose(in_white_units(STEPS.white_units, np.reciprocal(inputs.WRIGHT_WHITE)), own)
    back = in_primaries(STEPS.new_primaries, inputs.WRIGHT_PRIMARIES_NM)
    assert_allclose(back, STEPS.white_units, atol=1e-12)


@pytest.mark.parametrize(
    ("step", "choice", "message"),
    [
        (in_primaries, (650, 650, 460), "collinear"),
        (in_primaries, (750, 530, 460), "no value at 750 nm"),
        (in_white_units, (0.5, 0.5, 0), "white lies on a side"),
    ],
)
def test_impossible_choices_are_named(step, choice, message):
    with pytest.raises(DerivationError, match=message):
        step(STEPS.own_units, choice)
