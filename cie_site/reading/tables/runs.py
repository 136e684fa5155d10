"""Runs of wavelengths down one column of a sheet."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby, pairwise, takewhile
from math import isclose

from cie_site.reading.numbers import is_number
from cie_site.reading.tables.axes import direction
from cie_site.reading.tables.labels import Label, label_of, values_of
from cie_site.reading.tables.sheet import Sheet

_MOST_STRAYS_AT_AN_END = 3  # Such as a count of rows, an exposure, or columns named 0, 1, 2.
_FEWEST_IN_A_SWEEP = 3  # One or two rows against the run are misplaced, not a new scan.
_SAME_RANGE = 0.6  # Repeated scans share more of their range than this, and two detectors far less.
STEPS_IN_A_JUMP = 3  # A row or two may be missing. A longer step is a jump.
# Ratios between wavelengths. The whole visible range spans only a factor of 2.
_NEXT_WAVELENGTH, _NEAR_THE_RANGE, _ANOTHER_ORDER_OF_SIZE = 1.5, 2, 5


@dataclass
class Run:
    """Cells of one form, one below the other."""

    label: Label
    """The first of them."""
    rows: list[int]
    values: list[float]
    breaks: list[range] = field(default_factory=list)
    """Rows that interrupt it, after which it carries on."""

    def part(self, indices: Sequence[int]) -> "Run":
        rows = [self.rows[index] for index in indices]
        return Run(self.label, rows, [self.values[index] for index in indices])


def _form(cell: str) -> tuple[str, str] | None:
    """The words around a cell's number, or None if it has no number."""
    if is_number(cell):
        return "", ""
    label = label_of(cell) if cell else None
    return label.form if label else None


def _is_near(value: float, other: float, ratio: float) -> bool:
    return 0 < other / ratio < value < other * ratio


def _carries_on(sheet: Sheet, run: Run, later: Run) -> bool:
    """Whether `later` takes up where `run` stopped, instead of starting afresh."""
    last, first = run.values[-1], later.values[0]
    if run.label.form != later.label.form or not _is_near(first, last, _NEXT_WAVELENGTH):
        return False
    steps = [b - a for a, b in (*pairwise(run.values[-2:]), *pairwise(later.values[:2]))]
    if first == last or any(step * (first - last) < 0 for step in steps):
        return False
    if len(run.values) > 1 and len(later.values) > 1:
        return True
    # A lone number may be a setting of the instrument, so it has to look like its neighbor.
    same_width = len(sheet.rows[run.rows[-1]]) == len(sheet.rows[later.rows[0]])
    return same_width and all(abs(first - last) <= STEPS_IN_A_JUMP * abs(step) for step in steps)


def _is_stray(sheet: Sheet, run: Run, end: int) -> bool:
    """Whether the first row (0) or the last (−1) is no data, but a count of rows or the like."""
    outermost, other_end = ((0, 1, 2), -1) if end == 0 else ((-1, -2, -3), 0)
    value, neighbor, third = (run.values[at] for at in outermost)
    if neighbor > 0 and not _is_near(value, neighbor, _ANOTHER_ORDER_OF_SIZE):
        return abs(neighbor - value) > STEPS_IN_A_JUMP * abs(third - neighbor)
    if (neighbor - value) * (third - neighbor) > 0:  # It is in order with its neighbors.
        return False
    low, high = sorted((neighbor, run.values[other_end]))
    width, neighbor_width, third_width = (len(sheet.rows[run.rows[at]]) for at in outermost)
    is_outside = not low / _NEAR_THE_RANGE < value < high * _NEAR_THE_RANGE
    return is_outside or (width != neighbor_width and neighbor_width == third_width)


def trimmed(sheet: Sheet, run: Run) -> Run:
    """Without the numbers above or below it that are no wavelengths."""
    # Settings on lines of their own may run right up to the table.
    alone = len(list(takewhile(lambda row: len(sheet.rows[row]) == 1, run.rows)))
    if alone < len(run.rows):
        del run.rows[:alone], run.values[:alone]
    # A spreadsheet's row of totals may sum the wavelengths too.
    if len(run.rows) > 3 and isclose(run.values[-1], sum(run.values[:-1])):
        del run.rows[-1], run.values[-1]
    for end in (0, -1):
        for _ in range(_MOST_STRAYS_AT_AN_END):
            if len(run.rows) > 3 and _is_stray(sheet, run, end):
                del run.rows[end], run.values[end]
    return run


def runs_in(sheet: Sheet, column: int, rows: Sequence[int]) -> list[Run]:
    """Every run in a column. `rows` are those that are not comments."""
    runs: list[Run] = []
    stop = 0
    for form, group in groupby(sheet.column(column, rows), _form):
        cells = list(group)
        start, stop = stop, stop + len(cells)
        if form is None or not (label := label_of(cells[0])):
            continue
        if label.unit and is_number(cells[-1]) and is_number(cells[len(cells) // 2]):
            label = label._replace(unit="")  # One 380nm over bare numbers heads a column of values.
        run = Run(label, list(rows[start:stop]), values_of(cells, sheet))
        # A mistyped wavelength, such as S50, is a run of one, but must not part two others.
        if len(runs) > 1 and len(runs[-1].rows) == 1 and _carries_on(sheet, runs[-2], run):
            runs.pop()
        if runs and _carries_on(sheet, runs[-1], run):
            runs[-1].breaks.append(range(runs[-1].rows[-1] + 1, run.rows[0]))
            runs[-1].rows += run.rows
            runs[-1].values += run.values
        else:
            runs.append(run)
    return runs


def sweeps(run: Run) -> list[Run]:
    """A run that starts over the same range again, with nothing between, is several."""
    sign = direction(run.values)
    turns = [at for at, (a, b) in enumerate(pairwise(run.values), start=1) if (b - a) * sign < 0]
    parts = [range(a, b) for a, b in pairwise([0, *turns, len(run.values)])]
    if not turns or run.breaks or min(map(len, parts)) < _FEWEST_IN_A_SWEEP:
        return [run]
    ends = [sorted((run.values[part[0]], run.values[part[-1]])) for part in parts]
    for (low, high), (next_low, next_high) in pairwise(ends):
        shared = min(high, next_high) - max(low, next_low)
        if shared <= _SAME_RANGE * (max(high, next_high) - min(low, next_low)):
            return [run]
    return [run.part(part) for part in parts]
