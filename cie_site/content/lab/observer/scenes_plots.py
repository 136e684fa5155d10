"""The plots of "Build your own XYZ". They must suit any observer, in any units."""

from functools import lru_cache
from math import ceil, log2

from cie_site.core.general.derivation import DerivationGeneral
from cie_site.core.general.diagram import RgDiagram
from cie_site.core.general.reference import Reference
from cie_site.core.math.algebra import IDENTITY, Matrix, normalized
from cie_site.core.math.interpolation import grid
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes import observer_diagrams as shared
from cie_site.kit.scenes.diagram import UNIT_XY, WHITE_E, diagram
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.scene import Axes
from cie_site.kit.scenes.series import XYZ_BARS, Series, across, path, three_curves

FUNCTIONS = Window((380, 780), (-0.2, 2.5))

_WIDEST_RG = Window((-8, 3), (-2, 9))  # A 10° observer's Y lies too far out to be shown.
_STEP_NM = 5
_MOST_POINTS = 1000
_LONGEST_LABEL = 14
_MARGIN = 0.1


def _thinned(curves: Curves, most: int) -> Curves:
    stride, last = ceil(len(curves) / most), len(curves) - 1
    return curves.resampled([*curves.wavelengths[:last:stride], curves.wavelengths[last]])


def _label(name: str) -> str:
    letter = name.removesuffix("_bar")
    if letter in [*"rgbxyzlms"]:
        return f"{letter}\u0304"
    return name if len(name) <= _LONGEST_LABEL else f"{name[: _LONGEST_LABEL - 1]}…"


@lru_cache(maxsize=4)
def given(curves: Curves) -> tuple[dict[str, Series], Axes]:
    """The functions as they were read, over their whole range."""
    shown = _thinned(curves, _MOST_POINTS)
    low, high = min(0.0, *map(min, shown.rows)), max(0.0, *map(max, shown.rows))
    room = high - low
    window = Window(
        (shown.wavelengths[0], shown.wavelengths[-1]), (low - 0.04 * room, high + 0.16 * room)
    )
    labels = list(map(_label, curves.names))
    return three_curves("given", shown, labels, window), Axes(*window)


@lru_cache(maxsize=4)
def _coarse_locus(observer: RgDiagram) -> Curves:
    """r̄, ḡ, b̄ of the locus, at as few wavelengths as a drawing needs."""
    seen = observer.lights.wavelengths
    kept = sorted({seen[0], seen[-1], *(nm for nm in seen if nm % _STEP_NM == 0)})
    return observer.lights.resampled(kept)


@lru_cache(maxsize=4)
def _coarse_functions(observer: RgDiagram) -> Curves:
    return _thinned(observer.fine, 160)


@lru_cache(maxsize=8)
def _rg_window(observer: RgDiagram, to_xyz: Matrix) -> Window:
    """A square around the locus and the triangle of `to_xyz`, with room to drag the corners."""
    corners = map(normalized, to_xyz.inverse().transposed())
    rs, gs, _ = zip(*observer.locus.rows, *corners, strict=True)
    (left, right), (bottom, top) = (
        (max(min(values), low), min(max(values), high))
        for values, (low, high) in zip((rs, gs), _WIDEST_RG, strict=True)
    )
    half = (0.5 + _MARGIN) * max(right - left, top - bottom)
    r, g = (left + right) / 2, (bottom + top) / 2
    return Window((r - half, r + half), (g - half, g + half))


@lru_cache(maxsize=8)
def _reference_functions(reference: Reference) -> dict[str, Series]:
    return three_curves("old", reference.cmfs.resampled(grid(*FUNCTIONS.x, _STEP_NM)))


@lru_cache(maxsize=4)
def _efficiency(table: Spectrum) -> Series:
    stride = ceil(len(table) / 100)
    return Series(table.wavelengths[::stride], table.values[::stride])


def _functions(result: DerivationGeneral) -> tuple[dict[str, Series], Axes]:
    functions, choices = _coarse_functions(result.diagram), result.choices
    # V(λ) sets the scale. It may peak at 100 or 683, and no drag of a corner changes it.
    peak = max(functions.combined(result.luminance.weights).values)
    unit = 1.0 if choices.recipe == "least-squares" else 2.0 ** round(log2(peak))
    window = Window(FUNCTIONS.x, (FUNCTIONS.y[0] * unit, FUNCTIONS.y[1] * unit))
    series = three_curves("new", functions.transformed(result.rg_to_xyz), XYZ_BARS, window)
    if unit == 1:
        series |= _reference_functions(result.reference)
    if isinstance(choices.luminance, Spectrum):
        series["efficiency"] = _efficiency(choices.luminance)
    return series, Axes(*window)


def construction(
    result: DerivationGeneral, steady: DerivationGeneral
) -> tuple[dict[str, Series], dict[str, Axes]]:
    """The two diagrams and the new functions. `steady` sets the rg axes and the tints."""
    locus = _coarse_locus(result.diagram)
    window = _rg_window(steady.diagram, steady.rg_to_xyz)
    to_tints = steady.rg_to_xyz @ result.rg_to_xyz.inverse()
    functions, function_axes = _functions(result)
    series = {
        **diagram("rg", locus, steady.rg_to_xyz, window, (480, 500, 520, 540, 560, 600)),
        **diagram("xy", locus.transformed(result.rg_to_xyz), to_tints, UNIT_XY, (560, 600)),
        **shared.UNIT_TRIANGLE,
        **functions,
        "rg.primaries": path(IDENTITY, closed=True),
        "white": WHITE_E,
        "reference": shared.reference_locus(result.reference),
        "triangle": shared.triangle(result.rg_to_xyz, window),
        "alychne": across(result.turning.xz, window),
        "nearest": path([result.tangent.chromaticity, result.closest.chromaticity], "TD"),
    }
    if result.diagram.beyond_infinity_nm:
        reversed_lights = locus.transformed(IDENTITY.scaled(-1))
        series["beyond"] = diagram("beyond", reversed_lights, None, window, ())["beyond.locus"]
    if result.choices.corners is None:  # Or else the handles mark them.
        for name, corner in zip("XYZ", result.corners, strict=True):
            series[f"corner.{name.lower()}"] = path([corner], [name])
    return series, {"rg": Axes(*window), "functions": function_axes}
