"""The values that reference/questions.md quotes about the functions of 1931."""

from math import isclose

from cie_site import derive_1931, observer
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.publish.claims import claim

cie, table = derive_1931(), observer("cie-1931")
rgb, L = cie.rgb.functions, cie.rgb.luminance
lowest, lowest_nm = min((row[0], nm) for nm, row in rgb.items())
claim("A watt at 700 nm has very little luminance", isclose(rgb.at(700)[0], cie.efficiency.at(700)))
claim("it is the first entry in the middle row", abs(cie.k - cie.matrix[1][0]) < 1e-5)

x_bar = [(row[0], nm) for nm, row in cie.cmfs.items()]
small_hump = max((x, nm) for x, nm in x_bar if nm < 500)
dip = min((x, nm) for x, nm in x_bar if 450 < nm < 600)
large_hump = max(x_bar)
_, nearest_nm = min(
    (abs(cie.sides.yz.distance(row)), nm) for nm, row in cie.rgb.chromaticities.items()
)
claim("That side almost touches the locus at … nm", dip[1] == nearest_nm)

z_peak = max(row[2] for row in cie.cmfs.rows)
claim("The three functions have equal areas", max(cie.cmfs.sums()) / min(cie.cmfs.sums()) < 1.001)
gaps = [largest_gap(cie.cmfs.minus(table).column(i)).size for i in range(3)]
claim(r"our $\bar y$ is the same", gaps[1] == 0)
violet = observer("judd-vos").at(420)[1] / table.at(420)[1]
