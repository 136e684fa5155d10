"""The values that in-short.md quotes, and the claims that it makes."""

import subprocess
import sys
from math import isclose
from urllib.parse import urlencode

from cie_site.content.in_short import pictures
from cie_site.content.in_short.flow_chart import flow_chart as flow_chart
from cie_site.core.math.algebra import dot, vector
from cie_site.core.spectral.observers import observer
from cie_site.kit.markup import address, tag
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.kit.scenes.standard_table import CIE
from cie_site.publish.claims import claim
from cie_site.publish.pages.figures import LINK_VERSION
from cie_site.publish.project import DATA

cie, nm = CIE, pictures.EXAMPLE_NM
orange = pictures.orange_amounts()
orange_xyz = cie.matrix.apply(orange)
shares, amounts = cie.rgb.chromaticities.at(nm), cie.rgb.functions.at(nm)
luminance = cie.rgb.luminance
of_shares, of_a_watt = dot(luminance, shares), cie.efficiency.at(nm)
weighted_sum = " + ".join(
    rf"{share:.2f}{{\times}}{weight:g}" for share, weight in zip(shares, luminance, strict=True)
)
gap = largest_gap(cie.cmfs.minus(observer("cie-1931"))).size

printed_shares = vector(round(share, 2) for share in shares)

claim(
    "equal amounts match equal-energy white",
    len({round(s, 2) for s in cie.rgb.functions.sums()}) == 1,
)
claim("It matched only after red was added to the test light", shares[0] < 0 < min(shares[1:]))
claim("the luminance would be", round(dot(luminance, printed_shares), 2) == round(of_shares, 2))
claim("get the amounts that match one watt", isclose(shares[0] * of_a_watt / of_shares, amounts[0]))
claim("a triangle around all real colors", round(min(map(min, cie.cmfs.rows)), 4) == 0)
claim("Adjust them until the halves match", min(orange) > 0)
claim("the middle one is $V(\\lambda)$ again", isclose(sum(luminance) * cie.k, 1, abs_tol=1e-4))

_SCRIPT = DATA / "derive_1931.py"
script = _SCRIPT.read_text(encoding="utf-8").strip()
printed = subprocess.check_output([sys.executable, _SCRIPT], text=True).strip()
_console = "lab/console.md#" + urlencode({"v": LINK_VERSION, "code": script})
run_it = tag("a", "run it in your browser", href=address(_console, "in-short.md"))
script_block = f'```python title="derive_1931.py"\n{script}\n```'
printed_block = f'```text title="What it prints"\n{printed}\n```'
