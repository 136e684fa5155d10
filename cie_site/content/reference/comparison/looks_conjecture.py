"""The look of "How the sources compare" on what may lie between Guild's table and the CIE's."""

from typing import Any

from cie_site.content.reference.comparison import scenes_conjecture as scenes
from cie_site.kit.looks.look import WAVELENGTH, Look, Panel, Preset
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import BLUE, DOTTED, FAINT, INK, MUTED, VIOLET
from cie_site.kit.looks.traces import dots, labels, line

_HALF_WIDTH: dict[str, Any] = {"columns": 6, "aspect": 1.75}
_BESIDE_THE_KINKS = ("top center", "bottom center", "middle right")

A_POSSIBLE_SMOOTHING = Look(
    scenes.a_possible_smoothing,
    "A smoothing that we conjecture",
    "Magnified, the blue end of Guild's locus has a hump at 425 nm and a dip at 450 nm, where the "
    "adopted locus is one smooth bowl. z̄ is very sensitive to g there, and differs from the CIE's "
    "in the same pattern. Yet no patch of a color chart changes by enough to see.",
    [
        Panel(
            "locus",
            "The locus, with the adopted one in gray",
            [
                line("locus.adopted", "adopted", FAINT, 5),
                line("locus.merged", "Guild’s", MUTED, 1.25, DOTTED),
                line("locus.now", "with our conjectured smoothing", BLUE, mode="lines+markers"),
                labels("locus.labels", MUTED, size=11, textposition=_BESIDE_THE_KINKS),
            ],
            scenes.KINKS,
            ("r", f"1000 (g + {scenes.TILT} r)"),
            **_HALF_WIDTH,
        ),
        Panel(
            "gap",
            "z̄ minus the CIE’s",
            [
                line("gap.merged", "from Guild’s table", MUTED, 1.25, DOTTED),
                line("gap.now", "with our conjectured smoothing", BLUE),
            ],
            scenes.Z_GAP,
            **_HALF_WIDTH,
        ),
        Panel(
            "leverage",
            "z̄’s response to g",
            [line("leverage", "∂z̄/∂g", VIOLET), dots("leverage.at", position="middle right")],
            scenes.LEVERAGE,
            (WAVELENGTH, "∂z̄/∂g"),
            **_HALF_WIDTH,
        ),
        Panel(
            "patches",
            "The effect on real colors",
            [
                line("noticeable", color=MUTED, width=1, dash="4px,3px"),
                labels("noticeable.label", MUTED, "bottom center", 12),
                dots("patches", "ΔE*ab", size=11, marker_line={"color": INK, "width": 0.5}),
            ],
            scenes.PATCHES,
            ("patch of the ColorChecker", "ΔE*ab"),
            **_HALF_WIDTH,
        ),
    ],
    {"gap": "Greatest gap in z̄", "color": "Greatest color difference", "row": "One row"},
    presets={
        "guild": Preset("Guild’s table", {"strength": 0}),
        "smoothed": Preset("Our conjecture", {"strength": 100, "up_to": 480}),
    },
    phone=Phone(rows=("locus", "gap|leverage|patches"), folded=("row",)),
)
