"""The data of one trace, and helpers that make the usual ones."""

import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

from cie_site.core.errors import DerivationError
from cie_site.core.math.geometry import Line
from cie_site.core.printing import abridged, text_table
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes.parameters import Window

Column = Sequence[float | None]
"""None breaks a line."""

# The usual labels of three curves.
RGB_BARS = ("r̄", "ḡ", "b̄")
XYZ_BARS = ("x̄", "ȳ", "z̄")
COLORS = ("red", "green", "blue")


def _encoded(column: Column) -> str:
    # One format call for the whole column is several times faster than json in the browser.
    text = ",".join(["null%.0s" if value is None else "%.7g" for value in column]) % tuple(column)
    if "nan" in text or "inf" in text:
        raise DerivationError("These settings lead to a value that is not a finite number.")
    return f"[{text}]"


_FIELDS: dict[str, Callable[[Any], str]] = {
    **dict.fromkeys(("x", "y", "z", "along"), _encoded),
    "text": lambda text: json.dumps(list(text)),
    "style": lambda style: json.dumps(style, allow_nan=False),
    "image": json.dumps,
}
"""How each field of a series is written as JSON."""


def json_object(members: Mapping[str, str]) -> str:
    """An object of members that are JSON already."""
    return "{" + ",".join([f'"{key}":{value}' for key, value in members.items()]) + "}"


class Series:
    """Points for the trace of the same name in the figure's look.

    `text` labels them, and is always shown as plain text. `along` is a parameter of the curve,
    such as wavelength, for hovering and for a handle's track. `style` sets attributes of the
    trace that depend on the data, as in `{"marker.color": [...]}`. `image` is for a painted
    diagram. A series that a frame leaves out is hidden.
    """

    def __init__(
        self,
        x: Column = (),
        y: Column = (),
        z: Column = (),
        *,
        text: Sequence[str] = (),
        along: Column = (),
        style: Mapping[str, object] | None = None,
        image: str = "",
    ) -> None:
        self.x, self.y, self.z, self.along = x, y, z, along
        self.text, self.style, self.image = text, style, image
        self._json: dict[str, str] = {}

    def _fields(self) -> list[str]:
        return [key for key in _FIELDS if getattr(self, key)]

    def _field_json(self, key: str) -> str:
        """Kept, so that a cached series costs nothing to send again."""
        if key not in self._json:
            self._json[key] = _FIELDS[key](getattr(self, key))
        return self._json[key]

    def to_json(self) -> str:
        return json_object({key: self._field_json(key) for key in self._fields()})

    def difference_from(self, old: "Series | None") -> str:
        """As JSON, in the form of the built answers: 0 for no change, or a new value in a list.

        >>> Series([1, 2], [5, 6]).difference_from(Series([1, 2], [3, 4], text="ab"))
        '{"x":0,"y":[[5,6]]}'
        """
        if old is None:
            return f"[{self.to_json()}]"
        if old is self:
            return "0"
        fields = dict.fromkeys(self._fields(), "0")
        for key in fields:
            if getattr(self, key) != getattr(old, key):
                fields[key] = f"[{self._field_json(key)}]"
        return json_object(fields)

    def __repr__(self) -> str:
        named = {"along": self.along, "x": self.x, "y": self.y, "z": self.z}
        columns = {name: column for name, column in named.items() if column}
        rows = [
            ["" if value is None else f"{value:z.6g}" for value in row]
            for row in zip(*columns.values(), strict=False)
        ]
        return text_table([list(columns), *abridged(rows)])


def curve(spectrum: Spectrum) -> Series:
    """A spectrum against wavelength."""
    return Series(spectrum.wavelengths, spectrum.values)


def path(
    points: Iterable[Sequence[float]], text: Sequence[str] = (), closed: bool = False
) -> Series:
    """Points by their first two coordinates."""
    listed = list(points)
    if closed:
        listed += listed[:1]
    return Series([p[0] for p in listed], [p[1] for p in listed], text=text)


def segments(pairs: Iterable[tuple[Sequence[float], Sequence[float]]]) -> Series:
    """Separate strokes, each from one point to another."""
    listed = list(pairs)
    return Series(
        [value for a, b in listed for value in (a[0], b[0], None)],
        [value for a, b in listed for value in (a[1], b[1], None)],
    )


def across(line: Line, window: Window) -> Series:
    """An endless line, drawn from edge to edge of a window."""
    a, b, c = line.cartesian()
    if abs(b) >= abs(a):
        return path((x, -(a * x + c) / b) for x in window.x) if b else Series()
    return path((-(b * y + c) / a, y) for y in window.y)


def three_curves(
    name: str,
    curves: Curves,
    labels: Sequence[str] = (),
    window: Window | None = None,
    label_at: Sequence[float] = (),
) -> dict[str, Series]:
    """Three curves and their direct labels, for the look's `three_curves` of the same name.

    A label sits on its curve's peak, or at its wavelength in `label_at`, and stays in `window`.
    """
    series = {}
    for index in range(3):
        column = curves.column(index)
        series[f"{name}.{index}"] = curve(column)
        if labels:
            peak = column.wavelengths[column.values.index(max(column.values))]
            x = label_at[index] if label_at else peak
            y = column.at(x)
            if window:
                x, y = _clamped(x, window.x, 0.03), _clamped(y, window.y, 0.09)
            series[f"{name}.{index}.label"] = Series([x], [y], text=[labels[index]])
    return series


def _clamped(value: float, bounds: Sequence[float], margin: float) -> float:
    room = margin * (bounds[1] - bounds[0])
    return min(max(value, bounds[0] + room), bounds[1] - room)


def labeled(name: str, spectrum: Spectrum, text: str, nm: float) -> dict[str, Series]:
    """A curve, and its label at one wavelength."""
    return {name: curve(spectrum), f"{name}.label": path([(nm, spectrum.at(nm))], [text])}
