"""What results_table.html needs to show rows of the ledger, on its own page and in the errata."""

from collections.abc import Iterator
from itertools import islice

from cie_site.publish.ledger import Row, Status, small
from cie_site.publish.ledger.comparison import Pair
from cie_site.publish.ledger.entries import numbers_in
from cie_site.publish.templates import macros

STATUSES: dict[Status, str] = {"reproduced": "Reproduced", "gap": "Known gap", "failed": "Failed"}
KINDS = {"derived": "Derived", "consistency": "Consistency checks", "repeat": "Second looks"}


def kind_of(row: Row) -> str:
    """A key of `KINDS`."""
    return "repeat" if row.entry.repeats else row.entry.kind


def _outcome(row: Row) -> str:
    """Only a derived result is said to reproduce."""
    if row.entry.repeats and row.status != "failed":
        return "Not counted"
    if row.entry.kind == "consistency" and row.status == "reproduced":
        return "Consistent"
    return STATUSES[row.status]


def _lines(row: Row) -> Iterator[tuple[list[str], list[Pair]]]:
    """The numbers of each printed line, and their computed counterparts."""
    pairs = iter(row.shown)
    for printed in map(numbers_in, row.printed_text.split(";")):
        yield list(printed), list(islice(pairs, len(printed)))


html = macros(
    "publish/ledger/results_table.html",
    kind_of=kind_of,
    outcome=_outcome,
    lines=_lines,
    small=small,
)
