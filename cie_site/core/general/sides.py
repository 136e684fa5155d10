"""Step 3: the three sides of the triangle (section 6).

The paper searches over the wavelength at which the YZ side passes the locus. Here the search is
over the side's direction, and the side is pushed up to the locus. The optimum is the same, and a
noisy locus, whose tangents may cut it, does no harm. The search does not stop where a corner
runs off to infinity in the rg diagram, since the three functions stay non-negative beyond it.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from math import atan2, cos, degrees, radians, sin

from cie_site.core.errors import DerivationError
from cie_site.core.general.approach import Approach, closest_approach, facing, pushed_up
from cie_site.core.general.comparison import Comparison
from cie_site.core.general.working_diagram import WorkingDiagram, working_diagram
from cie_site.core.math.algebra import Vector, normalized, scaled
from cie_site.core.math.geometry import Line, Pair
from cie_site.core.math.searches import deepest_valley

ANGLE_TOLERANCE = 2e-5
"""In degrees. It moves no entry of a matrix by 1e-6."""

_SCAN_STRIDE = 4
_NEARLY_PARALLEL = 1e-3


def zero_line(weights: Vector, what: str) -> Line:
    """The side on which a sum of the functions vanishes: the alychne (Eq. 23), or S = 0."""
    if not sum(weights) > 1e-9 * max(map(abs, weights)):
        raise DerivationError(f"The {what} must be positive for equal energy, but it is not.")
    return facing(Line(weights))


@lru_cache(maxsize=16)
def tangent_side(compared: Comparison) -> Line:
    """The XY side: as steep as the reference's, and touching the locus (Eqs. 27 and 28)."""
    return pushed_up(compared.diagram, compared.reference.sides.xy)


def heading(angle: float) -> Line:
    """The line through the origin at `angle` degrees from the r axis, facing to its right."""
    return Line((sin(radians(angle)), -cos(radians(angle)), 0.0))


def angle_of(side: Line) -> float:
    """The `heading` of a side that faces the locus, from −90° to 270°."""
    a, b, _ = side.cartesian()
    return degrees(atan2(b, a)) + 90


def closing_angles(xz: Line, xy: Line) -> Pair:
    """The headings between which a third side meets both of these short of infinity."""
    first, second = (angle_of(Line(scaled(side.weights, -1))) for side in (xz, xy))
    turn = (second - first + 180) % 360 - 180
    if not _NEARLY_PARALLEL < abs(turn) < 180 - _NEARLY_PARALLEL:
        raise DerivationError("The alychne is parallel to the XY side, so they meet in no corner.")
    return (min(first, first + turn), max(first, first + turn))


@dataclass(frozen=True)
class Turning:
    """Two sides laid, and the YZ side still free to turn about the locus (section 6.3)."""

    compared: Comparison
    xz: Line
    xy: Line

    @cached_property
    def working(self) -> WorkingDiagram:
        """The diagram in which the side's angle and clearance are measured."""
        return working_diagram(self.compared, self.xz, self.xy)

    def limits(self) -> Pair:
        """The least and greatest angle, at which the side lies along one of the other two."""
        low, high = closing_angles(self.working.from_rg(self.xz), self.working.from_rg(self.xy))
        return (high - 180, low + 180)

    def side(self, angle: float) -> Line:
        """The YZ side at an angle, as far from the locus as the reference's is (Eqs. 29 and 32).

        An angle outside the limits is brought within them by a multiple of 180°.
        """
        low, high = self.limits()
        within = angle if low < angle < high else high - (high - angle) % 180
        side = pushed_up(self.working, heading(within), self.working.clearance)
        return self.working.to_rg(side)

    def angle(self, yz: Line) -> float:
        """The angle of any YZ side."""
        return angle_of(self.working.from_rg(yz))

    def closest(self, yz: Line) -> Approach:
        """D: the light that comes nearest to any YZ side, with its r, g, b."""
        found = closest_approach(self.working, facing(self.working.from_rg(yz)))
        light = self.compared.diagram.functions.at(found.wavelength)
        return found._replace(chromaticity=normalized(light))

    def rms(self, angle: float) -> float:
        """The distance from the reference's locus with the YZ side at an angle (Eqs. 30 and 33)."""
        return self._rms_with(self.side(angle).weights, stride=1)

    def estimate(self, angle: float) -> float:
        """Nearly the same, from a few of the lights and with no interpolation."""
        a, b, _ = heading(angle).weights
        touch = min([a * r + b * g for r, g, _ in self.working.locus.rows[::_SCAN_STRIDE]])
        shift = touch - self.working.clearance
        side = self.working.to_rg(Line((a - shift, b - shift, -shift)))
        return self._rms_with(side.weights, _SCAN_STRIDE)

    def _rms_with(self, yz: Vector, stride: int) -> float:
        x, y, z = (scaled(row, 1 / sum(row)) for row in (yz, self.xz.weights, self.xy.weights))
        return self.compared.rms(x, y, z, stride)


@dataclass(frozen=True)
class Optimum:
    """Where the search for the YZ side ends (Eq. 36)."""

    angle: float
    rms: float
    on_limit: bool = False
    """Whether the RMS was still falling at an end of the range, so that this is no minimum."""


@lru_cache(maxsize=32)
def optimum(turning: Turning) -> Optimum:
    """Criterion (v): the angle of least RMS. It is cached, so a drag never repeats it."""
    angle, on_limit = deepest_valley(
        turning.rms, turning.limits(), ANGLE_TOLERANCE, turning.estimate
    )
    return Optimum(angle, turning.rms(angle), on_limit)
