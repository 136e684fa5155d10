"""The figures of the page on transformations: Wold and Valberg's Fig. 8, and Appendix D."""

from functools import cache

from cie_site.core.math.algebra import IDENTITY, Vector, relative
from cie_site.core.math.basis import change_of_basis
from cie_site.core.math.geometry import Pair, point
from cie_site.core.math.interpolation import four_point_weights, grid, linear
from cie_site.core.math.projective import Projection
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import diagram
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Point, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, path

OLD = Window((-0.25, 1.1), (-0.25, 1.1))
NEW = Window((-1.5, 1.5), (-0.7, 2.3))
VALLEY = Window((488, 517), (-0.003, 0.045))

_LABELED_NM = (480, 500, 520, 560, 600)


@cache
def _standard() -> Curves:
    return observer("cie-1931").resampled(grid(390, 700, 5))


def _primary(number: str, position: Pair, color: str) -> Point:
    return Point(f"V{number}", position, OLD, Handle("old", f"V{number}", color), ("u₁", "u₂"))


@scene(
    v1=_primary("₁", (0.8, 0.25), "red"),
    v2=_primary("₂", (0.15, 0.75), "green"),
    v3=_primary("₃", (0.1, -0.05), "blue"),
    n=Point("N", (0.35, 0.3), OLD, Handle("old", "N"), ("u₁", "u₂")),
    n_new=Point("N becomes", (1 / 3, 1 / 3), NEW, Handle("new", "N"), ("v₁", "v₂")),
    scale=Choice("Scale", "sum", {"sum": "κ = 1", "luminance": "N has Y = 1"}),
)
def change_of_primaries(v1: Pair, v2: Pair, v3: Pair, n: Pair, n_new: Pair, scale: str) -> Frame:
    primaries, old, new = [point(*v) for v in (v1, v2, v3)], point(*n), point(*n_new)
    if scale == "luminance":
        old, new = relative(old, to=1), relative(new, to=1)
    matrix = change_of_basis(primaries, old, new)
    return Frame(
        {
            **diagram("old", _standard(), IDENTITY, OLD, _LABELED_NM),
            **diagram("new", _standard().transformed(matrix), matrix.inverse(), NEW, _LABELED_NM),
            "old.triangle": path(primaries, closed=True),
            "new.triangle": path(IDENTITY, closed=True),
            **{f"new.{i}": path([IDENTITY[i]], [f"V{n}"]) for i, n in enumerate("₁₂₃")},
        },
        {
            "matrix": readouts.matrix(matrix),
            "equations": readouts.notes(
                Projection.of(matrix).equations(("u₁", "u₂"), ("v₁", "v₂"), 3)
            ),
        },
        python="from cie_site import change_of_basis\n\nchange_of_basis(\n"
        f"    primaries={[_rounded(each) for each in primaries]},\n"
        f"    white={_rounded(old)},\n    white_becomes={_rounded(new)},\n)\n",
    )


def _rounded(color: Vector) -> tuple[float, ...]:
    return tuple(round(amount, 10) for amount in color)


@scene(nm=Number("Wavelength", 503, (495, 509.9), 0.1, "nm", Handle("valley", track="cubics")))
def four_point_interpolation(nm: float) -> Frame:
    x_bar = observer("judd-vos").column(0)
    wavelengths, values = x_bar.wavelengths, x_bar.values
    # At a row of the table the weights are trivial, so show those of the interval that follows.
    first, _ = four_point_weights(wavelengths, nm + 1e-9)
    used = wavelengths[first : first + 4]
    # On a row there is only one weight, so pad it with zeros.
    start, weights = four_point_weights(used, nm)
    weights = (*[0.0] * start, *weights, 0.0, 0.0, 0.0)[:4]
    fine = grid(*VALLEY.x, 0.25)
    rows = [(at, value) for at, value in x_bar.items() if VALLEY.x[0] - 5 < at < VALLEY.x[1] + 5]
    return Frame(
        {
            "rows": path(rows),
            "cubics": Series(fine, [x_bar.at(at) for at in fine]),
            "used": Series(used, values[first : first + 4]),
        },
        {
            "weights": readouts.measure(listed(weights, 3), f"of {listed(used, 0)} nm"),
            "cubic": readouts.measure(fixed(x_bar.at(nm), 5)),
            "linear": readouts.measure(fixed(linear(wavelengths, values, nm), 5)),
        },
        python=f'from cie_site import observer\n\nobserver("judd-vos").at({nm:g})\n',
    )
