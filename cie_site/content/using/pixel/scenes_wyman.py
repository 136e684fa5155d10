"""Wyman, Sloan and Shirley's formula for the 1931 functions, beside the table."""

from functools import cache
from math import exp
from typing import NamedTuple

from cie_site.core.math.algebra import IDENTITY, Vector, minus, normalized, vector
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import listed
from cie_site.core.spectral.observers import observer
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram
from cie_site.kit.scenes.parameters import Number, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, path, three_curves

ERRORS = Window((380, 720), (-0.026, 0.03))


class Lobe(NamedTuple):
    """A bell curve whose two sides fall at different rates, in 1/nm."""

    height: float
    center: float
    below: float
    above: float

    def at(self, nm: float) -> float:
        rate = self.below if nm < self.center else self.above
        return self.height * exp(-0.5 * ((nm - self.center) * rate) ** 2)


LOBES = (
    (
        Lobe(0.362, 442.0, 0.0624, 0.0374),
        Lobe(1.056, 599.8, 0.0264, 0.0323),
        Lobe(-0.065, 501.1, 0.0490, 0.0382),
    ),
    (Lobe(0.821, 568.8, 0.0213, 0.0247), Lobe(0.286, 530.9, 0.0613, 0.0322)),
    (Lobe(1.217, 437.0, 0.0845, 0.0278), Lobe(0.681, 459.0, 0.0385, 0.0725)),
)
"""Of x̄, ȳ and z̄ (Journal of Computer Graphics Techniques 2(2), 2013). We have not read the paper,
and know these through programs that quote it."""


def formula(nm: float) -> Vector:
    return vector(sum(lobe.at(nm) for lobe in lobes) for lobes in LOBES)


@cache
def _comparison() -> dict[str, Series]:
    table = observer("cie-1931").resampled(grid(*ERRORS.x, 2))
    errors = table.with_rows(minus(formula(nm), row) for nm, row in table.items())
    return {
        **three_curves("error", errors, XYZ_BARS, ERRORS),
        **diagram("xy", table, IDENTITY, XY_WINDOW, (480, 500, 520, 560, 600)),
        "fitted": path(normalized(formula(nm)) for nm in table.wavelengths),
    }


@scene(nm=Number("Wavelength", 700, ERRORS.x, 5, "nm"))
def wymans_formula(nm: float) -> Frame:
    true, fitted = normalized(observer("cie-1931").at(nm)), normalized(formula(nm))
    return Frame(
        {
            **_comparison(),
            "cursor": path((nm, y) for y in ERRORS.y),
            "true.light": path([true]),
            "fitted.light": path([fitted]),
        },
        {
            "true": readouts.measure(listed(true[:2], 3)),
            "fitted": readouts.measure(listed(fitted[:2], 3)),
        },
    )
