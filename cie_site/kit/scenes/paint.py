"""Real colors behind a panel, as an image: a chromaticity diagram, or flat patches.

For a diagram, a small raster, which the browser enlarges smoothly, fills and strokes the outline.
"""

import struct
from binascii import b2a_base64
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from math import sqrt
from typing import NamedTuple

from cie_site.core.color.display import XYZ_TO_SCREEN_E, encoded
from cie_site.core.math.algebra import Matrix
from cie_site.core.math.geometry import Pair
from cie_site.kit.scenes.parameters import Window

_PIXELS = 24
_OPACITY = 0.68
_CANVAS = 1000
_MARGIN = 30
_CODES = [encoded(step / 255) for step in range(256)]
_SOFTNESS = 0.012  # Rounds off the edge of the screen's gamut, which would show as a crease.

Painter = Callable[[Sequence[float], Sequence[float]], list[int]]
"""From a grid's xs and ys to the codes of its pixels: blue, green and red, a row for each y."""


def _tints(to_screen: Matrix, xs: Sequence[float], ys: Sequence[float]) -> list[int]:
    (r1, r2, r3), (g1, g2, g3), (b1, b2, b3) = to_screen
    reds, greens, blues = ([x * slope for x in xs] for slope in (r1 - r3, g1 - g3, b1 - b3))
    pixels: list[int] = []
    codes = _CODES
    for y in ys:
        red, green, blue = y * (r2 - r3) + r3, y * (g2 - g3) + g3, y * (b2 - b3) + b3
        for r, g, b in zip(reds, greens, blues, strict=True):
            r += red
            g += green
            b += blue
            rr, gg, bb = r * r, g * g, b * b
            soft = _SOFTNESS * (rr + gg + bb) + 1e-12
            r += sqrt(rr + soft)
            g += sqrt(gg + soft)
            b += sqrt(bb + soft)
            top = r if r > g else g
            scale = 255 / (top if top > b else b)
            pixels += (codes[int(b * scale)], codes[int(g * scale)], codes[int(r * scale)])
    return pixels


def _bitmap(codes: list[int], side: int) -> bytes:
    """A square BMP file. Its rows need no padding if `side` is a multiple of four."""
    header = struct.pack("<2sI4xIIiiHH24x", b"BM", 54 + len(codes), 54, 40, side, side, 1, 24)
    return header + bytes(codes)


def painted(outline: Sequence[Pair], to_xyz: Matrix, window: Window) -> str:
    """An SVG data URL that covers `window`. `to_xyz` takes the diagram's coordinates to XYZ."""
    return filled(outline, partial(_tints, XYZ_TO_SCREEN_E @ to_xyz), window, _PIXELS, _OPACITY)


def filled(
    outline: Sequence[Pair], painter: Painter, window: Window, pixels: int, opacity: float
) -> str:
    """Like `painted`, in any colors, from a raster that is `pixels` wide and high."""
    (left, right), (bottom, top) = window
    scale = _CANVAS / (right - left)
    height = (top - bottom) * scale
    xs = [(x - left) * scale for x, _ in outline]
    ys = [(top - y) * scale for _, y in outline]
    x0, x1 = max(min(xs), 0) - _MARGIN, min(max(xs), _CANVAS) + _MARGIN
    y0, y1 = max(min(ys), 0) - _MARGIN, min(max(ys), height) + _MARGIN
    if x1 <= x0 or y1 <= y0:
        return ""
    centers = [(index + 0.5) / pixels for index in range(pixels)]
    codes = painter(
        [left + (x0 + share * (x1 - x0)) / scale for share in centers],
        [top - (y1 - share * (y1 - y0)) / scale for share in centers],
    )
    bitmap = _bitmap(codes, pixels)
    size = f'width="{x1 - x0:.0f}" height="{y1 - y0:.0f}"'
    points = " ".join([f"{x:.1f},{y:.1f}" for x, y in zip(xs, ys, strict=True)])
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_CANVAS} {height:.1f}">'
        f'<pattern id="tint" patternUnits="userSpaceOnUse" x="{x0:.0f}" y="{y0:.0f}" {size}>'
        f'<image {size} preserveAspectRatio="none" '
        f'href="data:image/bmp;base64,{b2a_base64(bitmap, newline=False).decode()}"/></pattern>'
        f'<polyline points="{points}" fill="url(#tint)" fill-opacity="{opacity:g}" '
        'stroke="url(#tint)" stroke-width="9" stroke-linejoin="round" stroke-linecap="round"/>'
        "</svg>"
    )
    return data_url(svg)


def data_url(svg: str) -> str:
    return f"data:image/svg+xml;base64,{b2a_base64(svg.encode(), newline=False).decode()}"


class Patch(NamedTuple):
    """A rectangle in a panel's coordinates. Corners rounded by half its size make a disk."""

    center: Pair
    size: Pair
    color: str
    rounding: float = 0


def patches(shapes: Iterable[Patch], window: Window) -> str:
    """An SVG data URL that covers `window`. It costs far less than a trace for each patch."""
    (left, right), (bottom, top) = window
    rectangles = "".join(
        f'<rect x="{x - width / 2 - left:.3f}" y="{top - y - height / 2:.3f}" width="{width:g}" '
        f'height="{height:g}" rx="{rounding:g}" fill="{color}"/>'
        for (x, y), (width, height), color, rounding in shapes
    )
    box = f"0 0 {right - left:g} {top - bottom:g}"
    return data_url(f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{box}">{rectangles}</svg>')
