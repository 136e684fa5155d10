"""The eyepiece of a colorimeter."""

from typing import Any

import plotly.graph_objects as go

from cie_site.content.story.matching.scenes_split_field import RING_RADIUS, arc
from cie_site.kit.looks.look import Panel
from cie_site.kit.looks.style import INK, WASH
from cie_site.kit.looks.traces import Trace, labels, line
from cie_site.kit.scenes.parameters import Window

_DARKNESS = "#060708"  # The inside of an eyepiece, in either theme.
_ROUND: dict[str, Any] = {"line_simplify": False}  # Plotly would drop points, and leave corners.


def _circle(radius: float, **style: Any) -> Trace:
    points = arc(radius)
    return go.Scatter(x=points.x, y=points.y, mode="lines", hoverinfo="skip", **style, **_ROUND)


def eyepiece(rows: int = 1) -> Panel:
    traces = [
        _circle(1.2, fill="toself", fillcolor=_DARKNESS, line_width=0),
        _circle(RING_RADIUS, line={"color": WASH, "width": 5}),
        line("left", width=0, fill="toself", **_ROUND),
        line("right", width=0, fill="toself", **_ROUND),
        line("ring", width=5, **_ROUND),
        labels("left.caption", INK, "middle left"),
        labels("right.caption", INK, "middle right"),
    ]
    bare = {"xaxis_visible": False, "yaxis_visible": False, "margin": dict.fromkeys("lrtb", 0)}
    window = Window((-1.75, 1.75), (-1.75, 1.4))
    options: dict[str, Any] = {"columns": 5, "aspect": 1.2, "notes": "verdict", "rows": rows}
    return Panel(
        "field", "Through the eyepiece", traces, window, equal_scales=True, layout=bare, **options
    )
