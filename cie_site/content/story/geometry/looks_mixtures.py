"""The looks of the flat figures of "The geometry of chromaticity"."""

from typing import Any

from cie_site.content.story.geometry import scenes_mixtures as mixtures
from cie_site.core.cie1931 import inputs
from cie_site.core.color.gamut import widest_primaries
from cie_site.core.math.algebra import Vector, vector
from cie_site.kit.looks.look import Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import INK, WASH
from cie_site.kit.looks.traces import Trace, diagram, dots, line, three_curves
from cie_site.kit.scenes.series import COLORS

WIDEST = vector(reversed(widest_primaries(mixtures.LOCUS.resampled(range(420, 701, 5)), most=3)[3]))
"""The three wavelengths of the table, from red to blue, whose triangle is largest in rg."""


def rg_panel(traces: list[Trace], **more: Any) -> Panel:
    shared = [*diagram("rg"), dots("white", "equal-energy white", size=5)]
    return diagram_panel("rg", "The rg diagram", shared + traces, mixtures.RG, "rg", **more)


def _lights(label: str, wavelengths: Vector) -> Preset:
    return Preset(label, dict(zip(mixtures.RANGES, wavelengths, strict=True)))


TWO_LIGHTS = Look(
    mixtures.two_lights,
    "Two lights, and all that they can make",
    "The rg diagram, with two spectral lights that slide along the locus. A straight line joins "
    "them, and their mixture is a point on it.",
    [
        rg_panel(
            [line("line", "all mixtures", INK, 1.5), dots("mixture", "the mixture", INK, 11)],
            columns=8,
        )
    ],
    {
        "units": "The total of each light",
        "place": "So the mixture lies",
        "mixture": "Its r, g, b",
        "color": "Its color",
    },
    readout_columns=4,
)


THREE_LIGHTS = Look(
    mixtures.three_lights,
    "No three lights are enough",
    "The rg diagram with a triangle whose corners slide along the locus, beside the amounts of "
    "those three lights that match each wavelength. Wherever the locus bulges beyond a side of the "
    "triangle, one amount is negative.",
    [
        rg_panel(
            [line("triangle", "the triangle", INK, 1.5, fill="toself", fillcolor=WASH)], columns=7
        ),
        Panel(
            "amounts",
            "The amounts, each scaled to reach ±1",
            three_curves("amounts", COLORS),
            mixtures.FUNCTIONS,
            columns=5,
            aspect=1.4,
        ),
    ],
    {"covered": "The triangle covers", "positive": "All positive?"},
    presets={
        "1931": _lights("1931", inputs.NPL_PRIMARIES_NM),
        "wright": _lights("Wright’s", inputs.WRIGHT_PRIMARIES_NM),
        "widest": _lights("The largest", WIDEST),
    },
    phone=Phone(folded=tuple(mixtures.RANGES)),
)
