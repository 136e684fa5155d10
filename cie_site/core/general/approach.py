"""Where the interpolated locus comes closest to a line (the insets of Figs. 1 and 3)."""

from math import hypot
from typing import NamedTuple, Protocol

from cie_site.core.math.algebra import ONES, Vector, dot, minus, normalized, scaled
from cie_site.core.math.geometry import Line
from cie_site.core.math.searches import minimize
from cie_site.core.spectral.spectra import Curves

_NM_TOLERANCE = 1e-4
_WIDEST_STEP_NM = 1.001  # A wider one spans wavelengths that were too faint to keep.
_DIP_BETWEEN_SAMPLES = 0.005
_MOST_LOBES = 3


class Diagram(Protocol):
    """An observer in any three primaries."""

    @property
    def functions(self) -> Curves: ...

    @property
    def locus(self) -> Curves: ...


class Approach(NamedTuple):
    """The point of the locus that lies least far inside a line: the paper's D and T."""

    wavelength: float
    chromaticity: Vector
    distance: float
    """Negative if the locus crosses the line."""


def facing(line: Line) -> Line:
    """The same line, weighted so that it gives a chromaticity's distance on the side of white."""
    line.distance(ONES)  # Refuses the line at infinity.
    a, b, _ = line.cartesian()
    return Line(scaled(line.weights, (1 if dot(line.weights, ONES) > 0 else -1) / hypot(a, b)))


def closest_approach(diagram: Diagram, line: Line) -> Approach:
    """The closest approach to a line whose weights give distances, as those of `facing` do."""
    a, b, c = line.weights
    wavelengths, at = diagram.locus.wavelengths, diagram.functions.at
    heights = [a * r + b * g + c * blue for r, g, blue in diagram.locus.rows]
    least, last = min(heights), len(heights) - 1

    def height(wavelength: float) -> float:
        r, g, blue = at(wavelength)
        return (a * r + b * g + c * blue) / (r + g + blue)

    # A noisy locus has several lobes, and the lowest sample need not be on the lowest lobe.
    near = least + _DIP_BETWEEN_SAMPLES
    lobes = sorted(
        (here, index)
        for index, here in enumerate(heights)
        if here < near and heights[max(index - 1, 0)] >= here <= heights[min(index + 1, last)]
    )
    found = []
    for here, index in lobes[:_MOST_LOBES]:
        middle = wavelengths[index]
        around = wavelengths[max(index - 1, 0) : index + 2]
        around = tuple(nm for nm in around if abs(nm - middle) < _WIDEST_STEP_NM)
        between = minimize(height, around[0], around[-1], _NM_TOLERANCE)
        found += [(here, middle), (height(between), between)]
    distance, wavelength = min(found)
    return Approach(wavelength, normalized(at(wavelength)), distance)


def pushed_up(diagram: Diagram, line: Line, clearance: float = 0.0) -> Line:
    """The parallel to a `facing` line that passes the locus at `clearance` (Eqs. 28 and 32)."""
    shift = closest_approach(diagram, line).distance - clearance
    return Line(minus(line.weights, (shift, shift, shift)))
