"""Points and lines of a chromaticity diagram.

Both are 3-vectors. A point is any multiple of its chromaticity; a line is the weights that give
zero for every point on it. Joining and meeting are then both the cross product.
"""

from collections.abc import Iterable, Sequence
from math import fsum, hypot
from typing import NamedTuple

from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import NEGLIGIBLE, Vector, between, cross, dot, normalized

Pair = tuple[float, float]


def point(across: float, up: float) -> Vector:
    """The chromaticity at a position in the diagram."""
    return (across, up, 1 - across - up)


class Line(NamedTuple):
    """The points p for which `weights` · p = 0."""

    weights: Vector

    @staticmethod
    def through(first: Vector, second: Vector) -> "Line":
        """The line that joins two points."""
        weights = cross(first, second)
        if not hypot(*weights) > NEGLIGIBLE * hypot(*first) * hypot(*second):
            raise DerivationError("Two points coincide, so no one line joins them.")
        return Line(weights)

    @staticmethod
    def along(start: Vector, direction: Pair) -> "Line":
        """The line through a point in a direction, which is a point at infinity."""
        return Line.through(start, (direction[0], direction[1], -direction[0] - direction[1]))

    @staticmethod
    def vertical(across: float) -> "Line":
        """The line on which the first coordinate is `across`."""
        return Line.along(point(across, 0), (0, 1))

    def meet(self, other: "Line") -> Vector:
        """The chromaticity at which two lines cross."""
        crossing = cross(self.weights, other.weights)
        if not abs(sum(crossing)) > NEGLIGIBLE * hypot(*self.weights) * hypot(*other.weights):
            raise DerivationError("Two sides are parallel, so they meet in no corner.")
        return normalized(crossing)

    def cartesian(self) -> Vector:
        """a, b and c of a·r + b·g + c = 0 (as Fairman et al. 1997, Eq. 13, follows from Eq. 12)."""
        first, second, third = self.weights
        return (first - third, second - third, third)

    def slope_intercept(self) -> Pair:
        """α and β of g = α·r + β."""
        a, b, c = self.cartesian()
        if not abs(b) > NEGLIGIBLE * hypot(a, c):
            raise DerivationError("The line is vertical, so it has no slope.")
        return (-a / b, -c / b)

    def distance(self, chromaticity: Vector) -> float:
        """The distance of a point in the diagram, positive on the side that `weights` favors."""
        a, b, _ = self.cartesian()
        if not hypot(a, b) > NEGLIGIBLE * hypot(*self.weights):
            raise DerivationError("The line lies at infinity, outside the diagram.")
        return dot(self.weights, chromaticity) / hypot(a, b)

    def nearest(self, chromaticity: Vector) -> Vector:
        """The point of this line that is nearest to another."""
        return self.meet(Line.along(chromaticity, self.cartesian()[:2]))


def area(polygon: Sequence[Sequence[float]]) -> float:
    """The area within a closed outline, from the first two coordinates of its points."""
    edges = zip(polygon, [*polygon[1:], *polygon[:1]], strict=True)
    return abs(fsum(a[0] * b[1] - b[0] * a[1] for a, b in edges)) / 2


def convex_hull(points: Iterable[Vector]) -> list[Vector]:
    """The chromaticities on a set's rim, counterclockwise: the outline of all their mixtures.

    By Andrew's monotone chain, which finds the lower half and then the upper.
    """

    def half(ordered: Iterable[Vector]) -> list[Vector]:
        rim: list[Vector] = []
        for c in ordered:
            while len(rim) > 1:
                a, b = rim[-2:]
                if (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]):
                    break
                rim.pop()
            rim.append(c)
        return rim[:-1]

    ordered = sorted(set(points))
    return half(ordered) + half(reversed(ordered)) if len(ordered) > 1 else ordered


def clipped(polygon: Sequence[Vector], lines: Iterable[Line]) -> list[Vector]:
    """The part of a polygon that is on the positive side of every line."""
    kept = list(polygon)
    for line in lines:
        heights = [dot(line.weights, corner) for corner in kept]
        if min(heights, default=0) >= 0:
            continue
        inside: list[Vector] = []
        for index, (b, at_b) in enumerate(zip(kept, heights, strict=True)):
            a, at_a = kept[index - 1], heights[index - 1]
            if (at_a < 0) != (at_b < 0):
                inside.append(between(a, b, at_a / (at_a - at_b)))
            if at_b >= 0:
                inside.append(b)
        kept = inside
    return kept
