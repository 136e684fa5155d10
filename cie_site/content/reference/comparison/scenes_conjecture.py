"""The figure of "How the sources compare" on what may lie between Guild's table and the CIE's."""

from collections.abc import Sequence
from functools import cache
from math import dist
from operator import mul

from cie_site.core.cie1931.conjecture import FITTED_FROM_NM, from_smoothed, leverage
from cie_site.core.cie1931.derivation import Derivation1931
from cie_site.core.cie1931.matching import tristimulus, weighted
from cie_site.core.color.display import XYZ_TO_SRGB, css_color
from cie_site.core.color.uniform import cielab
from cie_site.core.math.algebra import Vector, scaled, vector
from cie_site.core.math.geometry import Pair
from cie_site.core.printing import fixed
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.gaps import Gap, largest_gap
from cie_site.kit.scenes.parameters import Number, Window
from cie_site.kit.scenes.rgb_1931 import ADOPTED, GUILD
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, curve, path
from cie_site.kit.scenes.standard_table import standard_table

KINKS = Window((-0.1, 0.036), (-2.9, 4.9))
LEVERAGE = Window((380, 540), (-145, 8))
Z_GAP = Window((380, 540), (-0.1, 0.17))
PATCHES = Window((0, 25), (-0.07, 1.15))

TILT = 0.54
"""The blue end of the locus is nearly the line g = −TILT·r, which the plot takes away."""
WORST_NM = 450

_DRAWN_NM = range(FITTED_FROM_NM, 466, 5)
_LABELED_NM = (425, 450, 460)


def _z_difference(result: Derivation1931) -> Spectrum:
    """The derived z̄ minus the CIE's."""
    return result.cmfs.minus(standard_table()).column(2)


def largest_z_gap(result: Derivation1931) -> Gap:
    return largest_gap(_z_difference(result))


def _patches(cmfs: Curves) -> tuple[list[Vector], Vector]:
    """The XYZ of each patch of the ColorChecker under D65, and of a perfect white."""
    daylight = tables.spectra("cie-illuminants")["D65"]
    columns = list(zip(*weighted(cmfs, daylight).rows, strict=True))
    colors = [
        vector(sum(map(mul, column, patch.values)) for column in columns)
        for patch in tables.spectra("colorchecker").values()
    ]
    return colors, tristimulus(cmfs, daylight)


def _in_cielab(cmfs: Curves) -> list[Vector]:
    colors, white = _patches(cmfs)
    return [lab for color in colors if (lab := cielab(color, white))]


@cache
def _standard_patches() -> tuple[list[Vector], list[str]]:
    colors, white = _patches(standard_table())
    shown = [css_color(XYZ_TO_SRGB.apply(scaled(color, 1 / white[1]))) for color in colors]
    return _in_cielab(standard_table()), shown


def color_differences(result: Derivation1931) -> list[float]:
    """ΔE*ab of each patch between these functions and the CIE's, each beside its own white."""
    return list(map(dist, _in_cielab(result.cmfs), _standard_patches()[0]))


def _untilted(result: Derivation1931, wavelengths: Sequence[float]) -> list[Pair]:
    rows = result.rgb.chromaticities.resampled(wavelengths).rows
    return [(r, 1000 * (g + TILT * r)) for r, g, _ in rows]


@cache
def _backdrop() -> dict[str, Series]:
    rates = leverage(ADOPTED)
    rate = rates.at(WORST_NM)
    return {
        "locus.adopted": path(_untilted(ADOPTED, _DRAWN_NM)),
        "locus.merged": path(_untilted(GUILD, _DRAWN_NM)),
        "locus.labels": path(_untilted(GUILD, _LABELED_NM), [f"{nm} nm" for nm in _LABELED_NM]),
        "leverage": curve(rates),
        "leverage.at": path([(WORST_NM, rate)], [f"{fixed(rate, 0)} at {WORST_NM} nm"]),
        "gap.merged": curve(_z_difference(GUILD)),
        "noticeable": path((x, 1) for x in PATCHES.x),
        "noticeable.label": path([(sum(PATCHES.x) / 2, 1)], ["about the least that one can see"]),
    }


@scene(
    strength=Number("Smoothing", 0, (0, 100), 1, "%"),
    up_to=Number("Up to", 480, (440, 500), 5, "nm"),
)
def a_possible_smoothing(strength: float, up_to: float) -> Frame:
    result = from_smoothed(up_to, strength / 100)
    gap, nm = largest_z_gap(result)
    before = largest_z_gap(GUILD).size
    differences = color_differences(result)
    rows = [
        [name, fixed(each.rgb.chromaticities.at(WORST_NM)[1]), fixed(each.cmfs.at(WORST_NM)[2], 3)]
        for name, each in (("Guild’s", GUILD), ("Smoothed", result), ("Adopted", ADOPTED))
    ]
    return Frame(
        {
            **_backdrop(),
            "locus.now": path(_untilted(result, _DRAWN_NM)),
            "gap.now": curve(_z_difference(result)),
            "patches": Series(
                range(1, len(differences) + 1),
                differences,
                style={"marker.color": _standard_patches()[1]},
            ),
        },
        {
            "gap": readouts.measure(fixed(gap, 3), f"at {nm:g} nm; {gap / before:.0%} of Guild’s"),
            "color": readouts.measure(fixed(max(differences), 2), "ΔE*ab, under D65"),
            "row": readouts.table([f"{WORST_NM} nm", "g", "z̄"], rows),
        },
    )
