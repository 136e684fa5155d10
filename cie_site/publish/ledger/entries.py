"""The files of data/published/, as they are written. That folder's README describes them."""

import re
import tomllib
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from typing import Any, Literal, get_args

from cie_site.core.errors import CieError
from cie_site.core.spectral import tables

Kind = Literal["derived", "consistency"]
Certainty = Literal["shown", "likely", "unknown"]

GROUPS = {
    "guild": "The undocumented step from Guild’s table to the CIE’s",
    "source": "An error in the source",
    "calculator": "The CIE’s calculator stops its search short",
    "estimate": "We lack Stiles and Burch’s table at 1 nm",
    "efficiency": "The CIE seems to have had a slightly different V(λ)",
    "search": "Noise in the search behind CIE 2015",
    "interpolation": "Another way to interpolate between rows",
    "rounding": "Another way to round, scale or read a number",
}
"""The kinds of cause, under which the gaps are counted."""

_NUMBER = re.compile(r"[-−]?\d+(?:\.\d+)?(?:e[-−]?\d+)?")


def numbers_in(text: str) -> list[str]:
    """The numbers of a printed vector, ratio or matrix, digit for digit.

    >>> numbers_in("1 : 4.390 : −0.048")
    ['1', '4.390', '−0.048']
    """
    return _NUMBER.findall(text)


def as_float(digits: str) -> float:
    return float(digits.replace("−", "-"))


def decimals(digits: str) -> int:
    """The place of the last digit.

    >>> decimals("4.390"), decimals("255"), decimals("−2.5e-05")
    (3, 0, 6)
    """
    return -int(Decimal(digits.replace("−", "-")).as_tuple().exponent)


@dataclass(frozen=True, kw_only=True)
class Entry:
    """One published result: a number, a few that are printed together, or columns of a table."""

    id: str
    quantity: str
    place: str
    """The equation, table or section."""
    page: str
    """The page of docs/ that explains it, and the anchor of the section."""
    kind: Kind
    """`consistency` for a look-up, a circle, or a reading chosen with the answer in view."""
    repeats: str = ""
    """The row that this one takes a second look at. It is then left out of the headlines."""
    printed: str = ""
    table: str = ""
    """In place of `printed`: a CSV file, relative to data/."""
    columns: tuple[str, ...] = ()
    chromaticities: bool = False
    """Whether each row of `table` is first divided by its sum."""
    step: float | None = None
    """The step between printed values, where their digits do not show it; 0 for exact ones."""
    figures: int = 0
    """In place of `step`: the significant figures of a table."""
    gap: str = ""
    """For a result that does not reproduce: computed less printed, for each of its numbers."""
    group: str = ""
    """For a gap that `headline` counts among the derived results: a key of `GROUPS`."""
    outside: int = 0
    """For a gap in a table of which most cells reproduce: how many do not."""
    cause: str = ""
    certainty: Certainty | Literal[""] = ""
    """How well the cause is known."""
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class Erratum:
    """A misprint or a misstatement."""

    id: str
    place: str
    printed: str
    should_read: str
    evidence: str
    page: str
    rows: tuple[str, ...] = ()
    """The ledger's rows that bear it out."""


@dataclass(frozen=True, kw_only=True)
class Publication:
    """A publication, with what the ledger takes from it."""

    id: str
    name: str
    citation: str
    left_out: str
    """Which of its numbers are not entered, and why."""
    entries: tuple[Entry, ...]
    errata: tuple[Erratum, ...]


def _lacking(entry: Entry) -> str:
    """What an entry needs and does not have, if anything."""
    if bool(entry.printed) == bool(entry.table):
        return "either `printed` or `table`"
    if entry.kind not in get_args(Kind):
        return "a `kind`: derived or consistency"
    if entry.cause and " " not in entry.cause:
        return "a `cause` that is a sentence, or a key of [causes]"
    if bool(entry.cause) != (entry.certainty in get_args(Certainty)):
        return "a `certainty` with its cause: shown, likely or unknown"
    if bool(entry.gap) != bool(entry.cause):
        return "both `gap` and `cause`, or neither"
    if entry.gap and len(numbers_in(entry.gap)) != max(len(numbers_in(entry.printed)), 1):
        return "a `gap` for each printed number"
    if entry.gap and entry.kind == "derived" and not entry.repeats and entry.group not in GROUPS:
        return f"a `group` for its gap: {', '.join(GROUPS)}"
    return ""


def _entry(fields: dict[str, Any], causes: dict[str, dict[str, Any]]) -> Entry:
    entry = Entry(**_frozen(fields) | causes.get(str(fields.get("cause")), {}))
    if lacking := _lacking(entry):
        raise ValueError(f"the value {entry.id} needs {lacking}")
    return entry


def _frozen(fields: dict[str, Any]) -> dict[str, Any]:
    return {key: tuple(each) if isinstance(each, list) else each for key, each in fields.items()}


@cache
def source(name: str) -> Publication:
    """The file data/published/`name`.toml."""
    text = tables.read_text(f"published/{name}.toml")
    try:
        file = tomllib.loads(text)
        return Publication(
            id=name,
            name=file["name"],
            citation=file["citation"],
            left_out=file.get("left_out", ""),
            entries=tuple(_entry(each, file.get("causes", {})) for each in file.get("value", ())),
            errata=tuple(Erratum(**_frozen(each)) for each in file.get("erratum", ())),
        )
    except (KeyError, TypeError, ValueError) as error:
        raise CieError(f"data/published/{name}.toml cannot be read: {error}.") from None
