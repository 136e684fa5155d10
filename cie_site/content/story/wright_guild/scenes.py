"""The figures of "Wright and Guild"."""

from functools import cache, reduce

from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.derivation import derive_1931
from cie_site.core.cie1931.wright import converted_light, wright_steps
from cie_site.core.cie1931.yellowing import Matches, through_filter, transmittance
from cie_site.core.math.algebra import IDENTITY, ONES, Matrix, Vector, normalized, plus, scaled
from cie_site.core.math.basis import change_of_units
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral.primaries import to_spectral_primaries
from cie_site.core.spectral.spectra import RGB
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import diagram
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Window
from cie_site.kit.scenes.rows import cursor
from cie_site.kit.scenes.scene import Axes, Frame, scene
from cie_site.kit.scenes.series import COLORS, Series, path, three_curves

STEPS = wright_steps()
WRIGHT_RG = Window((-0.42, 1.16), (-0.2, 1.22))
NPL_RG = Window((-1.55, 1.25), (-0.42, 2.1))
WRIGHT_CURVES = Window((400, 700), (-0.35, 1.3))
WIDE_CURVES = Window((394, 706), (-1.8, 2.5))
WHITE_RECIPES = {"equal": (1.0, 1.0, 1.0), "uneven": (1.0, 2.0, 3.0)}

_DEGREES = {"White": (15, 90), "Test": (1, 45)}
_SPAN = WRIGHT_CURVES.x
_LABELED_NM = (460, 480, 490, 500, 510, 530, 560, 580, 600, 650)
_PRIMED = ("R′", "G′", "B′")
_LABEL_AT = (660, 522, 430)
_SMOOTH_NM = range(400, 701, 5)
_SMOOTH = STEPS.white_units.resampled(_SMOOTH_NM)


@cache
def _to_xyz() -> Matrix:
    """For the tints alone, which show the NPL white as white."""
    return derive_1931().matrix @ to_spectral_primaries(STEPS.white_units, inputs.NPL_PRIMARIES_NM)


@cache
def _wright_diagram() -> dict[str, Series]:
    return {
        **diagram("rg", STEPS.white_units, _to_xyz(), WRIGHT_RG, _LABELED_NM),
        "primaries": path(IDENTITY, closed=True),
        "white": path([normalized(ONES)], ["white"]),
    }


def _reading(light: str, color: str, degrees: float) -> Number:
    return Number(f"{light}: {color}", degrees, _DEGREES[light], 1, "°", color=color)


def _bars(heights: Vector, decimals: int) -> Series:
    return Series((0, 1, 2), heights, text=[fixed(height, decimals) for height in heights])


@scene(
    white_red=_reading("White", "red", 30),
    white_green=_reading("White", "green", 15),
    white_blue=_reading("White", "blue", 60),
    red=_reading("Test", "red", 40),
    green=_reading("Test", "green", 10),
    blue=_reading("Test", "blue", 20),
    recipe=Choice("White counts as", "equal", {"equal": "1 : 1 : 1", "uneven": "1 : 2 : 3"}),
)
def units_by_white(
    white_red: float,
    white_green: float,
    white_blue: float,
    red: float,
    green: float,
    blue: float,
    recipe: str,
) -> Frame:
    white, test = (white_red, white_green, white_blue), (red, green, blue)
    to_units = change_of_units(white, WHITE_RECIPES[recipe])
    amounts, white_amounts = to_units.apply(test), to_units.apply(white)
    series = {
        "readings": _bars(test, 0),
        "units": _bars(amounts, 2),
        "shares": _bars(normalized(amounts), 3),
        "readings.white": Series((0, 1, 2), white),
        "units.white": Series((0, 1, 2), white_amounts),
        "shares.white": Series((0, 1, 2), normalized(white_amounts)),
    }
    tallest = max(WHITE_RECIPES[recipe]) * max(_DEGREES["Test"]) / min(_DEGREES["White"])
    return Frame(
        series,
        {
            "amounts": readouts.measure(listed(amounts, 3), f"their total is {sum(amounts):.3f}"),
            "chromaticity": readouts.measure(listed(normalized(amounts), 3), "they add up to 1"),
        },
        axes={"units": Axes(y=(0, 1.15 * tallest))},
    )


_CURVES_AND_ROWS = {
    **three_curves("curves", _SMOOTH, RGB, WRIGHT_CURVES, _LABEL_AT),
    **three_curves("rows", STEPS.white_units),
}


@scene(nm=Number("Test light", 500, _SPAN, 1, "nm", Handle("rg", track="rg.locus")))
def spectral_locus(nm: float) -> Frame:
    r, g, b = chromaticity = STEPS.white_units.at(nm)
    least = min(chromaticity)
    crossed = COLORS[chromaticity.index(least)]
    return Frame(
        {
            **_wright_diagram(),
            **_CURVES_AND_ROWS,
            "cursor": cursor(nm, WRIGHT_CURVES),
            "picked": path([(nm, r), (nm, g), (nm, b)]),
            "corners": path(IDENTITY, "RGB"),
            "guides": path([(r, 0), (r, g), (0, g)]),
        },
        {
            "chromaticity": readouts.measure(listed(chromaticity, 3)),
            "crossed": readouts.measure(crossed.title() if round(least, 3) < 0 else "None"),
        },
    )


@cache
def _unfiltered(units: str) -> tuple[Matches, dict[str, Series]]:
    clear = through_filter(0, units == "white")
    to_xyz = _to_xyz() @ change_of_units(clear.white)
    return clear, {
        **diagram("rg", clear.spectrum, to_xyz, WRIGHT_RG, _LABELED_NM),
        **three_curves("clear", clear.spectrum.resampled(_SMOOTH_NM)),
    }


@scene(
    units=Choice("Units set by", "spectral", {"white": "white", "spectral": "two spectral lights"}),
    density=Number("Yellowing", 0.8, (0, 1.5), 0.01, color="amber"),
)
def yellowing_lens(units: str, density: float) -> Frame:
    clear, backdrop = _unfiltered(units)
    seen = through_filter(density, units == "white")
    smooth = seen.spectrum.resampled(_SMOOTH_NM)
    shift = largest_gap(seen.spectrum.minus(clear.spectrum)).size
    white_shift = max(abs(a - b) for a, b in zip(seen.white, clear.white, strict=True))
    passed = (f"{100 * transmittance(nm, density):.0f} %" for nm in inputs.WRIGHT_PRIMARIES_NM)
    return Frame(
        {
            **backdrop,
            **three_curves("seen", smooth, RGB, WRIGHT_CURVES, _LABEL_AT),
            "seen.locus": path(smooth.rows),
            "white.clear": path([clear.white]),
            "white.trail": path([clear.white, seen.white]),
            "white": path([seen.white], ["white"]),
        },
        {
            "passed": readouts.measure(", ".join(passed), "of red, green and blue"),
            "spectrum": readouts.measure(fixed(shift, 3), "at most, in r, g or b"),
            "white": readouts.measure(fixed(white_shift, 3), f"now at {listed(seen.white, 3)}"),
        },
    )


@cache
def _both_diagrams() -> dict[str, Series]:
    npl = [STEPS.white_units.at(nm) for nm in inputs.NPL_PRIMARIES_NM]
    wrights = [STEPS.new_primaries.at(nm) for nm in inputs.WRIGHT_PRIMARIES_NM]
    labeled_nm = (480, 490, 500, 520, 560, 600)
    return {
        **_wright_diagram(),
        "triangle": path(npl, closed=True),
        "corners": path(npl, _PRIMED),
        "npl.corners": path(IDENTITY, _PRIMED),
        **diagram("npl", STEPS.new_primaries, derive_1931().matrix, NPL_RG, labeled_nm),
        "npl.primaries": path(wrights, closed=True),
        "npl.triangle": path(IDENTITY, closed=True),
    }


@scene(nm=Number("Test light", 500, _SPAN, 5, "nm", Handle("rg", track="rg.locus")))
def one_wavelength(nm: float) -> Frame:
    old = STEPS.white_units
    light = converted_light(old, nm, inputs.NPL_PRIMARIES_NM)
    steps = {
        "Wright’s shares": old.at(nm),
        "Step 2: solve": light.amounts,
        "Step 3: ÷ white": light.in_units,
        "Step 4: ÷ total": light.shares,
    }
    parts = {
        f"{fixed(amount, 3)} × new {name}": scaled(old.at(primary_nm), amount)
        for name, amount, primary_nm in zip(
            "RGB", light.amounts, inputs.NPL_PRIMARIES_NM, strict=True
        )
    }
    parts["Sum"] = reduce(plus, parts.values())
    return Frame(
        {**_both_diagrams(), "npl.light": path([light.shares])},
        {
            "steps": readouts.numbers([f"{nm:g} nm", "Red", "Green", "Blue"], steps, 3),
            "check": readouts.numbers(["Light", "Old R", "Old G", "Old B"], parts, 3),
        },
    )


def _primary(index: int, color: str, bounds: tuple[float, float]) -> Number:
    handle = Handle("rg", color[0].upper(), color, "rg.locus")
    return Number(color.title(), inputs.NPL_PRIMARIES_NM[index], bounds, 0.1, "nm", handle)


@scene(
    red=_primary(0, "red", (600, 700)),
    green=_primary(1, "green", (505, 548)),
    blue=_primary(2, "blue", (400, 480)),
)
def other_primaries(red: float, green: float, blue: float) -> Frame:
    wavelengths = (red, green, blue)
    matrix = to_spectral_primaries(STEPS.white_units, wavelengths)
    moved = _SMOOTH.transformed(matrix).chromaticities()
    lowest, lowest_nm, name = min(
        (value, nm, name) for nm, row in moved.items() for value, name in zip(row, RGB, strict=True)
    )
    return Frame(
        {
            **_wright_diagram(),
            **three_curves("moved", moved, RGB, WIDE_CURVES, _LABEL_AT),
            "triangle": path(map(STEPS.white_units.at, wavelengths), closed=True),
            "ones": path((nm, 1) for nm in wavelengths),
        },
        {
            "matrix": readouts.matrix(matrix, 3),
            "lowest": readouts.measure(f"{name} = {fixed(lowest, 3)}", f"at {lowest_nm:g} nm"),
        },
    )
