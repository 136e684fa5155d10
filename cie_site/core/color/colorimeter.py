"""A split field on a screen: two lights side by side, and how far apart they look."""

from collections.abc import Iterable
from functools import cache
from itertools import product
from math import dist
from typing import NamedTuple

from cie_site.core.cie1931.derivation import derive_1931
from cie_site.core.color.display import XYZ_TO_SRGB
from cie_site.core.math.algebra import ONES, Matrix, Vector, plus, scaled
from cie_site.core.math.geometry import Pair
from cie_site.core.math.searches import minimize

_TO_XYZ = XYZ_TO_SRGB.inverse()
_TO_SHARES_OF_WHITE = Matrix(scaled(row, 1 / sum(row)) for row in _TO_XYZ)
_KNEE = 6 / 29
_ROUNDS = 40


@cache
def _to_screen() -> Matrix:
    return XYZ_TO_SRGB @ derive_1931().matrix


def halves(test: Vector, amounts: Vector) -> tuple[Vector, Vector]:
    """The R, G, B of each half. A negative amount shines beside the test (Service 2016, Eq. 2)."""
    red, green, blue = amounts
    crossed = (max(-red, 0.0), max(-green, 0.0), max(-blue, 0.0))
    return plus(test, crossed), plus(amounts, crossed)


class Exposure(NamedTuple):
    """How both halves are brought within a screen's reach. Neither step can spoil a match."""

    white: float
    """The amount of the screen's white that is added."""
    gain: float
    """The factor by which the sum is then multiplied."""

    @staticmethod
    def covering(lights: Iterable[Vector]) -> "Exposure":
        """The least white and the most gain with which all these R, G, B can be shown."""
        channels = [channel for light in lights for channel in _to_screen().apply(light)]
        white = -min(0.0, *channels)
        return Exposure(white, 1 / (max(channels) + white))

    @staticmethod
    def for_matching(test: Vector, bounds: Pair) -> "Exposure":
        """An exposure that can show both halves while each amount stays within `bounds`."""
        settings = product(bounds, bounds, bounds)
        return Exposure.covering(half for each in settings for half in halves(test, each))

    def shown(self, light: Vector) -> Vector:
        """The linear sRGB of a light whose CIE 1931 R, G, B are given."""
        return scaled(plus(_to_screen().apply(light), scaled(ONES, self.white)), self.gain)


def _cielab(linear: Vector) -> Vector:
    x, y, z = (
        share ** (1 / 3) if share > _KNEE**3 else share / (3 * _KNEE**2) + 4 / 29
        for share in _TO_SHARES_OF_WHITE.apply(linear)
    )
    return (116 * y - 16, 500 * (x - y), 200 * (y - z))


def difference(first: Vector, second: Vector) -> float:
    """The CIE 1976 color difference, ΔE*ab, of two linear sRGB colors against the screen's white.

    >>> round(difference((0, 0, 0), (1, 1, 1)))
    100
    """
    return dist(_cielab(first), _cielab(second))


def nearest_mixture(test: Vector, exposure: Exposure, most: float) -> Vector:
    """The amounts, from zero to `most`, whose mixture looks most like the test.

    Each primary in turn is set to its best amount, until none of them moves.
    """
    wanted = exposure.shown(test)
    amounts = [max(amount, 0.0) for amount in test]

    def best(index: int) -> float:
        def gap(amount: float) -> float:
            amounts[index] = amount
            return difference(wanted, exposure.shown((amounts[0], amounts[1], amounts[2])))

        return minimize(gap, 0, most, 1e-6)

    for _ in range(_ROUNDS):
        before = list(amounts)
        for index in range(3):
            amounts[index] = best(index)
        if dist(before, amounts) < 1e-5:
            break
    return (amounts[0], amounts[1], amounts[2])
