"""Traces that mark one row of a table, and that set three amounts side by side."""

from typing import Any

import plotly.graph_objects as go

from cie_site.kit.looks.style import DOTTED, INK, MUTED, PRIMARY_COLORS
from cie_site.kit.looks.traces import Trace, dots, line


def cursor(series: str) -> Trace:
    return line(series, color=MUTED, width=1, dash=DOTTED)


def rail(series: str) -> Trace:
    """An unseen track for a grip."""
    return line(series, width=0)


def three_dots(series: str, **more: Any) -> list[Trace]:
    return [dots(f"{series}.{i}", color=color, **more) for i, color in enumerate(PRIMARY_COLORS)]


def three_bars(series: str, name: str) -> Trace:
    """Bars at 0, 1 and 2, with the series' text at their ends. See `bar_axis`."""
    return go.Bar(
        meta=series,
        name=name,
        marker={"color": PRIMARY_COLORS},
        width=0.55,
        textposition="outside",
        textfont={"color": INK, "size": 13},
        constraintext="none",
        cliponaxis=False,
        hovertemplate="%{y:.4~g}<extra></extra>",
    )


def bar_axis(*names: str) -> dict[str, Any]:
    """The layout that names the three bars."""
    return {
        "xaxis_tickvals": (0, 1, 2),
        "xaxis_ticktext": names,
        "xaxis_showgrid": False,
        "xaxis_zeroline": False,
    }
