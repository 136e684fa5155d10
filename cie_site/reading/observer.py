"""An observer's three functions from a file."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from cie_site.core.errors import ReadError
from cie_site.core.printing import Summarized
from cie_site.core.spectral.spectra import Curves
from cie_site.reading.blocks import RawSpectrum
from cie_site.reading.observer_sets import blocks_by_function, sets_in
from cie_site.reading.points import check_axes, points_of, too_few_values
from cie_site.reading.selection import Selection, description_of, select
from cie_site.reading.sources import Source, errors_naming, name_of
from cie_site.reading.wording import list_of, plain, quoted, quoted_list

# Logarithms of a sensitivity peak at about 0, and fall by more than two decades.
_HIGHEST_LOGARITHM, _LOGARITHMS_FALL_BELOW = 0.1, -2

Function = tuple[Selection, RawSpectrum]
"""A column, with the block that it stands in."""


@dataclass(frozen=True, repr=False)
class ObserverReading(Summarized):
    """The three functions of a file, and all that was assumed in reading them."""

    curves: Curves
    """Over rising wavelengths in nm."""
    notes: tuple[str, ...]
    """What was assumed, converted or skipped."""
    blocks: tuple[str, ...]
    """A description of each block of spectra in the file."""
    block: int
    """The block that was read, counting from 1."""
    columns: tuple[str, ...]
    """The name of every column in that block, read or not."""
    observers: tuple[str, ...] = ()
    """The names of the three functions of every observer that `number` can choose."""

    def summary(self) -> dict[str, object]:
        return {"Functions": self.curves, "Notes": " ".join(self.notes) or "none"}


def _observers_across_blocks(selection: Selection, numbers: Sequence[int]) -> list[list[Function]]:
    """The observers of three blocks, each of which has one function for every person."""
    selection.notes.clear()  # They are about the one block that was selected.
    selection.note(f"The three functions are in blocks {list_of(list(map(str, numbers)))}.")
    parts = [replace(selection, number=number) for number in numbers]  # They share the notes.
    for part in parts:
        if part.block.fault:
            raise part.block.fault
        title = plain(part.block.title)
        part.spectra = [replace(raw, name=f"{title} {raw.name}") for raw in part.block.spectra]
        selection.notes |= {note: note for note in part.block.notes}
    people = zip(*(part.spectra for part in parts), strict=True)
    return [list(zip(parts, three, strict=True)) for three in people]


def _observers_in_block(selection: Selection) -> list[list[Function]]:
    columns = selection.spectra
    if len(columns) < 3:
        raise ReadError(
            f"An observer needs three functions, but this table has {len(columns)}. Give a column "
            "of wavelengths and three columns of values.",
            columns[0].place(0),
        )
    return [[(selection, raw) for raw in three] for three in sets_in(selection)]


def _names(three: Sequence[Function]) -> str:
    return quoted_list(raw.name for _, raw in three)


def _chosen(selection: Selection, observers: list[list[Function]], number: int) -> list[Function]:
    count = len(observers)
    if number not in range(1, count + 1):
        held = f"{count:,} observers" if count > 1 else "only one observer"
        advice = " For another block, use --observer-block." if len(selection.blocks) > 1 else ""
        raise ReadError(f"This table holds {held}, so there is no number {number}.{advice}")
    three = observers[int(number) - 1]
    if count > 1:
        selection.note(
            f"It holds {count:,} observers, and number {number} was read: {_names(three)}. "
            "Choose another by its number (--observer-number)."
        )
    elif [raw.name for _, raw in three] != [raw.name for raw in selection.spectra]:
        columns = len(selection.spectra)
        selection.note(f"Of its {columns} columns, {_names(three)} were read, in that order.")
    return three


def _curves(selection: Selection, functions: Sequence[Function]) -> Curves:
    for part, _ in functions:
        check_axes(part)
    three = [raw for _, raw in functions]
    columns = [points_of(*each) for each in functions]
    for raw, column in zip(three, columns, strict=True):
        if len(column.values) < 2:
            raise too_few_values(raw)
    wavelengths = sorted({nm for column in columns for nm in column.wavelengths})
    tables = [dict(zip(column.wavelengths, column.values, strict=True)) for column in columns]
    if all(
        max(column.values) < _HIGHEST_LOGARITHM and min(column.values) < _LOGARITHMS_FALL_BELOW
        for column in columns
    ):
        tables = [{nm: 10**value for nm, value in table.items()} for table in tables]
        selection.note("No value is much above zero, so they were read as logarithms.")
    for raw, column, table in zip(three, columns, tables, strict=True):
        first, last = column.wavelengths[0], column.wavelengths[-1]
        lacking = [nm for nm in wavelengths if first < nm < last and nm not in table]
        if lacking:
            raise ReadError(
                f"{quoted(raw.name)} has no value at {lacking[0]:g} nm. Only at the ends of a "
                "column do empty cells count as zeros. Fill the cell, or delete the row.",
                raw.place(column.gaps[0] if column.gaps else 0),
            )
        if len(table) < len(wavelengths):
            selection.note(
                f"{quoted(raw.name)} has values from {first:g} to {last:g} nm only. Its empty "
                "cells were read as zeros."
            )
    first_name, second_name, third_name = (raw.name for raw in three)
    rows = ([table.get(nm, 0.0) for table in tables] for nm in wavelengths)
    return Curves(wavelengths, rows, (first_name, second_name, third_name))


def read_observer(
    source: Source,
    *,
    name: str | None = None,
    unit: str | None = None,
    block: int | str | None = None,
    columns: Sequence[int | str] | None = None,
    decimal: str | None = None,
    number: int | None = None,
) -> ObserverReading:
    r"""Read three color-matching functions or cone fundamentals.

    The formats and arguments are those of `read_spectra`, but `columns` names or numbers three.
    If the file holds several observers, `number` picks one, counting from 1. Empty cells at either
    end of a column are zeros.

    >>> read_observer(b"nm,l,m,s\n450,0.05,0.09,0.96\n550,0.94,0.98,0.002\n650,0.17,0.02,").curves
     nm     l     m      s
    450  0.05  0.09   0.96
    550  0.94  0.98  0.002
    650  0.17  0.02      0
    [3 rows]
    """
    if columns is not None and (isinstance(columns, str) or len(columns) != 3):
        raise ReadError("An observer has three functions, so choose exactly three columns.")
    if columns is not None and number is not None:
        raise ReadError("Choose an observer by its number or by its columns, not both.")
    file = name or name_of(source)
    with errors_naming(file):
        wanted = [] if columns is None else list(columns)
        selection = select(
            source, file, unit=unit, decimal=decimal, block=block, columns=wanted, least_columns=3
        )
        if wanted:
            observers = [[(selection, raw) for raw in selection.spectra]]
        elif block is None and (numbers := blocks_by_function(selection.blocks)):
            observers = _observers_across_blocks(selection, numbers)
        else:
            observers = _observers_in_block(selection)
        curves = _curves(selection, _chosen(selection, observers, 1 if number is None else number))
    return ObserverReading(
        curves,
        tuple(selection.notes.values()),
        tuple(map(description_of, selection.blocks)),
        selection.number,
        tuple(raw.name for raw in selection.block.spectra),
        tuple(map(_names, observers)),
    )
