"""The panels that chapters 9 and 10 share."""

from typing import Any

from cie_site.kit.looks.look import Panel, diagram_panel
from cie_site.kit.looks.style import INK, MUTED, PRIMARY_COLORS, VIOLET
from cie_site.kit.looks.traces import Trace, diagram, dots, labels, line, primaries
from cie_site.kit.scenes import observer_diagrams as scenes
from cie_site.kit.scenes.diagram import UNIT_XY
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import XYZ_BARS


def white(series: str = "white") -> Trace:
    return dots(series, "equal-energy white", size=5)


def real_primaries(series: str) -> Trace:
    return primaries(series, "700, 546.1 and 435.8 nm")


def reference_locus(name: str = "the reference's locus") -> Trace:
    return line("reference", name, VIOLET, 1.75, "5px,3px")


def three_dashes(series: str, what: str) -> list[Trace]:
    """Small differences in x̄, ȳ and z̄, which cross too often to be labeled directly."""
    styles = zip(XYZ_BARS, PRIMARY_COLORS, ("solid", "6px,3px", "2px,2px"), strict=True)
    return [
        line(f"{series}.{index}", f"{what} {name}", color, 1.75, dash)
        for index, (name, color, dash) in enumerate(styles)
    ]


def rg_panel(title: str, traces: list[Trace], **more: Any) -> Panel:
    shared = [real_primaries("rg.primaries"), *diagram("rg"), white()]
    return diagram_panel("rg", title, shared + traces, scenes.SMALL_FIELD_RG, "rg", **more)


def xy_panel(
    title: str, traces: list[Trace], window: Window = scenes.CLOSE_XY, **more: Any
) -> Panel:
    """An xy diagram. The corners are named if the window shows them."""
    whole = window == UNIT_XY
    frame = [line("unit", color=INK if whole else MUTED, width=1.5 if whole else 1)]
    if whole:
        frame.append(labels("unit.labels", position="middle center"))
    step = 0.5 if whole else 0.2
    more.setdefault("layout", {"xaxis_dtick": step, "yaxis_dtick": step})
    return diagram_panel("xy", title, [*frame, *diagram("xy"), *traces], window, "xy", **more)
