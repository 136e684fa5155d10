"""The looks of "Wright and Guild"."""

from collections.abc import Sequence

import plotly.graph_objects as go

from cie_site.content.story.wright_guild import scenes
from cie_site.core.cie1931 import inputs
from cie_site.core.spectral.spectra import RGB
from cie_site.kit.looks.look import WAVELENGTH, Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.rows import bar_axis, cursor, three_bars
from cie_site.kit.looks.style import AMBER, FAINT, INK, PRIMARY_COLORS
from cie_site.kit.looks.traces import Trace, diagram, dots, line, primaries, three_curves
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import COLORS

SHARE = (WAVELENGTH, "share")
_SHAPES = ("circle", "square", "diamond")
_PRIMARIES = primaries(name="Wright’s primaries")
_WHITE = dots("white", "the NPL white", position="bottom center")
_CORNERS = dots("corners", size=6, textposition=("bottom center", "bottom right", "top right"))


def _stage(name: str, title: str, top: float, letters: Sequence[str]) -> Panel:
    bars = three_bars(name, "test light").update(width=0.4, offset=-0.1)
    white = go.Bar(
        meta=f"{name}.white",
        name="white",
        marker_color=FAINT,
        width=0.18,
        offset=-0.34,
        hoverinfo="skip",
    )
    layout = {**bar_axis(*letters), "margin_b": 24, "barmode": "overlay"}
    window = Window((-0.55, 2.55), (0, top))
    return Panel(name, title, [white, bars], window, ("", ""), 4, aspect=1.4, layout=layout)


def marks(series: str, label: str, size: float, is_open: bool = False) -> list[Trace]:
    """The rows of a table, in a color and a shape for each share."""
    filling = "-open" if is_open else ""
    return [
        dots(f"{series}.{index}", f"{name}, {label}", color, size, shape + filling)
        for index, (name, color, shape) in enumerate(zip(RGB, PRIMARY_COLORS, _SHAPES, strict=True))
    ]


def _curves(title: str, traces: list[Trace], window: Window) -> Panel:
    return Panel("curves", title, traces, window, SHARE, columns=6, aspect=1.3)


def _rg(title: str, traces: list[Trace]) -> Panel:
    ticks = {"xaxis_dtick": 0.5, "yaxis_dtick": 0.5}
    return diagram_panel(
        "rg", title, [*diagram("rg"), *traces], scenes.WRIGHT_RG, "rg", layout=ticks
    )


def _new_corners(series: str) -> Trace:
    return dots(series, size=6, textposition=("bottom center", "top right", "bottom right"))


def _preset(label: str, wavelengths: Sequence[float]) -> Preset:
    return Preset(label, dict(zip(COLORS, wavelengths, strict=True)))


UNITS_BY_WHITE = Look(
    scenes.units_by_white,
    "From readings to shares",
    "Three bar charts, each with a test light's red, green and blue beside those of white. As "
    "readings, white's bars are uneven. In units they are level. In the last chart the test "
    "light's three bars are scaled to sum to 1.",
    [
        _stage("readings", "1. Read the knobs", 104, COLORS),
        _stage("units", "2. Count in units", 3.45, "RGB"),
        _stage("shares", "3. Divide by the total", 1.12, "rgb"),
    ],
    {"amounts": "The test light’s amounts, R, G, B", "chromaticity": "Its shares, r, g, b"},
    phone=Phone(rows=("readings|units|shares",)),
)

SPECTRAL_LOCUS = Look(
    scenes.spectral_locus,
    "Wright’s result, two ways",
    "Three curves of r, g and b against wavelength: b is near 1 in the violet, g near 520 nm and "
    "r in the red. Beside them the same numbers trace a curve in the rg diagram, which passes "
    "through the three corners of a triangle and otherwise lies outside it.",
    [
        _curves(
            "Against wavelength",
            [
                cursor("cursor"),
                *three_curves("curves", RGB, width=1.5),
                *marks("rows", "as tabulated", 4.5),
                dots("picked", size=11, symbol="circle-open"),
            ],
            scenes.WRIGHT_CURVES,
        ),
        _rg("The rg diagram", [_PRIMARIES, line("guides", color=INK, width=1), _WHITE, _CORNERS]),
    ],
    {"chromaticity": "Its r, g, b", "crossed": "Which is negative?"},
    phone=Phone(rows=("rg", "curves")),
)

YELLOWING_LENS = Look(
    scenes.yellowing_lens,
    "A model of a yellow eye",
    "Wright's three curves and his locus, with and without a yellow filter in the eye. In units "
    "set by two spectral lights the two versions coincide, and only the white point has moved, "
    "toward the yellow part of the locus.",
    [
        _curves(
            "With the filter, and without (gray)",
            [
                *(
                    line(f"clear.{index}", f"{name}, no filter", FAINT, 6)
                    for index, name in enumerate(RGB)
                ),
                *three_curves("seen", RGB),
            ],
            scenes.WRIGHT_CURVES,
        ),
        _rg(
            "With the filter (dashed), and without",
            [
                line("seen.locus", "locus, with the filter", AMBER, 2.5, "6px,4px"),
                line("white.trail", color=INK, width=1),
                dots("white.clear", "white, no filter", size=11, symbol="circle-open"),
                dots("white", "white, with the filter", position="top center"),
            ],
        ),
    ],
    {"passed": "The filter passes", "spectrum": "The curves move by", "white": "White moves by"},
)

ONE_WAVELENGTH = Look(
    scenes.one_wavelength,
    "One light, in old and new primaries",
    "Two rg diagrams, in Wright's primaries and in the NPL's, with a light of 500 nm marked in "
    "each. It lies left of the triangle in both, and much farther left in the second. One table "
    "works out its new shares, and another checks that the new primaries add up to the old match.",
    [
        _rg(
            "In Wright’s primaries",
            [_PRIMARIES, line("triangle", "NPL primaries", INK, 1.5), _new_corners("corners")],
        ),
        diagram_panel(
            "npl",
            "In the NPL’s primaries",
            [
                *diagram("npl", "locus in the NPL primaries"),
                primaries("npl.primaries", name=""),
                line("npl.triangle", color=INK, width=1.5),
                _new_corners("npl.corners"),
                dots("npl.light", "the test light", size=13),
            ],
            scenes.NPL_RG,
            "rg",
        ),
    ],
    {"steps": "From old shares to new", "check": "Check: the recipes add up to Wright’s shares"},
    phone=Phone(folded=("check",)),
)

OTHER_PRIMARIES = Look(
    scenes.other_primaries,
    "The same matches in other primaries",
    "Wright's diagram, with three new primaries that slide along the locus, beside the curves "
    "that they give. With the NPL's primaries, r dips below −1 and g rises to about 1.7 near "
    "510 nm.",
    [
        _rg(
            "Wright’s diagram, with the new triangle",
            [_PRIMARIES, line("triangle", "new primaries", INK, 1.5), _WHITE],
        ),
        _curves(
            "Shares in the new primaries",
            [*three_curves("moved", RGB), dots("ones", size=9, symbol="circle-open")],
            scenes.WIDE_CURVES,
        ),
    ],
    {"matrix": "From Wright’s amounts to the new", "lowest": "The most negative share"},
    presets={
        "wright": _preset("Wright’s", inputs.WRIGHT_PRIMARIES_NM),
        "npl": _preset("The NPL’s", inputs.NPL_PRIMARIES_NM),
    },
    phone=Phone(folded=COLORS),
)
