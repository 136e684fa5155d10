"""The home page's figure: the whole derivation as one motion. The build makes every frame."""

from math import floor

from cie_site.core.cie1931.derivation import Choices1931, derive_1931
from cie_site.core.math.algebra import IDENTITY, ONES, Matrix, Vector, between, normalized, part_way
from cie_site.core.math.basis import change_of_units
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import diagram
from cie_site.kit.scenes.parameters import Number, Window
from cie_site.kit.scenes.scene import Axes, Frame, scene
from cie_site.kit.scenes.series import COLORS, Series, path, three_curves

WIDE = Window((-2.1, 1.6), (-0.58, 3.12))
NEAR = Window((-1.62, 1.18), (-0.48, 2.32))
FUNCTIONS = Window((380, 720), (-0.65, 2.6))

_TICKS_NM = (480, 490, 500, 520, 510, 540, 560, 580, 600)
_MARGIN = 0.1  # Around the triangle, as a share of its size.

_STEPS = [
    (
        "The measurements",
        "Each dot is one wavelength, matched by mixing red, green and blue lights (R, G, B). "
        "Outside the dashed triangle, one amount is negative.",
    ),
    (
        "A new white",
        "The three lights are rescaled, so that equal amounts of them match a white that "
        "has the same power at every wavelength.",
    ),
    (
        "A bigger triangle",
        "Now we draw a triangle around every color, with corners X, Y and Z. Its first side is "
        "placed so that Y alone will say how much light there is.",
    ),
    (
        "A side along the reds",
        "The second side hugs the straight stretch from red to yellow, so that the deep reds "
        "will need no Z at all.",
    ),
    (
        "The triangle closes",
        "The third side just clears the blue-greens. Every color is now inside, and the "
        "corners, X, Y and Z, are lights that cannot exist.",
    ),
    (
        "The horseshoe",
        "One matrix stretches it into a right triangle, and the last minus sign is gone. These "
        "three curves are the standard of 1931.",
    ),
]
"""The name of each step, and what happens in it."""


def _eased(step: float, toward: int) -> float:
    """How far the move that ends at a whole step has gone, with a gentle start and stop."""
    share = min(max(step - toward + 1, 0), 1)
    return share * share * (3 - 2 * share)


def _in_rgb(share: float) -> tuple[Curves, Matrix]:
    """The functions on their way from the merged table to the adopted one, and the matrix from
    the adopted table's units to those of the moment."""
    cie, guild = derive_1931(), derive_1931(Choices1931(start="guild"))
    to_adopted = change_of_units(guild.white_point, cie.white_point)
    merged = guild.measured.functions.transformed(to_adopted)
    size = sum(cie.rgb.functions.sums()) / sum(merged.sums())
    merged = merged.transformed(IDENTITY.scaled(size))
    rows = zip(merged.rows, cie.rgb.functions.rows, strict=True)
    smoothed = merged.with_rows(between(*pair, share) for pair in rows)
    units = part_way(to_adopted.inverse(), 1 - share)
    return smoothed.transformed(units.scaled(1 / cie.k)), units


def _blended(first: Window, second: Window, share: float) -> Window:
    x, y = (between((*a, 0), (*b, 0), share)[:2] for a, b in zip(first, second, strict=True))
    return Window(x, y)


def _around(corners: list[Vector]) -> Window:
    """A square window on a triangle."""
    xs, ys, _ = zip(*corners, strict=True)
    reach = (0.5 + _MARGIN) * max(max(xs) - min(xs), max(ys) - min(ys))
    x, y = ((max(each) + min(each)) / 2 for each in (xs, ys))
    return Window((x - reach, x + reach), (y - reach, y + reach))


def _rounded(series: Series) -> Series:
    """At four decimals, which keeps a hundred frames small."""
    x, y, along = (
        [None if value is None else round(value, 4) for value in column]
        for column in (series.x, series.y, series.along)
    )
    return Series(x, y, text=series.text, along=along, image=series.image, style=series.style)


@scene(step=Number("Step", 0, (0, 5), 0.05))
def wright_guild_to_xyz(step: float) -> Frame:
    cie = derive_1931()
    rewhitened, squared = _eased(step, 1), _eased(step, 5)
    functions, units = _in_rgb(rewhitened)
    squaring = part_way(cie.matrix, squared)
    functions = functions.transformed(squaring)
    x, y, z = corners = [normalized(squaring.apply(corner)) for corner in cie.corners]
    real = [normalized(squaring.apply(primary)) for primary in IDENTITY]

    # Until the last move the paint keeps one window, so that its frames can share one image.
    window = _blended(WIDE, _around(corners), min(4 * squared, 1))
    zoomed_out = 0.45 * _eased(step, 2) + 0.55 * _eased(step, 3)
    seen = window if squared else _blended(NEAR, WIDE, zoomed_out)
    to_xyz = cie.matrix @ (squaring @ units).inverse()
    measured = [normalized(row) for nm, row in functions.items() if 400 <= nm <= 700]
    names = {0.0: COLORS, 1.0: ("X", "Y", "Z")}.get(squared, ())
    series = {
        **diagram("locus", functions, to_xyz, window, _TICKS_NM),
        **three_curves("functions", functions, names, FUNCTIONS),
        "primaries": path(real, closed=True),
        "primaries.letters": path(real, "RGB"),
        "white": path([normalized(units.apply(ONES))], ["white"]),
    }
    if step <= 1:
        series["measured"] = path(measured)
        series["measured"].style = {"opacity": round(1 - rewhitened, 2)}
    for toward, (name, start, end) in enumerate((("xz", z, x), ("xy", x, y), ("yz", y, z)), 2):
        if drawn := _eased(step, toward):
            series[name] = path([start, between(start, end, drawn)])
    if step >= 2:
        series["corners"] = path([x, z], "XZ") if step < 3 else path([x, z, y], "XZY")

    title, line = _STEPS[floor(step + 0.75)]
    across, up = (f"share of {name}" for name in names[:2]) if names else (" ", " ")
    ticks = 0.2 if squared > 0.7 else 0.5
    layout = {
        "xaxis.range": seen.x,
        "yaxis.range": seen.y,
        "xaxis.dtick": ticks,
        "yaxis.dtick": ticks,
    }
    return Frame(
        {name: _rounded(each) for name, each in series.items()},
        {"story": readouts.measure(title, line)},
        axes={"locus": Axes(window.x, window.y, across, up, layout)},
    )
