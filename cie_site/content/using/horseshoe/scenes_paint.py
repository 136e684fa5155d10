"""The choices behind a painted diagram: how bright each point is, and what lies outside sRGB."""

from collections.abc import Callable, Sequence
from functools import cache, partial
from itertools import pairwise
from math import hypot

from cie_site.core.color.display import SRGB_PRIMARIES, XYZ_TO_SRGB, css_color, encoded, with_white
from cie_site.core.math.algebra import Vector, between, dot, scaled
from cie_site.core.math.geometry import point
from cie_site.core.math.interpolation import grid
from cie_site.core.spectral.observers import observer
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram
from cie_site.kit.scenes.paint import filled
from cie_site.kit.scenes.parameters import Choice
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, path

LUMINANCES = XYZ_TO_SRGB.inverse()[1]
"""Of the screen's red, green and blue."""
HUES: dict[str, Vector] = {
    "red": (1, 0, 0),
    "yellow": (1, 1, 0),
    "green": (0, 1, 0),
    "cyan": (0, 1, 1),
    "blue": (0, 0, 1),
    "magenta": (1, 0, 1),
}
DIVISORS: dict[str, Callable[[Vector], float]] = {
    "brightest": max,
    "smooth": lambda linear: hypot(*linear),
    "level": lambda linear: dot(LUMINANCES, linear) / min(LUMINANCES),
}
STEPS_TO_A_HUE = 12

_RED_TO_RED = [*HUES.values(), HUES["red"]]
_PIXELS = 80  # With fewer, the rays would show steps.


def shown(linear: Vector, brightness: str, outside: str) -> Vector:
    """The linear sRGB that is painted for a color, which may have negative amounts."""
    red, green, blue = with_white(linear) if outside == "white" else linear
    fitted = (max(red, 0), max(green, 0), max(blue, 0))
    return scaled(fitted, 1 / DIVISORS[brightness](fitted))


def _codes(brightness: str, outside: str, xs: Sequence[float], ys: Sequence[float]) -> list[int]:
    """In the order of a bitmap: blue, green and red."""
    colors = (XYZ_TO_SRGB.apply(point(x, y)) for y in ys for x in xs)
    return [encoded(part) for color in colors for part in shown(color, brightness, outside)[::-1]]


@cache
def _painted(brightness: str, outside: str) -> dict[str, Series]:
    locus = observer("cie-1931").resampled(grid(400, 700, 2))
    corners = SRGB_PRIMARIES if outside == "blank" else locus.chromaticities().rows
    painter = partial(_codes, brightness, outside)
    picture = filled([corner[:2] for corner in corners], painter, XY_WINDOW, _PIXELS, opacity=1)
    return diagram("xy", locus, None, XY_WINDOW) | {"xy.paint": Series(image=picture)}


def luminance_round_the_triangle(brightness: str) -> list[float]:
    """In `STEPS_TO_A_HUE` steps from each of `HUES` to the next, and back to the first."""
    shares = [step / STEPS_TO_A_HUE for step in range(STEPS_TO_A_HUE)]
    colors = [between(a, b, share) for a, b in pairwise(_RED_TO_RED) for share in shares]
    return [dot(LUMINANCES, shown(color, brightness, "clip")) for color in [*colors, HUES["red"]]]


@scene(
    brightness=Choice(
        "Brightness", "brightest", {"brightest": "Full", "smooth": "Smooth", "level": "Equal Y"}
    ),
    outside=Choice("Outside", "clip", {"clip": "Clip", "white": "Add white", "blank": "Leave out"}),
)
def painting_the_horseshoe(brightness: str, outside: str) -> Frame:
    dots = [shown(color, brightness, outside) for color in _RED_TO_RED]
    luminances = luminance_round_the_triangle(brightness)
    return Frame(
        {
            **_painted(brightness, outside),
            "srgb": path(SRGB_PRIMARIES, closed=True),
            "luminance": path((step / STEPS_TO_A_HUE, y) for step, y in enumerate(luminances)),
            "hues": Series(
                range(len(dots)),
                [dot(LUMINANCES, color) for color in dots],
                style={"marker.color": [css_color(color) for color in dots]},
            ),
        }
    )
