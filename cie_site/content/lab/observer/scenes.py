"""The figure of "Build your own XYZ"."""

from functools import partial
from math import floor, log10
from typing import Any

from cie_site.content.lab.observer import scenes_exports as exports
from cie_site.content.lab.observer import scenes_plots as plots
from cie_site.core.errors import CieError, DerivationError
from cie_site.core.eye.cones import ON_THE_MODEL
from cie_site.core.general import cie2015, inputs
from cie_site.core.general.choices import ChoicesGeneral
from cie_site.core.general.derivation import DerivationGeneral, derive_general
from cie_site.core.math.geometry import Pair, point
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral import observers
from cie_site.kit.scenes import eyes, observer_files, readouts
from cie_site.kit.scenes import observer_diagrams as shared
from cie_site.kit.scenes.observer_files import GivenObserver, efficiency_in
from cie_site.kit.scenes.parameters import Choice, File, Handle, Number, Point, Upload, Window
from cie_site.kit.scenes.readouts import Readout
from cie_site.kit.scenes.scene import Frame, scene

_TITLES = {name: listing.title for name, listing in observers.OBSERVERS.items()}
_RECIPES = {
    "tangent": "Tangent XY side",
    "s-cone": "z̄ is the S cone",
    "least-squares": "Least squares",
    "corners": "Drag the corners",
}
_LUMINANCES = {
    "default": "Its own, or else a fit",
    "fit": "A fit to the reference’s ȳ",
    "weights": "Your weights…",
    "file": "Your table of V(λ)…",
}
_CORNER_BOUNDS = Window((-200, 200), (-200, 200))
_WEIGHT_BOUNDS = (-2.0, 5.0)
_WEIGHT_ORIGINS = {
    "published": "published for this observer",
    "given": "as you set them",
    "fit": "fitted to the reference’s ȳ",
    "table": "fitted to your table",
}


def _hidden_controls(result: DerivationGeneral, weights_are_set: bool = False) -> dict[str, Any]:
    """Values that keep up with the result, so that a control takes over from where it stands."""
    values: dict[str, Any] = {}
    weights, (least, most) = result.luminance.coefficients, _WEIGHT_BOUNDS
    if not weights_are_set and all(least <= each <= most for each in weights):
        values |= {f"weight_{at}": round(each, 6) for at, each in enumerate(weights, start=1)}
    if result.choices.corners is None:
        for name, corner in zip("xyz", result.corners, strict=True):
            values[name] = tuple(
                round(min(max(value, low), high), 6)
                for value, (low, high) in zip(corner[:2], _CORNER_BOUNDS, strict=True)
            )
    return values


_DEFAULTS = _hidden_controls(shared.derived())


def _weight(at: int) -> Number:
    default = _DEFAULTS[f"weight_{at}"]
    return Number(f"Weight {at}", default, _WEIGHT_BOUNDS, 0.0001, when={"luminance": ("weights",)})


def _corner(name: str, color: str) -> Point:
    handle, default = Handle("rg", name, color), _DEFAULTS[name.lower()]
    return Point(name, default, _CORNER_BOUNDS, handle, ("r", "g"), when={"recipe": ("corners",)})


def _decimals(values: tuple[float, ...], digits: int) -> int:
    """As many as give the largest value that many digits: a file's units can be any."""
    return min(max(digits - 1 - floor(log10(max(map(abs, values)))), 0), digits + 6)


def _numbers(result: DerivationGeneral, is_models_luminance: bool) -> dict[str, Readout]:
    weights, met = result.luminance.coefficients, sum(each.met for each in result.verdicts)
    origin = "by the model" if is_models_luminance else _WEIGHT_ORIGINS[result.luminance.source]
    return {
        "matrix": readouts.matrix(result.matrix, _decimals(sum(result.matrix, ()), 6)),
        "corners": readouts.notes(
            f"{name}: {listed(corner[:2])}"
            for name, corner in zip("XYZ", result.corners, strict=True)
        ),
        "weights": readouts.measure(listed(weights, _decimals(weights, 4)), origin),
        "rms": readouts.measure(fixed(result.rms, 6), f"{met} of the 7 criteria are met"),
        "criteria": shared.criteria(result),
    }


def _account(source: GivenObserver) -> list[str]:
    """What was read, and then what was assumed."""
    curves = source.curves
    title = source.name if source.is_file else _TITLES.get(source.name, source.name)
    span = f"from {curves.wavelengths[0]:.4g} to {curves.wavelengths[-1]:.4g} nm"
    return [f"{title}: {len(curves):,} wavelengths {span}.", *source.notes]


@scene(
    observer=Choice("Observer", inputs.EXAMPLE, _TITLES | eyes.OPTION | {"file": "Your file…"}),
    **eyes.CONTROLS,
    reference=shared.REFERENCE,
    **observer_files.CONTROLS,
    recipe=Choice("Recipe", "tangent", _RECIPES),
    luminance=Choice("Luminance", "default", _LUMINANCES),
    weight_1=_weight(1),
    weight_2=_weight(2),
    weight_3=_weight(3),
    luminance_file=Upload("Your V(λ)", None, "luminance", when={"luminance": ("file",)}),
    x=_corner("X", "red"),
    y=_corner("Y", "green"),
    z=_corner("Z", "blue"),
)
def build_xyz(
    observer: str,
    age: float,
    field: float,
    reference: str,
    observer_file: File | None,
    recipe: str,
    luminance: str,
    weight_1: float,
    weight_2: float,
    weight_3: float,
    luminance_file: File | None,
    x: Pair,
    y: Pair,
    z: Pair,
    **overrides: str,
) -> Frame:
    is_modeled = observer in eyes.OPTION
    of_model: dict[str, Any] = {}
    if observer == "file":
        source = observer_files.from_file(observer_file, **overrides)
    elif is_modeled:
        of_model = cie2015.as_choices(age, field, recipe)
        title = cie2015.title(age, field)
        source = GivenObserver(of_model["observer"], title, notes=(ON_THE_MODEL,))
    else:
        source = GivenObserver(observers.observer(observer), observer)

    table, remarks = efficiency_in(luminance_file) if luminance == "file" else (None, [])
    efficiency = {"fit": "fit", "weights": (weight_1, weight_2, weight_3)}.get(luminance, table)
    by_hand = recipe == "corners"
    choices: dict[str, Any] = {
        "observer": source.observer,
        "reference": reference,
        "recipe": "tangent" if by_hand else recipe,
    }
    corners = (point(*x), point(*y), point(*z)) if by_hand else None
    # The axes hold still while an age or a field is dragged, so a tabulated eye sets them.
    stand_in = {"observer": f"cones-{inputs.REFERENCE_FIELDS[reference]}"} if is_modeled else {}
    try:
        steady = shared.derived(**choices | stand_in)
    except DerivationError as error:
        raise CieError(f"{source.name}: {error}") from None
    choices |= of_model | ({} if efficiency is None else {"luminance": efficiency})
    result = derive_general(ChoicesGeneral(**choices, corners=corners))

    table_name = luminance_file.name if luminance_file and table else ""
    notes = (*source.notes, *remarks, *result.notes)
    eye = {"age": age, "field": field} if is_modeled else {}
    built = exports.Built(result, source, table_name, notes, eye)
    series, axes = plots.construction(result, steady)
    given, axes["given"] = plots.given(source.curves)
    return Frame(
        series | given,
        {
            **_numbers(result, is_modeled and efficiency is None),
            "assumed": readouts.notes(_account(source)),
            "remarks": readouts.notes([*remarks, *result.notes] or ["None."]),
        },
        settled=_hidden_controls(result, luminance == "weights"),
        axes=axes,
        options=source.menus,
        exports={name: partial(form, built) for name, form in exports.FORMS.items()},
        python=exports.as_python(built),
    )
