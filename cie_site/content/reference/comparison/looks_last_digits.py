"""The looks of "How the sources compare" that look into the last digits of the CIE's table."""

from typing import Any

from cie_site.content.reference.comparison import scenes_last_digits as scenes
from cie_site.core.cie1931.principles import HALF_A_PRINTED_DIGIT
from cie_site.kit.looks.look import Look, Panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.rounding_band import rounding_band
from cie_site.kit.looks.rows import cursor
from cie_site.kit.looks.standard_table import CIE_DOTS
from cie_site.kit.looks.style import BLUE, FAINT, GREEN, PRIMARY_COLORS, RED, WASH
from cie_site.kit.looks.traces import Trace, dots, line, three_curves
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import XYZ_BARS
from cie_site.kit.scenes.standard_table import CIE, WHOLE, standard_table


def _marked_line(series: str, name: str, color: str) -> Trace:
    return line(series, name, color, 0.8, mode="lines+markers", marker_size=4.5)


def _shaded_band(name: str, wavelengths: list[float], low: list[float], high: list[float]) -> Trace:
    outline: dict[str, Any] = {"x": wavelengths + wavelengths[::-1], "y": high + low[::-1]}
    return line("", name, FAINT, 0.5, fill="toself", fillcolor=WASH, hoveron="points", **outline)


def _rounding_panel(key: str, name: str, color: str) -> Panel:
    half = HALF_A_PRINTED_DIGIT / scenes.FIFTH_DECIMAL
    band = _shaded_band("", list(scenes.RESIDUALS.x), [-half] * 2, [half] * 2)
    title = f"{name}: the CIE’s minus ours, × 100,000"
    traces = [band, _marked_line(key, name, color)]
    return Panel(key, title, traces, scenes.RESIDUALS, columns=6, aspect=1.7)


MATRIX_ROUNDING = Look(
    scenes.matrix_rounding,
    "Which matrix made the table?",
    "Two plots of the difference between the CIE's table and the result of our matrix. With the "
    "unrounded matrix, the difference in z̄ swings below zero in the blue and above it in the "
    "green. With the rounded one, it is a scatter about zero.",
    [_rounding_panel("x", "x̄", RED), _rounding_panel("z", "z̄", BLUE)],
    {"matrix": "From RGB to XYZ", "spread": "Typical difference in z̄"},
)

TWO_ROUTES = Look(
    scenes.two_routes,
    "Making ȳ exactly V(λ)",
    "Two plots against wavelength. The ratio of V(λ) to the unadjusted ȳ is 1, except at the two "
    "ends of the spectrum, where both are tiny. Their difference stays within 0.00005, "
    "except at 555 nm. Below, both routes are worked for one wavelength.",
    [
        Panel(
            "ratio",
            "The ratio V(λ) / ȳₒ",
            [
                cursor("ratio.cursor"),
                dots("ratio", "V(λ) / ȳₒ", GREEN, 4.5),
                dots("ratio.beyond", "", GREEN, 8, "triangle-up", "middle left"),
            ],
            scenes.RATIO,
            columns=6,
            aspect=1.7,
        ),
        Panel(
            "difference",
            "The difference V(λ) − ȳₒ, × 100,000",
            [
                cursor("difference.cursor"),
                _marked_line("difference", "(V(λ) − ȳₒ) × 100,000", GREEN),
            ],
            scenes.DIFFERENCE,
            columns=6,
            aspect=1.7,
        ),
    ],
    {"functions": "By the functions", "chromaticities": "By the chromaticities"},
)


def _difference_panel(key: str, index: int, reach: float) -> Panel:
    band, name = rounding_band(), XYZ_BARS[index]
    low, high = (edge[:, index].round(7).tolist() for edge in (band.low, band.high))
    misses = [
        miss for miss in band.misses(standard_table().minus(CIE.cmfs)) if miss.function == index
    ]
    rings = dots("", size=11, symbol="circle-open").update(
        x=[miss.nm for miss in misses],
        y=[miss.difference for miss in misses],
        text=[f"{miss.nm:g}" for miss in misses],
        textposition=["top center" if miss.difference > 0 else "bottom center" for miss in misses],
        textfont_size=11,
    )
    traces = [
        _shaded_band("what rounding can explain", list(band.wavelengths), low, high),
        dots(key, f"difference in {name}", PRIMARY_COLORS[index], 4.5),
        rings,
    ]
    window = Window(WHOLE.x, (-reach, reach))
    title = f"{name}: the CIE’s minus ours"
    return Panel(key, title, traces, window, columns=6, aspect=1.6, layout={"margin_l": 56})


AGAINST_THE_TABLE = Look(
    scenes.against_the_table,
    "Our result, against the standard",
    "The three derived functions, with the CIE's values as dots that lie on them. Below are the "
    "differences in x̄ and z̄, in a gray band that is wide in the violet and thin elsewhere. Three "
    "points lie outside it: x̄ at 410 nm, and z̄ at 400 and 410 nm.",
    [
        Panel(
            "functions",
            "The lines are ours, and the dots the CIE’s",
            [*three_curves("ours", XYZ_BARS), *CIE_DOTS],
            WHOLE,
            aspect=3.2,
            layout={"margin_l": 56},
        ),
        *map(_difference_panel, "xz", (0, 2), scenes.LEAST_REACH["all"]),
    ],
    {"x": "Greatest difference in x̄", "z": "Greatest difference in z̄"},
    phone=Phone(rows=("functions", "x z")),
)
