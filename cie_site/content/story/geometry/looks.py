"""The looks of the 3-D figures of "The geometry of chromaticity"."""

from math import atan2, degrees

from cie_site.content.story.geometry import scenes
from cie_site.content.story.geometry.looks_mixtures import rg_panel
from cie_site.kit.looks import rows
from cie_site.kit.looks.look import Look, Panel, Preset
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.space import (
    Shape,
    colored_line_3d,
    dots_3d,
    labels_3d,
    line_3d,
    space_panel,
    surface,
)
from cie_site.kit.looks.style import AMBER, FAINT, MUTED, PRIMARY_COLORS, RED, VIOLET
from cie_site.kit.looks.traces import line, three_curves
from cie_site.kit.scenes.series import RGB_BARS

_WEIGHTS = scenes.ALYCHNE.weights
_EDGE_ON = {"turn": round(degrees(atan2(-_WEIGHTS[0], _WEIGHTS[1]))), "tilt": 0}


def _arrows(name: str, colors: tuple[str, ...] = PRIMARY_COLORS) -> list[Shape]:
    shapes = []
    for index, color in enumerate(colors):
        shapes.append(line_3d(f"{name}.{index}", color=color))
        shapes.append(labels_3d(f"{name}.{index}.label", color))
    return shapes


_AXES = [line_3d("behind", color=RED, width=0.6), *_arrows("axis")]
_RAYS = line_3d("rays", color=FAINT, width=0.6)
_SPECTRUM = colored_line_3d("spectrum", "the spectrum")
_CONE = [surface("cone", opacity=0.45), _RAYS, _SPECTRUM]


COLOR_CONE = Look(
    scenes.color_cone,
    "The spectrum in space",
    "Three axes, R, G and B. The spectrum is a curve that leaves the origin, loops out along B, "
    "passes behind the origin where R is negative, loops out between G and R, and returns. Rays "
    "from the origin through the curve form a cone. Beside it are the three functions that give "
    "the curve's coordinates.",
    [
        space_panel(
            "In space: drag to turn",
            [
                *_CONE,
                *_AXES,
                labels_3d("behind.label", RED, 13),
                labels_3d("wavelengths", MUTED, 12),
                line_3d("steps", color=VIOLET, width=2),
                line_3d("ray", width=2),
                dots_3d("light", "the light", size=10),
            ],
            columns=7,
        ),
        Panel(
            "functions",
            "Its three coordinates",
            [
                rows.cursor("cursor"),
                *three_curves("functions", RGB_BARS),
                *rows.three_dots("heights"),
            ],
            scenes.FUNCTIONS,
            columns=5,
            aspect=1.4,
        ),
    ],
    {"amounts": "R, G, B", "chromaticity": "r, g, b"},
    phone=Phone(rows=("space|functions",)),
)

TWO_PROJECTIONS = Look(
    scenes.two_projections,
    "From space to the diagram",
    "The curve of the spectrum in space, with the Maxwell triangle, which joins the points at 1 "
    "on the three axes. The curve first slides along rays from the origin into the plane of the "
    "triangle, and then drops to the floor, where it is the locus of the chromaticity diagram.",
    [
        space_panel(
            "The Maxwell triangle is gray: drag to turn it",
            [
                surface("maxwell", opacity=0.2),
                surface("area", opacity=0.7),
                _RAYS,
                *_AXES,
                line_3d("maxwell.edge", "Maxwell triangle", MUTED, 1),
                line_3d("left", color=MUTED, width=0.8),
                _SPECTRUM,
                dots_3d("light", "490 nm", size=10),
            ],
            aspect=1.35,
            columns=9,
        )
    ],
    {"stage": "What happens", "place": "The dot, 490 nm, is at"},
    readout_columns=3,
    presets={
        "space": Preset("In space", {"step": 0, "turn": 15, "tilt": 24}),
        "plane": Preset("On the plane", {"step": 1, "turn": 45, "tilt": 35}),
        "floor": Preset("On the floor", {"step": 2, "turn": 10, "tilt": 35}),
        "above": Preset("From above", {"step": 2, "turn": -90, "tilt": 90}),
    },
    phone=Phone(folded=("place",)),
)

ALYCHNE_PLANE = Look(
    scenes.alychne_plane,
    "Planes of equal luminance",
    "The cone of colors, cut off where R, G and B sum to 1, and a plane on which all points have "
    "one luminance. At zero the plane passes through the origin and almost touches the blue edge "
    "of the cone. Beside it, the rg diagram shows the same plane as a straight line.",
    [
        space_panel(
            "In space: drag to turn",
            [
                surface("plane", AMBER, 0.16),
                surface("area", opacity=0.7),
                _RAYS,
                *_AXES,
                line_3d("plane.edge", color=AMBER, width=0.6),
                line_3d("maxwell.edge", color=MUTED, width=1),
                _SPECTRUM,
                line_3d("crossing", "equal luminance, with a sum of 1", AMBER, 2.5),
            ],
            columns=7,
        ),
        rg_panel(
            [line("primaries", color=MUTED, width=1), line("level", "equal luminance", AMBER, 2.5)],
            columns=5,
        ),
    ],
    {"plane": "The plane", "meets": "Does its line meet the locus?"},
    presets={"edge": Preset("Edge on", _EDGE_ON)},
    phone=Phone(rows=("space|rg",), folded=("plane",)),
)

RGB_TO_XYZ = Look(
    scenes.rgb_to_xyz,
    "RGB turns into XYZ",
    "The cone of the spectrum with two sets of axes. At first R, G and B are at right angles and "
    "the cone spills out behind them, while X, Y and Z splay wide around it. As the slider moves, "
    "space is sheared until X, Y and Z are at right angles, and the three curves beside it lose "
    "their negative parts.",
    [
        space_panel(
            "In space: drag to turn",
            [
                *_CONE,
                *_arrows("axis"),
                *_arrows("new", (VIOLET,) * 3),
                line_3d("new.edge", color=VIOLET, width=0.5),
                dots_3d("light", "equal-energy white", size=7),
                labels_3d("light.label", size=13),
            ],
            columns=7,
        ),
        Panel(
            "functions",
            "The three functions",
            three_curves("functions", ("first", "second", "third")),
            scenes.TURNING,
            columns=5,
            aspect=1.4,
        ),
    ],
    {"matrix": "The matrix so far", "positive": "All positive?"},
    phone=Phone(rows=("space|functions",), folded=("matrix",)),
)
