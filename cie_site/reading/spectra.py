"""Lights and surfaces from a file."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import get_args

from cie_site.core.errors import ReadError
from cie_site.core.printing import Summarized
from cie_site.core.spectral.spectra import Spectrum
from cie_site.reading.blocks import RawSpectrum
from cie_site.reading.meaning import Interpreter
from cie_site.reading.points import Points, check_axes, points_of, too_few_values
from cie_site.reading.quantities import MOST_AS_A_FRACTION, Kind, Scale
from cie_site.reading.selection import Selection, check_option, description_of, select, stem_of
from cie_site.reading.sources import Source, errors_naming, name_of
from cie_site.reading.tables.auxiliary import SIGNAL
from cie_site.reading.wavelengths import VISIBLE_NM
from cie_site.reading.wording import list_of, quoted, quoted_list

FIRST_PROPER = "\0first"
"""A `column` that no file can have, for the first one that is a light or a surface in itself."""

_WIDEST_STEP_NM = 25  # The coarsest tables in use have steps of 20.
_STEPS_IN_A_GAP = 3  # A step this many times the usual one is a gap.
_NOISE = 0.01  # Of the peak. A dark-corrected spectrum dips this far below zero.


@dataclass(frozen=True, repr=False)
class Reading(Summarized):
    """The spectra of a file, and all that was assumed in reading them."""

    spectra: tuple[Spectrum, ...]
    """Over rising wavelengths in nm. A surface's values are fractions."""
    kinds: tuple[Kind, ...]
    """For each spectrum, `"light"` or `"surface"`."""
    notes: tuple[str, ...]
    """What was assumed, converted or skipped."""
    blocks: tuple[str, ...]
    """A description of each block of spectra in the file."""
    block: int
    """The block that was read, counting from 1."""
    columns: tuple[str, ...]
    """The name of every spectrum in that block, read or not."""

    def summary(self) -> dict[str, object]:
        first = self.spectra[0]
        return {
            "Spectra": list_of([spectrum.name for spectrum in self.spectra]),
            first.name: first,
            "Notes": " ".join(self.notes) or "none",
        }


def _visible_part(wavelengths: tuple[float, ...]) -> slice:
    """The visible wavelengths, with the one beyond each end."""
    low, high = VISIBLE_NM
    return slice(max(bisect_right(wavelengths, low) - 1, 0), bisect_left(wavelengths, high) + 1)


@lru_cache(maxsize=2)  # The spectra of a block mostly share their wavelengths.
def _coverage_remarks(wavelengths: tuple[float, ...], kind: Kind) -> tuple[str, ...]:
    (low, high), first, last = VISIBLE_NM, wavelengths[0], wavelengths[-1]
    remarks = []
    if first > low + 1 or last < high - 1:  # A detector's last pixel may fall just short.
        beyond = "power is taken as zero" if kind == "light" else "value at each end is kept"
        remarks.append(
            f"Only {first:g} to {last:g} nm is covered, of the visible {low:g} to {high:g}. "
            f"Beyond that, the {beyond}"
        )
    if steps := sorted((b - a, a, b) for a, b in pairwise(wavelengths[_visible_part(wavelengths)])):
        (usual, _, _), (widest, start, end) = steps[len(steps) // 2], steps[-1]
        if widest > max(_WIDEST_STEP_NM, _STEPS_IN_A_GAP * usual):
            remarks.append(f"A straight line bridges the gap from {start:g} to {end:g} nm")
    return tuple(remarks)


def _value_remarks(spectrum: Spectrum, kind: Kind) -> Iterator[str]:
    """What in a spectrum no light or surface could have."""
    values = spectrum.values[_visible_part(spectrum.wavelengths)] or (0.0,)
    if min(values) < -_NOISE * max(values):
        yield "Some visible values are negative, and were kept so"
    if kind == "surface" and max(values) > MOST_AS_A_FRACTION:
        yield (
            "Some values are over 200 %, so this may not be a reflectance or a transmittance. "
            "If it is a detector's signal, read it as a light (--as light)"
        )


def _without_auxiliary(selection: Selection, kind: Kind | None) -> list[RawSpectrum]:
    """The selected spectra, less the columns that were set aside, unless only those are left."""

    def is_proper(raw: RawSpectrum) -> bool:
        return not raw.set_aside_as or (raw.set_aside_as == SIGNAL and kind == "light")

    first = next(filter(is_proper, selection.block.spectra), None)
    if not first:
        return selection.spectra
    kept = list(filter(is_proper, selection.spectra))
    advice = "Left out, unless chosen (--column)" if kept else f"Try {quoted(first.name)} instead"
    for what in dict.fromkeys(raw.set_aside_as for raw in selection.spectra if not is_proper(raw)):
        names = quoted_list(raw.name for raw in selection.spectra if raw.set_aside_as == what)
        selection.note(f"Taken for {what}: {names}. {advice}.")
    return kept or selection.spectra


def _spectrum(
    interpreter: Interpreter, raw: RawSpectrum, points: Points
) -> tuple[Spectrum, Kind, list[str]]:
    remarks: list[str] = []
    kind = interpreter.kind_of(raw, remarks)
    convert = interpreter.power if kind == "light" else interpreter.fractions
    values = convert(raw, points, remarks)
    try:
        spectrum = Spectrum(points.wavelengths, values, raw.name)
    except ValueError:
        problem = f"The values of {quoted(raw.name)} are too large. Scale them down."
        raise ReadError(problem, raw.place(0)) from None
    remarks += [*_coverage_remarks(spectrum.wavelengths, kind), *_value_remarks(spectrum, kind)]
    return spectrum, kind, remarks


def _as_notes(names_by_remark: dict[str, list[str]], count: int) -> Iterator[str]:
    """Each remark once, with the spectra that it concerns unless it concerns them all."""
    for remark, names in names_by_remark.items():
        listed = "" if len(names) == count else f" ({quoted_list(names, most=3)})"
        yield f"{remark}{listed}."


def read_spectra(
    source: Source,
    *,
    name: str | None = None,
    kind: Kind | None = None,
    unit: str | None = None,
    block: int | str | None = None,
    column: int | str | None = None,
    scale: Scale | None = None,
    decimal: str | None = None,
) -> Reading:
    r"""Read the lights or surfaces in a table, a workbook, JSON, JCAMP-DX, CGATS, CxF or TM-27.

    `source` is a path, an open file, or the content as bytes. `name` is what messages call it.
    Whatever is assumed is listed in `notes`, and each other argument overrides one assumption:

    - `kind`: `"light"` or `"surface"`;
    - `unit`, of the wavelengths: `"nm"`, `"um"`, `"cm-1"`, `"m"`, `"angstrom"` or `"ev"`;
    - `block`: its number from 1, or the name of its worksheet;
    - `column`: the name of one spectrum, or its number from 1;
    - `scale`, of the values: `"as-is"`, `"percent"`, `"absorbance"`, `"absorptance"` or
      `"photons"`;
    - `decimal`, the mark in numbers like 1,234: `"point"` or `"comma"`.

    A file that is broken or ambiguous raises `ReadError`.

    >>> reading = read_spectra(b"nm;Tile\n380;12,5\n580;50\n780;75", kind="surface")
    >>> reading.spectra[0].values
    (0.125, 0.5, 0.75)
    >>> reading.notes
    ('Commas were read as decimal marks.', 'Read as percent.')
    """
    check_option("kind", kind, get_args(Kind))
    check_option("scale", scale, get_args(Scale))
    file = name or name_of(source)
    spectra, kinds, empty = list[Spectrum](), list[Kind](), list[str]()
    names_by_remark: dict[str, list[str]] = {}
    with errors_naming(file):
        columns = [] if column is None or column == FIRST_PROPER else [column]
        selection = select(source, file, unit=unit, decimal=decimal, block=block, columns=columns)
        check_axes(selection)
        interpreter = Interpreter(selection.block, stem_of(file), kind, scale)
        chosen = _without_auxiliary(selection, kind)
        for raw in chosen[:1] if column == FIRST_PROPER else chosen:
            points = points_of(selection, raw)
            if len(points.values) < 2:
                empty.append(raw.name)
                continue
            if points.gaps:
                place = raw.place(points.gaps[0])
                note = f"Cells with no value were bridged from their neighbors, first at {place}."
                selection.note(note, topic="gaps")
            spectrum, own_kind, remarks = _spectrum(interpreter, raw, points)
            spectra.append(spectrum)
            kinds.append(own_kind)
            for remark in remarks:
                names_by_remark.setdefault(remark, []).append(raw.name)
        if not spectra:
            raise too_few_values(selection.spectra[0])
    if empty:
        selection.note(f"Left out, for having fewer than two values: {quoted_list(empty)}.")
    return Reading(
        tuple(spectra),
        tuple(kinds),
        (*selection.notes.values(), *_as_notes(names_by_remark, len(spectra))),
        tuple(map(description_of, selection.blocks)),
        selection.number,
        tuple(raw.name for raw in selection.block.spectra),
    )
