"""The values that using/horseshoe.md quotes about the diagram's shape, paint and scale."""

from itertools import pairwise
from math import dist, isclose

from cie_site.content.using.horseshoe.pictures import named_parts as named_parts
from cie_site.content.using.horseshoe.scenes_ellipses import GREENS_NM as GREENS_NM
from cie_site.content.using.horseshoe.scenes_ellipses import to_diagram, unevenness
from cie_site.content.using.horseshoe.scenes_paint import (
    HUES,
    LUMINANCES,
    STEPS_TO_A_HUE,
    luminance_round_the_triangle,
)
from cie_site.content.using.horseshoe.scenes_shape import (
    cones,
    cones_to_xyz,
    hue,
    mixture,
    two_wavelengths,
)
from cie_site.core.color.macadam import Ellipse, ellipses
from cie_site.core.color.uniform import cielab
from cie_site.core.math.algebra import ONES, Vector, normalized, scaled
from cie_site.core.spectral.observers import observer
from cie_site.publish.claims import claim

RED_NM, BLUE_NM, BLUE_PERCENT = 630, 470, 76
MIDDLE_GRAY = 0.18
CREASE = 0.05  # A change of slope within one step, as a share of the luminance there.


def shares(nm: float) -> Vector:
    return normalized(cones().at(nm))


def xy(nm: float) -> Vector:
    return normalized(cones_to_xyz().apply(cones().at(nm)))


def l_to_m(nm: float) -> float:
    long, middle, _ = cones().at(nm)
    return long / middle


table = observer("cones-2")
greenest, greenest_nm = max((normalized(row)[1], nm) for nm, row in table.items())
claim("In the violet, S does nearly all the work", shares(420)[2] > 0.9)
claim("the locus turns far short of that corner", greenest < 0.6)
claim(
    "This turn is the top of the arch",
    abs(max(cones().wavelengths, key=lambda nm: xy(nm)[1]) - greenest_nm) < 5,
)
claim("From yellow-green on, S is all but silent", *(shares(nm)[2] < 0.001 for nm in (560, 700)))
claim("its point stops moving", dist(xy(680), xy(700)) < 0.002)

magenta = mixture(**two_wavelengths.checked({}))
white = cones_to_xyz().inverse().apply(ONES)
long, middle, short = (own / of_white for own, of_white in zip(magenta, white, strict=True))
claim("S and L respond strongly, and M weakly", min(long, short) > 3 * middle)
claim(
    "any wavelength that reaches both of them reaches M as well",
    all(middle > 0.85 * min(long, short) for long, middle, short in table.rows),
)
claim("For magenta it meets the line of purples instead", hue(magenta).dominant is None)

violet_nm = hue(mixture(RED_NM, BLUE_NM, BLUE_PERCENT)).dominant
claim("Past blue, the locus leans back toward the red side", xy(420)[0] > xy(BLUE_NM)[0])
claim("the same three responses as a pale violet", violet_nm and violet_nm < 435)
l_bar = table.column(0).values
claim(
    "a second peak in the violet. The figure shows none",
    all(a < b for a, b in pairwise(l_bar[: l_bar.index(max(l_bar))])),
)
claim("M falls away faster than L", l_to_m(410) > l_to_m(460))
claim("Meanwhile the share of S grows", shares(410)[2] > shares(460)[2])

yellow, cyan = hue(mixture(550, RED_NM, 60)), hue(mixture(530, BLUE_NM, 50))
claim("Very nearly, if the green is far enough along", yellow.purity > 0.99)
claim("is much paler than any wavelength between them", cyan.purity < 0.8)


def ridges(brightness: str) -> list[str]:
    """The hues at which the luminance peaks in a corner."""
    luminances = luminance_round_the_triangle(brightness)
    found = []
    for step in range(1, len(luminances) - 1):
        before, here, after = luminances[step - 1 : step + 2]
        if here > max(before, after) and 2 * here - before - after > CREASE * here:
            found.append(list(HUES)[round(step / STEPS_TO_A_HUE)])
    return found


claim("to yellow, to cyan and to magenta", ridges("brightest") == ["yellow", "cyan", "magenta"])
claim("they vanish", not ridges("smooth"))
claim(
    "all must be as dim as the screen's blue",
    all(isclose(each, LUMINANCES[2]) for each in luminance_round_the_triangle("level")),
)

in_xy, in_uv = unevenness(to_diagram(0)), unevenness(to_diagram(1))
bluest, greenest_ellipse = min(ellipses(), key=Ellipse.area), max(ellipses(), key=Ellipse.area)
blue_total = greenest_ellipse.center[1] / bluest.center[1]  # At one luminance, a total is Y / y.
claim("The ellipses are still not circles", in_uv.stretch > 2)
claim("the greens shrink", in_uv.greens < in_xy.greens / 2)
gray_lightness, _, _ = cielab(scaled(ONES, MIDDLE_GRAY), ONES) or (0, 0, 0)
claim("comes halfway", abs(gray_lightness - 50) < 1)
