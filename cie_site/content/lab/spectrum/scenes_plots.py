"""What the six panels of "The color of a spectrum" show."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from functools import lru_cache
from operator import mul

from cie_site.core.color import display
from cie_site.core.color.of_spectrum import Color
from cie_site.core.color.summation import interpolated
from cie_site.core.color.xyz_observers import XyzObserver
from cie_site.core.math.algebra import IDENTITY, normalized
from cie_site.core.math.geometry import Pair, point
from cie_site.core.math.interpolation import grid, linear
from cie_site.core.spectral.observers import XYZ_OBSERVERS
from cie_site.core.spectral.spectra import Spectrum
from cie_site.kit.scenes.diagram import diagram
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.scene import Axes
from cie_site.kit.scenes.series import Series, path, segments

DRAWN = Window((380, 780), (0, 1))
SPECTRUM = Window(DRAWN.x, (0, 1.1))
PRODUCTS = Window(DRAWN.x, (0, 2.25))
RG = Window((-1.75, 1.3), (-0.45, 2.6))
XY = Window((-0.14, 0.88), (-0.08, 0.94))
GAPS = Window((-0.02, 0.02), (len(XYZ_OBSERVERS) - 0.4, -0.6))

_GAP_LIMITS = (GAPS.x[1], 0.05, 0.15, 0.5)
_MOST_POINTS = 400
_ZOOMS = (50, 20, 10, 5, 2)


@lru_cache(maxsize=8)
def outline(spectrum: Spectrum) -> tuple[list[float], list[float]]:
    """The visible part, in few points. Each stretch keeps its extremes, so no line is lost."""
    wavelengths, values = spectrum.wavelengths, spectrum.values
    start = max(bisect_right(wavelengths, DRAWN.x[0]) - 1, 0)
    stop = min(bisect_left(wavelengths, DRAWN.x[1]) + 1, len(wavelengths))
    kept: Sequence[int] = range(start, stop)
    if len(kept) > _MOST_POINTS + 1:
        size = 2 * len(kept) // _MOST_POINTS + 1
        stretches = [kept[at : at + size] for at in range(0, len(kept), size)]
        extremes = (end(each, key=values.__getitem__) for each in stretches for end in (min, max))
        kept = sorted({start, stop - 1, *extremes})
    return [wavelengths[at] for at in kept], [values[at] for at in kept]


def held_ends(surface: Spectrum) -> Series:
    """Beyond its range, a surface keeps its last value."""
    ends = [(surface.wavelengths[at], surface.values[at], DRAWN.x[at]) for at in (0, -1)]
    short = (end for end in ends if DRAWN.x[0] < end[0] < DRAWN.x[1])
    return segments(((nm, value), (edge, value)) for nm, value, edge in short)


def room_for(values: Sequence[float], window: Window) -> Axes:
    """A file may hold values below zero or above one."""
    low, high = window.y
    return Axes(y=(min(low, 1.1 * min(values)), max(high, 1.05 * max(values))))


def products(
    reaching: Spectrum, unit: float, observer: XyzObserver, is_smooth: bool, holds_still: bool
) -> tuple[dict[str, Series], Axes]:
    """The three products, with the functions behind them. Faint ones get a shorter axis."""
    wavelengths, power = outline(reaching)
    if is_smooth:  # Its own steps are 5 nm or more, so two points in five lose no peak.
        kept = [at for at, nm in enumerate(wavelengths) if nm % 5 in (0, 2)]
        wavelengths, power = [wavelengths[at] for at in kept], [power[at] for at in kept]
    curves = [
        [amount / unit for amount in map(mul, power, weights)]
        for weights in _functions_at(observer, tuple(wavelengths))
    ]
    tallest, top = max(map(max, curves)), PRODUCTS.y[1]
    zoom = 1 if holds_still else next((z for z in _ZOOMS if 0 < z * tallest < 0.85 * top), 1)
    series = dict(_functions(observer, zoom))
    for index, heights in enumerate(curves):
        series[f"product.{index}"] = Series(wavelengths, heights)
        height, nm = max(zip(heights, wavelengths, strict=True))
        if zoom * height > 0.02 and DRAWN.x[0] + 20 < nm < DRAWN.x[1] - 20:
            series[f"product.{index}.label"] = path([(nm, height)], "XYZ"[index])
    lowest = min(0.0, 1.1 * min(map(min, curves)))
    return series, Axes(y=(lowest, max(top / zoom, 1.15 * tallest)))


@lru_cache(maxsize=8)
def _functions(observer: XyzObserver, zoom: int) -> dict[str, Series]:
    coarse = [nm for nm in grid(*DRAWN.x, 4) if observer.cmfs.covers(nm)]
    return {
        f"function.{index}": Series(coarse, [value / zoom for value in values])
        for index, values in enumerate(_functions_at(observer, tuple(coarse)))
    }


@lru_cache(maxsize=4)
def _functions_at(observer: XyzObserver, wavelengths: tuple[float, ...]) -> list[list[float]]:
    return [interpolated(observer.cmfs.column(index), wavelengths) for index in range(3)]


@lru_cache(maxsize=4)
def backdrop(observer: XyzObserver) -> dict[str, Series]:
    """All that depends on the observer alone."""
    screen = [observer.to_rgb.apply(primary) for primary in display.SRGB_PRIMARIES]
    in_rgb = observer.locus.transformed(observer.to_rgb)
    return {
        **diagram("xy", observer.locus, IDENTITY, XY, (480, 500, 520, 560, 600)),
        **diagram("rg", in_rgb, observer.to_rgb.inverse(), RG, (490, 500, 520, 560, 600)),
        "xy.screen": path(display.SRGB_PRIMARIES, closed=True),
        "rg.screen": path(map(normalized, screen), closed=True),
    }


def _on_locus(observer: XyzObserver, nm: float) -> Pair:
    xs, ys, _ = zip(*observer.locus.rows, strict=True)
    return linear(observer.locus.wavelengths, xs, nm), linear(observer.locus.wavelengths, ys, nm)


def position(color: Color, css: str, observer: XyzObserver) -> dict[str, Series]:
    """The color on both diagrams, and the line that gives its hue."""
    ray = [color.white, color.xy]
    if color.dominant_wavelength:
        ray.append(_on_locus(observer, color.dominant_wavelength))
    elif color.complementary_wavelength:
        ray.insert(0, _on_locus(observer, color.complementary_wavelength))
    style = {"marker.color": css}
    return {
        "xy.ray": path(ray),
        "xy.white": path([color.white]),
        "rg.white": path([normalized(observer.to_rgb.apply(point(*color.white)))]),
        "xy.color": Series(color.xy[:1], color.xy[1:], style=style),
        "rg.color": Series(color.rg[:1], color.rg[1:], style=style),
    }


def disagreement(own: Pair, others: Mapping[str, Pair]) -> tuple[dict[str, Series], Axes]:
    """A row for each other observer, with how far its x and y lie from the chosen one's."""
    rows = [row for row, name in enumerate(XYZ_OBSERVERS) if name in others]
    gaps = {
        axis: [xy[index] - own[index] for xy in others.values()] for index, axis in enumerate("xy")
    }
    widest = max(map(abs, gaps["x"] + gaps["y"]), default=0)
    limit = next((each for each in _GAP_LIMITS if widest < 0.95 * each), 1.1 * widest)
    titles = [XYZ_OBSERVERS[name].title for name in others]
    series = {}
    for axis, offset in (("x", -0.14), ("y", 0.14)):
        ends = [(gap, row + offset) for gap, row in zip(gaps[axis], rows, strict=True)]
        series[f"gap.{axis}"] = path(ends, titles)
        series[f"gap.{axis}.stem"] = segments(((0.0, level), (gap, level)) for gap, level in ends)
    return series, Axes(x=(-limit, limit))
