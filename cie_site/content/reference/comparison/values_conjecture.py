"""The values that reference/comparison.md quotes on our guesses about 1931, and its claims."""

from itertools import pairwise

from cie_site import Choices1931, Curves, derive_1931
from cie_site.content.reference.comparison.scenes_conjecture import (
    WORST_NM,
    color_differences,
    largest_z_gap,
)
from cie_site.core.cie1931.conjecture import FITTED_FROM_NM, from_smoothed, leverage
from cie_site.kit.scenes.rgb_1931 import ADOPTED, GUILD
from cie_site.publish import ledger
from cie_site.publish.claims import claim

BLUE_END_NM = 475


def _dents(table: Curves) -> float:
    """How much the blue end of a locus bends inward: the sum of the turns of its slope that way."""
    rows = [row for nm, row in table.items() if FITTED_FROM_NM <= nm <= BLUE_END_NM]
    slopes = [(b[1] - a[1]) / (b[0] - a[0]) for a, b in pairwise(rows)]
    return sum(max(after - before, 0) for before, after in pairwise(slopes))


_merged, _adopted = GUILD.rgb.chromaticities, ADOPTED.rgb.chromaticities
_spliced = _merged.with_rows(
    _adopted.at(nm) if nm <= BLUE_END_NM else row for nm, row in _merged.items()
)
unsmoothed = largest_z_gap(GUILD)
spliced_gap = largest_z_gap(derive_1931(Choices1931(chromaticities=_spliced))).size
limits = range(465, 491, 5)
smoothed_to = {nm: largest_z_gap(from_smoothed(nm)).size for nm in limits}
too_short = largest_z_gap(from_smoothed(455)).size
g_dip = _merged.at(WORST_NM)[1] - _adopted.at(WORST_NM)[1]
rate = leverage(ADOPTED).at(WORST_NM)
color_gap = max(color_differences(GUILD))
peak_v = ADOPTED.efficiency.resampled(range(540, 571, 10)).at(555)

claim("With that value, the row reproduces", ledger.row("cie-1931-rgb-peak").status == "reproduced")
claim("it overshoots at the peak", peak_v > 1)
claim("a dip at 450 nm", unsmoothed.nm == WORST_NM)
claim("which is nearly the whole gap", 0.8 < rate * g_dip / unsmoothed.size < 1)
claim(
    "The adopted locus is then a smooth bowl. Guild's has a hump",
    _dents(_merged) > 3 * _dents(_adopted),
)
claim(
    "Our conjecture removes about two thirds of the gap",
    0.6 < 1 - smoothed_to[480] / unsmoothed.size < 0.72,
)
claim("A fit that stops at 455 nm follows the dip", too_short > 2 * max(smoothed_to.values()))
claim("It comes almost wholly from the blue end", spliced_gap < unsmoothed.size / 5)
claim("For everyday colors, none of this matters", color_gap < 0.5)
