"""A grid of cells, each row with its place in the file, and what a search of it finds."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import RawSpectrum
from cie_site.reading.limits import LONGEST_CELL, MOST_ROWS, check_count
from cie_site.reading.quantities import UNSTATED, Quantity
from cie_site.reading.tables.axes import FoundAxis
from cie_site.reading.wording import quoted

Row = tuple[str, ...]

_COMMENT_MARKS = ("#", "//", "%", "!", ";")
_SPREADSHEET_ERRORS = ("#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NUM!", "#NAME?")


@dataclass
class Sheet:
    """A file's rows, or one table's where a file has several. Blank rows are left out."""

    title: str = ""
    counted_in: str = "line"
    separator: str = ""
    """What parted the cells of a text. With spaces, an empty cell leaves no trace."""
    mark: str = ""
    """The decimal mark, where it is known."""
    quantity: Quantity = UNSTATED
    """What the file says of the values, outside these rows."""
    unit: str = ""
    """What it says of the wavelengths, for those that have no unit in their heading."""
    chosen_mark: str = ""
    chosen_unit: str = ""
    """The decimal mark and the unit that the user gives. They outrank those of the file."""
    rows: list[Row] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)

    def add(self, line: int, cells: Iterable[str]) -> int:
        """Add a row, and return its width without the empty cells at its end."""
        row = [cell[:LONGEST_CELL].strip() for cell in cells]
        while row and not row[-1]:
            row.pop()
        if row:
            self.rows.append(tuple(row))
            self.lines.append(line)
            check_count(len(self.rows), MOST_ROWS, "rows")
        return len(row)

    def column(self, index: int, rows: Iterable[int]) -> list[str]:
        return [row[index] if index < len(row) else "" for row in map(self.rows.__getitem__, rows)]

    def place(self, row: int, cell: int | None = None) -> str:
        """Where a row is, in the words of a message."""
        where = f"{self.counted_in} {self.lines[row]}"
        where += "" if cell is None else f", cell {cell + 1}"
        return f"{quoted(self.title)}, {where}" if self.title else where


@dataclass
class Table:
    """Spectra that were found together in a sheet."""

    spectra: list[RawSpectrum]
    axis: FoundAxis
    """That of the first spectrum."""
    rows: range
    """Its rows, headings included."""
    notes: list[str]
    fault: ReadError | None


def cell_at(row: Row, index: int) -> str:
    return row[index] if 0 <= index < len(row) else ""


def is_comment(row: Row) -> bool:
    return row[0].startswith(_COMMENT_MARKS) and not row[0].startswith(_SPREADSHEET_ERRORS)
