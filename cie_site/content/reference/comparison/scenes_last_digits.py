"""The figures of "How the sources compare" that look into the last digits of the CIE's table."""

from functools import cache

from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.derivation import Choices1931, Start, derive_1931
from cie_site.core.math.algebra import IDENTITY, Vector, normalized, scaled
from cie_site.core.math.numerics import rms
from cie_site.core.printing import fixed
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.parameters import Choice, Number, Toggle, Window
from cie_site.kit.scenes.rows import cursor, nearest_row
from cie_site.kit.scenes.scene import Axes, Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, curve, path, three_curves
from cie_site.kit.scenes.standard_table import CIE, WHOLE, gap_readout, standard_table

RESIDUALS = Window((380, 720), (-32, 32))
RATIO = Window((375, 785), (0.68, 1.14))
DIFFERENCE = Window((375, 785), (-24, 8))
FIFTH_DECIMAL = 1e-5
SHORTENED_NM = (400, 410)
"""Where the CIE's x̄ and z̄ fit a V(λ) of four decimals, and not today's."""

PARTS = {"all": WHOLE.x, "violet": (377, 483), "rest": (482, 785)}
LEAST_REACH = {"all": (0.002, 0.01), "violet": (0.002, 0.01), "rest": (0.0003, 0.0003)}
"""Half the height of the plots of x̄ and z̄, enough to hold the band."""


@cache
def rounding_residuals(rounded: bool) -> Curves:
    """The CIE's x̄, ȳ, z̄ less our matrix on the CIE's r̄, ḡ, b̄, in units of the fifth decimal."""
    matrix = derive_1931(Choices1931(rounded=rounded)).matrix.scaled(1 / CIE.k)
    residuals = standard_table().minus(tables.curves("cie-1931-rgb").transformed(matrix))
    return residuals.transformed(IDENTITY.scaled(1 / FIFTH_DECIMAL))


@scene(rounded=Toggle("Round the matrix", False))
def matrix_rounding(rounded: bool) -> Frame:
    residuals = rounding_residuals(rounded)
    spread = rms(residuals.column(2).values) * FIFTH_DECIMAL
    matrix = CIE.matrix if rounded else CIE.exact_matrix
    return Frame(
        {"x": curve(residuals.column(0)), "z": curve(residuals.column(2))},
        {
            "matrix": readouts.matrix(matrix, 5),
            "spread": readouts.measure(fixed(spread, 5), "root mean square"),
        },
    )


SOURCES = {"cie": "The CIE’s table", "ours": "Ours", "rounded": "Ours, to 5 decimals"}


@cache
def rgb_functions(source: str) -> Curves:
    ours = CIE.rgb.functions
    if source == "rounded":
        return ours.with_rows((round(r, 5), round(g, 5), round(b, 5)) for r, g, b in ours.rows)
    return tables.curves("cie-1931-rgb") if source == "cie" else ours


@cache
def unadjusted(source: str) -> Curves:
    return rgb_functions(source).transformed(CIE.matrix.scaled(1 / CIE.k))


@cache
def misfit(source: str) -> tuple[Spectrum, Spectrum]:
    """V(λ)/ȳₒ where ȳₒ is not zero, and V(λ) − ȳₒ (Fairman et al. 1997, Figs. 4 and 5)."""
    rows = [(nm, CIE.efficiency.at(nm), y) for nm, (_, y, _) in unadjusted(source).items()]
    ratios = {nm: v / y for nm, v, y in rows if y}
    return (
        Spectrum(ratios, ratios.values()),
        Spectrum(CIE.efficiency.wavelengths, [v - y for _, v, y in rows]),
    )


@cache
def _misfit_series(source: str) -> dict[str, Series]:
    ratios, differences = misfit(source)
    top = RATIO.y[1] - 0.015
    beyond = {nm: value for nm, value in ratios.items() if value > top}
    return {
        "ratio": curve(ratios),
        "ratio.beyond": path(((nm, top) for nm in beyond), [fixed(v, 2) for v in beyond.values()]),
        "difference": path((nm, value / FIFTH_DECIMAL) for nm, value in differences.items()),
    }


def _route(names: tuple[str, str], start: Vector, moved: Vector, v: float) -> readouts.Readout:
    factor = v / moved[1]
    steps = {names[0]: start, names[1]: moved, f"× {factor:.4f}": scaled(moved, factor)}
    return readouts.numbers(["Step", "1st", "2nd", "3rd"], steps, 5)


@scene(
    source=Choice("r̄, ḡ, b̄", "cie", SOURCES),
    nm=Number("Wavelength", 500, (380, 770), 5, "nm"),
)
def two_routes(source: str, nm: float) -> Frame:
    nm = nearest_row(nm)
    v = CIE.efficiency.at(nm)
    amounts, shares = rgb_functions(source).at(nm), CIE.rgb.chromaticities.at(nm)
    return Frame(
        {
            **_misfit_series(source),
            "ratio.cursor": cursor(nm, RATIO),
            "difference.cursor": cursor(nm, DIFFERENCE),
        },
        {
            "functions": _route(("r̄ ḡ b̄", "x̄ₒ ȳₒ z̄ₒ"), amounts, unadjusted(source).at(nm), v),
            "chromaticities": _route(
                ("r g b", "x y z"), shares, normalized(CIE.matrix.apply(shares)), v
            ),
        },
    )


@cache
def derived(start: Start, short_v: bool) -> Curves:
    v = CIE.efficiency
    values = [
        round(value, inputs.PRINTED_DECIMALS) if short_v and nm in SHORTENED_NM else value
        for nm, value in v.items()
    ]
    return derive_1931(Choices1931(start=start, efficiency=Spectrum(v.wavelengths, values))).cmfs


@scene(
    start=Choice("Start from", "cie", {"cie": "Adopted table", "guild": "Merged table"}),
    part=Choice("Look at", "all", {"all": "All", "violet": "Violet", "rest": "The rest"}),
    short_v=Toggle("Four-decimal V(λ) at 400 and 410 nm", False),
)
def against_the_table(start: Start, part: str, short_v: bool) -> Frame:
    ours, span = derived(start, short_v), PARTS[part]
    differences = standard_table().minus(ours)
    series = three_curves("ours", ours, XYZ_BARS, WHOLE)
    gaps, axes = {}, {}
    for key, index, least in zip("xz", (0, 2), LEAST_REACH[part], strict=True):
        shown = {nm: row[index] for nm, row in differences.items() if span[0] <= nm <= span[1]}
        reach = max(least, 1.15 * max(map(abs, shown.values())))
        series[key] = path(shown.items())
        gaps[key] = gap_readout(Spectrum(shown, shown.values()))
        axes[key] = Axes(span, (-reach, reach))
    return Frame(series, gaps, axes=axes)
