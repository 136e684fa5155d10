"""A change of basis as it acts on a diagram (Wold and Valberg 1999, Appendices A to C).

Eq. A.1, the change to three given primaries, is `basis.change_of_basis`.
"""

from collections.abc import Iterable
from functools import reduce
from math import hypot
from typing import NamedTuple

from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import (
    IDENTITY,
    NEGLIGIBLE,
    ONES,
    Matrix,
    Vector,
    cross,
    dot,
    scaled,
    total,
)
from cie_site.core.math.basis import change_of_units
from cie_site.core.math.geometry import Line, Pair
from cie_site.core.printing import fixed


class Projection(NamedTuple):
    """Two fractions with one denominator, which take a point of one diagram to another (Eq. A.2).

    Each part holds a, b and c of a·u + b·v + c, where u and v are the old coordinates.
    """

    across: Vector
    up: Vector
    denominator: Vector

    @staticmethod
    def of(matrix: Matrix) -> "Projection":
        """What `matrix` does to chromaticities, with 1 as the denominator's constant if it has one.

        >>> Projection.of(Matrix.diagonal((2, 1, 1))).apply((0.5, 0.25))
        (0.6666666666666666, 0.16666666666666666)
        """
        parts = [Line(row).cartesian() for row in (matrix[0], matrix[1], total(matrix))]
        denominator = parts[2]
        has_constant = abs(denominator[2]) > NEGLIGIBLE * hypot(*denominator)
        unit = denominator[2] if has_constant else max(denominator, key=abs)
        return Projection(*(scaled(part, 1 / unit) for part in parts))

    @staticmethod
    def undoing(matrix: Matrix) -> "Projection":
        """The way back. Cofactors serve for the inverse, since a common factor cancels."""
        a, b, c = matrix
        return Projection.of(Matrix((cross(b, c), cross(c, a), cross(a, b))).transposed())

    def apply(self, position: Pair) -> Pair:
        """Where a point of the old diagram goes."""
        old = (*position, 1.0)
        divisor = dot(self.denominator, old)
        if not abs(divisor) > NEGLIGIBLE * hypot(*self.denominator):
            raise DerivationError("The point goes to infinity: its new amounts sum to zero.")
        return (dot(self.across, old) / divisor, dot(self.up, old) / divisor)

    def equations(self, old: Iterable[str], new: Iterable[str], decimals: int = 6) -> list[str]:
        """The two fractions as text, given the names of the old and the new coordinates.

        >>> Projection.of(Matrix.diagonal((2, 1, 1))).equations("rg", "xy", 1)[0]
        'x = (2.0 r + 0.0 g + 0.0) / (1.0 r + 0.0 g + 1.0)'
        """
        u, v, *_ = old

        def written(part: Vector) -> str:
            a, b, c = (fixed(term, decimals) for term in part)
            return f"({a} {u} + {b} {v} + {c})".replace("+ −", "− ")

        return [
            f"{name} = {written(part)} / {written(self.denominator)}"
            for name, part in zip(new, self[:2], strict=False)
        ]


def composite(*steps: Matrix) -> Matrix:
    """Several changes of basis, in the order given, as one (Eqs. B.10 and B.11)."""
    return reduce(lambda so_far, step: step @ so_far, steps, IDENTITY)


def sloping(alpha: float, beta: float) -> Line:
    """The line u₂ = α·u₁ + β (Eq. C.1)."""
    return Line((alpha + beta, beta - 1, beta))


def change_by_sides(
    opposite: Iterable[Line], white: Vector = ONES, white_becomes: Vector = ONES
) -> Matrix:
    """The change of basis to a triangle given by the side opposite each primary (Eq. C.3).

    A new tristimulus value is a color's height above a side, in units that give `white` the
    values `white_becomes`.
    """
    heights = Matrix(side.weights for side in opposite)
    if heights.is_singular():
        raise DerivationError("The three sides pass through one point and enclose no triangle.")
    return change_of_units(heights.apply(white), white_becomes) @ heights
