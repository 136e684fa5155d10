"""The values on the matrix and the final table in reference/comparison.md, and its claims."""

from cie_site import Choices1931, derive_1931
from cie_site.content.reference.comparison.scenes_last_digits import (
    SHORTENED_NM,
    derived,
    misfit,
    rounding_residuals,
    unadjusted,
)
from cie_site.content.story.standard_observer.values import band, cie, errors, misses, table, v
from cie_site.content.story.standard_observer.values import largest as largest
from cie_site.core.cie1931 import triangle
from cie_site.core.math.numerics import rms
from cie_site.core.printing import fixed
from cie_site.kit.looks.rounding_band import DRAWS as DRAWS
from cie_site.kit.looks.rounding_band import SEED as SEED
from cie_site.kit.looks.rounding_band import Miss
from cie_site.kit.scenes.gaps import largest_gap, matrix_gap
from cie_site.kit.scenes.rows import nearest_row
from cie_site.publish.claims import claim

by_nine_equations = triangle.by_nine_equations(cie.corners)
claim("does both in one step", matrix_gap(by_nine_equations, cie.exact_matrix) < 1e-12)
with_k = triangle.by_nine_equations(cie.corners, cie.k)
claim(
    "gives the chapter's unrounded matrix divided by $K$",
    abs(with_k[0][0] * cie.k - cie.exact_matrix[0][0]) < 1e-12,
)

moved = matrix_gap(cie.matrix, cie.exact_matrix)
scatter_of_z = {each: rms(rounding_residuals(each).column(2).values) for each in (False, True)}
claim("Round the matrix, and the wave is gone", scatter_of_z[True] < scatter_of_z[False] / 2)
claim(
    "A slow wave is left",
    rounding_residuals(False).at(450)[2] < -10,
    rounding_residuals(False).at(540)[2] > 10,
)

ratios, differences = misfit("cie")
(worst, worst_nm), (second, _) = sorted(
    ((abs(d), nm) for nm, d in differences.items()), reverse=True
)[:2]
middle = max(abs(value - 1) for nm, value in ratios.items() if 430 <= nm <= 680)
own = largest_gap(misfit("ours")[1]).size
scatter = largest_gap(misfit("rounded")[1]).size
claim("Why 555 nm?", worst_nm == 555)
claim("Only the point at … nm stands well clear of it", worst > 4 * second)
claim("both plots go flat", own < 1.1e-05)
claim("a scatter of much the same size returns", second / 2 < scatter < second)
claim("at 780 nm the table's $\\bar y_o$ is zero", 780 not in ratios.wavelengths)
claim("The ratio at 775 nm is off the scale", ratios.at(775) > 2)
plain = derive_1931(Choices1931(rounded=False, adjustment="none"))
claim(
    "their weighted sum can only give $V(\\lambda)$ back",
    max((abs(row[1] - v.at(nm)) for nm, row in plain.cmfs.items())) < 1e-12,
)
by_functions = derive_1931(Choices1931(adjustment="functions"))
claim("The two are the same, because", matrix_gap(by_functions.cmfs.rows, cie.cmfs.rows) < 1e-12)

first_route = unadjusted("cie").at(425)[2] * ratios.at(425)
claim(
    "On the printed tables, the second route comes closer",
    abs(first_route - table.at(425)[2]) > 3 * abs(cie.cmfs.at(425)[2] - table.at(425)[2]),
)


past_the_blue = 485
narrow = max(
    max(high)
    for nm, high in zip(band.wavelengths, band.high.tolist(), strict=True)
    if nm >= past_the_blue
)

claim(
    "all three points move inside the band",
    [(miss.nm, miss.function) for miss in misses] == [(400, 2), (410, 0), (410, 2)],
    not band.misses(table.minus(derived("cie", short_v=True))),
)
claim("It looks as if $\\bar y$ gained digits in these two rows", SHORTENED_NM == (400, 410))


def edge(miss: Miss) -> float:
    limits = band.high if miss.difference > 0 else band.low
    return float(limits[band.wavelengths.index(miss.nm), miss.function])


miss_rows = "\n".join(
    rf"| $\bar {'xyz'[miss.function]}$ | {miss.nm:g} nm "
    f"| {fixed(miss.difference, 5)} | {fixed(edge(miss), 5)} |"
    for miss in misses
)
widest, widest_nm = max(zip(band.high[:, 2].tolist(), band.wavelengths, strict=True))
claim("The band widens to … in the violet and blue", 420 <= widest_nm <= 440)
claim("at 380 nm a four-decimal $V$ would be zero", round(v.at(380), 4) == 0)
claim("and $\\bar z$ is not", table.at(380)[2] > 0.006)
guild_worst, guild_nm = largest_gap(table.minus(derived("guild", short_v=False)).column(2))
claim("Starting from the merged table leaves a far larger gap", guild_worst > 10 * widest)

_sprague = errors["sprague"]
claim(
    "well inside the band above at that wavelength",
    _sprague.size < band.high[band.wavelengths.index(nearest_row(_sprague.nm)), 2] / 5,
)
