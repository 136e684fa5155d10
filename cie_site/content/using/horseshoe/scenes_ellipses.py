"""MacAdam's ellipses, in a diagram that turns from xy into u′v′."""

from math import tau
from typing import NamedTuple

from cie_site.core.color.gamut import covered_share, outline
from cie_site.core.color.macadam import Ellipse, ellipses
from cie_site.core.color.uniform import XYZ_TO_UV
from cie_site.core.math.algebra import ONES, Matrix, normalized, part_way
from cie_site.core.math.interpolation import grid
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import diagram
from cie_site.kit.scenes.parameters import Number, Window
from cie_site.kit.scenes.scene import Axes, Frame, scene
from cie_site.kit.scenes.series import Series, path

WINDOW = Window((-0.1, 0.84), (-0.06, 0.9))
ENLARGED = 10
GREENS_NM = (495, 570)
"""Where green begins and ends is our choice."""

_SIDES = 20
_AXIS_TITLES = {0.0: ("x", "y"), 1.0: ("u′", "v′")}


class Unevenness(NamedTuple):
    greens: float
    """Their share of the real colors' area."""
    areas: float
    """The largest ellipse's over the smallest's."""
    stretch: float
    """An ellipse's length over its width, on average."""


def _locus() -> Curves:
    return observer("cie-1931").resampled(grid(400, 700, 5))


def to_diagram(turned: float) -> Matrix:
    """Scaled to keep white's total, so that the picture changes at an even pace."""
    return part_way(XYZ_TO_UV.scaled(sum(ONES) / sum(XYZ_TO_UV.apply(ONES))), turned)


def unevenness(matrix: Matrix) -> Unevenness:
    greens = [ONES, *_locus().resampled(grid(*GREENS_NM, 5)).rows]
    seen = [each.seen_in(matrix) for each in ellipses()]
    areas = [each.area() for each in seen]
    return Unevenness(
        covered_share(outline(_locus().rows, matrix), outline(greens, matrix)),
        max(areas) / min(areas),
        sum(length / width for length, width in map(Ellipse.radii, seen)) / len(seen),
    )


def _outlines(matrix: Matrix) -> Series:
    xs: list[float | None] = []
    ys: list[float | None] = []
    for each in ellipses():
        seen = each.seen_in(matrix)
        rim = [seen.at(tau * step / _SIDES, ENLARGED) for step in range(_SIDES + 1)]
        xs += [*(round(x, 4) for x, _ in rim), None]
        ys += [*(round(y, 4) for _, y in rim), None]
    return Series(xs, ys)


@scene(turned=Number("From xy to u′v′", 0, (0, 1), 0.05))
def macadam_ellipses(turned: float) -> Frame:
    matrix = to_diagram(turned)
    first, last = map(_locus().at, GREENS_NM)
    found = unevenness(matrix)
    x_title, y_title = _AXIS_TITLES.get(turned, ("x → u′", "y → v′"))
    return Frame(
        {
            **diagram("map", _locus().transformed(matrix), matrix.inverse(), WINDOW),
            "ellipses": _outlines(matrix),
            "greens": path(normalized(matrix.apply(color)) for color in (first, ONES, last)),
        },
        {
            "greens": readouts.measure(f"{100 * found.greens:.0f} %", "of the area"),
            "areas": readouts.measure(f"{found.areas:.0f} to 1", "in area"),
            "stretch": readouts.measure(f"{found.stretch:.1f} to 1", "on average"),
        },
        axes={"map": Axes(x_title=x_title, y_title=y_title)},
    )
