"""The values that story/amounts.md quotes, and the claims that it makes."""

from math import isclose

from cie_site import Spectrum
from cie_site.core.cie1931.matching import (
    filtered,
    luminance_of,
    tristimulus,
    unit_luminance,
    units_per_watt,
    weighted,
)
from cie_site.core.math.algebra import dot as dot
from cie_site.core.math.algebra import normalized, plus, times
from cie_site.core.math.basis import change_of_units
from cie_site.core.printing import listed
from cie_site.core.spectral import tables
from cie_site.core.spectral.lights import illuminant
from cie_site.kit.scenes.rgb_1931 import MERGED, WHITE, V
from cie_site.publish.claims import claim

table, L, functions = MERGED.chromaticities, MERGED.luminance, MERGED.functions
per_unit, per_watt = unit_luminance(table, L), units_per_watt(table, L, V)


def peak(spectrum: Spectrum) -> float:
    return max(spectrum.wavelengths, key=spectrum.at)


r, g, b = table.at(500)
white = tristimulus(functions, WHITE)
parts = weighted(functions, WHITE)
spread = max(white) / min(white) - 1
lumens = times(L, white)
shares = normalized(lumens)
eight_bits = change_of_units(white).scaled(255)
blue, yellow, green = (
    tristimulus(functions, filtered(WHITE, *band))
    for band in ((525, 625, False), (525, 625, True), (500, 550, True))
)
mixture = plus(functions.at(490), functions.at(620))
first_share = per_watt.at(490) / sum(mixture)
cones = tables.curves("cie-2006-lms-2deg")


def luminance_per_watt(name: str) -> float:
    light = illuminant(name)
    return luminance_of(light, V) / sum(map(light.at, V.wavelengths))


claim("Halfway is the natural guess, and it is wrong", first_share < 0.3)
claim(
    "follows the kinds that respond to long and middle wavelengths",
    peak(cones.column(1)) < peak(V) < peak(cones.column(0)),
)
claim("A fluorescent lamp gets more", luminance_per_watt("FL2") > luminance_per_watt("A"))
claim("the row is just one unit of red, so $L$ is 1", per_unit.at(700) == 1)
claim("where the green share is largest", peak(per_unit) == peak(table.column(1)))
claim("We are about to divide by this small number", 0 < per_unit.at(410) < L[2])
claim(
    "the total for one watt peaks at … There $V$ is only", peak(per_watt) == 450, V.at(450) < 0.05
)
claim("so the test is passed", spread < 0.003)
claim("the three curves add up to the gray one", isclose(sum(lumens), luminance_of(WHITE, V)))
claim("green supplies most of its luminance", shares[1] > 0.5)
claim("What is left is a blue", min(blue) > 0, max(blue) == blue[2])
claim("The red amount is negative", green[0] < 0)
claim(
    "The two filtered lights add up to the white", listed(plus(blue, yellow), 9) == listed(white, 9)
)
