"""The looks of "Choosing X, Y and Z"."""

from cie_site.content.story.choosing_xyz import scenes
from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.principles import fullest_corners
from cie_site.core.math.algebra import IDENTITY, Vector
from cie_site.kit.looks.look import Look, Panel, Preset
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import BLUE, DOTTED, FAINT, INK, MUTED, RED, VIOLET, WASH
from cie_site.kit.looks.traces import dots, labels, line, three_curves
from cie_site.kit.looks.triangle import rg_panel, xy_panel
from cie_site.kit.scenes.series import XYZ_BARS
from cie_site.kit.scenes.triangle import UNROUNDED

_FULLEST = fullest_corners(UNROUNDED)
_POSITIVE, _FILLED, _ZEROS = "All positive?", "The locus fills", "Zeros in z̄"


def _corners(corners: tuple[Vector, Vector, Vector], locked: bool) -> dict[str, object]:
    return {"locked": locked} | {name: c[:2] for name, c in zip("xyz", corners, strict=True)}


ALYCHNE = Look(
    scenes.alychne,
    "The line of zero luminance",
    "The rg diagram. The locus of the spectrum arches from the origin far out to the left and "
    "back to the red primary at r = 1. The alychne slopes gently down to the right, just below "
    "it. A dashed line, parallel to the alychne, runs through a color that can be moved.",
    [
        rg_panel(
            scenes.NEAR_RG, [line("level", "equal luminance", VIOLET, 1.5, "6px,4px")], columns=8
        )
    ],
    {
        "chromaticity": "Its r, g, b",
        "sum": "Coefficient × share",
        "luminance": "Their sum, the luminance",
    },
    readout_columns=4,
)

XY_SIDE = Look(
    scenes.xy_side,
    "Tilt the second side",
    "In the rg diagram, the side from X to Y seems to lie on the locus all the way from green to "
    "red. Magnified, the locus is a low arch between the two primaries, and the side of 1931 comes "
    "down to the red primary just above it. The last plot shows z̄ falling to zero.",
    [
        rg_panel(
            scenes.RED_TO_GREEN,
            [line("side", "the XY side", VIOLET, 2), dots("ends", size=7), dots("x", color=VIOLET)],
            columns=5,
            rows=2,
            aspect=0.95,
        ),
        Panel(
            "bulge",
            "From G to R, magnified",
            [
                line("bulge.inside", width=0, fill="toself", fillcolor=WASH),
                line("tilts", color=FAINT, width=4),
                line("bulge", "locus, magnified", INK, 1.5),
                labels("bulge.labels", MUTED, "middle center", 13),
                line("bulge.side", "the XY side, magnified", VIOLET, 2),
                labels("bulge.side.label", VIOLET, "top right", 13),
                dots("bulge.outside", "outside the triangle", RED, 6),
                dots("bulge.ends", size=7, textposition=("top right", "top left")),
            ],
            scenes.BULGE,
            ("r", "height above the line GR"),
            columns=7,
            aspect=1.9,
            layout={"margin_l": 64},
        ),
        Panel(
            "z",
            "z̄, with its zeros ringed",
            [
                line("clearance", "gap between locus and side", MUTED, 1, DOTTED),
                line("z", "z̄", BLUE, mode="lines+markers", marker_size=4),
                dots("z.zeros", color=BLUE, size=9, symbol="circle-open"),
            ],
            scenes.LONG_WAVE_Z,
            columns=7,
            aspect=2.6,
            layout={"margin_l": 64},
        ),
    ],
    {"positive": _POSITIVE, "zeros": _ZEROS, "corner": "The corner X"},
    presets={
        "1931": Preset("1931: −100/99", {"slope": inputs.XY_SLOPE}),
        "green": Preset("Through the green primary", {"slope": -1.0}),
    },
    phone=Phone(rows=("bulge", "z|rg")),
)

YZ_SIDE = Look(
    scenes.yz_side,
    "Place the third side",
    "The rg diagram with the XYZ triangle around the locus, beside the xy diagram that it gives. "
    "Y slides along the XY side and Z along the alychne.",
    [
        rg_panel(
            scenes.WIDE_RG,
            [
                line("y", color=FAINT, width=5),
                line("z", color=FAINT, width=5),
                line("triangle", "XYZ triangle", INK, 1.5),
                dots("x", color=RED, position="bottom center"),
            ],
        ),
        xy_panel(),
    ],
    {"positive": _POSITIVE, "filled": _FILLED},
    presets={
        "1931": Preset("1931", {"y_r": inputs.Y_CORNER_R, "z_r": inputs.Z_CORNER_R}),
        "fullest": Preset("The fullest triangle", {"y_r": _FULLEST.y[0], "z_r": _FULLEST.z[0]}),
    },
    phone=Phone(folded=("y_r", "z_r")),
)

CHOOSING_XYZ = Look(
    scenes.choosing_xyz,
    "Choose your own X, Y and Z",
    "The rg diagram with a triangle whose three corners can be moved. Beside it are the xy diagram "
    "and the three color-matching functions that the triangle gives. With the corners of 1931 the "
    "triangle encloses the locus, the xy diagram is the familiar horseshoe, and no function is "
    "negative.",
    [
        rg_panel(
            scenes.WIDE_RG,
            [line("triangle", "XYZ triangle", INK, 1.5)],
            columns=7,
            rows=2,
            aspect=1.0,
        ),
        xy_panel(columns=5, aspect=1.15),
        Panel(
            "cmfs",
            "x̄, ȳ and z̄, with V(λ) in gray",
            [line("efficiency", "V(λ)", FAINT, 5), *three_curves("cmfs", XYZ_BARS)],
            scenes.FUNCTIONS,
            columns=5,
            aspect=1.8,
        ),
    ],
    {
        "matrix": "From RGB to XYZ",
        "efficiency": "ȳ still V(λ)?",
        "positive": _POSITIVE,
        "filled": _FILLED,
        "zeros": _ZEROS,
    },
    presets={
        "1931": Preset("1931", _corners(UNROUNDED.corners, True)),
        "fullest": Preset("The fullest triangle", _corners(_FULLEST, True)),
        "rgb": Preset("R, G and B themselves", _corners(IDENTITY, False)),
    },
    phone=Phone(rows=("rg", "xy cmfs"), folded=("matrix", "zeros")),
)
