"""The CIE's two spaces of 1976, in which equal distances are more nearly equal differences."""

from math import cbrt

from cie_site.core.math.algebra import NEGLIGIBLE, Matrix, Vector
from cie_site.core.math.geometry import Pair

XYZ_TO_UV = Matrix(((4, 0, 0), (0, 9, 0), (-3, 6, 3)))
"""To the amounts whose chromaticities are u′, v′. They sum to X + 15Y + 3Z."""

_KNEE = 6 / 29  # Below its cube, CIELAB's cube root gives way to a straight line.


def uv_prime(xyz: Vector) -> Pair:
    """The chromaticity u′, v′.

    >>> uv_prime((1, 1, 0))
    (0.25, 0.5625)
    """
    u, v, w = XYZ_TO_UV.apply(xyz)
    whole = (u + v + w) or NEGLIGIBLE
    return (u / whole, v / whole)


def _compressed(share: float) -> float:
    return cbrt(share) if share > _KNEE**3 else share / (3 * _KNEE**2) + 4 / 29


def cielab(xyz: Vector, white: Vector) -> Vector | None:
    """L*, a* and b* beside a perfect white. A white that lacks X, Y or Z gives none.

    >>> cielab((95, 100, 108), (95, 100, 108))
    (100.0, 0.0, 0.0)
    """
    if min(white) <= NEGLIGIBLE * max(white):
        return None
    x, y, z = (_compressed(own / full) for own, full in zip(xyz, white, strict=True))
    return (116 * y - 16, 500 * (x - y), 200 * (y - z))
