"""The figure of "Match two displays"."""

import shlex
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from cie_site.core.errors import CieError
from cie_site.core.eye import matches, people
from cie_site.core.eye.cones import ON_THE_MODEL
from cie_site.core.eye.displays import DISPLAYS, Display, built_in
from cie_site.core.eye.matches import D65, USUAL_OBSERVER
from cie_site.core.general.cie2015 import cones_and_luminance
from cie_site.core.math.geometry import Pair
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral.observers import XYZ_OBSERVERS, observer
from cie_site.kit.scenes import eyes, files, observer_files, readouts, screens
from cie_site.kit.scenes.files import AUTO, AUTOMATIC
from cie_site.kit.scenes.observer_files import GivenObserver
from cie_site.kit.scenes.parameters import Choice, File, Menu, Number, Parameter, Upload
from cie_site.kit.scenes.scene import Axes, Frame, scene
from cie_site.kit.scenes.series import COLORS, path

WHITES = {"d65": D65, "d50": (0.3457, 0.3585), "dci": (0.314, 0.351)}

_WHITE_TITLES = {"d65": "D65", "d50": "D50", "dci": "DCI", "own": "Other…"}
_OBSERVERS = {name: listing.title for name, listing in XYZ_OBSERVERS.items()} | eyes.OPTION
_OBSERVERS |= observer_files.OWN
_UNTIL_ALL_ARE_CHOSEN = "Your choice of primaries counts only when you have chosen all three."
_IMPORTABLE = ("derive_2015", "match_displays", "read_observer", "read_spectra")
_AXIS_LIMITS = (0.01, 0.02, 0.03, 0.05, 0.08, 0.12, 0.2)


class _Source(NamedTuple):
    display: Display
    name: str
    """A built-in display's, or the file's."""
    is_file: bool = False
    overrides: Mapping[str, Any] = {}
    columns: tuple[int, ...] = ()
    menus: Mapping[str, Mapping[str, str]] = {}
    notes: tuple[str, ...] = ()
    panel: int = 1


def _display(place: str, default: str) -> Choice:
    return Choice(f"{place.title()} display", default, DISPLAYS | {"file": "Your file…"})


def _file_controls(place: str) -> dict[str, Parameter]:
    when: dict[str, tuple[object, ...]] = {place: ("file",)}
    overrides = {
        f"{place}_panel": Menu("Panel", "1", {"1": "1"}, when=when),
        **files.table_overrides(place),
        **{f"{place}_{each}": Menu(each.title(), AUTO, AUTOMATIC, when=when) for each in COLORS},
    }
    afresh = {place: "file"} | {name: each.default for name, each in overrides.items()}
    return {
        f"{place}_file": Upload(f"Your {place} display", None, f"{place}-display", afresh),
        **overrides,
    }


@lru_cache(maxsize=4)
def _from_file(place: str, file: File | None, *chosen: str) -> _Source:
    if file is None:
        raise CieError(
            f"Drop, choose or paste the spectra of your {place} display’s red, green and blue."
        )
    from cie_site.reading.displays import read_display  # Only now: most readers bring no file.

    number, block, unit, decimal, *colors = chosen
    given = {"block": block if block == AUTO else int(block), "unit": unit, "decimal": decimal}
    overrides = {name: value for name, value in given.items() if value != AUTO}
    columns = () if AUTO in colors else tuple(map(int, colors))
    panel = 1 if columns else int(number)
    (display, panels), reading = read_display(file.data, file.name, columns, panel, **overrides)
    menus = files.menus(reading, place)
    spectra = AUTOMATIC | menus.pop(f"{place}_column")
    menus |= {f"{place}_{color}": spectra for color in COLORS}
    menus[f"{place}_panel"] = files.numbered(panels)
    is_half_chosen = not columns and set(colors) != {AUTO}
    notes = (f"{display.name}: {_UNTIL_ALL_ARE_CHOSEN}",) if is_half_chosen else ()
    return _Source(display, file.name, True, overrides, columns, menus, notes, panel)


def _source(place: str, values: Mapping[str, Any]) -> _Source:
    if values[place] != "file":
        return _Source(built_in(values[place]), values[place])
    names = ("file", "panel", "block", "unit", "decimal", *COLORS)
    return _from_file(place, *(values[f"{place}_{name}"] for name in names))


@lru_cache(maxsize=4)
def _axes(first: Display, second: Display) -> Axes:
    """Wide enough for everybody at the usual white, so that no slider moves them."""
    try:
        crowds = [matches.crowd_matches(first, second, D65, people.real_people(f)) for f in (2, 10)]
    except CieError:
        return Axes(*screens.OFFSETS)
    farthest = max(
        abs(a - b) for each in crowds for xy in each for a, b in zip(xy, D65, strict=True)
    )
    limit = next((each for each in _AXIS_LIMITS if each > 1.15 * farthest), _AXIS_LIMITS[-1])
    return Axes((-limit, limit), (-limit, limit))


def _keywords(overrides: Mapping[str, Any]) -> str:
    return "".join(f", {name}={value!r}" for name, value in overrides.items())


def _in_python(source: _Source) -> str:
    """As an argument of `match_displays`."""
    arguments = f"{source.name!r}, kind='light'{_keywords(source.overrides)}"
    if source.columns:
        return f"[read_spectra({arguments}, column=each).spectra[0] for each in {source.columns}]"
    # A file's bare name will do, unless it would pass for a built-in display.
    if source.is_file and (source.overrides or source.name in DISPLAYS):
        return f"read_spectra({arguments})"
    return repr(source.name)


def _python(sources: list[_Source], white: Pair, values: Mapping[str, Any]) -> str:
    who = repr(values["observer"])
    if values["observer"] in eyes.OPTION:
        who = f"derive_2015({values['field']:g}, age={values['age']:g}).cmfs"
    elif values["observer"] in observer_files.OWN:
        own = observer_files.own(values)
        who = f"read_observer({own.name!r}{_keywords(own.overrides)}).curves"
    arguments = [*map(_in_python, sources), f"{white=}", f"observer={who}"]
    if (panels := tuple(each.panel for each in sources)) != (1, 1):
        arguments.append(f"{panels=}")
    call = "match_displays(\n" + "".join(f"    {each},\n" for each in arguments) + ")\n"
    used = (name for name in _IMPORTABLE if name in call)
    return f"from cie_site import {', '.join(used)}\n\n{call}"


def _file_options(source: _Source) -> dict[str, Any]:
    columns = {"columns": ",".join(map(str, source.columns))} if source.columns else {}
    panel = {"panel": source.panel} if source.panel > 1 else {}
    return {**source.overrides, **columns, **panel}


def _command(sources: list[_Source], white: Pair, values: Mapping[str, Any]) -> str:
    """For a POSIX shell."""
    words = ["cie-site", "match"]
    # A file's name must pass neither for an option nor for a built-in display.
    words += [f"./{each.name}" if each.is_file else each.name for each in sources]
    words.append(f"--white={white[0]},{white[1]}")
    if values["observer"] in observer_files.OWN:
        own = observer_files.own(values)
        words.append(f"--observer=./{own.name}")
        words += [f"--observer-{name}={value}" for name, value in own.overrides.items()]
    else:
        names = ("age", "field") if values["observer"] in eyes.OPTION else ("observer",)
        words += [f"--{name}={values[name]}" for name in names]
    # An option that either file needs is given once for each file.
    of_files = [_file_options(each) for each in sources if each.is_file]
    for name in dict.fromkeys(name for options in of_files for name in options):
        words += [f"--{name}={options.get(name, AUTO)}" for options in of_files]
    return shlex.join(words)


def _observer(values: Mapping[str, Any]) -> GivenObserver:
    name = values["observer"]
    if name in observer_files.OWN:
        own = observer_files.own(values)
        return own._replace(notes=tuple(f"{own.name}: {note}" for note in own.notes))
    if name in eyes.OPTION:
        cones, _ = cones_and_luminance(values["age"], values["field"])
        return GivenObserver(cones, name, notes=(ON_THE_MODEL,))
    return GivenObserver(observer(name), name)


def _white(axis: str, default: float) -> Number:
    return Number(f"White {axis}", default, (0.2, 0.5), 0.0001, when={"white": ("own",)})


@scene(
    first=_display("first", "crt"),
    second=_display("second", "oled-monitor"),
    white=Choice("White", "d65", _WHITE_TITLES),
    white_x=_white("x", D65[0]),
    white_y=_white("y", D65[1]),
    observer=Choice("Observer", USUAL_OBSERVER, _OBSERVERS),
    **eyes.CONTROLS,
    **_file_controls("first"),
    **_file_controls("second"),
    **observer_files.OWN_CONTROLS,
)
def match_two_displays(**values: Any) -> Frame:
    one, other = _source("first", values), _source("second", values)
    first, second = one.display, other.display
    white = matches.checked_white(
        WHITES.get(values["white"], (values["white_x"], values["white_y"]))
    )
    who = _observer(values)
    functions = matches.functions_of(who.curves)
    result = matches.match(first, second, white, functions, who.notes)
    shown, seen = matches.at_unit_luminance(white), matches.as_seen(first, second, white, functions)
    at_the_match = matches.as_seen(first, second, white, functions, result.gains)
    at_2_degrees = matches.crowd_matches(first, second, white, people.real_people(2))
    return Frame(
        {
            **screens.whites(
                [("set by the meter", shown, seen), ("with the offset", shown, at_the_match)]
            ),
            "first": screens.spectrum(first, white),
            "second": screens.spectrum(second, white),
            "real": screens.offsets(result.people, white),
            "narrow": screens.offsets(at_2_degrees, white),
            "meter": path([(0, 0)], ["meter"]),
            "chosen": path([result.offset]),
        },
        {
            "xy": readouts.measure(listed(result.xy), f"luminance × {fixed(result.luminance, 3)}"),
            "offset": readouts.measure(matches.signed(result.offset)),
            "gains": readouts.measure(listed(result.gains, 3)),
            "difference": screens.difference(white, seen),
            "spread": screens.spread(result.people),
            "notes": readouts.notes([*one.notes, *other.notes, *result.notes]),
        },
        settled={"white_x": white[0], "white_y": white[1]},
        axes={"offsets": _axes(first, second)},
        options={**one.menus, **other.menus, **who.menus},
        exports={"command": lambda: _command([one, other], white, values)},
        python=_python([one, other], white, values),
    )
