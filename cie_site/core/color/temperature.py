"""Correlated color temperature: which black body is nearest to a light, and how near it is.

The CIE defines it for the 1931 observer, in the uv diagram of 1960 (IEC 60050, entry 845-23-068).
"""

from bisect import bisect_left
from functools import cache
from math import ceil, expm1, hypot, inf, log
from operator import mul
from typing import NamedTuple

from cie_site.core.color.uniform import uv_prime
from cie_site.core.math.algebra import Vector
from cie_site.core.math.geometry import Pair
from cie_site.core.spectral.lights import SECOND_RADIATION_CONSTANT
from cie_site.core.spectral.observers import observer

RANGE_K = (1000, 100_000)
GREATEST_DUV = 0.05
"""Farther from the black bodies than this, the CIE says that the temperature should not be used."""

_RATIO = 1.004  # From one black body of the table to the next. It leaves an error under 1 in 10⁵.
_ROWS = range(-1, ceil(log(RANGE_K[1] / RANGE_K[0], _RATIO)) + 1)


class Temperature(NamedTuple):
    kelvin: float
    duv: float
    """The distance from that black body: positive toward green, and negative toward pink."""


def _uv(xyz: Vector) -> Pair:
    """The chromaticity in the diagram of 1960."""
    u, v = uv_prime(xyz)
    return (u, 2 * v / 3)


def _kelvin(row: float) -> float:
    return float(RANGE_K[0] * _RATIO**row)


@cache
def _black_body(row: int) -> tuple[float, float, float, float]:
    """Its u and v, and the direction in which they move as it gets hotter.

    The table is filled on demand, since a search visits few of its rows.
    """
    cmfs, scale = observer("cie-1931"), SECOND_RADIATION_CONSTANT / _kelvin(row)
    power, gain = [], []
    for nm in cmfs.wavelengths:
        growth = expm1(scale / nm)
        power.append(1 / (nm**5 * growth))
        gain.append(power[-1] * scale / nm * (1 + 1 / growth))  # Its derivative by log T.
    columns = list(zip(*cmfs.rows, strict=True))
    x, y, z = (sum(map(mul, power, column)) for column in columns)
    dx, dy, dz = (sum(map(mul, gain, column)) for column in columns)
    whole, d_whole = x + 15 * y + 3 * z, dx + 15 * dy + 3 * dz
    du, dv = 4 * (dx * whole - x * d_whole), 6 * (dy * whole - y * d_whole)
    length = hypot(du, dv)
    return (*_uv((x, y, z)), du / length, dv / length)


def _ahead(row: int, uv: Pair) -> float:
    """How far a black body has gone past a color, along its own path."""
    u0, v0, du, dv = _black_body(row)
    return (u0 - uv[0]) * du + (v0 - uv[1]) * dv


def _duv(row: int, uv: Pair) -> float:
    """How far a color lies to the green side of that path."""
    u0, v0, du, dv = _black_body(row)
    return (uv[0] - u0) * dv - (uv[1] - v0) * du


def _nearest(xyz: Vector) -> Temperature:
    """Two neighboring black bodies of a fine table enclose the answer, which is interpolated.
    Beyond the table, the temperature is 0 or infinite."""
    uv = _uv(xyz)
    found = bisect_left(_ROWS, 0.0, key=lambda row: _ahead(row, uv))
    if found == 0:
        return Temperature(0, _duv(_ROWS[0], uv))
    if found == len(_ROWS):
        return Temperature(inf, _duv(_ROWS[-1], uv))
    cooler, hotter = _ROWS[found - 1], _ROWS[found]
    share = _ahead(cooler, uv) / (_ahead(cooler, uv) - _ahead(hotter, uv))
    duv = _duv(cooler, uv) + share * (_duv(hotter, uv) - _duv(cooler, uv))
    return Temperature(_kelvin(cooler + share), duv)


def correlated_temperature(xyz: Vector) -> Temperature | str:
    """Of a CIE 1931 color. If it has none, the answer is the reason, to end a sentence."""
    nearest = _nearest(xyz)
    if abs(nearest.duv) > GREATEST_DUV:
        return f"no black body is near it (Duv is beyond ±{GREATEST_DUV:g})"
    if round(nearest.kelvin, 0) < RANGE_K[0]:
        return f"it is redder than a black body at {RANGE_K[0]:,} K"
    if round(nearest.kelvin, 0) > RANGE_K[1]:
        return f"it is bluer than a black body at {RANGE_K[1]:,} K"
    return nearest
