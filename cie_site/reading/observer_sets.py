"""Which columns of a table make up each of its observers."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import Block, RawSpectrum
from cie_site.reading.points import points_of
from cie_site.reading.selection import Selection
from cie_site.reading.tables.auxiliary import UNCERTAINTY

Named = TypeVar("Named")

_FAMILIES = ("xyz", "rgb", "lms")
_LETTER = re.compile(r"([a-z])(?:[\W\d_]|bar|$)|(r)ed|(g)reen|(b)lue")
_LAST_WORD = re.compile(r".*(?<![a-z])(?=[a-z])")
_FUNCTION_WORD = re.compile(r"(?<![a-z])(?:red|green|blue|[xyzrgblms](?:bar)?)(?![a-z])")
_ALIKE_NM = 20  # One function peaks this near for two people. L and M are farther apart.
_LEAST_SPREAD_NM = 60  # Among one person's three peaks, which span about 130 nm.


def letter_of(name: str) -> str:
    """The letter that a function's name stands for, or "".

    >>> [letter_of(name) for name in ("x_bar", "ȳ", "Blue", "sample")]
    ['x', 'y', 'b', '']
    """
    match = _LETTER.match(name.lower().replace("ȳ", "y").replace("ḡ", "g"))
    return match[match.lastindex or 0] if match else ""


def _last_letter_of(name: str) -> str:
    """The letter of a function whose name begins with the person's.

    >>> [_last_letter_of(name) for name in ("obs1_x", "S12 L", "Ann: x_bar")]
    ['x', 'l', 'x']
    """
    return letter_of(_LAST_WORD.sub("", re.sub(r"[\W_]?bar", "", name.lower()), count=1))


def _matched_up(
    lists: Sequence[list[Named]], name: Callable[[Named], str]
) -> list[tuple[Named, ...]]:
    """Sets of one from each list: by position, or by the person's name if the lengths differ."""
    if len(set(map(len, lists))) > 1:
        x, y, z = (
            {_FUNCTION_WORD.sub("", name(each).lower()): each for each in one} for one in lists
        )
        if whole := [(x[who], y[who], z[who]) for who in x if who in y and who in z]:
            return list(whole)
    return list(zip(*lists, strict=False))


def _by_name(items: Sequence[Named], name: Callable[[Named], str]) -> list[tuple[Named, ...]]:
    """Every x, y, z, then every r, g, b, and then every l, m, s."""
    for letter in (letter_of, _last_letter_of):
        lettered: dict[str, list[Named]] = {}
        for each in items:
            lettered.setdefault(letter(name(each)), []).append(each)
        families = ([lettered.get(each, []) for each in family] for family in _FAMILIES)
        if sets := [three for family in families for three in _matched_up(family, name)]:
            return sets
    return []


def _by_peak(selection: Selection, columns: list[RawSpectrum]) -> list[tuple[RawSpectrum, ...]]:
    """Unnamed columns go observer by observer, or function by function. In the right order, the
    first observer's three functions peak far apart, and the second's peak as they do."""
    without_notes = replace(selection, notes={})
    count, left_over = divmod(len(columns), 3)
    if count < 2 or left_over:
        return []

    def peak(raw: RawSpectrum) -> float:
        points = points_of(without_notes, raw)
        return max(zip(points.values, points.wavelengths, strict=True), default=(0, 0))[1]

    def is_plausible(sets: Sequence[Sequence[RawSpectrum]]) -> bool:
        one, other = (list(map(peak, three)) for three in sets[:2])
        are_alike = all(abs(a - b) <= _ALIKE_NM for a, b in zip(one, other, strict=True))
        return are_alike and max(one) - min(one) > _LEAST_SPREAD_NM

    by_observer = [tuple(columns[3 * at : 3 * at + 3]) for at in range(count)]
    by_function = [tuple(columns[at::count]) for at in range(count)]
    try:
        return next(filter(is_plausible, (by_observer, by_function)), [])
    except ReadError:  # A column of text is no function, and need not be read at all.
        return []


def sets_in(selection: Selection) -> list[tuple[RawSpectrum, ...]]:
    """The three columns of each observer. With no sign of any, they are the first three."""
    columns = [raw for raw in selection.spectra if raw.set_aside_as != UNCERTAINTY]
    if len(columns) < 3:  # Then the “U” after G and B is an ultraviolet cone, and no uncertainty.
        columns = selection.spectra
    named = _by_name(columns, lambda raw: raw.name)
    return named or _by_peak(selection, columns) or [tuple(columns[:3])]


def blocks_by_function(blocks: Sequence[Block]) -> tuple[int, ...]:
    """The numbers of three blocks that are named for a function, with a column for each person."""
    for numbers in _by_name(range(1, len(blocks) + 1), lambda at: blocks[at - 1].title):
        first, *others = (blocks[at - 1].spectra for at in numbers)
        are_people = len(first) > 1 and not _by_name(first, lambda raw: raw.name)
        if are_people and all(len(each) == len(first) for each in others):
            return numbers
    return ()
