"""The looks of "The standard observer"."""

from cie_site.content.story.standard_observer import scenes
from cie_site.core.math.algebra import ONES
from cie_site.kit.looks.look import Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import FAINT, INK, VIOLET
from cie_site.kit.looks.traces import diagram, dots, line, three_curves
from cie_site.kit.scenes.diagram import XY_WINDOW
from cie_site.kit.scenes.series import XYZ_BARS
from cie_site.kit.scenes.standard_table import CIE

_UNITS = ("alpha", "beta", "gamma")
_BALANCED = [1 / total for total in CIE.inverse.apply(ONES)]


XYZ_UNITS = Look(
    scenes.xyz_units,
    "Choose the units of X, Y and Z",
    "The xy diagram and the three functions, for any size of the units of X, Y and Z. At first the "
    "locus leans toward X, white is off center and the three areas are unequal. Scaling each row "
    "of the matrix to sum to 1 centers white and gives the familiar shapes.",
    [
        diagram_panel(
            "xy",
            "The ring marks the center",
            [
                line("triangle", color=INK, width=1.5),
                *diagram("xy"),
                dots("center", size=15, symbol="circle-open"),
                dots("white", "equal-energy white"),
            ],
            scenes.UNIT_XY,
            "xy",
        ),
        Panel(
            "cmfs",
            "x̄, ȳ and z̄, with V(λ) in gray",
            [line("efficiency", "V(λ)", FAINT, 5), *three_curves("cmfs", XYZ_BARS)],
            scenes.FUNCTIONS,
            columns=6,
            aspect=1.5,
        ),
    ],
    {"matrix": "From RGB to XYZ", "sums": "Sums of the rows", "white": "x, y of E"},
    presets={
        "inverse": Preset("Unscaled", dict.fromkeys(_UNITS, 1)),
        "balanced": Preset("Each row sums to 1", dict(zip(_UNITS, _BALANCED, strict=True))),
    },
    phone=Phone(rows=("xy cmfs",)),
)


NOT_SRGB = Look(
    scenes.not_srgb,
    "The same three numbers, read two ways",
    "The xy diagram with two triangles. That of CIE RGB has its corners on the locus; that of sRGB "
    "is smaller. One set of R, G and B gives a different point in each.",
    [
        diagram_panel(
            "xy",
            "Solid: CIE RGB. Dashed: sRGB",
            [
                *diagram("xy"),
                line("cie.triangle", "CIE RGB", INK, 1.5),
                line("srgb.triangle", "sRGB", VIOLET, 1.5, "6px,4px"),
                dots("cie", "read as CIE RGB", INK, 10, position="top left"),
                dots("srgb", "read as sRGB", VIOLET, 10, "diamond", "bottom right"),
            ],
            XY_WINDOW,
            "xy",
            columns=8,
            aspect=1.2,
        )
    ],
    {
        "cie.matrix": "From CIE RGB to XYZ",
        "cie": "X, Y, Z, if read as CIE RGB",
        "srgb.matrix": "From linear sRGB to XYZ",
        "srgb": "X, Y, Z, if read as sRGB",
    },
    readout_columns=4,
    presets={
        "white": Preset("White", {"red": 1, "green": 1, "blue": 1}),
        "red": Preset("Red", {"red": 1, "green": 0, "blue": 0}),
    },
    phone=Phone(folded=("cie.matrix", "srgb.matrix")),
)
