"""The values on the luminance coefficients in reference/comparison.md, and its claims."""

from collections.abc import Sequence

import numpy as np

from cie_site import Curves
from cie_site.content.reference.comparison.scenes_coefficients import (
    ADOPTED_L,
    MERGED_L,
    white_amounts,
)
from cie_site.content.story.white.values import close
from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.luminance import at_primaries, by_balance, by_least_squares
from cie_site.core.cie1931.white import EQUAL_ENERGY, RgbSystem, with_white
from cie_site.core.math.algebra import normalized, relative, times, vector
from cie_site.core.math.numerics import rms
from cie_site.core.printing import ratio
from cie_site.core.spectral import tables
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.kit.scenes.rgb_1931 import ADOPTED, GUILD, MERGED, WHITE, V
from cie_site.publish import ledger
from cie_site.publish.claims import claim

old, new, adopted = GUILD.measured, GUILD.rgb, ADOPTED.rgb
L, W = adopted.luminance, GUILD.white_point
fine_v, tabulated = tables.spectrum("cie-1924-v"), tables.curves("cie-1931-rgb")


def spread(amounts: Sequence[float]) -> float:
    return max(amounts) / min(amounts) - 1


with_guild, with_broadbent = (
    white_amounts(*each[1:]) for each in (inputs.GUILD_LUMINANCE, inputs.BROADBENT_LUMINANCE)
)
backward = with_white(adopted, WHITE, V).luminance
broadbents_white = normalized(vector(np.divide(L, inputs.BROADBENT_LUMINANCE).tolist()))
roads = [
    with_white(MERGED, EQUAL_ENERGY, V).luminance,
    by_balance(adopted.chromaticities, V, EQUAL_ENERGY),
    by_least_squares(tabulated, V),
    at_primaries(tabulated, fine_v),
]


def fit_error(functions: Curves) -> float:
    fit = functions.combined(by_least_squares(functions, fine_v))
    return max(abs(value - fine_v.at(nm)) for nm, value in fit.items())


def roughness(system: RgbSystem, order: int) -> float:
    return rms(np.diff(system.chromaticities, order, axis=0).flat)


solved, rounds = inputs.GUILD_LUMINANCE, 0
while ratio(solved) != ratio(old.luminance) and rounds < 100:
    solved, rounds = relative(times(solved, white_amounts(*solved[1:]))), rounds + 1
claim("rounds of this reach", rounds < 100)

stiles_burch = tables.curves("stiles-burch-1955-rgb")
gaps = new.chromaticities.minus(adopted.chromaticities)
gap, gap_nm = largest_gap(gaps)
z_gap, z_nm = largest_gap(GUILD.cmfs.minus(ADOPTED.cmfs))
g_gap = -gaps.at(450)[1]
b_rise = new.functions.at(450)[2] / adopted.functions.at(450)[2] - 1


claim("On green, the data side with Broadbent", spread(with_broadbent[:2]) < 0.0005)
claim(
    "balances the merged table worse than Guild's does", spread(with_broadbent) > spread(with_guild)
)
claim("we get nearly his blue", abs(backward[2] - inputs.BROADBENT_LUMINANCE[2]) < 0.0002)
claim("Four methods agree", all(close(road, L, 0.002) for road in roads))
claim(
    "Roads 2 and 3 miss by no more than the rounding of their tables",
    all(
        ledger.row(id).status == "reproduced"
        for id in ("zhu-equal-area-luminance", "fairman-least-squares")
    ),
)
claim(
    "it is just road 2 on the merged table",
    close(by_balance(new.chromaticities, V, EQUAL_ENERGY), new.luminance),
)
claim(
    "The same fit to the functions that Stiles and Burch measured … misses by",
    fit_error(stiles_burch) > 50 * fit_error(tabulated),
)
claim(
    "At the violet end the percentages are larger still",
    MERGED_L.at(400) / ADOPTED_L.at(400) < MERGED_L.at(450) / ADOPTED_L.at(450) < 1,
)
claim("At 500 nm the functions hardly move", gap_nm == 500)
claim(
    "Now look at 450 nm", z_nm == 450, largest_gap(new.functions.minus(adopted.functions)).nm == 450
)
claim(
    "The adopted table is the smoother of the two",
    all(roughness(new, order) > roughness(adopted, order) for order in range(2, 7)),
)
claim(
    "the merged one repeats a single row from 380 to 400 nm",
    len({old.chromaticities.at(nm) for nm in range(380, 401, 5)}) == 1,
)
claim(
    "where the adopted one changes steadily",
    len({adopted.chromaticities.at(nm) for nm in range(380, 401, 5)}) == 5,
)
claim(
    "that equal areas give leads to the printed digits too",
    f"{normalized(roads[1])[2]:.5f}" == ledger.printed("fairman-alychne", 2),
)
