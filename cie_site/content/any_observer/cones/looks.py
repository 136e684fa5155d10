"""The looks of "From cones to XYZ"."""

from typing import Any

import plotly.graph_objects as go

from cie_site.content.any_observer.cones import scenes
from cie_site.core.general import inputs
from cie_site.kit.looks.look import Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.observer_diagrams import reference_locus, three_dashes, white, xy_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import AMBER, FAINT, INK, MUTED, PRIMARY_COLORS, TEAL, VIOLET
from cie_site.kit.looks.traces import Trace, diagram, dots, labels, line, three_curves
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import XYZ_BARS

_RECIPE_LINES = {
    "tangent": (INK, "solid"),
    "s-cone": (TEAL, "6px,3px"),
    "least-squares": (AMBER, "2px,2px"),
}


MIXING_CONES = Look(
    scenes.mixing_cones,
    "Make x̄ from the cones",
    "The three cone fundamentals, and a weighted sum of them drawn over the two-humped x̄ of 1931. "
    "The sum starts as the long-wave cone alone, which has one hump, too far to the left.",
    [
        Panel(
            "cones",
            "The cone fundamentals, for 2°",
            three_curves("cones", ("l̄", "m̄", "s̄")),
            scenes.CONES,
            columns=6,
            aspect=1.45,
        ),
        Panel(
            "mixed",
            "Your sum, with the x̄ of 1931 in gray",
            [line("target", "x̄ of 1931", FAINT, 5), line("mixed", "your sum")],
            scenes.MIXED,
            columns=6,
            aspect=1.45,
        ),
    ],
    {"misfit": "Distance from the x̄ of 1931", "positive": "All positive?"},
)


def _by_recipe(series: str) -> list[Trace]:
    return [
        line(f"{series}.{recipe}", scenes.RECIPE_TITLES[recipe], color, dash=dash)
        for recipe, (color, dash) in _RECIPE_LINES.items()
    ]


def _moves(recipe: str, symbol: str) -> list[Trace]:
    color, _ = _RECIPE_LINES[recipe]
    return [
        line(f"moves.{recipe}", color=color, width=1.75, showlegend=False),
        dots(f"moved.{recipe}", scenes.RECIPE_TITLES[recipe], color, 6, symbol),
    ]


def _legend(**place: Any) -> dict[str, Any]:
    """The layout for a legend at the right."""
    legend = {"x": 1, "xanchor": "right", "itemclick": False, "itemdoubleclick": False, **place}
    return {"showlegend": True, "legend": legend}


_BACKDROP = [
    line("unit", color=MUTED, width=1),
    *diagram("xy"),
    white().update(textposition="bottom left"),
]

THREE_RECIPES = Look(
    scenes.three_recipes,
    "Three recipes, one observer",
    "The tangent recipe's xy diagram, with strokes that show where the other recipes move each "
    "light. Those for z̄ = S are short. Those for least squares are long, and even move "
    "white. Beside it, the tail of z̄ stays above zero for the tangent recipe, dips slightly for "
    "z̄ = S, and dips far for least squares.",
    [
        diagram_panel(
            "xy",
            f"How lights move (×{scenes.MAGNIFIED})",
            [
                *(trace.update(showlegend=False) for trace in _BACKDROP),
                *_moves("least-squares", "circle"),
                *_moves("s-cone", "diamond"),
            ],
            scenes.RECIPES_XY,
            "xy",
            layout={**_legend(y=1), "xaxis_dtick": 0.2, "yaxis_dtick": 0.2},
        ),
        Panel(
            "z",
            "Magnified: the tail of z̄",
            _by_recipe("z"),
            scenes.Z_TAIL,
            columns=6,
            aspect=1,
            layout=_legend(orientation="h", y=0, yanchor="bottom"),
        ),
        Panel(
            "distance",
            "Distance from the reference",
            _by_recipe("distance"),
            scenes.DISTANCE,
            columns=7,
            aspect=2,
            layout=_legend(y=1),
        ),
    ],
    {"scores": "How they compare"},
    readout_columns=5,
    presets={
        "paper": Preset("The paper’s", {"observer": inputs.EXAMPLE, "reference": "judd-vos"}),
        "cones": Preset("Today’s cones", {"observer": "cones-2", "reference": "cie-1931"}),
    },
    phone=Phone(rows=("xy|z|distance",), folded=("observer", "reference", "scores")),
)

COMPLEMENTARY_WAVELENGTHS = Look(
    scenes.complementary_wavelengths,
    "Two lights that make white",
    "A chord through white joins an orange-red to a blue-green on the locus. Beside it, each long "
    "wavelength is plotted against its complement for two observers. Both curves level off in "
    "the red, the Stiles–Burch curve a few nanometers below the Judd–Vos one.",
    [
        xy_panel(
            "The Stiles–Burch xy diagram",
            [line("chord", width=1.5), dots("opposite", "the opposite color", size=9), white()],
        ),
        Panel(
            "pairs",
            "Every complementary pair",
            [
                line("theirs", "Judd–Vos", VIOLET, dash="5px,3px"),
                labels("theirs.label", VIOLET),
                line("ours", "Stiles–Burch"),
                labels("ours.label", position="bottom center"),
                dots("pair", size=9),
            ],
            scenes.COMPLEMENTS,
            ("longer wavelength (nm)", "shorter wavelength (nm)"),
            columns=6,
            aspect=1.03,
        ),
    ],
    {"ours": "Its partner, Stiles–Burch", "theirs": "Its partner, Judd–Vos"},
)


def _dichromats() -> list[Trace]:
    """Each one's confusion line, and over those the confusion points."""
    positions = ("top right", "bottom left", "bottom center")
    lines, points = [], []
    for name, color, position in zip(scenes.DICHROMATS, PRIMARY_COLORS, positions, strict=True):
        lines.append(line(f"{name}.line", f"{name} line", color, 1.75))
        points.append(dots(f"{name}.point", f"{name} point", color, 9, position=position))
    return lines + points


CONFUSION_LINES = Look(
    scenes.confusion_lines,
    "Colors that a dichromat confuses",
    "The xy diagram with three confusion points: protan just off the red end of the locus, deutan "
    "far beyond it, and tritan just below the violet end. A line runs from each through a color "
    "that can be moved. Three rows of patches show colors along those lines.",
    [
        diagram_panel(
            "xy",
            "Confusion points and lines",
            [
                *(
                    line(f"silent.{i}", f"{cone} = 0", MUTED, 1, "4px,3px")
                    for i, cone in enumerate("LMS")
                ),
                *(
                    labels(f"silent.{index}.label", MUTED, position, 12)
                    for index, position in enumerate(("bottom left", "top left", "top right"))
                ),
                *diagram("xy"),
                *_dichromats(),
            ],
            scenes.CONFUSION,
            "xy",
            columns=8,
        ),
        Panel(
            "patches",
            "Colors along the lines",
            [
                *(dots(f"{name}.patches", size=30, symbol="square") for name in scenes.DICHROMATS),
                go.Scatter(
                    x=[-0.45] * 3,
                    y=[2.47, 1.47, 0.47],
                    text=[
                        "Protan: only L changes",
                        "Deutan: only M changes",
                        "Tritan: only S changes",
                    ],
                    mode="text",
                    textposition="middle right",
                    textfont={"color": MUTED},
                    hoverinfo="skip",
                ),
                labels("unshowable", INK, "middle center", 13),
            ],
            Window((-0.55, scenes.PATCHES - 0.45), (-0.5, 2.75)),
            columns=4,
            aspect=1.15,
            layout={
                "xaxis_visible": False,
                "yaxis_visible": False,
                "margin": {"l": 4, "r": 4, "b": 4},
            },
        ),
    ],
    {name: f"{name.title()} x, y" for name in scenes.DICHROMATS},
)

CIE_2015 = Look(
    scenes.cie_2015,
    "The CIE 2015 observers",
    "The derived functions over the older standard's, and the two loci, which nearly coincide. "
    "The derived functions differ from the CIE's table by a few millionths.",
    [
        Panel(
            "cmfs",
            "New, and older (dashed)",
            [
                *three_curves("old", [f"older {name}" for name in XYZ_BARS], "4px,3px", 1.25),
                *three_curves("new", XYZ_BARS),
            ],
            scenes.FUNCTIONS,
            columns=6,
            aspect=1.03,
        ),
        xy_panel("The two loci", [reference_locus("the older standard"), white()]),
        Panel(
            "residual",
            "Ours minus the CIE’s, in millionths (x̄ is solid)",
            three_dashes("residual", "residual of"),
            scenes.RESIDUAL,
            aspect=3.2,
        ),
    ],
    {"matrix": "From l̄, m̄, s̄ to XYZ", "rms": "RMS distance", "worst": "Greatest difference"},
    phone=Phone(rows=("cmfs xy", "residual")),
)
