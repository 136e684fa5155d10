import dataclasses
import json
import subprocess
import sys
from collections.abc import Iterable

import colour
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from cie_site import Choices1931, Curves, DerivationError, Spectrum, derive_1931
from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.matching import tristimulus
from cie_site.core.cie1931.principles import judge
from cie_site.core.math.geometry import point
from cie_site.core.spectral import tables
from cie_site.core.spectral.lights import illuminant

TABLE = tables.curves("cie-1931-rgb-chromaticity")
STANDARD = colour.MSDS_CMFS["CIE 1931 2 Degree Standard Observer"][list(TABLE.wavelengths)]


def derive(**choices):
    return derive_1931(Choices1931(**choices))


def test_the_result_is_the_standard_observer_of_colour_science():
    result = derive()
    assert_allclose(result.cmfs, STANDARD, atol=0.003)
    assert_allclose(
        result.chromaticities.to_numpy()[:, :2], colour.XYZ_to_xy(STANDARD), atol=1.5e-4
    )
    matrix = colour.RGB_COLOURSPACES["CIE RGB"].matrix_RGB_to_XYZ
    assert_allclose(result.exact_matrix, matrix, atol=1e-4)
    assert "not the CIE's standard table" in result.notes[0]


def test_guilds_table_runs_to_the_end_with_equal_areas_and_says_how_it_differs():
    result = derive(start="guild", rounded=False)
    assert_allclose(result.cmfs.sums(), sum(result.efficiency.values))
    assert 0.1 < abs(result.cmfs.to_numpy() - STANDARD).max() < 0.2
    assert "smoothed" in result.notes[1]


@pytest.mark.parametrize("start", ["cie", "guild"])
def test_the_derivation_reads_none_of_the_cies_results(start):
    script = f"""
import json, os, sys
opened = []
sys.addaudithook(lambda event, details: event == "open" and opened.append(str(details[0])))
from cie_site import Choices1931, derive_1931
derive_1931(Choices1931(start={start!r}))
print(json.dumps([os.path.basename(name) for name in opened if name.endswith((".csv", ".toml"))]))
"""
    opened = json.loads(subprocess.check_output([sys.executable, "-c", script]))
    tables_by_start = {
        "cie": {"cie-1931-rgb-chromaticity.csv"},
        "guild": {"wright-guild-npl-chromaticity.csv", "npl-white.csv"},
    }
    assert set(opened) == tables_by_start[start] | {"cie-1924-v.csv"}


def test_the_routes_to_v_agree_and_none_leaves_the_plain_transform():
    assert_allclose(derive(adjustment="functions").cmfs, derive().cmfs, atol=1e-12)
    plain = derive(adjustment="none")
    assert not plain.adjusted
    assert_allclose(
        plain.cmfs, plain.rgb.functions.to_numpy() @ np.transpose(plain.matrix) / plain.k
    )


def test_off_the_alychne_nothing_is_adjusted_and_a_note_says_so():
    result = derive(corners=np.eye(3))
    assert not result.adjusted
    assert_allclose(result.cmfs, result.rgb.functions.to_numpy() / result.k)
    assert any("off the alychne" in note for note in result.notes)


@pytest.mark.parametrize("start", ["cie", "guild"])
def test_another_white_gets_equal_tristimulus_values(start):
    white = illuminant("D65")
    x, y, z = tristimulus(derive(start=start, white=white, rounded=False).cmfs, white)
    assert_allclose([x, z], y)


def test_only_the_ratio_of_the_luminance_coefficients_matters():
    assert_allclose(derive(luminance=np.multiply(inputs.ADOPTED_LUMINANCE, 8)).cmfs, derive().cmfs)


def test_choices_take_numpy_and_pandas():
    result = derive(
        chromaticities=TABLE.to_pandas(),
        efficiency=tables.spectrum("cie-1924-v").to_pandas(),
        luminance=np.array(inputs.ADOPTED_LUMINANCE),
        corners=np.array(derive().corners),
    )
    assert_allclose(result.cmfs, derive().cmfs)


def test_the_result_prints_briefly():
    assert "1 : 4.5907 : 0.0601" in repr(derive())
    assert len(repr(derive()).splitlines()) < 30
    assert derive()._repr_html_().count("<table>") == 2


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"corners": [point(0, 0), point(1, 1), point(2, 2)]}, "collinear"),
        ({"corners": [point(0, 0), point(1, 1), point(1, 0)]}, "white lies on a side"),
        ({"corners": [(1, -1, 0), (0, 1, 0), (0, 0, 1)]}, "a primary sum to zero"),
        ({"corners": [(1, 0), (0, 1), (0, 0)]}, "three numbers"),
        ({"luminance": (1, 0, 0.06)}, "zero or negative luminance"),
        ({"luminance": (1, 9, 0.01)}, "380 nm zero or negative luminance"),
        ({"luminance": (1, np.nan, 1)}, "not a finite number in the luminance"),
        ({"luminance": "146"}, "Expected numbers for the luminance"),
        ({"xy_slope": -(1 - 0.0601) / (4.5907 - 0.0601)}, "parallel"),
        ({"xy_slope": np.inf}, "not a finite number"),
        ({"xy_slope": None}, "Expected numbers"),
        ({"xy_slope": -0.5}, "white lies on a side"),
        ({"efficiency": Spectrum([400, 700], [1, 1])}, "no value at 380 nm"),
        ({"efficiency": Spectrum([300, 900], [0, 0])}, "luminous efficiency"),
        ({"efficiency": Spectrum([300, 900], [-1, -1])}, "luminous efficiency"),
        ({"white": Spectrum([500, 510], [1, 1])}, "white lies on or beyond a side"),
        ({"white": [1, 1, 1]}, "white must be a Spectrum"),
        ({"white": TABLE.to_pandas()}, "one column"),
        ({"chromaticities": TABLE.column(0).to_pandas()}, "three columns"),
        ({"start": "wright"}, "start must be one of cie, guild"),
        ({"adjustment": "both"}, "adjustment must be one of"),
    ],
)
def test_an_impossible_choice_names_its_cause(choices, message):
    with pytest.raises(DerivationError, match=message):
        derive(**choices)


def is_finite(thing):
    """Whether every number in it is, however deep."""
    if isinstance(thing, Curves | Spectrum):
        return np.isfinite(thing).all() and np.isfinite(thing.wavelengths).all()
    if dataclasses.is_dataclass(thing):
        return all(map(is_finite, vars(thing).values()))
    if isinstance(thing, Iterable) and not isinstance(thing, str):
        return all(map(is_finite, thing))
    return not isinstance(thing, float) or np.isfinite(thing)


tame = st.floats(-3, 3)
wild = tame | st.floats() | st.sampled_from([0, 1, -1, 1e-300, 1e-160, 1e160, 1e308])
triples = st.tuples(wild, wild, wild)
size = st.sampled_from([1e-320, 1e-300, 1e-160, 1, 1e160, 1e306, 1e308])
SHORT = TABLE.to_numpy()[::10]
spectra = (st.lists(wild, min_size=4, max_size=4) | size.map(lambda each: [each] * 4)).map(
    lambda values: lambda: Spectrum([380, 480, 580, 780], values)
)
short_tables = st.tuples(st.integers(0, len(SHORT) - 1), triples).map(
    lambda change: (
        lambda: Curves(
            TABLE.wavelengths[::10], [*SHORT[: change[0]], change[1], *SHORT[change[0] + 1 :]]
        )
    )
)
CHOICES = {
    "chromaticities": short_tables,
    "luminance": triples | size.map(lambda each: (each / 5, each, each / 80)),
    "efficiency": spectra,
    "white": spectra,
    "xy_slope": wild,
    "y_corner_r": wild,
    "z_corner_r": wild,
    "corners": st.tuples(triples, triples, triples),
}


@settings(max_examples=400)
@given(
    st.lists(st.sampled_from(list(CHOICES)), min_size=1, max_size=3).flatmap(
        lambda names: st.fixed_dictionaries({name: CHOICES[name] for name in names})
    ),
    st.sampled_from(["cie", "guild"]),
    st.sampled_from(["chromaticities", "functions", "none"]),
    st.booleans(),
)
def test_wild_choices_give_finite_numbers_or_the_one_error(choices, start, adjustment, rounded):
    try:
        made = {name: each() if callable(each) else each for name, each in choices.items()}
        result = derive(**made, start=start, adjustment=adjustment, rounded=rounded)
        verdicts = judge(result)
    except DerivationError as error:
        assert str(error).endswith(".")
    else:
        assert is_finite(result) and is_finite(verdicts)
