"""A printed table saves space by running on in further columns, under the same headings."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from cie_site.reading.blocks import Axis, RawSpectrum
from cie_site.reading.tables.runs import STEPS_IN_A_JUMP


def _carries_on(earlier: RawSpectrum, later: RawSpectrum) -> bool:
    *_, last_but_one, last = earlier.axis.values
    step, gap = last - last_but_one, later.axis.values[0] - last
    is_alike = (earlier.name, earlier.axis.unit) == (later.name, later.axis.unit)
    return is_alike and bool(step) and 0 < gap / step <= STEPS_IN_A_JUMP


def joined_if_continued(parts: Sequence[Sequence[RawSpectrum]]) -> list[RawSpectrum] | None:
    """The whole spectra, if each part takes up those of the last where they stopped."""
    if len(parts) < 2 or len(set(map(len, parts))) > 1:
        return None
    if any(raw.axis is not part[0].axis for part in parts for raw in part):
        return None  # Several spectra are stacked in a part.
    by_spectrum: list[Sequence[RawSpectrum]] = list(zip(*parts, strict=True))
    if not all(_carries_on(*pair) for each in by_spectrum for pair in pairwise(each)):
        return None
    first = parts[0][0].axis
    origins = [(raw, index) for raw in by_spectrum[0] for index in range(len(raw.cells))]
    axis = Axis([raw.axis.values[at] for raw, at in origins], first.stated_unit, first.chosen_unit)

    def place(index: int) -> str:
        raw, at = origins[index]
        return raw.place(at)

    return [
        replace(each[0], axis=axis, cells=[cell for raw in each for cell in raw.cells], place=place)
        for each in by_spectrum
    ]
