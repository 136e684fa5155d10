"""A value as a block for the page: a figure, a table, or text."""

import json
import sys
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice
from pprint import pformat
from typing import Any

from cie_site.content.lab.console.scenes.output import Block
from cie_site.core.errors import CieError
from cie_site.core.printing import html_table, text_table
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes.scene import Frame
from cie_site.kit.scenes.server import frame_json

MOST_CELLS = 5000
LONGEST_TEXT = 20_000

_LONGEST_CELL = 200
_LONGEST_HTML = 400_000
_FEW_ROWS = 9
_WIDTH = 88


def clipped(text: str, longest: int = LONGEST_TEXT) -> str:
    rest = len(text) - longest
    return text if rest <= 0 else f"{text[:longest]}… ({rest:,} more characters)"


def dimensions(value: object) -> int | None:
    """Of a NumPy array or number; otherwise None. Asking does not load NumPy."""
    numpy = sys.modules.get("numpy")
    if numpy and isinstance(value, numpy.ndarray | numpy.generic):
        return int(value.ndim)
    return None


def without_numpy(value: Any, most: int) -> Any:
    """A NumPy array as lists of Python's own numbers, up to `most` along each axis."""
    count = dimensions(value)
    if count is None:
        return value
    return (value[(slice(most),) * count] if count else value).tolist()


def _cell(value: object) -> str:
    value = without_numpy(value, _LONGEST_CELL)
    if isinstance(value, float):
        return f"{value:z.6g}"
    if isinstance(value, tuple | list) and len(value) <= 9:
        return ", ".join(map(_cell, value))
    return "" if value is None else clipped(str(value), _LONGEST_CELL)


def _cells(row: Any) -> list[str]:
    row = without_numpy(row, MOST_CELLS)
    is_row = isinstance(row, Iterable) and not isinstance(row, str)
    return list(map(_cell, islice(row, MOST_CELLS) if is_row else [row]))


class Table:
    """Rows of values, which print as a table. See `table`."""

    def __init__(self, rows: Iterable[Any], header: Sequence[str], count: int = 0) -> None:
        self.header, self.remark = _cells(header), f"{count:,} rows" if count > _FEW_ROWS else ""
        self.rows: list[list[str]] = []
        room = MOST_CELLS
        for row in rows:
            if room <= 0:
                whole = f" of {count:,}" if count else ""
                self.remark = f"The first {len(self.rows):,}{whole} rows"
                break
            self.rows.append(_cells(row))
            room -= max(len(self.rows[-1]), 2)

    def __repr__(self) -> str:
        rows = [self.header, *self.rows] if self.header else self.rows
        width = max(map(len, rows), default=0)
        return text_table([row + [""] * (width - len(row)) for row in rows])

    def _repr_html_(self) -> str:
        return html_table(self.rows, self.header) + (f"<p>{self.remark}</p>" if self.remark else "")


def table(rows: Any, header: Sequence[str] = ()) -> Table:
    """A table of rows, an array, dictionaries with the same keys, or one dictionary's items.

    >>> table({"D65": (0.3127, 0.329), "E": (1 / 3, 1 / 3)}, ["light", "x", "y"])
    light         x         y
      D65    0.3127     0.329
        E  0.333333  0.333333
    """
    header = without_numpy(header, MOST_CELLS)
    if isinstance(rows, Curves):
        named = header or ("nm", *rows.names)
        return Table(((nm, *row) for nm, row in rows.items()), named, len(rows))
    if isinstance(rows, Spectrum):
        return Table(rows.items(), header or ("nm", rows.name or "value"), len(rows))
    if dimensions(rows):
        return Table(rows, header or rows.dtype.names or (), len(rows))
    if isinstance(rows, Mapping):
        return Table(([key, *_cells(value)] for key, value in rows.items()), header)
    if not isinstance(rows, Iterable) or isinstance(rows, str):
        raise CieError(f"table() takes rows or a dictionary, not {type(rows).__name__}.")
    first = list(islice(rows, MOST_CELLS + 1))
    if first and all(isinstance(row, Mapping) for row in first):
        keys = list(dict.fromkeys(key for row in first for key in row))
        return Table((map(row.get, keys) for row in first), header or keys)
    return Table(first, header or getattr(first[0] if first else None, "_fields", ()))


def block_of(value: Any) -> Block:
    """The page keeps only the tables and the text of any HTML, so no value can act on it."""
    if isinstance(value, Frame) and value.figure:
        return {"kind": "figure", "name": value.figure, "frame": json.loads(frame_json(value))}
    if isinstance(value, Curves | Spectrum) or (dimensions(value) == 2 and value.size):
        value = table(value)
    render = getattr(type(value), "_repr_html_", None)
    html = render(value) if callable(render) else None
    if isinstance(html, str) and len(html) <= _LONGEST_HTML:
        return {"kind": "html", "html": html}
    text = repr(value)
    if _WIDTH < len(text) < LONGEST_TEXT and isinstance(value, list | tuple | dict | set):
        text = pformat(value, width=_WIDTH, compact=True, sort_dicts=False)
    return {"kind": "value", "text": clipped(text)}
