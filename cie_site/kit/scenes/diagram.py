"""A chromaticity diagram: the locus, its colors and its wavelength ticks."""

from collections.abc import Sequence
from functools import lru_cache
from math import dist, hypot

from cie_site.core.math.algebra import ONES, Matrix, Vector, normalized
from cie_site.core.math.geometry import Pair
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes.paint import painted
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import Series, path, segments

XY_WINDOW = Window((-0.1, 0.9), (-0.08, 0.92))
UNIT_XY = Window((-0.16, 1.1), (-0.13, 1.13))
"""The whole triangle of X, Y and Z, with room for `CORNER_LETTERS`."""
CORNER_LETTERS = path([(1.05, -0.03), (-0.05, 1.05), (-0.05, -0.05)], "XYZ")
WHITE_E = path([normalized(ONES)], ["E"])
"""Equal energy, in any diagram whose units it sets."""

_LABELED_NM = (460, 480, 490, 500, 520, 540, 560, 580, 600, 620, 700)

# Lengths as shares of the window's width.
_LONGEST_STROKE = 0.025
_SHORTEST_STROKE = 0.004
_TICK = 0.016
_LABEL_OFFSET = 0.055
_LABEL_ROOM = 0.055
_FARTHEST = 50


def _position(color: Vector, limit: float) -> Pair | None:
    """None for a color at or beyond the diagram's horizon, where its amounts sum to zero."""
    whole = color[0] + color[1] + color[2]
    if not whole * limit > abs(color[0]) + abs(color[1]):
        return None
    return (color[0] / whole, color[1] / whole)


def _smooth_locus(curves: Curves, width: float) -> list[tuple[float, Pair | None]]:
    """The locus with points added where the table is coarse, and dropped where they crowd."""
    limit, last_nm = _FARTHEST * width, curves.wavelengths[-1]
    locus: list[tuple[float, Pair | None]] = []
    for nm, row in curves.items():
        if not any(row):
            continue
        here = _position(row, limit)
        before_nm, before = locus[-1] if locus else (nm, None)
        if here and before:
            stroke = dist(here, before) / width
            if stroke < _SHORTEST_STROKE and nm != last_nm:
                continue
            steps = min(int(stroke / _LONGEST_STROKE) + 1, 4)
            for step in range(1, steps):
                between = before_nm + (nm - before_nm) * step / steps
                locus.append((between, _position(curves.at(between), limit)))
        locus.append((nm, here))
    return locus


def _ticks(
    curves: Curves, wavelengths: Sequence[float], width: float, clockwise: bool
) -> tuple[Series, Series]:
    """Strokes that point out of the locus, and their labels. Any that would crowd is left out."""
    strokes: list[tuple[Pair, Pair]] = []
    labels: dict[str, Pair] = {}
    limit, first_nm, last_nm = _FARTHEST * width, curves.wavelengths[0], curves.wavelengths[-1]
    for nm in filter(curves.covers, wavelengths):
        # The locus stands almost still at its red end, so look further back for its direction.
        around = (max(min(nm - 5, 630), first_nm), nm, min(nm + 5, last_nm))
        before, here, after = (_position(curves.at(each), limit) for each in around)
        if not (before and here and after) or before == after:
            continue
        dx, dy = after[0] - before[0], after[1] - before[1]
        outward = (width if clockwise else -width) / hypot(dx, dy)
        out_x, out_y = -dy * outward, dx * outward
        label = (here[0] + _LABEL_OFFSET * out_x, here[1] + 0.75 * _LABEL_OFFSET * out_y)
        if all(dist(label, other) > _LABEL_ROOM * width for other in labels.values()):
            strokes.append((here, (here[0] + _TICK * out_x, here[1] + _TICK * out_y)))
            labels[f"{nm:g}"] = label
    return segments(strokes), path(labels.values(), list(labels))


@lru_cache(maxsize=32)
def diagram(
    name: str,
    curves: Curves,
    to_xyz: Matrix | None,
    window: Window,
    labeled_nm: tuple[float, ...] = _LABELED_NM,
) -> dict[str, Series]:
    """The series for the look's `diagram` of the same name. The result is shared: copy it.

    `curves` are an observer's functions or chromaticities in the diagram's coordinates. `to_xyz`
    takes those coordinates to XYZ, to find their colors; with None the locus is left unpainted.
    """
    width = window.x[1] - window.x[0]
    locus = _smooth_locus(curves, width)
    outline = [position for _, position in locus if position]
    edges = zip(outline, [*outline[1:], *outline[:1]], strict=True)
    clockwise = sum(a[0] * b[1] - b[0] * a[1] for a, b in edges) < 0
    ticks, labels = _ticks(curves, labeled_nm, width, clockwise)
    series = {
        f"{name}.locus": Series(
            [position and position[0] for _, position in locus],
            [position and position[1] for _, position in locus],
            along=[nm for nm, _ in locus],
        ),
        f"{name}.ticks": ticks,
        f"{name}.labels": labels,
    }
    if outline and len(outline) == len(locus):
        series[f"{name}.purples"] = path((outline[0], outline[-1]))
        if to_xyz:
            series[f"{name}.paint"] = Series(image=painted(outline, to_xyz, window))
    return series
