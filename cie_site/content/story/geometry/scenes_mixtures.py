"""The flat figures of "The geometry of chromaticity": what two lights and three can make."""

from functools import cache

from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.derivation import derive_1931
from cie_site.core.color.display import XYZ_TO_SRGB, css_color, in_gamut, nearest_showable
from cie_site.core.math.algebra import Matrix, Vector, normalized, plus, scaled, vector
from cie_site.core.math.basis import unmixing
from cie_site.core.math.geometry import Pair, area, convex_hull
from cie_site.core.printing import fixed, listed
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import WHITE_E, diagram
from cie_site.kit.scenes.parameters import Handle, Number, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, path, three_curves

CIE = derive_1931()
LOCUS = CIE.rgb.chromaticities
RG = Window((-1.75, 1.35), (-0.4, 2.3))
FUNCTIONS = Window((380, 720), (-1.05, 1.2))

_TO_SCREEN = XYZ_TO_SRGB @ CIE.matrix
_SPAN_NM = (420, 660)


@cache
def rg_diagram() -> dict[str, Series]:
    ticks = (460, 480, 490, 500, 510, 520, 530, 540, 560, 580, 600, 700)
    return {
        **diagram("rg", LOCUS, CIE.matrix, RG, ticks),
        "white": WHITE_E,
    }


@cache
def _track(bounds: Pair) -> Series:
    """The stretch of the locus on which a handle slides."""
    wavelengths = range(int(bounds[0]), int(bounds[1]) + 1, 2)
    stretch = path(map(LOCUS.at, wavelengths))
    return Series(stretch.x, stretch.y, along=wavelengths)


def _light(label: str, nm: float, mark: str) -> Number:
    return Number(label, nm, _SPAN_NM, 1, "nm", Handle("rg", mark, track="track"))


@scene(
    first=_light("Light 1", 496, "1"),
    second=_light("Light 2", 610, "2"),
    share=Number("Power in light 2", 20, (0, 100), 1, "%", color="violet"),
)
def two_lights(first: float, second: float, share: float) -> Frame:
    ends = (LOCUS.at(first), LOCUS.at(second))
    totals = (
        sum(CIE.rgb.functions.at(first)) * (1 - share / 100),
        sum(CIE.rgb.functions.at(second)) * share / 100,
    )
    mixture = normalized(plus(*map(scaled, ends, totals)))
    screen = _TO_SCREEN.apply(mixture)
    return Frame(
        {
            **rg_diagram(),
            "track": _track(_SPAN_NM),
            "line": path(ends),
            "mixture": path([mixture], ["mixture"]),
        },
        {
            "units": readouts.measure(
                listed(totals, 4, " and "), "with one watt split between them"
            ),
            "place": readouts.measure(
                f"{100 * totals[1] / sum(totals):.0f} %", "of the way to light 2"
            ),
            "mixture": readouts.measure(listed(mixture, 3)),
            "color": readouts.swatch(
                css_color(nearest_showable(screen)),
                "within the screen’s range" if in_gamut(screen) else "paler than the light itself",
            ),
        },
    )


@cache
def _area_of_real_colors() -> float:
    return area(convex_hull(LOCUS.rows))


def covered(wavelengths: Vector) -> float:
    """The share of the real colors in the rg diagram that three spectral lights can mix."""
    return area([LOCUS.at(nm) for nm in wavelengths]) / _area_of_real_colors()


RANGES = {"red": (580, 700), "green": (496, 566), "blue": (420, 490)}


def _primary(index: int, color: str) -> Number:
    handle = Handle("rg", color[0].upper(), color, f"track.{color}")
    return Number(color.title(), inputs.NPL_PRIMARIES_NM[index], RANGES[color], 0.1, "nm", handle)


@scene(red=_primary(0, "red"), green=_primary(1, "green"), blue=_primary(2, "blue"))
def three_lights(red: float, green: float, blue: float) -> Frame:
    corners = [LOCUS.at(nm) for nm in (red, green, blue)]
    amounts = CIE.rgb.functions.transformed(unmixing(corners))
    sizes = [max(map(abs, column)) for column in zip(*amounts.rows, strict=True)]
    amounts = amounts.transformed(Matrix.diagonal(vector(1 / size for size in sizes)))
    lowest, lowest_nm = min((min(row), nm) for nm, row in amounts.items())
    return Frame(
        {
            **rg_diagram(),
            **{f"track.{color}": _track(bounds) for color, bounds in RANGES.items()},
            **three_curves("amounts", amounts, ("R", "G", "B"), FUNCTIONS),
            "triangle": path(corners, closed=True),
        },
        {
            "covered": readouts.measure(
                f"{100 * covered((red, green, blue)):.0f} %", "of the area within the locus"
            ),
            "positive": readouts.yes_or_no(
                lowest >= 0, f"lowest value {fixed(lowest, 2)}, at {lowest_nm:g} nm"
            ),
        },
    )
