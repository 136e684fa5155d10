"""Step 4: the triangle of X, Y and Z in the rg diagram, and its matrix (Fairman et al. 1997)."""

from math import floor
from typing import NamedTuple

from cie_site.core.math.algebra import Matrix, Vector, dot, normalized
from cie_site.core.math.geometry import Line, Pair, point
from cie_site.core.math.numerics import solve
from cie_site.core.spectral.spectra import Curves

_RED = point(1, 0)
_ON_THE_ALYCHNE = 1e-4  # So that corners copied at their printed four decimals count as on it.


class Sides(NamedTuple):
    xz: Line
    xy: Line
    yz: Line


class Corners(NamedTuple):
    """The chromaticities of the new primaries, in the old diagram."""

    x: Vector
    y: Vector
    z: Vector


def alychne(luminance: Vector) -> Line:
    """The line of zero luminance (Eq. 12)."""
    return Line(normalized(luminance, "the luminance coefficients"))


def xy_side(slope: float) -> Line:
    """The side through the red primary (Eq. 14)."""
    return Line.along(_RED, (1, slope))


def yz_side(xz: Line, xy: Line, y_corner_r: float, z_corner_r: float) -> Line:
    """The side that meets the other two at the given values of r (Eqs. 16–18)."""
    return Line.through(xy.meet(Line.vertical(y_corner_r)), xz.meet(Line.vertical(z_corner_r)))


def tangent(locus: Curves, direction: Pair) -> Line:
    """The line in a direction that touches the locus, and has all of it on its right."""
    leftward = (-direction[1], direction[0], 0.0)
    return Line.along(max(locus.rows, key=lambda row: dot(leftward, row)), direction)


def corners_of(sides: Sides) -> Corners:
    """X, Y and Z: where the sides meet (Eqs. 15–17)."""
    return Corners(x=sides.xy.meet(sides.xz), y=sides.xy.meet(sides.yz), z=sides.xz.meet(sides.yz))


def sides_of(corners: Corners) -> Sides:
    """The lines that join the corners."""
    x, y, z = corners
    return Sides(xz=Line.through(x, z), xy=Line.through(x, y), yz=Line.through(y, z))


def stands_on(corners: Corners, line: Line) -> bool:
    """Whether X and Z lie on a line, as Eq. A18 asks of the alychne."""
    return all(abs(line.distance(corner)) <= _ON_THE_ALYCHNE for corner in (corners.x, corners.z))


def by_nine_equations(corners: Corners, row_sum: float = 1.0) -> Matrix:
    """The matrix from RGB to XYZ, by solving Eqs. A8 and A11 for its inverse.

    `row_sum` is the right side of Eq. A8: 1 as first printed, and K in the erratum.
    """
    unknowns = [(i, j) for i in range(3) for j in range(3)]  # Of a_ij, from XYZ to RGB.
    # Eq. A8: each row has the same sum.
    white_is_kept = [[float(i == row) for i, _ in unknowns] for row in range(3)]
    # Eq. A11: a column's first two entries, over its sum, are the r and g of its corner.
    corner_is_placed = [
        [(j == column) * ((i == row) - corner[row]) for i, j in unknowns]
        for column, corner in enumerate(corners)
        for row in range(2)
    ]
    a = solve(white_is_kept + corner_is_placed, [row_sum] * 3 + [0.0] * 6)
    return Matrix((a[0:3], a[3:6], a[6:9])).inverse()


def rounded(matrix: Matrix, decimals: tuple[int, int, int]) -> Matrix:
    """Each row at its own number of decimals, still summing to 1 so that white stays white.

    The entries with the largest remainders are the ones rounded up.
    """
    rows = []
    for row, places in zip(matrix, decimals, strict=True):
        exact = [entry * 10**places for entry in row]
        whole = [floor(entry) for entry in exact]
        by_remainder = sorted(range(3), key=lambda index: whole[index] - exact[index])
        for index in by_remainder[: 10**places - sum(whole)]:
            whole[index] += 1
        rows.append([entry / 10**places for entry in whole])
    return Matrix(rows)
