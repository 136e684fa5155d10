"""A table on offer, with everything that its files and its entry on the page say about it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import pandas

from cie_site.core.math.interpolation import grid
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.publish import ledger
from cie_site.publish.downloads.sources import SHARE_ALIKE, UNSTATED, Credit, Label, License

FORMAT_VERSION = 1
STEPS_NM = (1, 5, 10)

_NOT_THE_STANDARD = "Derived by cie-site. This is not a standard table."
_BAR = "\N{COMBINING MACRON}"


class Column(NamedTuple):
    name: str
    description: str
    unit: str = "1"
    """UCUM's notation, in which 1 is a pure number. Empty for text."""
    symbol: str = ""
    """How a plot labels it."""


WAVELENGTH = Column("wavelength_nm", "Wavelength", "nm")


class Content(NamedTuple):
    """Columns and rows. The first column is the key: a wavelength, an angle or a name."""

    columns: Sequence[Column]
    rows: Iterable[Sequence[float | str]]


class Distance(NamedTuple):
    """How far a derived table is from its published counterpart."""

    greatest: float | None
    text: str


_NO_COUNTERPART = Distance(None, "No standard has a table of this step to compare it with.")


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    """The stem of its files, and the name of its sheet. It never changes."""
    title: str
    description: str
    label: Label
    sources: tuple[Credit, ...]
    columns: tuple[Column, ...]
    frame: pandas.DataFrame
    distance: Distance | None = None
    interpolation: str = ""
    steps: tuple["Table", ...] = ()
    """The same result at each of `STEPS_NM`."""

    @property
    def is_derived(self) -> bool:
        return self.label == "derived here"

    @property
    def license(self) -> License:
        from_the_cie = any(source.label == "adopted by the CIE" for source in self.sources)
        return SHARE_ALIKE if from_the_cie else UNSTATED

    @property
    def notice(self) -> str:
        """What must travel with a derived table."""
        return f"{_NOT_THE_STANDARD} {self.distance.text}" if self.distance else ""

    def rows(self) -> list[tuple[float | str, ...]]:
        return list(self.frame.itertuples(index=False, name=None))


class Group(NamedTuple):
    """The tables of one chapter."""

    title: str
    page: str
    tables: Sequence[Table]


def _frame(columns: Sequence[Column], content: Content) -> pandas.DataFrame:
    frame = pandas.DataFrame(list(content.rows), columns=[column.name for column in columns])
    key = frame.pop(columns[0].name)
    if columns[0] == WAVELENGTH and (key % 1 == 0).all():
        key = key.astype(int)
    # Adding 0.0 makes every value a float, and takes the sign off −0.0.
    return pandas.concat([key, frame + 0.0], axis="columns")


def given(name: str, title: str, description: str, source: Credit, content: Content) -> Table:
    """A table of data/, under the same name."""
    columns = tuple(content.columns)
    frame = _frame(columns, content)
    return Table(name, title, description, source.label, (source,), columns, frame)


def given_functions(name: str, title: str, description: str, source: Credit) -> Table:
    return given(name, title, description, source, functions(tables.curves(name)))


def given_chromaticities(name: str, title: str, description: str, source: Credit) -> Table:
    return given(name, title, description, source, chromaticities(tables.curves(name)))


def derived(
    name: str,
    title: str,
    description: str,
    sources: Iterable[Credit],
    content: Content,
    distance: Distance = _NO_COUNTERPART,
) -> Table:
    """A table computed here. CSV has no place for a notice, so the file's name and the heading of
    every column say so: the mark survives a copy, a renaming and a paste."""
    key, *values = content.columns
    columns = (key, *(column._replace(name=f"{column.name}_derived") for column in values))
    frame = _frame(columns, content)
    name = f"derived-{name}"
    return Table(name, title, description, "derived here", tuple(sources), columns, frame, distance)


def result(
    name: str, title: str, description: str, sources: Sequence[Credit], cmfs: Curves, standard: str
) -> Table:
    """Derived functions, at their own step and at each of `STEPS_NM`."""

    def at(suffix: str, title: str, curves: Curves) -> Table:
        distance = apart(curves, standard)
        return derived(name + suffix, title, description, sources, functions(curves), distance)

    first, second, *_, last = cmfs.wavelengths
    own = f"the table at {second - first:g} nm"
    steps = [
        replace(
            at(f"-{step}nm", f"{title}, at {step} nm", cmfs.resampled(grid(first, last, step))),
            interpolation=f"The cubic through the four nearest rows of {own}."
            if step < second - first
            else f"None: these are rows of {own}.",
        )
        for step in STEPS_NM
    ]
    return replace(at("", title, cmfs), steps=tuple(steps))


def spectral(columns: Sequence[Column], spectra: Iterable[Spectrum]) -> Content:
    first, *others = spectra
    values = (each.values for each in (first, *others))
    return Content((WAVELENGTH, *columns), zip(first.wavelengths, *values, strict=True))


def functions(curves: Curves, kind: str = "Color-matching function") -> Content:
    columns = [Column(f"{n}_bar", f"{kind} {n}{_BAR}", symbol=n + _BAR) for n in curves.names]
    return spectral(columns, map(curves.column, range(3)))


def coordinates(names: Iterable[str], kind: str = "Chromaticity coordinate") -> list[Column]:
    return [Column(name, f"{kind} {name}", symbol=name) for name in names]


def chromaticities(curves: Curves) -> Content:
    return spectral(coordinates(curves.names), map(curves.column, range(3)))


def named(key: str, columns: Sequence[Column], rows: Mapping[str, Iterable[float]]) -> Content:
    """Rows that have names in place of wavelengths."""
    heading = Column(key, f"The name of the {key}", "")
    return Content((heading, *columns), [(name, *row) for name, row in rows.items()])


def matrix(rows: Iterable[Iterable[float]], inputs: str, outputs: str = "XYZ") -> Content:
    """A matrix that acts on a column vector: each row makes one output."""
    columns = [Column(f"from_{name}", f"The weight of {name}", symbol=name) for name in inputs]
    return named("output", columns, dict(zip(outputs, rows, strict=True)))


def apart(curves: Curves, other: str, as_chromaticities: bool = False) -> Distance:
    """The greatest difference from data/`other`.csv, at the wavelengths that both have."""
    published = tables.curves(other)
    published = published.chromaticities() if as_chromaticities else published
    theirs = dict(published.items())
    greatest, nm = max(
        (abs(ours - their), nm)
        for nm, row in curves.items()
        if nm in theirs
        for ours, their in zip(row, theirs[nm], strict=True)
    )
    what = f"the chromaticities of {other}" if as_chromaticities else other
    return Distance(
        greatest, f"It differs from {what} by up to {ledger.small(greatest)}, at {nm:g} nm."
    )


def apart_from_print(*ids: str) -> Distance:
    """The greatest difference from the printed values of some rows of the ledger."""
    worst = max(map(ledger.row, ids), key=lambda row: row.difference)
    amount = (
        f"differs by up to {ledger.small(worst.difference)} from" if worst.difference else "equals"
    )
    return Distance(worst.difference, f"It {amount} the values printed in {worst.source.name}.")
