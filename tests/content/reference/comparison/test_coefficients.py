"""The figures of "How the sources compare" on the luminance coefficients."""

import numpy as np
import pytest

from cie_site import figure
from cie_site.content.reference.comparison.looks_coefficients import BALANCING_THE_WHITE
from cie_site.content.reference.comparison.scenes_coefficients import white_amounts
from tests.content.frames import three


def test_each_line_of_balance_holds_its_equality():
    lines = {trace.name: trace for trace in BALANCING_THE_WHITE.panels[0].traces}
    for name, index in (("R = G", 0), ("B = G", 2)):
        for coefficients in zip(lines[name].x, lines[name].y, strict=True):
            amounts = white_amounts(*coefficients)
            assert amounts[index] == pytest.approx(amounts[1], abs=1e-5)


def test_wrong_coefficients_pass_the_fit_and_fail_the_areas():
    wrong = figure("going-in-a-circle", green=3.8, blue=0.1)
    assert wrong.readouts["fitted"].text == "1 : 3.8000 : 0.1000"
    assert wrong.readouts["primaries"].text == "1 : 3.800 : 0.100"
    assert wrong.readouts["areas"].text.startswith("✗")
    assert figure("going-in-a-circle").readouts["areas"].text.startswith("✓")


def test_the_smoothing_is_largest_in_the_green_and_matters_in_the_blue():
    frame = figure("the-smoothing")
    wavelengths = np.array(frame.series["percent"].x)
    effect = three(frame, "merged") - three(frame, "adopted")
    assert wavelengths[abs(three(frame, "gaps")).max(1).argmax()] == 500
    assert wavelengths[abs(effect).max(1).argmax()] == 450
