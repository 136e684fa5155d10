"""How far two tables are apart, at worst."""

from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from cie_site.core.spectral.spectra import Curves, Spectrum


class Gap(NamedTuple):
    size: float
    nm: float


def largest_gap(differences: Spectrum | Curves) -> Gap:
    """The entry that is farthest from zero, without its sign."""
    if isinstance(differences, Spectrum):
        return Gap(*max((abs(value), nm) for nm, value in differences.items()))
    return Gap(*max((abs(value), nm) for nm, row in differences.items() for value in row))


def matrix_gap(first: Iterable[Iterable[float]], second: Iterable[Iterable[float]]) -> float:
    """The largest difference between two entries in the same place."""
    return max(abs(a - b) for a, b in zip(chain(*first), chain(*second), strict=True))
