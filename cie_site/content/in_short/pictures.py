"""Still pictures of the steps of the derivation."""

from collections.abc import Sequence

from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.matching import tristimulus
from cie_site.core.cie1931.white import EQUAL_ENERGY
from cie_site.core.color import display
from cie_site.core.math.algebra import IDENTITY, ONES, Matrix, Vector, normalized, scaled
from cie_site.core.math.geometry import Pair
from cie_site.core.printing import fixed
from cie_site.core.spectral import lights
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.markup import Html
from cie_site.kit.scenes.paint import painted
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import COLORS, XYZ_BARS
from cie_site.kit.scenes.standard_table import CIE
from cie_site.kit.stills import Plot, picture, shape, text

EXAMPLE_NM = 500

_VISIBLE = (380, 720)
_TICKS = (400, 500, 600, 700)


def _visible(spectrum: Spectrum) -> list[Pair]:
    return [(nm, spectrum.at(nm)) for nm in range(_VISIBLE[0], _VISIBLE[1] + 1, 2)]


def _three_curves(
    plot: Plot, curves: Curves, labels: Sequence[str], at: Sequence[float]
) -> list[Html]:
    parts = []
    for index, (color, label, nm) in enumerate(zip(COLORS, labels, at, strict=True)):
        curve = curves.column(index)
        parts.append(plot.line(_visible(curve), color))
        parts.append(plot.label(label, (nm, curve.at(nm)), (0, -13), color))
    return parts


def _peaks(curves: Curves) -> list[float]:
    return [max(curves.wavelengths, key=curves.column(index).at) for index in range(3)]


def orange_amounts() -> Vector:
    """Of a chart's orange patch, where the white that lights it has 1 of each primary."""
    functions = CIE.rgb.functions
    return scaled(tristimulus(functions, lights.patch("orange")), 1 / functions.sums()[0])


def match() -> Html:
    return _matched(
        "test light",
        lights.patch("orange"),
        orange_amounts(),
        0.75,
        "A round field whose two halves are the same orange. The left half is lit by a broad "
        "spectrum, and the right half by three single wavelengths.",
    )


def white() -> Html:
    return _matched(
        "equal energy",
        EQUAL_ENERGY,
        ONES,
        1.25,
        "The same field, now white. The left half is lit by a flat spectrum, and the right half by "
        "one unit of each primary.",
    )


def _matched(name: str, light: Spectrum, amounts: Vector, top: float, description: str) -> Html:
    """A split field, between a light's spectrum and the three amounts that match it."""
    window = Window(_VISIBLE, (0, top))
    color = display.css_color(display.XYZ_TO_SCREEN_E.apply(CIE.matrix.apply(amounts)))
    test, mixture = Plot(8, 34, 128, 96, window), Plot(262, 34, 128, 96, window)
    spectrum = _visible(light)
    return picture(
        156,
        description,
        text(name, 72, 12),
        text("three primaries", 326, 12),
        test.area(spectrum, "muted"),
        test.line(spectrum, "muted"),
        shape("circle", cx=200, cy=80, r=54, fill="#060708"),
        shape("circle", cx=200, cy=80, r=46, fill=color),
        shape("path", d="M200 30V130", stroke="#060708"),
        [
            (plot.line([(380, 0), (720, 0)], "axis"), plot.ticks((420, 660), "nm"))
            for plot in (test, mixture)
        ],
        [
            (
                mixture.line([(nm, 0), (nm, amount)], f"{primary}.bar"),
                mixture.label(f"{amount:.2f}".removesuffix(".00"), (nm, amount), (0, -11), primary),
            )
            for primary, nm, amount in zip(COLORS, inputs.NPL_PRIMARIES_NM, amounts, strict=True)
        ],
    )


def shares() -> Html:
    table = CIE.rgb.chromaticities
    plot = Plot(32, 8, 352, 210, Window(_VISIBLE, (-1.45, 2.3)))
    red_share = table.at(EXAMPLE_NM)[0]
    return picture(
        240,
        "The shares of red, green and blue that match each wavelength. Red's share dips far "
        "below zero in the blue-green.",
        plot.levels((-1, 0, 1)),
        plot.ticks(_TICKS, "nm"),
        plot.area([(nm, min(r, 0)) for nm, r in _visible(table.column(0))], "red"),
        _three_curves(plot, table, COLORS, (670, 514, 420)),
        plot.dot((EXAMPLE_NM, red_share), "red"),
        plot.label(fixed(red_share, 2), (EXAMPLE_NM, red_share), (-9, 0), "red.end"),
    )


def amounts() -> Html:
    above = Plot(32, 24, 352, 66, Window(_VISIBLE, (0, 1)))
    below = Plot(32, 122, 352, 140, Window(_VISIBLE, (-0.1, 0.39)))
    functions, efficiency = CIE.rgb.functions, _visible(CIE.efficiency)
    return picture(
        284,
        "Above, the bell-shaped curve V(λ). Below, the amounts of red, green and blue that match "
        "one watt of each wavelength: three humps, of which red's has a negative part.",
        text("luminance of one watt, V(λ)", 32, 9, "ink.start"),
        above.levels((0, 1)),
        above.area(efficiency, "muted"),
        above.line(efficiency, "muted"),
        text("amounts that match one watt", 32, 112, "ink.start"),
        below.levels((0, 0.2)),
        below.ticks(_TICKS, "nm"),
        _three_curves(below, functions, COLORS, _peaks(functions)),
    )


def _diagram(plot: Plot, matrix: Matrix, shifts: Sequence[Pair]) -> list[Html]:
    """The real colors and both triangles, after `matrix`. `shifts` place X, Y, Z, R, G and B."""
    locus = CIE.rgb.functions.transformed(matrix)
    outline = [normalized(locus.at(nm))[:2] for nm in range(400, 701, 2)]
    new, real = (
        [normalized(matrix.apply(each)) for each in corners] for corners in (CIE.corners, IDENTITY)
    )
    return [
        plot.image(painted(outline, CIE.matrix @ matrix.inverse(), plot.window)),
        plot.line([*real, real[0]], "ink.dashed"),
        plot.line([*new, new[0]], "ink.thin"),
        *map(plot.dot, new),
        *(
            plot.label(name, corner, shift, "ink.corner" if name in "XYZ" else "muted")
            for name, corner, shift in zip("XYZRGB", [*new, *real], shifts, strict=True)
        ),
        plot.dot(normalized(matrix.apply(ONES)), radius=2.5),
    ]


def triangle() -> Html:
    plot = Plot(50, 4, 330, 330, Window((-2, 1.6), (-0.6, 3)))
    x, _, z = CIE.corners
    return picture(
        372,
        "The real colors form a lopsided arch, which spills far to the left of the triangle of "
        "R, G and B. The larger triangle of X, Y and Z encloses it.",
        plot.levels((0, 1, 2)),
        plot.ticks((-1, 0, 1)),
        text("share of red", 215, 364, "tick"),
        shape("g", text("share of green", 0, 0, "tick"), transform="translate(16 170) rotate(-90)"),
        _diagram(plot, IDENTITY, [(13, 0), (-13, 0), (-13, 0), (9, -10), (9, -10), (0, 14)]),
        plot.line([z, x], "amber"),
        plot.label("no luminance", x, (-52, 10), "amber.end"),
    )


def horseshoe() -> Html:
    plot = Plot(50, 4, 310, 310, Window((-0.08, 1.08), (-0.08, 1.08)))
    return picture(
        336,
        "The same colors after the matrix: a horseshoe inside the right triangle of X, Y and Z.",
        plot.levels((0, 0.5, 1)),
        plot.ticks((0, 0.5, 1)),
        text("x", 372, 327, "tick"),
        text("y", 36, 90, "tick"),
        _diagram(plot, CIE.matrix, [(6, -14), (15, -2), (-11, 11), (11, -9), (10, -9), (-2, 13)]),
    )


def curves() -> Html:
    plot = Plot(32, 8, 352, 200, Window(_VISIBLE, (0, 2)))
    standard = observer("cie-1931").resampled(range(_VISIBLE[0], _VISIBLE[1] + 1, 10))
    return picture(
        230,
        "The three color-matching functions, nowhere negative. The CIE's values lie on them.",
        plot.levels((0, 1, 2)),
        plot.ticks(_TICKS, "nm"),
        _three_curves(plot, CIE.cmfs, XYZ_BARS, _peaks(CIE.cmfs)),
        [plot.dot((nm, value), radius=1.5) for nm, row in standard.items() for value in row],
    )
