"""Options that several commands share."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

import click

from cie_site.core.color.xyz_observers import OBSERVER_TITLES
from cie_site.core.errors import CieError
from cie_site.core.eye.cones import AGES, FIELDS, STANDARD_AGE
from cie_site.core.general.cie2015 import Derivation2015, derive_2015
from cie_site.core.math.algebra import finite
from cie_site.reading import DECIMAL_MARKS, UNITS, ObserverReading, read_observer

Command = TypeVar("Command", bound=Callable[..., Any])

_OF_AN_OBSERVERS_FILE: dict[str, dict[str, Any]] = {
    "number": {"type": click.IntRange(1), "metavar": "N", "help": "Which of several observers."},
    "columns": {"metavar": "A,B,C", "help": "Its three columns, by name or number."},
    "block": {"metavar": "N", "help": "Its table, by number or worksheet."},
    "unit": {"type": click.Choice(list(UNITS)), "help": "The unit of its wavelengths."},
    "decimal": {"type": click.Choice(list(DECIMAL_MARKS)), "help": "Its decimal mark."},
}


def numbers_in(text: str, option: str, count: int) -> tuple[float, ...]:
    wanted = f"{option} takes {count} numbers separated by commas"
    try:
        numbers = [float(each) for each in text.replace("−", "-").split(",")]
    except ValueError:
        raise CieError(f"{wanted}, not {text!r}.") from None
    if len(numbers) != count:
        raise CieError(f"{wanted}, not {len(numbers)}.")
    return finite(numbers, option)


def age_and_field(command: Command) -> Command:
    """Add `--age` and `--field`. Each is None unless it is given."""
    age = click.option(
        "--age",
        type=float,
        metavar="YEARS",
        help=f"The age of a CIE 2015 observer, from {AGES[0]} to {AGES[1]}. "
        f"[default: {STANDARD_AGE}]",
    )
    field = click.option(
        "--field",
        type=float,
        metavar="DEGREES",
        help=f"The size of that observer's field, from {FIELDS[0]} to {FIELDS[1]}. [default: 2]",
    )
    return age(field(command))


def observer_of(age: float | None, field: float | None) -> Derivation2015:
    return derive_2015(2 if field is None else field, age=STANDARD_AGE if age is None else age)


def modeled_observer(
    observer: str | None, age: float | None, field: float | None
) -> Derivation2015 | None:
    """The observer that `--age` and `--field` ask for in place of `--observer`, if they do."""
    if age is None and field is None:
        return None
    if observer is not None:
        raise CieError(
            "--age and --field choose a CIE 2015 observer. Give them or --observer, not both."
        )
    return observer_of(age, field)


def observer_or_file(default: str) -> Callable[[Command], Command]:
    """Add `--observer`, and `--observer-number` and the like, which say how to read its file."""

    def decorate(command: Command) -> Command:
        for name, settings in reversed(_OF_AN_OBSERVERS_FILE.items()):
            command = click.option(f"--observer-{name}", **settings)(command)
        names = ", ".join(OBSERVER_TITLES)
        about = f"{names}, or a file of three functions. [default: {default}]"
        return click.option("--observer", metavar="NAME", help=about)(command)

    return decorate


def read_observer_file(
    file: str | None, options: Mapping[str, Any], prefix: str
) -> ObserverReading | None:
    """The observer in a file, if there is one.

    `options` are arguments of `read_observer`. The flag for each is its name after `prefix`.
    """
    given = {name: value for name, value in options.items() if value is not None}
    if file is None:
        if given:
            flag = prefix + next(iter(given))
            raise CieError(f"{flag} says how to read a file, but none was given.")
        return None
    if "columns" in given:
        given["columns"] = [column.strip() for column in given["columns"].split(",")]
    return read_observer(file, **given)


def observer_in_file(given: str | None, options: dict[str, Any]) -> ObserverReading | None:
    """The file that `--observer` names, if it names one. This pops its flags from `options`."""
    how_to_read = {name: options.pop(f"observer_{name}") for name in _OF_AN_OBSERVERS_FILE}
    file = None if given in OBSERVER_TITLES else given
    if file is not None and not Path(file).exists():
        known = ", ".join(OBSERVER_TITLES)
        raise CieError(f"There is no observer or file named {file!r}. Choose from {known}.")
    return read_observer_file(file, how_to_read, "--observer-")
