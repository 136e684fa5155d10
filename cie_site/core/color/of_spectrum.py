"""The color of a light, or of a surface under a light, for any observer."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from math import hypot
from operator import mul
from typing import Any

from cie_site.core.color import screen_code
from cie_site.core.color.dominant import hue_of
from cie_site.core.color.screen_code import ScreenCode
from cie_site.core.color.summation import (
    all_wavelengths,
    interpolated,
    light_weights,
    surface_weights,
    tristimulus,
)
from cie_site.core.color.temperature import Temperature, correlated_temperature
from cie_site.core.color.uniform import cielab, uv_prime
from cie_site.core.color.xyz_observers import XyzObserver, xyz_observer
from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import NEGLIGIBLE, Matrix, Vector, finite, normalized, scaled
from cie_site.core.math.basis import change_of_units
from cie_site.core.math.geometry import Pair, point
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import Summarized, fixed, listed
from cie_site.core.spectral import lights
from cie_site.core.spectral.spectra import Spectrum, as_observer

_LUMENS_PER_WATT = 683.0
NO_TEMPERATURE = "It has no color temperature: "
"""The start of the note that gives the reason."""


@dataclass(frozen=True, repr=False)
class Color(Summarized):
    """What an observer makes of a spectrum."""

    name: str
    """The name of the surface, or else of the light."""
    XYZ: Vector
    """A light has Y = 100. For a surface, that is the Y of a perfect white under the same light."""
    xy: Pair
    """The chromaticity. A perfect black is given that of its light."""
    uv_prime: Pair = field(init=False)
    """The same chromaticity as u′, v′, in the CIE's more even diagram of 1976."""
    Lab: Vector | None = field(default=None, kw_only=True)
    """A surface's CIELAB, beside a perfect white under the same light and for the same observer.
    A light has none, and neither has a surface under a light that lacks X or Z."""
    cct: float | None = field(default=None, kw_only=True)
    """A light's correlated color temperature, in K. By definition it is found with the 1931
    observer, whichever was chosen. It is None for a surface, outside 1,000 to 100,000 K, and
    where `duv` would be beyond ±0.05. For a light, a note then says which."""
    duv: float | None = field(default=None, kw_only=True)
    """The distance from the black body of that temperature in the uv diagram of 1960: positive
    toward green, and negative toward pink. It is None whenever `cct` is."""
    hex: str | None = field(default=None, kw_only=True)
    """The sRGB code to put on a screen, as `#rrggbb`. A light is made as bright as a screen can
    show it. A surface under D65 has the standard's own code, and a perfect white is `#ffffff`.
    Like `cct`, it is for the 1931 observer, and it is None if that observer sees nothing."""
    in_gamut: bool | None = field(default=None, kw_only=True)
    """Whether sRGB holds the color. If not, a note says how it was fitted: a light has white added,
    and a surface is clipped."""
    RGB: Vector
    """CIE 1931 RGB, which is not a screen's: amounts of 700, 546.1 and 435.8 nm, in units that
    make equal energy R = G = B = Y."""
    rg: Pair
    """The chromaticity in those primaries."""
    luminance: float
    """683 ∫ ȳ P dλ: in cd/m² if the light is in W/(sr m² nm), and in lux if in W/(m² nm)."""
    white: Pair
    """The xy from which hue is judged: equal energy for a light, and its light for a surface."""
    dominant_wavelength: float | None
    """In nm. Purples have none, and neither has the white."""
    complementary_wavelength: float | None
    """In nm. Most greens have none, and neither has the white."""
    purity: float
    """The excitation purity: 0 at the white, and 1 at the rim of the diagram."""
    notes: tuple[str, ...]
    """What a user of this result should know. The last note says how the sums were made."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "uv_prime", uv_prime(point(*self.xy)))

    @property
    def hue(self) -> str:
        """The dominant wavelength, or a purple's complementary one, in words."""
        if self.dominant_wavelength is not None:
            return f"{self.dominant_wavelength:.1f} nm"
        if self.complementary_wavelength is not None:
            return f"opposite {self.complementary_wavelength:.1f} nm"
        return "none"

    def summary(self) -> dict[str, object]:
        parts = {
            "Name": self.name or "none",
            "XYZ": listed(self.XYZ, 2),
            "xy": listed(self.xy),
            "u′v′": listed(self.uv_prime),
            "Lab": listed(self.Lab, 2) if self.Lab else None,
            "CCT": f"{self.cct:.0f} K, Duv {fixed(self.duv or 0)}" if self.cct else None,
            "sRGB": f"{self.hex}, out of gamut" if self.hex and not self.in_gamut else self.hex,
            "CIE 1931 RGB": listed(self.RGB, 2),
            "rg": listed(self.rg),
            "Dominant wavelength": self.hue,
            "Purity": fixed(self.purity, 3),
            "Notes": " ".join(self.notes),
        }
        return {title: part for title, part in parts.items() if part}


def stimulus(light: Spectrum, surface: Spectrum | None, observer: XyzObserver) -> Spectrum:
    """What reaches the eye, for a plot: at every wavelength of the light, the surface and the
    observer. Beyond its range a light is zero, and a surface keeps its last value."""
    of_surface = surface.wavelengths if surface else ()
    wavelengths = all_wavelengths(light.wavelengths, of_surface, observer.cmfs.wavelengths)
    power = interpolated(light, wavelengths)
    if surface:
        power = list(map(mul, power, interpolated(surface, wavelengths)))
    return Spectrum(wavelengths, power, (surface or light).name)


def _has_chromaticity(xyz: Vector) -> bool:
    return xyz[1] > 1e-300 and sum(xyz) > NEGLIGIBLE * hypot(*xyz)


def _as_spectrum(given: Any, what: str) -> Spectrum:
    if isinstance(given, Spectrum):
        return given
    if hasattr(given, "iloc") and (given.ndim == 1 or given.shape[1] == 1):
        return Spectrum.from_pandas(given)
    if getattr(given, "shape", ())[1:] == (2,):
        return Spectrum(*(given.to_numpy() if hasattr(given, "iloc") else given).T)
    raise DerivationError(
        f"The {what} must be a name, a Spectrum, a Series indexed by wavelength, or an array of "
        "two columns of which the first is the wavelength in nm."
    )


def _seen_by(name: str, light: Spectrum, surface: Spectrum | None = None) -> Vector | None:
    """The X, Y, Z for a named observer, if it gives the light a chromaticity."""
    try:
        xyz = tristimulus(light, xyz_observer(name), surface)
    except DerivationError:  # The light lies beyond this observer's table.
        return None
    return xyz if _has_chromaticity(xyz) else None


def chromaticities(
    light: Spectrum, surface: Spectrum | None, names: Iterable[str]
) -> dict[str, Pair]:
    """The x, y for each named observer that gives any."""
    seen = {name: _seen_by(name, light, surface) for name in names}
    return {name: normalized(xyz)[:2] for name, xyz in seen.items() if xyz}


def _temperature(light: Spectrum, notes: list[str]) -> Temperature | None:
    xyz = _seen_by("cie-1931", light)
    found = correlated_temperature(xyz) if xyz else "the 1931 observer sees no color in it"
    if isinstance(found, str):
        notes.append(f"{NO_TEMPERATURE}{found}.")
        return None
    return found


def _screen_code(light: Spectrum, surface: Spectrum | None) -> ScreenCode | None:
    """sRGB is defined for the 1931 observer alone."""
    if not (xyz := _seen_by("cie-1931", light)):
        return None
    if not surface:
        return screen_code.of_light(xyz)
    weights = surface_weights(light, surface.wavelengths, xyz_observer("cie-1931"))
    if not _has_chromaticity(weights.totals):
        return None
    return screen_code.of_surface(weights.applied(surface.values), weights.totals)


@lru_cache(maxsize=16)
def _equal_energy(observer: XyzObserver, step: int | None) -> tuple[Vector, Matrix]:
    """Its x, y, z, and the matrix to RGB in its units. Summed at the same step as a color, it has
    no hue and equal R, G and B to the last digit."""
    if not step:
        return observer.white, observer.to_rgb
    white = light_weights(grid(0, observer.cmfs.wavelengths[-1] + step, step), observer).totals
    units = change_of_units(observer.to_rgb.apply(scaled(white, 1 / white[1])))
    return normalized(white), units @ observer.to_rgb


def color_of(light: Any, surface: Any = None, *, observer: Any = "cie-1931") -> Color:
    """The color of a light, or of a surface or a filter that it falls on.

    `light` and `surface` may each be a `Spectrum`, a pandas Series indexed by wavelength in nm, or
    an n×2 array. A light may also be a name that `illuminant` knows, and a surface the name of a
    ColorChecker patch, such as `"blue-sky"`. A surface's values are fractions.

    `observer` is a name that the function `observer` knows, `"derived-1931"`, or three functions
    as `Curves`, a DataFrame or an n×4 array. Functions that are not x̄, ȳ, z̄ are first given an
    XYZ space by `derive_general`. A light with no visible power raises `DerivationError`.

    Tables at 1 or 5 nm are summed as in CIE 15, and surfaces at 10 or 20 nm as in ASTM E308.
    Any other light is interpolated smoothly, by Sprague's method if its steps are even. The last
    note says which was done.

    >>> color_of("D65", "blue-sky")
    Color
    Name: blue-sky
    XYZ: 17.86, 19.08, 34.54
    xy: 0.2498, 0.2669
    u′v′: 0.1752, 0.4212
    Lab: 50.78, −1.47, −21.27
    sRGB: #5f7b9d
    CIE 1931 RGB: 8.96, 21.08, 34.67
    rg: 0.1384, 0.3258
    Dominant wavelength: 478.4 nm
    Purity: 0.292
    Notes: Summed at steps of 5 nm, as in CIE 15.
    """
    light = lights.illuminant(light) if isinstance(light, str) else _as_spectrum(light, "light")
    if isinstance(surface, str):
        surface = lights.patch(surface)
    elif surface is not None:
        surface = _as_spectrum(surface, "surface")
    in_xyz = xyz_observer(observer if isinstance(observer, str) else as_observer(observer))
    notes = list(in_xyz.notes)

    if surface:
        weights = surface_weights(light, surface.wavelengths, in_xyz)
        seen, of_light = weights.applied(surface.values), weights.totals
    else:
        weights = light_weights(light.wavelengths, in_xyz)
        seen = of_light = weights.applied(light.values)
    # The factor leaves room for the sums and products that follow.
    finite([1e3 * each for each in (*seen, *of_light)], "the spectrum’s sum, which is too large")
    if not _has_chromaticity(of_light):
        called = f"The light “{light.name}”" if light.name else "The light"
        raise DerivationError(f"{called} has no positive luminance, so it has no color.")

    equal_energy, to_rgb = _equal_energy(in_xyz, weights.method.step)
    white = normalized(of_light) if surface else equal_energy
    if _has_chromaticity(seen):
        chromaticity = normalized(seen)
    else:
        chromaticity = white = normalized(tristimulus(light, in_xyz))
        notes.append("No light comes from this surface, so it is given its light's chromaticity.")
    hue = hue_of(chromaticity, white, in_xyz)
    xyz = scaled(seen, 100 / of_light[1])
    lab = cielab(seen, of_light) if surface else None
    finite([*xyz, *(lab or ())], "the color, which is too bright to compute")
    temperature = None if surface else _temperature(light, notes)
    code = _screen_code(light, surface)
    return Color(
        name=(surface or light).name,
        XYZ=xyz,
        xy=chromaticity[:2],
        Lab=lab,
        cct=temperature.kelvin if temperature else None,
        duv=temperature.duv if temperature else None,
        hex=code.hex if code else None,
        in_gamut=code.in_gamut if code else None,
        RGB=to_rgb.apply(xyz),
        rg=normalized(to_rgb.apply(chromaticity))[:2],
        luminance=_LUMENS_PER_WATT * seen[1],
        white=white[:2],
        dominant_wavelength=hue.dominant,
        complementary_wavelength=hue.complementary,
        purity=hue.purity,
        notes=(*notes, *(code.notes if code else ()), weights.method.note),
    )
