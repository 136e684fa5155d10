"""The tables of a triangle, which both methods have."""

from math import hypot

from cie_site.core.cie1931.triangle import Corners, Sides
from cie_site.core.general.approach import facing
from cie_site.core.math.algebra import scaled
from cie_site.publish.downloads.table import Column, Content, coordinates, named

ABOUT_SIDES = "Each side as a·r + b·g + c, which is the distance of a point from it, inward."


def sides(triangle: Sides) -> Content:
    lines = {name.upper(): facing(line).cartesian() for name, line in triangle._asdict().items()}
    terms = {"a": "The weight of r", "b": "The weight of g", "c": "The constant"}
    return named(
        "side",
        [Column(name, about, symbol=name) for name, about in terms.items()],
        {name: scaled(line, 1 / hypot(*line[:2])) for name, line in lines.items()},
    )


def corners(found: Corners) -> Content:
    return named("primary", coordinates("rgb"), dict(zip("XYZ", found, strict=True)))
