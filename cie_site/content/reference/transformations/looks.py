"""The looks of the page on transformations."""

from cie_site.content.reference.transformations import scenes
from cie_site.core.cie1931.inputs import NPL_PRIMARIES_NM
from cie_site.core.color.display import SRGB_PRIMARIES, SRGB_WHITE
from cie_site.core.math.algebra import Vector, normalized
from cie_site.core.spectral.observers import observer
from cie_site.kit.looks.look import Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import INK, MUTED, PRIMARY_COLORS, RED
from cie_site.kit.looks.traces import diagram, dots, line

_CENTER = normalized((1, 1, 1))


def _preset(label: str, *points: Vector, scale: str = "sum") -> Preset:
    names = ("v1", "v2", "v3", "n", "n_new")
    places = {name: at[:2] for name, at in zip(names, (*points, _CENTER), strict=True)}
    return Preset(label, {**places, "scale": scale})


CHANGE_OF_PRIMARIES = Look(
    scenes.change_of_primaries,
    "Any primaries, any normalization",
    "The 1931 xy diagram with a triangle of three new primaries and a point N, all movable. In the "
    "second diagram the triangle has become the unit triangle, and the locus is redrawn around it.",
    [
        diagram_panel(
            "old",
            "The old diagram: CIE 1931",
            [*diagram("old"), line("old.triangle", "the new primaries", INK, 1.5)],
            scenes.OLD,
            ("u₁", "u₂"),
        ),
        diagram_panel(
            "new",
            "The new diagram",
            [
                *diagram("new"),
                line("new.triangle", color=INK, width=1.5),
                *(
                    dots(f"new.{index}", color=PRIMARY_COLORS[index], position=position)
                    for index, position in enumerate(("bottom right", "top right", "bottom left"))
                ),
            ],
            scenes.NEW,
            ("v₁", "v₂"),
        ),
    ],
    {"matrix": "The matrix", "equations": "The projective equations"},
    wide_readouts=["equations"],
    presets={
        "srgb": _preset("sRGB", *SRGB_PRIMARIES, SRGB_WHITE, scale="luminance"),
        "cie-rgb": _preset(
            "CIE RGB",
            *(normalized(observer("cie-1931").at(nm)) for nm in NPL_PRIMARIES_NM),
            _CENTER,
        ),
        "same": _preset("No change", (1, 0, 0), (0, 1, 0), (0, 0, 1), _CENTER),
    },
    phone=Phone(folded=("matrix", "equations")),
)

FOUR_POINT_INTERPOLATION = Look(
    scenes.four_point_interpolation,
    "Between the rows",
    "The valley of the Judd–Vos x̄ near 503 nm. The table's rows are joined by straight lines, and "
    "by a smooth curve that dips below them.",
    [
        Panel(
            "valley",
            "The valley of the Judd–Vos x̄",
            [
                line("rows", "the table", MUTED, 1, "4px,3px", mode="lines+markers", marker_size=6),
                line("cubics", "interpolated", RED),
                dots("used", size=14, symbol="circle-open"),
            ],
            scenes.VALLEY,
        )
    ],
    {"weights": "The four weights", "cubic": "By the cubic", "linear": "By a straight line"},
)
