"""The figures of "From ratios to amounts"."""

from functools import cache
from itertools import accumulate

from cie_site.core.cie1931.matching import (
    filtered,
    luminance_of,
    power_at,
    tristimulus,
    unit_luminance,
    units_per_watt,
    weighted,
)
from cie_site.core.color.display import (
    XYZ_TO_SRGB,
    css_color,
    in_gamut,
    nearest_showable,
    of_surface,
)
from cie_site.core.math.algebra import (
    IDENTITY,
    ONES,
    Matrix,
    Vector,
    between,
    dot,
    normalized,
    plus,
    scaled,
    times,
)
from cie_site.core.math.basis import change_of_units
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral import tables
from cie_site.core.spectral.lights import LIGHTS, illuminant
from cie_site.core.spectral.spectra import Spectrum
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import diagram
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Toggle, Window
from cie_site.kit.scenes.rgb_1931 import (
    AMOUNTS,
    MERGED,
    NPL_TO_XYZ,
    WHITE,
    V,
)
from cie_site.kit.scenes.rows import (
    SPECTRUM_NM,
    STEP_NM,
    cursor,
    nearest_row,
    rail,
    row_picker,
    three_dots,
)
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import COLORS, RGB_BARS, Series, curve, labeled, path, three_curves

RG = Window((-1.45, 1.25), (-0.3, 2.05))
RATIOS = Window(SPECTRUM_NM, (-1.35, 2.3))
UP_TO_ONE = Window(SPECTRUM_NM, (-0.04, 1.22))
PER_UNIT = Window(SPECTRUM_NM, (-1.6, 8.8))
TOTALS = Window(SPECTRUM_NM, (-1.6, 4.3))
SPLIT = Window(SPECTRUM_NM, (-0.14, 1.14))

PRODUCTS = [f"P {name}" for name in RGB_BARS]
TERMS = [f"from {color}" for color in COLORS]

_WHITE_AMOUNTS = tristimulus(MERGED.functions, WHITE)
_PER_WATT = units_per_watt(MERGED.chromaticities, MERGED.luminance, V)
_SHARES = three_curves("ratios", MERGED.chromaticities, "rgb", RATIOS, (690, 515, 420))


@cache
def _rg() -> dict[str, Series]:
    return {
        **diagram("rg", MERGED.chromaticities, NPL_TO_XYZ, RG, (480, 490, 500, 520, 540, 560, 600)),
        "primaries": path(IDENTITY, closed=True),
        "white": path([normalized(ONES)], ["white"]),
    }


def _on_screen(amounts: Vector) -> Vector:
    return XYZ_TO_SRGB.apply(NPL_TO_XYZ.apply(amounts))


def _swatch(color: Vector, shown: Vector) -> readouts.Readout:
    remark = "within the screen’s range" if in_gamut(color) else "paler than the light itself"
    return readouts.swatch(css_color(shown), remark)


def _light(label: str, default: float, mark: str) -> Number:
    return Number(label, default, (420, 680), STEP_NM, "nm", Handle("rg", mark, track="rg.locus"))


@scene(
    first=_light("Light 1", 490, "1"),
    second=_light("Light 2", 620, "2"),
    share=Number("Light 1 supplies", 50, (0, 100), 1, "%", Handle("rg", "?", "violet", "chord")),
    answer=Toggle("Show the answer", False),
)
def missing_amounts(first: float, second: float, share: float, answer: bool) -> Frame:
    first, second = nearest_row(first), nearest_row(second)
    one, two = map(MERGED.chromaticities.at, (first, second))
    guess = between(two, one, share / 100)
    series = {
        **_SHARES,
        **_rg(),
        **three_dots("first", MERGED.chromaticities, first),
        **three_dots("second", MERGED.chromaticities, second),
        "first": cursor(first, RATIOS),
        "second": cursor(second, RATIOS),
        "chord": Series((two[0], one[0]), (two[1], one[1]), along=(0, 100)),
    }
    truth = readouts.measure("Unknown", "the table does not say")
    if answer:
        mixture = plus(MERGED.functions.at(first), MERGED.functions.at(second))
        series["answer"] = path([normalized(mixture)], ["answer"])
        true_share = 100 * _PER_WATT.at(first) / sum(mixture)
        truth = readouts.measure(
            f"{true_share:.0f} %", f"r, g, b = {listed(normalized(mixture), 3)}"
        )
    color = _on_screen(guess)
    return Frame(
        series,
        {
            "guess": readouts.measure(listed(guess, 3)),
            "swatch": _swatch(color, nearest_showable(color)),
            "answer": truth,
        },
    )


@cache
def _cones() -> dict[str, Series]:
    cones = tables.curves("cie-2006-lms-2deg").resampled(range(390, 781, STEP_NM))
    return {
        **labeled("long", cones.column(0), "long", 615),
        **labeled("middle", cones.column(1), "middle", 505),
        **labeled("short", cones.column(2), "short", 440),
    }


@scene(nm=row_picker(510, "plot", "v"), cones=Toggle("Show the cones", False))
def what_a_watt_counts(nm: float, cones: bool) -> Frame:
    nm = nearest_row(nm)
    watts = float(f"{1 / V.at(nm):.3g}")  # To three figures, which print without an exponent.
    return Frame(
        {**labeled("v", V, "V(λ)", 555), **(_cones() if cones else {})},
        {
            "efficiency": readouts.measure(fixed(V.at(nm), 5), f"at {nm} nm"),
            "watts": readouts.measure(f"{watts:,g} W", f"at {nm} nm"),
        },
    )


def _times_v(light: Spectrum) -> Spectrum:
    return Spectrum(V.wavelengths, [p * v for p, v in zip(light.values, V.values, strict=True)])


@scene(
    light=Choice("Light", "npl", {name: LIGHTS[name] for name in ("npl", "E", "A", "D65", "FL2")})
)
def luminance_of_a_light(light: str) -> Frame:
    powers = power_at(illuminant(light), V.wavelengths)
    peak = 1 if light == "npl" else max(powers)
    power = Spectrum(V.wavelengths, [each / peak for each in powers])
    luminous, luminance = _times_v(power), luminance_of(power, V)
    return Frame(
        {
            **labeled("power", power, "P(λ)", 700),
            **labeled("v", V, "V(λ)", 550),
            "product": curve(luminous),
            "product.label": path([(562, 0.3 * luminous.at(560))], ["P × V"]),
        },
        {
            "power": readouts.measure(fixed(sum(power.values), 2), "the sum of P"),
            "luminance": readouts.measure(fixed(luminance, 2), "the sum of P × V"),
            "average": readouts.measure(
                fixed(luminance / sum(power.values), 3), "where 555 nm would give 1"
            ),
        },
    )


_TERMS = MERGED.chromaticities.transformed(Matrix.diagonal(MERGED.luminance))
_TERMS_AND_SUM = {
    **three_curves("terms", _TERMS, TERMS, PER_UNIT, (515, 515, 432)),
    "terms.0.label": path([(590, -1.1)], TERMS[:1]),
    **labeled("whole", unit_luminance(MERGED.chromaticities, MERGED.luminance), "L(λ)", 700),
}


@scene(nm=row_picker(500, "plot", "whole"))
def luminance_of_a_unit(nm: float) -> Frame:
    nm = nearest_row(nm)
    factors = zip(MERGED.luminance, MERGED.chromaticities.at(nm), _TERMS.at(nm), strict=True)
    lines = (f"{weight:.3f} × {fixed(share)} = {fixed(term)}" for weight, share, term in factors)
    return Frame(
        {**_TERMS_AND_SUM, **three_dots("at", _TERMS, nm), "cursor": cursor(nm, PER_UNIT)},
        {
            "terms": readouts.notes(lines),
            "whole": readouts.measure(fixed(sum(_TERMS.at(nm))), f"at {nm} nm"),
        },
    )


_FACTORS = {
    **_SHARES,
    **three_curves("functions", MERGED.functions, RGB_BARS, AMOUNTS),
    "per-watt": curve(_PER_WATT),
    "rail": rail(AMOUNTS),
}


@scene(nm=row_picker(500, "functions", "rail"))
def ratios_to_amounts(nm: float) -> Frame:
    nm = nearest_row(nm)
    shares, units = MERGED.chromaticities.at(nm), _PER_WATT.at(nm)
    division = f"{fixed(V.at(nm), 5)} ÷ {fixed(dot(MERGED.luminance, shares))}"
    return Frame(
        {
            **_FACTORS,
            **three_dots("ratios.at", MERGED.chromaticities, nm),
            **three_dots("functions.at", MERGED.functions, nm),
            "per-watt.at": path([(nm, units)]),
            "ratios.cursor": cursor(nm, RATIOS),
            "cursor": cursor(nm, AMOUNTS),
        },
        {
            "ratios": readouts.measure(listed(shares), f"r, g, b at {nm} nm"),
            "units": readouts.measure(fixed(units, 5), f"V ÷ L = {division}"),
            "amounts": readouts.measure(listed(MERGED.functions.at(nm)), "r̄, ḡ, b̄"),
        },
    )


_PARTS = weighted(MERGED.functions, WHITE)
_SUMS = _PARTS.with_rows(accumulate(_PARTS.rows, plus))
_PARTS_AND_SUMS = {
    **three_curves("parts", _PARTS, PRODUCTS, AMOUNTS),
    **three_curves("totals", _SUMS, "RGB", TOTALS, (530, 600, 495)),
    "totals.1.label": path([(520, _SUMS.at(540)[1])], "G"),
    "rail": rail(AMOUNTS),
}


@scene(nm=row_picker(560, "parts", "rail", "Sum as far as"))
def adding_up_white(nm: float) -> Frame:
    nm = nearest_row(nm)
    rows = _PARTS.wavelengths.index(nm) + 1
    added = {
        f"added.{index}": path([*list(_PARTS.column(index).items())[:rows], (nm, 0)])
        for index in range(3)
    }
    return Frame(
        {
            **_PARTS_AND_SUMS,
            **added,
            **three_dots("at", _SUMS, nm),
            "cursor": cursor(nm, AMOUNTS),
            "totals.cursor": cursor(nm, TOTALS),
        },
        {
            "row": readouts.measure(listed(_PARTS.at(nm)), f"at {nm} nm"),
            "totals": readouts.measure(listed(_SUMS.at(nm)), f"{rows} of {len(_PARTS)} rows"),
        },
    )


@scene(
    show=Choice(
        "Show",
        "luminance",
        {"functions": "The functions", "units": "× the white", "luminance": "× the coefficients"},
    )
)
def luminance_shares(show: str) -> Frame:
    lumens = _PARTS.transformed(Matrix.diagonal(MERGED.luminance))
    curves, names = {
        "functions": (MERGED.functions, RGB_BARS),
        "units": (_PARTS, PRODUCTS),
        "luminance": (lumens, COLORS),
    }[show]
    shares = scaled(normalized(curves.sums()), 100)
    return Frame(
        {
            **three_curves("curves", curves, names, SPLIT, (610, 550, 440)),
            "curves.1.label": path([(550, 0.72 * curves.at(550)[1])], names[1:2]),
            **labeled("whole", _times_v(WHITE), "P × V", 560),
            "sum": curve(curves.combined(ONES)),
            "shares": Series((0, 1, 2), shares, text=[f"{share:.1f} %" for share in shares]),
        },
        {
            "areas": readouts.measure(listed(curves.sums()), "red, green, blue"),
            "sum": readouts.measure(fixed(sum(curves.sums()))),
            "luminance": readouts.measure(fixed(luminance_of(WHITE, V)), "the sum of P × V"),
        },
    )


def _outline(light: Spectrum) -> Series:
    """Each row as a band 5 nm wide, so that a filter's edges stand upright."""
    half = STEP_NM / 2
    return path((nm + side, power) for nm, power in light.items() for side in (-half, half))


@scene(
    kind=Choice("The filter", "blocks", {"blocks": "Blocks the band", "passes": "Passes the band"}),
    low=row_picker(525, "spectrum", "rail", "From"),
    high=row_picker(625, "spectrum", "rail", "To"),
)
def filtering_white(kind: str, low: float, high: float) -> Frame:
    low, high = sorted(map(nearest_row, (low, high)))
    light = filtered(WHITE, low, high, kind == "passes")
    amounts = tristimulus(MERGED.functions, light)
    series = {
        **_rg(),
        "unfiltered": _outline(WHITE),
        "filtered": _outline(light),
        "rail": rail(UP_TO_ONE),
        "low": cursor(low, UP_TO_ONE),
        "high": cursor(high, UP_TO_ONE),
    }
    lumens = times(MERGED.luminance, amounts)
    color = _on_screen(amounts)
    swatch, split = readouts.swatch(css_color(color), "no light gets through"), ""
    if any(amounts):
        series["color"] = path([normalized(amounts)])
        swatch = _swatch(color, of_surface(color, _on_screen(_WHITE_AMOUNTS)))
        split = f"{fixed(100 * normalized(lumens)[1], 0)} % of it from green"
    eight_bits = change_of_units(_WHITE_AMOUNTS).scaled(255).apply(amounts)
    return Frame(
        series,
        {
            "amounts": readouts.measure(listed(eight_bits, 1), f"R, G, B = {listed(amounts, 3)}"),
            "luminance": readouts.measure(
                fixed(sum(lumens) / dot(MERGED.luminance, _WHITE_AMOUNTS), 3), split
            ),
            "swatch": swatch,
        },
    )
