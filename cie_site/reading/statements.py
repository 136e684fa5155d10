"""What the lines around a table state: a preamble, a title, or the metadata of JSON."""

import re
from collections.abc import Iterable
from functools import lru_cache

from cie_site.reading.limits import LONGEST_CELL
from cie_site.reading.numbers import is_number
from cie_site.reading.quantities import UNSTATED, Quantity, combined, names_a_light, quantity_in
from cie_site.reading.wavelengths import unit_in

_KEY_AND_VALUE = re.compile(r"\W*([^:=\t]*)[:=\t]+(.*)")
_WORD_OF_A_KEY = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])")
# A key made only of these words, such as "Y Units" or "Measuring Mode", is about the values.
_ABOUT_VALUES = re.compile(
    r"y|y?(?:units?|axis|label|mode|type)|quantity|technique|kind|measur\w+|data(?:type)?"
    r"|spectr(?:um|a|al)|photometric|ordinate|scan|signal|values?|output|processing|of|column"
)
_TITLE_KEY = re.compile(r"title|(?:sample)?name|sample|descript(?:ion|or)|comments?|rem(?:arks?)?")
_AXIS_KEY = re.compile(r"x(?:axis)?(?:units?|label)|xaxis|(?:wavelength|wave|wl|abscissa)units?")
_SWITCH = re.compile(r"yes|no|on|off|true|false|none|n/?a|(?:en|dis)abled", re.IGNORECASE)
_PLAINLY_PHOTONS = re.compile(r"photon.(?:flux|irrad)|qntm", re.IGNORECASE)
_MOST_WORDS_IN_A_TITLE = 10  # A longer line is prose, which may mention anything.


def _split(line: str) -> tuple[list[str], str]:
    """The words of a line's key, and its value. A line with no key is all value."""
    match = _KEY_AND_VALUE.fullmatch(line)
    if not match:
        return [], line
    return [word.lower() for word in _WORD_OF_A_KEY.findall(match[1])], match[2].strip(" \t:=,;")


@lru_cache(maxsize=1024)
def quantity_in_title(title: str) -> Quantity:
    """What a line with no key states, such as "Reflectance of a brick"."""
    found = quantity_in(title)
    is_prose = len(title.split()) > _MOST_WORDS_IN_A_TITLE
    if found.kind == "surface":
        return Quantity(hint=title) if is_prose or names_a_light(title) else found
    if found.per:  # A whole spectral unit is not written in passing.
        return found
    if found.name == "photons" and not _PLAINLY_PHOTONS.search(title):
        return UNSTATED  # Light meters list the total, PPFD, beside a spectrum of power.
    return found if found.name and not is_prose else UNSTATED


def _agreed(found: list[Quantity]) -> Quantity:
    """What several statements say together. If they disagree, they leave only a hint."""
    surfaces = [each for each in found if each.kind == "surface"]
    is_disputed = len({each.kind for each in found if each.kind}) > 1
    if is_disputed or len({each.name for each in surfaces}) > 1:
        return Quantity(hint=surfaces[0].words)
    names = {each.name for each in found}
    if {"power", "photons"} <= names:
        return Quantity("light", found[0].words)
    return combined(found)


def _is_a_setting(word: str) -> bool:
    return is_number(word) or bool(_SWITCH.fullmatch(word))


def quantity_in_lines(lines: Iterable[str], titles_count: bool = True) -> Quantity:
    """What some lines state. A field such as "Y Units: Absorbance" outranks a title.

    >>> quantity_in_lines(["Title: lamp emission", "Technique\\tAbsorbance"]).name
    'absorbance'
    >>> quantity_in_lines(["Reference: 99 % reflectance", "Transmittance: off"]).name
    ''
    """
    of_units, of_modes, of_titles = list[Quantity](), list[Quantity](), list[Quantity]()
    for whole_line in lines:
        line = whole_line[:LONGEST_CELL].strip()
        key, value = _split(line)
        words = value.split()
        if key and all(map(_ABOUT_VALUES.fullmatch, key)):
            is_of_units = any("unit" in word or word.startswith("y") for word in key)
            (of_units if is_of_units else of_modes).append(quantity_in(value))
        elif not key or _TITLE_KEY.fullmatch("".join(key)):
            # "Transmittance 0.92" reports a result. It says nothing of the table.
            if len(words) != 2 or not is_number(words[1]):
                of_titles.append(quantity_in_title(value))
        elif not (words and _is_a_setting(words[0])):
            whole = quantity_in_title(line)
            if whole.per or quantity_in(" ".join(key)).name:
                of_titles.append(whole)
    ranks = [of_units, of_modes, of_titles] if titles_count else [of_units, of_modes]
    return combined(map(_agreed, ranks))


def wavelength_unit_in_lines(lines: Iterable[str]) -> str:
    """The unit that a line such as "X Units: Wavelength (micrometers)" states, or ""."""
    for line in lines:
        key, value = _split(line[:LONGEST_CELL].replace("XUNITS ", "XUNITS:"))
        if _AXIS_KEY.fullmatch("".join(key)) and (unit := unit_in(value)):
            return unit
    return ""
