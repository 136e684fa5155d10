"""From spectra to X, Y and Z, by the method that suits their wavelengths.

Every method is linear, so each comes down to three weights for each row of a table. The weights
are cached, and one more spectrum on the same wavelengths then costs only three sums of products.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from math import ceil, floor
from operator import mul
from typing import NamedTuple

from cie_site.core.color.joining import Join, Share, shares, usual_join, values_at_terms
from cie_site.core.color.xyz_observers import XyzObserver
from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import Vector, between
from cie_site.core.math.interpolation import four_point_weights, grid, linear, strip_widths
from cie_site.core.spectral.spectra import Curves, Spectrum

Wavelengths = tuple[float, ...]
Columns = tuple[list[float], list[float], list[float]]

_ROUNDING_NM = 1e-6  # What is left over when micrometers are turned into nanometers.
_CUBIC_STEPS_NM = (5, 10, 20)
_CACHED = 16  # The lab asks about one light and one surface for six observers.


class Method(NamedTuple):
    step: int | None
    """The step of a plain sum, in nm, or None for the trapezoid rule."""
    cubic_step: int | None = None
    """The step of a surface that is interpolated by cubics. Any other has straight lines."""
    light: Join = Join.STRAIGHT
    """What joins most of the light's rows."""

    @property
    def is_smooth(self) -> bool:
        return self.light is not Join.STRAIGHT

    @property
    def note(self) -> str:
        joined = f"Integrated with {self.light.value} between the light’s rows."
        if self.cubic_step:
            astm = "E2022" if self.cubic_step == 5 else "E308"
            summed = f"Summed with weights for steps of {self.cubic_step} nm, as in ASTM {astm}."
            return f"{joined} {summed}" if self.is_smooth else summed
        if self.is_smooth:
            return joined
        if self.step:
            return f"Summed at steps of {self.step} nm, as in CIE 15."
        return "Integrated with straight lines between the rows, which are not on CIE 15’s grid."


class Weights(NamedTuple):
    """What each row of a table adds to X, Y and Z, for each unit of its value."""

    columns: Columns
    totals: Vector
    """The X, Y and Z of a table of ones: equal energy, or a perfect white."""
    method: Method

    def applied(self, values: Sequence[float]) -> Vector:
        x, y, z = self.columns
        return (sum(map(mul, x, values)), sum(map(mul, y, values)), sum(map(mul, z, values)))


def interpolated(table: Spectrum, wavelengths: Sequence[float]) -> list[float]:
    """Straight lines between the rows, as a plot draws them."""
    known = dict(table.items())
    return [
        known[nm] if nm in known else linear(table.wavelengths, table.values, nm)
        for nm in wavelengths
    ]


def _overlap(light: Wavelengths, seen: Wavelengths) -> tuple[float, float]:
    low, high = max(light[0], seen[0]), min(light[-1], seen[-1])
    if not low < high:
        raise DerivationError(
            f"The light runs from {light[0]:g} to {light[-1]:g} nm, and the observer sees from "
            f"{seen[0]:g} to {seen[-1]:g} nm. Check the unit of wavelength."
        )
    return low, high


def all_wavelengths(light: Wavelengths, surface: Wavelengths, seen: Wavelengths) -> Wavelengths:
    """Those of the light, the surface and the observer, wherever the light is seen."""
    low, high = _overlap(light, seen)
    inside = (
        each[bisect_right(each, low) : bisect_left(each, high)] for each in (seen, light, surface)
    )
    # A set would shuffle them, and runs that are in order already sort far faster.
    return tuple(sorted(dict.fromkeys(chain((low, high), *inside))))


def _rows_for(wavelengths: Wavelengths, low: float, high: float) -> range:
    """The rows that reach from `low` to `high`. What a table does beyond them does not matter."""
    first = max(bisect_right(wavelengths, low + _ROUNDING_NM) - 1, 0)
    return range(first, min(bisect_left(wavelengths, high - _ROUNDING_NM) + 1, len(wavelengths)))


def _even_grid(wavelengths: Wavelengths, low: float, high: float) -> range | None:
    """The wavelengths that matter, if they are whole nanometers at even steps."""
    used = [wavelengths[row] for row in _rows_for(wavelengths, low, high)]
    if len(used) < 2 or (step := round(used[1] - used[0])) < 1:
        return None
    even = range(round(used[0]), round(used[0]) + step * len(used), step)
    fits = all(abs(nm - whole) < _ROUNDING_NM for nm, whole in zip(used, even, strict=True))
    return even if fits else None


def _at_multiples_of_5(even: range) -> bool:
    return even.start % 5 == 0 and even.step % 5 == 0


def _plain_step(even: range | None) -> int | None:
    """The step of a light that CIE 15 sums as it is: 1 nm, or 5 nm at multiples of 5."""
    if even and (even.step == 1 or (even.step == 5 and _at_multiples_of_5(even))):
        return even.step
    return None


def _method(light: Wavelengths, surface: Wavelengths, low: float, high: float) -> Method:
    step = _plain_step(_even_grid(light, low, high))
    join = Join.STRAIGHT if step else usual_join(light, _rows_for(light, low, high))
    if not surface:
        return Method(step, light=join)
    of_surface = _even_grid(surface, low, high)
    if not of_surface:
        return Method(None, light=join)
    # A surface that has to be interpolated turns a plain sum into one at each nanometer.
    fine_step = 1 if step else None
    both_at_5_nm = step == _plain_step(of_surface) == 5
    if of_surface.step in _CUBIC_STEPS_NM and len(of_surface) >= 4 and not both_at_5_nm:
        return Method(fine_step, of_surface.step, join)
    return Method(step if _at_multiples_of_5(of_surface) else fine_step, light=join)


def _at_half_step(count: int) -> list[dict[int, float]]:
    """A table at half its step, each new row as shares of the old, as E308 treats 20 nm: the
    cubic through four rows, and at each end the parabola through three."""
    rows: list[dict[int, float]] = [{0: 1.0}]
    for row in range(count - 1):
        if row == 0:
            middle = {0: 3 / 8, 1: 6 / 8, 2: -1 / 8}
        elif row == count - 2:
            middle = {row + 1: 3 / 8, row: 6 / 8, row - 1: -1 / 8}
        else:
            middle = {row - 1: -1 / 16, row: 9 / 16, row + 1: 9 / 16, row + 2: -1 / 16}
        rows += [middle, {row + 1: 1.0}]
    return rows


@lru_cache(maxsize=64)
def _cubic_weights(fraction: float) -> tuple[int, tuple[float, ...]]:
    return four_point_weights((-1, 0, 1, 2), fraction)


@lru_cache(maxsize=_CACHED)  # Most lights and observers lead to the same terms.
def _cubic_shares(rows: Wavelengths, terms: Wavelengths, step: int) -> list[Share]:
    """The cubic through the four nearest rows of a table that repeats the value at each end."""
    used = _rows_for(rows, terms[0], terms[-1])
    table = _at_half_step(len(used)) if step == 20 else [{row: 1.0} for row in range(len(used))]
    start, spacing = rows[used.start], min(step, 10)
    found = []
    for term, nm in enumerate(terms):
        below, fraction = divmod((nm - start) / spacing, 1)
        first, weights = _cubic_weights(fraction)
        for near, weight in enumerate(weights, start=int(below) + first - 1):
            for row, share in table[min(max(near, 0), len(table) - 1)].items():
                found.append((term, used.start + row, weight * share))
    return found


def _functions_at(observer: XyzObserver, wavelengths: Iterable[float]) -> Iterator[Vector]:
    knots, rows = observer.cmfs.wavelengths, observer.cmfs.rows
    for nm in wavelengths:
        at = bisect_left(knots, nm)
        if knots[at] == nm:
            yield rows[at]
        else:
            share = (nm - knots[at - 1]) / (knots[at] - knots[at - 1])
            yield between(rows[at - 1], rows[at], share)


class _Sum(NamedTuple):
    """All that follows from the wavelengths alone."""

    method: Method
    terms: Wavelengths
    functions: list[Vector]
    """x̄, ȳ and z̄ at each term."""
    widths: list[float]
    shares: list[Share]
    """Those of the surface, or of a light that has none."""
    light_shares: list[Share]

    def weights(self, power: Iterable[float], row_count: int) -> Weights:
        strips = list(map(mul, power, self.widths))
        x, y, z = columns = [0.0] * row_count, [0.0] * row_count, [0.0] * row_count
        for term, row, share in self.shares:
            amount = share * strips[term]
            x_bar, y_bar, z_bar = self.functions[term]
            x[row] += amount * x_bar
            y[row] += amount * y_bar
            z[row] += amount * z_bar
        return Weights(columns, (sum(x), sum(y), sum(z)), self.method)


def _terms(
    light: Wavelengths, surface: Wavelengths, seen: Wavelengths
) -> tuple[Method, Wavelengths, list[float]]:
    """The method, the wavelengths of the sum, and the width of the strip around each."""
    low, high = _overlap(light, seen)
    method = _method(light, surface, low, high)
    if step := method.step:
        first = step * ceil((low - _ROUNDING_NM) / step)
        last = step * floor((high + _ROUNDING_NM) / step)
        terms = tuple(nm for nm in grid(first, last, step) if seen[0] <= nm <= seen[-1])
        return method, terms, [float(step)] * len(terms)
    terms = all_wavelengths(light, surface, seen)
    return method, terms, strip_widths(terms)


def _sum_for(light: Wavelengths, surface: Wavelengths, observer: XyzObserver) -> _Sum:
    method, terms, widths = _terms(light, surface, observer.cmfs.wavelengths)
    of_light = list(shares(light, terms, method.is_smooth))
    if method.cubic_step:
        of_table = _cubic_shares(surface, terms, method.cubic_step)
    elif surface:
        of_table = list(shares(surface, terms, smooth=False))
    else:
        of_table = of_light
    return _Sum(method, terms, list(_functions_at(observer, terms)), widths, of_table, of_light)


_cached_sum_for = lru_cache(maxsize=_CACHED)(_sum_for)  # For a light dragged over a surface.


@lru_cache(maxsize=_CACHED)
def light_weights(wavelengths: Wavelengths, observer: XyzObserver) -> Weights:
    """For any light with these wavelengths. Beyond its range, a light is zero."""
    summed = _sum_for(wavelengths, (), observer)
    return summed.weights([1.0] * len(summed.terms), len(wavelengths))


@lru_cache(maxsize=_CACHED)
def surface_weights(light: Spectrum, wavelengths: Wavelengths, observer: XyzObserver) -> Weights:
    """For any surface with these wavelengths. Beyond its range, a surface keeps its last value."""
    summed = _cached_sum_for(light.wavelengths, wavelengths, observer)
    power = values_at_terms(light.values, summed.light_shares, len(summed.terms))
    return summed.weights(power, len(wavelengths))


def strips(lights: Curves, seen: Wavelengths) -> Iterator[tuple[float, Vector]]:
    """Three lights as the terms of their sums: each wavelength, with the power in its strip.

    This serves an observer who is not in XYZ. `seen` must have steps of 1 nm or less.
    """
    method, terms, widths = _terms(lights.wavelengths, (), seen)
    light_shares = list(shares(lights.wavelengths, terms, method.is_smooth))
    first, second, third = (
        map(mul, values_at_terms(values, light_shares, len(terms)), widths)
        for values in zip(*lights.rows, strict=True)
    )
    return zip(terms, zip(first, second, third, strict=True), strict=True)


def tristimulus(light: Spectrum, observer: XyzObserver, surface: Spectrum | None = None) -> Vector:
    """The sums of the power times x̄, ȳ and z̄, times the step in nm, with no scaling."""
    if surface:
        return surface_weights(light, surface.wavelengths, observer).applied(surface.values)
    return light_weights(light.wavelengths, observer).applied(light.values)
