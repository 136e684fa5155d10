"""The looks of the experiments of "Matching a color"."""

from cie_site.content.story.matching import scenes
from cie_site.content.story.matching.looks_split_field import eyepiece
from cie_site.kit.looks.look import WAVELENGTH, Look, Panel
from cie_site.kit.looks.rows import cursor
from cie_site.kit.looks.style import MUTED, PRIMARY_COLORS, WASH
from cie_site.kit.looks.traces import Trace, dots, labels, line, three_curves
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import COLORS, RGB_BARS

VISIBLE = (380, 780)
_TINTED = list(zip(COLORS, PRIMARY_COLORS, strict=True))
_NO_SCALE = {"yaxis_showticklabels": False, "yaxis_showgrid": False}


def _bars(width: float) -> list[Trace]:
    traces = []
    for name, color in _TINTED:
        traces += [line(name, name, color, width), labels(f"{name}.label", color)]
    return traces


def _slider_ring(name: str, color: str) -> Trace:
    return dots(
        name, f"{name} slider", color, 13, "circle-open", "middle right", marker_line_width=2
    )


FIRST_MATCH = Look(
    scenes.first_match,
    "Your first match",
    "A round field, split down the middle. The left half is a rose-colored test light, and the "
    "right half a bluish mixture of three primaries. Beside it, the test light's spectrum is a "
    "smooth curve, and the mixture's is three narrow spikes.",
    [
        eyepiece(),
        Panel(
            "spectra",
            "The test light (gray) and your three primaries",
            [line("test", "test light", MUTED, 1.25, fill="tozeroy", fillcolor=WASH), *_bars(5)],
            Window(VISIBLE, (0, 0.75)),
            (WAVELENGTH, "amount"),
            columns=7,
            aspect=1.7,
            layout=_NO_SCALE,
        ),
    ],
)

CROSSING_OVER = Look(
    scenes.crossing_over,
    "A light that needs negative red",
    "The split field, with a vivid blue-green of 500 nm on the left and a paler mixture on the "
    "right. Three bars show the amounts of the primaries. A bar points left when its primary "
    "shines on the left half.",
    [
        eyepiece(),
        Panel(
            "amounts",
            "Where each primary shines",
            _bars(24),
            Window((-0.21, 0.21), (-2.6, 0.6)),
            ("← on the left half      on the right half →", ""),
            columns=7,
            aspect=1.9,
            layout={"yaxis_visible": False, "xaxis_zerolinecolor": MUTED, "xaxis_dtick": 0.1},
        ),
    ],
)

MATCHING_THE_SPECTRUM = Look(
    scenes.matching_the_spectrum,
    "Match the rainbow yourself",
    "The split field, with a yellow of 580 nm on the left and a greenish mixture on the right. "
    "Beside it is a plot of amount against wavelength, empty at first, in which each match "
    "leaves three dots. The dots of all the matches form three curves.",
    [
        eyepiece(),
        Panel(
            "notebook",
            "Your notebook",
            [
                cursor("cursor"),
                *three_curves("found", RGB_BARS, mode="lines+markers", marker_size=6),
                *(_slider_ring(name, color) for name, color in _TINTED),
            ],
            scenes.NOTEBOOK,
            (WAVELENGTH, "amount"),
            columns=7,
            aspect=1.68,
            notes="progress",
        ),
    ],
)
