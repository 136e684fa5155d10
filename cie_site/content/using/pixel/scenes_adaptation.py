"""Carrying the colors of a chart from one white to another."""

from functools import cache
from math import dist, fsum

from cie_site.core.color.adaptation import BRADFORD, adaptation
from cie_site.core.color.display import XYZ_TO_SRGB, css_color
from cie_site.core.color.uniform import uv_prime
from cie_site.core.math.algebra import IDENTITY, Vector, normalized, scaled
from cie_site.core.printing import fixed
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.color_chart import chart_under, standard
from cie_site.kit.scenes.diagram import diagram
from cie_site.kit.scenes.gamuts import to_diagram
from cie_site.kit.scenes.paint import Patch, patches
from cie_site.kit.scenes.parameters import Choice, Number, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, path, segments

CHART = Window((0, 6), (0, 4))
SURFACES = Window((0.12, 0.72), (0.08, 0.58))
CHANNELS = {
    "none": "No correction",
    "xyz": "X, Y, Z",
    "srgb": "sRGB",
    "cie-rgb": "1931 RGB",
    "bradford": "Bradford",
}
_LIGHTS = {"black-body": "A hot lamp", "D50": "D50", "FL11": "Fluorescent", "LED-RGB1": "RGB LED"}


def adapted(light: str | float, channels: str) -> list[Vector]:
    """The chart under a light, carried to daylight by scaling one of the `CHANNELS`."""
    white, colors = chart_under(light)
    if channels == "none":
        return colors
    to_channels = {
        "xyz": IDENTITY,
        "srgb": XYZ_TO_SRGB,
        "cie-rgb": to_diagram("rg"),
        "bradford": BRADFORD,
    }[channels]
    return list(map(adaptation(to_channels, white, chart_under("D65")[0]).apply, colors))


def miss(light: str | float, channels: str) -> float:
    """The mean distance, in u′v′, from the adapted chart to the chart in daylight."""
    pairs = zip(adapted(light, channels), chart_under("D65")[1], strict=True)
    gaps = [dist(uv_prime(color), uv_prime(target)) for color, target in pairs]
    return fsum(gaps) / len(gaps)


@cache
def _daylit() -> dict[str, Series]:
    return {
        **diagram("xy", standard(), None, SURFACES, (580, 590, 600)),
        "daylight": path(map(normalized, chart_under("D65")[1])),
    }


@scene(
    light=Choice("Light", "black-body", _LIGHTS),
    kelvin=Number("Temperature", 2850, (2400, 10000), 50, "K", when={"light": ("black-body",)}),
    channels=Choice("Correct in", "none", CHANNELS),
)
def adapting_to_a_white(light: str, kelvin: float, channels: str) -> Frame:
    source = kelvin if light == "black-body" else light
    colors, targets = adapted(source, channels), chart_under("D65")[1]
    # One exposure for the whole chart, low enough that its brightest patch is not clipped.
    exposure = 1 / max(1.0, *(max(XYZ_TO_SRGB.apply(color)) for color in colors))
    places = [(index % 6 + 0.5, 3.5 - index // 6) for index in range(len(colors))]
    shapes = [Patch((3, 2), (6, 4), "#1c1c1c", 0.06)]
    for chart, size, rounding in ((colors, 0.88, 0.03), (targets, 0.42, 0.21)):
        shapes += [
            Patch(place, (size, size), css_color(scaled(XYZ_TO_SRGB.apply(c), exposure)), rounding)
            for place, c in zip(places, chart, strict=True)
        ]
    points = list(map(normalized, colors))
    return Frame(
        {
            **_daylit(),
            "chart.paint": Series(image=patches(shapes, CHART)),
            "adapted": path(points),
            "misses": segments(zip(points, map(normalized, targets), strict=True)),
        },
        {"miss": readouts.measure(fixed(miss(source, channels)), "in u′v′, over the 24 patches")},
    )
