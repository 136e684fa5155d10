"""The figures of "Whose eyes?" that show an average eye."""

from dataclasses import replace
from functools import cache

from cie_site import __version__
from cie_site.core.color.display import XYZ_TO_SCREEN_E, css_color, in_gamut, nearest_showable
from cie_site.core.eye import cones as model
from cie_site.core.eye.cones import STANDARD_AGE, WAVELENGTHS, Column, Eye
from cie_site.core.eye.macleod_boynton import to_macleod_boynton
from cie_site.core.general import calculator
from cie_site.core.general.cie2015 import (
    Derivation2015,
    cones_and_luminance,
    derive_2015,
    is_standard,
)
from cie_site.core.math.algebra import IDENTITY, Matrix, normalized, scaled
from cie_site.core.math.basis import carried_weights
from cie_site.core.math.geometry import Line, Pair, point
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import WHITE_E, XY_WINDOW, diagram
from cie_site.kit.scenes.eyes import AGE, FIELD
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Point, Window
from cie_site.kit.scenes.readouts import Readout
from cie_site.kit.scenes.scene import Axes, Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, across, path, three_curves

CONES = Window((390, 700), (0, 1.15))
FILTERS = Window((390, 700), (0, 105))
FUNCTIONS = Window((390, 700), (0, 2.5))
NEAR_WHITE = Window((0.58, 0.92), (-0.008, 0.1))
WHOLE_SPECTRUM = Window((0.45, 1.05), (-0.08, 1.08))

CONE_LABELS = ("L", "M", "S")
STEPS = (
    "The pigments alone",
    "Packed into cones",
    "Behind the macula",
    "Behind the lens too",
    "Counted in watts",
)

_DRAWN_NM = grid(390, 700, 5)
_LABELED_NM = (460, 480, 490, 500, 520, 540, 560, 580, 600)


def _as_curves(columns: list[Column]) -> Curves:
    long, middle, short = map(model.peaking_at_1, columns)
    return Curves.of_floats(WAVELENGTHS, tuple(zip(long, middle, short, strict=True)), model.LMS)


def peaks(cones: Curves) -> list[float]:
    """The wavelength at which each curve is highest."""
    return [cones.wavelengths[each.index(max(each))] for each in zip(*cones.rows, strict=True)]


def _peaks_in_words(cones: Curves) -> Readout:
    return readouts.measure(f"{listed(peaks(cones), 0)} nm")


@cache
def layers() -> list[Curves]:
    """The standard 2° cones after each of `STEPS`, with every curve scaled to a peak of 1."""
    eye = model.average_eye(STANDARD_AGE, 2)
    clear = (0.0,) * len(WAVELENGTHS)
    # A pigment absorbs nothing beyond the end of its table.
    pigments = [(*(10**log for log in each), *clear[len(each) :]) for each in eye.log_absorbances]
    with_no_lens = replace(eye, lens=clear)
    steps = (pigments, eye.absorptances(), with_no_lens.quantal(), eye.quantal())
    return [*map(_as_curves, steps), eye.cones()]


def _transmittance(name: str, density: Column, label_nm: float) -> dict[str, Series]:
    by_nm = dict(zip(WAVELENGTHS, density, strict=True))
    percent = [100 * 10 ** -by_nm[nm] for nm in _DRAWN_NM]
    label = path([(label_nm, percent[_DRAWN_NM.index(label_nm)])], [name])
    return {name: Series(_DRAWN_NM, percent), f"{name}.label": label}


def _macula(eye: Eye) -> dict[str, Series]:
    return _transmittance("macula", eye.macula(), 405)


def _lens(eye: Eye) -> dict[str, Series]:
    return _transmittance("lens", eye.lens, 425)


@scene(step=Number("Step", 1, (1, len(STEPS)), 1))
def cone_layers(step: float) -> Frame:
    eye, index = model.average_eye(STANDARD_AGE, 2), round(step) - 1
    cones = layers()[index]
    series = three_curves("cones", cones.resampled(_DRAWN_NM), CONE_LABELS)
    if index:
        series |= three_curves("before", layers()[index - 1].resampled(_DRAWN_NM))
    for first_step, filters in ((3, _macula(eye)), (4, _lens(eye))):
        faded = {"opacity": 1 if round(step) >= first_step else 0.4}
        series |= {
            name: Series(each.x, each.y, text=each.text, style=faded)
            for name, each in filters.items()
        }
    return Frame(series, {"step": readouts.measure(STEPS[index]), "peaks": _peaks_in_words(cones)})


@cache
def _standard_cones() -> dict[str, Series]:
    return three_curves("before", derive_2015().cones.resampled(_DRAWN_NM))


@scene(age=AGE, field=FIELD)
def aging_cones(age: float, field: float) -> Frame:
    eye, (cones, _) = model.average_eye(age, field), cones_and_luminance(age, field)
    at = WAVELENGTHS.index(450)
    passed = 10 ** -(eye.lens[at] + eye.macula()[at])
    return Frame(
        {
            **three_curves("cones", cones.resampled(_DRAWN_NM), CONE_LABELS),
            **_standard_cones(),
            **_macula(eye),
            **_lens(eye),
        },
        {"peaks": _peaks_in_words(cones), "blue": readouts.measure(f"{100 * passed:.0f} %")},
        python=f"from cie_site import derive_2015\n\nderive_2015({field:g}, age={age:g}).cones\n",
    )


@cache
def _standard_xyz() -> dict[str, Series]:
    standard = derive_2015()
    return {
        **three_curves("before", standard.cmfs.resampled(_DRAWN_NM)),
        "standard": path(standard.chromaticities.resampled(grid(390, 700, 2)).rows),
        "white": WHITE_E,
    }


def _as_csv(result: Derivation2015, curves: Curves) -> str:
    """At each nanometer, unrounded, under comments that say what it is."""
    facts = {
        "format": "cie-site observer by age and field",
        "format_version": 1,
        "made_by": f"cie-site {__version__}",
        "age": result.age,
        "field": result.field,
        "note": "An average eye by the model of CIE 2006 and 2015. This is not a standard table.",
    }
    if curves is result.cmfs and not is_standard(result.age, result.field):
        facts["calculator"] = calculator.NOTE
    return "\n".join(
        [
            *(f"# {name}: {value}" for name, value in facts.items()),
            ",".join(["wavelength_nm", *(f"{name}_bar" for name in curves.names)]),
            *(",".join([f"{nm:g}", *map(repr, row)]) for nm, row in curves.items()),
            "",
        ]
    )


@scene(age=AGE, field=FIELD)
def age_and_field(age: float, field: float) -> Frame:
    result = derive_2015(field, age=age)
    cmfs = result.cmfs.resampled(_DRAWN_NM)
    return Frame(
        {
            **three_curves("cmfs", cmfs, XYZ_BARS),
            **diagram("xy", cmfs, IDENTITY, XY_WINDOW, _LABELED_NM),
            **_standard_xyz(),
        },
        {
            "blue_green": readouts.measure(listed(result.chromaticities.at(490)[:2], 3)),
            "matrix": readouts.matrix(result.matrix),
        },
        exports={
            "xyz": lambda: _as_csv(result, result.cmfs),
            "cones": lambda: _as_csv(result, result.cones),
        },
        python=f"from cie_site import derive_2015\n\nderive_2015({field:g}, age={age:g})\n",
    )


@cache
def macleod_boynton_to_xyz() -> Matrix:
    standard = derive_2015()
    return standard.matrix @ to_macleod_boynton(standard.cones, standard.matrix[1]).inverse()


@cache
def _both_diagrams(window: Window) -> dict[str, Series]:
    to_xyz, cmfs = macleod_boynton_to_xyz(), derive_2015().cmfs.resampled(_DRAWN_NM)
    cones = cmfs.transformed(to_xyz.inverse())
    # The kit's ticks are made for equal scales, so these wavelengths are marked by dots.
    marked = (490, 500, 560, 600, 620) if window == NEAR_WHITE else (420, 450, 470, 500, 600, 700)
    return {
        **diagram("mb", cones, to_xyz, window, ()),
        "mb.marks": path((normalized(cones.at(nm)) for nm in marked), list(map(str, marked))),
        "mb.white": path([normalized(to_xyz.inverse().apply((1, 1, 1)))], ["E"]),
        **diagram("xy", cmfs, IDENTITY, XY_WINDOW, _LABELED_NM),
        "white": WHITE_E,
    }


@scene(
    color=Point(
        "Color", (0.74, 0.04), Window((0.6, 0.9), (0, 0.095)), Handle("mb"), ("l", "s"), 0.01
    ),
    view=Choice("Show", "white", {"white": "Near white", "whole": "The whole spectrum"}),
)
def macleod_boynton(color: Pair, view: str) -> Frame:
    window = NEAR_WHITE if view == "white" else WHOLE_SPECTRUM
    to_xyz = macleod_boynton_to_xyz()
    xyz = to_xyz.apply(point(*color))
    series = {**_both_diagrams(window), "xy.color": path([normalized(xyz)])}
    long, short = color
    lines = {"same_l": (1 - long, -long, -long), "same_s": (-short, 1 - short, -short)}
    for name, weights in lines.items():
        series[f"mb.{name}"] = across(Line(weights), window)
        series[f"xy.{name}"] = across(Line(carried_weights(weights, to_xyz)), XY_WINDOW)
    shown = XYZ_TO_SCREEN_E.apply(xyz)
    # All colors of this diagram have one luminance. So have the swatches of those within sRGB.
    on_screen = in_gamut(shown)
    patch = scaled(shown, 0.2) if on_screen else scaled(nearest_showable(shown), 0.5)
    return Frame(
        series,
        {
            "swatch": readouts.swatch(css_color(patch), "" if on_screen else "beyond the screen"),
            "xy": readouts.measure(listed(normalized(xyz)[:2], 3)),
            "shares": readouts.measure(
                f"{fixed(100 * long, 1)} % and {fixed(100 - 100 * long, 1)} %"
            ),
        },
        axes={"mb": Axes(*window)},
    )
