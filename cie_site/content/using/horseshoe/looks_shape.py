"""The looks of the cones drawing the horseshoe, and mixing two wavelengths."""

from cie_site.content.using.horseshoe import scenes_shape as scenes
from cie_site.kit.looks.look import Look, Panel, diagram_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.rows import three_dots
from cie_site.kit.looks.style import INK, MUTED, PAPER
from cie_site.kit.looks.traces import (
    Trace,
    diagram,
    dots,
    labels,
    line,
    rainbow_fill,
    static,
    three_curves,
)
from cie_site.kit.scenes.diagram import XY_WINDOW

_FIRST, _LAST = scenes.SPAN_NM
_LOW, _HIGH = scenes.RULER - 0.05, scenes.RULER + 0.05
_STRIP = static(
    line("", width=0, fill="toself", fillgradient=rainbow_fill(scenes.SPAN_NM)),
    [(_FIRST, _LOW), (_LAST, _LOW), (_LAST, _HIGH), (_FIRST, _HIGH)],
)

_CONES = Panel(
    "cones",
    "How each kind of cone responds",
    [
        _STRIP,
        line("ruler", width=0),
        line("beams", color=MUTED, width=1),
        *three_curves("cones", ("L", "M", "S"), line_shape="spline"),
        *three_dots("response", size=9),
    ],
    scenes.CONES,
    columns=6,
    aspect=3,  # Low on a phone. On a desk it takes the diagram's height.
    layout={"yaxis_tickvals": (0, 0.5, 1)},
)


def _map(*traces: Trace) -> Panel:
    white = dots("white", "white", size=5, position="top center")
    light = dots("light", "the light", PAPER, 11, marker_line={"color": INK, "width": 2.5})
    every = [*diagram("map"), *traces, white, light]
    return diagram_panel("map", "Where the light lies", every, XY_WINDOW, "xy")


DRAWING_THE_HORSESHOE = Look(
    scenes.drawing_the_horseshoe,
    "The cones draw the horseshoe",
    "The sensitivities of the S, M and L cones, crossed by a line at one wavelength. In the xy "
    "diagram, the wavelengths up to that one have drawn most of the horseshoe: from violet at the "
    "bottom, over the green top, and down a straight side to orange.",
    [
        _map(
            line("triangle", color=MUTED, width=1),
            labels(
                "corners", size=13, textposition=("bottom center", "top center", "bottom center")
            ),
            line("trail", width=2.25),
        ),
        _CONES,
    ],
    {"shares": "L, M and S", "color": "Color"},
)

TWO_WAVELENGTHS = Look(
    scenes.two_wavelengths,
    "Two wavelengths at once",
    "A violet and a red, on either side of the M cone's curve. In the xy diagram their mixture, "
    "a magenta, lies on the straight line between them. A dashed line from white through it ends "
    "on the line of purples.",
    [
        _map(
            line("ray", width=1.25, dash="5px,3px"),
            line("chord", "their mixtures", width=1.75, mode="lines+markers", marker_size=6),
        ),
        _CONES,
    ],
    {"shares": "L, M and S", "matched": "Matched by", "color": "Color"},
    phone=Phone(folded=("first", "second")),
)
