"""A figure's HTML, in two parts that go before and after its caption."""

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from cie_site.kit.looks.look import Look, Panel
from cie_site.kit.scenes.parameters import Angle, Number, Numbers, Parameter, Point
from cie_site.kit.scenes.scene import Frame
from cie_site.publish.browser.controls import control
from cie_site.publish.browser.phone_layout import PhoneLayout
from cie_site.publish.templates import macros


def _paints_a_locus(panel: Panel) -> bool:
    return any(trace.meta == f"{panel.paint}.locus" for trace in panel.traces)


def _runs(parameters: Mapping[str, Parameter]) -> list[tuple[bool, list[str]]]:
    """Their names, in runs of sliders and runs of other controls."""
    runs = groupby(parameters, lambda name: isinstance(parameters[name], Number))
    return [(are_sliders, list(names)) for are_sliders, names in runs]


def around_the_caption(look: Look, frame: Frame, declared: dict[str, Any]) -> tuple[str, str]:
    shown = {n: each for n, each in look.scene.parameters.items() if not isinstance(each, Numbers)}
    # Their boxes go under the plots, since dragging is the first way to move them.
    dragged = {name: each for name, each in shown.items() if isinstance(each, Point | Angle)}
    html = macros(
        "publish/browser/figure.html",
        name=look.scene.name,
        look=look,
        frame=frame,
        phone=PhoneLayout(look),
        control=control,
    )
    above = _runs({name: each for name, each in shown.items() if name not in dragged})
    is_tinted = any(map(_paints_a_locus, look.panels))
    return str(html.opening(declared, above, _runs(dragged), is_tinted)), str(html.closing())
