"""The looks of "The standard observer" that set our table beside the CIE's."""

from cie_site.content.story.standard_observer import scenes_table as scenes
from cie_site.kit.looks.look import Look, Panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.rows import cursor, rail, three_dots
from cie_site.kit.looks.standard_table import CIE_DOTS
from cie_site.kit.looks.style import BLUE, INK, MUTED
from cie_site.kit.looks.traces import dots, line, three_curves
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import XYZ_BARS
from cie_site.kit.scenes.standard_table import WHOLE

FINISHED_TABLE = Look(
    scenes.finished_table,
    "The standard observer, derived",
    "The three derived functions, with the CIE's values as dots that lie on them. z̄ has a tall "
    "peak in the blue, ȳ peaks in the yellow-green, and x̄ has a small hump in the blue and a "
    "large one in the orange. A table works out the chosen row.",
    [
        Panel(
            "functions",
            "The lines are ours, and the dots the CIE’s",
            [
                rail("rail"),
                cursor("cursor"),
                *three_curves("ours", XYZ_BARS),
                *CIE_DOTS,
                *three_dots("at", size=9),
            ],
            WHOLE,
            columns=7,
            aspect=1.45,
        )
    ],
    {"steps": "One row, worked out", "factor": "The factor V/Y"},
    readout_columns=5,
    phone=Phone(folded=("factor",)),
)


ONE_NANOMETER = Look(
    scenes.one_nanometer,
    "Filling in the rows between",
    "The peak of z̄, with the rows of the 1 nm table as dots and every fifth one ringed. A line "
    "joins the ringed rows. Beside it is the error of that interpolation, which is large for "
    "straight lines and almost nothing for Sprague's method.",
    [
        Panel(
            "peak",
            "The peak of z̄ (rings mark every fifth row)",
            [
                line("refilled", "interpolated", BLUE, 1.5),
                dots("table", "the CIE’s z̄", INK, 4),
                dots("fifth", color=MUTED, size=11, symbol="circle-open"),
            ],
            scenes.PEAK,
            columns=6,
            aspect=1.6,
        ),
        Panel(
            "errors",
            "The table minus the interpolation",
            [line("errors", "error", BLUE, 1.2)],
            Window((380, 560), (-0.018, 0.018)),
            columns=6,
            aspect=1.6,
        ),
    ],
    {"worst": "Greatest error"},
)
