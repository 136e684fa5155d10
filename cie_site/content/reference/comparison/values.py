"""The values that reference/comparison.md takes from chapters 2 to 5, and its claims on them."""

from cie_site.content.story.amounts import values as amounts
from cie_site.content.story.choosing_xyz import values as sides
from cie_site.content.story.white.values import typical_gap as typical_gap
from cie_site.content.story.white.values import watts as watts
from cie_site.content.story.wright_guild import values as wright
from cie_site.core.cie1931.matching import tristimulus
from cie_site.core.math.algebra import normalized
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.kit.scenes.rgb_1931 import WHITE
from cie_site.publish import ledger
from cie_site.publish.claims import claim

wright_gap = largest_gap(wright.steps.residuals)
elsewhere = max(
    max(map(abs, row)) for nm, row in wright.steps.residuals.items() if not 480 <= nm <= 540
)
naive_white = normalized(tristimulus(amounts.table, WHITE))
leftmost_r, leftmost_nm = min((row[0], nm) for nm, row in sides.locus.items())
least_b, least_b_nm = min((row[2], nm) for nm, row in sides.locus.items())

claim("Outside 480 to 540 nm, none exceeds", elsewhere < wright_gap.size)
claim("far from a third each", naive_white[0] > 1 / 3 + 0.045)
claim(
    "With his, we get every digit", ledger.row("service-white-tristimulus").status == "reproduced"
)
