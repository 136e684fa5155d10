"""Step 1: Wright's mean observer, from his own units and primaries to the NPL's."""

from dataclasses import dataclass
from typing import NamedTuple

from cie_site.core.cie1931 import inputs
from cie_site.core.math.algebra import ONES, Vector, normalized
from cie_site.core.math.basis import change_of_units, unmixing
from cie_site.core.math.numerics import rms
from cie_site.core.spectral import tables
from cie_site.core.spectral.primaries import to_spectral_primaries
from cie_site.core.spectral.spectra import Curves


@dataclass(frozen=True)
class WrightSteps:
    """Wright's chromaticities at each stage (Zhu 2020, sections 3.1 to 3.3)."""

    own_units: Curves
    """As measured, in units set by two spectral lights."""
    white_units: Curves
    """In the same primaries, in units set by the NPL white."""
    new_primaries: Curves
    """In the NPL primaries, in units set by the NPL white."""
    merged: Curves
    """Guild's merger of both experiments, at Wright's wavelengths."""
    residuals: Curves
    """`new_primaries` less `merged`."""

    @property
    def rms(self) -> float:
        """The root mean square of all the residuals."""
        return rms(value for row in self.residuals.rows for value in row)


def in_white_units(chromaticities: Curves, white: Vector) -> Curves:
    """Chromaticities in the units that make `white` an equal mixture."""
    return chromaticities.transformed(change_of_units(white)).chromaticities()


def in_primaries(chromaticities: Curves, wavelengths: Vector) -> Curves:
    """Chromaticities in three other spectral primaries, with the same white."""
    matrix = to_spectral_primaries(chromaticities, wavelengths)
    return chromaticities.transformed(matrix).chromaticities()


class ConvertedLight(NamedTuple):
    """One light on its way to new primaries (Fairman et al. 1997, Eqs. 4 to 9)."""

    amounts: Vector
    """Of the new primaries, each at the strength of its row in the old table."""
    white: Vector
    """The same for the white, and so the sizes of the new units."""
    in_units: Vector
    shares: Vector


def converted_light(chromaticities: Curves, nm: float, wavelengths: Vector) -> ConvertedLight:
    """What `in_primaries` does to one row, a step at a time."""
    solve = unmixing(map(chromaticities.at, wavelengths)).apply
    amounts, white = solve(chromaticities.at(nm)), solve(ONES)
    in_units = change_of_units(white).apply(amounts)
    return ConvertedLight(amounts, white, in_units, normalized(in_units))


def wright_steps() -> WrightSteps:
    """Carry Wright's mean to the NPL's white and primaries, and set it beside the merged table."""
    own_units = tables.curves("wright-1929-wdw")
    white_units = in_white_units(own_units, inputs.WRIGHT_WHITE)
    moved = in_primaries(white_units, inputs.NPL_PRIMARIES_NM)
    merged = tables.curves("wright-guild-npl-chromaticity").resampled(moved.wavelengths)
    return WrightSteps(own_units, white_units, moved, merged, moved.minus(merged))
