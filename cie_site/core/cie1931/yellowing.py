"""Wright's mean observer behind a yellow filter, in each kind of unit.

The filter is a model of our own. Its shape is that of no measured lens.
"""

from functools import cache
from math import exp
from typing import NamedTuple

from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.luminance import by_balance
from cie_site.core.cie1931.matching import matching_functions, weighted
from cie_site.core.cie1931.wright import wright_steps
from cie_site.core.math.algebra import Matrix, Vector, normalized, scaled, times
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Curves

DENSEST_NM = 400.0
FADING_NM = 60.0


class Matches(NamedTuple):
    """What an observer reports, in Wright's primaries and some choice of units."""

    spectrum: Curves
    """The chromaticity of each wavelength."""
    white: Vector
    """The chromaticity of the NPL white."""


def transmittance(nm: float, density: float) -> float:
    """The share that the filter passes. `density` is its optical density at 400 nm."""
    return float(10 ** (-density * exp((DENSEST_NM - nm) / FADING_NM)))


@cache
def _mean_observer() -> tuple[Curves, Curves]:
    """Wright's chromaticities, and what each wavelength brings to his match of the NPL white."""
    table = wright_steps().white_units
    efficiency, white = tables.spectrum("cie-1924-v"), tables.spectrum("npl-white")
    functions = matching_functions(table, by_balance(table, efficiency, white), efficiency)
    return table, weighted(functions, white)


def _reciprocal(amounts: Vector) -> Vector:
    return (1 / amounts[0], 1 / amounts[1], 1 / amounts[2])


def through_filter(density: float, units_by_white: bool) -> Matches:
    """The observer's matches, in units set by their own white or by Wright's two lights."""
    table, contributions = _mean_observer()
    red, green, blue = (transmittance(nm, density) for nm in inputs.WRIGHT_PRIMARIES_NM)
    # A primary that the filter dims must be turned up by as much.
    turned_up = _reciprocal((red, green, blue))
    passed = (scaled(row, transmittance(nm, density)) for nm, row in contributions.items())
    white = times(turned_up, contributions.with_rows(passed).sums())
    # The dimming of a test light scales its three readings alike, so no chromaticity shows it.
    readings = table.transformed(Matrix.diagonal(turned_up))
    if units_by_white:
        factors = _reciprocal(white)
    else:
        yellow, blue_green = map(readings.at, inputs.WRIGHT_BALANCE_NM)
        factors = (yellow[1] / yellow[0], 1.0, blue_green[1] / blue_green[2])
    spectrum = readings.transformed(Matrix.diagonal(factors)).chromaticities()
    return Matches(spectrum, normalized(times(factors, white)))
