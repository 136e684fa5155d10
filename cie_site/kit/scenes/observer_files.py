"""The controls that go with a file of three functions or of V(λ), and what they read from it."""

from collections.abc import Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from cie_site.core.errors import CieError
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes import files
from cie_site.kit.scenes.files import AUTO
from cie_site.kit.scenes.parameters import File, Menu, Parameter, Upload

if TYPE_CHECKING:
    from cie_site.reading import ObserverReading

_ORDINALS = ("first", "second", "third")

OWN = {"own": "Your own…"}
"""The option of a figure that takes the observer from "Build your own XYZ", or from any file."""


def _overrides(option: str) -> dict[str, Parameter]:
    """The controls that find an observer in a file, shown while `observer` is `option`."""
    number = Menu("Which observer", "1", {"1": "1"}, when={"observer": (option,)})
    return {"observer_number": number, **files.table_overrides("observer", option)}


def _defaults(controls: Mapping[str, Parameter]) -> dict[str, object]:
    return {name: each.default for name, each in controls.items()}


_FILE_OVERRIDES = _overrides("file") | {
    f"{ordinal}_column": Menu(
        f"{ordinal.title()} function", AUTO, files.NUMBERED, when={"observer": ("file",)}
    )
    for ordinal in _ORDINALS
}
CONTROLS: dict[str, Parameter] = {
    "observer_file": Upload(
        "Your observer", None, "observer", {"observer": "file"} | _defaults(_FILE_OVERRIDES)
    ),
    **_FILE_OVERRIDES,
}
"""For the figure that builds an observer's XYZ."""

OWN_CONTROLS: dict[str, Parameter] = {
    "observer_file": Upload(
        "Your observer",
        None,
        "built-observer",
        _defaults(_overrides("own")),
        when={"observer": tuple(OWN)},
    ),
    **_overrides("own"),
}
"""For a figure that has the option `OWN`."""


class GivenObserver(NamedTuple):
    """Where three functions came from."""

    curves: Curves
    name: str
    """A published observer's, or the file's."""
    is_file: bool = False
    overrides: Mapping[str, Any] = {}
    """The arguments of `read_observer` that the reader set."""
    notes: tuple[str, ...] = ()
    menus: Mapping[str, Mapping[str, str]] = {}

    @property
    def observer(self) -> str | Curves:
        """As `ChoicesGeneral` takes it. A name brings the observer's own V(λ) and cones."""
        return self.curves if self.is_file else self.name


@lru_cache(maxsize=4)
def from_file(file: File | None, **chosen: str) -> GivenObserver:
    """The observer in a file, read as the values of its controls say."""
    if file is None:
        raise CieError("Drop, choose or paste a table of wavelengths and three functions.")
    from cie_site.reading import read_observer  # Only now, since most readers bring no file.

    given = files.arguments(chosen, "observer", "block", "unit", "decimal")
    columns = [chosen.get(f"{ordinal}_column", AUTO) for ordinal in _ORDINALS]
    number = int(chosen["observer_number"])
    if AUTO in columns:
        reading = read_observer(file.data, name=file.name, number=number, **given)
    if set(columns) == {AUTO}:
        if number > 1:
            given["number"] = number
    else:
        given["columns"] = [
            _column_of(reading, at) if column == AUTO else int(column)
            for at, column in enumerate(columns)
        ]
        reading = read_observer(file.data, name=file.name, **given)

    menus = files.menus(reading, "observer")
    listed = files.AUTOMATIC | menus.pop("observer_column")
    menus |= {f"{ordinal}_column": listed for ordinal in _ORDINALS}
    menus["observer_number"] = files.numbered(reading.observers)
    menus = {name: menu for name, menu in menus.items() if name in chosen}
    return GivenObserver(reading.curves, file.name, True, given, reading.notes, menus)


def _column_of(reading: "ObserverReading", function: int) -> int:
    """The number of a function's column, unless it stands in another block."""
    name = reading.curves.names[function]
    return (reading.columns.index(name) if name in reading.columns else function) + 1


def own(values: Mapping[str, Any]) -> GivenObserver:
    """The observer that the `OWN_CONTROLS` among a scene's values ask for."""
    if values["observer_file"] is None:
        raise CieError("Drop a file of three functions, or send one from “Build your own XYZ”.")
    return from_file(values["observer_file"], **{name: values[name] for name in _overrides("own")})


@lru_cache(maxsize=2)
def efficiency_in(file: File | None) -> tuple[Spectrum, list[str]]:
    """A luminous efficiency function, and what was assumed in reading it."""
    if file is None:
        raise CieError("Drop, choose or paste a table of wavelengths and luminous efficiencies.")
    from cie_site.reading import read_spectra

    reading = read_spectra(file.data, name=file.name, kind="light")
    if len(reading.spectra) != 1:
        raise CieError(
            f"{file.name} holds {len(reading.spectra)} spectra, but V(λ) is one. Copy that column "
            "with the wavelengths, and paste them here."
        )
    return reading.spectra[0], [f"{file.name}: {line}" for line in files.account(reading)]
