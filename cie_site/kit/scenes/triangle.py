"""A triangle in the rg diagram of 1931: the xy diagram that it gives, and the verdicts on it."""

from functools import cache

from cie_site.core.cie1931 import triangle
from cie_site.core.cie1931.derivation import Choices1931, derive_1931
from cie_site.core.cie1931.principles import Verdicts
from cie_site.core.math.algebra import IDENTITY, ONES, Matrix, normalized
from cie_site.core.printing import fixed
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import CORNER_LETTERS, UNIT_XY, WHITE_E, diagram
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.readouts import Readout
from cie_site.kit.scenes.series import Series, across, path

UNROUNDED = derive_1931(Choices1931(rounded=False))
ALYCHNE = triangle.alychne(UNROUNDED.rgb.luminance)
_LABELED_NM = (500, 510, 520, 540, 560, 600)


@cache
def rg_series(window: Window) -> dict[str, Series]:
    """What every rg diagram here shows: the locus, the real primaries, white and the alychne."""
    slope, intercept = ALYCHNE.slope_intercept()
    label_r = window.x[0] + 0.12 * (window.x[1] - window.x[0])
    return {
        **diagram("rg", UNROUNDED.rgb.chromaticities, UNROUNDED.matrix, window, _LABELED_NM),
        "primaries": path(IDENTITY, closed=True),
        "white": WHITE_E,
        "alychne": across(ALYCHNE, window),
        "alychne.label": path([(label_r, slope * label_r + intercept)], ["alychne"]),
    }


def xy_series(matrix: Matrix) -> dict[str, Series]:
    """The xy diagram that a matrix makes of the adopted R, G and B."""
    locus = UNROUNDED.rgb.chromaticities.transformed(matrix)
    to_xyz = UNROUNDED.matrix @ matrix.inverse()
    return {
        **diagram("xy", locus, to_xyz, UNIT_XY, (500, 540, 560, 580, 600)),
        "xy.triangle": path(IDENTITY, closed=True),
        "xy.corners": CORNER_LETTERS,
        "xy.white": path([normalized(matrix.apply(ONES))], ["E"]),
    }


def efficiency_readout(verdicts: Verdicts) -> Readout:
    if verdicts.y_is_efficiency:
        return readouts.yes_or_no(True, "X and Z have no luminance")
    return readouts.yes_or_no(False, f"off by up to {fixed(verdicts.efficiency_gap)}")


def positive_readout(verdicts: Verdicts) -> Readout:
    detail = f"lowest value {fixed(verdicts.lowest)}"
    if not verdicts.all_positive:
        detail += f", at {verdicts.lowest_nm:g} nm"
    return readouts.yes_or_no(verdicts.all_positive, detail)


def zeros_readout(verdicts: Verdicts) -> Readout:
    if verdicts.zeros_from_nm is None:
        return readouts.measure("None", "z̄ never reaches zero")
    return readouts.measure(f"{verdicts.z_zeros} rows", f"from {verdicts.zeros_from_nm:g} nm on")


def filled_readout(verdicts: Verdicts) -> Readout:
    spill = "" if verdicts.all_positive else ", and it spills out"
    return readouts.measure(f"{100 * verdicts.filled:.1f} %", f"of the triangle{spill}")
