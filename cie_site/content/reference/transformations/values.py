"""The values that reference/transformations.md quotes, and the claims that it makes."""

from collections.abc import Sequence

from cie_site import ChoicesGeneral, change_of_basis, derive_general, observer
from cie_site.content.reference.transformations.scenes import change_of_primaries
from cie_site.core.color.display import SRGB_PRIMARIES, SRGB_WHITE
from cie_site.core.math.algebra import IDENTITY, NEGLIGIBLE, ONES, Matrix, Vector, normalized
from cie_site.core.math.geometry import point
from cie_site.core.math.interpolation import four_point_weights
from cie_site.core.math.projective import Projection as Projection
from cie_site.core.math.projective import change_by_sides, sloping
from cie_site.core.printing import listed
from cie_site.kit.scenes.gaps import matrix_gap
from cie_site.publish import ledger
from cie_site.publish.claims import claim
from cie_site.publish.ledger.entries import as_float
from cie_site.publish.ledger.rounding import flat

_CONTROLS = change_of_primaries.parameters
example = derive_general()
standard, moved = example.reference, example.diagram
to_srgb = change_of_basis(SRGB_PRIMARIES, [share / SRGB_WHITE[1] for share in SRGB_WHITE])
srgb_kappa = to_srgb[0][0] / change_of_basis(SRGB_PRIMARIES, SRGB_WHITE, normalized(ONES))[0][0]
by_sides = change_by_sides(
    sloping(*side.slope_intercept())
    for side in (example.sides.yz, example.sides.xz, example.sides.xy)
)
by_corners = change_of_basis(example.corners)
by_lines, by_lines_nm = min(
    (standard.sides.yz.distance(normalized(row)), nm)
    for nm, row in standard.diagram.functions.items()
)
halfway = four_point_weights((0, 1, 2, 3), 1.5)[1]
far_z = normalized(example.matrix.inverse().apply((0, 0, 1)))
as_tabulated = derive_general(
    ChoicesGeneral(observer=moved.given, luminance=example.luminance.coefficients)
)
eq_50 = ledger.row("wold-matrix")
by_estimate = eq_50.difference
by_cubics = max(
    abs(ours - as_float(pair.printed))
    for ours, pair in zip(flat(as_tabulated.matrix), eq_50.pairs, strict=True)
)
of_example = [row for row in ledger.results("derived") if row.source == eq_50.source]

claim("With the estimate, the final matrix is within", by_estimate < by_cubics / 10)
claim("and N sets the scale of each height", matrix_gap(by_sides, by_corners) < NEGLIGIBLE)
inside_out = change_of_basis(
    [point(*_CONTROLS[name].default) for name in ("v1", "v2", "v3")], point(0.6, 0.55)
)
sums = [sum(inside_out.apply(row)) for row in observer("cie-1931").rows]
claim("Part of the locus then passes through infinity", min(sums) < 0 < max(sums))
LAST_DIGIT = 1e-6
claim(
    "as the paper has it to within a unit of the last digit",
    abs(standard.closest.distance - ledger.row("wold-clearance").published) < LAST_DIGIT,
)
claim("The choice shows in the results", by_lines > standard.closest.distance + LAST_DIGIT)
claim("its three amounts very nearly cancel", abs(far_z[0]) > 50)
claim("every entry for sRGB would be … too large", srgb_kappa < 1)


def fractions(projection: Projection, old: Sequence[str], new: Sequence[str]) -> str:
    def written(part: Vector) -> str:
        constant = "+ 1" if abs(part[2] - 1) < 1e-12 else f"{part[2]:+.4f}"
        return rf"{part[0]:.4f}\,{old[0]} {part[1]:+.4f}\,{old[1]} {constant}"

    below = written(projection.denominator)
    lines = [
        rf"{name} &= \frac{{{written(part)}}}{{{below}}}"
        for name, part in zip(new, projection[:2], strict=True)
    ]
    return r"\begin{aligned}" + r" \\[2.4ex] ".join(lines) + r"\end{aligned}"


def table(stimuli: Sequence[tuple[str, Vector]], *matrices: Matrix) -> str:
    def cell(color: Vector) -> str:
        return listed(normalized(color)[:2], 4)

    return "\n".join(
        f"| {name} | " + " | ".join(cell(m.apply(color)) for m in matrices) + " |"
        for name, color in stimuli
    )


HAT, RG, XY = (r"\hat r", r"\hat g"), "rg", "xy"
judd_vos = [
    *zip("XYZ", IDENTITY, strict=True),
    *zip("RGB", standard.diagram.primaries, strict=True),
    ("E", standard.diagram.white),
]
own = [rf"$\hat{{\mathrm {name}}}$" for name in "RGB"]
stiles_burch = [
    *zip(own, IDENTITY, strict=True),
    *zip("RGB", moved.primaries, strict=True),
    *zip("XYZ", example.matrix.inverse().transposed(), strict=True),
    ("E", moved.white),
]
