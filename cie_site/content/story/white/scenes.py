"""The figures of "Changing the white"."""

from typing import NamedTuple

from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.luminance import unit_radiances
from cie_site.core.cie1931.matching import power_at, tristimulus
from cie_site.core.cie1931.white import white_point, with_white, with_white_at
from cie_site.core.math.algebra import IDENTITY, ONES, Matrix, Vector, normalized, relative, scaled
from cie_site.core.math.basis import change_of_units
from cie_site.core.math.geometry import Pair, point
from cie_site.core.printing import listed
from cie_site.core.spectral import tables
from cie_site.core.spectral.lights import LIGHTS, black_body, illuminant
from cie_site.core.spectral.spectra import Spectrum
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import diagram
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Point, Window
from cie_site.kit.scenes.rgb_1931 import (
    ADOPTED,
    AMOUNTS,
    LUMINANCES,
    MERGED,
    NPL_TO_XYZ,
    WITH_GUILDS_COEFFICIENTS,
    V,
)
from cie_site.kit.scenes.rows import SPECTRUM_NM
from cie_site.kit.scenes.scene import Axes, Frame, scene
from cie_site.kit.scenes.series import COLORS, RGB_BARS, Series, curve, labeled, path, three_curves

WHITES = Window((0.2, 0.56), (0.23, 0.42))
WIDE_RG = Window((-2.85, 1.35), (-0.55, 3.45))
RATIOS = Window(SPECTRUM_NM, (-2.7, 3.4))
POWER = Window(SPECTRUM_NM, (0, 1.1))

_E = WITH_GUILDS_COEFFICIENTS.white_point
_OLD_FUNCTIONS = three_curves("old", MERGED.functions)
_OLD_DIAGRAM = {
    "before": path(MERGED.chromaticities.rows),
    "primaries": path(IDENTITY, closed=True),
    "center": path([normalized(ONES)]),
}


def rg_of(light: Spectrum) -> Pair:
    """A light's r and g in the units of the NPL white."""
    return white_point(MERGED, light)[:2]


def coefficients(luminance: Vector) -> str:
    """To the decimals of Guild's, since these follow from his."""
    return f"1 : {luminance[1]:.2f} : {luminance[2]:.3f}"


@scene(white=Point("White", _E[:2], WHITES, Handle("whites"), ("r", "g"), step=0.002))
def moving_the_white(white: Pair) -> Frame:
    chromaticity = point(*white)
    moved = with_white_at(MERGED, chromaticity, V)
    to_xyz = NPL_TO_XYZ @ change_of_units(chromaticity).inverse()
    # Past a bluish white the locus goes through infinity, where the curves have no value to draw.
    ratios = {
        f"ratios.{index}": Series(
            moved.functions.wavelengths,
            [row[index] / sum(row) if sum(row) > 0 else None for row in moved.functions.rows],
        )
        for index in range(3)
    }
    return Frame(
        {
            **three_curves("ratios", moved.chromaticities, "rgb", RATIOS, (690, 540, 420)),
            **ratios,
            **_OLD_DIAGRAM,
            **diagram("rg", moved.functions, to_xyz, WIDE_RG, (480, 490, 500, 520, 540, 600)),
        },
        {
            "white": readouts.measure(listed(chromaticity, 3), "in the old units"),
            "sizes": readouts.measure(
                listed(relative(chromaticity), 3), "against the old, with red as 1"
            ),
            "luminance": readouts.measure(
                coefficients(moved.luminance), f"Guild’s were {coefficients(MERGED.luminance)}"
            ),
        },
    )


@scene(
    white=Choice("White", "E", {**LIGHTS, "black-body": "A glowing object"}),
    kelvin=Number(
        "Temperature", 6500, (3500, 12_000), 50, "kelvins", when={"white": ("black-body",)}
    ),
)
def functions_for_any_white(white: str, kelvin: float) -> Frame:
    glows = white == "black-body"
    powers = power_at(black_body(kelvin) if glows else illuminant(white), V.wavelengths)
    peak = max(powers)
    light = Spectrum(V.wavelengths, [power / peak for power in powers])
    moved = with_white(MERGED, light, V)
    top = 0.98 if glows else max(AMOUNTS.y[1], 1.12 * max(moved.functions.column(2).values))
    window = Window(SPECTRUM_NM, (AMOUNTS.y[0], top))
    return Frame(
        {
            **_OLD_FUNCTIONS,
            **three_curves("new", moved.functions, RGB_BARS, window),
            "power": curve(light),
        },
        {
            "before": readouts.measure(listed(tristimulus(MERGED.functions, light), 3)),
            "after": readouts.measure(listed(tristimulus(moved.functions, light), 3)),
            "luminance": readouts.measure(coefficients(moved.luminance)),
        },
        axes={"functions": Axes(y=window.y)},
    )


_UNITS = {
    "equal-area": "Units",
    "luminance": "Luminance",
    "radiance": "Watts",
    "v-area": "Units ÷ K",
}


class _Scales(NamedTuple):
    heights: Pair
    magnified: Window
    axis_title: str


_SCALES = {
    "equal-area": _Scales((-0.12, 0.42), Window((665, 745), (-0.002, 0.024)), "units"),
    "luminance": _Scales(LUMINANCES.y, Window((400, 480), (-0.012, 0.05)), "luminance"),
    "radiance": _Scales((-28, 100), Window(SPECTRUM_NM, (-0.2, 1.4)), "watts"),
    "v-area": _Scales((-0.65, 2.35), Window((665, 745), (-0.005, 0.06)), "units ÷ K"),
}
WHOLE = Window(SPECTRUM_NM, _SCALES["equal-area"].heights)
MAGNIFIED = _SCALES["equal-area"].magnified


@scene(unit=Choice("Count the primaries in", "equal-area", _UNITS))
def choosing_units(unit: str) -> Frame:
    luminance = ADOPTED.rgb.luminance
    factors = {
        "equal-area": ONES,
        "luminance": luminance,
        "radiance": unit_radiances(luminance, tables.spectrum("cie-1924-v")),
        "v-area": scaled(ONES, 1 / ADOPTED.k),
    }[unit]
    curves = ADOPTED.rgb.functions.transformed(Matrix.diagonal(factors))
    whole, magnified, title = _SCALES[unit]
    own = [(nm, curves.at(nm)[index]) for index, nm in enumerate(inputs.NPL_PRIMARIES_NM)]
    names = RGB_BARS if unit == "equal-area" else COLORS
    series = {
        **three_curves("curves", curves, names, Window(SPECTRUM_NM, whole)),
        **{f"own.{index}": path([each]) for index, each in enumerate(own)},
    }
    if unit in ("luminance", "radiance"):  # Clear of the taller curve that runs beside it.
        spot = (550, 0.65) if unit == "luminance" else (510, 2)
        series["curves.1.label"] = path([spot], names[1:2])
    if unit != "radiance":
        series |= labeled("v", V, "V(λ)", 500 if unit == "equal-area" else 555)
    return Frame(
        series,
        {
            "factors": readouts.measure(", ".join(f"{each:.5g}" for each in factors)),
            "own": readouts.measure(", ".join(f"{height:#.3g}" for _, height in own)),
            "areas": readouts.measure(listed(scaled(curves.sums(), 1 / sum(V.values)))),
        },
        axes={"whole": Axes(y=whole, y_title=title), "magnified": Axes(*magnified)},
    )
