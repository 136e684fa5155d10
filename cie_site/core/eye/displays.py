"""A display as spectra that add, and what an observer makes of them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from operator import add, mul, truediv

from cie_site.core.color.joining import shares, values_at_terms
from cie_site.core.color.summation import strips, tristimulus
from cie_site.core.color.xyz_observers import xyz_observer
from cie_site.core.errors import CieError
from cie_site.core.math.algebra import Matrix, Vector, dot, vector
from cie_site.core.math.interpolation import four_point_weights, grid
from cie_site.core.spectral import tables
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import RGB, Curves, Spectrum

MEASURED = {
    "crt": "CRT",
    "lcd-fluorescent": "LCD, fluorescent backlight",
    "lcd-white-led": "LCD, white LED backlight",
    "lcd-rgb-led": "LCD, RGB LED backlight",
    "oled-monitor": "OLED monitor",
    "oled-phone": "OLED phone",
}
MODELED = {
    "quantum-dot-model": "LCD, quantum dots (a model)",
    "qd-oled-model": "QD-OLED (a model)",
    "laser-model": "Lasers (a model)",
}
DISPLAYS = MEASURED | MODELED
"""The title of each built-in display, by its name."""

REC_2020_NM: Vector = (630.0, 532.0, 467.0)
"""The wavelengths of the primaries of ITU-R BT.2020, the standard for ultra-high definition."""

BANDS: dict[str, tuple[Vector, Vector]] = {
    "quantum-dot-model": ((630.0, 530.0, 450.0), (30.0, 30.0, 20.0)),
    "qd-oled-model": ((640.0, 534.0, 454.0), (37.0, 29.0, 21.0)),
    "laser-model": (REC_2020_NM, (2.0, 2.0, 2.0)),
}
"""The centers and widths of each model's bands, in nm. The QD-OLED's are the medians of 17
measured screens. The others are our choice."""

# A QD-OLED's blue comes from the OLED itself, and trails off toward green. A fourth bell curve of
# this center, width and height moves its centroid to 463 nm, the median of the same screens.
_BLUE_TAIL = (484.0, 44.0, 0.2)
_NOT_AN_OLED = "It is an LCD with quantum dots in its backlight. For a QD-OLED, use qd-oled-model."

_SEEN_NM = grid(360, 830, 1)
_BAND_NM = grid(380, 780, 1)
_BAND_REACH = 3  # In widths. A band has fallen to 10⁻¹¹ there.


@dataclass(frozen=True, eq=False)
class Display:
    name: str
    primaries: Curves
    """The power of red, green and blue."""
    notes: tuple[str, ...] = ()
    white: Spectrum | None = None
    """The power of a fourth, white subpixel, at the same wavelengths."""


def _on_one_grid(spectra: Sequence[Spectrum]) -> list[Spectrum]:
    """Lights at the same wavelengths: as they are if they share them, and otherwise at all of
    theirs and every whole nanometer. Beyond its range a light is zero."""
    if len({each.wavelengths for each in spectra}) == 1:
        return list(spectra)
    own = {nm for each in spectra for nm in each.wavelengths if _SEEN_NM[0] < nm < _SEEN_NM[-1]}
    wavelengths = sorted({*own, *_SEEN_NM})

    def refined(light: Spectrum) -> Spectrum:
        all_shares = shares(light.wavelengths, wavelengths, smooth=True)
        inside = (share for share in all_shares if light.covers(wavelengths[share[0]]))
        values = values_at_terms(light.values, inside, len(wavelengths))
        return Spectrum(wavelengths, values, light.name)

    return list(map(refined, spectra))


def of_spectra(name: str, spectra: Sequence[Spectrum], notes: Sequence[str] = ()) -> Display:
    """From red, green and blue, in that order, and then any white subpixel."""
    red, green, blue, *white = _on_one_grid(spectra)
    rows = tuple(zip(red.values, green.values, blue.values, strict=True))
    return Display(name, Curves.of_floats(red.wavelengths, rows, RGB), tuple(notes), *white)


def _bell(center: float, width: float, height: float = 1.0) -> list[float]:
    return [
        height * 0.5 ** ((2 * (nm - center) / width) ** 2)
        if abs(nm - center) < _BAND_REACH * width
        else 0.0
        for nm in _BAND_NM
    ]


def bands(centers: Vector, widths: Vector, blue_tail: Vector | None = None) -> Curves:
    """Three bell curves, each with that full width at half its height."""
    red, green, blue = map(_bell, centers, widths)
    if blue_tail:
        blue = list(map(add, blue, _bell(*blue_tail)))
    return Curves.of_floats(_BAND_NM, tuple(zip(red, green, blue, strict=True)), RGB)


@cache
def built_in(name: str) -> Display:
    if name in MEASURED:
        note = f"“{name}” is one example of its kind. Another of that kind will differ."
        return of_spectra(name, list(tables.spectra(f"displays/{name}").values()), [note])
    if name in MODELED:
        note = f"“{name}” is a model made of bell curves, and not a measurement."
        if name == "quantum-dot-model":
            note += f" {_NOT_AN_OLED}"
        tail = _BLUE_TAIL if name == "qd-oled-model" else None
        return Display(name, bands(*BANDS[name], tail), (note,))
    raise CieError(f"There is no display named {name!r}. Choose from {', '.join(DISPLAYS)}.")


@lru_cache(maxsize=32)
def _gathered(display: Display, knots: tuple[float, ...]) -> list[list[float]]:
    """Each primary's power, gathered at the wavelengths of a table.

    To weigh these by the table is to integrate over its four-point interpolation. A crowd that was
    measured at the same few wavelengths then costs a short sum for each person.
    """
    red, green, blue = gathered = [[0.0] * len(knots) for _ in RGB]
    for nm, (r, g, b) in _strips(display):
        if (r or g or b) and knots[0] <= nm <= knots[-1]:
            first, weights = four_point_weights(knots, nm)
            for index, weight in enumerate(weights, start=first):
                red[index] += weight * r
                green[index] += weight * g
                blue[index] += weight * b
    return gathered


@lru_cache(maxsize=16)
def _strips(display: Display) -> list[tuple[float, Vector]]:
    """By the method that `color_of` would use for the same spectra."""
    return list(strips(display.primaries, _SEEN_NM))


def responses(display: Display, functions: Curves) -> Matrix:
    """From the drives of a display's three primaries to an observer's three responses."""
    gathered = _gathered(display, functions.wavelengths)
    return Matrix(
        [sum(map(mul, function, primary)) for primary in gathered]
        for function in zip(*functions.rows, strict=True)
    )


@lru_cache(maxsize=16)
def metered(display: Display) -> Matrix:
    """From the drives to CIE 1931 X, Y and Z, which is what a calibrator's meter reads."""
    return responses(display, observer("cie-1931"))


@lru_cache(maxsize=16)
def _drives_like_white(display: Display) -> Vector:
    """The drives of red, green and blue that a meter cannot tell from the white subpixel."""
    assert display.white
    xyz = tristimulus(display.white, xyz_observer("cie-1931"))
    return metered(display).inverse().apply(xyz)


def form_at(display: Display, drives: Vector) -> Display:
    """A display of only three primaries that gives the same light at these drives.

    A white subpixel takes over as much of a color as it can, until one of red, green and blue is
    dark. A meter notices nothing, and so the drives keep their meaning.
    """
    if not display.white:
        return display
    portions = list(map(truediv, drives, _drives_like_white(display)))
    return _with_white_for(display, portions.index(min(portions)))


def all_forms(display: Display) -> list[Display]:
    """All that `form_at` can give."""
    return [_with_white_for(display, dark) for dark in range(3)] if display.white else [display]


@lru_cache(maxsize=16)
def _with_white_for(display: Display, dark: int) -> Display:
    """A drive of the dark primary lights the white instead, and dims the other two to suit."""
    assert display.white
    like_white = _drives_like_white(display)
    rows = []
    for row, white in zip(display.primaries.rows, display.white.values, strict=True):
        powers = list(row)
        powers[dark] += (white - dot(like_white, row)) / like_white[dark]
        rows.append(vector(powers))
    return Display(display.name, display.primaries.with_rows(rows))


def emitted(display: Display, drives: Vector) -> Spectrum:
    return form_at(display, drives).primaries.combined(vector(drives), display.name)
