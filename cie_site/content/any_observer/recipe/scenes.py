"""The figures of "A recipe for any observer": Wold and Valberg's Figs. 1 to 5."""

from functools import cache, lru_cache

from cie_site.core.cie1931.triangle import Sides
from cie_site.core.general import inputs
from cie_site.core.general import reference as references
from cie_site.core.general.approach import Approach, closest_approach
from cie_site.core.general.diagram import RgDiagram
from cie_site.core.general.sides import Turning
from cie_site.core.math.algebra import IDENTITY, Matrix, minus, normalized
from cie_site.core.math.geometry import Line, Pair, point
from cie_site.core.math.interpolation import grid
from cie_site.core.math.projective import Projection, sloping
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import observer_diagrams as shared
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import UNIT_XY, WHITE_E, diagram
from cie_site.kit.scenes.observer_diagrams import OBSERVER, REFERENCE, derived
from cie_site.kit.scenes.parameters import Action, Handle, Number, Window
from cie_site.kit.scenes.scene import Axes, Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, across, curve, path, three_curves

NEAR_YZ = Window((492, 510), (0, 0.12))
NEAR_XY = Window((570, 730), (-0.0002, 0.0032))
RED_END = Window((0.6, 1.05), (0.9978, 1.0033))
RMS_CURVE = Window((80, 140), (0, 0.1))
FUNCTIONS = Window((390, 730), (-0.1, 2.45))
DIFFERENCE = Window((390, 730), (-0.55, 0.7))
DISTANCE = Window((390, 730), (0, 0.08))

OWN_WINDOWS = {
    inputs.EXAMPLE: Window((-1.35, 1.25), (-0.55, 2.05)),
    "stiles-burch-1959": Window((-3.1, 1.5), (-0.8, 3.8)),
    "cones-2": Window((-0.16, 1.1), (-0.16, 1.1)),
}
_ANGLES = RMS_CURVE.x
_CROSSINGS = (0.999, 1.003)
_RED_END_NM = grid(575, 700, 1)
_RED_END_MARKS_NM = (580, 590, 600, 610, 700)
_GRIP_R = 0.66


def _marked(approach: Approach, name: str) -> Series:
    return Series([approach.wavelength], [approach.distance], text=[name])


def _triangle(rg_to_xyz: Matrix, window: Window) -> dict[str, Series]:
    """Each corner is a series of its own, so that its label can stand clear of the sides."""
    corners = map(normalized, rg_to_xyz.inverse().transposed())
    return {
        "triangle": shared.triangle(rg_to_xyz, window),
        "alychne": across(Line(rg_to_xyz[1]), window),
        **{
            f"corner.{name}": path([at], [name.upper()])
            for name, at in zip("xyz", corners, strict=True)
        },
    }


def _insets(observer: RgDiagram, sides: Sides, closest: Approach) -> dict[str, Series]:
    return {
        "near-yz": shared.clearance(observer, sides.yz, NEAR_YZ.x, 0.25),
        "near-yz.d": _marked(closest, "D"),
        "near-xy": shared.clearance(observer, sides.xy, NEAR_XY.x, 1),
        "rg.d": path([closest.chromaticity], ["D"]),
    }


def _primaries(name: str, points: Matrix) -> dict[str, Series]:
    return {
        f"{name}.{index}": path([normalized(row)], ["RGB"[index]])
        for index, row in enumerate(points)
    }


def _xy_with_primaries(observer: RgDiagram, to_xyz: Matrix, primaries: Matrix) -> dict[str, Series]:
    return {
        **shared.xy_series(observer, to_xyz, UNIT_XY, "xy", (500, 520)),
        **_primaries("xy.primary", primaries),
        "xy.primaries": path(map(normalized, primaries), closed=True),
    }


@scene(reference=REFERENCE)
def reference_triangle(reference: str) -> Frame:
    standard, window = references.reference(reference), shared.rg_window(reference)
    observer = standard.diagram
    white = normalized(observer.white)
    return Frame(
        {
            **_xy_with_primaries(observer, observer.inverse, observer.primaries),
            "xy.white": path([white], ["E"]),
            **shared.rg_series(observer, observer.inverse, window),
            **_triangle(observer.inverse, window),
            **_insets(observer, standard.sides, standard.closest),
        },
        {
            "slope": readouts.measure(fixed(standard.xy_slope, 6)),
            "clearance": readouts.measure(
                fixed(standard.closest.distance, 6), f"at {standard.closest.wavelength:.3f} nm"
            ),
            "white": readouts.measure(listed(white[:2], 5)),
        },
        axes={"rg": Axes(*window)},
        python=shared.code(
            "result.reference.xy_slope, result.reference.closest", reference=reference
        ),
    )


@scene(observer=shared.menu("Observer", *OWN_WINDOWS))
def common_primaries(observer: str) -> Frame:
    result = derived(observer=observer)
    in_rg, own, window = result.diagram, OWN_WINDOWS[observer], shared.rg_window(observer)
    is_cones = observer.startswith("cones")
    old_axes = ("l", "m") if is_cones else ("r̂", "ĝ")
    given = shared.coarse(in_rg).transformed(in_rg.inverse)
    old_primaries = in_rg.matrix.transposed()
    return Frame(
        {
            **diagram("own", given, result.matrix, own, (480, 500, 520, 580)),
            **_primaries("own.primary", in_rg.primaries),
            "own.primaries": path(map(normalized, in_rg.primaries), closed=True),
            "own.old": path(IDENTITY, closed=True),
            "own.white": path([normalized(in_rg.white)], ["E"]),
            **shared.rg_series(in_rg, result.rg_to_xyz, window),
            **_primaries("rg.primary", IDENTITY),
            # A cone's own primary may lie beyond infinity in this diagram.
            **({} if is_cones else {"rg.old": path(map(normalized, old_primaries), closed=True)}),
        },
        {
            "equations": readouts.notes(Projection.of(in_rg.matrix).equations(old_axes, "rg", 4)),
            "matrix": readouts.matrix(in_rg.matrix),
        },
        axes={"own": Axes(*own, *old_axes), "rg": Axes(*window)},
        python=shared.code("result.diagram.matrix", observer=observer),
    )


def _stretched(nm: float) -> Pair:
    """A light's r, and where the XY side would cross the r axis if it ran through that light."""
    result = derived()
    r, g, _ = normalized(result.diagram.functions.at(nm))
    return (r, r - g / result.reference.xy_slope)


@cache
def _red_end_backdrop() -> dict[str, Series]:
    result, window = derived(), shared.SMALL_FIELD_RG
    slope, intercept = result.sides.xz.slope_intercept()
    return {
        **shared.rg_series(result.diagram, result.rg_to_xyz, window),
        "alychne": across(result.sides.xz, window),
        "alychne.label": path([(-2.3, intercept - 2.3 * slope)], ["alychne"]),
        "red-end": path(map(result.diagram.locus.at, _RED_END_NM[::25])),
        "stretched": path(map(_stretched, _RED_END_NM)),
        "stretched.marks": path(
            map(_stretched, _RED_END_MARKS_NM), [f"{nm}" for nm in _RED_END_MARKS_NM]
        ),
        "stretched.track": Series((_GRIP_R, _GRIP_R), _CROSSINGS, along=_CROSSINGS),
    }


def touching_at() -> float:
    """The r of P, where the example's tangent side meets the r axis."""
    return derived().sides.xy.meet(sloping(0, 0))[0]


@scene(
    crossing=Number(
        "The side crosses the r axis at",
        1.0,
        _CROSSINGS,
        0.00001,
        handle=Handle("stretched", track="stretched.track"),
    )
)
def tangent_side(crossing: float) -> Frame:
    result = derived()
    tangent = result.sides.xy
    shift = tangent.distance(point(crossing, 0))
    side = Line(minus(tangent.weights, (shift, shift, shift)))
    nearest = closest_approach(result.diagram, side)
    gap = round(nearest.distance, 5)
    state = "It touches" if gap == 0 else "It cuts the locus" if gap < 0 else "It does not touch"
    corner = side.meet(result.sides.xz)
    (left, right), (_, top) = RED_END
    locus = _red_end_backdrop()["stretched"]
    cut_off = [height if gap < 0 and height and height > crossing else None for height in locus.y]
    return Frame(
        {
            **_red_end_backdrop(),
            "side": across(side, shared.SMALL_FIELD_RG),
            "corner.x": path([corner], ["X"]),
            "stretched.side": path([(left, crossing), (right, crossing)]),
            "stretched.outside": path(
                [(left, crossing), (right, crossing), (right, top), (left, top)]
            ),
            "stretched.label": path([(_GRIP_R + 0.04, crossing)], ["the XY side"]),
            "stretched.cut": Series(locus.x, cut_off),
            "stretched.t": path([_stretched(nearest.wavelength)], ["T"]),
            "rg.t": path([nearest.chromaticity], ["T"]),
        },
        {
            "touch": readouts.verdict(
                gap == 0, state, f"by {fixed(abs(gap), 5)}" if gap else "at one point"
            ),
            "nearest": readouts.measure(f"{nearest.wavelength:.1f} nm"),
            "corner": readouts.measure(listed(corner[:2])),
        },
        undrawn=lambda: {
            "near-xy": shared.clearance(result.diagram, side, NEAR_XY.x, 1),
            "near-xy.t": _marked(nearest, "T"),
        },
    )


@lru_cache(maxsize=16)
def _turning_series(turning: Turning, best_angle: float, least_rms: float) -> dict[str, Series]:
    """The RMS at every angle, and the track of Z along the alychne."""
    angles = sorted({*grid(*_ANGLES, 1), best_angle})
    corners = [turning.side(angle).meet(turning.xz) for angle in angles]
    return {
        "rms": Series(angles, list(map(turning.rms, angles))),
        "rms.least": Series([best_angle], [least_rms]),
        "track": Series([z[0] for z in corners], [z[1] for z in corners], along=angles),
    }


@scene(
    observer=OBSERVER,
    reference=REFERENCE,
    angle=Number(
        "Angle of the YZ side", 92.0, _ANGLES, 0.1, "°", Handle("rg", "Z", "blue", "track")
    ),
    search=Action("Let the search finish"),
)
def last_side(observer: str, reference: str, angle: float, search: bool) -> Frame:
    best, window = derived(observer=observer, reference=reference), shared.rg_window(observer)
    angle = round(best.optimum.angle, 6) if search else angle
    choices = {"observer": observer, "reference": reference, "yz_angle": angle}
    result = derived(**choices)
    y = result.corners.y
    where = "beyond infinity" if y[1] < 0 else "off the plot" if y[1] > window.y[1] else ""
    if shared.meets(result, "v"):
        is_lowest = readouts.verdict(True, "Yes", "no angle does better")
    else:
        excess = result.rms - best.rms
        is_lowest = readouts.verdict(False, "Not yet", f"{fixed(excess, 6)} above the lowest")
    return Frame(
        {
            **shared.rg_series(result.diagram, best.rg_to_xyz, window),
            **_triangle(result.rg_to_xyz, window),
            **_turning_series(best.turning, best.optimum.angle, best.rms),
            **shared.xy_series(result.diagram, result.rg_to_xyz, shared.CLOSE_XY, "xy", (500, 560)),
            "reference": shared.reference_locus(result.reference),
            "rg.d": path([result.closest.chromaticity], ["D"]),
            "rms.now": Series([angle], [result.rms]),
        },
        {
            "rms": readouts.measure(fixed(result.rms, 6)),
            "least": is_lowest,
            "closest": readouts.measure(
                f"{result.closest.wavelength:.1f} nm",
                f"cleared by {fixed(result.closest.distance)}",
            ),
            "y": readouts.measure(listed(y[:2], 2), where),
        },
        settled={"angle": angle} if search else {},
        axes={"rg": Axes(*window)},
        python=shared.code(**choices),
    )


@scene(observer=OBSERVER, reference=REFERENCE)
def finished_space(observer: str, reference: str) -> Frame:
    result, window = derived(observer=observer, reference=reference), shared.rg_window(observer)
    return Frame(
        {
            **shared.rg_series(result.diagram, result.rg_to_xyz, window),
            **_triangle(result.rg_to_xyz, window),
            **_insets(result.diagram, result.sides, result.closest),
            "near-xy.t": _marked(result.tangent, "T"),
            "rg.t": path([result.tangent.chromaticity], ["T"]),
            **_xy_with_primaries(result.diagram, result.rg_to_xyz, result.rg_to_xyz.transposed()),
            "xy.white": WHITE_E,
        },
        {
            "matrix": readouts.matrix(result.matrix),
            "rms": readouts.measure(fixed(result.rms, 6)),
            "criteria": shared.criteria(result),
        },
        axes={"rg": Axes(*window)},
        python=shared.code(observer=observer, reference=reference),
    )


def _drawn(cmfs: Curves) -> Curves:
    return cmfs.resampled(grid(*FUNCTIONS.x, 2))


@scene(observer=OBSERVER, reference=REFERENCE)
def new_functions(observer: str, reference: str) -> Frame:
    result = derived(observer=observer, reference=reference)
    new, old = _drawn(result.cmfs), _drawn(result.reference.cmfs)
    difference = new.minus(old)
    # The drawing's coarser steps could pass over a peak.
    fine = result.cmfs.resampled(grid(*FUNCTIONS.x, 1)).minus(result.reference.cmfs)
    peaks = [max(fine.column(index).items(), key=lambda item: abs(item[1])) for index in range(3)]
    return Frame(
        {
            **three_curves("new", new, XYZ_BARS),
            **three_curves("old", old, XYZ_BARS),
            **three_curves("difference", difference),
        },
        {
            name: readouts.measure(fixed(gap, 3), f"at {nm:g} nm")
            for name, (nm, gap) in zip("xyz", peaks, strict=True)
        },
        python=shared.code("result.cmfs", observer=observer, reference=reference),
    )


@cache
def _loci_backdrop() -> dict[str, Series]:
    result = derived()
    return {
        **shared.xy_series(
            result.diagram, result.rg_to_xyz, shared.CLOSE_XY, "xy", (480, 520, 560, 600)
        ),
        "reference": shared.reference_locus(result.reference),
        "distance": curve(result.distances),
    }


@scene(nm=Number("Wavelength", 495, DISTANCE.x, 1, "nm", Handle("distance", track="distance")))
def two_loci(nm: float) -> Frame:
    result = derived()
    ours, theirs = result.chromaticities.at(nm), result.reference.chromaticities.at(nm)
    return Frame(
        {
            **_loci_backdrop(),
            "ours": path([ours]),
            "theirs": path([theirs]),
            "shift": path([ours, theirs]),
        },
        {
            "ours": readouts.measure(listed(ours[:2])),
            "theirs": readouts.measure(listed(theirs[:2])),
            "distance": readouts.measure(fixed(result.distances.at(nm))),
        },
        python=shared.code("result.distances"),
    )
