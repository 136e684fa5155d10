"""Matching one display to another: for the meter, which is the 1931 observer, and for others."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from math import dist, fsum, hypot

from cie_site.core.color.uniform import cielab, uv_prime
from cie_site.core.color.xyz_observers import xyz_observer
from cie_site.core.errors import DerivationError
from cie_site.core.eye.displays import Display, all_forms, form_at, metered, responses
from cie_site.core.eye.people import Person, real_people
from cie_site.core.eye.primaries import COLORS
from cie_site.core.math.algebra import (
    ONES,
    Matrix,
    Vector,
    finite,
    normalized,
    scaled,
    times,
    vector,
)
from cie_site.core.math.geometry import Pair, point
from cie_site.core.math.numerics import rms
from cie_site.core.printing import Summarized, fixed, listed
from cie_site.core.spectral.observers import OBSERVERS, observer
from cie_site.core.spectral.spectra import Curves, as_observer

D65: Pair = (0.3127, 0.3290)
"""The white of video and of sRGB."""

USUAL_OBSERVER = "cie-2015-2"

_DEPENDENT = 1e-6
_WHITE_IN_CIELAB = (100, 0, 0)
_LIMITS = (
    "This assumes that a display's primaries add. A fourth, white subpixel breaks that, and is "
    "allowed for only if the display's spectra include a white.",
    "A prediction for an average observer is no promise for any one person.",
)


@dataclass(frozen=True, repr=False)
class DisplayMatch(Summarized):
    """How to set a second display so that its white looks like that of a first."""

    white: Pair
    """The CIE 1931 x, y of the first display."""
    xy: Pair
    """The CIE 1931 x, y to which the second must be set: what a calibrator's meter should read."""
    offset: Pair
    """`xy` less `white`."""
    gains: Vector
    """The factors for the second display's linear red, green and blue that take it from the same
    meter reading as the first, luminance included, to the match."""
    luminance: float
    """The CIE 1931 luminance of the second display at the match, if that of the first is 1."""
    people: tuple[Pair, ...]
    """The `xy` for each of Stiles and Burch's 53 sets of 10° functions, from 49 real people."""
    spread: float
    """The RMS distance of those from their mean, in the u′v′ diagram of CIE 1976."""
    notes: tuple[str, ...]
    """What a user of this result should know."""

    def summary(self) -> dict[str, object]:
        return {
            "First display's x, y": listed(self.white),
            "Set the second to x, y": listed(self.xy),
            "Offset": signed(self.offset),
            "Gains of its red, green and blue": listed(self.gains),
            "Its luminance, against the first's": fixed(self.luminance),
            "RMS spread of real people, in u′v′": fixed(self.spread),
        }


def signed(offset: Pair) -> str:
    return ", ".join(f"{each:+z.4f}".replace("-", "−") for each in offset)


def checked_white(white: Iterable[float]) -> Pair:
    numbers = finite(white, "the white")
    if len(numbers) != 2:
        raise DerivationError(f"The white takes two numbers, x and y, not {len(numbers)}.")
    x, y = numbers
    if not (x > 0 and y > 1e-6 and x + y < 1):
        raise DerivationError(
            f"The white ({x:g}, {y:g}) is out of any display's gamut, for no light has that x, y. "
            f"Give two positive numbers whose sum is below 1, such as {listed(D65)}."
        )
    return (x, y)


def functions_of(given: object) -> Curves:
    """An observer by name or as a table, in whatever primaries it comes."""
    if isinstance(given, str):
        return observer(given) if given in OBSERVERS else xyz_observer(given).cmfs
    functions = as_observer(given)
    if all(abs(sum(row) - 1) < 0.01 for row in functions.rows):
        raise DerivationError(
            "Every row of the observer sums to 1, so these are chromaticities, which predict no "
            "match between lights. Give the color-matching functions."
        )
    return functions


def _drives_for(matrix: Matrix, wanted: Vector, display: Display) -> Vector:
    """The drives that give three responses, whatever the units of the primaries and functions.

    The columns and then the rows are scaled to unit length, so that a small determinant can only
    mean dependence.
    """
    columns = [hypot(*column) or 1 for column in zip(*matrix, strict=True)]
    rows = [vector(a / b for a, b in zip(row, columns, strict=True)) for row in matrix]
    lengths = [hypot(*row) or 1 for row in rows]
    unit_rows = Matrix(scaled(row, 1 / length) for row, length in zip(rows, lengths, strict=True))
    if abs(unit_rows.determinant()) < _DEPENDENT:
        raise DerivationError(
            f"The primaries of {display.name} are dependent for this observer: a mixture of two "
            "matches the third, so there is no single match. Check that no primary is repeated, "
            "and that the observer has three different functions that cover the spectrum."
        )
    found = unit_rows.inverse().apply(vector(a / b for a, b in zip(wanted, lengths, strict=True)))
    return vector(a / b for a, b in zip(found, columns, strict=True))


@lru_cache(maxsize=16)
def calibrated(display: Display, white: Pair) -> Vector:
    """The drives at which a meter reads this x, y and a luminance of 1."""
    drives = _drives_for(metered(display), at_unit_luminance(white), display)
    _require_in_gamut(display, drives, f"The white ({listed(white)})")
    return drives


def _require_in_gamut(display: Display, drives: Vector, what: str) -> None:
    lacking = [color for color, drive in zip(COLORS, drives, strict=True) if not drive > 0]
    if lacking:
        corners = (f"({listed(each[:2], 3)})" for each in gamut(display))
        raise DerivationError(
            f"{what} is out of the gamut of {display.name}: it would take less than no "
            f"{' and '.join(lacking)}. Choose a white well inside the triangle of its primaries, "
            f"{', '.join(corners)}."
        )


def gamut(display: Display) -> list[Vector]:
    """The CIE 1931 x, y, z of each primary."""
    return [normalized(primary) for primary in metered(display).transposed()]


def _matched(shown: Display, drives: Vector, other: Display, functions: Curves) -> Vector:
    """The drives of the other display that give an observer the same three responses."""
    wanted = responses(form_at(shown, drives), functions).apply(drives)
    for form in all_forms(other):
        found = _drives_for(responses(form, functions), wanted, other)
        if form_at(other, found) is form:
            break
    return found  # If no form fits, the match is the white subpixel alone, and all three agree.


def as_seen(
    first: Display, second: Display, white: Pair, functions: Curves, gains: Vector = ONES
) -> Vector:
    """How the second display looks to an observer, at these gains from a meter's match.

    Nobody can be shown another's sensation. This is the CIE 1931 X, Y, Z of the color on the first
    display that the observer would match to the second.
    """
    drives = times(calibrated(second, white), gains)
    return metered(first).apply(_matched(second, drives, first, functions))


@lru_cache(maxsize=16)
def crowd_matches(
    first: Display, second: Display, white: Pair, crowd: tuple[Person, ...]
) -> tuple[Pair, ...]:
    """The CIE 1931 x, y to which each person would set the second display."""
    drives, meter = calibrated(first, white), metered(second)
    return tuple(
        normalized(meter.apply(_matched(first, drives, second, person.functions)))[:2]
        for person in crowd
    )


def at_unit_luminance(xy: Pair) -> Vector:
    return scaled(point(*xy), 1 / xy[1])


def difference_from(white: Pair, xyz: Vector) -> float:
    """ΔE*ab, from a white whose luminance is 1."""
    return dist(cielab(xyz, at_unit_luminance(white)) or _WHITE_IN_CIELAB, _WHITE_IN_CIELAB)


def _center(points: Sequence[Pair]) -> Pair:
    xs, ys = zip(*points, strict=True)
    return (fsum(xs) / len(xs), fsum(ys) / len(ys))


def spread(settings: Sequence[Pair]) -> float:
    """The RMS distance of some x, y from their mean, in u′v′."""
    points = [uv_prime(point(*xy)) for xy in settings]
    middle = _center(points)
    return rms(dist(each, middle) for each in points)


def spread_in_cielab(settings: Sequence[Pair]) -> float:
    """The same as an RMS ΔE*ab, with their mean for the white."""
    middle = _center(settings)
    return rms(difference_from(middle, at_unit_luminance(xy)) for xy in settings)


def match(
    first: Display, second: Display, white: Pair, functions: Curves, notes: Iterable[str] = ()
) -> DisplayMatch:
    """Any mixture of an observer's three functions gives the same match, so XYZ is not needed."""
    shown, by_meter = calibrated(first, white), calibrated(second, white)
    by_eye = _matched(first, shown, second, functions)
    _require_in_gamut(second, by_eye, "For this observer, the match")
    reading = metered(second).apply(by_eye)
    x, y, _ = normalized(reading)
    people = crowd_matches(first, second, white, real_people(10))
    return DisplayMatch(
        white=white,
        xy=(x, y),
        offset=(x - white[0], y - white[1]),
        gains=vector(new / old for new, old in zip(by_eye, by_meter, strict=True)),
        luminance=reading[1],
        people=people,
        spread=spread(people),
        notes=tuple(dict.fromkeys([*first.notes, *second.notes, *notes, *_LIMITS])),
    )
