"""`cie-site match`."""

from dataclasses import asdict
from itertools import cycle
from typing import Any

import click

from cie_site.cli.options import (
    age_and_field,
    modeled_observer,
    numbers_in,
    observer_in_file,
    observer_or_file,
)
from cie_site.cli.output import json_option, print_json, print_notes
from cie_site.core.color.xyz_observers import OBSERVER_TITLES
from cie_site.core.errors import CieError
from cie_site.core.eye import matches
from cie_site.core.eye.cones import ON_THE_MODEL
from cie_site.core.eye.displays import DISPLAYS
from cie_site.core.general.cie2015 import title
from cie_site.core.spectral.spectra import Curves
from cie_site.reading import DECIMAL_MARKS, UNITS, plain
from cie_site.reading.displays import display_named

_AUTO = "auto"
_BUILT_IN = "".join(f"\n  {name:19}{kind}" for name, kind in DISPLAYS.items())


def _observer(
    given: str | None, age: float | None, field: float | None, options: dict[str, Any]
) -> tuple[str, Curves, list[str]]:
    """Its title, its functions, and notes."""
    modeled = modeled_observer(given, age, field)
    reading = observer_in_file(given, options)
    if modeled:
        return title(modeled.age, modeled.field), modeled.cmfs, [ON_THE_MODEL]
    given = matches.USUAL_OBSERVER if given is None else given
    if reading is None:
        return OBSERVER_TITLES[given], matches.functions_of(given), []
    notes = [f"Observer: {note}" for note in reading.notes]
    return plain(given, 300), matches.functions_of(reading.curves), notes


def _parsed(name: str, value: str) -> object:
    if name == "panel":
        if not (value.isdecimal() and len(value) < 9):
            raise CieError(f"--panel takes a number, counting from 1, not {value!r}.")
        return int(value)
    return list(map(str.strip, value.split(","))) if name == "columns" else value


def _for_each_display(
    displays: tuple[str, str], reading: dict[str, tuple[str, ...]]
) -> list[dict[str, Any]]:
    """An option given once is for every file. Given twice, it is for FIRST and then for SECOND."""
    options: list[dict[str, Any]] = [{}, {}]
    for name, values in reading.items():
        if values and all(each in DISPLAYS for each in displays):
            raise CieError(f"--{name} says how to read a file, but none was given.")
        if len(values) > 2:
            raise CieError(f"Give --{name} once for both files, or twice for one each.")
        for own, value in zip(options, cycle(values), strict=False):
            if value != _AUTO:
                own[name] = _parsed(name, value)
    return options


@click.command(epilog=f"\b\nThe built-in displays:{_BUILT_IN}")
@click.argument("first")
@click.argument("second")
@click.option(
    "--white",
    metavar="X,Y",
    default="0.3127,0.3290",
    show_default=True,
    help="The CIE 1931 x, y of the first display.",
)
@observer_or_file(matches.USUAL_OBSERVER)
@age_and_field
@click.option(
    "--panel", metavar="N", multiple=True, help="One of a family of panels in a file. [default: 1]"
)
@click.option(
    "--columns",
    metavar="R,G,B[,W]",
    multiple=True,
    help="The primaries in a file, by name or number. [default: told by their spectra]",
)
@click.option(
    "--block", metavar="N", multiple=True, help="One of several tables, by number or worksheet."
)
@click.option(
    "--unit", type=click.Choice([*UNITS, _AUTO]), multiple=True, help="Of the wavelengths."
)
@click.option(
    "--decimal",
    type=click.Choice([*DECIMAL_MARKS, _AUTO]),
    multiple=True,
    help="The mark in 1,234.",
)
@json_option
def match(
    first: str,
    second: str,
    white: str,
    observer: str | None,
    age: float | None,
    field: float | None,
    as_json: bool,
    **reading: Any,
) -> None:
    """The x, y to which display SECOND must be set, to look like display FIRST.

    Each is a built-in display, or a file with the spectra of its red, green and blue, such as
    Argyll's .ccss. An option on how to read a file is for both, or if it is given twice, for
    FIRST and then for SECOND; "auto" leaves one of them alone.
    """
    target = matches.checked_white(numbers_in(white, "--white", 2))
    observer_title, functions, notes = _observer(observer, age, field, reading)
    of_first, of_second = _for_each_display((first, second), reading)
    displays = display_named(first, **of_first), display_named(second, **of_second)
    result = matches.match(*displays, target, functions, notes)
    if as_json:
        print_json(asdict(result) | {"observer": observer_title})
        return
    for heading, fact in {"Observer": observer_title, **result.summary()}.items():
        click.echo(f"{heading}: {fact}")
    print_notes(result.notes)
