"""Step 3, continued: ways to find the luminance coefficients, and what follows from them.

One more way, which carries them through a change of white, is `white.with_white`.
"""

from math import fsum
from operator import mul, truediv

from cie_site.core.cie1931.inputs import NPL_PRIMARIES_NM
from cie_site.core.cie1931.matching import power_at
from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import (
    ONES,
    Vector,
    dot,
    finite,
    minus,
    normalized,
    plus,
    relative,
    scaled,
    total,
    vector,
)
from cie_site.core.math.numerics import sums_of_products
from cie_site.core.spectral.spectra import Curves, Spectrum

_MOST_STEPS = 100
_BALANCED = 1e-13


def by_balance(chromaticities: Curves, efficiency: Spectrum, white: Spectrum) -> Vector:
    """The coefficients that give `white` three equal tristimulus values (Zhu 2020, 5.3, item 6).

    For the equal-energy white, that is three equal areas. Solved by Newton's method.
    """
    wavelengths, rows = chromaticities.wavelengths, chromaticities.chromaticities().rows
    lumens = list(map(mul, efficiency.resampled(wavelengths).values, power_at(white, wavelengths)))
    brightest = max(map(abs, lumens)) or 1
    lumens = [each / brightest for each in finite(lumens, "the white's luminance")]
    luminance = scaled(ONES, fsum(lumens) / 3)
    for _ in range(_MOST_STEPS):
        per_unit = [dot(luminance, row) for row in rows]
        if not min(per_unit) > 0:
            break
        per_lumen = [scaled(row, 1 / each) for row, each in zip(rows, per_unit, strict=True)]
        amounts = list(map(scaled, per_lumen, lumens))
        excess = minus(total(amounts), ONES)
        if max(map(abs, excess)) < _BALANCED:
            return relative(luminance)
        jacobian = sums_of_products(amounts, per_lumen)
        if jacobian.is_singular():
            break
        step = jacobian.inverse().apply(excess)
        # No light may lose more than half its luminance in one step, lest it cross zero.
        greatest_loss = max(-dot(step, row) for row in per_lumen)
        luminance = plus(luminance, scaled(step, 0.5 / max(greatest_loss, 0.5)))
    raise DerivationError("No luminance coefficients make this white an equal mixture.")


def by_least_squares(functions: Curves, efficiency: Spectrum) -> Vector:
    """The weights whose sum of the functions best fits V(λ) (Fairman et al. 1997, Eq. A14)."""
    target = efficiency.resampled(functions.wavelengths).values
    products = sums_of_products(functions.rows, functions.rows)
    if products.is_singular():
        raise DerivationError("The three functions are dependent: one is a mix of the other two.")
    return products.inverse().apply(total(map(scaled, functions.rows, target)))


def at_primaries(functions: Curves, efficiency: Spectrum) -> Vector:
    """V(λ) over each function, at its own primary (Fairman et al. 1997, Eq. A16)."""
    heights = [functions.at(nm)[index] for index, nm in enumerate(NPL_PRIMARIES_NM)]
    if 0 in heights:
        raise DerivationError("A function is zero at its own primary, which then has no luminance.")
    return vector(map(truediv, map(efficiency.at, NPL_PRIMARIES_NM), heights))


def unit_radiances(luminance: Vector, efficiency: Spectrum) -> Vector:
    """The power in one unit of each primary (Zhu 2020, section 5.3, item 5)."""
    per_watt = [efficiency.at(nm) for nm in NPL_PRIMARIES_NM]
    if not min(per_watt) > 0:
        raise DerivationError("A primary has zero luminance, so its power cannot be inferred.")
    return vector(map(truediv, luminance, per_watt))


def area_factor(luminance: Vector) -> float:
    """K: the area under each of r̄, ḡ, b̄, as a share of that under V(λ) (Brill 1998, Eq. 1)."""
    return normalized(relative(luminance), "the luminance coefficients")[0]
