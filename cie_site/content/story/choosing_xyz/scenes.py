"""The figures of "Choosing X, Y and Z"."""

from functools import cache

from cie_site.core.cie1931 import inputs, triangle
from cie_site.core.cie1931.derivation import Choices1931, derive_1931
from cie_site.core.cie1931.principles import HALF_A_PRINTED_DIGIT, judge
from cie_site.core.math.algebra import IDENTITY, ONES, Vector, dot, minus, normalized, scaled
from cie_site.core.math.geometry import Line, Pair, point
from cie_site.core.printing import fixed, listed
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.parameters import Handle, Number, Point, Toggle, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, across, curve, path, three_curves
from cie_site.kit.scenes.triangle import (
    ALYCHNE,
    UNROUNDED,
    efficiency_readout,
    filled_readout,
    positive_readout,
    rg_series,
    xy_series,
    zeros_readout,
)

WIDE_RG = Window((-2.8, 1.7), (-0.75, 3.75))
NEAR_RG = Window((-1.8, 1.5), (-0.55, 2.3))
FUNCTIONS = Window((380, 780), (-0.6, 2.5))
RED_TO_GREEN = Window((-0.3, 1.45), (-0.42, 1.28))
BULGE = Window((-0.16, 1.1), (-0.008, 0.023))
"""Across is r, and up is r + g − 1. That shears the diagram, so straight lines stay straight."""
LONG_WAVE_Z = Window((540, 720), (-0.009, 0.012))


@scene(color=Point("Color", (0.2, 0.6), NEAR_RG, Handle("rg"), ("r", "g")))
def alychne(color: Pair) -> Frame:
    chromaticity = point(*color)
    weights = ALYCHNE.weights
    luminance = dot(weights, chromaticity)
    terms = (
        f"{weight:.3f} × {fixed(amount, 2)} = {fixed(weight * amount, 3)}"
        for weight, amount in zip(weights, chromaticity, strict=True)
    )
    remark = "" if luminance > 0 else "negative, so not a real light"
    if abs(luminance) < 0.005:
        remark = "on the alychne"
    # Subtracting one amount from all three weights moves their zero to that level of luminance.
    level = Line(minus(weights, scaled(ONES, luminance)))
    return Frame(
        {**rg_series(NEAR_RG), "level": across(level, NEAR_RG)},
        {
            "chromaticity": readouts.measure(listed(chromaticity, 2)),
            "sum": readouts.notes(terms),
            "luminance": readouts.measure(fixed(luminance, 3), remark),
        },
    )


_SLOPES = (-1.02, -0.995)


def _magnified(chromaticity: Vector) -> Pair:
    """A point's r, and its height above the line through the red and green primaries."""
    return chromaticity[0], -chromaticity[2]


def _on_side(slope: float, r: float) -> Vector:
    return triangle.xy_side(slope).meet(Line.vertical(r))


@cache
def _around_the_side() -> dict[str, Series]:
    locus = UNROUNDED.rgb.chromaticities
    bulge = [_magnified(locus.at(nm)) for nm in range(535, 701)]
    floor = 2 * BULGE.y[0]
    return {
        **rg_series(RED_TO_GREEN),
        "alychne.label": path([ALYCHNE.meet(Line.vertical(0.6))], ["alychne"]),
        "ends": path(IDENTITY[:2], "RG"),
        "bulge": path(bulge),
        "bulge.inside": path([*bulge, (1, floor)]),
        "bulge.ends": path(map(_magnified, IDENTITY[:2]), "RG"),
        "bulge.labels": path([(0.25, 0.75 * BULGE.y[0])], ["real colors"]),
        "tilts": Series(
            (0, 0), [_magnified(_on_side(slope, 0))[1] for slope in _SLOPES], along=_SLOPES
        ),
    }


@scene(
    slope=Number(
        "Slope of the side",
        inputs.XY_SLOPE,
        _SLOPES,
        0.0001,
        handle=Handle("bulge", color="violet", track="tilts"),
    )
)
def xy_side(slope: float) -> Frame:
    result = derive_1931(Choices1931(xy_slope=slope, rounded=False))
    verdicts = judge(result)
    side = triangle.xy_side(slope)
    inward = 1 if side.distance(normalized(ONES)) > 0 else -1
    locus, z_bar = result.rgb.chromaticities, result.cmfs.column(2)
    shown = {nm: z for nm, z in z_bar.items() if LONG_WAVE_Z.x[0] <= nm <= LONG_WAVE_Z.x[1]}
    negative = [nm for nm, z in shown.items() if z <= -HALF_A_PRINTED_DIGIT]
    return Frame(
        {
            **_around_the_side(),
            "side": across(side, RED_TO_GREEN),
            "x": path([result.corners.x], ["X"]),
            "bulge.side": path(_magnified(_on_side(slope, r)) for r in BULGE.x),
            "bulge.side.label": path([_magnified(_on_side(slope, 0.2))], ["the side"]),
            "bulge.outside": path(_magnified(locus.at(nm)) for nm in negative),
            "clearance": path((nm, inward * side.distance(locus.at(nm))) for nm in shown),
            "z": path(shown.items()),
            "z.zeros": path((nm, z) for nm, z in shown.items() if abs(z) < HALF_A_PRINTED_DIGIT),
        },
        {
            "positive": positive_readout(verdicts),
            "zeros": zeros_readout(verdicts),
            "corner": readouts.measure(listed(result.corners.x[:2])),
        },
    )


_Y_RANGE, _Z_RANGE = (-2.6, -1.0), (-1.6, -0.1)


@scene(
    y_r=Number(
        "Slide Y to r =", inputs.Y_CORNER_R, _Y_RANGE, 0.001, handle=Handle("rg", "Y", "green", "y")
    ),
    z_r=Number(
        "Slide Z to r =", inputs.Z_CORNER_R, _Z_RANGE, 0.001, handle=Handle("rg", "Z", "blue", "z")
    ),
)
def yz_side(y_r: float, z_r: float) -> Frame:
    result = derive_1931(Choices1931(y_corner_r=y_r, z_corner_r=z_r, rounded=False))
    verdicts = judge(result)

    def track(side: Line, ends: Pair) -> Series:
        points = [side.meet(Line.vertical(r)) for r in ends]
        return Series(ends, [g for _, g, _ in points], along=ends)

    return Frame(
        {
            **rg_series(WIDE_RG),
            **xy_series(result.matrix),
            "triangle": path(result.corners, closed=True),
            "x": path([result.corners.x], ["X"]),
            "y": track(UNROUNDED.sides.xy, _Y_RANGE),
            "z": track(UNROUNDED.sides.xz, _Z_RANGE),
        },
        {"positive": positive_readout(verdicts), "filled": filled_readout(verdicts)},
    )


def _corner(index: int, color: str) -> Point:
    name = "XYZ"[index]
    return Point(name, UNROUNDED.corners[index][:2], WIDE_RG, Handle("rg", name, color), ("r", "g"))


@scene(
    locked=Toggle("Keep X and Z on the alychne", True),
    x=_corner(0, "red"),
    y=_corner(1, "green"),
    z=_corner(2, "blue"),
)
def choosing_xyz(locked: bool, x: Pair, y: Pair, z: Pair) -> Frame:
    if locked:
        slope, intercept = ALYCHNE.slope_intercept()
        x, z = ((r, slope * r + intercept) for r, _ in (x, z))
    corners = (point(*x), point(*y), point(*z))
    result = derive_1931(Choices1931(corners=corners, rounded=False))
    verdicts = judge(result)
    return Frame(
        {
            **rg_series(WIDE_RG),
            **xy_series(result.matrix),
            **three_curves("cmfs", result.cmfs, XYZ_BARS, FUNCTIONS),
            "efficiency": curve(result.efficiency),
            "triangle": path(corners, closed=True),
        },
        {
            "matrix": readouts.matrix(result.matrix),
            "efficiency": efficiency_readout(verdicts),
            "positive": positive_readout(verdicts),
            "filled": filled_readout(verdicts),
            "zeros": zeros_readout(verdicts),
        },
        settled={"x": x, "z": z} if locked else {},
    )
