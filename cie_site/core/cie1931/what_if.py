"""The observer of 1931, had the committee done without some of its principles.

A principle that is dropped leaves a choice open. The stand-ins here are ours, not history's.
"""

from typing import NamedTuple

from cie_site.core.cie1931.derivation import Choices1931, Derivation1931, derive_1931
from cie_site.core.cie1931.triangle import Corners, Sides, corners_of, sides_of, tangent
from cie_site.core.math.algebra import IDENTITY, Matrix
from cie_site.core.math.basis import change_of_units
from cie_site.core.math.geometry import Line, Pair
from cie_site.core.spectral import tables

_SHALLOW: Pair = (1, -0.85)  # Touches the locus in the green, well clear of the reds.
_UPRIGHT: Pair = (0, 1)


class Principles(NamedTuple):
    """Which are kept, of (b) to (f) in Fairman et al. (1997)."""

    luminance: bool = True
    positive: bool = True
    equal_energy: bool = True
    full: bool = True
    zeros: bool = True


class WhatIf(NamedTuple):
    derivation: Derivation1931
    corners: Corners
    """In the adopted rg diagram, whatever white the derivation has."""
    matrix: Matrix
    """From the adopted R, G and B."""


def _sides(kept: Principles, adopted: Derivation1931) -> Sides:
    """A freed side clears the locus if it must, and otherwise joins two real primaries."""
    locus = adopted.rgb.chromaticities
    free = sides_of(Corners(*IDENTITY))
    if kept.positive:
        purples = Line.through(locus.rows[0], locus.rows[-1])
        free = Sides(xz=purples, xy=tangent(locus, _SHALLOW), yz=tangent(locus, _UPRIGHT))
    return Sides(
        xz=adopted.sides.xz if kept.luminance else free.xz,
        xy=adopted.sides.xy if kept.zeros else free.xy,
        # Once the locus may spill out, the real primaries' side wastes no room at all.
        yz=adopted.sides.yz if kept.full and kept.positive else free.yz,
    )


def what_if(kept: Principles) -> WhatIf:
    """Derive the observer from the adopted table, unrounded, under the principles that are kept."""
    corners = corners_of(_sides(kept, derive_1931()))
    white = None if kept.equal_energy else tables.spectrum("npl-white")
    units = IDENTITY
    if white:
        units = change_of_units(derive_1931(Choices1931(white=white)).white_point)
    moved = Corners(*map(units.apply, corners))
    derivation = derive_1931(Choices1931(white=white, corners=moved, rounded=False))
    return WhatIf(derivation, corners, derivation.matrix @ units)
