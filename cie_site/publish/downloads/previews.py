"""A thumbnail of each download, as a small SVG file.

An image cannot take the page's colors, so these are mid-tones that show on light and on dark.
"""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy

from cie_site.core.printing import fixed
from cie_site.kit.markup import Html, tag
from cie_site.publish.downloads import catalog
from cie_site.publish.downloads.table import Table

WIDTH, HEIGHT = 240, 132

_LEFT, _RIGHT, _TOP, _BOTTOM = 36, WIDTH - 14, 16, HEIGHT - 19
_PRIMARIES = ("#e2503f", "#1f9d58", "#437be8")
_DASHES = ("none", "7 2", "2 2")
_NEUTRAL = "#7b818b"
_MOST_POINTS = 120
_LINE_HEIGHT = 11

Scale = Callable[[Any], Any]
"""From a value, or an array of them, to its place in the image."""


def _scale(low: float, high: float, start: float, end: float) -> Scale:
    return lambda value: numpy.round(start + (value - low) / (high - low) * (end - start), 1)


def _text(words: str, x: float, y: float, anchor: str = "middle", color: str = _NEUTRAL) -> Html:
    return tag("text", words, x=f"{x:g}", y=f"{y:g}", text_anchor=anchor, fill=color)


def _level(value: float) -> str:
    return fixed(value, 0) if abs(value) >= 10 else f"{round(value, 2):.2g}".replace("-", "−")


def _colors(table: Table) -> tuple[str, ...]:
    count = len(table.columns) - 1
    return _PRIMARIES if count == 3 else (_NEUTRAL,) * count


def _curves(table: Table, y: Scale) -> Iterator[Html]:
    keys, *columns = table.frame.to_numpy(float).T
    x = _scale(keys[0], keys[-1], _LEFT, _RIGHT)
    kept = numpy.unique(numpy.linspace(0, len(keys) - 1, _MOST_POINTS).round().astype(int))
    three = len(columns) == 3
    for index, (values, color) in enumerate(zip(columns, _colors(table), strict=True)):
        points = zip(x(keys[kept]), y(values[kept]), strict=True)
        yield tag(
            "polyline",
            points=" ".join(f"{across:g},{down:g}" for across, down in points),
            fill="none",
            stroke=color,
            stroke_width="1.5" if len(columns) <= 3 else "0.7",
            stroke_dasharray=_DASHES[index] if three else "none",
        )
        peak = values.argmax()
        if (symbol := table.columns[index + 1].symbol) and len(columns) > 1:
            yield _text(symbol, x(keys[peak]), y(values[peak]) - 4, color=color)
    unit = table.columns[0].unit.replace("deg", "°").replace("nm", " nm")
    yield _text(_level(keys[0]), _LEFT, HEIGHT - 4, "start")
    yield _text(_level(keys[-1]) + unit, _RIGHT, HEIGHT - 4, "end")


def _bars(table: Table, y: Scale) -> Iterator[Html]:
    rows = table.rows()
    room = (_RIGHT - _LEFT) / len(rows)
    width = min(room / 4.5, 18)
    for place, (name, *values) in enumerate(rows):
        middle = _LEFT + room * (place + 0.5)
        for index, (value, color) in enumerate(zip(values, _colors(table), strict=True)):
            top, foot = sorted((y(float(value)), y(0)))
            x = middle + (index - 1) * width
            box = {"x": x - width / 2 + 1, "y": top, "width": width - 2, "height": foot - top}
            yield tag("rect", fill=color, **{key: f"{size:.1f}" for key, size in box.items()})
            yield _text(table.columns[index + 1].symbol, x, top - 3, color=color)
        yield _text(str(name) if len(rows) <= 3 else str(place + 1), middle, HEIGHT - 4)


def preview(table: Table) -> str:
    """Curves for a table over wavelength or angle, and bars for one with named rows."""
    values = table.frame.iloc[:, 1:].to_numpy(float)
    low, high = min(values.min(), 0), values.max()
    y = _scale(low, high, _BOTTOM, _TOP)
    levels = [0, high, low] if y(low) - y(0) > _LINE_HEIGHT else [0, high]
    return tag(
        "svg",
        tag("path", d=f"M{_LEFT} {y(0):g}H{_RIGHT}", stroke=_NEUTRAL, stroke_width="0.5"),
        (_text(_level(level), _LEFT - 4, y(level) + 3, "end") for level in levels),
        _curves(table, y) if table.columns[0].unit else _bars(table, y),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"0 0 {WIDTH} {HEIGHT}",
        font_family="system-ui,sans-serif",
        font_size="10",
    )


def write(folder: Path) -> None:
    """A file for each table that has an entry on the page."""
    for group in catalog.groups():
        for table in group.tables:
            (folder / f"{table.name}.svg").write_bytes(preview(table).encode())
