"""The values that any-observer/recipe.md quotes, and the claims that it makes."""

from math import dist

import numpy as np

from cie_site import DerivationGeneral, observer
from cie_site.content.any_observer.recipe.scenes import touching_at
from cie_site.content.any_observer.recipe.scenes_one_person import in_the_1931_triangle, leftmost
from cie_site.core.cie1931.inputs import NPL_PRIMARIES_NM
from cie_site.core.general import inputs
from cie_site.core.general.sides import closing_angles
from cie_site.core.math.algebra import Matrix
from cie_site.core.math.geometry import point
from cie_site.kit.scenes.observer_diagrams import derived
from cie_site.kit.shortfalls import unmet
from cie_site.publish import ledger
from cie_site.publish.claims import claim

_OWN_PRIMARIES_PER_CM = (15500, 19000, 22500)
_BLUE_GREEN_NM = range(470, 516)
_ANY_MIX = Matrix([[2, -1, 0.5], [0.3, 1, 4], [-1, 0.2, 1]])
_TEN_DEGREES = {"observer": "stiles-burch-1959", "reference": "cie-1964"}


def unconstrained_fit(result: DerivationGeneral) -> tuple[float, list[float]]:
    """The RMS and the x, y of E after the matrix that fits best when no criterion binds it."""
    compared = result.distances.wavelengths
    ours, theirs = (
        each.chromaticities.resampled(compared).to_numpy() for each in (result, result.reference)
    )
    x, y, zeros = theirs[:, :1], theirs[:, 1:2], np.zeros_like(ours)
    # X = x·(X + Y + Z) and Y = y·(X + Y + Z) are linear in the rows for X, Y and X + Y + Z.
    equations = np.block([[ours, zeros, -x * ours], [zeros, ours, -y * ours]])
    rows = np.linalg.svd(equations, full_matrices=False).Vh[-1].reshape(3, 3)
    fitted, white = ours @ rows.T, rows.sum(axis=1)
    gaps = fitted[:, :2] / fitted[:, 2:] - theirs[:, :2]
    return np.sqrt((gaps**2).sum(axis=1).mean()), (white[:2] / white[2]).tolist()


_leftmost = {person: leftmost(in_the_1931_triangle(person)) for person in range(1, 11)}
_negative_nm = [nm for x, nm in _leftmost.values() if x < 0]
fifth_least_x, breaking_out = _leftmost[5][0], len(_negative_nm)
claim("Their locus breaks out of the triangle", fifth_least_x < -0.1)
claim("is negative in the blue-green", *(nm in _BLUE_GREEN_NM for nm in _negative_nm))

example, against_1931, ten = derived(), derived(reference="cie-1931"), derived(**_TEN_DEGREES)
standard = example.reference
first, last = inputs.COMPARED_NM
R, G, B = NPL_PRIMARIES_NM
claim(
    "The 1931 observer gives nearly the same two numbers",
    abs(against_1931.reference.closest.distance - standard.closest.distance) < 0.001,
    abs(against_1931.reference.xy_slope - standard.xy_slope) < 0.001,
)

own_primaries = [1e7 / wavenumber for wavenumber in _OWN_PRIMARIES_PER_CM]
claim(
    "Stiles and Burch used other primaries, at … and measured their amounts in watts",
    *(
        abs(example.diagram.given.at(nm)[index] - 1) < 0.02
        for index, nm in enumerate(own_primaries)
    ),
)

l_weight, m_weight, _ = inputs.STOCKMAN_1993_LUMINANCE
alychne, xy_side, yz_side = (side.slope_intercept() for side in example.sides)
crossing = touching_at()
cut = example.sides.xy.distance(point(1, 0))
claim("The measured locus bulges across it", crossing > 1, cut > 0)

parallel_angle = max(closing_angles(ten.turning.xz, ten.turning.xy))
_beyond = derived(**_TEN_DEGREES, yz_angle=139)
claim("the lowest RMS is only", ten.rms < example.rms, not unmet(ten))
claim("The corner Y is then far off the plot", ten.corners.y[1] > 8)
claim("Y comes back from the opposite direction", _beyond.corners.y[1] < 0)
claim("all three functions stay positive", unmet(_beyond) == ["v"])

_mismatched = derived(observer="stiles-burch-1959")
claim("Every entry is within … of Wold and Valberg's", ledger.row("wold-matrix").difference < 5e-5)
claim("Only the first criterion can fail", not unmet(example), unmet(_mismatched) == ["i"])
claim("dips below zero in the violet", min(_mismatched.cmfs.column(1).values) < 0)

farthest, farthest_nm = max((gap, nm) for nm, gap in example.distances.items())
_slid = example.chromaticities.at(farthest_nm)
_, slid_to_nm = min((dist(at, _slid), nm) for nm, at in standard.chromaticities.items())
free_rms, free_white = unconstrained_fit(example)
claim("In the blue-green, the two points for one wavelength", farthest_nm in _BLUE_GREEN_NM)
claim("but at different places along it", slid_to_nm > farthest_nm)
claim("If we drop all the criteria, one can", free_rms < example.rms / 5)
claim("well off center", abs(free_white[1] - 1 / 3) > 0.03)

_scrambled = derived(observer=observer("cie-1931").transformed(_ANY_MIX), reference="cie-1931")
unscrambling_error = abs((_scrambled.matrix @ _ANY_MIX).to_numpy() - np.eye(3)).max()
claim("the recipe undid it", unscrambling_error < 5e-4)

turned = derived(yz_angle=100)
claim("Only criterion v fails", unmet(turned) == ["v"])
claim(
    "changes, since the other two sides decide",
    turned.matrix[0] != example.matrix[0],
    turned.matrix[1:] == example.matrix[1:],
)

doubled = derived(luminance=tuple(2 * weight for weight in example.luminance.coefficients))
claim("The diagram stays as it is", abs(doubled.rms - example.rms) < 1e-9)
claim(
    "the other two functions double as well",
    np.allclose(doubled.matrix.to_numpy(), 2 * example.matrix.to_numpy()),
)
claim("Yes, by this measure", example.rms < against_1931.rms)
claim("Most of the distance remains", example.rms > against_1931.rms / 2)
