"""The looks of "Matching a color" that show whole spectra, and how they add."""

from typing import Any

from cie_site.content.story.matching import scenes_adding_lights as scenes
from cie_site.content.story.matching.looks import VISIBLE
from cie_site.content.story.matching.looks_split_field import eyepiece
from cie_site.kit.looks.look import WAVELENGTH, Look, Panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import DOTTED, PRIMARY_COLORS, WASH
from cie_site.kit.looks.traces import line, power_curve, three_curves
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import RGB_BARS


def _spectrum(series: str, title: str, top: float, **more: Any) -> Panel:
    trace = power_curve(series, "power", VISIBLE, 1.25)
    window, name = Window(VISIBLE, (0, top)), series.replace(".", "-")
    return Panel(name, title, [trace], window, (WAVELENGTH, "relative power"), **more)


WHAT_LIGHT_HOLDS = Look(
    scenes.what_light_holds,
    "What a light is made of",
    "The spectrum of daylight: a broad, slightly ragged hump that has power at every wavelength "
    "from 380 to 780 nm, filled with the colors of the rainbow. Its color is white.",
    [_spectrum("power", "Its spectrum", 1.08, columns=9, aspect=2.4)],
    {"color": "Its color"},
    readout_columns=3,
)


GRASSMANN = Look(
    scenes.grassmann,
    "Two spectra, one color",
    "The split field is one even gray, although its left half is daylight, with a broad "
    "spectrum, and its right half is three narrow bands with darkness between them.",
    [
        eyepiece(rows=2),
        _spectrum("left.power", "The left half", 3.5, columns=7, aspect=3.2),
        _spectrum("right.power", "The right half", 3.5, columns=7, aspect=3.2),
    ],
    phone=Phone(rows=("field", "left-power right-power")),
)


_PRODUCTS = [
    line(f"products.{index}", f"P × {name}", color, fill="tozeroy", fillcolor=WASH)
    for index, (name, color) in enumerate(zip(RGB_BARS, PRIMARY_COLORS, strict=True))
]


THREE_SUMS = Look(
    scenes.three_sums,
    "From a spectrum to three numbers",
    "The spectrum of a tungsten lamp, which rises steadily toward the red, and its products with "
    "the three color-matching functions. The red product has the largest area, and the blue one "
    "the smallest.",
    [
        _spectrum("power", "The spectrum, P", 1.08, columns=5, aspect=1.3),
        Panel(
            "products",
            "r̄, ḡ, b̄ (dotted), and each one times P",
            [*three_curves("functions", RGB_BARS, DOTTED, 1), *_PRODUCTS],
            scenes.PRODUCTS,
            columns=7,
            aspect=1.83,
        ),
    ],
    {
        "R": "R, the sum of P × r̄",
        "G": "G, the sum of P × ḡ",
        "B": "B, the sum of P × b̄",
        "color": "Its color",
    },
)
