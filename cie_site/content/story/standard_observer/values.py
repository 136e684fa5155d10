"""The values that story/standard-observer.md quotes, and the claims that it makes."""

from typing import NamedTuple

from cie_site import derive_1931
from cie_site.content.story.standard_observer.scenes import SRGB_TO_XYZ as SRGB_TO_XYZ
from cie_site.content.story.standard_observer.scenes_table import refilled
from cie_site.core.cie1931 import inputs as inputs
from cie_site.core.color.display import encoded as encoded
from cie_site.core.math.algebra import ONES, Matrix, Vector, dot, normalized, plus, relative, scaled
from cie_site.core.printing import listed
from cie_site.core.spectral import tables
from cie_site.kit.looks.rounding_band import rounding_band
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.kit.scenes.standard_table import standard_table
from cie_site.publish import ledger
from cie_site.publish.claims import claim

cie = derive_1931()
v, table, full = cie.efficiency, standard_table(), tables.curves("cie-1931-xyz")
recipes = Matrix(cie.corners).transposed()
sums = cie.inverse.apply(ONES)
as_printed = Matrix([round(each, 6) for each in row] for row in recipes)

claim(
    "so its inverse turns old into new",
    list(map(listed, recipes.inverse())) == list(map(listed, cie.inverse)),
)
claim(
    "We print two more decimals, because the last digit of the final matrix depends on them",
    listed(normalized(as_printed.inverse()[1]), 5) == listed(cie.exact_matrix[1], 5),
)
claim("so it measures luminance", listed(relative(cie.inverse[1])) == listed(cie.rgb.luminance))
claim("The bottom row begins with a zero", abs(cie.inverse[2][0]) < 1e-12)
claim(
    "is rounded down, so that the row still adds up to 1",
    cie.matrix[1][2] < round(cie.exact_matrix[1][2], 5),
    round(sum(cie.matrix[1]), 5) == 1,
)
claim("digit for digit", ledger.row("fairman-adopted").difference == 0)


class Worked(NamedTuple):
    shares: Vector
    mixed: Vector
    functions: Vector


def worked(nm: float) -> Worked:
    """A row of the standard observer, by the steps that the chapter gives."""
    shares = cie.rgb.chromaticities.at(nm)
    mixed = cie.matrix.apply(shares)
    return Worked(shares, mixed, scaled(mixed, v.at(nm) / mixed[1]))


example = worked(500)
shares, mixed, _ = worked(600)
claim(
    "Do that for all … wavelengths, and the derivation is complete",
    all(listed(worked(nm).functions, 9) == listed(row, 9) for nm, row in cie.cmfs.items()),
)

band = rounding_band()
gaps = table.minus(cie.cmfs)
largest = [largest_gap(gaps.column(index)).size for index in range(3)]
misses = band.misses(gaps)
claim("Our $\\bar y$ is exactly the CIE's", largest[1] < 1e-12)
claim("They grow largest in the violet", abs(gaps.at(410)[2]) == largest[2])

errors = {key: largest_gap(refilled(key)[1]) for key in ("linear", "cubic", "sprague")}
claim(
    "misses by only", errors["linear"].size > errors["cubic"].size > errors["sprague"].size > 1e-4
)
claim("has a row for every nanometer", full.wavelengths[1] - full.wavelengths[0] == 1)

violet = cie.rgb.chromaticities.at(410)
with_more_green = plus(violet, (0, 0.00005, 0))
lost = 1 - dot(cie.matrix[1], violet) / dot(cie.matrix[1], with_more_green)
claim("has reached the third decimal", 0.001 <= lost * cie.cmfs.at(410)[2] < 0.01)
