"""Each person of a crowd through Wold and Valberg's method, and how far the results spread."""

from collections.abc import Sequence
from functools import cache
from itertools import chain

from cie_site.core.eye.people import Person, mean_of
from cie_site.core.general.choices import ChoicesGeneral, ReferenceName
from cie_site.core.general.derivation import DerivationGeneral, derive_general
from cie_site.core.math.algebra import minus
from cie_site.core.math.numerics import rms
from cie_site.core.spectral.spectra import Curves

_REFERENCES: dict[int, ReferenceName] = {2: "judd-vos", 10: "cie-1964"}
"""The standard with the same size of field, by that size in degrees."""


@cache
def derived(functions: Curves, field: int) -> DerivationGeneral:
    """By the tangent recipe. Nobody's own V(λ) is at hand, so ȳ is fitted."""
    return derive_general(ChoicesGeneral(observer=functions, reference=_REFERENCES[field]))


def all_in_xyz(crowd: Sequence[Person], field: int) -> list[Curves]:
    return [derived(person.functions, field).cmfs for person in crowd]


def spread(everyone: Sequence[Curves]) -> float:
    """The RMS distance of a value of x̄, ȳ or z̄ from the crowd's mean at that wavelength."""
    mean = dict(mean_of(everyone).items())
    gaps = (minus(row, mean[nm]) for each in everyone for nm, row in each.items())
    return rms(chain.from_iterable(gaps))
