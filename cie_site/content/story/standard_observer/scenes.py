"""The figures of "The standard observer": from the corners to the matrix, and beside sRGB's."""

from functools import cache

from cie_site.core.color.display import XYZ_TO_SRGB
from cie_site.core.math.algebra import IDENTITY, ONES, Matrix, normalized
from cie_site.core.printing import listed
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram
from cie_site.kit.scenes.parameters import Number, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, curve, path, three_curves
from cie_site.kit.scenes.standard_table import CIE

UNIT_XY = Window((-0.12, 1.06), (-0.1, 1.08))
FUNCTIONS = Window((380, 720), (-0.05, 2.4))


@scene(
    alpha=Number("α, for X", 1, (0.3, 1.2), 0.001, color="red"),
    beta=Number("β, for Y", 1, (0.8, 3), 0.001, color="green"),
    gamma=Number("γ, for Z", 1, (0.8, 2), 0.001, color="blue"),
)
def xyz_units(alpha: float, beta: float, gamma: float) -> Frame:
    matrix = Matrix.diagonal((alpha, beta, gamma)) @ CIE.inverse
    functions = CIE.rgb.functions.transformed(matrix.scaled(1 / CIE.k))
    white = matrix.apply(ONES)
    balanced = all(abs(each - 1) < 0.005 for each in white)
    to_xyz = CIE.exact_matrix @ matrix.inverse()
    return Frame(
        {
            **diagram("xy", functions, to_xyz, UNIT_XY, (480, 500, 520, 560, 600)),
            **three_curves("cmfs", functions, XYZ_BARS, FUNCTIONS),
            "efficiency": curve(CIE.efficiency),
            "triangle": path(IDENTITY, closed=True),
            "center": path([normalized(ONES)]),
            "white": path([normalized(white)], ["E"]),
        },
        {
            "matrix": readouts.matrix(matrix),
            "sums": readouts.verdict(balanced, listed(white, 2), "each should be 1"),
            "white": readouts.measure(listed(normalized(white)[:2], 3), "each should be a third"),
        },
    )


SRGB_TO_XYZ = XYZ_TO_SRGB.inverse()


@cache
def _two_triangles() -> dict[str, Series]:
    cie, srgb = ([*map(normalized, each.transposed())] for each in (CIE.matrix, SRGB_TO_XYZ))
    return {
        **diagram("xy", CIE.chromaticities, IDENTITY, XY_WINDOW),
        "cie.triangle": path(cie, closed=True),
        "srgb.triangle": path(srgb, closed=True),
    }


def _amount(label: str, default: float, color: str) -> Number:
    return Number(label, default, (0, 1), 0.01, color=color)


@scene(red=_amount("R", 0.1, "red"), green=_amount("G", 1, "green"), blue=_amount("B", 0.1, "blue"))
def not_srgb(red: float, green: float, blue: float) -> Frame:
    series, shown = dict(_two_triangles()), {}
    for key, label, matrix in (("cie", "CIE RGB", CIE.matrix), ("srgb", "sRGB", SRGB_TO_XYZ)):
        xyz = matrix.apply((red, green, blue))
        if any(xyz):
            series[key] = path([normalized(xyz)], [label])
        shown[f"{key}.matrix"] = readouts.matrix(matrix)
        shown[key] = readouts.measure(listed(xyz, 3), "" if any(xyz) else "black has no place")
    return Frame(series, shown)
