"""The panels for `kit/scenes/triangle.py`."""

from typing import Any

from cie_site.kit.looks.look import Panel, diagram_panel
from cie_site.kit.looks.style import AMBER, INK
from cie_site.kit.looks.traces import Trace, diagram, dots, labels, line, primaries
from cie_site.kit.scenes.diagram import UNIT_XY
from cie_site.kit.scenes.parameters import Window


def rg_panel(window: Window, traces: list[Trace], **more: Any) -> Panel:
    shared = [
        primaries(),
        line("alychne", "alychne", AMBER, 2),
        labels("alychne.label", AMBER, "top right", 13),
        *diagram("rg"),
        dots("white", "equal-energy white", size=5),
    ]
    return diagram_panel("rg", "The rg diagram", shared + traces, window, "rg", **more)


def xy_panel(**more: Any) -> Panel:
    traces = [
        line("xy.triangle", color=INK, width=1.5),
        labels("xy.corners", position="middle center"),
        *diagram("xy"),
        dots("xy.white", size=5),
    ]
    ticks = {"xaxis_dtick": 0.5, "yaxis_dtick": 0.5}
    title = "The xy diagram that follows"
    return diagram_panel("xy", title, traces, UNIT_XY, "xy", layout=ticks, **more)
