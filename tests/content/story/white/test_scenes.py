"""The figures of "Changing the white"."""

import colour
import numpy as np
import pytest

from cie_site import figure
from cie_site.core.spectral.lights import LIGHTS
from tests.content.frames import three


def test_the_npl_white_leaves_the_merged_table_as_it_is():
    frame = figure("moving-the-white", white=(1 / 3, 1 / 3))
    assert three(frame, "ratios")[24] == pytest.approx((-0.9494, 1.1727, 0.7767))


def test_the_curves_break_where_the_locus_passes_through_infinity():
    ratios = three(figure("moving-the-white", white=(0.2, 0.42)), "ratios")
    assert np.isnan(ratios[25]).all()
    assert np.nanmax(ratios[20:30, 0]) < 0


@pytest.mark.parametrize("white", [*LIGHTS, "black-body"])
def test_any_white_is_balanced_by_rescaling_green_and_blue(white):
    frame = figure("functions-for-any-white", white=white)
    old, new = three(frame, "old"), three(frame, "new")
    amounts = np.array(frame.series["power"].y) @ new
    assert amounts == pytest.approx([amounts[0]] * 3)
    assert new == pytest.approx(old * (1, *(new.sum(0) / old.sum(0))[1:]))
    assert new.max() < frame.axes["functions"].y[1]


def test_each_unit_has_the_property_that_it_is_named_for():
    v = colour.SDS_LEFS["CIE 1924 Photopic Standard Observer"][np.arange(380, 781, 5)]
    areas, luminance, radiance, full = (
        figure("choosing-units", unit=unit)
        for unit in ("equal-area", "luminance", "radiance", "v-area")
    )
    assert three(areas, "curves").sum(0) / v.sum() == pytest.approx([0.177] * 3, abs=1e-4)
    assert three(luminance, "curves").sum(1) == pytest.approx(v)
    assert [radiance.series[f"own.{i}"].y[0] for i in range(3)] == pytest.approx([1] * 3, abs=4e-3)
    assert three(full, "curves").sum(0) == pytest.approx([v.sum()] * 3, rel=5e-4)
