"""The figures of "From cones to XYZ", among them Wold and Valberg's Figs. 6 and 7."""

from functools import cache
from math import dist

from cie_site.core.color.display import XYZ_TO_SCREEN_E, css_color
from cie_site.core.general import inputs
from cie_site.core.general.choices import RECIPES
from cie_site.core.general.cie2015 import derive_2015
from cie_site.core.general.complementary import complementary, without_complement
from cie_site.core.general.confusion import cones_to_xyz, confused_on_screen, confusion_points
from cie_site.core.general.derivation import DerivationGeneral
from cie_site.core.general.diagram import RgDiagram
from cie_site.core.general.example import observer_diagram
from cie_site.core.general.reference import reference
from cie_site.core.math.algebra import (
    IDENTITY,
    ONES,
    Matrix,
    Vector,
    between,
    normalized,
    scaled,
    vector,
)
from cie_site.core.math.geometry import Line, Pair, point
from cie_site.core.math.interpolation import grid
from cie_site.core.math.numerics import rms
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral.observers import OBSERVERS, observer
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import observer_diagrams as shared
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import WHITE_E, diagram
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.kit.scenes.observer_diagrams import derived
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Point, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, across, curve, path, segments, three_curves

CONES = Window((390, 730), (-0.05, 1.15))
MIXED = Window((390, 730), (-0.5, 2.1))
RECIPES_XY = Window((-0.1, 0.92), (-0.12, 0.94))
Z_TAIL = Window((550, 730), (-0.032, 0.02))
DISTANCE = Window((390, 730), (0, 0.1))
COMPLEMENTS = Window((560, 730), (390, 510))
CONFUSION = Window((-0.15, 1.5), (-0.45, 0.95))
FUNCTIONS = Window((390, 730), (-0.1, 2.45))
RESIDUAL = Window((390, 730), (-12, 12))

RECIPE_TITLES = {"tangent": "Tangent", "s-cone": "z̄ = S", "least-squares": "Least squares"}
DICHROMATS = ("protan", "deutan", "tritan")
PATCHES = 7
MAGNIFIED = 5
"""How many times its length each stroke from one recipe to another is drawn."""

_DRAWN_NM = grid(390, 730, 2)
_STROKES_NM = (440, 470, 480, 485, 490, 495, 500, 505, *range(510, 630, 10), 700)
_SILENT_LABELS_X = (0.7, 1.25, 0.93)
_MILLIONTHS = 1e6


@cache
def _cones_and_standard() -> tuple[Curves, Curves]:
    return observer("cones-2").resampled(_DRAWN_NM), observer("cie-1931").resampled(_DRAWN_NM)


def _weight(cone: str, default: float, color: str) -> Number:
    return Number(cone, default, (-2.5, 2.5), 0.01, color=color)


@scene(long=_weight("L", 1, "red"), middle=_weight("M", 0, "green"), short=_weight("S", 0, "blue"))
def mixing_cones(long: float, middle: float, short: float) -> Frame:
    cones, standard = _cones_and_standard()
    mixed, target = cones.combined((long, middle, short)), standard.column(0)
    lowest, nm = min((value, nm) for nm, value in mixed.items())
    positive = round(lowest, 4) >= 0
    misfit = rms(a - b for a, b in zip(mixed.values, target.values, strict=True))
    return Frame(
        {
            **three_curves("cones", cones, ("l̄", "m̄", "s̄"), label_at=(572, 542, 443)),
            "mixed": curve(mixed),
            "target": curve(target),
        },
        {
            "misfit": readouts.measure(fixed(misfit, 3), "root mean square"),
            "positive": readouts.yes_or_no(
                positive, "" if positive else f"{fixed(lowest, 3)} at {nm:g} nm"
            ),
        },
    )


def _three_diagrams(results: list[DerivationGeneral]) -> dict[str, Series]:
    series = {"reference": shared.reference_locus(results[0].reference)}
    for recipe, result in zip(RECIPES, results, strict=True):
        series |= shared.xy_series(result.diagram, result.rg_to_xyz, shared.CLOSE_XY, recipe, ())
        series[f"white.{recipe}"] = path([normalized(result.rg_to_xyz.apply(ONES))], ["E"])
    return series


def _scores(result: DerivationGeneral) -> dict[str, str]:
    return {
        "RMS distance": fixed(result.rms),
        "Lowest value": fixed(min(0, *map(min, result.cmfs.rows))),
        "ȳ is luminance": "yes" if shared.meets(result, "vii") else "no",
        "E is at (⅓, ⅓)": "yes" if shared.meets(result, "vi") else "no",
        "z̄ is a cone": "yes" if result.choices.recipe == "s-cone" else "no",
    }


def _strokes(tangent: DerivationGeneral, other: DerivationGeneral) -> list[tuple[Vector, Vector]]:
    """For some lights and for E, from the tangent recipe's point toward the other's, magnified."""
    colors = [*map(tangent.diagram.functions.at, _STROKES_NM), ONES]
    starts, ends = (
        [normalized(result.rg_to_xyz.apply(color)) for color in colors]
        for result in (tangent, other)
    )
    return [(a, between(a, b, MAGNIFIED)) for a, b in zip(starts, ends, strict=True)]


@scene(
    observer=shared.menu("Observer", inputs.EXAMPLE, "cones-2", "stiles-burch-1959", "cones-10"),
    reference=shared.REFERENCE,
)
def three_recipes(observer: str, reference: str) -> Frame:
    results = [derived(observer=observer, reference=reference, recipe=each) for each in RECIPES]
    tangent, *others = results
    series = shared.xy_series(tangent.diagram, tangent.rg_to_xyz, RECIPES_XY, "xy", ())
    for other in others:
        strokes = _strokes(tangent, other)
        series[f"moves.{other.choices.recipe}"] = segments(strokes)
        series[f"moved.{other.choices.recipe}"] = path(end for _, end in strokes)
    for recipe, result in zip(RECIPES, results, strict=True):
        series[f"z.{recipe}"] = curve(result.cmfs.resampled(grid(*Z_TAIL.x, 2)).column(2))
        series[f"distance.{recipe}"] = curve(result.distances.resampled(_DRAWN_NM))
    scores = list(map(_scores, results))
    rows = [[title, *(each[title] for each in scores)] for title in scores[0]]
    return Frame(
        series,
        {"scores": readouts.table(("Recipe", *RECIPE_TITLES.values()), rows)},
        python=shared.code(observer=observer, reference=reference, recipe="s-cone"),
        undrawn=lambda: _three_diagrams(results),
    )


@cache
def _complements(name: str) -> Series:
    """Each long wavelength against its complement. Where the curve is steep, step the short one."""
    in_rg = observer_diagram(name)
    by_short = [(complementary(in_rg, nm), nm) for nm in grid(390, 484, 2)]
    by_long = [(nm, complementary(in_rg, nm)) for nm in grid(596, 730, 2)]
    pairs = [(long, short) for long, short in by_short if long and long < 596]
    return path(pairs + [(long, short) for long, short in by_long if short])


def _partner(in_rg: RgDiagram, nm: float) -> readouts.Readout:
    other = complementary(in_rg, nm)
    band = without_complement(in_rg)
    remark = f"none from {listed(band, 2, ' to ')} nm" if band else ""
    return readouts.measure("A purple" if other is None else f"{other:.2f} nm", remark)


def _in_xy(result: DerivationGeneral, nm: float) -> Vector:
    return normalized(result.rg_to_xyz.apply(result.diagram.functions.at(nm)))


@scene(nm=Number("Wavelength", 610, (400, 700), 1, "nm", Handle("xy", track="xy.locus")))
def complementary_wavelengths(nm: float) -> Frame:
    result, judd_vos = derived(), reference("judd-vos").diagram
    light, other = _in_xy(result, nm), complementary(result.diagram, nm)
    if other is None:
        ends = (result.chromaticities.rows[0], result.chromaticities.rows[-1])
        opposite = Line.through(light, ONES).meet(Line.through(*ends))
    else:
        opposite = _in_xy(result, other)
    series = {
        **shared.xy_series(result.diagram, result.rg_to_xyz, shared.CLOSE_XY),
        "chord": path([light, opposite]),
        "opposite": path([opposite]),
        "ours": _complements(inputs.EXAMPLE),
        "theirs": _complements("judd-vos"),
        "ours.label": path([(680, complementary(result.diagram, 680) or 0)], ["Stiles–Burch"]),
        "theirs.label": path([(680, complementary(judd_vos, 680) or 0)], ["Judd–Vos"]),
    }
    if other is not None:
        series["pair"] = path([(max(nm, other), min(nm, other))])
    return Frame(series, {"ours": _partner(result.diagram, nm), "theirs": _partner(judd_vos, nm)})


@cache
def _confusion_backdrop(name: str) -> tuple[Matrix, dict[str, Series]]:
    """From cones to XYZ, and all of the diagram that a drag leaves alone."""
    if name == inputs.EXAMPLE:
        from_cones, cmfs = cones_to_xyz(derived()), derived().cmfs
    else:
        standard = derive_2015(int(name.removeprefix("cie-2015-")))
        from_cones, cmfs = standard.matrix, standard.cmfs.resampled(grid(390, 730, 5))
    points = confusion_points(from_cones)
    # Each cone is silent on the line that joins the other two points.
    silent = [Line(row) for row in from_cones.inverse()]
    series = {**diagram("xy", cmfs, IDENTITY, CONFUSION, (480, 500, 560, 600))}
    for index, (dichromat, cone) in enumerate(zip(DICHROMATS, "LMS", strict=True)):
        series[f"{dichromat}.point"] = path([points[index]], [dichromat])
        series[f"silent.{index}"] = across(silent[index], CONFUSION)
        at = silent[index].meet(Line.vertical(_SILENT_LABELS_X[index]))
        series[f"silent.{index}.label"] = path([at], [f"{cone} = 0"])
    return from_cones, series


@scene(
    space=shared.menu("Observer", inputs.EXAMPLE, "cie-2015-2", "cie-2015-10"),
    color=Point("Color", (0.33, 0.38), Window((0, 0.7), (0.02, 0.85)), Handle("xy")),
)
def confusion_lines(space: str, color: Pair) -> Frame:
    from_cones, backdrop = _confusion_backdrop(space)
    chromaticity, points = point(*color), confusion_points(from_cones)
    series, places = dict(backdrop), {}
    shown = XYZ_TO_SCREEN_E.apply(chromaticity)
    shown = scaled(shown, 0.45 / max(shown))  # Dim, to leave room to add any one cone.
    cones = (XYZ_TO_SCREEN_E @ from_cones).transposed()
    for row, (dichromat, at, cone) in enumerate(zip(DICHROMATS, points, cones, strict=True)):
        places[dichromat] = readouts.measure(listed(at[:2]))
        reach = 2 / dist(color, at[:2])  # Past the edge of the plot.
        beyond = [c + reach * (c - p) for c, p in zip(color, at[:2], strict=True)]
        series[f"{dichromat}.line"] = path([at, beyond])
        patches = [css_color(each) for each in confused_on_screen(shown, cone, PATCHES)]
        if patches:
            series[f"{dichromat}.patches"] = Series(
                range(PATCHES), [2 - row] * PATCHES, style={"marker.color": patches}
            )
    if min(shown) < 0:
        series["unshowable"] = path([(3, 1)], ["This color is beyond an sRGB screen."])
    return Frame(series, places)


@scene(field=Choice("Field", "2", {"2": "2°", "10": "10°"}))
def cie_2015(field: str) -> Frame:
    result = derive_2015(int(field))
    older = reference(result.reference)
    residual = result.cmfs.minus(observer(f"cie-2015-{field}"))
    worst = largest_gap(residual).size
    cmfs = result.cmfs.resampled(_DRAWN_NM)
    # Further digits would show only where the search happened to stop.
    magnified = cmfs.with_rows(
        vector(round(_MILLIONTHS * value, 2) for value in residual.at(nm)) for nm in _DRAWN_NM
    )
    return Frame(
        {
            **three_curves("new", cmfs, XYZ_BARS),
            **three_curves("old", older.cmfs.resampled(_DRAWN_NM)),
            **three_curves("residual", magnified),
            **diagram("xy", cmfs, IDENTITY, shared.CLOSE_XY, shared.XY_LABELS_NM),
            "unit": path(IDENTITY, closed=True),
            "reference": shared.reference_locus(older),
            "white": WHITE_E,
        },
        {
            "matrix": readouts.matrix(result.matrix, 5),
            "rms": readouts.measure(fixed(result.rms), f"from {OBSERVERS[older.name].title}"),
            "worst": readouts.measure(fixed(worst, 6), "from the CIE’s table"),
        },
        python=f"from cie_site import derive_2015\n\nderive_2015(field={field})\n",
    )
