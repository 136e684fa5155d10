"""MacAdam's ellipses (1942): how widely one observer's matches to each of 25 colors scattered."""

from functools import cache
from math import cos, hypot, pi, radians, sin
from typing import NamedTuple

from cie_site.core.math.algebra import Matrix, normalized
from cie_site.core.math.geometry import Pair, point
from cie_site.core.spectral.tables import cells


class Ellipse(NamedTuple):
    """The points center + `first` cos t + `second` sin t."""

    center: Pair
    first: Pair
    second: Pair

    def at(self, turn: float, enlarged: float = 1) -> Pair:
        """The point for t = `turn`, in radians."""
        a, b = enlarged * cos(turn), enlarged * sin(turn)
        (x, y), (x1, y1), (x2, y2) = self
        return (x + a * x1 + b * x2, y + a * y1 + b * y2)

    def seen_in(self, to_diagram: Matrix) -> "Ellipse":
        """The same colors in another diagram. It is so small that it stays an ellipse."""
        (x, y, _), (x1, y1, _), (x2, y2, _) = (
            normalized(to_diagram.apply(point(*each)))
            for each in (self.center, self.at(0), self.at(pi / 2))
        )
        return Ellipse((x, y), (x1 - x, y1 - y), (x2 - x, y2 - y))

    def radii(self) -> Pair:
        """The longest and the shortest: the singular values of its two vectors."""
        _, (x1, y1), (x2, y2) = self
        one, other = hypot(x1 + y2, y1 - x2), hypot(x1 - y2, y1 + x2)
        return ((one + other) / 2, abs(one - other) / 2)

    def area(self) -> float:
        longest, shortest = self.radii()
        return pi * longest * shortest


@cache
def ellipses() -> tuple[Ellipse, ...]:
    """In the xy diagram, at one standard deviation."""
    found = []
    for row in cells("perception/macadam-1942-ellipses")[1:]:
        x, y, a, b, degrees = map(float, row)
        across, up = cos(radians(degrees)) / 1000, sin(radians(degrees)) / 1000
        found.append(Ellipse((x, y), (a * across, a * up), (-b * up, b * across)))
    return tuple(found)
