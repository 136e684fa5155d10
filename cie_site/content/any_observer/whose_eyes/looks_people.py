"""The looks of "Whose eyes?" that show individuals, real and simulated."""

from cie_site.content.any_observer.whose_eyes import scenes_people as scenes
from cie_site.kit.looks.look import Look, Panel, diagram_panel
from cie_site.kit.looks.style import INK, MUTED, PRIMARY_COLORS, VIOLET
from cie_site.kit.looks.traces import Trace, diagram, labels, line, three_curves
from cie_site.kit.scenes.diagram import XY_WINDOW
from cie_site.kit.scenes.series import XYZ_BARS


def _thin_lines(series: str, whose: str, opacity: float) -> list[Trace]:
    return [
        line(f"{series}.{at}", f"{name}, {whose}", color, 0.7, opacity=opacity, line_shape="spline")
        for at, (name, color) in enumerate(zip(XYZ_BARS, PRIMARY_COLORS, strict=True))
    ]


def _mean(series: str) -> list[Trace]:
    return [
        trace
        for at, (name, color) in enumerate(zip(XYZ_BARS, PRIMARY_COLORS, strict=True))
        for trace in (
            line(f"{series}.{at}", f"{name} of the real mean", INK, 1.25, "4px,3px"),
            labels(f"{series}.{at}.label", color, size=15, marker_size=22),
        )
    ]


REAL_PEOPLE = Look(
    scenes.real_people,
    "Real people, one by one",
    "The x̄, ȳ and z̄ of 53 sets of measurements, as thin lines that form three bands, and their "
    "loci in the xy diagram. The band of z̄ is the widest. One person's curves are drawn in bold.",
    [
        Panel(
            "cmfs",
            "x̄, ȳ and z̄",
            [
                *_thin_lines("everyone", "everyone", 0.35),
                *_mean("mean"),
                *three_curves("one", [f"{name}, this person" for name in XYZ_BARS]),
            ],
            scenes.FUNCTIONS,
            columns=7,
            aspect=1.5,
        ),
        diagram_panel(
            "xy",
            "The loci",
            [
                line("loci", "everyone's loci", MUTED, 0.6, opacity=0.4, line_shape="spline"),
                *diagram("xy", "the locus of the mean"),
                line("locus", "this person's locus", VIOLET),
            ],
            XY_WINDOW,
            "xy",
            columns=5,
        ),
    ],
    {"age": "This person’s age", "gap": "Farthest from the mean by"},
)

REAL_AND_SIMULATED = Look(
    scenes.real_and_simulated,
    "Real people, and the model’s",
    "Two plots of x̄, ȳ and z̄ as thin lines: one for Stiles and Burch's people, and one for a "
    "simulated crowd of the same ages. The bands are about equally wide.",
    [
        Panel(
            name,
            title,
            [*_thin_lines(name, name, 0.4), *_mean(f"{name}.mean")],
            scenes.FUNCTIONS,
            columns=6,
            aspect=1.4,
        )
        for name, title in (("real", "Real"), ("simulated", "Simulated"))
    ],
    {"real": "Spread of the real", "simulated": "Spread of the simulated"},
)
