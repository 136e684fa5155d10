"""The look of the ways to paint the horseshoe."""

from cie_site.content.using.horseshoe import scenes_paint as scenes
from cie_site.kit.looks.look import Look, Panel, diagram_panel
from cie_site.kit.looks.style import DOTTED, MUTED
from cie_site.kit.looks.traces import diagram, dots, line
from cie_site.kit.scenes.diagram import XY_WINDOW
from cie_site.kit.scenes.parameters import Window

_NAMES = [*scenes.HUES, "red"]
_PLACES = list(range(len(_NAMES)))

PAINTING_THE_HORSESHOE = Look(
    scenes.painting_the_horseshoe,
    "Nine ways to paint one diagram",
    "The xy diagram in full color, with the triangle of sRGB. Three bright rays run from white "
    "toward yellow, cyan and magenta. A plot of the luminance along the triangle's edge has a "
    "sharp peak at each of those three colors.",
    [
        diagram_panel(
            "xy",
            "The picture, with sRGB dotted",
            # The paint is as bright in the dark theme as in the light.
            [*diagram("xy"), line("srgb", "sRGB", "black", 1, DOTTED)],
            XY_WINDOW,
            "xy",
            columns=7,
            layout={"xaxis_showgrid": False, "yaxis_showgrid": False},
        ),
        Panel(
            "edge",
            "Luminance, once around the triangle",
            [
                line("luminance", "luminance"),
                dots("hues", size=12, marker_line={"color": MUTED, "width": 1}),
            ],
            Window((-0.3, 6.3), (0, 1.05)),
            ("", ""),
            columns=5,
            aspect=3,  # Low on a phone. On a desk it takes the diagram's height.
            layout={"xaxis": {"tickvals": _PLACES, "ticktext": _NAMES, "zeroline": False}},
        ),
    ],
)
