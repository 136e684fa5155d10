"""How much is read. Each limit is well above what instruments and spectral libraries write."""

from collections.abc import Sequence
from typing import TypeVar

from cie_site.core.errors import ReadError

_Item = TypeVar("_Item")

MOST_BYTES = 50 * 2**20
"""About 200,000 spectra at steps of 10 nm, or 3,000 from a detector of 2,048 pixels."""

MOST_UNPACKED_BYTES = 5 * MOST_BYTES
"""A workbook of measured numbers unpacks to between three and ten times its size."""

MOST_ROWS = 2_000_000
MOST_CELLS = 10_000_000
"""A cell takes about 100 bytes of memory, so this holds a reading near 1 GB."""

MOST_WORKBOOK_CELLS = 5_000_000
"""A workbook's cells are several times slower to read than those of a text."""

LONGEST_CELL = 300
"""Characters. Nothing longer is a number, a name or a heading, so the rest is cut off.
That also bounds the work of the patterns that search it."""

# Measured values take a byte or more each, however they are packed.
_VALUES_IN_ANY_FILE, _VALUES_IN_A_BYTE = 100_000, 4

FEWEST_IN_A_COARSE_SPECTRUM = 8
"""Values at steps of 50 nm. Fewer, scattered along finer wavelengths, are remarks or leftovers."""


def check_count(count: int, most: int, things: str) -> None:
    if count > most:
        raise ReadError(f"It has more than {most:,} {things}. Keep only the spectra you need.")


def most_values_in(size: int) -> int:
    """How many values a packed file of so many bytes may stand for, whatever counts it states."""
    return _VALUES_IN_ANY_FILE + _VALUES_IN_A_BYTE * size


def sample(items: Sequence[_Item], count: int) -> Sequence[_Item]:
    """About `count` items, evenly spread, for a judgment that must not cost a pass over all."""
    step = len(items) // count
    return items[:: step if step % 2 else step + 1]  # An even step might see only alternate lines.
