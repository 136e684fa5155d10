"""The figures of "How the sources compare" on the luminance coefficients and the two tables."""

from functools import cache

from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.luminance import at_primaries, by_least_squares
from cie_site.core.cie1931.matching import tristimulus, unit_luminance
from cie_site.core.cie1931.white import EQUAL_ENERGY, RgbSystem, rgb_system, with_white
from cie_site.core.math.algebra import Vector, normalized, relative
from cie_site.core.math.geometry import Pair
from cie_site.core.printing import fixed, listed, ratio
from cie_site.core.spectral.spectra import Spectrum
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.parameters import Handle, Number, Point, Window
from cie_site.kit.scenes.rgb_1931 import ADOPTED, AMOUNTS, GUILD, WHITE, V
from cie_site.kit.scenes.rows import SPECTRUM_NM, cursor, nearest_row, rail, row_picker, three_dots
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import RGB_BARS, Series, curve, labeled, path, three_curves

COEFFICIENTS = Window((4.37, 4.43), (0.0462, 0.0498))
IMBALANCE = Window((-0.6, 2.6), (-1.6, 1.6))
RATIO_GAPS = Window(SPECTRUM_NM, (-0.05, 0.058))
LUMINANCE_GAPS = Window(SPECTRUM_NM, (-22, 12))
TWO_TABLES = Window(SPECTRUM_NM, (-0.12, 0.48))

MERGED_L = unit_luminance(GUILD.rgb.chromaticities, GUILD.rgb.luminance)
ADOPTED_L = unit_luminance(ADOPTED.rgb.chromaticities, ADOPTED.rgb.luminance)


def white_amounts(green: float, blue: float) -> Vector:
    """R, G and B of the NPL white, from the merged table and these luminance coefficients."""
    system = rgb_system(GUILD.measured.chromaticities, (1, green, blue), V)
    return tristimulus(system.functions, WHITE)


@scene(
    coefficients=Point(
        "Coefficients",
        inputs.GUILD_LUMINANCE[1:],
        COEFFICIENTS,
        Handle("plane"),
        ("green", "blue"),
        step=0.0001,
    )
)
def balancing_the_white(coefficients: Pair) -> Frame:
    system = rgb_system(GUILD.measured.chromaticities, (1, *coefficients), V)
    amounts = tristimulus(system.functions, WHITE)
    excess = [300 * share - 100 for share in normalized(amounts)]
    spread = max(excess) - min(excess)
    bars = Series(
        (0, 1, 2),
        [min(max(each, IMBALANCE.y[0]), IMBALANCE.y[1]) for each in excess],
        text=[f"{fixed(each, 2)} %" for each in excess],
    )
    return Frame(
        {"excess": bars},
        {
            "amounts": readouts.measure(listed(amounts), f"{spread:.2f} % apart"),
            "carried": readouts.measure(ratio(with_white(system, EQUAL_ENERGY, V).luminance)),
        },
    )


@scene(
    green=Number(
        "Green coefficient", inputs.ADOPTED_LUMINANCE[1], (3.5, 5.5), 0.0001, color="green"
    ),
    blue=Number(
        "Blue coefficient", inputs.ADOPTED_LUMINANCE[2], (0.05, 0.12), 0.0001, color="blue"
    ),
)
def going_in_a_circle(green: float, blue: float) -> Frame:
    functions = rgb_system(ADOPTED.rgb.chromaticities, (1, green, blue), V).functions
    fitted = by_least_squares(functions, V)
    areas = functions.sums()
    spread = 100 * (max(areas) / min(areas) - 1)
    return Frame(
        {
            **three_curves("functions", functions, RGB_BARS, AMOUNTS),
            **labeled("v", V, "V(λ)", 555),
            "fit": curve(functions.combined(fitted)),
        },
        {
            "fitted": readouts.measure(ratio(relative(fitted))),
            "primaries": readouts.measure(ratio(relative(at_primaries(functions, V)), 3)),
            "areas": readouts.yes_or_no(spread < 0.1, listed(areas, 3)),
        },
    )


@cache
def _two_tables() -> dict[str, Series]:
    merged, adopted = GUILD.rgb, ADOPTED.rgb
    percent = [100 * (a / b - 1) for a, b in zip(MERGED_L.values, ADOPTED_L.values, strict=True)]
    gaps = merged.chromaticities.minus(adopted.chromaticities)
    return {
        **three_curves("gaps", gaps, "rgb", RATIO_GAPS, (517, 500, 450)),
        **three_curves("merged", merged.functions),
        **three_curves("adopted", adopted.functions, RGB_BARS, TWO_TABLES, (605, 545, 450)),
        "adopted.2.label": path([(450, merged.functions.at(450)[2])], RGB_BARS[2:]),
        "percent": Series(V.wavelengths, percent),
        "rail": rail(TWO_TABLES),
    }


@scene(nm=row_picker(450, "functions", "rail"))
def the_smoothing(nm: float) -> Frame:
    nm = nearest_row(nm)

    def row(system: RgbSystem, per_unit: Spectrum) -> tuple[float, ...]:
        _, g, b = system.chromaticities.at(nm)
        return g, b, per_unit.at(nm), system.functions.at(nm)[2]

    rows = {"Merged": row(GUILD.rgb, MERGED_L), "Adopted": row(ADOPTED.rgb, ADOPTED_L)}
    return Frame(
        {
            **_two_tables(),
            **three_dots("at", ADOPTED.rgb.functions, nm),
            "gaps.cursor": cursor(nm, RATIO_GAPS),
            "percent.cursor": cursor(nm, LUMINANCE_GAPS),
            "cursor": cursor(nm, TWO_TABLES),
        },
        {"row": readouts.numbers([f"{nm} nm", "g", "b", "L(λ)", "b̄"], rows, 4)},
    )
