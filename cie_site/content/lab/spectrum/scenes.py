"""The figure of "The color of a spectrum"."""

from collections.abc import Mapping
from functools import lru_cache
from math import exp
from typing import Any, NamedTuple

from cie_site.content.lab.spectrum import scenes_plots as plots
from cie_site.content.lab.spectrum import scenes_table as table
from cie_site.core.color import screen_code
from cie_site.core.color.of_spectrum import (
    NO_TEMPERATURE,
    Color,
    chromaticities,
    color_of,
    stimulus,
)
from cie_site.core.color.summation import interpolated
from cie_site.core.color.xyz_observers import OBSERVER_TITLES, xyz_observer
from cie_site.core.errors import CieError, DerivationError
from cie_site.core.math.geometry import Pair
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral import lights
from cie_site.core.spectral.observers import XYZ_OBSERVERS
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes import eyes, files, observer_files, readouts
from cie_site.kit.scenes.parameters import Choice, File, Number, Sketch, Upload
from cie_site.kit.scenes.readouts import Readout
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, path

DRAWN_NM = grid(*plots.DRAWN.x, 10)
_FINE = grid(*plots.DRAWN.x, 1)
_NO_COLOR = "#808080"
_CLEAR = Spectrum(plots.DRAWN.x, (1, 1))
_OWN = {"drawn": "Draw your own…", "file": "Your file…"}
_PATCHES = {name: f"ColorChecker: {name.replace('-', ' ')}" for name in lights.colorchecker()}


class _Seen(NamedTuple):
    color: Color
    of_light: Color
    stimulus: Spectrum
    others: dict[str, Pair]
    """Its x, y for each of the tabulated observers."""


@lru_cache(maxsize=4)
def _seen(light: Spectrum, surface: Spectrum | None, observer: str | Curves) -> _Seen:
    color = color_of(light, surface, observer=observer)
    reaching = stimulus(light, surface, xyz_observer("cie-1931"))  # It has the widest range.
    of_light = _light_alone(light, observer) if surface else color
    return _Seen(color, of_light, reaching, chromaticities(light, surface, XYZ_OBSERVERS))


@lru_cache(maxsize=4)
def _light_alone(light: Spectrum, observer: str | Curves) -> Color:
    return color_of(light, observer=observer)


class _Observer(NamedTuple):
    functions: str | Curves
    title: str
    notes: tuple[str, ...] = ()
    menus: Mapping[str, Mapping[str, str]] = {}


def _observer(name: str, age: float, field: float, values: Mapping[str, Any]) -> _Observer:
    if name in eyes.OPTION:
        from cie_site.core.general import cie2015  # Slow to import, and seldom needed.

        result = cie2015.derive_2015(field, age=age)
        return _Observer(result.cmfs, cie2015.title(age, field), result.notes)
    if name in observer_files.OWN:
        given = observer_files.own(values)
        try:
            xyz_observer(given.curves)
        except DerivationError as error:
            raise CieError(f"{given.name}: {error}") from None
        return _Observer(given.curves, given.name, given.notes, given.menus)
    return _Observer(name, OBSERVER_TITLES[name])


def with_straight_lines(light: Spectrum) -> Spectrum:
    """At each nanometer. `color_of` would lay a smooth curve through a coarser table."""
    return Spectrum(_FINE, interpolated(light, _FINE), light.name)


@lru_cache(maxsize=2)
def drawn_light(heights: tuple[float, ...]) -> Spectrum:
    return with_straight_lines(Spectrum(DRAWN_NM, heights, "drawn light"))


def _swatch(color: Color, is_surface: bool) -> Readout:
    if color.hex is None:
        return readouts.measure("None", "the 1931 observer sees no color")
    if color.in_gamut:
        how = "in sRGB" if is_surface else "in sRGB, at full brightness"
        return readouts.swatch(color.hex, f"{color.hex} {how}")
    how = "clipped" if is_surface else "shown paler"
    return readouts.swatch(color.hex, f"Out of gamut: {how}, as {color.hex}")


def _amount(value: float) -> str:
    """Four significant digits, or the whole number."""
    return f"{value:,.0f}" if 1e3 <= value < 1e9 else f"{value:.4g}".replace("-", "−")


def _hue(color: Color, white: str) -> Readout:
    opposite = color.complementary_wavelength
    remark = f"complement {opposite:.1f} nm" if opposite else "its complement is a purple"
    if color.dominant_wavelength:
        return readouts.measure(color.hue, remark)
    if opposite:
        return readouts.measure("None: a purple", remark)
    return readouts.measure("None", f"no different from {white}")


def _numbers(color: Color, is_surface: bool, is_measured: bool) -> dict[str, Readout]:
    white = "its light" if is_surface else "equal energy"
    luminance = readouts.measure(f"{fixed(color.XYZ[1], 1)} %", "of the light alone")
    if is_measured:
        luminance = readouts.measure(_amount(color.luminance), "lux, if the file is in W/(m² nm)")
    return {
        "swatch": _swatch(color, is_surface),
        "hue": _hue(color, white),
        "purity": readouts.measure(f"{100 * color.purity:.1f} %", f"from {white}"),
        "luminance": luminance,
        "xyz": readouts.measure(listed(color.XYZ, 2)),
        "xy": readouts.measure(listed(color.xy)),
        "uv": readouts.measure(listed(color.uv_prime)),
        "lab": _lab(color, is_surface),
        "rgb": readouts.measure(listed(color.RGB, 2), "not a screen’s RGB"),
        "rg": readouts.measure(listed(color.rg)),
    }


def _lab(color: Color, is_surface: bool) -> Readout:
    if color.Lab:
        return readouts.measure(listed(color.Lab, 2), "beside a white in this light")
    return readouts.measure(
        "None", "the light lacks X or Z" if is_surface else "only for a surface"
    )


def _temperature(light: Color) -> dict[str, Readout]:
    if light.cct is None or light.duv is None:
        note = next(each for each in light.notes if each.startswith(NO_TEMPERATURE))
        reason = note.removeprefix(NO_TEMPERATURE).removesuffix(".").partition(" (")[0]
        return {"cct": readouts.measure("None", reason), "duv": readouts.measure("None")}
    side = "greener than" if light.duv > 0 else "pinker than"
    return {
        "cct": readouts.measure(f"{light.cct:,.0f} K", "its color temperature"),
        "duv": readouts.measure(
            fixed(light.duv), f"{side if round(light.duv, 4) else 'the color of'} a black body"
        ),
    }


def _notes_on_summing(color: Color) -> list[str]:
    """The other notes have readouts of their own, and would come and go during a drag."""
    return [
        note
        for note in color.notes
        if note not in screen_code.NOTES and not note.startswith(NO_TEMPERATURE)
    ]


def _as_csv(light: Spectrum, surface: Spectrum | None) -> str:
    """The spectra as they were understood. A file's own names are left out of it."""
    tables = {"light": light} | ({"reflectance": surface} if surface else {})
    columns = [dict(table.items()) for table in tables.values()]
    lines = [",".join(["wavelength_nm", *tables])]
    for nm in sorted(set[float]().union(*columns)):
        lines.append(",".join([repr(nm), *(repr(c[nm]) if nm in c else "" for c in columns)]))
    return "\n".join(lines) + "\n"


def _hump(center: float, width: float, floor: float) -> tuple[float, ...]:
    return tuple(round(floor + 0.8 * exp(-(((nm - center) / width) ** 2)), 3) for nm in DRAWN_NM)


@scene(
    light=Choice("Light", "LED-B3", lights.LIGHTS | {"black-body": "A black body"} | _OWN),
    surface=Choice("Surface or filter", "none", {"none": "None"} | _OWN | _PATCHES),
    observer=Choice("Observer", "cie-1931", OBSERVER_TITLES | eyes.OPTION | observer_files.OWN),
    **eyes.CONTROLS,
    kelvin=Number("Temperature", 3000, (1000, 20000), 10, "K", when={"light": ("black-body",)}),
    light_drawn=Sketch(
        "Your light", _hump(500, 45, 0.05), plots.DRAWN, "light", when={"light": ("drawn",)}
    ),
    surface_drawn=Sketch(
        "Your surface", _hump(640, 70, 0.05), plots.DRAWN, "surface", when={"surface": ("drawn",)}
    ),
    light_file=Upload("Your light", None, "light", files.afresh("light")),
    **files.overrides("light"),
    surface_file=Upload("Your surface or filter", None, "surface", files.afresh("surface")),
    **files.overrides("surface"),
    **observer_files.OWN_CONTROLS,
)
def spectrum_color(
    light: str,
    surface: str,
    observer: str,
    age: float,
    field: float,
    kelvin: float,
    light_drawn: tuple[float, ...],
    surface_drawn: tuple[float, ...],
    light_file: File | None,
    surface_file: File | None,
    **overrides: Any,
) -> Frame:
    readings = {}
    if light == "file":
        readings["light"] = files.reading_of(light_file, "light", overrides)
        power = readings["light"].spectra[0]
    elif light == "drawn":
        power = drawn_light(light_drawn)
    else:
        power = lights.black_body(kelvin) if light == "black-body" else lights.illuminant(light)

    if surface == "file":
        readings["surface"] = files.reading_of(surface_file, "surface", overrides)
        reflectance: Spectrum | None = readings["surface"].spectra[0]
    elif surface == "drawn":
        reflectance = Spectrum(DRAWN_NM, surface_drawn, "drawn surface")
    else:
        reflectance = None if surface == "none" else lights.patch(surface)

    functions, title, remarks, menus = _observer(observer, age, field, overrides)
    in_xyz, seen = xyz_observer(functions), _seen(power, reflectance, functions)
    css = seen.color.hex or _NO_COLOR

    wavelengths, values = (DRAWN_NM, light_drawn) if light == "drawn" else plots.outline(power)
    unit = 1.0 if light == "drawn" else max(map(abs, values)) or 1.0
    heights = [value / unit for value in values]
    surface_outline = plots.outline(reflectance or _CLEAR)
    is_dragged = light == "black-body" or "drawn" in (light, surface) or observer in eyes.OPTION
    products, product_axes = plots.products(
        seen.stimulus, unit, in_xyz, is_smooth=not readings, holds_still=is_dragged
    )
    gaps, gap_axes = plots.disagreement(seen.color.xy, seen.others)

    chosen, batch = table.Row(power, reflectance), None
    notes, options = {}, dict(menus)
    settled: dict[str, object] = {}
    for kind, reading in readings.items():
        notes[f"{kind}_notes"] = readouts.notes(files.account(reading))
        options |= files.menus(reading, kind)
        settled |= files.settled(reading, kind)
        file = light_file if kind == "light" else surface_file
        if file and len(reading.columns) > 1:
            batch = table.Batch(file, reading.kinds[0], len(reading.columns), overrides)
    return Frame(
        {
            **plots.backdrop(in_xyz),
            "light": Series(wavelengths, heights),
            "surface": Series(*surface_outline, style={"fillcolor": css} if reflectance else None),
            "clear": Series() if reflectance else path([(580, 0.62)], ["nothing in the way"]),
            "surface.held": plots.held_ends(reflectance or _CLEAR),
            **products,
            **plots.position(seen.color, css, in_xyz),
            **gaps,
        },
        {
            **_numbers(seen.color, reflectance is not None, light == "file"),
            **_temperature(seen.of_light),
            "table": table.shown(batch, chosen, functions) if batch else "",
            **notes,
            "observer_notes": readouts.notes([*remarks, *_notes_on_summing(seen.color)]),
        },
        axes={
            "light": plots.room_for(heights, plots.SPECTRUM),
            "surface": plots.room_for(surface_outline[1], plots.SPECTRUM),
            "products": product_axes,
            "gaps": gap_axes,
        },
        options=options,
        settled=settled,
        exports={
            "spectra": lambda: _as_csv(power, reflectance),
            "colors": lambda: table.as_csv(
                batch.rows(chosen) if batch else [chosen], functions, title
            ),
        },
    )
