"""A camera as one more observer, and the 3×3 matrix that brings it nearest to the standard one."""

from collections.abc import Sequence
from functools import cache

from cie_site.core.math.algebra import Matrix, Vector, dot, plus, scaled, total, vector
from cie_site.core.math.numerics import sums_of_products
from cie_site.core.spectral import lights, tables
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import Curves

CAMERAS = {
    "canon-eos-5d-mark-ii": "Canon 5D Mark II",
    "nikon-d5100": "Nikon D5100",
    "sony-ilce-7m3": "Sony α7 III",
}
"""The title of each camera, by its name."""


def camera(name: str) -> Curves:
    return tables.curves(f"cameras/{name}")


def standard_beside(sensitivities: Curves) -> Curves:
    """The CIE 1931 observer, at a camera's wavelengths."""
    return observer("cie-1931").resampled(sensitivities.wavelengths)


def best_matrix(given: Sequence[Vector], wanted: Sequence[Vector]) -> Matrix:
    """The matrix that takes the given triples nearest to the wanted ones, by least squares."""
    return sums_of_products(wanted, given) @ sums_of_products(given, given).inverse()


def best_matrix_keeping(
    given: Sequence[Vector], wanted: Sequence[Vector], white: Vector, white_becomes: Vector
) -> Matrix:
    """The best among the matrices that get white exactly right, by a Lagrange multiplier."""
    correction = sums_of_products(given, given).inverse().apply(white)
    return Matrix(
        plus(row, scaled(correction, (target - dot(row, white)) / dot(correction, white)))
        for row, target in zip(best_matrix(given, wanted), white_becomes, strict=True)
    )


def vora_value(sensitivities: Curves) -> float:
    """How nearly three curves meet the Luther condition: 1 if they mix to x̄, ȳ and z̄ exactly.

    It is the mean squared cosine of the angles between the two spaces that the curves span.
    """
    own, standard = sensitivities.rows, standard_beside(sensitivities).rows
    there_and_back = best_matrix(standard, own) @ best_matrix(own, standard)
    return sum(there_and_back[index][index] for index in range(3)) / 3


def _responses(functions: Curves, light: str) -> tuple[Vector, list[Vector]]:
    """The responses to a perfect white under a light, and to each patch of the ColorChecker."""
    wavelengths = functions.wavelengths
    power = lights.illuminant(light).resampled(wavelengths).values
    weighted = list(map(scaled, functions.rows, power))
    chart = (patch.resampled(wavelengths).values for patch in lights.colorchecker().values())
    return total(weighted), [total(map(scaled, weighted, patch)) for patch in chart]


@cache
def photographed(name: str, light: str) -> list[Vector]:
    """The camera's R, G, B for the chart, balanced so that a perfect white is 1, 1, 1."""
    white, chart = _responses(camera(name), light)
    return [vector(a / b for a, b in zip(patch, white, strict=True)) for patch in chart]


@cache
def true_colors(light: str) -> tuple[Vector, list[Vector]]:
    """The CIE 1931 X, Y, Z of a perfect white, whose Y is 1, and of the chart."""
    wavelengths = lights.patch("blue-sky").wavelengths  # Every patch has the same.
    white, chart = _responses(observer("cie-1931").resampled(wavelengths), light)
    return scaled(white, 1 / white[1]), [scaled(patch, 1 / white[1]) for patch in chart]
