"""What a table is taken to do between its rows, as shares of those rows.

Straight lines widen every peak: at steps of 10 nm they move a green LED by 0.005 in y. So a
light's rows are joined by a smooth curve wherever their spacing lets one be trusted.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from enum import Enum
from functools import lru_cache
from operator import sub

from cie_site.core.math.interpolation import four_point_weights
from cie_site.core.math.sprague import sprague

Share = tuple[int, int, float]
"""A term of a sum, a row of a table, and how much of that row's value the term takes."""

_FINE_NM = 1.01  # The observer is tabulated no finer.
_COARSEST_NM = 25  # Instruments have steps of up to 20 nm. A coarser table is only a sketch.
# The longest of the steps around an interval, over the shortest.
_EVEN = 1.05  # Steps of 3⅓ nm may be printed as 3.3 and 3.4.
_NEARLY_EVEN = 2.05  # One row may be missing. Among wilder steps, a curve could swing far out.
_MOST_SAMPLED = 500
_SPRAGUE_ROWS = range(-2, 4)  # Counting from the row below.


class Join(Enum):
    STRAIGHT = "straight lines"
    CUBIC = "cubics"
    SPRAGUE = "Sprague’s interpolation"


def _join(rows: Sequence[float], below: int) -> Join:
    """The way from one row to the next."""

    def steps_are_within(ratio: float, first: int, count: int) -> bool:
        near = rows[max(first, 0) : first + count]
        steps = list(map(sub, near[1:], near))
        return len(near) == count and max(steps) <= ratio * min(steps)

    if not _FINE_NM < rows[below + 1] - rows[below] <= _COARSEST_NM:
        return Join.STRAIGHT
    if steps_are_within(_EVEN, below + _SPRAGUE_ROWS.start, len(_SPRAGUE_ROWS)):
        return Join.SPRAGUE
    first_of_four = min(max(below - 1, 0), len(rows) - 4)
    return Join.CUBIC if steps_are_within(_NEARLY_EVEN, first_of_four, 4) else Join.STRAIGHT


def usual_join(rows: Sequence[float], used: range) -> Join:
    """The way in which most of the used rows are joined."""
    stride = len(used) // _MOST_SAMPLED + 1
    counts = Counter(_join(rows, below) for below in used[:-1:stride])
    return max(Join, key=counts.__getitem__)


@lru_cache(maxsize=64)
def _sprague_weights(fraction: float) -> list[float]:
    """The interpolation is linear in the values, so a row's weight is what a lone 1 there gives."""
    position = min(fraction, 1 - 1e-12) - _SPRAGUE_ROWS.start
    return [sprague([row == one for row in _SPRAGUE_ROWS], position) for one in _SPRAGUE_ROWS]


def shares(rows: Sequence[float], terms: Iterable[float], smooth: bool) -> Iterator[Share]:
    """How a table's value at each of the wavelengths `terms` is made up of its rows.

    Unless `smooth`, all joins are straight. Beyond the rows, the value at each end is kept.
    """
    for term, nm in enumerate(terms):
        below = bisect_right(rows, nm) - 1
        if below in (-1, len(rows) - 1) or rows[below] == nm:
            yield term, max(below, 0), 1.0
            continue
        fraction = (nm - rows[below]) / (rows[below + 1] - rows[below])
        join = _join(rows, below) if smooth else Join.STRAIGHT
        weights: Sequence[float]
        if join is Join.SPRAGUE:
            first, weights = below + _SPRAGUE_ROWS.start, _sprague_weights(fraction)
        elif join is Join.CUBIC:
            first, weights = four_point_weights(rows, nm)
        else:
            first, weights = below, (1 - fraction, fraction)
        for row, weight in enumerate(weights, start=first):
            yield term, row, weight


def values_at_terms(
    values: Sequence[float], row_shares: Iterable[Share], term_count: int
) -> list[float]:
    found = [0.0] * term_count
    for term, row, share in row_shares:
        found[term] += share * values[row]
    return found
