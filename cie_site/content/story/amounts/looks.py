"""The looks of "From ratios to amounts"."""

from typing import Any

from cie_site.content.story.amounts import scenes
from cie_site.kit.looks.look import WAVELENGTH, Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.rows import bar_axis, cursor, rail, three_bars, three_dots
from cie_site.kit.looks.style import (
    AMBER,
    BLUE,
    DOTTED,
    FAINT,
    GREEN,
    INK,
    MUTED,
    PRIMARY_COLORS,
    RED,
    VIOLET,
    WASH,
)
from cie_site.kit.looks.traces import (
    Trace,
    diagram,
    dots,
    labels,
    line,
    power_curve,
    primaries,
    three_curves,
)
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.rgb_1931 import AMOUNTS
from cie_site.kit.scenes.series import COLORS, RGB_BARS

_FILLED: dict[str, Any] = {"fill": "tozeroy", "fillcolor": WASH}


def _rg_panel(traces: list[Trace]) -> Panel:
    shared = [
        primaries(),
        *diagram("rg"),
        dots("white", "NPL white", size=5),
    ]
    return diagram_panel("rg", "The rg diagram", shared + traces, scenes.RG, "rg")


MISSING_AMOUNTS = Look(
    scenes.missing_amounts,
    "A watt of each: where is the mixture?",
    "The merged table as three curves, and as a locus in the rg diagram. A straight line joins "
    "the lights at 490 and 620 nm, and a guess at their mixture sits halfway along it.",
    [
        Panel(
            "ratios",
            "The merged table",
            [
                cursor("first"),
                cursor("second"),
                *three_curves("ratios", "rgb"),
                *three_dots("first"),
                *three_dots("second"),
            ],
            scenes.RATIOS,
            columns=6,
            aspect=1.18,
        ),
        _rg_panel(
            [
                line("chord", "possible mixtures", INK, 1.5),
                dots("answer", "true mixture", size=11, symbol="diamond"),
            ]
        ),
    ],
    {"guess": "Your guess, in r, g, b", "swatch": "Its color", "answer": "Light 1 really supplies"},
    phone=Phone(rows=("rg", "ratios"), folded=("first", "second")),
)

WHAT_A_WATT_COUNTS = Look(
    scenes.what_a_watt_counts,
    "The luminance of one watt",
    "V(λ) is a bell-shaped curve. It peaks at 1 in the yellow-green, at 555 nm, and is nearly "
    "zero below 420 and above 690 nm.",
    [
        Panel(
            "plot",
            "Luminous efficiency",
            [
                line("v", "V(λ)", INK, 2.5, **_FILLED),
                labels("v.label"),
                line("long", "long-wave cones", RED, 1.5, "6px,4px"),
                labels("long.label", RED, "top right"),
                line("middle", "middle-wave cones", GREEN, 1.5, "6px,4px"),
                labels("middle.label", GREEN, "top left"),
                line("short", "short-wave cones", BLUE, 1.5, "6px,4px"),
                labels("short.label", BLUE),
            ],
            scenes.UP_TO_ONE,
            columns=9,
            aspect=2.0,
        )
    ],
    {"efficiency": "V(λ)", "watts": "As luminous as 1 W at 555 nm"},
    readout_columns=3,
)

LUMINANCE_OF_A_LIGHT = Look(
    scenes.luminance_of_a_light,
    "The luminance of a whole spectrum",
    "The power of the NPL white is fairly even from 450 to 750 nm. Its product with V(λ) is a "
    "bell a little narrower than V(λ), and the area under that bell is its luminance.",
    [
        Panel(
            "plot",
            "Power, efficiency, and their product",
            [
                line("product", "P × V", INK, 2.5, **_FILLED),
                labels("product.label", position="middle center"),
                line("v", "V(λ)", MUTED, 1.5, "6px,4px"),
                labels("v.label", MUTED),
                line("power", "P(λ)", AMBER),
                labels("power.label", AMBER),
            ],
            scenes.UP_TO_ONE,
            columns=9,
            aspect=2.0,
        )
    ],
    {"power": "Power", "luminance": "Luminance", "average": "Luminance per watt"},
    readout_columns=3,
)

LUMINANCE_OF_A_UNIT = Look(
    scenes.luminance_of_a_unit,
    "The luminance of a row of shares",
    "L(λ) is nearly zero in the violet, peaks at 515 nm, and levels off at 1 in the red. Nearly "
    "all of the peak comes from the green primary; the red one's part is negative there.",
    [
        Panel(
            "plot",
            "L(λ), and the three terms that make it",
            [
                cursor("cursor"),
                line("whole", "L(λ)", FAINT, 6),
                labels("whole.label"),
                *three_curves("terms", scenes.TERMS, width=1.5),
                *three_dots("at"),
            ],
            scenes.PER_UNIT,
            columns=8,
            aspect=1.6,
        )
    ],
    {"terms": "Coefficient × share, for red, green and blue", "whole": "Their sum, L(λ)"},
    readout_columns=4,
)

RATIOS_TO_AMOUNTS = Look(
    scenes.ratios_to_amounts,
    "From ratios to amounts",
    "The three chromaticity curves, times V over L, a curve with humps near 450 and 595 nm, give "
    "the three color-matching functions. b̄ peaks near 450 nm, ḡ near 545 and r̄ near 605, and "
    "r̄ is negative between the blue and green primaries.",
    [
        Panel(
            "ratios",
            "The shares …",
            [cursor("ratios.cursor"), *three_curves("ratios", "rgb"), *three_dots("ratios.at")],
            scenes.RATIOS,
            columns=6,
            aspect=1.8,
        ),
        Panel(
            "units",
            "… times the total, V/L …",
            [cursor("cursor"), line("per-watt", "V/L", VIOLET), dots("per-watt.at", color=VIOLET)],
            AMOUNTS,
            columns=6,
            aspect=1.8,
        ),
        Panel(
            "functions",
            "… are the amounts",
            [
                rail("rail"),
                cursor("cursor"),
                *three_curves("functions", RGB_BARS),
                *three_dots("functions.at"),
            ],
            AMOUNTS,
            aspect=2.6,
        ),
    ],
    {
        "ratios": "The shares",
        "units": "The total for one watt",
        "amounts": "The amounts for one watt",
    },
    phone=Phone(rows=("ratios units", "functions")),
)

ADDING_UP_WHITE = Look(
    scenes.adding_up_white,
    "Putting the white back together",
    "The three functions, each times the power of the NPL white, and their running sums. Blue "
    "climbs first and green next. Red dips below zero and climbs last. All three end level.",
    [
        Panel(
            "parts",
            "What each row adds",
            [
                rail("rail"),
                cursor("cursor"),
                *(
                    line(f"added.{i}", "", color, 0, fill="toself", fillcolor=color, opacity=0.25)
                    for i, color in enumerate(PRIMARY_COLORS)
                ),
                *three_curves("parts", scenes.PRODUCTS),
            ],
            AMOUNTS,
            columns=6,
            aspect=1.35,
        ),
        Panel(
            "totals",
            "The sums so far",
            [cursor("totals.cursor"), *three_curves("totals", "RGB"), *three_dots("at")],
            scenes.TOTALS,
            columns=6,
            aspect=1.35,
        ),
    ],
    {"row": "This row adds", "totals": "R, G, B so far"},
)

LUMINANCE_SHARES = Look(
    scenes.luminance_shares,
    "Which primary carries the luminance",
    "The luminance that each primary brings to the NPL white, at each wavelength. Green brings "
    "four fifths of it, red most of the rest, and blue almost none. Their sum is the white's own "
    "luminance curve.",
    [
        Panel(
            "curves",
            "The three curves, and their sum (dotted)",
            [
                line("whole", "P × V", FAINT, 6),
                labels("whole.label"),
                line("sum", "sum of the three", INK, 1.5, DOTTED),
                *three_curves("curves", COLORS),
            ],
            scenes.SPLIT,
            columns=8,
            aspect=1.7,
        ),
        Panel(
            "shares",
            "Each curve’s part of the area",
            [three_bars("shares", "share of the area (%)")],
            Window((-0.6, 2.6), (0, 100)),
            ("", "%"),
            columns=4,
            aspect=1.7,
            layout=bar_axis(*COLORS),
        ),
    ],
    {"areas": "The three areas", "sum": "Their sum", "luminance": "The white’s luminance"},
)

FILTERING_WHITE = Look(
    scenes.filtering_white,
    "The white behind a filter",
    "The spectrum of the NPL white with the band from 525 to 625 nm cut out. In the rg diagram, "
    "what is left lies between the white and the blue primary.",
    [
        Panel(
            "spectrum",
            "What gets through",
            [
                rail("rail"),
                line("unfiltered", "NPL white", FAINT, 1.5),
                power_curve("filtered", "behind the filter", scenes.UP_TO_ONE.x),
                cursor("low"),
                cursor("high"),
            ],
            scenes.UP_TO_ONE,
            (WAVELENGTH, "power"),
            columns=6,
            aspect=1.18,
        ),
        _rg_panel([dots("color", "the filtered light", size=11, symbol="diamond")]),
    ],
    {
        "amounts": "With the white as 255, 255, 255",
        "luminance": "Luminance, with the white as 1",
        "swatch": "Its color",
    },
    presets={
        "blue": Preset("A blue filter", {"kind": "blocks", "low": 525, "high": 625}),
        "green": Preset("A green filter", {"kind": "passes", "low": 500, "high": 550}),
    },
    phone=Phone(folded=("low", "high")),
)
