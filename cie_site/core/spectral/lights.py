"""Lights and surfaces, under the names that the command line and the lab use."""

from math import expm1

from cie_site.core.errors import CieError
from cie_site.core.math.interpolation import grid
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Spectrum

LIGHTS = {
    "npl": "The NPL white",
    "E": "E, equal energy",
    "A": "A, a tungsten lamp",
    "B": "B, imitation sunlight",
    "C": "C, imitation daylight",
    "D50": "D50, warm daylight",
    "D65": "D65, average daylight",
    "FL2": "FL2, a cool white fluorescent lamp",
    "FL11": "FL11, a three-band fluorescent lamp",
    "LED-B3": "LED-B3, a white phosphor LED",
    "LED-RGB1": "LED-RGB1, red, green and blue LEDs",
}
"""The title of each light, by its name."""

SECOND_RADIATION_CONSTANT = 1.4388e7
"""In nm·K: the value that colorimetry uses."""

_WIDEST_OBSERVER_NM = (360, 830)
_REFERENCE_NM = 560
_COOLEST_K, _HOTTEST_K = 500, 1_000_000


def illuminant(name: str) -> Spectrum:
    """The relative power of a named light. Capitals do not matter.

    The names are `npl`, `E`, `A`, `B`, `C`, `D50`, `D65`, `FL2`, `FL11`, `LED-B3` and `LED-RGB1`.

    >>> illuminant("D65").at(560)
    100.0
    """
    key = next((key for key in LIGHTS if key.casefold() == str(name).casefold()), None)
    if key is None:
        raise CieError(f"There is no light named {name!r}. Choose from {', '.join(LIGHTS)}.")
    if key == "npl":
        white = tables.spectrum("npl-white")
        return Spectrum(white.wavelengths, white.values, key)
    if key == "E":
        wavelengths = grid(*_WIDEST_OBSERVER_NM, 5)
        return Spectrum(wavelengths, [100.0] * len(wavelengths), key)
    return tables.spectra("cie-illuminants")[key]


def black_body(kelvin: float) -> Spectrum:
    """Planck's law at steps of 1 nm, scaled to 100 at 560 nm.

    >>> round(black_body(2856).at(700), 1)
    198.2
    """
    if not _COOLEST_K <= kelvin <= _HOTTEST_K:
        raise CieError(
            f"A black body's temperature must be from {_COOLEST_K:,} to {_HOTTEST_K:,} K, "
            f"not {kelvin:g}."
        )

    def radiance(nm: float) -> float:
        return 1 / (nm**5 * expm1(SECOND_RADIATION_CONSTANT / (nm * kelvin)))

    wavelengths = grid(*_WIDEST_OBSERVER_NM, 1)
    unit = radiance(_REFERENCE_NM) / 100
    return Spectrum(wavelengths, [radiance(nm) / unit for nm in wavelengths], f"{kelvin:g} K")


def colorchecker() -> dict[str, Spectrum]:
    """The reflectance of each of the chart's 24 patches, by name, in the chart's order."""
    return dict(tables.spectra("colorchecker"))


def patch(name: str) -> Spectrum:
    """One patch of the ColorChecker chart."""
    chart = colorchecker()
    if name not in chart:
        raise CieError(f"There is no patch named {name!r}. Choose from {', '.join(chart)}.")
    return chart[name]
