"""The 3-D figures of "The geometry of chromaticity"."""

from collections.abc import Sequence
from functools import cache, lru_cache
from math import copysign, hypot

from cie_site.content.story.geometry.scenes_mixtures import CIE, RG, rg_diagram
from cie_site.core.cie1931 import triangle
from cie_site.core.color.display import XYZ_TO_SCREEN_E, css_color, nearest_showable
from cie_site.core.math.algebra import (
    IDENTITY,
    ONES,
    Matrix,
    Vector,
    between,
    cross,
    dot,
    minus,
    normalized,
    part_way,
    plus,
    scaled,
)
from cie_site.core.math.geometry import Line, point
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts, space
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Window
from cie_site.kit.scenes.rows import cursor, rail, three_dots
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import RGB_BARS, XYZ_BARS, Series, across, path, three_curves
from cie_site.kit.scenes.space import ORIGIN, View, fan, path_3d, segments_3d

ALYCHNE = triangle.alychne(CIE.rgb.luminance)
FUNCTIONS = Window((400, 700), (-0.13, 0.44))
TURNING = Window((400, 700), (-0.65, 2.25))

_SHOWN_NM = sorted({*range(400, 701, 5), *range(490, 530, 2)})
_RGB = CIE.rgb.functions.resampled(_SHOWN_NM)
_LOCUS = _RGB.chromaticities()
_RGB_OVER_K = _RGB.transformed(IDENTITY.scaled(1 / CIE.k))
_TO_SCREEN = XYZ_TO_SCREEN_E @ CIE.matrix
_GRAY = "#d8d8d8"
_LABELED_NM = (470, 520, 550, 570, 590)
_LABEL_ROOM = 0.13  # Of the view's radius: enough for a label to clear the dot on a phone.


def _tint(rgb: Vector) -> str:
    # A little darker than the screen's best, so that yellow shows on white.
    return css_color(scaled(nearest_showable(_TO_SCREEN.apply(rgb)), 0.8))


_TINTS = [_tint(row) for row in _RGB.rows]


def _arrows(name: str, tips: Sequence[Vector], letters: str) -> dict[str, Series]:
    """Three strokes from the origin, each with a letter past its tip."""
    shapes = {}
    for index, (tip, letter) in enumerate(zip(tips, letters, strict=True)):
        shapes[f"{name}.{index}"] = path_3d([ORIGIN, tip])
        shapes[f"{name}.{index}.label"] = path_3d([scaled(tip, 1.07)], [letter])
    return shapes


@cache
def _axes(length: float, letters: str = "RGB", behind: float = 0) -> dict[str, Series]:
    negative = {"behind": path_3d([ORIGIN, (-behind, 0, 0)])} if behind else {}
    return {**_arrows("axis", IDENTITY.scaled(length), letters), **negative}


def _every_ten_nm(rows: Sequence[Vector]) -> list[Vector]:
    return [row for nm, row in zip(_SHOWN_NM, rows, strict=True) if nm % 10 == 0]


def _rays(rows: Sequence[Vector]) -> Series:
    return segments_3d((ORIGIN, row) for row in _every_ten_nm(rows))


def _spectrum(rows: Sequence[Vector]) -> Series:
    return path_3d(rows, style={"line.color": _TINTS})


def _cone(rows: Sequence[Vector]) -> dict[str, Series]:
    return {
        "cone": fan(ORIGIN, rows, [_GRAY, *_TINTS]),
        "rays": _rays(rows),
        "spectrum": _spectrum(rows),
    }


def _wavelength_labels(view: View, light: Vector) -> Series:
    """Each beside the curve as the eye sees it, unless the dot is in its place."""
    right, up, eye = view.directions()
    room = _LABEL_ROOM * view.radius
    labels = {}
    for nm in _LABELED_NM:
        here = _RGB.at(nm)
        sideways = cross(eye, minus(_RGB.at(nm + 5), _RGB.at(nm - 5)))
        outward = copysign(room, dot(sideways, here)) / hypot(*sideways)
        place = plus(here, scaled(sideways, outward))
        apart = minus(place, light)
        if hypot(dot(apart, right), dot(apart, up)) > 0.9 * room:
            labels[str(nm)] = place
    return path_3d(labels.values(), list(labels))


_STILL_CONE = {
    **_axes(0.38, behind=0.24),
    "behind.label": path_3d([(-0.3, 0, 0)], ["−R"]),
    **_cone(_RGB.rows),
}
_COORDINATES = three_curves("functions", _RGB, RGB_BARS, FUNCTIONS)


@scene(
    nm=Number("Wavelength", 570, (400, 700), 1, "nm", Handle("functions", track="scale")),
    power=Number("Power", 1, (0.1, 1.25), 0.01),
    turn=space.turn(28),
    tilt=space.tilt(24),
)
def color_cone(nm: float, power: float, turn: float, tilt: float) -> Frame:
    color = r, g, _ = scaled(_RGB.at(nm), power)
    view = View((0.09, 0.11, 0.15), 0.33, turn, tilt)
    shapes = {
        **_STILL_CONE,
        "wavelengths": _wavelength_labels(view, color),
        "steps": path_3d([ORIGIN, (r, 0, 0), (r, g, 0), color]),
        "ray": path_3d([ORIGIN, color]),
        "light": path_3d([color]),
    }
    return Frame(
        {
            **view.with_flat_views(shapes),
            **_COORDINATES,
            "scale": rail(FUNCTIONS),
            "cursor": cursor(nm, FUNCTIONS),
            **three_dots("heights", _RGB, nm),
        },
        {
            "amounts": readouts.measure(listed(color, 3), "where the dot is"),
            "chromaticity": readouts.measure(listed(normalized(color), 3), "which way it lies"),
        },
        axes=view.axes(),
    )


def _projected(color: Vector, step: float) -> Vector:
    """A color on its way to the plane of unit sum, at step 1, and then to the floor, at step 2."""
    first, second, third = between(color, normalized(color), min(step, 1))
    return (first, second, third * min(2 - step, 1))


_MAXWELL_EDGE = path_3d([*IDENTITY, IDENTITY[0]])


def _area(rows: Sequence[Vector], white: Vector) -> Series:
    """The surface inside a closed locus, which fades to gray at its white."""
    return fan(white, [*rows, rows[0]], [_GRAY, *_TINTS, _TINTS[0]])


@lru_cache(maxsize=4)
def _projections(primaries: str, step: float) -> dict[str, Series]:
    """The spectrum at this step, and as "left" the place from which it last set out."""
    rows = (_RGB_OVER_K if primaries == "rgb" else _RGB_OVER_K.transformed(CIE.matrix)).rows
    moved = [_projected(row, step) for row in rows]
    on_plane = [normalized(row) for row in rows]
    reach = [max(row, there, key=sum) for row, there in zip(rows, on_plane, strict=True)]
    shapes = {
        **(_axes(2, behind=1.5) if primaries == "rgb" else _axes(1.5, "XYZ")),
        "maxwell": fan(IDENTITY[0], IDENTITY[1:]),
        "maxwell.edge": _MAXWELL_EDGE,
        "spectrum": _spectrum(moved),
        "rays": _rays(reach),
        "left": path_3d(rows),
    }
    if step >= 1:
        shapes["area"] = _area(moved, _projected(ONES, step))
    if step > 1:
        shapes["left"] = path_3d([*on_plane, on_plane[0]])
        shapes["rays"] = segments_3d(zip(*map(_every_ten_nm, (on_plane, moved)), strict=True))
    return shapes


def _stage(step: float) -> str:
    if step == 0:
        return "Each light is where its three amounts put it."
    if step <= 1:
        return "Each slides along its ray, until its amounts sum to 1."
    return "Each falls straight down, and loses its third number."


@scene(
    primaries=Choice("Primaries", "rgb", {"rgb": "R, G, B", "xyz": "X, Y, Z"}),
    step=Number("Projection", 0, (0, 2), 0.01, color="violet"),
    turn=space.turn(15),
    tilt=space.tilt(24),
)
def two_projections(primaries: str, step: float, turn: float, tilt: float) -> Frame:
    in_rgb = primaries == "rgb"
    center, radius = ((0.3, 0.9, 0.7), 1.75) if in_rgb else ((0.45, 0.45, 0.7), 1.3)
    view = View(center, radius, turn, tilt)
    color = (IDENTITY if in_rgb else CIE.matrix).apply(_RGB_OVER_K.at(490))
    here = _projected(color, step)
    shapes = {**_projections(primaries, step), "light": path_3d([here])}
    return Frame(
        view.with_flat_views(shapes),
        {
            "place": readouts.measure(
                listed(here, 3), f"sum {fixed(sum(here), 3)}" if step <= 1 else ""
            ),
            "stage": readouts.notes([_stage(step)]),
        },
        axes=view.axes(),
    )


@cache
def _cut_cone() -> dict[str, Series]:
    return {
        **_axes(1.5, behind=1.5),
        "maxwell.edge": _MAXWELL_EDGE,
        "rays": _rays(_LOCUS.rows),
        "spectrum": _spectrum(_LOCUS.rows),
        "area": _area(_LOCUS.rows, normalized(ONES)),
    }


@scene(
    luminance=Number("Luminance", 0, (0, 1.2), 0.01, color="amber"),
    turn=space.turn(20),
    tilt=space.tilt(28),
)
def alychne_plane(luminance: float, turn: float, tilt: float) -> Frame:
    red, green, blue = weights = ALYCHNE.weights

    def on_plane(r: float, b: float) -> Vector:
        return (r, (luminance - red * r - blue * b) / green, b)

    corners = [on_plane(r, b) for r, b in ((-1.5, -0.3), (1.3, -0.3), (1.3, 1.5), (-1.5, 1.5))]
    level = Line(minus(weights, scaled(ONES, luminance)))
    slope, intercept = level.slope_intercept()
    # Where the line enters and leaves the part of the plane that is drawn.
    top, bottom = (normalized(cross(level.weights, (-b, -b, 1 - b))) for b in (1.5, -0.3))
    ends = [point(r, slope * r + intercept) for r in (max(top[0], -1.5), min(bottom[0], 1.3))]
    view = View((-0.05, 0.75, 0.55), 1.65, turn, tilt)
    shapes = {
        **_cut_cone(),
        "plane": fan(corners[0], corners[1:]),
        "plane.edge": path_3d([*corners, corners[0]]),
        "crossing": path_3d(ends),
    }
    if all(dot(weights, row) > luminance for row in _LOCUS.rows):
        meets = readouts.measure("No", "every light is on one side")
    else:
        meets = readouts.measure("Yes", "it cuts through the locus")
    return Frame(
        {
            **view.with_flat_views(shapes),
            **rg_diagram(),
            "level": across(level, RG),
            "primaries": path(IDENTITY, closed=True),
        },
        {
            "plane": f"{red:.3f} R + {green:.3f} G + {blue:.3f} B = {luminance:.2f}",
            "meets": meets,
        },
        axes=view.axes(),
    )


@lru_cache(maxsize=4)
def _part_way_to_xyz(share: float) -> tuple[Matrix, Curves, dict[str, Series]]:
    matrix = part_way(CIE.matrix, share)
    functions = _RGB_OVER_K.transformed(matrix)
    old, new = (
        [scaled(axis, 2.1 / hypot(*axis)) for axis in axes.transposed()]
        for axes in (matrix, matrix @ CIE.matrix.inverse())
    )
    shapes = {
        **_cone(functions.rows),
        **_arrows("axis", old, "RGB"),
        **_arrows("new", new, "XYZ"),
        "new.edge": path_3d([*new, new[0]]),
        "light": path_3d([ONES]),
        "light.label": path_3d([(1, 1, 1.22)], ["E"]),
    }
    return matrix, functions, shapes


@scene(
    share=Number("From RGB to XYZ", 0, (0, 1), 0.01, color="violet"),
    turn=space.turn(30),
    tilt=space.tilt(24),
)
def rgb_to_xyz(share: float, turn: float, tilt: float) -> Frame:
    matrix, functions, shapes = _part_way_to_xyz(share)
    view = View((0.35, 0.55, 0.75), 1.92, turn, tilt)
    names = {0.0: RGB_BARS, 1.0: XYZ_BARS}.get(share, ())
    lowest = min(map(min, functions.rows))
    return Frame(
        {**view.with_flat_views(shapes), **three_curves("functions", functions, names, TURNING)},
        {
            "matrix": readouts.matrix(matrix, 3),
            "positive": readouts.yes_or_no(round(lowest, 4) >= 0, f"lowest value {fixed(lowest)}"),
        },
        axes=view.axes(),
    )
