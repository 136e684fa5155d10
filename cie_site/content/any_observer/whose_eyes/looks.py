"""The looks of "Whose eyes?" that show an average eye."""

from collections.abc import Sequence
from typing import Any

from cie_site.content.any_observer.whose_eyes import scenes
from cie_site.kit.looks.look import Export, Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.observer_diagrams import white
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import AMBER, DOTTED, INK, MUTED, TEAL, VIOLET
from cie_site.kit.looks.traces import Trace, diagram, dots, labels, line, three_curves
from cie_site.kit.scenes.diagram import XY_WINDOW
from cie_site.kit.scenes.series import XYZ_BARS

_CONES = [f"{name} cone" for name in scenes.CONE_LABELS]
_SMOOTH: dict[str, Any] = {"line_shape": "spline"}
_PEAKS = {"peaks": "L, M and S peak at"}


def _now_and_before(series: str, names: Sequence[str], before: Sequence[str]) -> list[Trace]:
    return [
        *three_curves("before", before, DOTTED, 1.25, **_SMOOTH),
        *three_curves(series, names, "solid", 2.25, **_SMOOTH),
    ]


def _cones(title: str, before: str) -> Panel:
    traces = _now_and_before("cones", _CONES, [f"{name}, {before}" for name in _CONES])
    return Panel("cones", title, traces, scenes.CONES, columns=7, aspect=1.65)


_FILTERS = Panel(
    "filters",
    "Light let through (%)",
    [
        line("macula", "macula", AMBER, **_SMOOTH),
        labels("macula.label", AMBER, "top right"),
        line("lens", "lens", VIOLET, dash="6px,3px", **_SMOOTH),
        labels("lens.label", VIOLET, "bottom right"),
    ],
    scenes.FILTERS,
    columns=5,
    aspect=1.65,
)

CONE_LAYERS = Look(
    scenes.cone_layers,
    "A cone, layer by layer",
    "The sensitivities of the three pigments, which peak in the violet, the green and the "
    "yellow-green. Beside them, the share of light that the macula and the lens let through, "
    "which is least at short wavelengths.",
    [_cones("Sensitivity", "a step before"), _FILTERS],
    {"step": "This step"} | _PEAKS,
    precomputed="step",
)

AGING_CONES = Look(
    scenes.aging_cones,
    "An average eye, by the CIE’s model",
    "The three cone fundamentals of a 32-year-old for a 2° field, and the share of light that the "
    "macula and the lens let through. With age the lens passes less and less blue.",
    [_cones("Cone fundamentals", "at 32 and 2°"), _FILTERS],
    _PEAKS | {"blue": "Passes both filters at 450 nm"},
    presets={
        "young": Preset("Age 20", {"age": 20, "field": 2}),
        "old": Preset("Age 80", {"age": 80, "field": 2}),
        "wide": Preset("A wide field", {"age": 32, "field": 10}),
    },
)

AGE_AND_FIELD = Look(
    scenes.age_and_field,
    "The model eye’s own XYZ",
    "The functions x̄, ȳ and z̄ of a 32-year-old for a 2° field, and their locus in the xy diagram. "
    "With age, z̄ moves toward longer wavelengths, while the outline of the locus changes little.",
    [
        Panel(
            "cmfs",
            "x̄, ȳ and z̄",
            _now_and_before("cmfs", XYZ_BARS, [f"{name} at 32 and 2°" for name in XYZ_BARS]),
            scenes.FUNCTIONS,
            columns=7,
            aspect=1.5,
        ),
        diagram_panel(
            "xy",
            "The locus",
            [
                line("standard", "the locus at 32 and 2°", MUTED, 1.25, DOTTED),
                *diagram("xy"),
                white(),
            ],
            XY_WINDOW,
            "xy",
            columns=5,
        ),
    ],
    {"blue_green": "The x, y of 490 nm", "matrix": "From its cones to x̄, ȳ, z̄"},
    exports={
        "xyz": Export("Download x̄, ȳ, z̄", "derived-2015-xyz.csv"),
        "cones": Export("Download the cones", "derived-2006-lms.csv"),
    },
    phone=Phone(folded=("matrix",)),
)


def _lines(name: str) -> list[Trace]:
    return [
        *diagram(name),
        line(f"{name}.same_l", "only S changes", VIOLET, 1.75),
        line(f"{name}.same_s", "only L against M changes", TEAL, 1.75, "6px,3px"),
    ]


MACLEOD_BOYNTON = Look(
    scenes.macleod_boynton,
    "The MacLeod–Boynton diagram",
    "A violet color in two diagrams. In MacLeod and Boynton's, an upright line and a level line "
    "cross at it. In the xy diagram the same two lines are slanted.",
    [
        Panel(
            "mb",
            "MacLeod–Boynton",
            [
                *_lines("mb"),
                dots("mb.marks", "", INK, 4, position="top center", textfont_size=11),
                white("mb.white"),
            ],
            scenes.NEAR_WHITE,
            ("l", "s"),
            columns=7,
            aspect=1.45,
            paint="mb",
        ),
        diagram_panel(
            "xy",
            "The same in xy",
            [
                *_lines("xy"),
                dots("white", size=5),
                dots("xy.color", "the color", size=12, symbol="circle-open", marker_line_width=2),
            ],
            XY_WINDOW,
            "xy",
            columns=5,
        ),
    ],
    {"swatch": "The color", "shares": "L’s and M’s shares of luminance", "xy": "Its x, y"},
    phone=Phone(folded=("xy",)),
)
