"""The looks of "A recipe for any observer"."""

from cie_site.content.any_observer.recipe import scenes
from cie_site.core.general import inputs
from cie_site.kit.looks.look import Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.observer_diagrams import (
    real_primaries,
    reference_locus,
    rg_panel,
    three_dashes,
    white,
    xy_panel,
)
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import (
    AMBER,
    BLUE,
    CLEAR,
    FAINT,
    GREEN,
    INK,
    MUTED,
    PRIMARY_COLORS,
    RED,
    TEAL,
    VIOLET,
    WASH,
)
from cie_site.kit.looks.traces import Trace, diagram, dots, labels, line, three_curves
from cie_site.kit.scenes.diagram import UNIT_XY
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import XYZ_BARS

_TANGENT_POINT = dots("rg.t", "T", size=6, symbol="diamond")


def _primaries(series: str, *positions: str) -> list[Trace]:
    return [
        dots(f"{series}.{index}", "RGB"[index], color, 7, position=position)
        for index, (color, position) in enumerate(zip(PRIMARY_COLORS, positions, strict=True))
    ]


def _triangle(with_z: bool = True) -> list[Trace]:
    return [
        line("alychne", "alychne", AMBER, 2),
        line("triangle", "XYZ triangle", INK, 1.5),
        dots("corner.x", "X", RED, position="bottom center"),
        dots("corner.y", "Y", GREEN, position="top center"),
        *([dots("corner.z", "Z", BLUE, position="bottom center")] if with_z else []),
        dots("rg.d", "D", size=6, symbol="diamond", position="middle left"),
    ]


def _xy_with_primaries(title: str) -> Panel:
    marks = _primaries("xy.primary", "top right", "top right", "bottom center")
    return xy_panel(title, [real_primaries("xy.primaries"), *marks, white("xy.white")], UNIT_XY)


def _inset(name: str, side: str, mark: str, window: Window) -> Panel:
    traces = [line(name, f"distance from the {side} side")]
    if mark:
        traces.append(dots(f"{name}.{mark}", size=8, symbol="diamond", position="top center"))
    title = f"Magnified: the locus’s distance from the {side} side"
    return Panel(name, title, traces, window, columns=6, aspect=2.0)


REFERENCE_TRIANGLE = Look(
    scenes.reference_triangle,
    "The reference’s triangle",
    "The Judd–Vos xy diagram, and the same observer in the rg diagram, where its X, Y and Z form "
    "a long triangle around the locus. Below, the locus's distance from the YZ side dips to a "
    "clear minimum in the blue-green, and its distance from the XY side falls almost to zero.",
    [
        _xy_with_primaries("The reference’s own xy diagram"),
        rg_panel("The same, in the rg diagram", _triangle()),
        _inset("near-yz", "YZ", "d", scenes.NEAR_YZ),
        _inset("near-xy", "XY", "", scenes.NEAR_XY),
    ],
    {
        "slope": "Slope of the XY side",
        "clearance": "Clearance of the YZ side",
        "white": "Its x, y of E",
    },
    phone=Phone(rows=("xy rg", "near-yz|near-xy")),
)

COMMON_PRIMARIES = Look(
    scenes.common_primaries,
    "The observer in the primaries of 1931",
    "The Stiles–Burch locus in its own primaries, with white far toward the red, and the same "
    "locus in the primaries of 1931, with white in the middle of their triangle.",
    [
        diagram_panel(
            "own",
            "As tabulated",
            [
                line("own.old", "the observer's own primaries", TEAL, 1.5),
                real_primaries("own.primaries"),
                *diagram("own"),
                *_primaries("own.primary", "bottom right", "top right", "bottom left"),
                white("own.white"),
            ],
            scenes.OWN_WINDOWS[inputs.EXAMPLE],
            ("r̂", "ĝ"),
        ),
        rg_panel(
            "In the rg diagram",
            [
                line("rg.old", "the observer's own primaries", TEAL, 1.5),
                *_primaries("rg.primary", "bottom right", "top right", "bottom left"),
            ],
        ),
    ],
    {"equations": "From the first diagram to the second", "matrix": "The matrix of the amounts"},
    phone=Phone(folded=("equations", "matrix")),
)

TANGENT_SIDE = Look(
    scenes.tangent_side,
    "Slide the XY side until it touches",
    "The red end of the locus, greatly stretched, with the XY side as a level line. The locus "
    "rises to a hump near 640 nm, and with the side through the red primary, the hump is cut off. "
    "A small rg diagram shows where this stretch lies.",
    [
        Panel(
            "stretched",
            "The red end, stretched",
            [
                line("stretched.outside", color=CLEAR, width=0, fill="toself", fillcolor=WASH),
                line("stretched.track", color=FAINT, width=6),
                line("stretched.side", "XY side", INK, 1.5),
                labels("stretched.label", INK, "top right", 13),
                line("stretched", "the locus", TEAL, 2.5),
                line("stretched.cut", color=RED, width=3.5),
                dots("stretched.marks", "", MUTED, 5, position="bottom right"),
                dots("stretched.t", "T", size=8, symbol="diamond", position="top center"),
            ],
            scenes.RED_END,
            ("r", "where the side crosses the r axis"),
            columns=7,
            aspect=1.45,
            layout={"margin_l": 62, "yaxis_dtick": 0.001, "yaxis_tickformat": ".3f"},
        ),
        rg_panel(
            "Where that is",
            [
                line("alychne", "alychne", AMBER, 2),
                labels("alychne.label", AMBER, "top right", 13),
                line("side", "XY side", INK, 1.5),
                line("red-end", color=TEAL, width=6),
                dots("corner.x", "X", RED, position="bottom left"),
                _TANGENT_POINT,
            ],
            columns=5,
        ),
    ],
    {"touch": "Is it tangent?", "nearest": "T, the outermost light", "corner": "X, in r and g"},
    presets={
        "red": Preset("Through the red primary", {"crossing": 1.0}),
        "tangent": Preset("Tangent", {"crossing": scenes.touching_at()}),
    },
    phone=Phone(rows=("stretched|rg",), folded=("corner",)),
)

LAST_SIDE = Look(
    scenes.last_side,
    "Turn the last side",
    "The rg diagram with the XYZ triangle, whose YZ side turns about the locus as Z slides on "
    "the alychne. Beside it, the resulting locus lies over the reference's, and a curve of the RMS "
    "distance between them against the angle has one valley.",
    [
        rg_panel(
            "The rg diagram",
            [line("track", color=FAINT, width=6), *_triangle(with_z=False)],
            columns=7,
            rows=2,
            aspect=0.92,
        ),
        xy_panel(
            "The new locus, and the reference’s (dashed)",
            [reference_locus(), white()],
            columns=5,
            aspect=1.05,
        ),
        Panel(
            "rms",
            "RMS distance between the two",
            [
                line("rms", "RMS distance", MUTED),
                dots("rms.least", "the least", size=11, symbol="circle-open"),
                dots("rms.now", "now", BLUE, 9),
            ],
            scenes.RMS_CURVE,
            ("angle of the YZ side (°)", ""),
            columns=5,
            aspect=1.9,
            layout={"xaxis_tick0": 90, "xaxis_dtick": 20, "yaxis_dtick": 0.02},
        ),
    ],
    {
        "rms": "RMS distance",
        "least": "Is it the lowest?",
        "closest": "D, the nearest light",
        "y": "Y, in r and g",
    },
    phone=Phone(rows=("rg", "xy rms"), folded=("observer", "reference", "closest", "y")),
)

FINISHED_SPACE = Look(
    scenes.finished_space,
    "The finished space",
    "The Stiles–Burch locus inside its optimized triangle, and the xy diagram that follows. Below, "
    "the locus keeps its distance from the YZ side and touches the XY side at one point.",
    [
        rg_panel("The triangle", [*_triangle(), _TANGENT_POINT]),
        _xy_with_primaries("The new xy diagram"),
        _inset("near-yz", "YZ", "d", scenes.NEAR_YZ),
        _inset("near-xy", "XY", "t", scenes.NEAR_XY),
    ],
    {
        "matrix": "From the observer’s functions to XYZ",
        "rms": "RMS distance from the reference",
        "criteria": "The criteria",
    },
    wide_readouts=["criteria"],
    presets={
        "paper": Preset("The paper’s", {"observer": inputs.EXAMPLE, "reference": "judd-vos"}),
        "ten": Preset("For 10°", {"observer": "stiles-burch-1959", "reference": "cie-1964"}),
    },
    phone=Phone(
        rows=("rg xy", "near-yz|near-xy"), folded=("observer", "reference", "matrix", "rms")
    ),
)

NEW_FUNCTIONS = Look(
    scenes.new_functions,
    "New functions and old",
    "The derived x̄, ȳ and z̄ beside the reference's. They have the same shapes, but the new z̄ is "
    "taller and narrower and the new ȳ less smooth. A third plot shows the differences.",
    [
        Panel(
            "new", "Derived", three_curves("new", XYZ_BARS), scenes.FUNCTIONS, columns=6, aspect=1.5
        ),
        Panel(
            "old",
            "The reference’s",
            three_curves("old", [f"reference {name}" for name in XYZ_BARS]),
            scenes.FUNCTIONS,
            columns=6,
            aspect=1.5,
        ),
        Panel(
            "difference",
            "Derived minus reference: x̄ solid, ȳ dashed, z̄ dotted",
            three_dashes("difference", "difference in"),
            scenes.DIFFERENCE,
            aspect=3.4,
        ),
    ],
    {key: f"Greatest difference in {name}" for key, name in zip("xyz", XYZ_BARS, strict=True)},
    phone=Phone(rows=("new old", "difference")),
)

TWO_LOCI = Look(
    scenes.two_loci,
    "What no triangle can remove",
    "The new locus lies almost on the Judd–Vos locus, yet the distance between the points for one "
    "wavelength peaks sharply in the blue-green, where they have slid along the curve.",
    [
        xy_panel(
            "Stiles–Burch (●), and Judd–Vos (○, dashed)",
            [
                reference_locus("Judd–Vos"),
                white(),
                line("shift", color=INK, width=3),
                dots("ours", "Stiles–Burch, at this wavelength", size=9),
                dots(
                    "theirs",
                    "Judd–Vos, at this wavelength",
                    VIOLET,
                    11,
                    "circle-open",
                    marker_line_width=2,
                ),
            ],
        ),
        Panel(
            "distance",
            "The distance between the two points",
            [line("distance", "distance")],
            scenes.DISTANCE,
            columns=6,
            aspect=1.03,
        ),
    ],
    {"ours": "Stiles–Burch x, y", "theirs": "Judd–Vos x, y", "distance": "Distance"},
)
