"""The looks of "From XYZ to a pixel"."""

from cie_site.content.using.pixel import (
    scenes,
    scenes_adaptation,
    scenes_matrix,
    scenes_rainbow,
    scenes_wyman,
)
from cie_site.core.color.rgb_spaces import RGB_SPACES, RgbSpace
from cie_site.kit.looks.look import Export, Look, Panel, Preset, diagram_panel, picture_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import DOTTED, FAINT, INK, MUTED, PRIMARY_COLORS, VIOLET
from cie_site.kit.looks.traces import diagram, dots, labels, line, static, three_curves
from cie_site.kit.scenes.diagram import XY_WINDOW
from cie_site.kit.scenes.series import XYZ_BARS

_DASHED = "4px,3px"

ONE_COLOR = Look(
    scenes.one_color,
    "One color, at every stage",
    "The sRGB curve rises steeply from black and then flattens, well above a straight line. Three "
    "dots on it mark the red, green and blue of an orange. In the xy diagram the orange lies "
    "inside the triangle of sRGB, and a ring nearer to white shows it with the curve skipped.",
    [
        Panel(
            "curve",
            "The sRGB curve",
            [
                static(line("", color=MUTED, width=1, dash=_DASHED), [(0, 0), (1, 255)]),
                static(labels("", MUTED, "bottom right", 12), [(0.45, 112)], "no curve"),
                line("curve", "code"),
                *(
                    dots(f"amount.{index}", name, color, 10, position="bottom right")
                    for index, (name, color) in enumerate(zip("RGB", PRIMARY_COLORS, strict=True))
                ),
            ],
            scenes.CURVE,
            ("linear light", "code"),
            columns=6,
            aspect=1.35,
            layout={"yaxis_tickvals": [0, 64, 128, 192, 255], "xaxis_dtick": 0.5},
        ),
        diagram_panel(
            "xy",
            "Chromaticity",
            [
                *diagram("xy"),
                line("gamut", "sRGB", INK, 1),
                dots("mistaken", "with no curve", size=10, symbol="circle-open"),
                dots("color", "the color", size=8),
            ],
            XY_WINDOW,
            "xy",
            aspect=1.35,
        ),
    ],
    {"stages": "Every stage", "pixel": "The pixel", "mistaken": "With no curve", "fit": "In sRGB?"},
    phone=Phone(rows=("curve xy",)),
)


def _preset(space: RgbSpace) -> Preset:
    points = (each[:2] for each in (*space.primaries, space.white))
    values = dict(zip(("red", "green", "blue", "white"), points, strict=True))
    return Preset(space.title.replace("ProPhoto RGB", "ProPhoto"), values)


RGB_MATRIX = Look(
    scenes_matrix.rgb_matrix,
    "Four points make the matrix",
    "The xy diagram with the triangle of sRGB's three primaries, and its white near the middle. "
    "All four points can be moved, and the matrices to and from XYZ follow.",
    [
        diagram_panel(
            "xy",
            "",
            [*diagram("xy"), line("srgb", "sRGB", INK, 1, DOTTED), line("gamut", "gamut")],
            scenes_matrix.XY,
            "xy",
            columns=7,
            aspect=1.05,
        )
    ],
    {
        "from_xyz": "From XYZ to linear RGB",
        "to_xyz": "From linear RGB to XYZ",
        "white": "X, Y, Z of the white",
    },
    readout_columns=5,
    presets={key: _preset(space) for key, space in RGB_SPACES.items()},
    exports={key: Export(f"Copy {name}") for key, name in scenes_matrix.LANGUAGES.items()},
    phone=Phone(folded=("to_xyz", "white")),
)

_BY_HUNDREDS = {"xaxis_dtick": 100}

PAINTING_THE_RAINBOW = Look(
    scenes_rainbow.painting_the_rainbow,
    "Painting the rainbow",
    "The spectrum from violet to red, with its negative amounts set to zero. It falls into broad "
    "bands of blue, green and red. Plots show the lost negative amounts, the errors of hue, and "
    "a luminance that is too high in the blue-green.",
    [
        Panel(
            "strip",
            "",
            # Plotly lays out no axes, and so no image, for a panel without a trace.
            [static(labels(""), [(scenes_rainbow.SPAN_NM[0], 0)])],
            scenes_rainbow.STRIP,
            aspect=5,
            paint="strip",
            layout={"yaxis_visible": False, "xaxis_showgrid": False, "margin_l": 12},
        ),
        Panel(
            "amounts",
            "Linear R, G, B",
            [
                *(
                    line(f"wanted.{index}", f"true {name}", color, 1.2, _DASHED)
                    for index, (name, color) in enumerate(zip("RGB", PRIMARY_COLORS, strict=True))
                ),
                *three_curves("shown", "RGB"),
            ],
            scenes_rainbow.AMOUNTS,
            columns=4,
            aspect=1.2,
            layout=_BY_HUNDREDS,
        ),
        Panel(
            "hue",
            "Error of hue (°)",
            [line("hue", "error of hue", VIOLET)],
            scenes_rainbow.HUE_ERROR,
            columns=4,
            aspect=1.2,
            layout=_BY_HUNDREDS,
        ),
        Panel(
            "luminance",
            "Luminance",
            [
                line("luminance.wanted", "true luminance", MUTED, 1.2, _DASHED),
                line("luminance.shown", "luminance shown"),
            ],
            scenes_rainbow.LUMINANCE,
            columns=4,
            aspect=1.2,
            layout=_BY_HUNDREDS,
        ),
    ],
    {"hue": "Hue", "luminance": "Luminance"},
    phone=Phone(rows=("strip", "amounts|hue|luminance")),
)

WYMANS_FORMULA = Look(
    scenes_wyman.wymans_formula,
    "The formula beside the table",
    "The formula's errors ripple about zero, and stay within about 0.02. In the xy diagram its "
    "locus follows the true one through the middle of the spectrum, but leaves it in the violet, "
    "and turns back from red toward yellow at the long end.",
    [
        diagram_panel(
            "xy",
            "Chromaticity",
            [
                *diagram("xy"),
                line("fitted", "the formula", VIOLET, 2, _DASHED),
                dots("true.light", size=9),
                dots("fitted.light", size=13, symbol="circle-open", marker_line_width=2),
            ],
            XY_WINDOW,
            "xy",
        ),
        Panel(
            "error",
            "The formula minus the table",
            [line("cursor", color=FAINT, width=1), *three_curves("error", XYZ_BARS)],
            scenes_wyman.ERRORS,
            columns=6,
            aspect=1.03,
        ),
    ],
    {"true": "x, y by the table", "fitted": "x, y by the formula"},
    phone=Phone(rows=("xy|error",)),
)

ADAPTING_TO_A_WHITE = Look(
    scenes_adaptation.adapting_to_a_white,
    "From lamplight to daylight",
    "A chart of 24 colored squares under a tungsten lamp, each with a disk that shows the same "
    "surface in daylight. The squares are all much more orange than their disks. In the xy "
    "diagram, a long stroke joins each pair.",
    [
        picture_panel(
            "chart",
            "Squares: under this light. Disks: in daylight",
            scenes_adaptation.CHART,
            columns=6,
        ),
        diagram_panel(
            "xy",
            "Dots: under this light. Rings: in daylight",
            [
                *diagram("xy", color=MUTED),
                line("misses", color=VIOLET, width=1),
                dots("daylight", "in daylight", size=8, symbol="circle-open"),
                dots("adapted", "scaled", VIOLET, 5),
            ],
            scenes_adaptation.SURFACES,
            "xy",
            paint="",
        ),
    ],
    {"miss": "Mean distance from daylight"},
)
