"""The values that story/wright-guild.md quotes, and the claims that it makes."""

from itertools import chain

from cie_site import Curves, figure
from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.seventeen import GUILD_PRIMARIES_NM as GUILD_PRIMARIES_NM
from cie_site.core.cie1931.seventeen import guilds_seven, two_means, wrights_ten
from cie_site.core.cie1931.wright import converted_light, wright_steps
from cie_site.core.cie1931.yellowing import DENSEST_NM as DENSEST_NM
from cie_site.core.cie1931.yellowing import FADING_NM as FADING_NM
from cie_site.core.cie1931.yellowing import through_filter
from cie_site.core.math.algebra import Matrix, Vector, normalized
from cie_site.core.math.basis import change_of_units, unmixing
from cie_site.core.math.numerics import rms
from cie_site.core.printing import listed
from cie_site.core.spectral import tables
from cie_site.core.spectral.primaries import to_spectral_primaries
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.publish.claims import claim

RED, GREEN, BLUE = range(3)
READING_PRECISION = 0.01


def span(table: Curves) -> str:
    return f"{table.wavelengths[0]:g} to {table.wavelengths[-1]:g}"


def equations(weights: Matrix, unknowns: str, results: Vector) -> str:
    """Three linear equations for a formula, with their terms in columns."""
    first, second, third = unknowns.split()
    rows = (
        rf"{a:z.3f}\,{first} & {{}}{b:+z.3f}\,{second} {c:+z.3f}\,{third} ={{}} & {result:z.3f}"
        for (a, b, c), result in zip(weights, results, strict=True)
    )
    return r"\begin{alignedat}{2}" + r" \\ ".join(rows) + r"\end{alignedat}"


def dip(share: int, primaries: Vector) -> float:
    """How far a share falls below zero, with these primaries."""
    red, green, blue = primaries
    frame = figure("other-primaries", red=red, green=green, blue=blue)
    return -min(height for height in frame.series[f"moved.{share}"].y if height is not None)


steps = wright_steps()
own, npl = inputs.WRIGHT_PRIMARIES_NM, inputs.NPL_PRIMARIES_NM
yellow_nm, blue_green_nm = inputs.WRIGHT_BALANCE_NM

white, test = (30, 15, 60), (40, 10, 20)
amounts = change_of_units(white).apply(test)
shares = normalized(amounts)
uneven = normalized(change_of_units(white, (1, 2, 3)).apply(test))
exercise = change_of_units(white).apply((15, 30, 30))
with_weak_green = change_of_units((30, 30, 60)).apply((40, 20, 20))
claim("the amounts and the shares stay the same", listed(with_weak_green) == listed(amounts))

at_500 = steps.white_units.at(500)
claim(
    "That is red for a blue-green light, blue for a yellow-green, and green for a violet",
    at_500[RED] < 0,
    steps.white_units.at(560)[BLUE] < 0,
    steps.white_units.at(420)[GREEN] < 0,
)

recipes = Matrix(map(steps.white_units.at, npl)).transposed()
worked = converted_light(steps.white_units, 500, npl)
matrix = to_spectral_primaries(steps.white_units, npl)
claim("Solving them gives", listed(recipes.apply(worked.amounts)) == listed(at_500))
claim("so the new shares are", listed(worked.shares) == listed(steps.new_primaries.at(500)))
claim(
    "Divide each row by its own sum",
    [listed(normalized(row)) for row in recipes.inverse()] == list(map(listed, matrix)),
)
bluer_green = (npl[RED], 510, npl[BLUE])
claim("With the NPL's, $r$ dips much lower", dip(RED, npl) > 3 * dip(RED, own))
claim(
    "that dip shrinks, but $b$ dips instead",
    0 < dip(RED, bluer_green) < dip(RED, npl),
    dip(BLUE, bluer_green) > dip(BLUE, npl) + 0.1,
)
with_yellow = unmixing([(1, 0, 0), (1, 1, 0), (0, 0, 1)]).apply((3, 2, 1))
claim(
    "They bring 2 units of red with them, which leaves 1 for the red primary",
    with_yellow == (1, 2, 1),
)

ten, seven, means = wrights_ten(), guilds_seven(), two_means()
ten_width, seven_width = largest_gap(ten.widths), largest_gap(seven.widths)
between_means = largest_gap(means.wright.minus(means.guild))
rms_between_means = rms(chain(*means.wright.minus(means.guild).rows))
average_to_merged = largest_gap(means.average.minus(means.merged))
claim("had given much the same answer", between_means.size < 0.05 * largest_gap(means.merged).size)
claim("The means agree better than the people do", between_means.size < ten_width.size)
claim(
    "Guild's seven differ by … in their share of green",
    seven.widths.at(500)[GREEN] == seven_width.size,
)
claim(
    "Our tables lie within the bands, to the precision of the reading",
    max(ten.overshoot, seven.overshoot) < READING_PRECISION,
)

clear, yellowed = (through_filter(density, units_by_white=False) for density in (0, 1))
before, after = (through_filter(density, units_by_white=True).spectrum for density in (0, 1))
claim(
    "the curves stay exactly where they are, and only the white moves",
    largest_gap(yellowed.spectrum.minus(clear.spectrum)).size < 1e-12,
    yellowed.white[BLUE] < clear.white[BLUE],
)
claim("the curves move instead", largest_gap(after.minus(before)).size > 0.1)

copy_gap = largest_gap(steps.white_units.minus(tables.curves("wright-1929-npl-white"))).size
claim("we divided each row by those three numbers", copy_gap < 0.001)
