"""Searches along one variable, for a zero or for a minimum."""

from collections.abc import Callable
from math import copysign, inf, sqrt, ulp

from cie_site.core.errors import DerivationError

_GOLDEN = (3 - sqrt(5)) / 2
_MOST_STEPS = 200
_SCAN_STEPS = 16
_MARGIN = 1e-3  # Of a step. The limits themselves may be angles at which there is no answer.


def root(
    function: Callable[[float], float], low: float, high: float, tolerance: float = 1e-10
) -> float:
    """A zero of `function` between two points at which its signs differ, by bisection."""
    at_low, at_high = function(low), function(high)
    if at_low == 0:
        return low
    if at_high != 0 and (at_low < 0) == (at_high < 0):
        raise DerivationError(f"There is no solution between {low:g} and {high:g}.")
    for _ in range(_MOST_STEPS):
        if abs(high - low) <= tolerance:
            break
        middle = (low + high) / 2
        if (function(middle) < 0) == (at_low < 0):
            low = middle
        else:
            high = middle
    return (low + high) / 2


def minimize(
    function: Callable[[float], float], low: float, high: float, tolerance: float = 1e-8
) -> float:
    """Where `function` is least between `low` and `high`, by Brent's method.

    It steps to the vertex of a parabola through the three best points, or by golden section where
    that would not converge. It finds a local minimum: bracket the one that you want.
    """
    best = second = third = low + _GOLDEN * (high - low)
    at_best = at_second = at_third = function(best)
    step = earlier_step = 0.0
    least_step = max(tolerance / 3, 4 * ulp(max(abs(low), abs(high))))
    for _ in range(_MOST_STEPS):
        if max(best - low, high - best) <= 2 * least_step:
            break
        room = high - best if high - best > best - low else low - best
        p, q = (best - second) * (at_best - at_third), (best - third) * (at_best - at_second)
        to_vertex = ((best - third) * q - (best - second) * p) / (2 * (p - q)) if p != q else inf
        if abs(to_vertex) < abs(earlier_step) / 2 and low < best + to_vertex < high:
            near_an_end = min(best + to_vertex - low, high - best - to_vertex) < 2 * least_step
            earlier_step, step = step, copysign(least_step, room) if near_an_end else to_vertex
        else:
            earlier_step, step = room, _GOLDEN * room
        guess = best + (step if abs(step) > least_step else copysign(least_step, step))
        at_guess = function(guess)
        if at_guess <= at_best:
            low, high = (low, best) if guess < best else (best, high)
            best, second, third = guess, best, second
            at_best, at_second, at_third = at_guess, at_best, at_second
            continue
        low, high = (guess, high) if guess < best else (low, guess)
        if at_guess <= at_second or second == best:
            second, third, at_second, at_third = guess, second, at_guess, at_second
        elif at_guess <= at_third or third in (best, second):
            third, at_third = guess, at_guess
    return best


def deepest_valley(
    function: Callable[[float], float],
    limits: tuple[float, float],
    tolerance: float,
    estimate: Callable[[float], float] | None = None,
) -> tuple[float, bool]:
    """Where `function` is least, and whether that is only because a limit stopped the search.

    A scan, of a cheap `estimate` if there is one, finds the valley, and `minimize` finds its floor.
    If the floor proves to lie outside the two steps around the scan's best point, it is followed.
    """
    low, high = limits
    step = (high - low) / _SCAN_STEPS
    index = min(range(1, _SCAN_STEPS), key=lambda at: (estimate or function)(low + at * step))
    for _ in range(_SCAN_STEPS):
        middle, margin = low + index * step, _MARGIN * step
        best = minimize(function, middle - step + margin, middle + step - margin, tolerance)
        if abs(best - middle) < step - margin - tolerance:
            return best, False
        index += 1 if best > middle else -1
        if not 0 < index < _SCAN_STEPS:
            break
    return best, True
