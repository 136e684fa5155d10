"""Cone fundamentals for any age and field, from the pigments, the macula and the lens (CIE 2006).

The CIE's reports were not at hand. This is the method as the committee's calculator, ciefunctions,
carries it out, but in steps of 1 nm.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from math import exp
from operator import mul
from typing import NamedTuple

from cie_site.core.math.algebra import Vector, scaled
from cie_site.core.math.geometry import Pair
from cie_site.core.math.interpolation import grid
from cie_site.core.math.spline import cubic_spline
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Curves, Names

AGES: Pair = (20, 80)
FIELDS: Pair = (1, 10)
"""The ages in years, and the diameters of the field in degrees, that the model covers."""

STANDARD_AGE = 32
WAVELENGTHS = grid(390, 830, 1)
LMS: Names = ("l", "m", "s")
ON_THE_MODEL = "The observer is the CIE's model of an average eye of that age and field."

_MACULAR_PEAK_AT_2_DEGREES = 0.35
_L_PER_M_IN_LUMINANCE = 1.89  # In quanta, at the standard age.

Column = tuple[float, ...]
"""A value for each of `WAVELENGTHS`."""


class Components(NamedTuple):
    """The measurements that the model starts from."""

    log_absorbances: tuple[Column, Column, Column]
    """Of the L, M and S pigments. That of S ends at 615 nm, beyond which it absorbs nothing."""
    macula: Column
    """The macular pigment's density, as a share of its peak."""
    stable_lens: Column
    """The density of the lens and the other ocular media that does not change with age."""
    aging_lens: Column
    """The rest of their density, at the standard age."""


def measurements() -> dict[str, Column]:
    """The table of the pigments, the lens and the macula."""
    return {name: each.values for name, each in tables.columns("eye/cie-2006-components").items()}


@cache
def _stable_lens() -> Column:
    given = tables.columns("eye/cie-2006-ocular-stable")["docul2"]
    zeros = dict.fromkeys(grid(given.wavelengths[-1] + 5, WAVELENGTHS[-1], 5), 0.0)
    spline = cubic_spline([*given.wavelengths, *zeros], [*given.values, *zeros.values()])
    return tuple(map(spline, WAVELENGTHS))


def components_of(table: Mapping[str, Column]) -> Components:
    stable = _stable_lens()
    return Components(
        (table["log_absorbance_l"], table["log_absorbance_m"], table["log_absorbance_s"]),
        tuple(density / _MACULAR_PEAK_AT_2_DEGREES for density in table["macular_density_2deg"]),
        stable,
        tuple(whole - part for whole, part in zip(table["ocular_density_32"], stable, strict=True)),
    )


@cache
def components() -> Components:
    return components_of(measurements())


def lens_density(age: float, parts: Components | None = None) -> Column:
    """The density of the lens and the other ocular media. It grows faster from the age of 60."""
    growth = 1 + 0.02 * (age - STANDARD_AGE) if age < 60 else 1.56 + 0.0667 * (age - 60)
    parts = parts or components()
    pairs = zip(parts.stable_lens, parts.aging_lens, strict=True)
    return tuple([stable + growth * aging for stable, aging in pairs])


def macular_peak(field: float) -> float:
    """The macula is densest at the center of gaze, so a wider field passes through less of it."""
    return round(0.485 * exp(-field / 6.132), 3)


def pigment_peaks(field: float) -> Vector:
    """The peak density of each cone's pigment. Cones are longest at the center of gaze."""
    central = exp(-field / 1.333)
    long_and_middle = round(0.38 + 0.54 * central, 3)
    return (long_and_middle, long_and_middle, round(0.30 + 0.45 * central, 3))


@lru_cache(maxsize=12)  # A change of age leaves these as they were.
def _absorptance(log_absorbance: Column, peak_density: float) -> Column:
    caught = [1 - 10 ** (-peak_density * 10**each) for each in log_absorbance]
    return (*caught, *[0.0] * (len(WAVELENGTHS) - len(caught)))


@dataclass(frozen=True)
class Eye:
    """What the light passes through on its way into the cones, and what it meets there."""

    lens: Column
    """The density of the lens and the other ocular media."""
    macular_peak: float
    pigment_peaks: Vector
    log_absorbances: tuple[Column, Column, Column]
    macular_shares: Column

    def macula(self) -> Column:
        """The density of the macular pigment."""
        return tuple([self.macular_peak * share for share in self.macular_shares])

    def absorptances(self) -> list[Column]:
        """For each cone, the share that it catches of the quanta that reach it."""
        return list(map(_absorptance, self.log_absorbances, self.pigment_peaks))

    def quantal(self) -> list[Column]:
        """For each cone, the share that it catches of the quanta that enter the eye."""
        passed = [10 ** -(a + b) for a, b in zip(self.lens, self.macula(), strict=True)]
        return [tuple(map(mul, passed, caught)) for caught in self.absorptances()]

    def cones(self) -> Curves:
        """l̄, m̄, s̄: the sensitivities to power, each with a peak of 1."""
        long, middle, short = (peaking_at_1(per_watt(cone)) for cone in self.quantal())
        return Curves.of_floats(WAVELENGTHS, tuple(zip(long, middle, short, strict=True)), LMS)


def per_watt(per_quantum: Column) -> Column:
    """A watt carries more quanta the longer its wavelength."""
    return tuple(map(mul, WAVELENGTHS, per_quantum))


def peaking_at_1(values: Column) -> Column:
    peak = max(values)
    return tuple([value / peak for value in values])


def average_eye(age: float, field: float, parts: Components | None = None) -> Eye:
    parts = parts or components()
    lens, peaks = lens_density(age, parts), pigment_peaks(field)
    return Eye(lens, macular_peak(field), peaks, parts.log_absorbances, parts.macula)


@lru_cache(maxsize=8)
def _l_peak_per_m_peak(age: float, parts: Components | None) -> float:
    long, middle, _ = average_eye(age, 2, parts).quantal()
    return max(long) / max(middle)


def luminance_weights(age: float, field: float, parts: Components | None = None) -> Vector:
    """The weights of the average eye's l̄, m̄, s̄ in ȳ, which has a peak of 1 (CIE 170-2)."""
    eye = average_eye(age, field, parts)
    # A yellower lens takes more from M than from L, and scaling each to its peak would hide that.
    dimming = _l_peak_per_m_peak(age, parts) / _l_peak_per_m_peak(STANDARD_AGE, parts)
    l_per_m = _L_PER_M_IN_LUMINANCE * dimming
    long, middle = (per_watt(peaking_at_1(cone)) for cone in eye.quantal()[:2])
    peak = max(l_per_m * a + b for a, b in zip(long, middle, strict=True))
    return scaled((l_per_m * max(long), max(middle), 0.0), 1 / peak)
