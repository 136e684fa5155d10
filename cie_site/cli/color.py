"""`cie-site color`."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any, get_args

import click

from cie_site.cli.options import age_and_field, modeled_observer, observer_in_file, observer_or_file
from cie_site.cli.output import json_option, print_json, print_notes, print_table
from cie_site.core.color.of_spectrum import Color, color_of
from cie_site.core.color.xyz_observers import OBSERVER_TITLES, xyz_observer
from cie_site.core.errors import CieError, DerivationError
from cie_site.core.general import cie2015
from cie_site.core.spectral import lights
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.reading import (
    DECIMAL_MARKS,
    UNITS,
    Kind,
    ObserverReading,
    Reading,
    Scale,
    plain,
    quoted,
    read_spectra,
)

_USUAL_LIGHT = "D65"
_USUAL_OBSERVER = "cie-1931"
_MOST_NAMED = 3


def _observer(given: str, reading: ObserverReading | None, notes: list[str]) -> str | Curves:
    if reading is None:
        notes += xyz_observer(given).notes
        return given
    try:
        remarks = [*reading.notes, *xyz_observer(reading.curves).notes]
    except DerivationError as error:
        raise CieError(f"{plain(given, 300)}: {error}") from None
    notes += [f"Observer: {remark}" for remark in remarks]
    return reading.curves


def _illuminant(given: str, notes: list[str]) -> Spectrum:
    kelvin = given.upper().removesuffix("K").strip()
    if given.upper().endswith("K") and kelvin.replace(".", "", 1).isdecimal():
        return lights.black_body(float(kelvin))
    if given in lights.LIGHTS or not Path(given).is_file():
        return lights.illuminant(given)
    reading = read_spectra(given, kind="light", column=1)
    notes += [f"Illuminant: {note}" for note in reading.notes]
    return reading.spectra[0]


def _first_few(names: list[str]) -> str:
    others = len(names) - _MOST_NAMED
    listed = ", ".join(map(quoted, names[:_MOST_NAMED]))
    return f"{listed} and {others:,} more" if others > 0 else listed


def _colors(
    file: str, reading: Reading, light: Spectrum, observer: str | Curves, notes: list[str]
) -> list[tuple[Kind, Color]]:
    """A dark column among others is left out with a note. If all are dark, the file is refused."""
    colors, failures = [], []
    for spectrum, kind in zip(reading.spectra, reading.kinds, strict=True):
        try:
            pair = (light, spectrum) if kind == "surface" else (spectrum, None)
            colors.append((kind, color_of(*pair, observer=observer)))
        except DerivationError as error:
            failures.append((spectrum.name, str(error)))
    if not colors:
        raise CieError(f"{plain(file, 300)}: {failures[-1][1]} Check its values.")
    names_by_note: dict[str, list[str]] = {}
    for _, each in colors:
        for note in each.notes:
            names_by_note.setdefault(note, []).append(each.name)
    notes += [
        note if len(names) == len(colors) else f"{_first_few(names)}: {note}"
        for note, names in names_by_note.items()
        if note not in xyz_observer(observer).notes
    ]
    notes += [f"{cause} {quoted(name)} is left out." for name, cause in failures]
    return colors


def _print(colors: list[tuple[Kind, Color]], observer_title: str) -> None:
    def cells(values: Iterable[float | None], form: str) -> list[str]:
        return ["none" if value is None else format(value, form) for value in values]

    print_table(
        f"In XYZ, for {plain(observer_title, 300)}",
        ("name", "as", "X", "Y", "Z", "x", "y", "dominant", "purity"),
        (
            [c.name, kind, *cells(c.XYZ, "z.3f"), *cells(c.xy, "z.4f"), c.hue, f"{c.purity:.3f}"]
            for kind, c in colors
        ),
    )
    of_lights = [
        [c.name, *cells(c.uv_prime, "z.4f"), *cells([c.cct], ".0f"), *cells([c.duv], "z.4f")]
        for kind, c in colors
        if kind == "light"
    ]
    if of_lights:
        title = "In u'v', and as a color temperature (CCT and Duv are always for CIE 1931)"
        print_table(title, ("name", "u'", "v'", "CCT (K)", "Duv"), of_lights)
    of_surfaces = [
        [c.name, *cells(c.uv_prime, "z.4f"), *cells(c.Lab or [None] * 3, "z.2f")]
        for kind, c in colors
        if kind == "surface"
    ]
    if of_surfaces:
        title = "In CIELAB, beside a perfect white under the same light"
        print_table(title, ("name", "u'", "v'", "L*", "a*", "b*"), of_surfaces)
    fits = {True: "yes", False: "no", None: "none"}
    print_table(
        "On a screen, in sRGB (always for CIE 1931)",
        ("name", "hex", "in gamut"),
        ([c.name, c.hex or "none", fits[c.in_gamut]] for _, c in colors),
    )
    print_table(
        "In CIE 1931 RGB (700, 546.1 and 435.8 nm), which is not a screen's",
        ("name", "R", "G", "B", "r", "g", "luminance"),
        (
            [c.name, *cells(c.RGB, "z.3f"), *cells(c.rg, "z.4f"), f"{c.luminance:z.5g}"]
            for _, c in colors
        ),
    )


@click.command()
@click.argument("file")
@click.option("--column", metavar="NAME", help="One spectrum, by name or number. [default: all]")
@click.option(
    "--as",
    "kind",
    type=click.Choice(get_args(Kind)),
    help="What the spectra are. [default: lights, unless a heading or --illuminant says otherwise]",
)
@click.option(
    "--illuminant",
    metavar="NAME",
    help=f"The light on a surface: {', '.join(lights.LIGHTS)}, a temperature such as 2700K, or a "
    f"file. [default: {_USUAL_LIGHT}]",
)
@observer_or_file(_USUAL_OBSERVER)
@age_and_field
@click.option("--unit", type=click.Choice(list(UNITS)), help="The unit of the wavelengths.")
@click.option("--block", metavar="N", help="One of several tables, by number or worksheet.")
@click.option("--scale", type=click.Choice(get_args(Scale)), help="What the values are.")
@click.option("--decimal", type=click.Choice(list(DECIMAL_MARKS)), help="The mark in 1,234.")
@json_option
def color(
    file: str,
    kind: Kind | None,
    illuminant: str | None,
    observer: str | None,
    age: float | None,
    field: float | None,
    as_json: bool,
    **overrides: Any,
) -> None:
    """The color of each spectrum in FILE, or on standard input if FILE is -.

    Whatever has to be assumed about the file is printed as a note, and an option overrides it.
    """
    modeled = modeled_observer(observer, age, field)
    own_observer = observer_in_file(observer, overrides)
    source = sys.stdin.buffer if file == "-" else file
    file = "standard input" if file == "-" else file
    kind = kind or ("surface" if illuminant else None)
    reading = read_spectra(source, name=file, kind=kind, **overrides)
    notes = list(reading.notes)
    light = _illuminant(illuminant or _USUAL_LIGHT, notes)
    if "surface" in reading.kinds:
        notes.append(f"The light on each surface is {quoted(light.name)}.")
    elif illuminant:
        notes.append("--illuminant has no effect on a light. For a filter, use --as surface.")
    functions: str | Curves
    if modeled:
        functions, name = modeled.cmfs, cie2015.title(modeled.age, modeled.field)
        notes += modeled.notes
    else:
        name = observer or _USUAL_OBSERVER
        functions = _observer(name, own_observer, notes)
    colors = _colors(file, reading, light, functions, notes)
    if as_json:
        spectra = [{**vars(each), "kind": kind} for kind, each in colors]
        model = {"age": modeled.age, "field": modeled.field} if modeled else {}
        print_json({"spectra": spectra, "observer": name, **model, "notes": notes})
    else:
        _print(colors, OBSERVER_TITLES.get(name, name))
        print_notes(notes)
