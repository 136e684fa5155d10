"""Tables whose wavelengths run across a row, with a spectrum in each row below."""

import re
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import partial
from math import isclose
from operator import itemgetter

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import RawSpectrum
from cie_site.reading.limits import FEWEST_IN_A_COARSE_SPECTRUM
from cie_site.reading.numbers import is_missing, is_number, number, plain_floats
from cie_site.reading.quantities import WEAK_WORDS, Quantity, combined, quantity_in
from cie_site.reading.statements import quantity_in_title
from cie_site.reading.tables.axes import FoundAxis, share_in_order
from cie_site.reading.tables.labels import label_of, values_of
from cie_site.reading.tables.sheet import Row, Sheet, Table, cell_at, is_comment
from cie_site.reading.wavelengths import names_wavelength, unit_in
from cie_site.reading.wording import list_of, plain, quoted, quoted_list

_FEWEST_WAVELENGTHS = 3  # Any two numbers are in order, so two prove nothing.
_LEAST_SHARE_OF_NUMBERS = 0.25  # A row with fewer, and with words, is a remark or a summary.
_LEAST_REACH = 0.1  # Of the way along the wavelengths. The visible is 0.14 of 350–2500 nm.
_NEAR_THE_TOP = 100  # Rows.
_MOST_METADATA_COLUMNS = 50  # It bounds the search for a name in each row.
_TOTAL = re.compile(r"(?:grand )?(?:totals?|sum(?:me)?)\W*", re.IGNORECASE)
_ROUNDING = 0.01  # How far a total may be from the sum of its rounded parts.
# Only a surface has an illuminant. A bare L* is mostly a surface's, but may be a display's.
_LIGHTNESS = re.compile(r"L\*(?P<illuminant> ?\((?:D\d\d|[AC]\b|F\d))?")


def _axis(sheet: Sheet, row: Row) -> FoundAxis | None:
    """The cells of a row's commonest form, if they are plausible as wavelengths."""
    if len(row) < _FEWEST_WAVELENGTHS:
        return None
    labels = {at: label for at, cell in enumerate(row) if cell and (label := label_of(cell))}
    if len(labels) < _FEWEST_WAVELENGTHS:
        return None
    ((form, _),) = Counter(label.form for label in labels.values()).most_common(1)
    positions = [at for at, label in labels.items() if label.form == form]
    values = values_of([row[at] for at in positions], sheet)
    first = labels[positions[0]]
    title = next(filter(names_wavelength, row[: positions[0]]), "")
    axis = FoundAxis(
        values,
        stated_unit=first.unit or unit_in(title) or sheet.unit,
        chosen_unit=sheet.chosen_unit,
        positions=positions,
        is_headed=bool(title or first.unit) and share_in_order(values) > 0.5,
        may_be_names=first.may_be_a_name,
    )
    return axis if len(values) >= _FEWEST_WAVELENGTHS and axis.is_plausible() else None


def wavelength_row_near_top(sheet: Sheet, fewest: int) -> FoundAxis | None:
    """The wavelengths in the first long row, if that is what it holds."""
    row = next((row for row in sheet.rows[:_NEAR_THE_TOP] if len(row) >= fewest), ())
    axis = _axis(sheet, row)
    if axis and len(axis.values) >= fewest and share_in_order(axis.values) == 1:
        return axis
    return None


def name_among(headings: Sequence[str], cells: Sequence[str]) -> str:
    """The cell that is headed "name", or else the first words, or else the first number."""
    ranked = (
        ("name" not in heading.lower(), is_number(cell), at)
        for at, (heading, cell) in enumerate(zip(headings, cells, strict=True))
        if cell
    )
    best = min(ranked, default=None)
    return plain(cells[best[-1]]) if best else ""


def _quantity_in_header(row: Row, first: int) -> Quantity:
    """What is stated by the words around the first wavelength, and by the cells before it."""
    prefix, suffix = label.form if (label := label_of(row[first])) else ("", "")
    prefix = prefix.rstrip("_ ")
    of_prefix = Quantity(hint=prefix) if prefix in WEAK_WORDS else quantity_in(prefix)
    stated = [quantity_in(suffix), of_prefix]
    corner = cell_at(row, first - 1)
    if first == 1 or names_wavelength(corner):
        stated.append(quantity_in_title(corner))
    for cell in row[:first]:
        if match := _LIGHTNESS.match(cell):
            is_surface = match["illuminant"]
            stated.append(Quantity("reflectance", cell) if is_surface else Quantity(hint=cell))
    return combined(stated)


class _Header:
    """A row of wavelengths, which reads the rows below it."""

    def __init__(self, sheet: Sheet, top: int, axis: FoundAxis):
        self.sheet, self.top, self.axis, self.row = sheet, top, axis, sheet.rows[top]
        self.first, self.last = axis.positions[0], axis.positions[-1]
        self.under_wavelengths = itemgetter(*axis.positions)
        self.fewest_numbers = max(2, int(_LEAST_SHARE_OF_NUMBERS * len(axis.values)))
        self.quantity = _quantity_in_header(self.row, self.first)

    def _are_values(self, cells: Sequence[str]) -> bool:
        """A spectrum at coarser steps than the headings has few numbers, but nothing else."""
        count = len(cells) if plain_floats(cells, ".") else sum(map(is_number, cells))
        return count >= self.fewest_numbers or (
            count >= FEWEST_IN_A_COARSE_SPECTRUM
            and all(is_number(cell) or is_missing(cell) for cell in cells if cell)
        )

    def spectrum(self, index: int) -> RawSpectrum | None:
        row = self.sheet.rows[index]
        is_commented_out = is_comment(row) and not row[0].lstrip("#").isdigit()
        if len(row) - self.first < _LEAST_REACH * (self.last - self.first) or is_commented_out:
            return None
        padded = row + ("",) * (self.last + 1 - len(row))
        cells = self.under_wavelengths(padded)
        if not self._are_values(cells):
            return None
        others = [*range(self.first), *range(self.last + 1, len(row))][:_MOST_METADATA_COLUMNS]
        metadata = [row[at] for at in others]
        name = name_among([cell_at(self.row, at) for at in others], metadata)
        words = (cell for cell in metadata if cell != name and not is_number(cell))
        stated = (quantity_in(name), *map(quantity_in_title, words), self.quantity)
        place = partial(self._place, index)
        return RawSpectrum(name, self.axis, cells, place, combined(stated))

    def _place(self, row: int, index: int) -> str:
        return self.sheet.place(row, self.axis.positions[index])

    def fault(self, rows: Collection[int]) -> ReadError | None:
        sheet = self.sheet
        for at in sorted(set(range(self.first, self.last)) - set(self.axis.positions)):
            if (cell := self.row[at]) and not label_of(cell):
                problem = f"There is text, {quoted(cell)}, amid the wavelengths. Mend the cell."
                return ReadError(problem, sheet.place(self.top, at))
        for index in rows:
            excess = len(sheet.rows[index]) - len(self.row)
            has_a_number_too_many = excess > 0 and is_number(sheet.rows[index][-1])
            if has_a_number_too_many or (excess and sheet.separator == " "):
                return ReadError(
                    "This row does not have one cell for each heading, so its values cannot be "
                    "matched to wavelengths. Mend it, or put names that have spaces in quotes.",
                    sheet.place(index),
                )
        return None

    def notes(self, rows: Collection[int]) -> Iterator[str]:
        unused = (index for index in range(self.top + 1, max(rows)) if index not in rows)
        if places := [self.sheet.place(index) for index in unused]:
            yield f"Left out, for holding too few numbers: {list_of(places)}."
        first, positions = self.sheet.rows[min(rows)], set(self.axis.positions)
        others = [at for at, cell in enumerate(first) if at not in positions and is_number(cell)]
        if names := [cell_at(self.row, at) or f"column {at + 1}" for at in others]:
            yield f"Left out, for not being wavelengths: {quoted_list(names)}."


def _is_a_row_of_totals(last: RawSpectrum, others: Sequence[RawSpectrum]) -> bool:
    """A sum of lights is a spectrum too, but not one of surfaces, or that adds the wavelengths."""
    if not others or not _TOTAL.fullmatch(last.name):
        return False
    total, wavelength = number(last.cells[0]) or 0.0, last.axis.values[0]
    of_values = sum(number(each.cells[0]) or 0.0 for each in others)
    if others[0].quantity.kind == "surface" and isclose(total, of_values, rel_tol=_ROUNDING):
        return True
    return isclose(total - wavelength, of_values, rel_tol=_ROUNDING)


def _aligned(header: Row, below: Row) -> Row:
    """A row of wavelengths may lack a heading for the names below it."""
    lacks_corner = len(below) == len(header) + 1 and label_of(header[0]) and not is_number(below[0])
    return ("", *header) if lacks_corner else header


def tables_across(sheet: Sheet, value_rows: Collection[int]) -> Iterator[Table]:
    """Every such table, from the top. `value_rows` are known not to be rows of wavelengths."""
    rows, top = sheet.rows, 0
    while top < len(rows) - 1:
        row = () if top in value_rows else _aligned(rows[top], rows[top + 1])
        if not (axis := _axis(sheet, row)):
            top += 1
            continue
        rows[top] = row
        header, spectra = _Header(sheet, top, axis), dict[int, RawSpectrum]()
        last, end = top, top + 1
        while end < len(rows) and rows[end] != row:
            # After a gap or some text, a row of like wavelengths begins the next table.
            if spectra and sheet.lines[end] > sheet.lines[last] + 1:
                fresh = _axis(sheet, rows[end])
                if fresh and fresh.unit == axis.unit and fresh.span > axis.span / 2:
                    break
            if found := header.spectrum(end):
                spectra[end], last = found, end
            end += 1
        if spectra:
            *others, final = spectra.values()
            if _is_a_row_of_totals(final, others):
                del spectra[last]
                last = max(spectra)
            notes, fault = list(header.notes(spectra)), header.fault(spectra)
            yield Table(list(spectra.values()), axis, range(top, last + 1), notes, fault)
        top = end
