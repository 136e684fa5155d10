"""The spectrum on an sRGB screen, and what each way of fitting it does to hue and luminance."""

from functools import cache
from math import atan2, ceil, degrees

from cie_site.content.using.pixel.scenes import SRGB_TO_XYZ
from cie_site.core.color.display import SRGB_WHITE, XYZ_TO_SRGB, css_color, with_white
from cie_site.core.color.uniform import uv_prime
from cie_site.core.math.algebra import ONES, Vector, dot, minus, plus, scaled, vector
from cie_site.core.math.interpolation import grid
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.paint import data_url
from cie_site.kit.scenes.parameters import Choice, Number, Window
from cie_site.kit.scenes.readouts import Readout
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, three_curves

SPAN_NM = (380, 720)
STRIP = Window(SPAN_NM, (0, 1))
AMOUNTS = Window(SPAN_NM, (-0.45, 1.2))
HUE_ERROR = Window(SPAN_NM, (-30, 36))
LUMINANCE = Window(SPAN_NM, (0, 1.05))
METHODS = {"clip": "Clip", "white": "Add white", "gray": "Lay on gray"}

_STEP_NM = 2


@cache
def spectral_rgb() -> Curves:
    """The linear sRGB of a watt at each wavelength."""
    return observer("cie-1931").resampled(grid(*SPAN_NM, _STEP_NM)).transformed(XYZ_TO_SRGB)


@cache
def gray_and_peak() -> tuple[float, float]:
    """The gray that leaves no amount negative, and the largest amount even with white added.

    Both are rounded up, to be printed in the programs.
    """
    rows = spectral_rgb().rows
    gray, peak = -min(map(min, rows)), max(max(with_white(row)) for row in rows)
    return ceil(100 * gray) / 100, ceil(100 * peak) / 100


def hue_angle(linear: Vector) -> float:
    """The direction from the screen's white in the u′v′ diagram, in degrees: the CIE's h_uv."""
    (u, v), (white_u, white_v) = uv_prime(SRGB_TO_XYZ.apply(linear)), uv_prime(SRGB_WHITE)
    return degrees(atan2(v - white_v, u - white_u))


class Rainbow:
    """For each wavelength, the linear sRGB that is `wanted` and the one that is `shown`."""

    def __init__(self, method: str, exposure: float = 1) -> None:
        gray, peak = gray_and_peak()
        gray = gray if method == "gray" else 0
        scale = exposure / (peak + gray)
        self.ground = scaled(ONES, gray * scale)
        self.wanted = [plus(scaled(row, scale), self.ground) for row in spectral_rgb().rows]
        lifted = map(with_white, self.wanted) if method == "white" else self.wanted
        self.shown = [vector(min(max(amount, 0), 1) for amount in row) for row in lifted]

    def hue_errors(self) -> list[float]:
        """A color that has burned out to white has no hue, and counts as no error of hue."""
        return [
            (hue_angle(shown) - hue_angle(wanted) + 180) % 360 - 180 if min(shown) < 1 else 0
            for shown, wanted in zip(self.shown, self.wanted, strict=True)
        ]

    def luminance_errors(self) -> list[float]:
        """As shares of the screen's white."""
        return [luminance(minus(*pair)) for pair in zip(self.shown, self.wanted, strict=True)]


def luminance(linear: Vector) -> float:
    return dot(SRGB_TO_XYZ[1], linear)


def _strip(rainbow: Rainbow) -> str:
    """An SVG address. It is a gradient, since stripes would add bands of their own."""
    last = len(rainbow.shown) - 1
    stops = "".join(
        f'<stop offset="{index / last:.4f}" stop-color="{css_color(color)}"/>'
        for index, color in enumerate(rainbow.shown)
    )
    svg = (
        '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 20" preserveAspectRatio="none">'
        f'<linearGradient id="tint">{stops}</linearGradient>'
        f'<rect width="100" height="20" fill="{css_color(rainbow.ground)}"/>'
        '<rect y="3" width="100" height="14" fill="url(#tint)"/></svg>'
    )
    return data_url(svg)


def _verdict(worst: float, unit: str, scale: str) -> Readout:
    if round(worst) == 0:
        return readouts.verdict(True, "Right")
    return readouts.verdict(False, f"Off by up to {worst:.0f}{unit}", scale)


@scene(
    method=Choice("Negatives", "clip", METHODS),
    exposure=Number("Exposure", 1, (0.5, 2), 0.1, "×"),
)
def painting_the_rainbow(method: str, exposure: float) -> Frame:
    rainbow, table = Rainbow(method, exposure), spectral_rgb()
    nms, errors = table.wavelengths, rainbow.hue_errors()
    return Frame(
        {
            "strip.paint": Series(image=_strip(rainbow)),
            **three_curves("wanted", table.with_rows(rainbow.wanted)),
            **three_curves(
                "shown", table.with_rows(rainbow.shown), "RGB", AMOUNTS, (605, 535, 447)
            ),
            "hue": Series(nms, [round(error, 2) for error in errors]),
            "luminance.wanted": Series(nms, [luminance(row) for row in rainbow.wanted]),
            "luminance.shown": Series(nms, [luminance(row) for row in rainbow.shown]),
        },
        {
            "hue": _verdict(max(map(abs, errors)), "°", "around the white"),
            "luminance": _verdict(
                100 * max(map(abs, rainbow.luminance_errors())), " %", "of the screen’s white"
            ),
        },
    )
