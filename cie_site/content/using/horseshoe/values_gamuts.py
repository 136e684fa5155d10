"""The values that using/horseshoe.md quotes about gamuts."""

from itertools import pairwise

from cie_site.content.using.horseshoe.looks_gamuts import WIDEST_SHARE
from cie_site.content.using.horseshoe.scenes_gamuts import (
    SPACES,
    more_primaries,
    rgb_gamuts,
    spectral,
)
from cie_site.core.color.display import css_color, encoded, in_gamut
from cie_site.core.color.gamut import outline
from cie_site.core.math.algebra import IDENTITY, scaled
from cie_site.core.math.geometry import area, point
from cie_site.kit.scenes.color_chart import chart_under, standard
from cie_site.kit.scenes.gamuts import share
from cie_site.publish.claims import claim

srgb, p3, adobe, prophoto = SPACES.values()


def square_and_disk(index: int) -> str:
    """As CSS, one primary of sRGB and the same one of P3, at the luminance of the dimmer."""
    square, disk = (space.to_xyz.transposed()[index] for space in (srgb, p3))
    luminance = min(square[1], disk[1])
    square, disk = (scaled(color, luminance / color[1]) for color in (square, disk))
    claim("a color that sRGB cannot make", not in_gamut(srgb.from_xyz.apply(disk)))
    plain = css_color(srgb.from_xyz.apply(square))
    codes = map(encoded, p3.from_xyz.apply(disk))  # P3 has the curve of sRGB.
    vivid = " ".join(f"{code / 255:.3f}" for code in codes)
    return f"--square: {plain}; --disk: color(display-p3 {vivid})"


beyond = [square_and_disk(0), square_and_disk(1)]

green = point(*rgb_gamuts.parameters["color"].default)
claim("sRGB could match only with negative red", srgb.from_xyz.apply(green)[0] < 0)
claim("has a more vivid green primary, and can show it", in_gamut(adobe.from_xyz.apply(green)))
real = outline(standard().rows, IDENTITY)
claim(
    "puts its green and blue outside the horseshoe",
    *(area(outline([*real, corner], IDENTITY)) > area(real) for corner in prophoto.primaries[1:]),
)
claim("sRGB covers a third", abs(share(srgb.primaries, "xy") - 1 / 3) < 0.01)

lasers = tuple(more_primaries.parameters[name].default for name in ("red", "green", "blue"))
with_three = share(spectral(lasers), "xy")


def with_fourth(nm: float) -> float:
    return share(spectral((*lasers, nm)), "xy")


claim("A yellow adds almost nothing", with_fourth(580) - with_three < 0.01)
gains = [more - fewer for fewer, more in pairwise(WIDEST_SHARE.values())]
claim("Each new primary adds less than the last", gains == sorted(gains, reverse=True))
_, surfaces = chart_under("D65")
inside = sum(in_gamut(srgb.from_xyz.apply(color)) for color in surfaces)
claim("Everyday surfaces are seldom so vivid", inside > 0.9 * len(surfaces))

red_in_adobe = (adobe.from_xyz @ srgb.to_xyz).apply((1, 0, 0))
claim("No, it is (…, 0, 0)", red_in_adobe[0] < 1, *(abs(rest) < 1e-12 for rest in red_in_adobe[1:]))
