"""The figures of "With hindsight"."""

from functools import cache

from cie_site.core.cie1931.principles import judge
from cie_site.core.cie1931.what_if import Principles, what_if
from cie_site.core.color.display import XYZ_TO_SRGB, css_color
from cie_site.core.math.algebra import IDENTITY, ONES, dot, normalized, plus, scaled, times
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import listed
from cie_site.core.spectral.observers import XYZ_OBSERVERS, observer
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram
from cie_site.kit.scenes.paint import Patch, patches
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Toggle, Window
from cie_site.kit.scenes.rows import cursor
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, path, three_curves
from cie_site.kit.scenes.triangle import (
    UNROUNDED,
    efficiency_readout,
    filled_readout,
    positive_readout,
    rg_series,
    xy_series,
    zeros_readout,
)

RG = Window((-2.1, 1.95), (-0.65, 3.1))
FUNCTIONS = Window((380, 780), (-0.65, 2.6))

_OF_1931 = three_curves("adopted", UNROUNDED.cmfs)


@scene(
    luminance=Toggle("(b) Y is luminance", True),
    positive=Toggle("(c) All positive", True),
    equal_energy=Toggle("(d) E is central", True),
    full=Toggle("(e) No waste", True),
    zeros=Toggle("(f) Zeros in z̄", True),
)
def without_a_principle(**kept: bool) -> Frame:
    result, corners, matrix = what_if(Principles(**kept))
    verdicts = judge(result)
    white = normalized(matrix.apply(ONES))
    return Frame(
        {
            **rg_series(RG),
            **xy_series(matrix),
            "triangle": path(corners, closed=True),
            "corners": path(corners, "XYZ"),
            **three_curves("cmfs", result.cmfs, XYZ_BARS, FUNCTIONS),
            **_OF_1931,
        },
        {
            "efficiency": efficiency_readout(verdicts),
            "positive": positive_readout(verdicts),
            "white": readouts.measure(listed(white[:2], 3)),
            "filled": filled_readout(verdicts),
            "zeros": zeros_readout(verdicts),
        },
    )


HUES = {
    "red": (1.0, 0.0, 0.0),
    "yellow": (1.0, 1.0, 0.0),
    "green": (0.0, 1.0, 0.0),
    "cyan": (0.0, 1.0, 1.0),
    "blue": (0.0, 0.0, 1.0),
    "magenta": (1.0, 0.0, 1.0),
}
SCREEN_LUMINANCE = XYZ_TO_SRGB.inverse()[1]
PATCH_LUMINANCE = min(SCREEN_LUMINANCE)
"""The most that every hue can have: that of the screen's blue at full strength."""
STRIP = Window((0.4, 6.6), (0, 1.5))


@scene(
    color=Number("Color in the disks", 100, (0, 100), 1, "%"),
    ground=Number("Luminance of the gray", 1, (0.5, 3), 0.05, "×"),
)
def equal_luminance(color: float, ground: float) -> Frame:
    share = color / 100
    gray = scaled(ONES, PATCH_LUMINANCE * (1 - share))
    mixtures = [
        plus(gray, scaled(hue, share * PATCH_LUMINANCE / dot(SCREEN_LUMINANCE, hue)))
        for hue in HUES.values()
    ]
    places = grid(1, len(HUES), 1)
    shapes = [Patch((3.5, 0.75), (6.2, 1.5), css_color(scaled(ONES, ground * PATCH_LUMINANCE)))]
    shapes += [
        Patch((place, 0.75), (0.62, 0.62), css_color(mixture), rounding=0.31)
        for place, mixture in zip(places, mixtures, strict=True)
    ]
    parts = [scaled(times(mixture, SCREEN_LUMINANCE), 100) for mixture in mixtures]
    level = 100 * ground * PATCH_LUMINANCE
    return Frame(
        {
            "strip.paint": Series(image=patches(shapes, STRIP)),
            **{f"part.{i}": Series(places, [part[i] for part in parts]) for i in range(3)},
            "ground": path((x, level) for x in STRIP.x),
            "ground.label": path([(STRIP.x[1], level)], ["the gray"]),
        },
        {
            "patches": readouts.measure(f"{100 * PATCH_LUMINANCE:.1f} %", "of the screen’s white"),
            "ground": readouts.measure(f"{level:.1f} %", "of the screen’s white"),
        },
    )


LATER = {name: listing.title for name, listing in XYZ_OBSERVERS.items() if name != "cie-1931"}
COMPARED = Window((390, 700), (-0.08, 2.5))
RATIO = Window((400, 700), (0, 9))


@cache
def _sampled(name: str) -> Curves:
    return observer(name).resampled(grid(*COMPARED.x, 2.5))


@cache
def _beside_1931(name: str) -> dict[str, Series]:
    old, new = _sampled("cie-1931"), _sampled(name)
    shown = grid(*RATIO.x, 5)
    ratios = [new.at(nm)[1] / old.at(nm)[1] for nm in shown]
    return {
        **three_curves("old", old),
        **three_curves("new", new, XYZ_BARS, COMPARED),
        "track": Series(shown, ratios, along=shown),
        **diagram("xy", old, IDENTITY, XY_WINDOW),
        "locus": path(new.chromaticities().rows),
    }


@scene(
    later=Choice("Beside CIE 1931", "judd-vos", LATER),
    nm=Number("Wavelength", 420, RATIO.x, 5, "nm", Handle("ratio", track="track")),
)
def later_observers(later: str, nm: float) -> Frame:
    old, new = _sampled("cie-1931").at(nm), _sampled(later).at(nm)
    rows = {"1931": (*old, *normalized(old)[:2]), "Later": (*new, *normalized(new)[:2])}
    return Frame(
        {
            **_beside_1931(later),
            "cursor": cursor(nm, COMPARED),
            "old.light": path([normalized(old)]),
            "new.light": path([normalized(new)]),
        },
        {
            "ratio": readouts.measure(f"{new[1] / old[1]:.2f} ×", f"that of 1931, at {nm:g} nm"),
            "values": readouts.numbers(["Observer", *XYZ_BARS, "x", "y"], rows, 4),
        },
    )
