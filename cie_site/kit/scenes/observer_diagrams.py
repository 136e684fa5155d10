"""What the figures of chapters 9 and 10 share: their menus, and an observer's two diagrams."""

from functools import lru_cache

from cie_site.core.general import inputs
from cie_site.core.general.choices import REFERENCES, ChoicesGeneral
from cie_site.core.general.derivation import DerivationGeneral, derive_general
from cie_site.core.general.diagram import RgDiagram
from cie_site.core.general.reference import Reference
from cie_site.core.math.algebra import IDENTITY, Matrix, normalized, scaled
from cie_site.core.math.geometry import Line, Pair, clipped
from cie_site.core.math.interpolation import grid
from cie_site.core.spectral.observers import OBSERVERS
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import CORNER_LETTERS, WHITE_E, diagram
from cie_site.kit.scenes.parameters import Choice, Window
from cie_site.kit.scenes.series import Series, path

SMALL_FIELD_RG = Window((-2.55, 1.65), (-0.65, 3.55))
LARGE_FIELD_RG = Window((-7.0, 2.0), (-1.3, 7.7))
CLOSE_XY = Window((-0.14, 0.88), (-0.06, 0.96))

UNIT_TRIANGLE = {"unit": path(IDENTITY, closed=True), "unit.labels": CORNER_LETTERS}
XY_LABELS_NM = (480, 490, 500, 520, 540, 560, 580, 600)

_LARGE_FIELD = ("stiles-burch-1959", "cones-10", "cie-1964")
_STEP_NM = 5
_OVERHANG = 1  # Puts the edges that a clipped triangle gains out of sight.


def menu(label: str, *names: str) -> Choice:
    """A choice of tabulated observers, of which the first is the default."""
    return Choice(label, names[0], {name: OBSERVERS[name].title for name in names})


OBSERVER = menu("Observer", inputs.EXAMPLE, "stiles-burch-1959", "cones-2", "cones-10", "cie-1931")
REFERENCE = menu("Reference", *REFERENCES)


@lru_cache(maxsize=64)
def derived(**choices: object) -> DerivationGeneral:
    """`derive_general`, for choices that come from menus."""
    return derive_general(ChoicesGeneral(**choices))  # type: ignore[arg-type]


def code(show: str = "result", /, **choices: object) -> str:
    """The Python that makes the same derivation."""
    arguments = "".join(f"    {name}={value!r},\n" for name, value in choices.items())
    return (
        "from cie_site import ChoicesGeneral, derive_general\n\n"
        f"choices = ChoicesGeneral(\n{arguments})\nresult = derive_general(choices)\n{show}\n"
    )


def rg_window(observer: str) -> Window:
    """A 10° locus reaches four times as far."""
    return LARGE_FIELD_RG if observer in _LARGE_FIELD else SMALL_FIELD_RG


@lru_cache(maxsize=16)
def coarse(observer: RgDiagram) -> Curves:
    """r̄, ḡ, b̄ over the compared range, at as few wavelengths as a drawing needs."""
    first, last = inputs.COMPARED_NM
    return observer.functions.resampled(range(first, last + 1, _STEP_NM))


def rg_series(observer: RgDiagram, to_xyz: Matrix, window: Window) -> dict[str, Series]:
    """The series of the panel named "rg"."""
    labeled = (490, 510, 530) if window is LARGE_FIELD_RG else (490, 520, 560)
    return {
        **diagram("rg", coarse(observer), to_xyz, window, labeled),
        "rg.primaries": path(IDENTITY, closed=True),
        "white": WHITE_E,
    }


def triangle(rg_to_xyz: Matrix, window: Window) -> Series:
    """The outline of the colors with no negative X, Y or Z, in the rg diagram.

    If a corner lies beyond infinity, they leave the window and come back from the opposite edge.
    """
    primaries = rg_to_xyz.inverse().transposed()
    if min(map(sum, primaries)) > 0:
        return path(map(normalized, primaries), closed=True)
    (left, right), (bottom, top) = ((low - _OVERHANG, high + _OVERHANG) for low, high in window)
    edges = [
        Line((1 - left, -left, -left)),
        Line((right - 1, right, right)),
        Line((-bottom, 1 - bottom, -bottom)),
        Line((top, top - 1, top)),
    ]
    xs: list[float | None] = []
    ys: list[float | None] = []
    for sign in (1, -1):
        part = clipped([scaled(primary, sign) for primary in primaries], edges)
        outline = path(map(normalized, part), closed=True)
        xs += [*outline.x, None]
        ys += [*outline.y, None]
    return Series(xs, ys)


def xy_series(
    observer: RgDiagram,
    to_xyz: Matrix,
    window: Window,
    name: str = "xy",
    labeled_nm: tuple[float, ...] = XY_LABELS_NM,
) -> dict[str, Series]:
    """The series of an xy diagram within its unit triangle."""
    return {
        **diagram(name, coarse(observer).transformed(to_xyz), IDENTITY, window, labeled_nm),
        **UNIT_TRIANGLE,
        "white": WHITE_E,
    }


@lru_cache(maxsize=4)
def reference_locus(standard: Reference) -> Series:
    """The reference's locus in its own xy diagram."""
    first, last = inputs.COMPARED_NM
    return path(standard.chromaticities.resampled(range(first, last + 1, 2)).rows)


def clearance(observer: RgDiagram, side: Line, span: Pair, step: float) -> Series:
    """The distance of the interpolated locus from a side, against wavelength: a magnified inset."""
    wavelengths = grid(*span, step)
    heights = [side.distance(normalized(observer.functions.at(nm))) for nm in wavelengths]
    return Series(wavelengths, heights)


def meets(result: DerivationGeneral, numeral: str) -> bool:
    return next(each.met for each in result.verdicts if each.numeral == numeral)


def criteria(result: DerivationGeneral) -> readouts.Readout:
    return readouts.checklist(
        (each.met, f"({each.numeral}) {each.demand}", each.finding) for each in result.verdicts
    )
