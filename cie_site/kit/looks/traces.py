"""Traces with no data of their own. `meta` names the series that fills each one."""

from collections.abc import Mapping, Sequence
from typing import Any

import plotly.graph_objects as go

from cie_site.core.color import display
from cie_site.core.math.algebra import scaled
from cie_site.core.math.geometry import Pair
from cie_site.core.spectral.observers import observer
from cie_site.kit.looks.style import CLEAR, DOTTED, INK, MUTED, PRIMARY_COLORS

Trace = Any  # plotly.py ships no usable types.


def _hover(name: str) -> dict[str, Any]:
    """A named trace answers to the pointer, and is listed in the figure's table and CSV."""
    if not name:
        return {"hoverinfo": "skip"}
    return {
        "name": name,
        "hovertemplate": "%{fullData.name}<br>%{x:.4~g}, %{y:.4~g}<extra></extra>",
    }


def line(
    series: str,
    name: str = "",
    color: str = INK,
    width: float = 2,
    dash: str = "solid",
    **more: Any,
) -> Trace:
    """A line. `more` takes any attribute of a Plotly scatter trace, such as `fill`."""
    style = {"color": color, "width": width, "dash": dash}
    return go.Scatter(meta=series, mode="lines", line=style, **_hover(name)).update(**more)


def dots(
    series: str,
    name: str = "",
    color: str = INK,
    size: float = 7,
    symbol: str = "circle",
    position: str = "top right",
    **more: Any,
) -> Trace:
    """Markers, with the series' text beside them."""
    return go.Scatter(
        meta=series,
        mode="markers+text",
        marker={"color": color, "size": size, "symbol": symbol},
        textfont={"color": color, "size": 13},
        textposition=position,
        **_hover(name),
    ).update(**more)


def labels(
    series: str, color: str = INK, position: str = "top center", size: float = 14, **more: Any
) -> Trace:
    """The series' text alone, just clear of its points."""
    return go.Scatter(
        meta=series,
        mode="markers+text",
        marker={"color": CLEAR, "size": 3},
        textfont={"color": color, "size": size},
        textposition=position,
        hoverinfo="skip",
    ).update(**more)


def three_curves(
    series: str, names: Sequence[str], dash: str = "solid", width: float = 2, **more: Any
) -> list[Trace]:
    """Red, green and blue curves with direct labels, for the scene's `three_curves`."""
    traces = []
    for index, (name, color) in enumerate(zip(names, PRIMARY_COLORS, strict=True)):
        traces.append(line(f"{series}.{index}", name, color, width, dash, **more))
        traces.append(labels(f"{series}.{index}.label", color, size=15))
    return traces


def diagram(
    series: str, name: str = "spectral locus", color: str = INK, dash: str = "solid"
) -> list[Trace]:
    """The locus with its ticks, for the scene's `diagram`. The panel's `paint` adds the colors."""
    hover = "%{customdata:.0f} nm<br>%{x:.4f}, %{y:.4f}<extra></extra>"
    return [
        line(f"{series}.purples", color=color, width=0.75, dash=DOTTED),
        line(f"{series}.locus", name, color, 0.9, dash, hovertemplate=hover),
        line(f"{series}.ticks", color=MUTED, width=1),
        labels(f"{series}.labels", MUTED, "middle center", 11),
    ]


def primaries(series: str = "primaries", name: str = "real primaries") -> Trace:
    """The triangle of three real primaries in a diagram."""
    return line(series, name, MUTED, 1, "3px,3px")


def rainbow_fill(span: Pair) -> dict[str, Any]:
    """A `fillgradient` in which each wavelength has its own color, fading where the eye does."""
    first, last = span
    stops = []
    for nm in range(int(first), int(last) + 1, 10):
        xyz = observer("cie-1931").at(nm)
        linear = display.XYZ_TO_SRGB.apply(xyz)
        red, green, blue = map(display.encoded, scaled(linear, 0.8 / max(linear)))
        opacity = 0.08 + 0.72 * min(1.0, sum(xyz)) ** 0.4
        stops.append(((nm - first) / (last - first), f"rgba({red},{green},{blue},{opacity:.2f})"))
    return {"type": "horizontal", "colorscale": stops, "start": first, "stop": last}


def power_curve(series: str, name: str, span: Pair, width: float = 1.5) -> Trace:
    """A light's spectrum, filled with the colors of its wavelengths."""
    return line(series, name, INK, width, fill="tozeroy", fillgradient=rainbow_fill(span))


def static(trace: Trace, points: list[Pair], *text: str) -> go.Scatter:
    """A trace with data of its own, which no setting changes."""
    x, y = zip(*points, strict=True)
    return trace.update(meta=None, x=x, y=y, text=text or None)


def landmarks(points: Mapping[str, Pair], position: str) -> list[Trace]:
    """Named points, with their labels far enough off to clear a grip that sits on one."""
    places = list(points.values())
    return [
        static(dots("", color=MUTED, size=6), places),
        static(labels("", INK, position, 13, marker_size=20), places, *points),
    ]
