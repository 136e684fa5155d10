"""The values that lab/observer.md quotes, and the claims that it makes."""

from math import dist

from cie_site import observer
from cie_site.core.math.geometry import point
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.kit.scenes.observer_diagrams import derived
from cie_site.kit.shortfalls import lowest, unmet
from cie_site.publish.claims import claim

SHOWN = 1e-3  # The last decimal that the page prints.
FAR_OFF_THE_PLOT = 12  # In g.
ROUNDING = 1e-9
TOO_SMALL_TO_PLOT = 0.005

paper, by_cone, by_fit = derived(), derived(recipe="s-cone"), derived(recipe="least-squares")
claim("Meets Wold and Valberg's seven criteria", not unmet(paper))
claim("Gives up criterion (iii), and in the example (i) too", unmet(by_cone) == ["i", "iii"])
claim("promises nothing else: here one falls to", lowest(by_fit) < -SHOWN, "i" in unmet(by_fit))

wide = derived(observer="stiles-burch-1959", reference="cie-1964")
mismatched = derived(observer="stiles-burch-1959", reference="cie-1931")
claim("of CIE 1964, but only within … of CIE 1931", mismatched.rms > 3 * wide.rms)
claim("Its Y corner lies far off the plot", wide.corners.y[1] > FAR_OFF_THE_PLOT)

green = derived(luminance=(0, 1, 0))
claim("The alychne cuts the locus and criterion (i) fails", "i" in unmet(green))

x, _, z = paper.corners
moved = derived(corners=(x, point(-2.3, 3.3), z))
claim("the middle row of the matrix is still", dist(moved.matrix[1], paper.matrix[1]) < ROUNDING)

again = derived(observer="cie-1931", reference="cie-1931")
gap = largest_gap(again.cmfs.minus(observer("cie-1931"))).size
claim("The observer itself, and it does", gap < TOO_SMALL_TO_PLOT)
