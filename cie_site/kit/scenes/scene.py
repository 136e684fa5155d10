"""A scene, and the frame that it gives for one setting of its parameters."""

from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from cie_site.core.errors import CieError
from cie_site.core.math.geometry import Pair
from cie_site.core.printing import Summarized
from cie_site.kit.scenes.parameters import Action, File, Parameter
from cie_site.kit.scenes.readouts import Readout, plain
from cie_site.kit.scenes.series import Series


class Axes(NamedTuple):
    """New ranges or titles for a panel. Let a choice change them, but never a drag."""

    x: Pair | None = None
    y: Pair | None = None
    x_title: str | None = None
    y_title: str | None = None
    layout: Mapping[str, object] | None = None
    """Other attributes of the Plotly layout, by dotted name."""


class Frame(Summarized):
    """What a figure shows for one setting of its controls.

    `series` holds the plotted points by name, each with lists `x` and `y`. `readouts` holds the
    numbers beside the plots, as text.
    """

    def __init__(
        self,
        series: Mapping[str, Series],
        readouts: Mapping[str, Readout | str] | None = None,
        *,
        settled: Mapping[str, object] | None = None,
        axes: Mapping[str, Axes] | None = None,
        exports: Mapping[str, Callable[[], str]] | None = None,
        options: Mapping[str, Mapping[str, str]] | None = None,
        python: str = "",
        undrawn: Callable[[], Mapping[str, Series]] = dict,
    ) -> None:
        self.series = series
        self.readouts = {
            name: plain(readout) if isinstance(readout, str) else readout
            for name, readout in (readouts or {}).items()
        }
        # Values that the scene hands back to its controls: a constraint met, an action's result.
        self.settled = settled or {}
        self.axes = axes or {}
        # The text behind each of the look's export buttons, made only when one is pressed.
        self.exports = exports or {}
        # For each `Menu`, the label of each key.
        self.options = options or {}
        # Code that gives these numbers from the rest of the API. A call to `figure` goes before it.
        self.python = python
        # Released series that the look no longer draws. Only `figure` makes them, for programs.
        self._undrawn = undrawn
        # Its name, which the scene fills in.
        self.figure = ""

    def summary(self) -> dict[str, object]:
        return {**self.readouts, "series": ", ".join(self.series)}


def _as_typed(value: object) -> object:
    """A value as a person would write it in code: −1.74, not −1.7399999999999989."""
    if isinstance(value, tuple | list):
        return tuple(map(_as_typed, value))
    if isinstance(value, float):
        return float(f"{value:.13g}")
    return value.name if isinstance(value, File) else value


class Scene:
    """A function from declared parameters to a frame. Its name is the figure's."""

    def __init__(self, compute: Callable[..., Frame], parameters: Mapping[str, Parameter]) -> None:
        self.name = compute.__name__.replace("_", "-")
        self.compute = compute
        self.parameters = parameters

    def checked(self, values: Mapping[str, object]) -> dict[str, Any]:
        """Every parameter's value: the one given, if it fits, or else the default."""
        for name in values:
            if name not in self.parameters:
                known = ", ".join(self.parameters) or "none"
                raise CieError(f"{self.name} has no parameter {name!r}. It has: {known}.")
        return {
            name: parameter.checked(values.get(name, parameter.default))
            for name, parameter in self.parameters.items()
        }

    def __call__(self, **values: object) -> Frame:
        checked = self.checked(values)
        frame = self.compute(**checked)
        frame.figure = self.name
        code = self._call_as_code({**checked, **frame.settled})
        if frame.python:
            code += f"\n# The same, without the figure:\n{frame.python}"
        frame.python = code
        return frame

    def _call_as_code(self, values: Mapping[str, object]) -> str:
        arguments = [
            f"    {name}={_as_typed(value)!r},\n"
            for name, value in values.items()
            if not isinstance(self.parameters[name], Action)
        ]
        call = f'figure(\n    "{self.name}",\n{"".join(arguments)})'
        return f"from cie_site import figure\n\nframe = {call}\nframe\n"


def scene(**parameters: Parameter) -> Callable[[Callable[..., Frame]], Scene]:
    """Make a scene of a function, declaring each of its arguments."""
    return lambda compute: Scene(compute, parameters)
