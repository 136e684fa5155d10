"""What the three formats of workbook share."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from cie_site.core.errors import ReadError
from cie_site.reading.limits import MOST_CELLS, most_values_in
from cie_site.reading.tables.sheet import Sheet

OUT_OF_PROPORTION = (
    "It unpacks to far more than measurements of its size could. Save the spectra alone, as CSV."
)

_CELLS_IN_A_ROW = 8  # What a row itself costs, in cells.


@contextmanager
def damage_reported() -> Iterator[None]:
    """A damaged workbook fails in zipfile, zlib, the XML parser or its own library alike."""
    try:
        yield
    except (ReadError, ImportError):
        raise
    except Exception as error:
        raise ReadError("The workbook is damaged. Open it and save it again, or as CSV.") from error


def worksheet(title: str) -> Sheet:
    return Sheet(title, counted_in="row", mark=".")


def as_percent(fraction: float) -> str:
    """A number as a cell in percent format shows it, so a "(%)" above it is applied once."""
    return f"{100 * fraction:.15g}%"


def is_percent_format(number_format: str) -> bool:
    return number_format.endswith("%") and not number_format.endswith("\\%")


class CellBudget:
    """How many more cells may be read. Repeats and far-off addresses can stand for any number."""

    def __init__(self, size: int) -> None:
        self.to_store = most_values_in(size)
        self.to_visit = MOST_CELLS  # Empty ones too. That reaches Excel's own last row, 1,048,576.

    def check(self, count: int = 0) -> None:
        if count > min(self.to_store, self.to_visit):
            raise ReadError("Its cells are spread too far. Save the spectra alone, as CSV.")

    def add_row(self, sheet: Sheet, line: int, cells: Sequence[str]) -> None:
        self.to_visit -= len(cells) + _CELLS_IN_A_ROW
        if any(cells):
            self.to_store -= sheet.add(line, cells) + _CELLS_IN_A_ROW
        self.check()
