"""The values that story/choosing-xyz.md quotes, and the claims that it makes."""

from math import dist, isclose
from typing import Any

from cie_site.content.story.choosing_xyz.pictures import three_sides as three_sides
from cie_site.core.cie1931 import inputs as inputs
from cie_site.core.cie1931.derivation import Choices1931, Derivation1931, derive_1931
from cie_site.core.cie1931.principles import fullest_corners, judge
from cie_site.core.math.algebra import IDENTITY, dot
from cie_site.core.math.geometry import point
from cie_site.kit.scenes.standard_table import standard_table
from cie_site.publish.claims import claim


def unrounded(**choices: Any) -> Derivation1931:
    return derive_1931(Choices1931(rounded=False, **choices))


cie, exact = derive_1931(), unrounded()
X, Y, Z = cie.corners
locus = cie.rgb.chromaticities
weights = cie.matrix[1]
line = [weights[0] - weights[2], weights[1] - weights[2], weights[2]]
verdicts = judge(exact)
fullest = unrounded(corners=fullest_corners(exact))
through_green = judge(unrounded(xy_slope=-1))
real = judge(unrounded(corners=IDENTITY))
too_steep = judge(unrounded(xy_slope=-1.018))
gap, gap_nm = min((abs(cie.sides.yz.distance(row)), nm) for nm, row in locus.items())
cie_zero_nm = [nm for nm, row in standard_table().items() if round(row[2], 4) == 0]
cie_zeros, cie_zeros_from_nm = len(cie_zero_nm), cie_zero_nm[0]

claim("The bulge pokes through it, and $\\bar z$ goes negative", not through_green.all_positive)
claim(
    "Nothing is negative, but the side leaves the locus sooner, so there are fewer zeros",
    too_steep.all_positive,
    too_steep.z_zeros < verdicts.z_zeros,
)
claim("tilts just enough to clear the bulge", verdicts.all_positive)
claim("rows, from … nm on", cie_zero_nm == list(locus.wavelengths[-cie_zeros:]))
claim(
    "Our last digit sometimes differs from the CIE's",
    {round(exact.cmfs.at(nm)[2], 4) for nm in cie_zero_nm[: -verdicts.z_zeros]} == {0.0001},
)
claim("The first side makes $Y$ the luminance", verdicts.y_is_efficiency)
claim(
    "the best possible third side reaches",
    judge(fullest).all_positive,
    judge(fullest).filled > verdicts.filled,
)
claim("again, with their negative parts", not real.all_positive)

crossing = -line[2] / line[1]
claim("which gives $g = …$", abs(dot(weights, point(0, crossing))) < 1e-12)

red = cie.chromaticities.at(700)
column_sum = sum(row[0] for row in cie.matrix)
claim("This is the red tip of the horseshoe", isclose(cie.matrix[0][0] / column_sum, red[0]))

y_moved = unrounded(y_corner_r=-2.2)
x_change, y_change, z_change = map(dist, y_moved.matrix, exact.matrix)
claim("Only $\\bar x$", x_change > 0.01, max(y_change, z_change) < 1e-12)
