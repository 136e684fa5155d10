"""The looks of "With hindsight"."""

import plotly.graph_objects as go

from cie_site.content.story.hindsight import scenes
from cie_site.core.cie1931.what_if import Principles
from cie_site.kit.looks.look import Look, Panel, Preset, diagram_panel, picture_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import FAINT, GREEN, INK, MUTED, PRIMARY_COLORS, VIOLET
from cie_site.kit.looks.traces import Trace, diagram, dots, labels, line, static, three_curves
from cie_site.kit.looks.triangle import rg_panel, xy_panel
from cie_site.kit.scenes.diagram import XY_WINDOW
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import COLORS, XYZ_BARS


def _of_1931(series: str) -> list[Trace]:
    return [
        line(f"{series}.{index}", f"{name} of 1931", color, 1.2, "4px,3px")
        for index, (name, color) in enumerate(zip(XYZ_BARS, PRIMARY_COLORS, strict=True))
    ]


WITHOUT_A_PRINCIPLE = Look(
    scenes.without_a_principle,
    "Switch off a principle",
    "The triangle of X, Y and Z in the rg diagram, the xy diagram that it gives, and the three "
    "functions. With every principle on, they are those of 1931.",
    [
        rg_panel(
            scenes.RG,
            [
                line("triangle", "XYZ triangle", INK, 1.5),
                dots("corners", size=6, textposition=["top right", "top right", "bottom left"]),
            ],
            aspect=1.3,
        ),
        xy_panel(aspect=1.3),
        Panel(
            "cmfs",
            "The functions, with 1931 dashed",
            [*_of_1931("adopted"), *three_curves("cmfs", XYZ_BARS)],
            scenes.FUNCTIONS,
            aspect=3.3,
        ),
    ],
    {
        "efficiency": "ȳ still V(λ)?",
        "positive": "All positive?",
        "white": "x, y of E",
        "filled": "The locus fills",
        "zeros": "Zeros in z̄",
    },
    presets={
        "1931": Preset("All on", dict.fromkeys(Principles._fields, True)),
        "none": Preset("All off", dict.fromkeys(Principles._fields, False)),
    },
    phone=Phone(rows=("rg|xy|cmfs",)),
)


def _luminance_bar(index: int, pattern: str) -> Trace:
    return go.Bar(
        meta=f"part.{index}",
        name=f"from {COLORS[index]}",
        width=0.5,
        marker={"color": PRIMARY_COLORS[index], "line_width": 0},
        marker_pattern={"shape": pattern, "fillmode": "overlay", "size": 6},
        hovertemplate="%{fullData.name}: %{y:.1f} %<extra></extra>",
    )


EQUAL_LUMINANCE = Look(
    scenes.equal_luminance,
    "Six colors of one luminance",
    "Red, yellow, green, cyan, blue and magenta disks on a gray ground, and a bar for each that "
    "shows its luminance. All six bars have the same height, yet the red, blue and magenta glow.",
    [
        picture_panel("strip", "On your screen", scenes.STRIP),
        Panel(
            "parts",
            "Luminance from the screen’s red (plain), green (striped) and blue (dotted)",
            [
                *map(_luminance_bar, range(3), ("", "/", ".")),
                line("ground", "the gray", INK, 1.2, "5px,4px"),
                labels("ground.label", INK, "top left", 13),
            ],
            Window(scenes.STRIP.x, (0, 26)),
            ("", "% of white"),
            aspect=4.4,
            layout={
                "barmode": "stack",
                "margin_b": 26,
                "xaxis_showgrid": False,
                "xaxis_tickangle": 0,
                "xaxis_tickvals": list(range(1, len(scenes.HUES) + 1)),
                "xaxis_ticktext": list(scenes.HUES),
            },
        ),
    ],
    {"patches": "Luminance of every disk", "ground": "Luminance of the gray"},
)

LATER_OBSERVERS = Look(
    scenes.later_observers,
    "1931 beside its successors",
    "The functions of 1931 and of Judd–Vos agree above 460 nm. Below it the later ȳ rises to "
    "several times the old, and z̄ changes its shape. The two loci nearly coincide.",
    [
        Panel(
            "cmfs",
            "The later functions, with those of 1931 dashed",
            [
                line("cursor", color=FAINT, width=1),
                *_of_1931("old"),
                *three_curves("new", XYZ_BARS),
            ],
            scenes.COMPARED,
            columns=6,
            aspect=1.7,
        ),
        diagram_panel(
            "xy",
            "The later locus, with that of 1931 dashed",
            [
                line("locus", "later locus", VIOLET, 2.5),
                *diagram("xy", "locus of 1931", dash="4px,3px"),
                dots("old.light", size=9),
                dots("new.light", color=VIOLET, size=13, symbol="circle-open", marker_line_width=2),
            ],
            XY_WINDOW,
            "xy",
            rows=2,
            aspect=0.95,
        ),
        Panel(
            "ratio",
            "The later ȳ, divided by the V(λ) of 1924",
            [
                static(line("", "", MUTED, 1, "4px,3px"), [(nm, 1) for nm in scenes.RATIO.x]),
                line("track", "ratio", GREEN),
            ],
            Window(scenes.COMPARED.x, scenes.RATIO.y),
            columns=6,
            aspect=2.2,
            layout={"yaxis_tickvals": [1, 3, 5, 7]},
        ),
    ],
    {"ratio": "Luminance of a watt", "values": "At this wavelength"},
    phone=Phone(rows=("cmfs xy", "ratio")),
)
