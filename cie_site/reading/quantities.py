"""What a file's words say that its values are."""

import re
from collections.abc import Iterable
from functools import lru_cache, reduce
from typing import Literal, NamedTuple

from cie_site.reading.limits import LONGEST_CELL
from cie_site.reading.wavelengths import UNITS

Kind = Literal["light", "surface"]
Scale = Literal["as-is", "percent", "absorbance", "photons", "absorptance"]
QuantityName = Literal[
    "", "light", "power", "photons", "reflectance", "absorbance", "absorptance", "colorless"
]

MOST_AS_A_FRACTION = 2
"""A fluorescent surface can pass 1, but hardly this."""
MOST_AS_PERCENT = 100 * MOST_AS_A_FRACTION

_KINDS: dict[QuantityName, Kind] = {
    "light": "light",
    "power": "light",
    "photons": "light",
    "reflectance": "surface",
    "absorbance": "surface",
    "absorptance": "surface",
}


class Quantity(NamedTuple):
    """What is stated about the values of a spectrum. Each part may be left unsaid."""

    name: QuantityName = ""
    """`"light"` may be power or photons. `"reflectance"` stands for transmittance too.
    `"colorless"` is a property, such as a molar absorptivity, from which no color follows."""
    words: str = ""
    """The words that state it."""
    percent: bool | None = None
    per: str = ""
    """The unit of wavelength by which a light's values are divided."""
    is_declared: bool = False
    """Whether it comes from a field that the format keeps for the purpose."""
    hint: str = ""
    """Words that may mean a surface, but are too weak to decide it."""

    @property
    def kind(self) -> Kind | None:
        return _KINDS.get(self.name)

    def completed_by(self, wider: "Quantity") -> "Quantity":
        """With its gaps filled from a wider statement, such as a preamble's, that agrees."""
        if self == UNSTATED:
            return wider
        is_refined = self.name == "light" and wider.kind == "light"
        disagrees = self.name and wider.name and self.name != wider.name and not is_refined
        if wider == UNSTATED or disagrees:
            return self
        return Quantity(
            wider.name or self.name,
            self.words if self.name and not is_refined else wider.words or self.words,
            wider.percent if self.percent is None else self.percent,
            self.per or wider.per,
            self.is_declared or wider.is_declared,
            self.hint or wider.hint,
        )


UNSTATED = Quantity()


def combined(statements: Iterable[Quantity]) -> Quantity:
    """The first statement, completed by each of the others in turn."""
    return reduce(Quantity.completed_by, statements, UNSTATED)


def any_of(*patterns: str) -> re.Pattern[str]:
    return re.compile("|".join(patterns), re.IGNORECASE)


# An abbreviation counts only as the last word: "trans-stilbene" and "abs. flux" are not meant.
_AS_LAST_WORD = r"\b\.?(?=[\W\d]*$| ?[(\[%])"
_WATTS = r"(?<![a-z])(?:(?-i:[mµμunk]?W)|(?:milli|micro|[mµμu])?watts?|ergs?)"
# The first that matches decides, so a narrow meaning comes before a wide one.
_NAMES: dict[QuantityName, re.Pattern[str]] = {
    "colorless": any_of(
        r"molar (?:ext|abs)|absorptivity|\bepsilon\b|(?:extinction|absorption) coef|cross.?section",
        r"kubelka|\bK/S\b|refractive ind|ind(?:ex|ices) of refr|brechzahl|[(\[]dBm?[)\]/]",
        r"\blog(?:10)? ?\(?(?:trans|refl|power|radian|irrad|intens)",
    ),
    "absorptance": any_of(r"absorptance|absorption ?[(\[]?%|% ?absorption"),
    "absorbance": any_of(
        r"a[bs]sorb[aâ]n|\babsorption|extinktion|optical ?density|\bO\.D\b|log ?\(?1/[RT]\b",
        r"(?-i:[(\[]OD[)\]])|吸光度|оптическая плотность",
        rf"\b(?-i:[Aa]bs){_AS_LAST_WORD}|^\W*(?:abs|od|(?-i:mOD|mAU))\W*(?:[(\[].*)?$",
    ),
    "reflectance": any_of(
        r"r[eéi]fle[ckxt]t?(?:[aâ]n|iv)|tran?smit+[aâ]n|transmissiv|\balbedo|\bremission",
        r"反射率|透[過过射]率|пропускани|отражени",
        r"(?:r[eé]fle[ckx]t?ion|transmiss?i[oó]n)(?! ?(?:grating|probe|diffuser|geometry))",
        r"\b(?:refl|reflec|reflect|transm|transmit|rfr|tfr)\b|\b(?:[RT]|radiance).?factor",
        rf"\btrans{_AS_LAST_WORD}|\b[RT] ?[(\[]?%",
        r"(?<!\d)(?<!\d )% ?(?:[RT]|TR)\b",  # "50% R" is a display's red at half strength.
    ),
    "photons": any_of(
        # Not an amount, as in "LED at 200 µmol", nor a concentration, as in µmol/L.
        r"(?<![\d.])(?<!\d )(?:[µμu]|micro)(?:mol|einstein)(?!e?s?[ /.·]*(?:l|dm)\b)",
        r"(?<!\d )\b(?:[µμu]|micro)(?-i:E)\b",  # A microeinstein, but not the end of BLUE.
        r"\bphotons?\b(?! energy)|\bquanta\b|\bqntm\b|\b[sp]?pfd\b|\bq.irrad",
    ),
    "power": any_of(rf"{_WATTS}(?: ?/ ?\(?|[ ·⋅.*]+\(?)(?:[cµμun]?m|sr|s|eV|å)(?![a-z])"),
    "light": any_of(
        r"radian[ct]|\birrad\b|exitance|emissi(?:on|ve)\b|\bspd\b|spectral power|\bcounts\b"
    ),
}
_IN_WATTS = any_of(rf"[(\[]{_WATTS}\b")
# "Gray 18%" is a name.
_PERCENT = any_of(r"(?<!\d)(?<!\d )%|(?<!\d )\bper ?cent|prozent|\bpct\b")
_MINUS = r"\^?[{(]?[-−⁻]"
# Among the units of a power, any wavelength but the m of m² is what the power is divided by.
_PER = {
    "nm": any_of(r"(?<![a-z])(?:nm|nanomet)"),
    "um": any_of(rf"(?<![a-z\d])(?<!\d )(?:{UNITS['um'].spelled})(?![a-z])|[-−⁻/^]\d ?[µμu]m\b"),
    "cm-1": any_of(rf"cm ?{_MINUS}[1¹]|per wavenumber"),
    "angstrom": any_of(rf"å|angstr|/ ?(?-i:AA?)\b|\b(?-i:AA?){_MINUS}1"),
    "ev": any_of(r"(?<![a-z])(?-i:eV)\b"),
    "m": any_of(rf"(?<![a-z])m(?:\^|{_MINUS})?[3³]|/ ?m *(?:[)\]]|$)|(?<![a-z])m{_MINUS}[1¹]"),
}

WEAK_WORDS = {
    "A": "absorbance",
    "AU": "absorbance",
    "Density": "absorbance",
    "Extinction": "absorbance",
    "R": "reflectance",
    "T": "transmittance",
    "τ": "transmittance",
    "τi": "transmittance",
}
"""What each most often means. But A is an illuminant too, R is red, and AU are arbitrary units."""


def _name_in(text: str) -> QuantityName:
    name = next((name for name, pattern in _NAMES.items() if pattern.search(text)), None)
    # The unit has the last word in "Transmissive display (W/sr/m²/nm)".
    return "power" if name == "reflectance" and _IN_WATTS.search(text) else name or ""


def _per(text: str, name: QuantityName) -> str:
    """The unit of wavelength that a power or a count of photons is divided by, or ""."""
    if name not in ("power", "photons") or not (found := _NAMES[name].search(text)):
        return ""
    units = text[found.start() :]
    return next((unit for unit, pattern in _PER.items() if pattern.search(units)), "")


@lru_cache(maxsize=1024)
def quantity_in(heading: str) -> Quantity:
    """What a heading, or the value of a field for units, states.

    >>> [quantity_in(each).name for each in ("Reflect. %", "Abs", "PFD (µmol)", "Black ABS")]
    ['reflectance', 'absorbance', 'photons', '']
    >>> quantity_in("Radiance (W/m2/sr/um)").per
    'um'
    """
    text = heading[:LONGEST_CELL].replace("_", " ").strip()
    name, is_percent = _name_in(text), bool(_PERCENT.search(text))
    if not name and not is_percent:
        return UNSTATED
    return Quantity(name, heading.strip(), is_percent or None, _per(text, name))


def declared(name: QuantityName, words: str, percent: bool | None = None) -> Quantity:
    return Quantity(name, words, percent, is_declared=True)


def declared_in_units(field: str) -> Quantity:
    """What a format's field for the unit of the values states. There, one letter is enough.

    >>> [declared_in_units(each).name for each in ("A", "%T", "AU", "ARBITRARY UNITS")]
    ['absorbance', 'reflectance', '', '']
    """
    stated = quantity_in(WEAK_WORDS.get(field, field) if len(field) == 1 else field)
    if stated.name:
        return stated._replace(words=field, is_declared=True)
    return stated._replace(hint=field) if field in WEAK_WORDS else stated


def names_a_light(text: str) -> bool:
    """Whether any of the words are those of a light, whatever else is said."""
    return any(_NAMES[name].search(text) for name in ("light", "power"))
