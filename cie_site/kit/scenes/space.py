"""Drawing in three dimensions. Each shape is also projected flat, for where there is no WebGL."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from math import cos, radians, sin
from typing import NamedTuple

from cie_site.core.math.algebra import Vector, cross, dot, scaled
from cie_site.core.math.geometry import convex_hull
from cie_site.kit.scenes.parameters import Angle
from cie_site.kit.scenes.scene import Axes
from cie_site.kit.scenes.series import Series, path

PANEL = "space"
ORIGIN: Vector = (0.0, 0.0, 0.0)
BOX = 3
"""Plotly cuts off whatever is more than this many radii from the center."""


def turn(degrees: float) -> Angle:
    """The direction of the eye, around the third axis from the first."""
    return Angle("Turn", degrees, (-180, 180), 1, "°", panel=PANEL, drag="across")


def tilt(degrees: float) -> Angle:
    """The height of the eye above the plane of the first two axes."""
    return Angle("Tilt", degrees, (-90, 90), 1, "°", panel=PANEL, drag="down")


def path_3d(
    points: Iterable[Vector | None],
    text: Sequence[str] = (),
    style: Mapping[str, object] | None = None,
) -> Series:
    """Points in space. None breaks a line."""
    listed = list(points)
    x, y, z = ([None if each is None else each[axis] for each in listed] for axis in range(3))
    return Series(x, y, z, text=text, style=style)


def segments_3d(pairs: Iterable[tuple[Vector, Vector]]) -> Series:
    """Separate strokes, each from one point to another."""
    return path_3d(each for start, end in pairs for each in (start, end, None))


def fan(apex: Vector, rim: Sequence[Vector], colors: Sequence[str] = ()) -> Series:
    """The surface that joins a point to a curve. `colors` are the apex's and then the rim's."""
    count = len(rim)
    corners = {"i": [0] * (count - 1), "j": list(range(1, count)), "k": list(range(2, count + 1))}
    style = {**corners, "vertexcolor": list(colors)} if colors else corners
    return path_3d([apex, *rim], style=style)


class View(NamedTuple):
    """An orthographic view of a ball that just fills the height of the panel."""

    center: Vector
    radius: float
    turn: float
    tilt: float

    def directions(self) -> tuple[Vector, Vector, Vector]:
        """To the right of the picture, to its top, and out of it toward the eye."""
        around, above = radians(self.turn), radians(self.tilt)
        eye = (cos(above) * cos(around), cos(above) * sin(around), sin(above))
        right = (-sin(around), cos(around), 0.0)
        return right, cross(eye, right), eye

    def axes(self) -> dict[str, Axes]:
        """The camera, for `Frame(axes=...)`."""
        _, up, eye = self.directions()
        layout: dict[str, object] = {
            "scene.camera.eye": dict(zip("xyz", scaled(eye, 2 * BOX), strict=True)),
            "scene.camera.up": dict(zip("xyz", up, strict=True)),
        }
        for axis, middle in zip("xyz", self.center, strict=True):
            reach = BOX * self.radius
            layout[f"scene.{axis}axis.range"] = (middle - reach, middle + reach)
        return {PANEL: Axes(layout=layout)}

    def with_flat_views(self, shapes: Mapping[str, Series]) -> dict[str, Series]:
        """The shapes, and each again as `flat.NAME`: what the eye sees, in units of the radius."""
        flat = {f"flat.{name}": _flattened(self, each) for name, each in shapes.items()}
        return {**shapes, **flat}


@lru_cache(maxsize=64)
def _flattened(view: View, shape: Series) -> Series:
    right, up, _ = view.directions()
    points = list(zip(shape.x, shape.y, shape.z, strict=True))

    def toward(direction: Vector) -> list[float | None]:
        a, b, c = scaled(direction, 1 / view.radius)
        middle = dot((a, b, c), view.center)
        return [
            None if x is None or y is None or z is None else a * x + b * y + c * z - middle
            for x, y, z in points
        ]

    across, high = toward(right), toward(up)
    style = shape.style or {}
    if "i" in style:  # A surface becomes its outline.
        flat = [(x or 0.0, y or 0.0, 0.0) for x, y in zip(across, high, strict=True)]
        return path(convex_hull(flat), closed=True)
    # A flat line has one color, so one of many colors becomes a row of markers.
    flat_style = {"marker.color": style["line.color"]} if "line.color" in style else style
    return Series(across, high, text=shape.text, style=flat_style)
