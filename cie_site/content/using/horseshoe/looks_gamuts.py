"""The looks of the gamuts in the diagram."""

import plotly.graph_objects as go

from cie_site.content.using.horseshoe import scenes_gamuts as scenes
from cie_site.core.color.gamut import widest_primaries
from cie_site.core.math.interpolation import grid
from cie_site.kit.looks.look import Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import DOTTED, INK, MUTED, VIOLET
from cie_site.kit.looks.traces import Trace, diagram, dots, labels, line
from cie_site.kit.scenes.color_chart import standard
from cie_site.kit.scenes.diagram import XY_WINDOW
from cie_site.kit.scenes.gamuts import share
from cie_site.kit.scenes.parameters import Window

WIDEST = widest_primaries(standard().resampled(grid(*scenes.SPECTRAL_NM, 5)), 7)
WIDEST_SHARE = {count: share(scenes.spectral(nms), "xy") for count, nms in WIDEST.items()}


def _triangles(name: str, positions: tuple[str, ...]) -> list[Trace]:
    traces = diagram(name)
    dashes = ("solid", "6px,2px,1px,2px", "6px,3px", DOTTED)
    for (key, space), dash, position in zip(scenes.SPACES.items(), dashes, positions, strict=True):
        traces += [
            line(f"{name}.{key}", space.title, INK, 1.1, dash),
            labels(f"{name}.{key}.label", INK, position, 13),
        ]
    return [*traces, line(f"{name}.chosen", width=2.6), dots(f"{name}.white", "white", size=5)]


RGB_GAMUTS = Look(
    scenes.rgb_gamuts,
    "Four RGB spaces",
    "The triangles of sRGB, Display P3, Adobe RGB and ProPhoto RGB in the xy diagram and in the rg "
    "diagram. P3 and Adobe RGB reach further into the green than sRGB. ProPhoto's green and blue "
    "lie outside the locus. A movable green lies outside the first two and inside the others.",
    [
        diagram_panel(
            "xy",
            "The xy diagram",
            _triangles("xy", ("middle right", "top right", "top left", "top right")),
            XY_WINDOW,
            "xy",
        ),
        diagram_panel(
            "rg",
            "The same, in the rg diagram",
            [
                *_triangles("rg", ("middle center", "top right", "middle left", "top center")),
                dots("rg.color", "the color", size=12, symbol="circle-open", marker_line_width=2),
            ],
            scenes.RG,
            "rg",
        ),
    ],
    {
        "matrix": "From this space to XYZ",
        "share": "Area covered",
        "amounts": "The movable color, in each space",
    },
    phone=Phone(rows=("xy|rg",), folded=("matrix",)),
)


def _widest(label: str, count: int) -> Preset:
    blue, *between, green, red = WIDEST[count]
    extra = dict(zip(("fourth", "fifth"), between, strict=False))
    return Preset(label, {"count": str(count), "red": red, "green": green, "blue": blue, **extra})


MORE_PRIMARIES = Look(
    scenes.more_primaries,
    "A screen with more primaries",
    "The xy diagram with a triangle of three spectral primaries, which leaves out a wide band of "
    "blue-greens. Beside it, the most that three to seven primaries can cover: it rises steeply "
    "from three to four, and then levels off below 100 %.",
    [
        diagram_panel(
            "xy",
            "The gamut, with sRGB dotted",
            [
                line("track", width=0),
                *diagram("xy"),
                line("srgb", "sRGB", INK, 1, DOTTED),
                dots("surfaces", "ColorChecker in daylight", size=4),
                line("gamut", "gamut", INK, 2),
            ],
            XY_WINDOW,
            "xy",
            columns=7,
            rows=2,
            aspect=1.12,
        ),
        Panel(
            "best",
            "The most that can be covered in xy",
            [
                go.Scatter(
                    x=list(WIDEST_SHARE),
                    y=[100 * share for share in WIDEST_SHARE.values()],
                    name="the most",
                    mode="lines+markers+text",
                    text=[f"{100 * share:.0f}" for share in WIDEST_SHARE.values()],
                    textposition="top center",
                    textfont={"color": MUTED},
                    line={"color": MUTED, "width": 1.5},
                    hoverinfo="skip",
                ),
                dots("yours", "yours", VIOLET, 11, "diamond", "bottom right"),
            ],
            Window((2.6, 7.4), (0, 112)),
            ("primaries", "% of the area"),
            columns=5,
            aspect=1.25,
            layout={"xaxis_dtick": 1},
        ),
    ],
    {"xy": "Covered in xy", "uv": "Covered in u′v′"},
    readout_columns=5,
    presets={
        "three": _widest("Widest three", 3),
        "four": _widest("Widest four", 4),
        "five": _widest("Widest five", 5),
    },
    phone=Phone(rows=("xy|best",)),
)
