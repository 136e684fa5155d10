"""Numbers as people and instruments write them."""

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import isfinite, log

from cie_site.reading.limits import LONGEST_CELL, sample

DECIMAL_MARKS = {"point": ".", "comma": ","}

_LONGEST_NUMBER = LONGEST_CELL - 1  # A full cell may have lost its exponent when it was cut.
_RESPELLED = str.maketrans(
    "−–‐‑－＋．，Dd\u00a0\u202f\u2009’", "-----+.,ee   '", "\u200b\u200e\u200f\ufeff"
)
_EXPONENT = r"(?:[eE][-+]?\d+)?"
_SIMPLE = re.compile(rf"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+){_EXPONENT}")
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?")
_DECIMAL_OR_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_MISSING = re.compile(
    r"[-+]?(?:nan(?:\(ind\))?|inf(?:inity)?|∞|1\.#(?:qnan|ind|inf)0*)"  # From C, with Windows's.
    r"|#(?:n/a|div/0!|value!|num!)|n/?a|null|none|-{1,3}|—",
    re.IGNORECASE,
)


def _bare(cell: str) -> str:
    """Without a percent sign, or the apostrophe that keeps a spreadsheet's cell text."""
    if len(cell) > _LONGEST_NUMBER:
        return ""
    return cell.translate(_RESPELLED).removeprefix("'").removesuffix("%").strip()


def number(cell: str, mark: str = "") -> float | None:
    """The finite number in a cell, if any. `mark` settles only cells like 1,234 and 1.234.

    >>> number("−1,5e2"), number("1.234,5"), number("1,234", mark="."), number("1_000")
    (-150.0, 1234.5, 1234.0, None)
    """
    text = _bare(cell)
    if mark and mark not in text and _DECIMAL_OR_GROUPED.fullmatch(text):
        text = text.replace(_other(mark), "")
    elif not _SIMPLE.fullmatch(text):
        grouped = _GROUPED.fullmatch(text)
        if not grouped:
            return None
        text = text.replace(grouped[1], "")
    value = float(text.replace(",", "."))
    return value if isfinite(value) else None


def is_number(cell: str) -> bool:
    """Every cell may be asked several times, so plain numbers and words are settled first."""
    if len(cell) <= _LONGEST_NUMBER and _SIMPLE.fullmatch(cell):
        return True
    return not cell[:1].isalpha() and number(cell) is not None


def is_missing(cell: str) -> bool:
    """Whether a cell holds one of the words that programs write where they have no number."""
    if len(cell) > _LONGEST_NUMBER or _SIMPLE.fullmatch(cell):
        return False
    return bool(_MISSING.fullmatch(cell) or _MISSING.fullmatch(_bare(cell)))


def decimal_mark(cells: Iterable[str]) -> str:
    """The decimal mark that most of the cells prove, or "" if none proves one."""
    votes = {".": 0, ",": 0}
    for text in map(_bare, cells):
        last = max(text.rfind("."), text.rfind(","))
        if last >= 0 and not _DECIMAL_OR_GROUPED.fullmatch(text) and is_number(text):
            mark = text[last]
            votes[mark if text.count(mark) == 1 else _other(mark)] += 1
    return max(votes, key=votes.__getitem__) if any(votes.values()) else ""


def _other(mark: str) -> str:
    return "," if mark == "." else "."


def _smoother_mark(cells: Sequence[str], written: str) -> str:
    """Whether 1,234 is about one or about a thousand, judged by the whole numbers beside it."""

    def roughness(mark: str) -> float:
        sizes = [log(abs(value)) for cell in cells if (value := number(cell, mark))]
        return sum(abs(b - a) for a, b in pairwise(sizes))

    # One misread cell adds log(1000), about 7. The margin of 1 lets a tie go to the usual reading.
    return _other(written) if roughness(_other(written)) < roughness(written) - 1 else written


def plain_floats(cells: Sequence[str], mark: str) -> list[float] | None:
    """The numbers of a column whose every cell is an ordinary one. This is the fast path."""
    joined = "".join(cells)
    if _other(mark) in joined or "_" in joined:  # Python would take 1_000 for a number.
        return None
    try:
        pointed = cells if mark == "." else [cell.replace(",", ".") for cell in cells]
        values = list(map(float, pointed))
    except ValueError:
        return None
    return values if isfinite(sum(values)) else None


def numbers(cells: Sequence[str], mark: str) -> Sequence[float | None]:
    """A column's numbers, with None for each cell that holds none. `mark` is as for `number`."""
    return plain_floats(cells, mark) or [number(cell, mark) for cell in cells]


def mark_of_column(cells: Sequence[str], mark_of_sheet: str) -> tuple[str, bool]:
    """A column's decimal mark, and whether it is a guess between two readings."""
    joined = "".join(cells)
    points, commas = joined.count("."), joined.count(",")
    if not commas and (mark_of_sheet == "." or (not mark_of_sheet and points in (0, len(cells)))):
        return ".", False
    if not points and commas and mark_of_sheet == ",":
        return ",", False
    if proved := decimal_mark(sample(cells, 200)):
        return proved, False
    doubtful = next(filter(_DECIMAL_OR_GROUPED.fullmatch, map(_bare, cells)), "")
    written = "," if "," in doubtful else "."
    if not doubtful or written == mark_of_sheet:
        return mark_of_sheet or ".", False
    if proved := decimal_mark(cells):
        return proved, False
    mark = mark_of_sheet or _smoother_mark(cells, written)
    return mark, "," in (mark, written)
