"""The values that any-observer/cones.md quotes, and the claims that it makes."""

from math import dist, nan

from cie_site import derive_2015, observer
from cie_site.content.any_observer.cones.scenes import MAGNIFIED as MAGNIFIED
from cie_site.content.any_observer.cones.scenes import RECIPE_TITLES as RECIPE_TITLES
from cie_site.core.general.choices import RECIPES
from cie_site.core.general.complementary import complementary, without_complement
from cie_site.core.general.confusion import confusion_points, confusion_points_of
from cie_site.core.general.diagram import RgDiagram
from cie_site.core.math.algebra import normalized
from cie_site.kit.scenes.observer_diagrams import derived
from cie_site.kit.shortfalls import lowest, unmet
from cie_site.publish import ledger
from cie_site.publish.claims import claim

_EXACTLY = 1e-9
_HALF_A_PRINTED_NM = 0.005


def reddest_partner(diagram: RgDiagram) -> float:
    band = without_complement(diagram)
    claim("The greens have no partner at all", band)
    return band[0] if band else nan


tangent, s_cone, fit = (derived(recipe=each) for each in RECIPES)
cone_tangent, cone_s, cone_fit = (
    derived(observer="cones-2", reference="cie-1931", recipe=each) for each in RECIPES
)
fit_white = normalized(fit.matrix.apply(fit.diagram.white))
fit_moved = max(
    dist(a[:2], b[:2])
    for a, b in zip(fit.chromaticities.rows, tangent.chromaticities.rows, strict=True)
)
ours, theirs = map(reddest_partner, (tangent.diagram, tangent.reference.diagram))
points = confusion_points_of(tangent)
two, ten = derive_2015(2), derive_2015(10)
points_2015 = confusion_points(two.matrix)
residual = [
    abs(result.cmfs.minus(observer(f"cie-2015-{result.field}")).to_numpy()).max()
    for result in (two, ten)
]
matrix_gap = [ledger.row(f"cie-2015-{field}-x-row").difference for field in (2, 10)]
standard_weights = "long={:.4f}&middle={:.4f}&short={:.4f}".format(*two.matrix[0])
partner, *_other_partners = (
    complementary(result.diagram, 600) or nan for result in (tangent, s_cone, fit)
)
_, _y_area, _z_area = two.cmfs.sums()

claim("You will need a negative weight", two.matrix[0][1] < 0)
claim("some of the short-wave cone", two.matrix[0][2] > 0)
claim("The tangent recipe comes nearest to the reference", tangent.rms < s_cone.rms)
claim("It meets all seven criteria", not unmet(tangent))
claim("the sum dips to … which no real cone could do", lowest(s_cone) < 0)
claim("With today's cones, the problem goes away", lowest(cone_s) > -_EXACTLY)
claim(
    "Least squares is the simplest, but it guarantees nothing",
    not any(verdict.met for verdict in fit.verdicts),
    lowest(fit) < lowest(s_cone),
    lowest(cone_fit) < -0.01,
)
claim("Its RMS, …, is the worst", fit.rms > s_cone.rms)
claim("Our result differs from theirs", fit_moved < 0.03)
claim("least squares even comes nearest of the three", cone_fit.rms < cone_tangent.rms < cone_s.rms)
claim(
    "the partner of the reddest light is … For Judd–Vos it is",
    abs(ours - ledger.row("wold-complement").published) < _HALF_A_PRINTED_NM,
    abs(theirs - ledger.row("wold-reference-complement").published) < _HALF_A_PRINTED_NM,
)
claim("This is the same shift in the blue-green", ours < theirs)
claim("The tritan point has $y = 0$", abs(points.tritan[1]) < _EXACTLY)
claim("the X, Y and Z of that primary have a negative sum", points.deutan[1] < 0 < points.protan[1])
claim("scaled to have the same area", abs(_z_area - _y_area) < _EXACTLY)
claim("Both agree with the CIE's matrices", max(matrix_gap) < 2e-5)
claim("for 2°, and only … for 10°", ten.rms < two.rms)
claim("so both have $z = 0$", points_2015.protan[2] == points_2015.deutan[2] == 0)
claim("so this does not hold", points.deutan[2] < -0.001)
claim("The same wavelength", *(abs(other - partner) < _EXACTLY for other in _other_partners))
