"""The data of one of this site's figures: a long table of every series in every panel."""

from itertools import pairwise

from cie_site.reading.numbers import number
from cie_site.reading.tables.sheet import Sheet, is_comment
from cie_site.reading.wavelengths import VISIBLE_NM

_HEADINGS = ("panel", "series", "x", "y")


def _is_over_wavelength(xs: list[float]) -> bool:
    """A chromaticity is far below any wavelength, and a marker or a rule has one or two points."""
    return len(xs) > 2 and xs[0] > VISIBLE_NM[0] / 2 and all(a < b for a, b in pairwise(xs))


def split_into_panels(sheet: Sheet) -> list[Sheet]:
    """A sheet for each panel, with its series over wavelength. Any other table is left whole."""
    header = next((index for index, row in enumerate(sheet.rows) if not is_comment(row)), None)
    if header is None or sheet.rows[header][: len(_HEADINGS)] != _HEADINGS:
        return [sheet]
    rows_of_series: dict[tuple[str, ...], list[int]] = {}
    for index in range(header + 1, len(sheet.rows)):
        if len(sheet.rows[index]) >= len(_HEADINGS):
            rows_of_series.setdefault(sheet.rows[index][:2], []).append(index)
    found: dict[str, Sheet] = {}
    for (title, _), rows in rows_of_series.items():
        xs = [number(cell) or 0.0 for cell in sheet.column(_HEADINGS.index("x"), rows)]
        if _is_over_wavelength(xs):
            if title not in found:
                found[title] = Sheet(title, mark=".")
                found[title].add(sheet.lines[header], ("series", "wavelength (nm)", "y"))
            for index in rows:
                found[title].add(sheet.lines[index], sheet.rows[index][1 : len(_HEADINGS)])
    return list(found.values())
