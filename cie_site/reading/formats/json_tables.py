"""The tables in a JSON document, at any depth and beside any metadata, to sheets."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from cie_site.core.errors import ReadError
from cie_site.reading.formats.json_text import document_in
from cie_site.reading.limits import LONGEST_CELL, MOST_ROWS
from cie_site.reading.numbers import is_missing, is_number, number
from cie_site.reading.quantities import UNSTATED, Quantity
from cie_site.reading.statements import (
    quantity_in_lines,
    quantity_in_title,
    wavelength_unit_in_lines,
)
from cie_site.reading.tables.labels import label_of
from cie_site.reading.tables.sheet import Sheet
from cie_site.reading.wavelengths import LOOKS_LIKE_NM, VISIBLE_NM, names_wavelength, unit_in
from cie_site.reading.wording import plain, quoted

_FORMAT_VERSION = "1"
_AXIS_KEY = re.compile(
    r"(?:.*[ _.])?(?:bands?|wavelengths?|lambdas?)|x|domain|index", re.IGNORECASE
)
_RANGE_KEY = re.compile(
    r"(?:spectral|wavelength|wl|lambda|nm)?_?"
    r"(?:(?P<start>start|min|first|begin)|(?P<end>end|max|last|stop)|step|interval|increment|delta)"
    r"_?(?:wavelength|wl|lambda|nm)?",
    re.IGNORECASE,
)
_NAME_KEYS = ("name", "label", "title", "id")
_UNIT_KEYS = ("unit", "units")
_FEWEST_UNNAMED = 8  # A shorter list of rising numbers could be anything.
_LEAST_FILLED = 0.25  # Records that share fewer of their keys are no table.

_Object = dict[str, Any]
_Columns = list[tuple[str, Sequence[Any]]]


@dataclass(frozen=True)
class _Context:
    """What the objects around a node say of it."""

    title: str = ""
    quantity: Quantity = UNSTATED
    unit: str = ""
    column_names: Any = None
    """The "index" of rawtoaces: names for the values that each wavelength has."""

    def within(self, node: _Object) -> "_Context":
        lines = list(_metadata(node))
        return _Context(
            self.title,
            quantity_in_lines(lines).completed_by(self.quantity),
            wavelength_unit_in_lines(lines) or self.unit,
            node.get("index", self.column_names),
        )

    def named(self, title: str) -> "_Context":
        stated = quantity_in_title(title).completed_by(self.quantity)
        return replace(self, title=title, quantity=stated)

    def sheet(self, header: Iterable[Any], rows: Iterable[Iterable[Any]]) -> Sheet:
        sheet = Sheet(
            self.title, counted_in="row", mark=".", quantity=self.quantity, unit=self.unit
        )
        sheet.add(0, map(_cell, header))
        for index, row in enumerate(rows, start=1):
            sheet.add(index, map(_cell, row))
        return sheet


def _cell(value: Any) -> str:
    if value is None:
        return ""
    return value if isinstance(value, str) else f"({type(value).__name__})"


def _all_are(kind: type, items: Any) -> bool:
    return isinstance(items, list) and bool(items) and all(isinstance(i, kind) for i in items)


def _is_flat(node: _Object) -> bool:
    return not any(isinstance(value, list | dict) for value in node.values())


def _with_flat_children(node: _Object) -> list[_Object]:
    return [node, *(each for each in node.values() if isinstance(each, dict) and _is_flat(each))]


def _are_numbers(items: Any) -> bool:
    """Whether a list is of numbers, to judge by its start."""
    if not isinstance(items, list) or not items:
        return False
    return all(
        item is None or (isinstance(item, str) and (is_number(item) or is_missing(item)))
        for item in items[:3]
    )


def _metadata(node: _Object) -> Iterator[str]:
    """An object's own words, and those of the plain objects in it, as the lines of a preamble."""
    for part in _with_flat_children(node):
        for key, value in part.items():
            if isinstance(value, str) and not is_number(value):
                yield f"{key}: {plain(value, LONGEST_CELL)}"


def _name_of(node: _Object) -> str:
    return next((node[key] for key in _NAME_KEYS if isinstance(node.get(key), str)), "")


def _as_list(value: Any) -> Any:
    """pandas writes a column as an object whose keys are "0", "1" and so on."""
    is_numbered = isinstance(value, dict) and len(value) > 1
    if is_numbered and all(key == str(index) for index, key in enumerate(value)):
        return list(value.values())
    return value


def _looks_like_nm(items: Any) -> bool:
    if not _are_numbers(items) or len(items) < _FEWEST_UNNAMED:
        return False
    values = [number(_cell(item)) or 0.0 for item in items]
    low, high = LOOKS_LIKE_NM
    is_in_range = low <= values[0] < VISIBLE_NM[1] and VISIBLE_NM[0] < values[-1] <= high
    return is_in_range and all(a < b for a, b in pairwise(values))


def _steps(start: float | None, end: float | None, step: float | None, count: int) -> list[str]:
    """Even wavelengths from any two of their start, end and step, if those agree on the count."""
    if not start or not LOOKS_LIKE_NM[0] <= start < VISIBLE_NM[1] or not 1 < count <= MOST_ROWS:
        return []
    if end and step and abs((end - start) / step + 1 - count) > 0.5:
        return []
    step = (end - start) / (count - 1) if end else step
    return [f"{start + step * index:.12g}" for index in range(count)] if step else []


def _lists_in(node: _Object) -> Iterator[list[Any]]:
    """The lists of numbers in an object, and in the first of the records or rows that it holds."""
    for value in node.values():
        first = value[0] if isinstance(value, list) and value else value
        inner = first.values() if isinstance(first, dict) else (first,)
        yield from filter(_are_numbers, (value, *inner))


def _stated_range(node: _Object) -> Mapping[str, float | None]:
    """The start, end and step that an object gives, in itself or in a plain object in it."""
    for part in _with_flat_children(node):
        found = {
            match.lastgroup or "step": number(value)
            for key, value in part.items()
            if isinstance(value, str) and (match := _RANGE_KEY.fullmatch(key))
        }
        if len(found) > 1:
            return found
    return {}


def _axis(node: _Object) -> tuple[str, list[Any]] | None:
    """The key and the values of an object's wavelengths, if it has any."""
    lists = {key: value for key, value in node.items() if isinstance(value, list) and value}
    named = [
        key for key in lists if names_wavelength(key) and not isinstance(lists[key][0], list | dict)
    ]
    likely = [key for key in lists if _AXIS_KEY.fullmatch(key) and _are_numbers(lists[key])]
    stated = _stated_range(node)
    longest = max(map(len, _lists_in(node)), default=0) if named or likely or stated else 0
    for key in (*named, *likely):
        if len(lists[key]) == 3 < longest:  # DCamProf writes [start, end, step].
            start, end, step = (number(_cell(item)) for item in lists[key])
            if steps := _steps(start, end, step, longest):
                return key, steps
        # A gap among them is left for the finder of tables, which can say where it is.
        if key in named or _looks_like_nm([each for each in lists[key] if is_number(_cell(each))]):
            return key, lists[key]
    if steps := _steps(stated.get("start"), stated.get("end"), stated.get("step"), longest):
        return "", steps
    return next(((key, value) for key, value in lists.items() if _looks_like_nm(value)), None)


def _with_axis_lifted(node: _Object) -> _Object:
    """Wavelengths may stand in an object of their own, with their unit or the device's settings."""
    for key, part in node.items():
        if not isinstance(part, dict):
            continue
        lists = [name for name, value in part.items() if _are_numbers(value)]
        if names_wavelength(key) and len(lists) == 1:
            unit = unit_in(" ".join([key, *_metadata(part)]))
            heading, wavelengths = f"wavelength ({unit})", part[lists[0]]
        elif heading := next(filter(names_wavelength, lists), ""):
            wavelengths = part[heading]
            if _parallel_lists(part, _Context()):  # It is a table of its own.
                continue
        else:
            continue
        return {heading: wavelengths} | {name: node[name] for name in node if name != key}
    return node


def _columns(name: str, value: Any, count: int) -> _Columns:
    """Whatever in a value is as long as the wavelengths, with a name for each."""
    name = name[:LONGEST_CELL]  # It may be copied for thousands of columns.
    if isinstance(value, dict):
        if _axis(value):  # It is a table of its own.
            return []
        found = [each for key, inner in value.items() for each in _columns(key, inner, count)]
        own = _name_of(value)[:LONGEST_CELL]
        if len(found) == 1 and (own or name):
            # Such as {"name": "tile", "reflectance": [...]}, whose key or unit states the quantity.
            key, values = found[0]
            said = [key, *(_cell(value.get(each)) for each in _UNIT_KEYS)]
            stated = " ".join(each for each in said if each == "%" or quantity_in_title(each).name)
            return [(f"{own or name} ({stated})" if stated else own or name, values)]
        return [(f"{own} {key}".strip(), values) for key, values in found]
    if not isinstance(value, list):
        return []
    if _all_are(dict, value):
        return [each for item in value for each in _columns("", item, count)]
    if not _all_are(list, value):
        return [(name, value)] if len(value) == count else []
    if len(set(map(len, value))) > 1 or count not in (len(value), len(value[0])):
        return []
    inner = zip(*value, strict=True) if len(value) == count else value
    return [(f"{name} {index}", values) for index, values in enumerate(inner, start=1)]


def _parallel_lists(node: _Object, context: _Context) -> tuple[Sheet, set[str]] | None:
    """Wavelengths with lists of values beside or beneath them, and the keys that those take."""
    axis = _axis(node)
    if axis is None:
        return None
    key, wavelengths = axis
    found = {
        name: _columns(name, value, len(wavelengths)) for name, value in node.items() if name != key
    }
    # The lists beside the wavelengths come before those that lie deeper.
    order = sorted(
        found, key=lambda name: isinstance(node[name], dict) or _all_are(dict, node[name])
    )
    columns = [column for name in order for column in found[name]]
    if not columns:
        return None
    names = [name for name, _ in columns]
    listed: Any = node.get("columns") or node.get("names") or node.get("labels")
    if _all_are(str, listed) and len(listed) == len(columns):
        names = listed
    heading = key if names_wavelength(key) else f"wavelength {unit_in(key)}"
    rows = zip(wavelengths, *(values for _, values in columns), strict=True)
    return context.sheet([heading, *names], rows), {key, *(name for name in found if found[name])}


def _by_wavelength(node: _Object, context: _Context) -> Sheet | None:
    """An object whose keys are wavelengths, each with a value, a list or an object of values."""
    entries = {key: value for key, value in node.items() if label_of(key)}
    if len(entries) < 2 or len(entries) <= len(node) / 2:
        return None
    values = list(entries.values())
    if all(isinstance(value, str | None) for value in values):
        return context.sheet([], entries.items())
    if any(label.may_be_a_name for key in entries if (label := label_of(key))):
        return None
    if all(map(_are_numbers, values)):
        names: Any = context.column_names
        names = names.get(context.title) if isinstance(names, dict) else names
        fits = isinstance(names, list) and len(names) == len(values[0]) and _all_are(str, names)
        rows = ([key, *value] for key, value in entries.items())
        return context.sheet(["wavelength", *names] if fits else [], rows)
    if _all_are(dict, values) and all(map(_is_flat, values)) and _share_keys(values):
        rows = ([key, *map(value.get, values[0])] for key, value in entries.items())
        return context.sheet(["", *values[0]], rows)
    return None


def _is_a_row(record: _Object) -> bool:
    """Whether a record holds single values, perhaps with an object of metadata among them."""
    has_a_wavelength = any(names_wavelength(k) and isinstance(v, str) for k, v in record.items())
    holds_a_list = any(isinstance(value, list) for value in record.values())
    return _is_flat(record) or (has_a_wavelength and not holds_a_list)


def _share_keys(records: Sequence[_Object]) -> bool:
    return sum(map(len, records)) >= _LEAST_FILLED * len(records[0]) * len(records)


def _search_object(node: _Object, context: _Context, sheets: list[Sheet]) -> None:
    context = context.within(node)
    node = {key: _as_list(value) for key, value in node.items()}
    rows: Any = node.get("rows") or (None if _axis(node) else node.get("data"))
    if isinstance(node.get("columns"), list) and _all_are(list, rows):
        header = [each.get("name") if isinstance(each, dict) else each for each in node["columns"]]
        sheets.append(context.sheet(header, rows))
        return
    taken: set[str] = set()
    if table := _parallel_lists(node if _axis(node) else _with_axis_lifted(node), context):
        sheet, taken = table
        sheets.append(sheet)
    elif mapped := _by_wavelength(node, context):
        sheets.append(mapped)
        return
    for key, value in node.items():
        if key not in taken and isinstance(value, list | dict):
            _search(value, context.named(key), sheets)


def _search(node: Any, context: _Context, sheets: list[Sheet]) -> None:
    if isinstance(node, dict):
        _search_object(node, context, sheets)
    elif _all_are(list, node) and not any(isinstance(cell, list | dict) for cell in node[0]):
        sheets.append(context.sheet([], node))
    elif _all_are(dict, node) and _is_a_row(node[0]) and _share_keys(node):
        keys = sorted(node[0], key=lambda key: not names_wavelength(key))
        sheets.append(context.sheet(keys, (map(record.get, keys) for record in node)))
    elif isinstance(node, list):
        for item in node:
            if isinstance(item, list | dict):
                name = item.get("name") if isinstance(item, dict) else None
                _search(item, context.named(name) if isinstance(name, str) else context, sheets)


def _check_version(document: Any) -> None:
    """One of this site's tables, from a later release, must not be misread."""
    is_ours = isinstance(document, dict) and "columns" in document
    version = document.get("format_version") if is_ours else None
    if isinstance(version, str) and version.removesuffix(".0") != _FORMAT_VERSION:
        raise ReadError(
            f"Its format version is {quoted(version)}, and this program reads version "
            f"{_FORMAT_VERSION}. Use a newer cie-site, or the CSV of the same table."
        )


def json_sheets(text: str) -> list[Sheet]:
    sheets: list[Sheet] = []
    try:
        document = document_in(text)
        _check_version(document)
        _search(document, _Context(), sheets)
    except RecursionError:
        raise ReadError("The JSON is nested too deeply to be a table. Save it as CSV.") from None
    return sheets
