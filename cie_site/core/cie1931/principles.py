"""How well a triangle meets the principles of 1931 (Fairman et al. 1997, b to f)."""

from dataclasses import dataclass
from itertools import takewhile
from math import atan2, cos, pi, sin

from cie_site.core.cie1931 import inputs, triangle
from cie_site.core.cie1931.derivation import Derivation1931
from cie_site.core.cie1931.triangle import Corners
from cie_site.core.math.algebra import IDENTITY, Matrix, normalized
from cie_site.core.math.basis import change_of_basis
from cie_site.core.math.geometry import Line, area, clipped
from cie_site.core.math.searches import minimize
from cie_site.core.spectral.spectra import Curves

HALF_A_PRINTED_DIGIT = 0.5 * 10.0**-inputs.PRINTED_DECIMALS

_TURN_SEARCHED = pi / 9  # Either way from the given side; beyond it the Y corner runs to infinity.


@dataclass(frozen=True)
class Verdicts:
    """Measures of a derivation. "Positive" and "zero" are judged at the printed four decimals."""

    lowest: float
    """The least value of any of the three functions."""
    lowest_nm: float
    efficiency_gap: float
    """The greatest difference between ȳ and V(λ)."""
    z_zeros: int
    """How many rows at the long-wave end of z̄ are zero."""
    zeros_from_nm: float | None
    filled: float
    """The share of the unit triangle that the locus covers in the xy diagram."""

    @property
    def all_positive(self) -> bool:
        return self.lowest > -HALF_A_PRINTED_DIGIT

    @property
    def y_is_efficiency(self) -> bool:
        return self.efficiency_gap < HALF_A_PRINTED_DIGIT


def filled_share(locus: Curves, matrix: Matrix) -> float:
    """Principle (e): the share of the unit triangle within the locus, after `matrix`."""
    # Cut before projecting: beyond the triangle, the locus may pass through infinity.
    inside = clipped(locus.transformed(matrix).rows, map(Line, IDENTITY))
    return 2 * area([normalized(color) for color in inside if sum(color) > 0])


def judge(derivation: Derivation1931) -> Verdicts:
    cmfs = derivation.cmfs
    lowest, lowest_nm = min((min(row), nm) for nm, row in cmfs.items())
    gaps = (abs(row[1] - v) for row, v in zip(cmfs.rows, derivation.efficiency.values, strict=True))
    z_from_red = reversed(cmfs.column(2).values)
    zeros = len(list(takewhile(lambda z: abs(z) < HALF_A_PRINTED_DIGIT, z_from_red)))
    return Verdicts(
        lowest=lowest,
        lowest_nm=lowest_nm,
        efficiency_gap=max(gaps),
        z_zeros=zeros,
        zeros_from_nm=cmfs.wavelengths[-zeros] if zeros else None,
        filled=filled_share(derivation.rgb.functions, derivation.matrix),
    )


def fullest_corners(derivation: Derivation1931) -> Corners:
    """The triangle with the same XZ and XY sides that best meets principle (e)."""
    locus = derivation.rgb.chromaticities
    _, y, z = derivation.corners

    def touching(angle: float) -> Corners:
        side = triangle.tangent(locus, (cos(angle), sin(angle)))
        return triangle.corners_of(derivation.sides._replace(yz=side))

    def unfilled(angle: float) -> float:
        return 1 - filled_share(locus, change_of_basis(touching(angle)))

    given = atan2(y[1] - z[1], y[0] - z[0])
    return touching(minimize(unfilled, given - _TURN_SEARCHED, given + _TURN_SEARCHED))
