"""The colors of all the spectra in a reader's file: a table for the page, and one to download."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, Any, NamedTuple

from cie_site.core.color.of_spectrum import Color, color_of
from cie_site.core.errors import CieError, DerivationError
from cie_site.core.printing import fixed
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes import files, readouts
from cie_site.kit.scenes.parameters import File
from cie_site.kit.scenes.readouts import Readout

if TYPE_CHECKING:
    from cie_site.reading import Kind

FILE_NAME = "colors.v1.csv"
"""With the version of the format. Later versions may add columns, but only at the end."""
COLUMNS = (
    *("name", "kind", "light", "observer", "X", "Y", "Z", "x", "y", "u_prime", "v_prime"),
    *("L_star", "a_star", "b_star", "cct_K", "duv", "dominant_nm", "complementary_nm", "purity"),
    *("R_cie1931", "G_cie1931", "B_cie1931", "luminance", "notes", "hex", "in_gamut"),
)

_MOST_SHOWN = 100
_MOST_READ_UNASKED = 1000  # Reading more would hold up the figure, so it waits for the download.


class Row(NamedTuple):
    light: Spectrum
    surface: Spectrum | None

    @property
    def name(self) -> str:
        return (self.surface or self.light).name


class Batch(NamedTuple):
    """A file of several spectra, each of which takes the place of the light or of the surface."""

    file: File
    kind: "Kind"
    size: int
    overrides: Mapping[str, str]

    def rows(self, chosen: Row) -> list[Row]:
        given = files.arguments(self.overrides, self.kind, "block", "unit", "scale", "decimal")
        spectra = _every_spectrum(self.file, self.kind, **given)
        if isinstance(spectra, str):
            raise CieError(spectra)
        if self.kind == "light":
            return [Row(each, chosen.surface) for each in spectra]
        return [Row(chosen.light, each) for each in spectra]


@lru_cache(maxsize=2)
def _every_spectrum(file: File, kind: "Kind", **given: Any) -> Sequence[Spectrum] | str:
    """The spectra, or why they cannot be read. A refusal is kept too, since it takes as long."""
    from cie_site.reading import read_spectra

    try:
        return read_spectra(file.data, name=file.name, kind=kind, **given).spectra
    except CieError as error:
        return f"Not all of the file’s spectra can be read. {error}"


def _colors(rows: Iterable[Row], observer: str | Curves) -> Iterator[tuple[Row, Color | str]]:
    """Each row's color, or why it has none."""
    for row in rows:
        try:
            yield row, color_of(*row, observer=observer)
        except DerivationError as error:
            yield row, str(error)


def _hex_cell(color: Color) -> str:
    return f"{color.hex}{'' if color.in_gamut else ', fitted'}" if color.hex else "none"


def _cells(color: Color, is_surface: bool) -> list[str]:
    def written(values: Sequence[float | None], *decimals: int) -> list[str]:
        pairs = zip(values, decimals, strict=True)
        return ["none" if value is None else fixed(value, places) for value, places in pairs]

    if is_surface:
        last = written(color.Lab or [None] * 3, 2, 2, 2)
    else:
        last = written((color.cct, color.duv), 0, 4)
    return [*written((*color.XYZ, *color.xy), 2, 2, 2, 4, 4), *last, _hex_cell(color)]


def shown(batch: Batch, chosen: Row, observer: str | Curves) -> Readout:
    if batch.size > _MOST_READ_UNASKED:
        return readouts.plain(f"{batch.size:,} are too many to show. The download has them all.")
    try:
        rows = batch.rows(chosen)
    except CieError as error:
        return readouts.plain(str(error))
    is_surface = rows[0].surface is not None
    own = ("L*", "a*", "b*") if is_surface else ("CCT (K)", "Duv")
    header = ["Name", *"XYZxy", *own, "sRGB"]
    lines = [
        [row.name, *(["no color"] if isinstance(color, str) else _cells(color, is_surface))]
        for row, color in _colors(rows[:_MOST_SHOWN], observer)
    ]
    if len(rows) > _MOST_SHOWN:
        lines.append([f"{len(rows) - _MOST_SHOWN:,} more in the download"])
    return readouts.table(header, [line + [""] * (len(header) - len(line)) for line in lines])


def _text_cell(text: str) -> str:
    """What a spreadsheet would run as a formula gets an apostrophe first."""
    is_formula = text.lstrip().startswith(("=", "+", "-", "@")) or text.startswith(("\t", "\r"))
    safe = f"'{text}" if is_formula else text
    return '"' + safe.replace('"', '""') + '"'


def _numbers(color: Color) -> list[float | None]:
    return [
        *(*color.XYZ, *color.xy, *color.uv_prime, *(color.Lab or [None] * 3)),
        *(color.cct, color.duv, color.dominant_wavelength, color.complementary_wavelength),
        *(color.purity, *color.RGB, color.luminance),
    ]


def as_csv(rows: Iterable[Row], observer: str | Curves, observer_title: str) -> str:
    """A line for each row. One that has no color keeps its place, with the reason as its note."""
    lines = [",".join(COLUMNS)]
    for row, color in _colors(rows, observer):
        about = (row.name, "surface" if row.surface else "light", row.light.name, observer_title)
        if isinstance(color, str):
            numbers, notes, screen = [""] * (COLUMNS.index("notes") - len(about)), color, ["", ""]
        else:
            numbers = ["" if each is None else f"{each:z.8g}" for each in _numbers(color)]
            notes = " ".join(color.notes)
            screen = [color.hex, str(color.in_gamut).lower()] if color.hex else ["", ""]
        lines.append(",".join([*map(_text_cell, about), *numbers, _text_cell(notes), *screen]))
    return "\N{BYTE ORDER MARK}" + "\n".join(lines) + "\n"  # The mark tells Excel that it is UTF-8.
