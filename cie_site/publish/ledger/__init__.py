"""The ledger: each published result beside the value that the code computes.

A row is `reproduced` if each of its numbers is within its tolerance: half the last printed digit,
plus the rounding of the inputs carried through. It is a `gap` if it is not, by the recorded amount.
Anything else has `failed`.

>>> printed("zhu-radiance-ratio")
'72.0962 : 1.3791 : 1'
>>> row("zhu-units-example").status
'reproduced'
"""

from collections import Counter
from dataclasses import asdict
from functools import cache
from typing import get_args

from cie_site.core.errors import CieError
from cie_site.publish.ledger.comparison import Row as Row
from cie_site.publish.ledger.comparison import Status as Status
from cie_site.publish.ledger.comparison import compare
from cie_site.publish.ledger.comparison import small as small
from cie_site.publish.ledger.entries import GROUPS, Entry, Kind, numbers_in, source
from cie_site.publish.ledger.entries import Publication as Publication
from cie_site.publish.ledger.rounding import Carried, Rounding, stored
from cie_site.publish.ledger.sources import SOURCES, computer


def sources() -> list[Publication]:
    """Every publication, with its entries and errata."""
    return [source(name) for name in SOURCES]


@cache
def _rows_of(name: str) -> dict[str, Row]:
    paper = source(name)
    if not paper.entries:
        return {}
    try:
        computed = computer(name)(Rounding())
    except (ValueError, ArithmeticError) as error:
        # A damaged input must turn rows red, not hide them.
        return {entry.id: Row(paper, entry, (), str(error)) for entry in paper.entries}
    if unmatched := set(computed) ^ {entry.id for entry in paper.entries}:
        raise CieError(
            f"data/published/{name}.toml and its module do not both have "
            f"{', '.join(sorted(unmatched))}."
        )
    return {
        entry.id: compare(paper, entry, computed[entry.id], stored().get(entry.id, Carried()))
        for entry in paper.entries
    }


def rows_of(paper: Publication) -> list[Row]:
    """The rows of one publication."""
    return list(_rows_of(paper.id).values())


def rows() -> list[Row]:
    """The whole ledger."""
    return [each for paper in sources() for each in rows_of(paper)]


def results(kind: Kind | None = None) -> list[Row]:
    """The rows that a headline counts: all but the second looks at another row."""
    return [each for each in rows() if not each.entry.repeats and kind in (None, each.entry.kind)]


def counts(kind: Kind | None = None) -> Counter[Status]:
    """How many rows have each status, or with `kind` how many of those `results`."""
    return Counter(each.status for each in (results(kind) if kind else rows()))


def gaps_by_cause() -> dict[str, list[Row]]:
    """The derived results that do not reproduce, under the title of each kind of cause."""
    gaps = [each for each in results("derived") if each.status == "gap"]
    return {
        title: [each for each in gaps if each.entry.group == key] for key, title in GROUPS.items()
    }


def headline() -> str:
    """How many results reproduce, with the two kinds apart."""
    derived, checks = counts("derived"), counts("consistency")
    return (
        f"{derived['reproduced']} of {derived.total()} derived results reproduce, and "
        f"{checks['reproduced']} of {checks.total()} consistency checks pass."
    )


def _find(id: str) -> tuple[Publication, Entry]:
    for paper in sources():
        for entry in paper.entries:
            if entry.id == id:
                return paper, entry
    raise CieError(f"The ledger has no row {id!r}. `cie-site verify --json` lists their ids.")


def row(id: str) -> Row:
    """One row. Only its own source is computed."""
    return _rows_of(_find(id)[0].id)[id]


def printed(id: str, index: int | None = None) -> str:
    """A published result, digit for digit, or with `index` one of its numbers."""
    text = _find(id)[1].printed.replace("-", "−") or row(id).printed_text
    return text if index is None else numbers_in(text)[index]


def _counts_json(kind: Kind | None = None) -> dict[Status, int]:
    counted = counts(kind)
    return {status: counted[status] for status in get_args(Status)}


def as_json() -> dict[str, object]:
    """The rows and the errata, as `cie-site verify --json` prints them."""
    errata = [{"source": paper.name} | asdict(each) for paper in sources() for each in paper.errata]
    return {
        "format_version": 1,
        "counts": _counts_json(),
        "counts_by_kind": {kind: _counts_json(kind) for kind in get_args(Kind)},
        "rows": [each.as_json() for each in rows()],
        "errata": errata,
    }
