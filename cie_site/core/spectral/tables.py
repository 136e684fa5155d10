"""The CSV tables in data/, each read once."""

from functools import cache

from cie_site.core.errors import CieError
from cie_site.core.spectral.spectra import Curves, Spectrum

# Not pathlib or importlib.resources: importing them would slow Python's start in the browser.
_PACKAGE = __file__[: __file__.rindex("core")]
# Where a wheel has data/, and where a checkout has it.
_FOLDERS = (f"{_PACKAGE}_project/data/", f"{_PACKAGE}../data/")


def read_text(file_name: str) -> str:
    """A file of data/, whether the package is a checkout, installed, or inside a wheel."""
    for folder in _FOLDERS:
        try:
            content: bytes = __spec__.loader.get_data(folder + file_name)  # type: ignore[union-attr]
        except OSError:
            continue
        return content.decode()
    raise CieError(f"The table data/{file_name} is missing.")


def cells(name: str) -> list[list[str]]:
    """The rows of data/`name`.csv, the headings first."""
    return [line.split(",") for line in read_text(f"{name}.csv").splitlines()]


def _parsed(name: str) -> tuple[list[str], list[list[float]]]:
    header, *lines = cells(name)
    rows = []
    for number, line in enumerate(lines, start=2):
        try:
            rows.append([float(cell) for cell, _ in zip(line, header, strict=True)])
        except ValueError:
            raise CieError(
                f"data/{name}.csv, line {number}: expected {len(header)} numbers."
            ) from None
    return header[1:], rows


@cache
def spectra(name: str) -> dict[str, Spectrum]:
    """Every column of the table data/`name`.csv, by its heading."""
    headings, rows = _parsed(name)
    wavelengths, *columns = zip(*rows, strict=True)
    return {
        heading: Spectrum(wavelengths, column, heading)
        for heading, column in zip(headings, columns, strict=True)
    }


def spectrum(name: str) -> Spectrum:
    """The table data/`name`.csv, of one column."""
    (only,) = spectra(name).values()
    return only


@cache
def curves(name: str) -> Curves:
    """The table data/`name`.csv, of three columns."""
    (first, second, third), rows = _parsed(name)
    return Curves([row[0] for row in rows], [row[1:] for row in rows], (first, second, third))


@cache
def columns(name: str) -> dict[str, Spectrum]:
    """Each column of data/`name`.csv, without the empty cells where nothing was measured."""
    wavelengths, *others = zip(*cells(name), strict=True)
    found = {}
    for heading, *values in others:
        given = [pair for pair in zip(wavelengths[1:], values, strict=True) if pair[1]]
        found[heading] = Spectrum(
            (float(nm) for nm, _ in given), (float(value) for _, value in given), heading
        )
    return found
