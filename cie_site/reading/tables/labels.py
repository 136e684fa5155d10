"""What a wavelength looks like in a cell: 380, 380nm, SPEC_380, 380(%T) or 380–390."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from cie_site.reading.numbers import is_number, mark_of_column, number, numbers, plain_floats
from cie_site.reading.quantities import UNSTATED, quantity_in
from cie_site.reading.tables.sheet import Sheet
from cie_site.reading.wavelengths import LONGEST_HEADING, is_only_a_unit, unit_in

_LABEL = re.compile(
    r"(?P<prefix>\D{0,30}?)(?P<digits>\d+(?:[.,]\d+)?)"
    r"(?:[ _]?[(\[]?(?P<unit>nm|[µμu]m|cm\^?[-−⁻][1¹])[)\]]?)?"
    r"(?P<suffix>[ _]?[(\[]\D.{0,40}[)\]]|(?<=nm)[ _]\D.{0,40})?",
    re.IGNORECASE,
)
_BAND = re.compile(r"(\d{3}(?:\.\d+)?) ?[-–] ?(\d{3}(?:\.\d+)?) ?(nm)?")
_WIDEST_BAND_NM = 25  # A wider one is a summary, such as 400–700.
_SPECTRAL_PREFIX = re.compile(
    r"spec|nm|wl|wave|lambda|λ|refl|trans|abs|irr|rad|[rtx]_?$", re.IGNORECASE
)


class Label(NamedTuple):
    """A cell that could be a wavelength."""

    prefix: str
    digits: str
    unit: str
    suffix: str = ""
    """Words after the wavelength, such as the unit of the value that belongs to it."""

    @property
    def form(self) -> tuple[str, str]:
        """What the wavelengths of one spectrum have in common."""
        return self.prefix, self.suffix

    @property
    def may_be_a_name(self) -> bool:
        """Whether it could as well be the name of a sample, like Batch 401 or 401 (matte)."""
        if self.prefix:
            return not self.unit and not _SPECTRAL_PREFIX.match(self.prefix)
        return bool(self.suffix) and "/" not in self.suffix and quantity_in(self.suffix) == UNSTATED


def label_of(cell: str) -> Label | None:
    """The parts of a cell that could be a wavelength. A narrow band stands for its middle.

    >>> label_of("Spectral Data 380[nm]")
    Label(prefix='Spectral Data ', digits='380', unit='nm', suffix='')
    >>> label_of("380-390").digits
    '385.0000'
    """
    if is_number(cell):
        return Label("", cell, "")
    if len(cell) > LONGEST_HEADING:
        return None
    if match := _LABEL.fullmatch(cell):
        prefix = match["prefix"] if match["prefix"].strip("# ") else ""
        unit, suffix = match["unit"] or prefix, match["suffix"] or ""
        if is_only_a_unit(suffix):
            unit, suffix = suffix, ""
        return Label(prefix, match["digits"], unit_in(unit), suffix)
    if (band := _BAND.fullmatch(cell)) and 0 < float(band[2]) - float(band[1]) <= _WIDEST_BAND_NM:
        return Label("", f"{(float(band[1]) + float(band[2])) / 2:.4f}", band[3] or "")
    return None


def number_in_label(cell: str) -> float | None:
    """None if the cell is no label. A number too large to hold counts as zero."""
    label = label_of(cell)
    return (number(label.digits) or 0.0) if label else None


def values_of(cells: Sequence[str], sheet: Sheet) -> list[float]:
    """The numbers in cells that are all labels. One too large to hold counts as zero."""
    if not plain_floats(cells, ".") and not all(map(is_number, cells)):
        cells = [label.digits if (label := label_of(cell)) else "" for cell in cells]
    mark = sheet.chosen_mark or mark_of_column(cells, sheet.mark)[0]
    return [value or 0.0 for value in numbers(cells, mark)]
