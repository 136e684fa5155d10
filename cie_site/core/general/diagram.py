"""Steps 1 and 2: any observer in the diagram of 700, 546.1 and 435.8 nm (sections 4 and 5)."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise
from math import ceil, floor, hypot
from operator import mul

from cie_site.core.cie1931.inputs import NPL_PRIMARIES_NM
from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import Matrix, Vector, cross, dot, plus, scaled, total, vector
from cie_site.core.math.basis import change_of_basis
from cie_site.core.math.geometry import Pair
from cie_site.core.spectral.spectra import RGB, Curves

_RED_NM, _GREEN_NM, _BLUE_NM = NPL_PRIMARIES_NM
_SEEN_NM = (300, 900)  # Bounds the work, whatever range a table claims.
# Shares of the peak response.
_FAINT = 1e-4  # Below this, a table's rounding decides the chromaticity.
_STRONG = 0.02  # Above this, a light counts even if its r̄, ḡ, b̄ have no positive sum.
_CLEAR_OF_NOISE = 0.05  # Cameras are often given to only two decimals.

_FARTHEST = 5  # No r, g or b of Stiles and Burch's ten observers passes 3.5, noise and all.
_LEAST_RED_NM = 640  # From here on, the x and y of the human locus are within 0.02 of its end.
_DEPENDENT = 1e-6
_NEARLY_DEPENDENT = 1e-2


@dataclass(frozen=True, eq=False)
class RgDiagram:
    """An observer in the three primaries, in units that put equal energy at (⅓, ⅓)."""

    given: Curves
    """The functions as they came."""
    primaries: Matrix
    """Their values at the three primaries, one primary to a row (Eqs. 3 and 12, unnormalized)."""
    white: Vector
    """Their values for equal energy (Eq. 4, or Eq. 14 unnormalized). Its r̄, ḡ, b̄ are 1, 1, 1."""
    matrix: Matrix
    """From the given functions to r̄, ḡ, b̄ (Eqs. 1 and 10)."""
    inverse: Matrix
    """The way back (Eq. 22)."""
    functions: Curves
    """r̄, ḡ, b̄ at the given wavelengths."""
    fine: Curves
    """r̄, ḡ, b̄ at every whole nanometer."""
    lights: Curves
    """r̄, ḡ, b̄ at both sets of wavelengths, wherever the response is not faint."""
    locus: Curves
    """r, g, b of those lights (Eq. D.2), except any that lie beyond infinity."""
    red_nm: float = _RED_NM
    """The red primary. It is 700 nm unless the functions have faded by then, as a camera's may."""
    trusted_nm: Pair | None = None
    """The range to which the locus was cut, if its faint ends were too noisy to use."""

    @cached_property
    def beyond_infinity_nm(self) -> list[float]:
        """The lights whose r̄, ḡ, b̄ have no positive sum. The paper's observer has none."""
        return sorted({*self.lights.wavelengths} - {*self.locus.wavelengths})

    def weights_here(self, weights: Vector) -> Vector:
        """The weights of r̄, ḡ, b̄ that give the same sum as these of the given functions."""
        return self.inverse.transposed().apply(weights)

    def weights_given(self, weights: Vector) -> Vector:
        """The weights of the given functions that give the same sum as these of r̄, ḡ, b̄."""
        return self.matrix.transposed().apply(weights)


def integral(curves: Curves) -> Vector:
    """The area under each interpolated curve (Eq. 13). Simpson's rule is exact for a cubic."""
    return total(
        scaled(value, share * (high - low))
        for (low, at_low), (high, at_high) in pairwise(curves.items())
        for share, value in ((1 / 6, plus(at_low, at_high)), (2 / 3, curves.at((low + high) / 2)))
    )


def _require_primaries(given: Curves) -> None:
    if not (given.covers(_BLUE_NM) and given.covers(_LEAST_RED_NM)):
        missed = [f"{nm:g}" for nm in sorted(NPL_PRIMARIES_NM) if not given.covers(nm)]
        raise DerivationError(
            f"The functions run from {given.wavelengths[0]:g} to {given.wavelengths[-1]:g} nm, so "
            f"their range misses the {'primaries' if len(missed) > 1 else 'primary'} at "
            f"{' and '.join(missed)} nm. The method needs at least {_BLUE_NM:g} to "
            f"{_LEAST_RED_NM} nm."
        )


def _lengths(given: Curves) -> Vector:
    lengths = vector((hypot(*column) for column in zip(*given.rows, strict=True)), "the functions")
    if 0 in lengths:
        raise DerivationError(
            f"The functions are dependent: number {lengths.index(0) + 1} is zero everywhere."
        )
    if min(lengths) <= 1e-100 or max(lengths) > 1e100:
        raise DerivationError(
            "The functions are too large or too small to compute with. Scale them toward 1."
        )
    return lengths


def _to_unit_length(lengths: Vector) -> Matrix:
    """In wildly different units, three functions would pass for dependent ones."""
    return Matrix.diagonal(vector(1 / length for length in lengths))


def _require_independent(unit_length: Curves, margin: float) -> None:
    """Refuse functions of which one is within `margin` of a mix of the others."""
    columns = list(zip(*unit_length.rows, strict=True))
    a, b, c = Matrix([sum(map(mul, one, other)) for other in columns] for one in columns)
    # That Gram matrix's determinant is the squared volume that the functions span, and its
    # cofactors on the diagonal are the squared areas that each pair spans.
    widest_pair = max(cross(b, c)[0], cross(c, a)[1], cross(a, b)[2])
    if widest_pair < margin**2 or dot(a, cross(b, c)) < margin**2 * widest_pair:
        raise DerivationError(
            "The three functions are dependent: one is a mix of the other two, or nearly so. "
            "They describe a dichromat, who has no XYZ space. Check that no column is repeated."
        )


def _clear_of_noise(unit_length: Curves) -> Pair:
    """The first and the last wavelength at which the response is well above any noise."""
    responses = {nm: hypot(*row) for nm, row in unit_length.items()}
    least = _CLEAR_OF_NOISE * max(responses.values())
    clear = [nm for nm, response in responses.items() if response >= least]
    return (clear[0], clear[-1])


def _lights_and_locus(
    functions: Curves, fine: Curves, trusted_nm: Pair | None
) -> tuple[Curves, Curves]:
    rows = dict(fine.items()) | dict(functions.items())
    if trusted_nm:
        rows = {nm: row for nm, row in rows.items() if trusted_nm[0] <= nm <= trusted_nm[1]}
    peak = max(map(sum, rows.values()))
    lights, locus = {}, {}
    for wavelength, (r, g, b) in sorted(rows.items()):
        whole = r + g + b
        if whole > _FAINT * peak:
            locus[wavelength] = (r / whole, g / whole, b / whole)
        if wavelength in locus or hypot(r, g, b) > _STRONG * peak:
            lights[wavelength] = (r, g, b)
    return (
        Curves.of_floats(tuple(lights), tuple(lights.values()), RGB),
        Curves.of_floats(tuple(locus), tuple(locus.values()), RGB),
    )


def _has_noisy_end(diagram: RgDiagram, clear_nm: Pair) -> bool:
    """Whether noise throws a faint end of the locus so far that it would decide the triangle."""
    far_nm = [nm for nm, row in diagram.locus.items() if max(map(abs, row)) > _FARTHEST]
    return any(not clear_nm[0] <= nm <= clear_nm[1] for nm in far_nm + diagram.beyond_infinity_nm)


def _to_primaries(unit_length: Curves, white: Vector, primaries_nm: Vector) -> Matrix:
    at_primaries = [unit_length.at(nm) for nm in primaries_nm]
    for wavelength, row in zip(primaries_nm, at_primaries, strict=True):
        if hypot(*row) < 1e-12:
            raise DerivationError(
                f"All three functions are zero at {wavelength:g} nm, so that light cannot serve as "
                "a primary. Give them with more digits, or over a wider range."
            )
    matrix = change_of_basis(at_primaries, white)
    if not all(matrix.apply(row)[index] > 0 for index, row in enumerate(at_primaries)):
        raise DerivationError(
            f"No mixture of {primaries_nm[0]:g}, 546.1 and 435.8 nm matches equal energy for these "
            "functions. Check that they are color-matching functions, and that the wavelengths "
            "are in nm."
        )
    return matrix


def _diagram(given: Curves, white: Vector, red_nm: float, trusted_nm: Pair | None) -> RgDiagram:
    """The diagram for one choice of the red primary and of the range of the locus."""
    lengths = _lengths(given)
    scaling = _to_unit_length(lengths)
    unit_length = given.transformed(scaling)
    primaries_nm = (red_nm, _GREEN_NM, _BLUE_NM)
    matrix = _to_primaries(unit_length, scaling.apply(white), primaries_nm)
    first, last = given.wavelengths[0], given.wavelengths[-1]
    nanometers = range(ceil(max(first, _SEEN_NM[0])), floor(min(last, _SEEN_NM[1])) + 1)
    functions = unit_length.transformed(matrix, RGB)
    fine = functions.resampled(nanometers)
    lights, locus = _lights_and_locus(functions, fine, trusted_nm)
    return RgDiagram(
        given=given,
        primaries=Matrix(given.at(nm) for nm in primaries_nm),
        white=white,
        matrix=matrix @ scaling,
        inverse=Matrix.diagonal(lengths) @ matrix.inverse(),
        functions=functions,
        fine=fine,
        lights=lights,
        locus=locus,
        red_nm=red_nm,
        trusted_nm=trusted_nm,
    )


@lru_cache(maxsize=16)
def rg_diagram(given: Curves, white: Vector | None = None) -> RgDiagram:
    """Move an observer to the diagram. `white` is the chromaticity of equal energy, if printed.

    Where the faint ends of the functions defeat the paper's method, they are left out of the
    locus, and the last light that is left stands in for 700 nm.
    """
    _require_primaries(given)
    white = white or integral(given)
    unit_length = given.transformed(_to_unit_length(_lengths(given)))
    _require_independent(unit_length, _DEPENDENT)
    first, last = _clear_of_noise(unit_length)
    can_be_cut = first <= _BLUE_NM and last >= _LEAST_RED_NM
    try:
        as_published = _diagram(given, white, _RED_NM, None)
    except DerivationError:
        as_published = None
    if as_published is None or as_published.beyond_infinity_nm:
        # Rounding hides an exact dependence, which then shows as a locus of pure noise.
        _require_independent(unit_length, _NEARLY_DEPENDENT)
    if as_published and not (can_be_cut and _has_noisy_end(as_published, (first, last))):
        return as_published
    if not can_be_cut:
        raise DerivationError(
            f"The functions respond clearly only from {first:g} to {last:g} nm. The method is made "
            f"for eyes like ours, and needs at least {_BLUE_NM:g} to {_LEAST_RED_NM} nm. "
            "Check that they are color-matching functions, and that the wavelengths are in nm."
        )
    return _diagram(given, white, min(last, _RED_NM), (first, last))
