"""Step 3: from one white to another."""

from dataclasses import dataclass

from cie_site.core.cie1931.matching import matching_functions, tristimulus
from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import Vector, normalized, relative
from cie_site.core.math.basis import carried_weights, change_of_units
from cie_site.core.spectral.spectra import Curves, Spectrum

EQUAL_ENERGY = Spectrum((1, 10_000), (1, 1), "E")
"""The same power at every wavelength."""


@dataclass(frozen=True)
class RgbSystem:
    """An observer in three real primaries, with their units set by one white."""

    chromaticities: Curves
    """r, g, b of the spectrum."""
    luminance: Vector
    """The luminance of a unit of each primary, relative to red."""
    functions: Curves
    """r̄, ḡ, b̄."""


def rgb_system(chromaticities: Curves, luminance: Vector, efficiency: Spectrum) -> RgbSystem:
    """Complete a table of chromaticities with its color-matching functions."""
    if not min(luminance) > 0:
        raise DerivationError(
            "A primary has zero or negative luminance. Real lights need three positive "
            "luminance coefficients."
        )
    ratio = relative(luminance)
    return RgbSystem(chromaticities, ratio, matching_functions(chromaticities, ratio, efficiency))


def white_point(system: RgbSystem, white: Spectrum) -> Vector:
    """The chromaticity of a light in the units of `system` (Zhu 2020, section 4)."""
    if any(white.values) and max(white.values) <= 0:
        raise DerivationError("The power of the white is negative.")
    return normalized(tristimulus(system.functions, white), "the white")


def with_white(system: RgbSystem, white: Spectrum, efficiency: Spectrum) -> RgbSystem:
    """The same observer, in the units that make `white` an equal mixture (Zhu 2020, section 4)."""
    return with_white_at(system, white_point(system, white), efficiency)


def with_white_at(system: RgbSystem, chromaticity: Vector, efficiency: Spectrum) -> RgbSystem:
    """The same, for a white that is known only by its chromaticity in the units of `system`."""
    if not min(chromaticity) > 0:
        raise DerivationError(
            "The white lies on or beyond a side of the triangle of primaries, so no positive "
            "amounts of all three match it."
        )
    rescaling = change_of_units(chromaticity)
    # A bluish white carries part of the locus through infinity, where a chromaticity changes its
    # sign. The amounts before they are divided by their sum keep the sign of the light.
    amounts = system.chromaticities.transformed(rescaling)
    moved = rgb_system(amounts, carried_weights(system.luminance, rescaling), efficiency)
    return RgbSystem(amounts.chromaticities(), moved.luminance, moved.functions)
