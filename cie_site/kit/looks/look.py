"""A figure's look: its panels, the labels of its readouts, and its presets."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import plotly.graph_objects as go

from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import TEMPLATE
from cie_site.kit.looks.traces import Trace
from cie_site.kit.scenes.catalog import members
from cie_site.kit.scenes.parameters import Parameter, Window
from cie_site.kit.scenes.scene import Scene

WAVELENGTH = "wavelength (nm)"


@dataclass(frozen=True)
class Panel:
    """One plot, on a grid twelve columns wide. For a phone, see `Phone`."""

    name: str
    title: str
    traces: Sequence[Trace]
    window: Window | None = None
    """The axes' fixed ranges. Only a 3-D panel goes without."""
    axis_titles: tuple[str, str] = (WAVELENGTH, "")
    columns: int = 12
    rows: int = 1
    aspect: float = 2.4
    """Width over height."""
    equal_scales: bool = False
    paint: str = ""
    """The name of the scene's `diagram` whose colors lie behind the traces."""
    layout: Mapping[str, Any] = field(default_factory=dict)
    """Any further attributes of a Plotly layout."""
    notes: str = ""
    """The name of a readout to set directly under the plot."""
    flat: "Panel | None" = None
    """For a 3-D panel, what to draw instead where there is no WebGL."""

    def plotly(self) -> go.Figure:
        figure = go.Figure(list(self.traces), {"template": TEMPLATE})
        if self.window:
            (left, right), (bottom, top) = self.window
            figure.update_layout(
                xaxis={"range": (left, right), "title": {"text": self.axis_titles[0]}},
                yaxis={"range": (bottom, top), "title": {"text": self.axis_titles[1]}},
            )
            if self.paint:
                corner = {"xref": "x", "yref": "y", "x": left, "y": top}
                size = {"sizex": right - left, "sizey": top - bottom, "sizing": "stretch"}
                figure.add_layout_image(name=f"{self.paint}.paint", layer="below", **corner, **size)
        if self.equal_scales:
            figure.update_layout(
                xaxis={"constrain": "domain"}, yaxis={"constrain": "domain", "scaleanchor": "x"}
            )
        return figure.update_layout(dict(self.layout))


def diagram_panel(
    name: str, title: str, traces: Sequence[Trace], window: Window, axes: Sequence[str], **more: Any
) -> Panel:
    """A panel with equal scales, painted by the scene's `diagram` of the same name."""
    shape = (window.x[1] - window.x[0]) / (window.y[1] - window.y[0])
    options: dict[str, Any] = {"columns": 6, "aspect": shape * 1.03, "paint": name, **more}
    return Panel(name, title, traces, window, (axes[0], axes[1]), equal_scales=True, **options)


def picture_panel(name: str, title: str, window: Window, **more: Any) -> Panel:
    """A panel with no axes, for a scene's `patches`, which it gives as the image `NAME.paint`."""
    bare = {"xaxis_visible": False, "yaxis_visible": False, "margin_b": 6}
    # Plotly lays out no axes, and so no image, for a panel without a trace.
    unseen = go.Scatter(x=window.x, y=window.y, mode="none", hoverinfo="skip")
    options: dict[str, Any] = {"columns": 12, "layout": bare, **more}
    return diagram_panel(name, title, [unseen], window, ("", ""), **options)


class Preset(NamedTuple):
    """A button that sets some of the parameters."""

    label: str
    values: Mapping[str, object]


class Export(NamedTuple):
    """A button for one of the frame's `exports`. It copies the text, unless told otherwise."""

    label: str
    file_name: str = ""
    """Download the text under this name."""
    slot: str = ""
    """Put the text, as a file of that name, in this `Upload` slot instead."""
    then_open: str = ""
    """Then go to this address, given from the site's root."""


@dataclass(frozen=True)
class Look:
    scene: Scene
    title: str
    description: str
    """What the figure shows at its defaults, for a reader who cannot see it."""
    panels: Sequence[Panel]
    readouts: Mapping[str, str] = field(default_factory=dict)
    """The label of each readout, in order."""
    wide_readouts: Sequence[str] = ()
    """The readouts that take a whole row."""
    readout_columns: int = 0
    """Set the readouts beside the last panel, in this many of the twelve columns."""
    presets: Mapping[str, Preset] = field(default_factory=dict)
    exports: Mapping[str, Export] = field(default_factory=dict)
    precomputed: str = ""
    """A `Number` for whose every step the build makes a frame. The figure then needs no Python,
    and gets a Play button."""
    phone: Phone = field(default_factory=Phone)

    def applies_at_first(self, parameter: Parameter) -> bool:
        """Whether its control is shown while the others have their defaults."""
        others = self.scene.parameters
        return all(others[name].default in allowed for name, allowed in parameter.when.items())


def looks() -> dict[str, Look]:
    """Every figure of the site, by name."""
    found: dict[str, Look] = {}
    for look in members("looks"):
        if isinstance(look, Look) and found.setdefault(look.scene.name, look) is not look:
            raise ValueError(f"Two figures are named {look.scene.name}.")
    return found
