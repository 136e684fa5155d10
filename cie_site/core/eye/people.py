"""Individual observers: Stiles and Burch's real ones, and simulated ones of the same ages."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from math import floor
from random import Random
from typing import NamedTuple

from cie_site.core.eye.cones import AGES, Column, Eye, average_eye
from cie_site.core.math.algebra import Vector, scaled, times, total, vector
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import RGB, Curves


class Study(NamedTuple):
    functions: str
    ages: str
    people: int
    """Fewer than the sets of functions, where some people were measured more than once."""


STUDIES = {
    2: Study("stiles-burch-1955-individuals", "eye/stiles-burch-1955-ages", 10),
    10: Study("eye/stiles-burch-1959-individuals", "eye/stiles-burch-1959-ages", 49),
}
"""Stiles and Burch's two experiments, by the size of their field in degrees."""


class Deviations(NamedTuple):
    """How one eye departs from the average of its age. Densities depart by a share."""

    lens: float
    macula: float
    densities: Vector
    shifts_nm: Vector


STANDARD_DEVIATIONS = Deviations(0.187, 0.365, (0.090, 0.090, 0.074), (2.0, 1.5, 1.3))
"""Those of Asano, Fairchild and Blondé (2016), known here through three programs that agree."""


@dataclass(frozen=True, eq=False)
class Person:
    age: int
    functions: Curves


def ages(field: int) -> list[int]:
    headings, *rows = tables.cells(STUDIES[field].ages)
    return [int(row[headings.index("age")]) for row in rows]


@cache
def real_people(field: int) -> tuple[Person, ...]:
    """r̄, ḡ, b̄ at the wavelengths where they were measured. An empty cell is interpolated."""
    columns = tables.columns(STUDIES[field].functions)
    measured = columns["wavenumber_per_cm"].wavelengths
    people = []
    for number, age in enumerate(ages(field), start=1):
        red, green, blue = (columns[f"{name}{number}"] for name in RGB)
        covered = tuple(filter(red.covers, measured))
        values = (each.resampled(covered).values for each in (red, green, blue))
        people.append(Person(age, Curves.of_floats(covered, tuple(zip(*values, strict=True)), RGB)))
    return tuple(people)


def mean_of(crowd: Iterable[Curves]) -> Curves:
    """At each wavelength of the longest table, the mean of those that have a row there."""
    everyone = [dict(functions.items()) for functions in crowd]
    measured = {nm: [each[nm] for each in everyone if nm in each] for nm in max(everyone, key=len)}
    return Curves(measured, (scaled(total(rows), 1 / len(rows)) for rows in measured.values()))


@cache
def mean_of_real_people(field: int) -> Curves:
    return mean_of(person.functions for person in real_people(field))


def _shifted(log_absorbance: Column, shift_nm: float) -> Column:
    """Moved toward longer wavelengths. Its first or last step is continued where it runs out."""
    whole, last = floor(-shift_nm), len(log_absorbance) - 2
    moved = []
    for index in range(len(log_absorbance)):
        below = index + whole
        if below < 0:
            below = 0
        elif below > last:
            below = last
        low, high = log_absorbance[below], log_absorbance[below + 1]
        moved.append(low + (index - shift_nm - below) * (high - low))
    return tuple(moved)


def individual_eye(age: float, field: float, deviations: Deviations) -> Eye:
    """The model of Asano, Fairchild and Blondé (2016)."""
    average = average_eye(age, field)
    long, middle, short = map(_shifted, average.log_absorbances, deviations.shifts_nm)
    # A normal deviation can pass −100 %, but no density is negative.
    lens, macula, *densities = (
        max(1 + share, 0.0) for share in (deviations.lens, deviations.macula, *deviations.densities)
    )
    return Eye(
        tuple([lens * density for density in average.lens]),
        macula * average.macular_peak,
        times(vector(densities), average.pigment_peaks),
        (long, middle, short),
        average.macular_shares,
    )


def drawn_deviations(random: Random) -> Deviations:
    """Eight independent, normally distributed numbers."""
    lens, macula, densities, shifts = STANDARD_DEVIATIONS
    return Deviations(
        random.gauss(0, lens),
        random.gauss(0, macula),
        vector(random.gauss(0, each) for each in densities),
        vector(random.gauss(0, each) for each in shifts),
    )


@cache
def simulated_people(field: int, seed: int = 0) -> tuple[Person, ...]:
    """A simulated person for each real set: l̄, m̄, s̄ for the same age, field and wavelengths.

    The model starts at the age of 20, so that stands for anybody younger.
    """
    random, people = Random(seed), []
    for real in real_people(field):
        age = max(real.age, int(AGES[0]))
        cones = individual_eye(age, field, drawn_deviations(random)).cones()
        people.append(Person(age, cones.resampled(real.functions.wavelengths)))
    return tuple(people)
