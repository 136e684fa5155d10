"""Linear systems of any size, and the sums that least squares needs."""

from collections.abc import Iterable, Sequence
from math import fsum, sqrt

from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import NEGLIGIBLE, Matrix, Vector, scaled, total


def solve(equations: Sequence[Sequence[float]], results: Sequence[float]) -> list[float]:
    """The unknowns of a square linear system, by Gauss–Jordan elimination with pivoting."""
    rows = [[*row, result] for row, result in zip(equations, results, strict=True)]
    largest = max(abs(entry) for row in equations for entry in row)
    for column in range(len(rows)):
        best = max(range(column, len(rows)), key=lambda index: abs(rows[index][column]))
        rows[column], rows[best] = rows[best], rows[column]
        pivot = rows[column][column]
        if not abs(pivot) > NEGLIGIBLE * largest:
            raise DerivationError("The equations have no single solution.")
        leading = [entry / pivot for entry in rows[column]]
        rows = [[a - row[column] * b for a, b in zip(row, leading, strict=True)] for row in rows]
        rows[column] = leading
    return [row[-1] for row in rows]


def sums_of_products(left: Sequence[Vector], right: Sequence[Vector]) -> Matrix:
    """AᵀB, for two tables of three columns: each column of the left times each of the right."""
    pairs = list(zip(left, right, strict=True))
    return Matrix(total(scaled(b, a[index]) for a, b in pairs) for index in range(3))


def rms(values: Iterable[float]) -> float:
    """The root of the mean square."""
    squares = [value * value for value in values]
    return sqrt(fsum(squares) / len(squares))
