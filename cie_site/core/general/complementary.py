"""Pairs of wavelengths that mix to equal-energy white (section 9, Fig. 6).

White lies on the line between them in every diagram, so they belong to the observer alone.
"""

from functools import lru_cache
from math import atan2, tau

from cie_site.core.general.diagram import RgDiagram
from cie_site.core.math.algebra import Vector
from cie_site.core.math.geometry import Pair
from cie_site.core.math.searches import root

_NM_TOLERANCE = 1e-6


def _hue(color: Vector) -> float:
    """The share of a turn about white, from the purple opposite the green primary. It rises from
    violet through green to red, and opposite directions differ by a half."""
    r, g, b = color
    return 0.5 + atan2(r - b, 2 * g - r - b) / tau


@lru_cache(maxsize=16)
def _hues(diagram: RgDiagram) -> list[float]:
    return list(map(_hue, diagram.lights.rows))


def complementary(diagram: RgDiagram, wavelength: float) -> float | None:
    """The wavelength opposite another, or None where the opposite is a purple.

    Where the end of the locus doubles back, the answer is the one nearest the middle.
    """
    at, wavelengths, hues = diagram.functions.at, diagram.lights.wavelengths, _hues(diagram)
    wanted = (_hue(at(wavelength)) + 0.5) % 1
    crossings = [
        index for index in range(len(hues) - 1) if hues[index] <= wanted <= hues[index + 1]
    ]
    if not crossings:
        return None
    index = crossings[0 if wanted > 0.5 else -1]
    low, high = wavelengths[index : index + 2]
    return root(lambda nm: _hue(at(nm)) - wanted, low, high, _NM_TOLERANCE)


def without_complement(diagram: RgDiagram) -> Pair | None:
    """The band of greens that have no complementary wavelength: it runs from the complement of the
    reddest light to that of the most violet."""
    hues, wavelengths = _hues(diagram), diagram.lights.wavelengths
    low = complementary(diagram, wavelengths[hues.index(max(hues))])
    high = complementary(diagram, wavelengths[hues.index(min(hues))])
    return None if low is None or high is None else (low, high)
