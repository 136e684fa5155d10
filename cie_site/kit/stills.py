"""Still plots as inline SVG. They need no script, and take their colors from the stylesheet."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cie_site.core.math.geometry import Pair
from cie_site.core.printing import fixed
from cie_site.kit.markup import Html, Part, tag
from cie_site.kit.scenes.parameters import Window

_WIDTH = 400


def picture(height: int, description: str, *parts: Part) -> Html:
    """`description` is for a reader who cannot see it."""
    box = f"0 0 {_WIDTH} {height}"
    return tag(
        "svg", parts, viewBox=box, role="img", aria_label=description, data_search_exclude=""
    )


def shape(selector: str, /, *content: Part, **attributes: float | str) -> Html:
    written = {key: v if isinstance(v, str) else f"{v:.4g}" for key, v in attributes.items()}
    return tag(selector, *content, **written)


def text(words: str, x: float, y: float, style: str = "ink") -> Html:
    """Centered, unless its style has the class `start` or `end`."""
    return shape(f"text.{style}", words, x=x, y=y, dy=".35em")


class Plot(NamedTuple):
    """A box in the picture, and the window of values that it shows.

    A style is one or more classes of pictures.css, with dots between them.
    """

    left: float
    top: float
    width: float
    height: float
    window: Window

    def place(self, point: Sequence[float]) -> Pair:
        (x0, x1), (y0, y1) = self.window
        return (
            self.left + self.width * (point[0] - x0) / (x1 - x0),
            self.top + self.height * (y1 - point[1]) / (y1 - y0),
        )

    def _points(self, points: Iterable[Sequence[float]]) -> str:
        return " ".join("{:.1f},{:.1f}".format(*self.place(point)) for point in points)

    def line(self, points: Iterable[Sequence[float]], style: str = "ink") -> Html:
        return tag(f"polyline.{style}", points=self._points(points))

    def area(self, points: Iterable[Pair], style: str) -> Html:
        """The region between a curve and zero."""
        curve = list(points)
        return self.region([(curve[0][0], 0), *curve, (curve[-1][0], 0)], style)

    def region(self, outline: Iterable[Sequence[float]], style: str) -> Html:
        return tag(f"polygon.{style}", points=self._points(outline))

    def dot(self, point: Sequence[float], style: str = "ink", radius: float = 3.5) -> Html:
        x, y = self.place(point)
        return shape(f"circle.{style}", cx=x, cy=y, r=radius)

    def label(self, words: str, point: Sequence[float], shift: Pair, style: str = "ink") -> Html:
        """`shift` is to the right and down, in the picture's units."""
        x, y = self.place(point)
        return text(words, x + shift[0], y + shift[1], style)

    def image(self, address: str) -> Html:
        # The theme would try to rewrite a plain `href`, and fail.
        link = {"xlink:href": address}
        return shape("image", x=self.left, y=self.top, width=self.width, height=self.height, **link)

    def levels(self, heights: Iterable[float]) -> list[Html]:
        """A labeled rule across the plot at each height."""
        left, right = self.window.x
        parts = []
        for y in heights:
            parts.append(self.line([(left, y), (right, y)], "grid" if y else "axis"))
            parts.append(self.label(_short(y), (left, y), (-6, 0), "tick.end"))
        return parts

    def ticks(self, values: Sequence[float], unit: str = "") -> list[Html]:
        """Numbers under the plot. The last one has the unit."""
        labels = [*map(_short, values[:-1]), f"{_short(values[-1])} {unit}".strip()]
        bottom = self.window.y[0]
        return [
            self.label(label, (x, bottom), (0, 13), "tick")
            for label, x in zip(labels, values, strict=True)
        ]


def _short(value: float) -> str:
    return fixed(value, 2).rstrip("0").rstrip(".")
