"""The looks of "How the sources compare" on the luminance coefficients and the two tables."""

from cie_site.content.reference.comparison import scenes_coefficients as scenes
from cie_site.core.cie1931 import inputs
from cie_site.core.math.geometry import Pair
from cie_site.core.math.interpolation import grid
from cie_site.core.math.searches import root
from cie_site.kit.looks.look import Look, Panel, Preset
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.rows import bar_axis, cursor, rail, three_bars, three_dots
from cie_site.kit.looks.style import BLUE, DOTTED, FAINT, INK, RED, VIOLET
from cie_site.kit.looks.traces import labels, landmarks, line, static, three_curves
from cie_site.kit.scenes.rgb_1931 import AMOUNTS, GUILD, LUMINANCES
from cie_site.kit.scenes.series import RGB_BARS


def _excess(index: int, green: float, blue: float) -> float:
    """By how much the white's red (0) or blue (2) amount exceeds its green."""
    amounts = scenes.white_amounts(green, blue)
    return amounts[index] - amounts[1]


def _red_is_green(blue: float) -> Pair:
    return root(lambda green: _excess(0, green, blue), 4.2, 4.6, 1e-6), blue


def _blue_is_green(green: float) -> Pair:
    return green, root(lambda blue: _excess(2, green, blue), 0.044, 0.052, 1e-8)


_GREENS, _BLUES = (grid(low, high, (high - low) / 6) for low, high in scenes.COEFFICIENTS)
_RED_IS_GREEN = [_red_is_green(blue) for blue in _BLUES]
_BLUE_IS_GREEN = [_blue_is_green(green) for green in _GREENS]

BALANCING_THE_WHITE = Look(
    scenes.balancing_the_white,
    "Balance the NPL white",
    "The plane of the green and blue coefficients. On one line the white's R equals its G, and on "
    "another its B does. They cross at one point. Guild's pair lies to the left of it, and "
    "Broadbent's below it. Bars show that Guild's pair leaves red slightly short.",
    [
        Panel(
            "plane",
            "The two coefficients, with red as 1",
            [
                static(line("", "R = G", RED, 1.5), _RED_IS_GREEN),
                static(line("", "B = G", BLUE, 1.5), _BLUE_IS_GREEN),
                static(labels("", RED, "middle right"), _RED_IS_GREEN[5:6], " R = G"),
                static(labels("", BLUE, "top left"), _BLUE_IS_GREEN[5:6], "B = G"),
                *landmarks({"Guild": inputs.GUILD_LUMINANCE[1:]}, "top center"),
                *landmarks({"Broadbent": inputs.BROADBENT_LUMINANCE[1:]}, "middle right"),
            ],
            scenes.COEFFICIENTS,
            ("green coefficient", "blue coefficient"),
            columns=8,
            aspect=1.6,
            layout={"margin_l": 64},
        ),
        Panel(
            "excess",
            "How far each is from the mean",
            [three_bars("excess", "excess (%)")],
            scenes.IMBALANCE,
            ("", "%"),
            columns=4,
            aspect=1.5,
            layout=bar_axis("R", "G", "B"),
        ),
    ],
    {"amounts": "The white’s R, G, B", "carried": "These coefficients, carried to equal energy"},
    presets={
        "guild": Preset("Guild’s", {"coefficients": inputs.GUILD_LUMINANCE[1:]}),
        "broadbent": Preset("Broadbent’s", {"coefficients": inputs.BROADBENT_LUMINANCE[1:]}),
        "balanced": Preset("In balance", {"coefficients": GUILD.measured.luminance[1:]}),
    },
)

GOING_IN_A_CIRCLE = Look(
    scenes.going_in_a_circle,
    "A test that cannot fail",
    "Functions built from the adopted table with any two coefficients, and their best fit to "
    "V(λ). The functions change with the coefficients, but the fit is always perfect.",
    [
        Panel(
            "functions",
            "The functions that follow",
            three_curves("functions", RGB_BARS),
            AMOUNTS,
            columns=6,
            aspect=1.5,
        ),
        Panel(
            "fit",
            "Their best fit (dotted) to V(λ)",
            [
                line("v", "V(λ)", FAINT, 6),
                labels("v.label"),
                line("fit", "best fit", INK, 1.5, DOTTED),
            ],
            LUMINANCES,
            columns=6,
            aspect=1.5,
        ),
    ],
    {"areas": "Road 2: equal areas?", "fitted": "Road 3 gives", "primaries": "Road 4 gives"},
)


THE_SMOOTHING = Look(
    scenes.the_smoothing,
    "Two tables that should be one",
    "The merged table in equal-energy units, minus the adopted one. The chromaticities differ "
    "most near 500 nm. The luminance of a row differs most in the violet and blue, and so the "
    "one visible difference between the functions is at the peak of b̄.",
    [
        Panel(
            "gaps",
            "Chromaticities: merged minus adopted",
            [cursor("gaps.cursor"), *three_curves("gaps", "rgb", width=1.5)],
            scenes.RATIO_GAPS,
            columns=6,
            aspect=1.7,
        ),
        Panel(
            "percent",
            "L(λ): the same, in percent",
            [cursor("percent.cursor"), line("percent", "difference in L (%)", VIOLET)],
            scenes.LUMINANCE_GAPS,
            columns=6,
            aspect=1.7,
        ),
        Panel(
            "functions",
            "The functions: adopted, and merged (dotted)",
            [
                rail("rail"),
                cursor("cursor"),
                *three_curves("merged", [f"{name}, merged" for name in RGB_BARS], DOTTED, 1.5),
                *three_curves("adopted", RGB_BARS, width=1.5),
                *three_dots("at", size=6),
            ],
            scenes.TWO_TABLES,
            columns=8,
            aspect=1.8,
        ),
    ],
    {"row": "One row of each"},
    readout_columns=4,
    phone=Phone(rows=("gaps percent", "functions")),
)
