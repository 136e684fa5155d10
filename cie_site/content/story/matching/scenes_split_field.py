"""The eyepiece of a colorimeter, as the figures of "Matching a color" draw and judge it."""

from collections.abc import Mapping
from math import cos, pi, sin, sqrt
from typing import NamedTuple

from cie_site.core.color.colorimeter import Exposure, difference, halves
from cie_site.core.color.display import css_color
from cie_site.core.math.algebra import Vector, minus
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.readouts import Readout
from cie_site.kit.scenes.series import COLORS, Series, path

TOLERANCE = 2.0
"""The color difference, in CIELAB units, below which two halves count as a match."""

RING_RADIUS = 1.3
_EMPTY_RING = 90.0  # The ring is empty this far beyond a match.
_PLAINLY_NEGATIVE = -0.005
_CAPTION_HEIGHT = -1.56


def arc(radius: float, turns: float = 1, style: Mapping[str, str] | None = None) -> Series:
    """Part of a circle, clockwise from its top."""
    steps = max(2, round(72 * turns))
    angles = [2 * pi * turns * step / steps for step in range(steps + 1)]
    return Series(
        [round(radius * sin(angle), 4) for angle in angles],
        [round(radius * cos(angle), 4) for angle in angles],
        style=style,
    )


_WHOLE, _RIGHT_HALF = arc(1), arc(1, 0.5)


class SplitField(NamedTuple):
    """Both halves, in linear sRGB."""

    left: Vector
    right: Vector

    @staticmethod
    def of(test: Vector, amounts: Vector, exposure: Exposure) -> "SplitField":
        return SplitField(*map(exposure.shown, halves(test, amounts)))

    @property
    def gap(self) -> float:
        return difference(self.left, self.right)

    @property
    def matches(self) -> bool:
        return self.gap < TOLERANCE

    def series(self, left: str, right: str) -> dict[str, Series]:
        """The field, what shines on each half, and a ring that closes as the halves converge."""
        # The root gives the last, fine adjustments a good part of the ring.
        still_open = sqrt(max(self.gap - TOLERANCE, 0) / _EMPTY_RING)
        tint = "var(--cie-green)" if self.matches else "var(--cie-amber)"
        return {
            # The left half is a whole disk under the right one, so that a match leaves no seam.
            "left": Series(_WHOLE.x, _WHOLE.y, style={"fillcolor": css_color(self.left)}),
            "right": Series(
                _RIGHT_HALF.x, _RIGHT_HALF.y, style={"fillcolor": css_color(self.right)}
            ),
            "ring": arc(RING_RADIUS, max(1 - still_open, 0.02), {"line.color": tint}),
            "left.caption": path([(-0.16, _CAPTION_HEIGHT)], [left]),
            "right.caption": path([(0.16, _CAPTION_HEIGHT)], [right]),
        }

    def verdict(self, advice: str = "") -> Readout:
        detail = f"difference {self.gap:.1f}; under {TOLERANCE:g} is a match"
        if self.matches:
            return readouts.verdict(True, "A match", detail)
        nearness = "Close" if self.gap < 8 else "Nearer" if self.gap < 25 else "Far off"
        return readouts.measure(f"{nearness}: {advice}" if advice else "No match", detail)


def hint(amounts: Vector, wanted: Vector) -> str:
    """What to do about the primary that is furthest from where it should be."""
    shortfalls = minus(wanted, amounts)
    index = max(range(3), key=lambda each: abs(shortfalls[each]))
    name = COLORS[index]
    if shortfalls[index] > 0:
        return f"turn {name} up"
    must_cross = wanted[index] < _PLAINLY_NEGATIVE < amounts[index]
    return f"take {name} below zero" if must_cross else f"turn {name} down"


def captions(test: str, amounts: Vector) -> tuple[str, str]:
    """What shines on the left half, and what on the right."""
    named = list(zip("RGB", amounts, strict=True))
    left = [test, *(name for name, amount in named if amount < 0)]
    return " + ".join(left), " + ".join(name for name, amount in named if amount > 0) or "nothing"
