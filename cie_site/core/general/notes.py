"""What the user of a general derivation should be told."""

from collections.abc import Iterator

from cie_site.core.cie1931.inputs import NPL_PRIMARIES_NM, PRINTED_DECIMALS
from cie_site.core.general import inputs
from cie_site.core.general.choices import ChoicesGeneral
from cie_site.core.general.comparison import Comparison
from cie_site.core.general.diagram import RgDiagram
from cie_site.core.general.mixtures import Mixture
from cie_site.core.general.sides import Optimum
from cie_site.core.math.algebra import Matrix
from cie_site.core.printing import fixed
from cie_site.core.spectral.observers import OBSERVERS
from cie_site.core.spectral.spectra import Curves

_ROUNDING = 1e-9
_UNLIKE_RMS = 0.1  # Stiles and Burch's ten observers are all within half of this.


def on_choices(
    choices: ChoicesGeneral, luminance: Mixture, s_cone: Mixture | None
) -> Iterator[str]:
    """Which defaults were taken, and which choices went unused."""
    by_hand = choices.corners is not None
    if choices.recipe == "least-squares" and not by_hand:
        yield (
            "The least-squares recipe fits ȳ to the reference's, like x̄ and z̄. The luminous "
            "efficiency function serves only to judge the result."
        )
    elif luminance.source == "fit":
        yield (
            f"The luminous efficiency function is the best fit to the ȳ of "
            f"{OBSERVERS[choices.reference].title}, within {luminance.misfit:.1%} of its peak."
        )
    elif luminance.source == "table":
        yield (
            "ȳ must be a sum of the three functions. The nearest such sum departs from the given "
            f"luminous efficiency function by up to {luminance.misfit:.1%} of its peak."
        )
    if choices.recipe != "s-cone":
        if choices.s_cone is not None:
            yield "The S fundamental does not shape this result: only the s-cone recipe uses it."
    elif s_cone and s_cone.source in ("fit", "table"):
        target = "the S cone of CIE 2006" if s_cone.source == "fit" else "the given table"
        yield f"S is the best fit to {target}, within {s_cone.misfit:.1%} of its peak."
    if by_hand:
        yield "The corners were given, so the recipe serves only to judge them."


def _on_faint_ends(diagram: RgDiagram) -> Iterator[str]:
    if diagram.trusted_nm:
        first, last = diagram.trusted_nm
        yield (
            "The ends of the functions are too faint, noisy or short for the method as published, "
            f"so the triangle was laid around the lights from {first:g} to {last:g} nm. The matrix "
            "applies to the whole table, but other lights may fall outside the triangle."
        )
    if diagram.red_nm != NPL_PRIMARIES_NM[0]:
        yield (
            f"The red primary is {diagram.red_nm:g} nm, the last light with a clear response, in "
            f"place of {NPL_PRIMARIES_NM[0]:g} nm."
        )


def on_comparison(compared: Comparison, rms: float) -> Iterator[str]:
    """Which lights were compared, whether the RMS is the paper's measure, and if it is sound."""
    yield from _on_faint_ends(compared.diagram)
    first, last = inputs.COMPARED_NM
    used = compared.wavelengths
    if len(used) < last - first + 1:
        yield (
            f"The RMS is over the {len(used)} wavelengths from {used[0]:g} to {used[-1]:g} nm at "
            f"which the functions respond, where the paper's is over {first} to {last} nm."
        )
    if rms > _UNLIKE_RMS:
        yield f"The locus is far from the reference's: the RMS distance is {fixed(rms, 2)}."


def on_infinity(diagram: RgDiagram, rg_to_xyz: Matrix) -> Iterator[str]:
    """Where the paper's rules had to be extended, because they assume a finite rg diagram."""
    if beyond := diagram.beyond_infinity_nm:
        yield (
            f"From {beyond[0]:.0f} to {beyond[-1]:.0f} nm the locus lies beyond infinity in the rg "
            "diagram, where the paper measures the YZ side's angle and clearance. We extend its "
            "rule, and measure both in a rough xy diagram, whose x̄ is the best fit to the "
            "reference's."
        )
    primaries = zip("XYZ", rg_to_xyz.inverse().transposed(), strict=True)
    if corners := [name for name, amounts in primaries if sum(amounts) < 0]:
        yield (
            f"The triangle passes through infinity in the rg diagram, so the r, g, b of "
            f"{' and '.join(corners)} lie on the far side. The paper has no such triangle, but "
            "this does no harm in XYZ."
        )


def on_search(optimum: Optimum) -> Iterator[str]:
    """Whether the search found no minimum."""
    if optimum.on_limit:
        yield (
            f"The search for the YZ side ended on its limit, at {optimum.angle:.1f}°, with the RMS "
            "still falling. These functions have no best YZ side."
        )


def on_signs(cmfs: Curves) -> Iterator[str]:
    """Each function that falls below zero."""
    columns = list(zip(*cmfs.rows, strict=True))
    peak = max(map(max, columns))
    for name, column in zip(("x̄", "ȳ", "z̄"), columns, strict=True):
        lowest = min(column)
        if lowest < -_ROUNDING * peak:
            hidden = round(lowest / peak, PRINTED_DECIMALS) == 0
            yield (
                f"{name} is negative: it falls to {lowest:.2g} at "
                f"{cmfs.wavelengths[column.index(lowest)]:.0f} nm"
                + (", too little to show at four decimals." if hidden else ".")
            )
