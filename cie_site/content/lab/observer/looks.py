"""The look of "Build your own XYZ"."""

from cie_site.content.lab.observer import scenes
from cie_site.content.lab.observer.scenes_plots import FUNCTIONS
from cie_site.kit.looks.look import Export, Look, Panel, Preset
from cie_site.kit.looks.observer_diagrams import reference_locus, rg_panel, white, xy_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import AMBER, DOTTED, INK, PRIMARY_COLORS, TEAL
from cie_site.kit.looks.traces import dots, line, three_curves
from cie_site.kit.scenes.diagram import UNIT_XY
from cie_site.kit.scenes.series import XYZ_BARS

_PUBLISHED = {"recipe": "tangent", "luminance": "default"}
_CORNERS = zip("xyz", PRIMARY_COLORS, ("top right", "top right", "bottom left"), strict=True)

_PANELS = [
    Panel(
        "given",
        "In: as given",
        three_curves("given", ("first function", "second function", "third function")),
        FUNCTIONS,
        notes="assumed",
        columns=6,
        aspect=2.0,
    ),
    Panel(
        "functions",
        "Out: x̄, ȳ and z̄",
        [
            *three_curves("old", [f"the reference's {n}" for n in XYZ_BARS], DOTTED, 1.25),
            dots("efficiency", "your V(λ)", INK, 4),
            *three_curves("new", XYZ_BARS),
        ],
        FUNCTIONS,
        columns=6,
        aspect=2.0,
    ),
    rg_panel(
        "The triangle in rg",
        [
            line("alychne", "alychne", AMBER, 1.5, "5px,3px"),
            line("beyond", "the locus, beyond infinity", INK, 0.9),
            line("triangle", "triangle of X, Y and Z", INK, 1.5),
            dots(
                "nearest",
                "nearest to a side",
                TEAL,
                6,
                textposition=["top right", "middle left"],
            ),
            *(dots(f"corner.{n}", n.upper(), color, 9, position=at) for n, color, at in _CORNERS),
        ],
    ),
    xy_panel("The new xy diagram", [reference_locus(), white()], UNIT_XY),
]

BUILD_XYZ = Look(
    scenes.build_xyz,
    "From any three functions to XYZ",
    "Four plots: the observer's three functions as they were given; the triangle of X, Y and Z "
    "around its locus in the rg diagram; the same locus in the new xy diagram, beside the "
    "reference's; and the new x̄, ȳ and z̄. At first the observer is Stiles and Burch's of 1955, "
    "and all seven criteria are met.",
    _PANELS,
    {
        "matrix": "From the given functions to x̄, ȳ, z̄",
        "corners": "The corners’ r, g",
        "weights": "Luminance weights",
        "rms": "RMS distance from the reference",
        "criteria": "The criteria",
        "remarks": "Remarks",
    },
    wide_readouts=["criteria", "remarks"],
    presets={
        "paper": Preset(
            "Wold and Valberg’s example",
            {"observer": "stiles-burch-1955", "reference": "judd-vos", **_PUBLISHED},
        ),
        "wide": Preset(
            "A 10° observer",
            {"observer": "stiles-burch-1959", "reference": "cie-1964", **_PUBLISHED},
        ),
        "cones": Preset(
            "From cones",
            {"observer": "cones-2", "reference": "cie-1931", **_PUBLISHED, "recipe": "s-cone"},
        ),
        "old": Preset(
            "An eye of 70",
            {"observer": "age-field", "age": 70, "field": 2, "reference": "cie-1931", **_PUBLISHED},
        ),
        "drag": Preset("Drag the triangle", {"recipe": "corners"}),
    },
    exports={
        "csv": Export("Download CSV", "my-observer.csv"),
        "json": Export("Download JSON", "my-observer.json"),
        "use": Export(
            "Look at a spectrum with it",
            "my-observer.csv",
            "built-observer",
            "lab/spectrum/#v=1&figure=spectrum-color&observer=own",
        ),
        "numpy": Export("Copy as NumPy"),
        "glsl": Export("Copy as GLSL"),
        "latex": Export("Copy as LaTeX"),
        "python": Export("Copy the Python"),
        "command": Export("Copy the command"),
    },
    phone=Phone(rows=("functions|rg|xy|given",), pinned=("rms",)),
)
