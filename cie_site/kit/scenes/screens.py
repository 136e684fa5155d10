"""What the figures of two displays share: their spectra, their whites, and a crowd's matches."""

from collections.abc import Sequence
from functools import lru_cache
from math import ceil

from cie_site.core.color.display import XYZ_TO_SRGB, css_color
from cie_site.core.eye import matches
from cie_site.core.eye.displays import Display, emitted
from cie_site.core.math.algebra import Vector, vector
from cie_site.core.math.geometry import Pair
from cie_site.core.printing import fixed
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.paint import Patch, patches
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.readouts import Readout
from cie_site.kit.scenes.series import Series, path

SPECTRA = Window((380, 730), (0, 1.2))
WHITES = Window((0, 12), (0, 8))
OFFSETS = Window((-0.04, 0.04), (-0.045, 0.035))

_DARK_ROOM = "#060708"
_BRIGHTEST = 0.8
_MOST_POINTS = 500


@lru_cache(maxsize=8)
def spectrum(display: Display, white: Pair) -> Series:
    """What a display gives off when a meter reads this white, with a peak of 1."""
    light = emitted(display, matches.calibrated(display, white))
    seen = [(value, nm) for nm, value in light.items() if SPECTRA.x[0] <= nm <= SPECTRA.x[1]]
    # A spectrometer may give thousands of points. The highest of each run keeps a laser's peak.
    run = ceil(len(seen) / _MOST_POINTS)
    kept = [max(seen[start : start + run]) for start in range(0, len(seen), run)]
    peak = max(kept)[0]
    return Series([nm for _, nm in kept], [round(value / peak, 3) for value, _ in kept])


def whites(rows: Sequence[tuple[str, Vector, Vector]]) -> dict[str, Series]:
    """Pairs of patches in a dark room, each pair with a caption and the X, Y, Z of its halves.

    All are paled and dimmed alike, as far as this screen needs.
    """
    colors = [[XYZ_TO_SRGB.apply(xyz) for xyz in halves] for _, *halves in rows]
    channels = [channel for pair in colors for color in pair for channel in color]
    added = -min(0.0, *channels)
    gain = _BRIGHTEST / (max(channels) + added)
    shapes, captions = [], []
    height = 7.2 / len(rows)
    for row, pair in enumerate(colors):
        top = 8 - row * height
        captions.append((6, top - 0.45))
        middle, room_height = top - (height + 0.9) / 2, height - 0.9
        shapes.append(Patch((6, middle), (12, room_height), _DARK_ROOM, 0.12))
        # The first half runs on beneath the second, so that no seam can show between them.
        for x, width, color in zip((6, 8.75), (11, 5.5), pair, strict=True):
            shown = css_color(vector((channel + added) * gain for channel in color))
            shapes.append(Patch((x, middle), (width, room_height - 0.7), shown))
    return {
        "whites.paint": Series(image=patches(shapes, WHITES)),
        "whites.captions": path(
            [*captions, (3.25, 0.35), (8.75, 0.35)], [*(row[0] for row in rows), "first", "second"]
        ),
    }


def offsets(settings: Sequence[Pair], white: Pair) -> Series:
    return path((round(x - white[0], 5), round(y - white[1], 5)) for x, y in settings)


def difference(white: Pair, seen: Vector) -> Readout:
    return readouts.measure(f"ΔE {fixed(matches.difference_from(white, seen), 1)}")


def spread(settings: Sequence[Pair]) -> Readout:
    return readouts.measure(
        f"ΔE {fixed(matches.spread_in_cielab(settings), 1)}",
        f"{fixed(matches.spread(settings))} in u′v′",
    )
