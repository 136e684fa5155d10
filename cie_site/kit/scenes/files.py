"""The controls that go with a file of spectra, and the spectrum that they pick from it."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from cie_site.core.errors import CieError, ReadError
from cie_site.kit.scenes.parameters import Choice, File, Menu, Parameter

if TYPE_CHECKING:
    from cie_site.reading import Kind, ObserverReading, Reading

AUTO = "auto"
AUTOMATIC = {AUTO: "automatic"}
NUMBERED = AUTOMATIC | {str(number): str(number) for number in range(1, 10)}
"""The options of a `Menu` of blocks or columns, until a file gives its own."""

_MOST_LISTED = 2000
_UNITS = {"nm": "nm", "um": "µm", "cm-1": "cm⁻¹", "m": "m", "angstrom": "Å", "ev": "eV"}
_SCALES = {
    "light": {"as-is": "power", "photons": "photons"},
    "surface": {
        "as-is": "fractions",
        "percent": "percent",
        "absorbance": "absorbance",
        "absorptance": "absorptance",
    },
}
_MARKS = {"point": "point", "comma": "comma"}


def table_overrides(prefix: str, option: str = "file") -> dict[str, Parameter]:
    """What any file can need, shown while the choice named `prefix` has this option."""
    when: dict[str, tuple[object, ...]] = {prefix: (option,)}
    return {
        f"{prefix}_block": Menu("Block", AUTO, NUMBERED, when=when),
        f"{prefix}_unit": Choice("Unit", AUTO, AUTOMATIC | _UNITS, when=when),
        f"{prefix}_decimal": Menu(
            "Decimal mark", AUTO, AUTOMATIC | _MARKS, numbered=False, when=when
        ),
    }


def overrides(kind: "Kind") -> dict[str, Parameter]:
    """Controls named `kind`_column and so on, shown while the choice named `kind` is "file"."""
    when: dict[str, tuple[object, ...]] = {kind: ("file",)}
    return {
        f"{kind}_column": Menu("Spectrum", "1", NUMBERED, when=when),
        **table_overrides(kind),
        f"{kind}_scale": Menu("Values", AUTO, AUTOMATIC | _SCALES[kind], numbered=False, when=when),
    }


def afresh(kind: "Kind") -> dict[str, object]:
    """What a new file sets: the choice that makes it count, and no overrides."""
    return {kind: "file"} | dict.fromkeys(overrides(kind), AUTO)


def arguments(values: Mapping[str, str], prefix: str, *names: str) -> dict[str, Any]:
    """The controls named `prefix`_NAME that are not automatic, as `read_spectra` takes them."""
    return {
        name: int(value) if name in ("block", "column") else value
        for name in names
        if (value := values[f"{prefix}_{name}"]) != AUTO
    }


@lru_cache(maxsize=4)
def _read(file: File, kind: "Kind", column: int | None = None, **given: Any) -> "Reading":
    # Only now, since most readers bring no file.
    from cie_site.reading.spectra import FIRST_PROPER, read_spectra

    try:
        return read_spectra(
            file.data, name=file.name, kind=kind, column=column or FIRST_PROPER, **given
        )
    except ReadError:
        # A block that has just been chosen may have fewer spectra than the one before.
        if column is None:
            raise
        first = _read(file, kind, **given)
        if len(first.columns) >= column:
            raise
        return first


def reading_of(file: File | None, kind: "Kind", values: Mapping[str, str]) -> "Reading":
    """The one spectrum that the `overrides` among a scene's `values` ask for."""
    if file is None:
        raise CieError(f"Drop, choose or paste a file with the spectrum of your {kind}.")
    given = arguments(values, kind, "column", "block", "unit", "scale", "decimal")
    return _read(file, kind, **given)


def numbered(titles: Sequence[str]) -> dict[str, str]:
    """The options of a menu, from 1."""
    return {str(at): f"{at}: {title}" for at, title in enumerate(titles[:_MOST_LISTED], start=1)}


def menus(reading: "Reading | ObserverReading", kind: str) -> dict[str, dict[str, str]]:
    """For `Frame.options`."""
    columns = enumerate(reading.columns[:_MOST_LISTED], start=1)
    return {
        f"{kind}_column": {str(number): name for number, name in columns},
        f"{kind}_block": AUTOMATIC | numbered(reading.blocks),
    }


def settled(reading: "Reading", kind: str) -> dict[str, object]:
    """For `Frame.settled`: the spectrum that was in fact read."""
    return {f"{kind}_column": str(reading.columns.index(reading.spectra[0].name) + 1)}


def account(reading: "Reading") -> list[str]:
    """What was read, and then what was assumed."""
    (spectrum,) = reading.spectra
    count = len(reading.columns)
    among = f", one of {count:,} spectra" if count > 1 else ""
    first, last = spectrum.wavelengths[0], spectrum.wavelengths[-1]
    return [
        f"“{spectrum.name}”{among}: {len(spectrum):,} values "
        f"from {first:.5g} to {last:.5g} nm, the largest {max(spectrum.values):.4g}.",
        *reading.notes,
    ]
