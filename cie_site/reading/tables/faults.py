"""Rows of a table that cannot be trusted to line up with the rest."""

import re
from collections.abc import Sequence
from itertools import pairwise

from cie_site.core.errors import ReadError
from cie_site.reading.numbers import is_missing, is_number
from cie_site.reading.tables.headings import Headings
from cie_site.reading.tables.runs import Run
from cie_site.reading.tables.sheet import Sheet, cell_at, is_comment
from cie_site.reading.wavelengths import names_wavelength
from cie_site.reading.wording import quoted

_MEANT_AS_WAVELENGTH = re.compile(r"^[#\d]|\d\d")  # Such as 4OO, S50 or #REF!.
_ZERO_THEN_DIGITS = re.compile(r"0\d+")
_SPLIT_DECIMALS = (
    "Commas may be both the separators and the decimal marks here, so the cells cannot be told "
    "apart. Save the file with semicolons or tabs, or with decimal points."
)


def _text_amid_wavelengths(sheet: Sheet, index: int, column: int) -> ReadError:
    cell = cell_at(sheet.rows[index], column)
    found = f"text, {quoted(cell)}," if cell else "an empty cell"
    return ReadError(
        f"There is {found} amid the wavelengths. "
        "Mend the row, delete it, or begin it with # as a comment.",
        sheet.place(index),
    )


def interruption(sheet: Sheet, run: Run, headings: Headings) -> ReadError | None:
    """The first row amid the numbers that is neither a comment nor the headings over again."""
    if headings.name_wavelengths and run.rows[0] == headings.first_row:
        above, column = headings.rows[0], headings.column
        cell, beside = cell_at(above, column), cell_at(above, column + 1)
        is_mistyped = not cell or is_missing(cell) or _MEANT_AS_WAVELENGTH.search(cell)
        is_data = is_number(beside) and not is_comment(sheet.rows[run.rows[0] - 1])
        if is_data and is_mistyped and not names_wavelength(cell):
            return _text_amid_wavelengths(sheet, run.rows[0] - 1, column)
    for rows in run.breaks:
        for index in rows:
            row = sheet.rows[index]
            if not is_comment(row) and row not in headings.rows:
                return _text_amid_wavelengths(sheet, index, headings.column)
    return None


def _split_decimal(sheet: Sheet, rows: Sequence[int], heading_width: int) -> int | None:
    """A row that shows 0,05 to have become the two cells 0 and 05."""
    if sheet.separator != "," or any("." in cell for row in rows for cell in sheet.rows[row]):
        return None
    for index in rows:
        row = sheet.rows[index]
        is_too_wide = 1 < heading_width < len(row) and row[-1].isdigit()
        is_split = any(a == "0" and _ZERO_THEN_DIGITS.fullmatch(b) for a, b in pairwise(row))
        if is_too_wide or is_split:
            return index
    return None


def fault_in_rows(
    sheet: Sheet,
    rows: Sequence[int],
    columns: Sequence[int],
    headings: Headings,
    naming_row: int | None,
) -> ReadError | None:
    """A row with a number too many, or with one too few where that leaves no empty cell."""
    heading_width = 0 if naming_row is None else len(headings.rows[naming_row])
    if (index := _split_decimal(sheet, rows, heading_width)) is not None:
        return ReadError(_SPLIT_DECIMALS, sheet.place(index))
    beyond = max(*columns, headings.column) + 1
    if beyond >= heading_width:
        for index, cell in zip(rows, sheet.column(beyond, rows), strict=True):
            if cell and is_number(cell):
                return ReadError(
                    f"This row has a number more than the others, {quoted(cell)}. Delete it, or "
                    "mend the number that a separator has split.",
                    sheet.place(index),
                )
    if sheet.separator == " " and len(columns) > 1:
        # Short rows at either end are allowed: a column may start late or stop early.
        full = [at for at, index in enumerate(rows) if len(sheet.rows[index]) >= beyond] or [0]
        for index in rows[full[0] : full[-1]]:
            if len(sheet.rows[index]) < beyond:
                return ReadError(
                    "This row is short of a value, and spaces do not show which. Fill it in, or "
                    "save the file with commas or tabs.",
                    sheet.place(index),
                )
    return None
