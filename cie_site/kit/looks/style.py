"""The one Plotly template. Its colors are the stylesheet's, so it serves light and dark."""

import plotly.graph_objects as go


def _token(name: str) -> str:
    """A color of docs/assets/css/tokens.css, which the page fills in as it draws."""
    return f"var(--cie-{name})"


INK, MUTED, FAINT, _GRID, PAPER = map(_token, ("ink", "muted", "faint", "grid", "surface"))
RED, GREEN, BLUE, AMBER, VIOLET, TEAL = map(
    _token, ("red", "green", "blue", "amber", "violet", "teal")
)
WASH = _token("wash")
"""A translucent gray for bands and fills."""

PRIMARY_COLORS = (RED, GREEN, BLUE)
CLEAR = "rgba(0,0,0,0)"
DOTTED = "2px,3px"
_FONT = "'Source Sans 3 Variable', 'Source Sans 3', system-ui, sans-serif"

_AXIS_TITLE = {"font": {"size": 13.5, "color": MUTED}}
_AXIS = {
    "gridcolor": _GRID,
    "zerolinecolor": FAINT,
    "zerolinewidth": 1,
    "tickfont": {"size": 12, "color": MUTED},
    "title": _AXIS_TITLE,
    "exponentformat": "none",
}
_FLAT_AXIS = {
    **_AXIS,
    "title": {**_AXIS_TITLE, "standoff": 4},
    "fixedrange": True,
    "ticklabelstandoff": 3,
    "automargin": False,
}
_3D_AXIS = {**_AXIS, "showbackground": False, "showspikes": False}

TEMPLATE = go.layout.Template(
    layout={
        "font": {"family": _FONT, "size": 13, "color": INK},
        "paper_bgcolor": CLEAR,
        "plot_bgcolor": CLEAR,
        "margin": {"l": 48, "r": 12, "t": 6, "b": 40, "autoexpand": False},
        "showlegend": False,
        "dragmode": False,
        "hovermode": "closest",
        "hoverlabel": {
            "bgcolor": PAPER,
            "bordercolor": FAINT,
            "font": {"color": INK, "family": _FONT},
        },
        "colorway": [RED, GREEN, BLUE, AMBER, VIOLET, TEAL],
        "xaxis": _FLAT_AXIS,
        "yaxis": _FLAT_AXIS,
        "scene": {"xaxis": _3D_AXIS, "yaxis": _3D_AXIS, "zaxis": _3D_AXIS},
    }
)
