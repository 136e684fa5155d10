"""Gamuts in the diagram: four RGB spaces, and screens with more primaries."""

from functools import cache

from cie_site.core.color.display import in_gamut
from cie_site.core.color.gamut import outline
from cie_site.core.color.rgb_spaces import RGB_SPACES
from cie_site.core.math.algebra import IDENTITY, Vector, between, normalized
from cie_site.core.math.geometry import Pair, point
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import fixed
from cie_site.core.spectral.observers import observer
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.color_chart import chart_under, standard
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram
from cie_site.kit.scenes.gamuts import share, to_diagram
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Point, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, path

RG = Window((-1.7, 1.3), (-0.5, 2.5))
SPECTRAL_NM = (420, 680)
SPACES = {key: RGB_SPACES[key] for key in ("srgb", "display-p3", "adobe-rgb", "prophoto-rgb")}


def _percent(value: float) -> str:
    return f"{100 * value:.0f} %"


@cache
def _spaces(chosen: str) -> dict[str, Series]:
    to_rgb = to_diagram("rg")
    in_rgb = standard().transformed(to_rgb)
    series = {
        **diagram("xy", standard(), IDENTITY, XY_WINDOW),
        **diagram("rg", in_rgb, to_rgb.inverse(), RG, (480, 500, 520, 560, 600)),
    }
    for name in ("xy", "rg"):
        for key, space in SPACES.items():
            colors = (*space.primaries, space.white)
            *corners, white = (normalized(to_diagram(name).apply(color)) for color in colors)
            series[f"{name}.{key}"] = path(corners, closed=True)
            label = space.title.removesuffix(" RGB").removeprefix("Display ")
            # The other triangles crowd sRGB's green corner, so its name goes inside.
            at = between(corners[1], white, 0.6) if key == "srgb" else corners[1]
            series[f"{name}.{key}.label"] = path([at], [label])
            if key == chosen:
                series[f"{name}.chosen"] = path(corners, closed=True)
                series[f"{name}.white"] = path([white])
    return series


@scene(
    space=Choice("Space", "srgb", {key: space.title for key, space in SPACES.items()}),
    color=Point("Color", (0.21, 0.45), Window((0, 0.8), (0, 0.9)), Handle("xy")),
)
def rgb_gamuts(space: str, color: Pair) -> Frame:
    light, chosen = point(*color), SPACES[space]
    rows = []
    for each in SPACES.values():
        amounts = each.from_xyz.apply(light)
        inside = "yes" if in_gamut(amounts) else "no"
        rows.append([each.title, *(fixed(amount, 3) for amount in amounts), inside])
    in_xy, in_rg = (_percent(share(chosen.primaries, name)) for name in ("xy", "rg"))
    return Frame(
        {**_spaces(space), "rg.color": path([normalized(to_diagram("rg").apply(light))])},
        {
            "matrix": readouts.matrix(chosen.to_xyz),
            "share": readouts.measure(f"{in_xy} in xy", f"but {in_rg} in rg"),
            "amounts": readouts.table(["Space", "R", "G", "B", "Inside?"], rows),
        },
    )


def _laser(label: str, nm: float, mark: str, color: str, counts: str = "345") -> Number:
    """A primary, shown while the number of primaries is one of the digits in `counts`."""
    handle = Handle("xy", mark, color, "track")
    return Number(label, nm, SPECTRAL_NM, 1, "nm", handle, color, when={"count": tuple(counts)})


@cache
def _backdrop() -> dict[str, Series]:
    wavelengths = grid(*SPECTRAL_NM, 2)
    x, y, _ = zip(*observer("cie-1931").resampled(wavelengths).chromaticities().rows, strict=True)
    return {
        **diagram("xy", standard(), IDENTITY, XY_WINDOW),
        "track": Series(x, y, along=wavelengths),
        "srgb": path(SPACES["srgb"].primaries, closed=True),
        "surfaces": path(map(normalized, chart_under("D65")[1])),
    }


def spectral(wavelengths: tuple[float, ...]) -> tuple[Vector, ...]:
    return tuple(map(observer("cie-1931").at, wavelengths))


@scene(
    count=Choice("Primaries", "3", {"3": "Three", "4": "Four", "5": "Five"}),
    red=_laser("Red", 630, "R", "red"),
    green=_laser("Green", 532, "G", "green"),
    blue=_laser("Blue", 467, "B", "blue"),
    fourth=_laser("Fourth", 500, "4", "teal", "45"),
    fifth=_laser("Fifth", 515, "5", "violet", "5"),
)
def more_primaries(
    count: str, red: float, green: float, blue: float, fourth: float, fifth: float
) -> Frame:
    primaries = spectral((red, green, blue, fourth, fifth)[: int(count)])
    in_xy, in_uv = share(primaries, "xy"), share(primaries, "uv")
    return Frame(
        {
            **_backdrop(),
            "gamut": path(outline(primaries, IDENTITY), closed=True),
            "yours": path([(int(count), 100 * in_xy)], ["yours"]),
        },
        {"xy": readouts.measure(_percent(in_xy)), "uv": readouts.measure(_percent(in_uv))},
    )
