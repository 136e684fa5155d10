"""The units of wavelength, and how a heading names them."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

VISIBLE_NM = (380.0, 780.0)
SEEN_NM = (360.0, 830.0)
"""The widest range of any observer. A value beyond it changes no color."""

USUAL_SHARE_OF_THE_VISIBLE = 0.7
"""400 to 700 nm, the least that is usual, is 0.75 of the visible range."""

LOOKS_LIKE_NM = (150, 3000)
"""The reach of laboratory and field spectrometers."""

LONGEST_HEADING = 120
"""Characters. What goes on for longer is prose."""

_EV_NM = 1239.841984  # hc/e, from the SI's exact constants.


class Unit(NamedTuple):
    title: str
    spelled: str
    """A pattern for the ways in which headings write it."""
    to_nm: Callable[[float], float]
    in_one_nm: Callable[[float], float]
    """How many of the unit one nanometer spans, at a wavelength in nm."""


# Rounding keeps 0.555 µm from becoming 555.0000000000001 nm.
UNITS = {
    "nm": Unit("nanometers", r"nm|nanomet\w*", float, lambda _: 1),
    "um": Unit(
        "micrometers",
        r"[µμu]m|micron\w*|mi[ck]romet\w*",
        lambda um: round(um * 1e3, 9),
        lambda _: 1e-3,
    ),
    "cm-1": Unit(
        "wavenumbers (cm⁻¹)",
        r"cm ?\^?[{(]?[-−⁻_][1¹]|1 ?/ ?cm|per[ _]cm|wave[ _]?numbers?|wellenzahl",
        lambda wavenumber: 1e7 / wavenumber,
        lambda nm: 1e7 / nm / nm,
    ),
    "m": Unit("meters", r"(?<=[(\[_])m(?=[)\]]|$)", lambda m: round(m * 1e9, 9), lambda _: 1e-9),
    "angstrom": Unit(
        "ångströms",
        r"å|[aå]ngstr[oö]e?m\w*|(?<=[(\[])(?-i:AA?)(?=[)\]])",
        lambda a: a / 10,
        lambda _: 10,
    ),
    "ev": Unit(
        "photon energies (eV)",
        r"(?-i:eV)|electron ?volts?",
        lambda energy: _EV_NM / energy,
        lambda nm: _EV_NM / nm / nm,
    ),
}
# Bare numbers from 3,800 to 7,800 are as likely to be kelvins or infrared wavenumbers as ångströms,
# and those from 1.6 to 3.3 to be infrared micrometers as electronvolts.
_INFERRED = ("nm", "um", "cm-1", "m")

_NO_LETTER_BEFORE, _NO_LETTER_AFTER = r"(?<![^\W\d_])", r"(?![^\W\d_])"
_UNIT_IN_HEADING = {
    name: re.compile(f"{_NO_LETTER_BEFORE}(?:{unit.spelled}){_NO_LETTER_AFTER}", re.IGNORECASE)
    for name, unit in UNITS.items()
}
_WAVELENGTH = re.compile(
    r"[\W_]*(?:(?:lower|upper|cent(?:er|re|ral)|vacuum|air|emission)[ _]?)?"
    rf"(?:wave(?:[ _.]?(?:l(?!et)|num)|{_NO_LETTER_AFTER})|w\.length|lambda|λ|wvl"
    rf"|wl{_NO_LETTER_AFTER}|wellen|longueur|longitud(?![ei])|lunghezza|comprimento"
    r"|golflengte|våglängd|длина|波長|波长|파장"
    r"|(?:photon[ _]?)?energy[\W_]*(?-i:eV)\W*$|x[\W_]+(?:nm|[µμu]m)\W*$)",
    re.IGNORECASE,
)


@lru_cache(maxsize=1024)  # Thousands of names may have the same words around their numbers.
def unit_in(heading: str) -> str:
    """The unit of wavelength that a heading states, or ""."""
    text = heading[:LONGEST_HEADING]
    return next((name for name, found in _UNIT_IN_HEADING.items() if found.search(text)), "")


@lru_cache(maxsize=1024)
def is_only_a_unit(heading: str) -> bool:
    text = heading[:LONGEST_HEADING].strip("#%/()[] ")
    return any(found.fullmatch(text) for found in _UNIT_IN_HEADING.values())


def names_wavelength(heading: str) -> bool:
    """Whether a heading is that of wavelengths. "Peak wavelength" and "W/nm" are not."""
    return bool(_WAVELENGTH.match(heading[:LONGEST_HEADING])) or is_only_a_unit(heading)


def visible_span(values: Sequence[float], unit: str) -> float:
    """How many nanometers of the visible range lie between the ends of positive values."""
    low, high = sorted(map(UNITS[unit].to_nm, (min(values), max(values))))
    return max(0.0, min(high, VISIBLE_NM[1]) - max(low, VISIBLE_NM[0]))


def likeliest_unit(values: Sequence[float]) -> str:
    """The unit that puts the most of some positive values in the visible range, or ""."""
    low, high = VISIBLE_NM
    counts = {
        name: sum(low <= nm <= high for nm in map(UNITS[name].to_nm, values))
        for name in _INFERRED
        if visible_span(values, name)
    }
    return max(counts, key=counts.__getitem__, default="")
