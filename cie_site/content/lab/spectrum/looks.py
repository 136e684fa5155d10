"""The look of "The color of a spectrum"."""

from typing import Any

from cie_site.content.lab.spectrum import scenes, scenes_table
from cie_site.content.lab.spectrum import scenes_plots as plots
from cie_site.core.spectral.observers import XYZ_OBSERVERS
from cie_site.kit.looks.look import WAVELENGTH, Export, Look, Panel, Preset, diagram_panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.style import AMBER, DOTTED, FAINT, INK, MUTED, PRIMARY_COLORS, TEAL, WASH
from cie_site.kit.looks.traces import (
    Trace,
    diagram,
    dots,
    labels,
    line,
    power_curve,
    primaries,
)
from cie_site.kit.scenes.parameters import Window
from cie_site.kit.scenes.series import XYZ_BARS

_TOP_ROW: dict[str, Any] = {"columns": 4, "aspect": 1.25, "layout": {"xaxis_dtick": 100}}


def _products() -> list[Trace]:
    """Three of each, from the back: the functions, the products, and the labels."""
    functions, products, names = [], [], []
    sides = ("top right", "top left", "top center")
    for at, (name, color, side) in enumerate(zip(XYZ_BARS, PRIMARY_COLORS, sides, strict=True)):
        functions.append(line(f"function.{at}", "", color, 1, DOTTED, opacity=0.6))
        products.append(
            line(f"product.{at}", f"power × {name}", color, 1.5, fill="tozeroy", opacity=0.75)
        )
        names.append(labels(f"product.{at}.label", color, side))
    return functions + products + names


def _diagram(name: str, title: str, window: Window, step: float, *more: Trace) -> Panel:
    traces = [
        primaries(f"{name}.screen", "sRGB gamut"),
        *diagram(name),
        *more,
        dots(
            f"{name}.white",
            "white",
            size=7,
            symbol="cross-thin",
            marker_line={"width": 1.2, "color": INK},
        ),
        dots(f"{name}.color", "this color", size=11, marker_line={"width": 2, "color": INK}),
    ]
    ticks = {"xaxis_dtick": step, "yaxis_dtick": step}
    return diagram_panel(name, title, traces, window, name, columns=4, layout=ticks)


def _gaps() -> Panel:
    traces = []
    for axis, color, symbol in (("x", AMBER, "circle"), ("y", TEAL, "diamond")):
        hover = f"%{{text}}<br>Δ{axis} = %{{x:.4f}}<extra></extra>"
        traces += [
            line(f"gap.{axis}.stem", color=color, width=2),
            dots(f"gap.{axis}", f"Δ{axis}", color, 8, symbol, mode="markers", hovertemplate=hover),
        ]
    titles = [
        listing.title.replace(" 1978", "").replace(" (", "<br>(")
        for listing in XYZ_OBSERVERS.values()
    ]
    layout = {
        "margin_l": 72,
        "yaxis": {"tickvals": list(range(len(titles))), "ticktext": titles, "zeroline": False},
        "xaxis": {"nticks": 5, "zerolinecolor": FAINT},
    }
    axes = ("shift in x (●) and in y (◆)", "")
    return Panel("gaps", "Other observers", traces, plots.GAPS, axes, 4, aspect=1.03, layout=layout)


_PANELS = [
    Panel(
        "light",
        "The light",
        [power_curve("light", "power", plots.DRAWN.x)],
        plots.SPECTRUM,
        (WAVELENGTH, "relative power"),
        notes="light_notes",
        **_TOP_ROW,
    ),
    Panel(
        "surface",
        "× the surface",
        [
            line("surface", "reflectance", INK, 1.5, fill="tozeroy", fillcolor=WASH),
            line("surface.held", color=INK, width=1.5, dash=DOTTED),
            labels("clear", MUTED, "middle center", 13),
        ],
        plots.SPECTRUM,
        (WAVELENGTH, "share passed on"),
        notes="surface_notes",
        **_TOP_ROW,
    ),
    Panel(
        "products",
        "× the observer",
        _products(),
        plots.PRODUCTS,
        notes="observer_notes",
        **_TOP_ROW,
    ),
    _diagram("xy", "The xy diagram", plots.XY, 0.2, line("xy.ray", color=INK, width=1)),
    _diagram("rg", "The rg diagram", plots.RG, 1),
    _gaps(),
]

SPECTRUM_COLOR = Look(
    scenes.spectrum_color,
    "From a spectrum to its color",
    "Three plots over wavelength: a light, the surface in its way, and their product with the "
    "three matching functions. Below them the color is marked on the xy and the rg diagram, and a "
    "last plot shows how far five observers differ about its x and y. At first the light is a "
    "white LED, with a narrow blue peak and a broad yellow hump, and nothing is in its way.",
    _PANELS,
    {
        "swatch": "Color",
        "hue": "Dominant wavelength",
        "purity": "Purity",
        "luminance": "Luminance",
        "xyz": "X, Y, Z",
        "xy": "x, y",
        "uv": "u′, v′",
        "lab": "L*, a*, b*",
        "cct": "The light’s CCT",
        "duv": "The light’s Duv",
        "rgb": "CIE 1931 R, G, B",
        "rg": "CIE 1931 r, g",
        "table": "Every spectrum in your file",
    },
    wide_readouts=["table"],
    phone=Phone(
        rows=("light|surface|products|xy|rg|gaps",),
        pinned=("swatch", "xy", "cct"),
        folded=("purity", "luminance", "rgb", "rg"),
    ),
    presets={
        "sky": Preset("A chart in daylight", {"light": "D65", "surface": "blue-sky"}),
        "glow": Preset("A black body", {"light": "black-body", "surface": "none"}),
        "draw-light": Preset("Draw a light", {"light": "drawn", "surface": "none"}),
        "draw-filter": Preset("Draw a filter", {"light": "D65", "surface": "drawn"}),
    },
    exports={
        "colors": Export("Download the colors as CSV", scenes_table.FILE_NAME),
        "spectra": Export("Download the spectra as CSV", "spectra.csv"),
    },
)
