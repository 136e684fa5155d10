"""A 3-D panel and its flat twin, from one list of shapes. See `kit/scenes/space.py`."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import plotly.graph_objects as go

from cie_site.kit.looks import traces
from cie_site.kit.looks.look import Panel
from cie_site.kit.looks.style import INK, MUTED, PAPER
from cie_site.kit.looks.traces import Trace
from cie_site.kit.scenes.space import BOX, PANEL

_WIDER = 2.2  # WebGL draws a line narrower than its stated width.


class Shape(NamedTuple):
    webgl: Trace
    flat: Trace


def line_3d(series: str, name: str = "", color: str = INK, width: float = 1.5) -> Shape:
    style = {"color": color, "width": _WIDER * width}
    webgl = go.Scatter3d(meta=series, name=name or None, mode="lines", line=style)
    return Shape(webgl, traces.line(f"flat.{series}", name, color, width))


def colored_line_3d(series: str, name: str) -> Shape:
    """A thick line whose series gives each point a `line.color`."""
    webgl, flat = line_3d(series, name, MUTED, 4)
    return Shape(webgl, flat.update(mode="lines+markers", line_width=1, marker_size=6))


def dots_3d(series: str, name: str, size: float) -> Shape:
    marker = {"color": INK, "size": size / 2}
    webgl = go.Scatter3d(meta=series, name=name, mode="markers", marker=marker)
    return Shape(webgl, traces.dots(f"flat.{series}", name, INK, size))


def labels_3d(series: str, color: str = INK, size: float = 15) -> Shape:
    """The series' text, centered on its points. It lies flat over either view, to stay sharp."""
    flat = traces.labels(f"flat.{series}", color, "middle center", size)
    return Shape(flat, flat)


def surface(series: str, color: str = MUTED, opacity: float = 0.15) -> Shape:
    """A scene's `fan`, in its own colors if it has any. Its flat twin is a silhouette."""
    unlit = {"ambient": 1, "diffuse": 0, "specular": 0, "fresnel": 0}
    webgl = go.Mesh3d(meta=series, color=color, opacity=opacity, lighting=unlit)
    fill: dict[str, Any] = {"fill": "toself", "fillcolor": color, "opacity": min(opacity, 0.18)}
    return Shape(webgl, traces.line(f"flat.{series}", width=0, **fill))


def space_panel(title: str, shapes: Sequence[Shape], aspect: float = 1.15, **more: Any) -> Panel:
    """The panel that a scene's `View` looks into. It draws no axes but the scene's own."""
    scene = {
        **{f"{axis}axis": {"visible": False} for axis in "xyz"},
        "aspectmode": "manual",
        "aspectratio": dict.fromkeys("xyz", 2 * BOX),
        "camera": {"projection": {"type": "orthographic"}},
        "dragmode": "orbit",  # The other modes would hold the third axis upright.
        "hovermode": False,
        "bgcolor": PAPER,
    }
    # As in WebGL, the height sets the scale, and a narrow panel loses the sides of the picture.
    frame = {
        "xaxis": {"visible": False, "range": (-0.5, 0.5), "scaleanchor": "y"},
        "yaxis": {"visible": False, "range": (-1, 1)},
        "margin": dict.fromkeys("lrtb", 0),
    }
    webgl, flat = zip(*shapes, strict=True)
    twin = Panel(PANEL, title, flat, layout=frame)
    layout = {**frame, "scene": scene}
    return Panel(PANEL, title, webgl, aspect=aspect, layout=layout, flat=twin, **more)
