"""How well a triangle meets criteria (i) to (vii) (section 3). Each is measured on the result."""

from __future__ import annotations

from math import radians
from typing import TYPE_CHECKING, NamedTuple

from cie_site.core.general.sides import angle_of
from cie_site.core.math.algebra import dot, minus, normalized
from cie_site.core.printing import fixed, listed

if TYPE_CHECKING:
    from cie_site.core.general.derivation import DerivationGeneral

_TOLERANCE = 1e-4  # The fourth decimal is the last that the CIE printed in 1931.
_RMS_TOLERANCE = 1e-6  # The RMS is so flat at its least that a wider margin would pass any side.


class Verdict(NamedTuple):
    """One criterion, as measured."""

    numeral: str
    """From `"i"` to `"vii"`."""
    demand: str
    gap: float
    """How far the result is from meeting it; zero is perfect."""
    met: bool
    finding: str
    """The measurement, in words."""

    def __str__(self) -> str:
        return f"({self.numeral}) {self.demand}: {'met' if self.met else 'NOT met'}; {self.finding}"


def _verdict(
    numeral: str, demand: str, gap: float, finding: str, tolerance: float = _TOLERANCE
) -> Verdict:
    return Verdict(numeral, demand, gap, gap < tolerance, finding)


def _circumscribes(result: DerivationGeneral) -> Verdict:
    lows = list(map(min, result.chromaticities.rows))
    least = min(lows)
    index = lows.index(least)
    name = "xyz"[result.chromaticities.rows[index].index(least)]
    where = f"{name} = {fixed(least)} at {result.chromaticities.wavelengths[index]:.0f} nm"
    finding = f"the least coordinate is {where}"
    return _verdict("i", "The triangle holds the whole locus", max(-least, 0.0), finding)


def _on_alychne(result: DerivationGeneral) -> Verdict:
    x, _, z = result.corners
    gap = max(abs(result.turning.xz.distance(corner)) for corner in (x, z))
    finding = f"the farther of X and Z is {fixed(gap)} from it"
    return _verdict("ii", "The XZ side is the alychne", gap, finding)


def _tangent(result: DerivationGeneral) -> Verdict:
    turn = (angle_of(result.sides.xy) - angle_of(result.reference.sides.xy) + 180) % 360 - 180
    wavelength, _, distance = result.tangent
    return _verdict(
        "iii",
        "The XY side has the reference's slope and touches the locus",
        max(abs(radians(turn)), abs(distance)),
        f"it is turned by {fixed(turn, 2)}° and clears {wavelength:.0f} nm by {fixed(distance)}",
    )


def _clears(result: DerivationGeneral) -> Verdict:
    wavelength, _, distance = result.closest
    wanted = result.turning.working.clearance
    return _verdict(
        "iv",
        "The YZ side clears the locus as the reference's does",
        abs(distance - wanted),
        f"it clears {wavelength:.0f} nm by {fixed(distance)}, against {fixed(wanted)}",
    )


def _nearest(result: DerivationGeneral) -> Verdict:
    least = result.optimum.rms
    verdict = _verdict(
        "v",
        "No turn of the YZ side brings the locus nearer the reference's",
        max(result.rms - least, 0.0),
        f"the RMS distance is {fixed(result.rms, 6)}, against {fixed(least, 6)} from the search",
        _RMS_TOLERANCE,
    )
    if result.optimum.on_limit:
        return verdict._replace(met=False, finding=f"{verdict.finding}, which ended on its limit")
    return verdict


def _centered(result: DerivationGeneral) -> Verdict:
    white = normalized(result.matrix.apply(result.diagram.white), "equal energy")
    gap = max(abs(share - 1 / 3) for share in white)
    return _verdict("vi", "Equal energy is at (⅓, ⅓)", gap, f"it is at ({listed(white[:2])})")


def _y_is_efficiency(result: DerivationGeneral) -> Verdict:
    wanted = result.luminance.weights
    excess = minus(result.rg_to_xyz[1], wanted)
    rows = result.diagram.functions.resampled(result.cmfs.wavelengths).rows
    peak = max(dot(wanted, row) for row in rows)
    gap = max(abs(dot(excess, row)) for row in rows) / peak
    finding = f"they differ by at most {fixed(gap)} of its peak"
    return _verdict("vii", "ȳ is the luminous efficiency function", gap, finding)


def judge(result: DerivationGeneral) -> tuple[Verdict, ...]:
    """The seven verdicts, in order."""
    return (
        _circumscribes(result),
        _on_alychne(result),
        _tangent(result),
        _clears(result),
        _nearest(result),
        _centered(result),
        _y_is_efficiency(result),
    )
