"""JCAMP-DX, the IUPAC exchange format for spectra: a block for each table of data.

A file is a series of records, `##LABEL= value`. `##TITLE=` opens a block and `##END=` closes it,
and one block may link several others. An NTUPLES block gives the same facts as lists.
"""

import re
from collections.abc import Iterator, Sequence
from math import isfinite, isnan
from typing import NamedTuple

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import Axis, Block, RawSpectrum, on_lines
from cie_site.reading.formats.jcamp_packing import PackedLine, unpacked
from cie_site.reading.limits import LONGEST_CELL, MOST_ROWS, most_values_in
from cie_site.reading.numbers import number
from cie_site.reading.quantities import Quantity, combined, declared_in_units
from cie_site.reading.statements import quantity_in_title
from cie_site.reading.wavelengths import names_wavelength, unit_in
from cie_site.reading.wording import plain, quoted

_TABLES = ("XYDATA", "XYPOINTS", "PEAKTABLE", "DATATABLE")
_IGNORED_IN_A_LABEL = re.compile(r"[ \t/_-]")
_BETWEEN_NUMBERS = re.compile(r"[\s,;()]+")
_BETWEEN_DECIMAL_COMMAS = re.compile(r",?[\s;]+")
_DECIMAL_COMMA = re.compile(r"(\d),(\d)")
_VARIABLES = re.compile(r"\((\w)(?:\+\+\()?(\w)(\w*)\.\.")
# What an NTUPLES block lists for each variable, and what a simple block calls that for X and for Y.
_LISTED = {
    "UNITS": ("XUNITS", "YUNITS"),
    "FACTOR": ("XFACTOR", "YFACTOR"),
    "FIRST": ("FIRSTX", "FIRSTY"),
    "LAST": ("LASTX", "LASTY"),
    "VARDIM": ("NPOINTS", "NPOINTS"),
}

_MOST_FAULTS = 4  # With more broken blocks than this, the file itself is broken.

_Header = dict[str, str]


class _Record(NamedTuple):
    line: int
    label: str
    value: str
    below: list[tuple[int, str]]
    """The lines down to the next record, with their numbers."""


class _Points(NamedTuple):
    xs: list[float]
    ys: list[float]
    lines: list[int]


def _records(text: str) -> list[_Record]:
    records: list[_Record] = []
    for line, whole in enumerate(text.split("\n"), start=1):
        content = whole.partition("$$")[0].strip()
        if content.startswith("##"):
            label, _, value = content[2:].partition("=")
            label = _IGNORED_IN_A_LABEL.sub("", label).upper()
            records.append(_Record(line, label, value.strip(), []))
        elif content and records:
            records[-1].below.append((line, content))
    return records


def _tables(text: str) -> Iterator[tuple[_Header, _Record]]:
    """Each table, with the records of its block that come before it."""
    header: _Header = {}
    wanted = {"TITLE", "DATATYPE", "SAMPLEDESCRIPTION", "PAGE", "DELTAX", "SYMBOL", *_LISTED}
    wanted.update(*_LISTED.values())
    for record in _records(text):
        if record.label == "TITLE":
            header = {}
        if record.label in _TABLES:
            yield _for_variables(header, record), record
        elif record.label in wanted:
            value = record.value or " ".join(text for _, text in record.below[:1])
            header[record.label] = value[:LONGEST_CELL]


def _for_variables(header: _Header, table: _Record) -> _Header:
    """The header, with the lists of an NTUPLES block turned into the usual records."""
    variables = _VARIABLES.match(table.value.replace(" ", ""))
    if table.label != "DATATABLE" or not variables:
        return dict(header)
    symbols = header.get("SYMBOL", "").replace(" ", "").split(",")
    usual = {}
    for listed, labels in _LISTED.items():
        entries = dict(zip(symbols, header.get(listed, "").split(","), strict=False))
        for symbol, label in zip(variables.groups(), labels, strict=False):
            if entry := entries.get(symbol, "").strip():
                usual[label] = entry
    return usual | header


def _stated(header: _Header, label: str, table: _Record) -> float | None:
    text = header.get(label, "")
    value = number(text)
    if text and value is None:
        raise ReadError(f"Its {label} is {quoted(text)}, which is no number.", f"line {table.line}")
    return value


def _pairs(header: _Header, table: _Record) -> _Points:
    """(XY..XY): any number of pairs to a line. A peak table may add a width to each."""
    variables = _VARIABLES.match(table.value.replace(" ", ""))
    size = 2 + len(variables[3]) if variables else 2
    body = "\n".join(text for _, text in table.below)
    between = _BETWEEN_NUMBERS
    # Against the specification, some programs write the decimal commas of their country.
    if "." not in body and _DECIMAL_COMMA.search(body):
        expected = size * (_stated(header, "NPOINTS", table) or 0)
        if ", " in body or len(_BETWEEN_DECIMAL_COMMAS.split(body)) == expected:
            between = _BETWEEN_DECIMAL_COMMAS
    values, lines = list[float](), list[int]()
    for line, text in table.below:
        for cell in filter(None, between.split(text)):
            is_x_or_y = len(values) % size < 2
            value = number(cell) if is_x_or_y and cell != "?" else float("nan")
            if value is None:
                problem = f"There is text, {quoted(cell)}, amid the numbers. Mend or delete it."
                raise ReadError(problem, f"line {line}")
            values.append(value)
            lines.append(line)
    if len(values) % size:
        problem = "The last wavelength has no value, so a number is missing. Export the file again."
        raise ReadError(problem, f"line {lines[-1]}")
    factor = _stated(header, "XFACTOR", table) or 1
    return _Points([x * factor for x in values[::size]], values[1::size], lines[::size])


def _abscissas(
    header: _Header, table: _Record, count: int, starts: Sequence[PackedLine]
) -> list[float]:
    """Even steps from FIRSTX to LASTX. The X of each line is rounded, and only a last resort."""
    factor = _stated(header, "XFACTOR", table) or 1
    first, last = _stated(header, "FIRSTX", table), _stated(header, "LASTX", table)
    first = starts[0].abscissa * factor if first is None else first
    step = _stated(header, "DELTAX", table)
    if last is not None:
        step = (last - first) / (count - 1)
    elif step is None and starts[-1].start:
        step = (starts[-1].abscissa * factor - first) / starts[-1].start
    if step is None:
        problem = "It gives neither LASTX nor DELTAX, so its wavelengths are unknown."
        raise ReadError(problem, f"line {table.line}")
    return [first + step * index for index in range(count)]


def _evenly_spaced(header: _Header, table: _Record, most: int) -> _Points:
    """(X++(Y..Y)): only the first wavelength of each line is written."""
    lines = table.below
    if any("," in header.get(label, "") for label in ("FIRSTX", "LASTX", "YFACTOR", "FIRSTY")):
        lines = [(line, _DECIMAL_COMMA.sub(r"\1.\2", text)) for line, text in lines]
    ys, starts = unpacked(lines, most)
    expected = _stated(header, "NPOINTS", table)
    if expected is not None and expected != len(ys):
        raise ReadError(
            f"It announces {expected:g} points but has {len(ys)}, so they cannot be matched to "
            "wavelengths. It may be cut short: export it again.",
            f"line {table.line}",
        )
    if len(ys) < 2:
        return _Points([], [], [])
    ends = [*(each.start for each in starts[1:]), len(ys)]
    line_of_each: list[int] = []
    for each, end in zip(starts, ends, strict=True):
        line_of_each += [each.line] * (end - each.start)
    return _Points(_abscissas(header, table, len(ys), starts), ys, line_of_each)


def _quantity(header: _Header) -> Quantity:
    stated = declared_in_units(header.get("YUNITS", ""))
    if stated.name:
        return stated
    titles = (header.get(label, "") for label in ("DATATYPE", "TITLE"))
    return combined([stated, *map(quantity_in_title, titles)])


def _block(header: _Header, table: _Record, most: int) -> Block | None:
    x_units = header.get("XUNITS", "")
    if x_units and not unit_in(x_units) and not names_wavelength(x_units):
        problem = f"Its XUNITS are {quoted(x_units)}, so it is not a spectrum over wavelength."
        raise ReadError(problem, f"line {table.line}")
    is_even = "++" in table.value
    xs, ys, lines = _evenly_spaced(header, table, most) if is_even else _pairs(header, table)
    if len(xs) < 2:
        return None
    if not all(map(isfinite, xs)):
        raise ReadError("A wavelength is unknown or too large. Mend it.", f"line {table.line}")
    factor = _stated(header, "YFACTOR", table) or 1
    # Fifteen digits drop the error of the product, so that 3 × 0.1 is 0.3.
    cells = ["" if isnan(y) else f"{y * factor:.15g}" for y in ys]
    axis = Axis([float(f"{x:.15g}") for x in xs], unit_in(x_units))
    notes = []
    if (expected := _stated(header, "NPOINTS", table)) not in (None, len(xs)):
        notes.append(f"The file announces {expected:g} points but has {len(xs)}.")
    if table.label == "PEAKTABLE":
        notes.append("This is a table of peaks, but it was read as a continuous spectrum.")
    return Block(
        [RawSpectrum("", axis, cells, on_lines(lines), _quantity(header))],
        f"lines {table.line}–{lines[-1]}",
        title=plain(f"{header.get('TITLE', '')} {header.get('PAGE', '')}"),
        notes=notes,
    )


def jcamp_blocks(text: str) -> list[Block]:
    """A fault in one of several linked blocks leaves that one out, with a note."""
    blocks, faults = list[Block](), list[ReadError]()
    room = min(most_values_in(len(text)), MOST_ROWS)  # A few letters can repeat a point for ever.
    for header, table in _tables(text):
        try:
            block = _block(header, table, room)
        except ReadError as error:
            faults.append(error)
            if len(faults) > _MOST_FAULTS:
                raise faults[0] from None
            continue
        if block:
            blocks.append(block)
            room -= block.length
    if faults and not blocks:
        raise faults[0]
    for block in blocks:
        block.notes = [*block.notes, *(f"Left out, the table at {fault}" for fault in faults)]
    return blocks
