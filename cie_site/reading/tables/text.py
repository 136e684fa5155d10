"""Text with separators, to a sheet."""

import csv
import re
from collections import Counter
from collections.abc import Iterator, Sequence

from cie_site.reading.limits import MOST_CELLS, check_count, sample
from cie_site.reading.numbers import is_number
from cie_site.reading.tables.labels import label_of
from cie_site.reading.tables.sheet import Sheet

# In order of preference: a comma may be a decimal mark, and a space may group digits.
_SEPARATORS = ("\t", ";", "|", " ", ",")
_LAST_RESORTS = (":", "=")  # Times of day and settings have these too.
_NEARLY_AS_GOOD = 0.9  # A preferred separator wins with this share of the best score.
_LINES_IN_A_CELL = 6  # A quoted heading may take a few. A quote open for longer is a stray.
_WORD = re.compile(r'"([^"]{0,500})"|(\S+(?: ?[(\[][^()\[\]]{0,40}[)\]])?)')
_WIDE_GAP = re.compile(r"\s{2,}|\t")
_CHARACTERS_JUDGED = 2000  # That much of a line is enough to show its separator.
_COMMA_AND_SPACE = re.compile(r", +")
_DECIMAL_COMMAS_AND_SPACES = re.compile(r" *\d+,\d+(?:, +[-+]?\d+(?:,\d+)?(?:[eE][-+]?\d+)?)+ *")


def _words(line: str) -> list[str]:
    """Cells parted by spaces. Quoted words stay together, as do a heading and its (unit)."""
    if '"' in line or "(" in line or "[" in line:
        return [inside or bare for inside, bare in _WORD.findall(line)]
    return line.split()


def _cells(lines: Sequence[str], at: int, separator: str) -> tuple[list[str], int]:
    """The cells of the row that starts at a line, and the number of lines that it takes."""
    line = lines[at]
    if separator == " ":
        return _words(line), 1
    if '"' not in line:
        without_remark = line.partition(" #")[0] if line[:1].isdigit() else line
        return without_remark.split(separator), 1
    # A comment's stray quote must not swallow the rows below it.
    following = lines[at : at + (1 if line.startswith("#") else _LINES_IN_A_CELL)]
    reader = csv.reader(
        (each.rstrip(" ") + "\n" for each in following),
        delimiter=separator,
        skipinitialspace=True,
        strict=True,
    )
    try:
        cells = next(reader)
    except csv.Error:
        return [cell.strip().strip('"') for cell in line.split(separator)], 1
    # A spreadsheet that took a whole line for one cell saves it in quotes.
    return cells[0].split(separator) if len(cells) == 1 else cells, reader.line_num


def _fit(lines: Sequence[str], separator: str) -> tuple[float, int]:
    """How well a separator parts lines into numbers, and into how many cells most often."""
    score, widths = 0.0, Counter[int]()
    for line in lines:
        row, _ = _cells([line], 0, separator)
        cells = [cell for cell in map(str.strip, row) if cell]
        if len(cells) < 2:
            continue
        # "380," is a number to a spreadsheet, but here it shows the comma to be the separator.
        count = sum(is_number(cell) and not cell.endswith(",") for cell in cells)
        if not is_number(cells[0]) and label_of(cells[0]) is not None:
            count += 1
        if count >= 2:
            score += count / len(cells)
            widths[len(cells)] += 1
    return score, max(widths, key=widths.__getitem__, default=0)


def _rows(lines: Sequence[str], separator: str, width: int) -> Iterator[tuple[int, list[str]]]:
    at = 0
    while at < len(lines):
        if not lines[at]:
            at += 1
            continue
        cells, taken = _cells(lines, at, separator)
        if separator == " " and len(cells) != width:
            cells = _mended(lines[at], cells, width)
        elif separator == "\t" and len(cells) == 1 and all(map(is_number, cells[0].split())):
            cells = cells[0].split()
        yield at + 1, cells
        at += taken


def _mended(line: str, cells: list[str], width: int) -> list[str]:
    """Mend a row of the wrong width: a remark after numbers, or headings of several words."""
    if "#" in cells[1:] and is_number(cells[0]):
        return cells[: cells.index("#")]
    if len(cells) > 1 and cells[0] == "#":
        cells = [f"# {cells[1]}", *cells[2:]]
    if len(cells) == width or not cells or is_number(cells[0]):
        return cells
    phrases = _WIDE_GAP.split(line.strip())
    return phrases if len(phrases) == width else cells


def _separator(lines: Sequence[str]) -> tuple[str, int]:
    """The separator that best parts the lines into numbers, and how many cells a row then has."""
    fits = {separator: _fit(lines, separator) for separator in _SEPARATORS}
    if not any(score for score, _ in fits.values()):
        fits |= {separator: _fit(lines, separator) for separator in _LAST_RESORTS}
    best = max(score for score, _ in fits.values())
    if not best:
        return max(_SEPARATORS, key="".join(lines[:50]).count), 0
    separator = next(each for each, (score, _) in fits.items() if score >= _NEARLY_AS_GOOD * best)
    return separator, fits[separator][1]


def _sample_of(lines: Sequence[str]) -> list[str]:
    filled = list(filter(None, lines))
    return [line[:_CHARACTERS_JUDGED] for line in (*filled[:50], *sample(filled, 300))]


def text_sheet(text: str) -> Sheet:
    """The rows of a text, under the separator that suits it best."""
    lines = text.split("\n")
    numeric = [line for line in _sample_of(lines) if line.lstrip()[:1].isdigit()]
    if sum(bool(_DECIMAL_COMMAS_AND_SPACES.fullmatch(line)) for line in numeric) > len(numeric) / 2:
        lines = [_COMMA_AND_SPACE.sub(";", line) for line in lines]  # As in "380,25, 0,5".
    separator, width = _separator(_sample_of(lines))
    if separator != " ":
        check_count(text.count(separator), MOST_CELLS, "cells")
    sheet, cell_count = Sheet(separator=separator), 0
    for line, cells in _rows(lines, separator, width):
        cell_count += len(cells)
        check_count(cell_count, MOST_CELLS, "cells")
        sheet.add(line, cells)
    return sheet
