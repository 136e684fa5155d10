"""The looks of "Changing the white"."""

from cie_site.content.story.white import scenes
from cie_site.core.math.interpolation import grid
from cie_site.core.spectral.lights import black_body, illuminant
from cie_site.kit.looks.look import WAVELENGTH, Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.rows import three_dots
from cie_site.kit.looks.style import DOTTED, FAINT, INK, MUTED, PRIMARY_COLORS
from cie_site.kit.looks.traces import (
    diagram,
    dots,
    labels,
    landmarks,
    line,
    power_curve,
    primaries,
    static,
    three_curves,
)
from cie_site.kit.scenes.rgb_1931 import AMOUNTS
from cie_site.kit.scenes.series import COLORS, RGB_BARS

_WHITES = {name: scenes.rg_of(illuminant(name)) for name in ("E", "A", "D65")}
_WHITES["npl"] = (1 / 3, 1 / 3)  # By definition: it set the old units.


MOVING_THE_WHITE = Look(
    scenes.moving_the_white,
    "Move the white",
    "A close view of the whites in the old rg diagram, with equal energy chosen. In the new "
    "diagram the primaries stay where they were, and the locus reaches a little farther up and "
    "to the left than before. The three chromaticity curves are each 1 at their own primary.",
    [
        diagram_panel(
            "whites",
            "Whites, in the old units",
            [
                static(
                    line("", "black bodies", FAINT, 1.5),
                    [scenes.rg_of(black_body(1e6 / mired)) for mired in grid(90, 390, 20)],
                ),
                *landmarks({"NPL": _WHITES["npl"], "D65": _WHITES["D65"]}, "top center"),
                *landmarks({"E": _WHITES["E"], "A": _WHITES["A"]}, "bottom center"),
            ],
            scenes.WHITES,
            "rg",
            paint="",
            aspect=1.8,
        ),
        diagram_panel(
            "rg",
            "New locus, and old (dashed)",
            [
                primaries(),
                *diagram("rg"),
                line("before", "locus in the old units", INK, 1, "6px,4px"),
                dots("center", "the new white", size=5),
            ],
            scenes.WIDE_RG,
            "rg",
            rows=2,
            aspect=0.95,
        ),
        Panel(
            "ratios",
            "The new shares",
            three_curves("ratios", "rgb"),
            scenes.RATIOS,
            columns=6,
            aspect=2.1,
        ),
    ],
    {
        "white": "The white’s r, g, b",
        "sizes": "The sizes of the new units",
        "luminance": "The new luminance coefficients",
    },
    presets={
        name: Preset(label, {"white": _WHITES[name]})
        for name, label in (
            ("npl", "The NPL white"),
            ("E", "Equal energy"),
            ("A", "Tungsten, A"),
            ("D65", "Daylight, D65"),
        )
    },
    phone=Phone(rows=("whites", "rg|ratios")),
)

FUNCTIONS_FOR_ANY_WHITE = Look(
    scenes.functions_for_any_white,
    "The functions follow the white",
    "The color-matching functions for the equal-energy white, over those for the NPL white. r̄ is "
    "the same in both, ḡ is a little lower, and b̄ is lower by about a fifth.",
    [
        Panel(
            "functions",
            "For this white, and for the NPL’s (dotted)",
            [
                *three_curves("old", [f"{name}, NPL white" for name in RGB_BARS], DOTTED, 1.5),
                *three_curves("new", RGB_BARS),
            ],
            AMOUNTS,
            columns=8,
            aspect=1.6,
        ),
        Panel(
            "power",
            "The white’s spectrum",
            [power_curve("power", "power", scenes.POWER.x)],
            scenes.POWER,
            columns=4,
            aspect=2.2,
        ),
    ],
    {
        "before": "Its R, G, B in the old units",
        "after": "In the new units",
        "luminance": "The new luminance coefficients",
    },
)


CHOOSING_UNITS = Look(
    scenes.choosing_units,
    "One observer, four ways to count",
    "The CIE's r̄, ḡ and b̄, with a dot on each at its own primary. Magnified, r̄ is seen to run "
    "into V(λ) at the red end, so that at 700 nm the two are equal.",
    [
        Panel(
            "whole",
            "Dots mark the primaries",
            [
                line("v", "V(λ)", FAINT, 5),
                labels("v.label", MUTED, "top left"),
                *three_curves("curves", COLORS),
                *three_dots("own", size=8),
            ],
            scenes.WHOLE,
            (WAVELENGTH, "units"),
            columns=7,
            aspect=1.5,
        ),
        Panel(
            "magnified",
            "A part of it, magnified",
            [
                line("v", "", FAINT, 5),
                *(line(f"curves.{index}", "", color) for index, color in enumerate(PRIMARY_COLORS)),
                *three_dots("own", size=8),
            ],
            scenes.MAGNIFIED,
            columns=5,
            aspect=1.5,
        ),
    ],
    {
        "factors": "r̄, ḡ, b̄ are multiplied by",
        "own": "Each at its own primary",
        "areas": "Areas, with that of V(λ) as 1",
    },
)
