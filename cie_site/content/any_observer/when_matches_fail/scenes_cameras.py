"""The figures of "When matches fail" that show a camera."""

from math import dist, fsum

from cie_site.core.color.adaptation import BRADFORD, adaptation
from cie_site.core.color.display import XYZ_TO_SRGB, css_color
from cie_site.core.color.uniform import cielab
from cie_site.core.eye import cameras
from cie_site.core.eye.matches import D65, at_unit_luminance
from cie_site.core.math.algebra import ONES, Matrix, Vector
from cie_site.core.printing import fixed
from cie_site.core.spectral import lights
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.gaps import Gap, largest_gap
from cie_site.kit.scenes.paint import Patch, patches
from cie_site.kit.scenes.parameters import Choice, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, path, three_curves

SENSITIVITIES = Window((380, 730), (-0.02, 1.15))
FUNCTIONS = Window((380, 730), (-0.35, 2.05))
CHART = Window((0, 6), (0, 4.8))

_BORDER = "#80808066"  # Sets the white patch off from a light page, and the black from a dark one.
_CAMERA = Choice("Camera", "canon-eos-5d-mark-ii", cameras.CAMERAS)
_LIGHTS = {"D65": "Daylight", "A": "Tungsten", "FL11": "Fluorescent"}
_MATRICES = {"none": "None", "best": "The best", "daylight": "Daylight’s"}


def best_sums(camera: str) -> tuple[Curves, Curves]:
    """The sums of a camera's curves that come nearest to x̄, ȳ, z̄, and those three themselves."""
    own = cameras.camera(camera)
    standard = cameras.standard_beside(own)
    return own.transformed(cameras.best_matrix(own.rows, standard.rows)), standard


def largest_miss(fitted: Curves, standard: Curves) -> Gap:
    return largest_gap(fitted.minus(standard))


@scene(camera=_CAMERA)
def luther_condition(camera: str) -> Frame:
    own, (fitted, standard) = cameras.camera(camera), best_sums(camera)
    gap, nm = largest_miss(fitted, standard)
    return Frame(
        {
            **three_curves("camera", own, "RGB"),
            **three_curves("standard", standard, XYZ_BARS),
            **three_curves("fitted", fitted),
        },
        {
            "vora": readouts.measure(fixed(cameras.vora_value(own), 3), "1 is perfect"),
            "gap": readouts.measure(fixed(gap, 2), f"at {nm:g} nm"),
        },
    )


def _adapted_chart(light: str) -> tuple[Vector, list[Vector]]:
    """The screen's white, and the chart's X, Y, Z for an eye that has adapted to the light."""
    white, chart = cameras.true_colors(light)
    adapted = adaptation(BRADFORD, white, at_unit_luminance(D65))
    return adapted.apply(white), list(map(adapted.apply, chart))


def camera_matrix(camera: str, light: str) -> Matrix:
    """From white-balanced R, G, B to X, Y, Z under the screen's white, fitted to the chart."""
    white, chart = _adapted_chart(light)
    return cameras.best_matrix_keeping(cameras.photographed(camera, light), chart, ONES, white)


def errors(camera: str, light: str, to_xyz: Matrix) -> dict[str, float]:
    """ΔE*ab for each patch of the chart, by name."""
    white, chart = _adapted_chart(light)
    taken = map(to_xyz.apply, cameras.photographed(camera, light))
    return {
        name: dist(cielab(true, white) or ONES, cielab(found, white) or ONES)
        for name, true, found in zip(lights.colorchecker(), chart, taken, strict=True)
    }


@scene(
    matrix=Choice("Matrix", "best", _MATRICES),
    camera=_CAMERA,
    light=Choice("Light", "D65", _LIGHTS),
)
def camera_chart(matrix: str, camera: str, light: str) -> Frame:
    if matrix == "none":
        to_xyz = XYZ_TO_SRGB.inverse()
    else:
        to_xyz = camera_matrix(camera, light if matrix == "best" else "D65")
    gaps = errors(camera, light, to_xyz)
    taken = map(to_xyz.apply, cameras.photographed(camera, light))
    centers = [(0.5 + index % 6, 4.35 - 1.2 * (index // 6)) for index in range(len(gaps))]
    shapes = []
    for center, true, found in zip(centers, _adapted_chart(light)[1], taken, strict=True):
        shapes += [
            Patch(center, (0.88, 0.88), _BORDER, 0.05),
            Patch(center, (0.85, 0.85), css_color(XYZ_TO_SRGB.apply(true)), 0.04),
            Patch(center, (0.56, 0.56), css_color(XYZ_TO_SRGB.apply(found)), 0.28),
        ]
    below = [(x, y - 0.58) for x, y in centers]
    worst = max(gaps, key=gaps.__getitem__)
    return Frame(
        {
            "chart.paint": Series(image=patches(shapes, CHART)),
            "errors": path(below, [fixed(gap, 1) for gap in gaps.values()]),
        },
        {
            "mean": readouts.measure(f"ΔE {fixed(fsum(gaps.values()) / len(gaps), 1)}"),
            "worst": readouts.measure(f"ΔE {fixed(gaps[worst], 1)}", worst.replace("-", " ")),
            "to_xyz": readouts.matrix(to_xyz, 3),
        },
    )
