"""A chromaticity as a mixture of white and one light from the rim of the diagram."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from math import hypot
from typing import NamedTuple

from cie_site.core.color.xyz_observers import XyzObserver
from cie_site.core.math.algebra import NEGLIGIBLE, Vector
from cie_site.core.math.geometry import convex_hull

_ACHROMATIC = 5e-5  # Nearer to white than this, a color is white at the four decimals shown.
_SEGMENTS_IN_A_STRETCH = 12


class Hue(NamedTuple):
    dominant: float | None
    """The wavelength that, mixed with white, matches the color. A purple has none."""
    complementary: float | None
    """The wavelength that, mixed with the color, matches white. Most greens have none."""
    purity: float
    """How far the color lies from white, as a share of the way to the rim."""


class _Stretch(NamedTuple):
    """A few segments of a path, in a circle. A line that misses the circle cuts none of them."""

    start: int
    points: Sequence[Vector]
    x: float
    y: float
    radius: float


def _stretches(path: Sequence[Vector]) -> Iterator[_Stretch]:
    for start in range(0, len(path) - 1, _SEGMENTS_IN_A_STRETCH):
        points = path[start : start + _SEGMENTS_IN_A_STRETCH + 1]
        x, y, _ = points[len(points) // 2]
        radius = max(hypot(point[0] - x, point[1] - y) for point in points)
        yield _Stretch(start, points, x, y, radius + NEGLIGIBLE)


def _crossings(
    path: Sequence[_Stretch], white: Vector, color: Vector
) -> Iterator[tuple[int, float, float]]:
    """Where the line from white through a color cuts a path: the segment, the share of that
    segment, and the reach. That is the distance from white in units of the color's, and it is
    negative behind white."""
    x, y, dx, dy = white[0], white[1], color[0] - white[0], color[1] - white[1]
    length = hypot(dx, dy)
    for start, points, center_x, center_y, radius in path:
        if abs((center_x - x) * dy - (center_y - y) * dx) > radius * length:
            continue
        sides = [(point[0] - x) * dy - (point[1] - y) * dx for point in points]
        for index, (before, after) in enumerate(pairwise(sides)):
            if (before < 0) != (after < 0):
                share = before / (before - after)
                a, b = points[index], points[index + 1]
                across, up = a[0] + share * (b[0] - a[0]) - x, a[1] + share * (b[1] - a[1]) - y
                yield start + index, share, (across * dx + up * dy) / (dx * dx + dy * dy)


@lru_cache(maxsize=16)
def _locus(observer: XyzObserver) -> list[_Stretch]:
    return list(_stretches(observer.locus.rows))


@lru_cache(maxsize=16)
def _rim(observer: XyzObserver) -> list[_Stretch]:
    hull = convex_hull(observer.locus.rows)
    return list(_stretches([*hull, *hull[:1]]))


def hue_of(color: Vector, white: Vector, observer: XyzObserver) -> Hue:
    """The dominant and complementary wavelengths and the excitation purity of a chromaticity.

    The ends of a locus may double back. Of two wavelengths with one hue, the stronger is given.
    """
    if hypot(color[0] - white[0], color[1] - white[1]) < _ACHROMATIC:
        return Hue(None, None, 0.0)
    wavelengths = observer.locus.wavelengths
    cuts = [
        (wavelengths[at] + share * (wavelengths[at + 1] - wavelengths[at]), reach)
        for at, share, reach in _crossings(_locus(observer), white, color)
    ]
    cuts.sort(key=lambda cut: sum(observer.cmfs.at(cut[0])), reverse=True)
    dominant, reach = next(((nm, reach) for nm, reach in cuts if reach > 0), (None, 0.0))
    complementary = next((nm for nm, reach in cuts if reach < 0), None)
    if dominant is None:
        on_rim = _crossings(_rim(observer), white, color)
        reach = max((reach for _, _, reach in on_rim), default=0.0)
    # A white on the rim, such as a laser, leaves no room on its far side.
    return Hue(dominant, complementary, 1 / reach if reach > 0 else 1.0)
