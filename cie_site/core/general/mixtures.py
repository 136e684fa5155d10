"""The sums of an observer's functions that the recipes rest on: luminance, cones, plain fits."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from cie_site.core.cie1931.inputs import NPL_PRIMARIES_NM
from cie_site.core.cie1931.luminance import by_least_squares
from cie_site.core.errors import DerivationError
from cie_site.core.general import inputs
from cie_site.core.general.diagram import RgDiagram
from cie_site.core.math.algebra import Vector, dot
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import Curves, Spectrum

Origin = Literal["published", "given", "table", "fit"]


@dataclass(frozen=True)
class Mixture:
    """One function as a weighted sum of the observer's three."""

    coefficients: Vector
    """The weights of the functions as they were given."""
    weights: Vector
    """The weights of r̄, ḡ, b̄. As a line of the diagram, they say where the sum is zero."""
    source: Origin
    """Published with the observer, given as coefficients, or fitted to a table or a standard."""
    misfit: float = 0.0
    """The greatest departure from what was fitted, as a share of its peak."""


def weighted(diagram: RgDiagram, coefficients: Vector, source: Origin) -> Mixture:
    """The sum with these weights of the given functions."""
    return Mixture(coefficients, diagram.weights_here(coefficients), source)


@lru_cache(maxsize=32)
def fitted(diagram: RgDiagram, target: Spectrum, source: Origin = "fit") -> Mixture:
    """The sum nearest to `target` by least squares, at each nanometer that both cover."""
    if not all(map(target.covers, NPL_PRIMARIES_NM[1:])):
        raise DerivationError(
            f"The table to be fitted runs from {target.wavelengths[0]:g} to "
            f"{target.wavelengths[-1]:g} nm, too little of the spectrum to fix three weights."
        )
    shared = diagram.fine.resampled(filter(target.covers, diagram.fine.wavelengths))
    wanted = target.resampled(shared.wavelengths)
    weights = by_least_squares(shared, wanted)
    gaps = (abs(dot(weights, row) - v) for row, v in zip(shared.rows, wanted.values, strict=True))
    peak = max(map(abs, wanted.values))
    return Mixture(diagram.weights_given(weights), weights, source, max(gaps) / (peak or 1))


def chosen(diagram: RgDiagram, choice: Vector | Spectrum) -> Mixture:
    """A sum that the user gave as coefficients or as a table."""
    if isinstance(choice, Spectrum):
        return fitted(diagram, choice, "table")
    return weighted(diagram, choice, "given")


@lru_cache(maxsize=16)
def all_fitted(diagram: RgDiagram, targets: Curves) -> tuple[Mixture, ...]:
    """The nearest sum to each of three functions (note 20)."""
    return tuple(fitted(diagram, targets.column(index)) for index in range(3))


def cones(diagram: RgDiagram, name: str, reference: str) -> tuple[Mixture, ...]:
    """L, M and S: a named observer's own, or else the best fits to the cones of CIE 2006 for the
    field of the reference."""
    published = inputs.PUBLISHED_CONES.get(name)
    if published is None:
        return all_fitted(diagram, observer(f"cones-{inputs.REFERENCE_FIELDS[reference]}"))
    return tuple(weighted(diagram, row, "published") for row in published)
