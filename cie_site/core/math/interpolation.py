"""Even grids, interpolation in a table, and the weights of the trapezoid rule."""

from bisect import bisect_right
from collections.abc import Sequence
from math import floor, fsum
from operator import mul


def grid(start: float, stop: float, step: float) -> tuple[float, ...]:
    """Even steps from `start` up to and including `stop`.

    >>> grid(400, 410, 5)
    (400.0, 405.0, 410.0)
    """
    count = floor((stop - start) / step + 1e-9) + 1
    return tuple(float(start + index * step) for index in range(count))


def four_point_weights(xs: Sequence[float], x: float) -> tuple[int, tuple[float, ...]]:
    """The first index and the weights of the cubic through the four points around `x`.

    This is the interpolation of Wold and Valberg (1999, Appendix D). `xs` must rise. A table of
    fewer than four points is interpolated linearly.
    """
    above = bisect_right(xs, x)
    if above and xs[above - 1] == x:
        return above - 1, (1.0,)
    if len(xs) < 4:
        first = min(max(above - 1, 0), len(xs) - 2)
        share = (x - xs[first]) / (xs[first + 1] - xs[first])
        return first, (1 - share, share)
    first = above - 2
    if first < 0:
        first = 0
    elif first > len(xs) - 4:
        first = len(xs) - 4
    a, b, c, d = xs[first : first + 4]
    xa, xb, xc, xd = x - a, x - b, x - c, x - d
    ab, ac, ad, bc, bd, cd = a - b, a - c, a - d, b - c, b - d, c - d
    return first, (
        xb * xc * xd / (ab * ac * ad),
        -xa * xc * xd / (ab * bc * bd),
        xa * xb * xd / (ac * bc * cd),
        -xa * xb * xc / (ad * bd * cd),
    )


def four_point(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """The value at `x` of the cubic through the four points around it."""
    first, weights = four_point_weights(xs, x)
    return fsum(map(mul, weights, ys[first : first + 4]))


def linear(xs: Sequence[float], ys: Sequence[float], x: float) -> float:
    """Straight-line interpolation, holding the end values beyond the table."""
    above = bisect_right(xs, x)
    if above == 0:
        return ys[0]
    if above == len(xs):
        return ys[-1]
    share = (x - xs[above - 1]) / (xs[above] - xs[above - 1])
    return ys[above - 1] + share * (ys[above] - ys[above - 1])


def strip_widths(xs: Sequence[float]) -> list[float]:
    """The weight of each point in the trapezoid rule.

    >>> strip_widths([0, 2, 6])
    [1.0, 3.0, 2.0]
    """
    return [(b - a) / 2 for a, b in zip((xs[0], *xs[:-1]), (*xs[1:], xs[-1]), strict=True)]
