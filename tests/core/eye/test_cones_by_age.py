"""Cones by age and field, against the CIE's tables, ciefunctions, and NumPy and SciPy."""

from pathlib import Path
from random import Random

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.interpolate import CubicSpline

from cie_site import DerivationError, derive_2015, observer
from cie_site.core.eye import people
from cie_site.core.eye.cones import average_eye, luminance_weights
from cie_site.core.eye.reference_locus import reference_locus
from cie_site.core.math.spline import cubic_spline
from cie_site.publish.project import DATA

PARTS = pd.read_csv(DATA / "eye/cie-2006-components.csv", index_col=0)
NM = PARTS.index.to_numpy()


def numpy_cones(age, field, lens=0, macula=0, densities=(0, 0, 0), shifts=(0, 0, 0)):
    stable = pd.read_csv(DATA / "eye/cie-2006-ocular-stable.csv", index_col=0).docul2
    knots = np.arange(390, 831, 5)
    d2 = CubicSpline(knots, stable.reindex(knots, fill_value=0))(NM)
    growth = 1 + 0.02 * (age - 32) if age < 60 else 1.56 + 0.0667 * (age - 60)
    ocular = (d2 + (PARTS.ocular_density_32 - d2) * growth) * (1 + lens)
    macular = round(0.485 * np.exp(-field / 6.132), 3) * PARTS.macular_density_2deg / 0.35
    peaks = np.round([0.38, 0.38, 0.3] + np.exp(-field / 1.333) * np.array([0.54, 0.54, 0.45]), 3)
    logs = [
        np.interp(NM - shift, NM, PARTS[f"log_absorbance_{cone}"].fillna(-99))
        for cone, shift in zip("lms", shifts, strict=True)
    ]
    caught = 1 - 10 ** (-peaks * (1 + np.array(densities)) * 10 ** np.column_stack(logs))
    cones = caught * (NM * 10 ** -(ocular + macular * (1 + macula)).to_numpy())[:, None]
    return cones / cones.max(axis=0)


def test_the_spline_is_scipys():
    chance = np.random.default_rng(0)
    xs, ys = np.cumsum(chance.uniform(0.2, 2, 9)), chance.normal(size=9)
    at = np.linspace(xs[0], xs[-1], 50)
    assert_allclose(list(map(cubic_spline(list(xs), list(ys)), at)), CubicSpline(xs, ys)(at))


@pytest.mark.parametrize(("age", "field"), [(20, 1), (45.5, 3.7), (59.9, 2), (60, 10), (80, 6)])
def test_the_cones_against_numpy(age, field):
    assert_allclose(derive_2015(field, age=age).cones, numpy_cones(age, field), atol=1e-12)


@pytest.mark.parametrize(
    ("field", "weights"), [(2, (0.68990272, 0.34832189, 0)), (10, (0.69283932, 0.34967567, 0))]
)
def test_the_model_gives_the_standard_back_and_yields_to_it(field, weights):
    tabulated = observer(f"cones-{field}")
    assert_allclose(average_eye(32, field).cones(), tabulated, atol=3e-4)
    assert luminance_weights(32, field) == pytest.approx(weights, abs=1e-4)
    result = derive_2015(float(field), age=32.0)
    assert result.cones == tabulated and result.matrix[1] == weights and result.field == field


@pytest.mark.parametrize(
    ("age", "field", "x_row"),
    [(20, 1, (2.024461, -1.534924, 0.365417)), (60, 2, (1.934556, -1.361448, 0.340713))],
)
def test_against_ciefunctions(age, field, x_row):
    """Its x̄ is not always the optimum, so the X row is that of a separate, exhaustive search."""
    table = Path(__file__).with_name("ciefunctions") / f"age{age}-field{field}.csv"
    theirs, ours = pd.read_csv(table, index_col=0), derive_2015(field, age=age)
    assert_allclose(ours.cones.resampled(theirs.index), theirs[[*"lms"]], atol=5e-4)
    assert_allclose(ours.cmfs.resampled(theirs.index).to_numpy()[:, 1:], theirs[[*"yz"]], atol=5e-4)
    assert ours.matrix[0] == pytest.approx(x_row, abs=5e-4)
    assert any("model" in note for note in ours.notes)


@pytest.mark.parametrize("age", [20, 47, 66, 80])
@pytest.mark.parametrize("field", [1, 2, 5.5, 10])
def test_no_other_x_bar_that_meets_the_conditions_is_nearer(age, field):
    result, target = derive_2015(field, age=age), reference_locus(field).to_numpy()
    cones, (x, y, z) = result.cones.to_numpy(), result.cmfs.to_numpy().T
    least = target[:, 0].min()
    assert np.ptp(result.cmfs.sums()) < 1e-9 and min(x.min(), y.min(), z.min()) >= 0
    assert (x / (x + y + z)).min() == pytest.approx(least, abs=1e-12)
    assert y.max() == pytest.approx(1, abs=1e-4)

    def costs(x_bars):
        whole = x_bars + y + z
        locus = zip((x_bars, y, z), target.T, strict=True)
        return sum((bar / whole - wanted) ** 2 for bar, wanted in locus).sum(axis=-1)

    # For each weight of S and each wavelength of least x, the two conditions fix L and M.
    shorts, others = np.linspace(0.1, 0.7, 241), []
    for at in range(105, 120):
        wanted = np.array([[y.sum()], [least * (y[at] + z[at]) / (1 - least)]])
        rows = np.array([cones.sum(axis=0), cones[at]])
        longs, middles = np.linalg.solve(rows[:, :2], wanted - np.outer(rows[:, 2], shorts))
        x_bars = np.column_stack([longs, middles, shorts]) @ cones.T
        others += list(costs(x_bars[(x_bars / (x_bars + y + z)).min(axis=1) > least - 1e-12]))
    assert costs(x) <= min(others) + 1e-9 < costs(x) * 1.02


@pytest.mark.parametrize("field", [2, 10])
def test_the_blended_locus_meets_each_standard(field):
    assert_allclose(reference_locus(field + 1e-7), reference_locus(field), atol=1e-6)


@pytest.mark.parametrize("age", [19.9, 81, float("nan"), "40", None, True])
def test_any_other_age_is_refused_with_the_range(age):
    with pytest.raises(DerivationError, match="from 20 to 80 years"):
        derive_2015(age=age)


@pytest.mark.parametrize("field", [0.99, 10.5, 11, float("inf"), True, "2", None, [2]])
def test_any_other_field_is_refused_with_the_range(field):
    with pytest.raises(DerivationError, match="from 1 to 10 degrees"):
        derive_2015(field)


def test_numpys_numbers_serve():
    assert derive_2015(np.float32(4), age=np.int64(50)) is derive_2015(4, age=50)


def test_an_individual_against_numpy():
    deviations = people.Deviations(0.2, -0.4, (0.1, -0.05, 0.07), (2.6, -1.5, 0.4))
    ours = people.individual_eye(44, 10, deviations).cones().to_numpy()
    # The two differ in how they continue an absorbance past the ends of its table.
    assert_allclose(ours[3:], numpy_cones(44, 10, *deviations)[3:], atol=1e-6)


def test_simulated_people_are_seeded_and_have_the_stated_deviations():
    again = people.simulated_people.__wrapped__(2)
    assert [each.functions for each in again] == [p.functions for p in people.simulated_people(2)]
    chance = Random(1)
    draws = [np.hstack(people.drawn_deviations(chance)) for _ in range(4000)]
    stated = [0.187, 0.365, 0.09, 0.09, 0.074, 2, 1.5, 1.3]
    assert_allclose(np.std(draws, axis=0), stated, rtol=0.05)


@pytest.mark.parametrize(("field", "year", "sets"), [(2, 1955, 10), (10, 1959, 53)])
def test_the_real_people_average_to_nearly_the_published_mean(field, year, sets):
    assert len(people.real_people(field)) == sets
    mean = people.mean_of_real_people(field)
    published = observer(f"stiles-burch-{year}").resampled(mean.wavelengths)
    assert_allclose(mean, published, atol=0.05)
