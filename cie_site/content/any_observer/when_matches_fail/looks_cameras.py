"""The looks of "When matches fail" that show a camera."""

from dataclasses import replace

from cie_site.content.any_observer.when_matches_fail import scenes_cameras as scenes
from cie_site.kit.looks.look import Look, Panel, picture_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import DOTTED
from cie_site.kit.looks.traces import labels, three_curves
from cie_site.kit.scenes.series import XYZ_BARS

LUTHER_CONDITION = Look(
    scenes.luther_condition,
    "A camera tries to be the standard observer",
    "A camera's red, green and blue sensitivities, and the three sums of them that come nearest to "
    "x̄, ȳ and z̄. The sums follow the standard curves roughly, with bumps and dips of their own.",
    [
        Panel(
            "camera",
            "The camera’s own curves",
            three_curves("camera", ("red channel", "green channel", "blue channel")),
            scenes.SENSITIVITIES,
            columns=6,
            aspect=1.5,
        ),
        Panel(
            "fit",
            "Their best sums",
            [
                *three_curves("standard", [f"{name}, 1931" for name in XYZ_BARS], DOTTED, 1.5),
                *three_curves("fitted", [f"best sum for {name}" for name in XYZ_BARS]),
            ],
            scenes.FUNCTIONS,
            columns=6,
            aspect=1.5,
        ),
    ],
    {"vora": "Vora value", "gap": "The largest miss"},
)

_MARGIN = {"l": 0, "r": 0, "t": 4, "b": 4}
_CHART = picture_panel(
    "chart",
    "The eye’s squares, and the camera’s disks",
    scenes.CHART,
    columns=7,
    layout={"xaxis_visible": False, "yaxis_visible": False, "margin": _MARGIN},
)

CAMERA_CHART = Look(
    scenes.camera_chart,
    "The error that is left",
    "A chart of 24 colored squares as the standard observer sees them. In each is a disk in the "
    "color that the camera records, and below it is the error. With the best matrix, most "
    "disks barely show.",
    [
        replace(
            _CHART,
            traces=[
                *_CHART.traces,
                labels("errors", position="middle center", size=12, name="patch, with its ΔE"),
            ],
        )
    ],
    {"mean": "Mean error", "worst": "Worst error", "to_xyz": "From R, G, B to X, Y, Z"},
    readout_columns=5,
    phone=Phone(folded=("to_xyz",)),
)
