"""The values that story/hindsight.md quotes, and the claims that it makes."""

from math import isclose

from cie_site import color_of, observer
from cie_site.content.story.hindsight.scenes import LATER, SCREEN_LUMINANCE
from cie_site.core.cie1931.principles import judge
from cie_site.core.cie1931.what_if import Principles, WhatIf, what_if
from cie_site.core.math.algebra import IDENTITY, NEGLIGIBLE, ONES, normalized
from cie_site.kit.scenes.gaps import matrix_gap
from cie_site.publish.claims import claim

LITTLE_ROOM = 0.02
"""As a share of the triangle."""


def without(*names: str) -> WhatIf:
    return what_if(Principles(**dict.fromkeys(names, False)))


def humps(result: WhatIf) -> int:
    """The peaks of z̄ that are high enough to see."""
    z_bar = result.derivation.cmfs.column(2).values
    triples = zip(z_bar, z_bar[1:], z_bar[2:], strict=False)
    return sum(before < here > after and here > 0.01 for before, here, after in triples)


kept = judge(without().derivation)
no_b, no_c, no_e, no_f = (
    judge(without(name).derivation) for name in ("luminance", "positive", "full", "zeros")
)
moved_white = normalized(without("equal_energy").matrix.apply(ONES))
claim(
    "The horseshoe grows to fill",
    no_b.all_positive and not no_b.y_is_efficiency,
    no_b.filled > kept.filled,
)
claim("is still $V(\\lambda)$, and $\\bar x$ dips to", no_c.y_is_efficiency, no_c.lowest < 0)
claim("Little room is lost", no_e.all_positive, 0 < kept.filled - no_e.filled < LITTLE_ROOM)
claim("grows a second hump", no_f.all_positive, humps(without("zeros")) > humps(without()))
claim(
    "X, Y and Z land on the real red, green and blue",
    matrix_gap(without(*Principles._fields).corners, IDENTITY) < NEGLIGIBLE,
)

old = observer("cie-1931")


def more_luminous(name: str, nm: float) -> float:
    return observer(name).at(nm)[1] / old.at(nm)[1]


claim(
    "Judd raised $V(\\lambda)$ below 460 nm",
    all(isclose(more_luminous("judd-vos", nm), 1, abs_tol=0.02) for nm in range(460, 705, 5)),
)
claim("much too low in the violet", all(more_luminous(name, 420) > 4 for name in LATER))

lost = color_of("D65", observer="judd-vos").luminance / color_of("D65").luminance - 1
claim("In ordinary light its fault is small", 0 < lost < 0.01)

_, of_green, of_blue = SCREEN_LUMINANCE
