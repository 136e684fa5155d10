"""Columns that come with a measurement but are not one. They are read only if asked for."""

import re
from collections.abc import Sequence

from cie_site.reading.blocks import RawSpectrum
from cie_site.reading.limits import FEWEST_IN_A_COARSE_SPECTRUM, sample
from cie_site.reading.numbers import number
from cie_site.reading.quantities import MOST_AS_PERCENT, Quantity, any_of, quantity_in

SIGNAL = "a detector's signal"
UNCERTAINTY = "a standard deviation or an uncertainty"

_LETTERS = re.compile(r"[^\W\d_]+")
_FLAT_ON_PURPOSE = any_of(
    r"\b(?:EE?S?|ND)(?![a-z])|equal|flat|ideal|perfect|white|gr[ae]y|black|neutral",
    r"(?:lamp|light|illuminant|source|filter|mirror|tile)[\W\d]*$",  # But not "Lamp current".
)
_SURELY_AN_UNCERTAINTY = any_of(
    r"\bst(?:an)?d?(?:ard)?\W*(?:dev|err|abw)|uncertaint|unsicherheit|incertitude|[ée]cart.type",
    r"\bvariance|\bconfidence|^(?:±|\+/?-)",
)
# But "Std" may be the standard that a batch is to match, and "Sigma" the maker of a lens.
_PERHAPS_AN_UNCERTAINTY = any_of(
    r"(?:\b(?:std|r?s\.?d|se|sem|err(?:or)?|unc|dev(?:iation)?|sigma|cv|ci|noise)|σ|^u)"
    r"\W*(?P<number>\d*)\W*(?:[(\[].*)?$"
)
_SIGNAL_WORDS = frozenset(["raw", "dn", "counts", "adc", "scope", "signal", "rad"])
_SIGNAL_OR_SAMPLE_WORDS = _SIGNAL_WORDS | {
    *("dark", "white", "ref", "reference", "sample", "target", "blank", "background"),
    *("norm", "spectrum", "current", "data", "intensity"),
}


def _median(raw: RawSpectrum) -> float:
    values = sorted(each for each in map(number, sample(raw.cells, 50)) if each is not None)
    return values[len(values) // 2] if values else 0


def set_constants_aside(columns: Sequence[RawSpectrum]) -> None:
    """A setting is written again in every row. Equal energy and ideal grays go by their names."""
    for raw in columns:
        is_constant = raw.cells.count(raw.cells[0]) == len(raw.cells) >= FEWEST_IN_A_COARSE_SPECTRUM
        if is_constant and not (quantity_in(raw.name).name or _FLAT_ON_PURPOSE.search(raw.name)):
            raw.set_aside_as = "a constant"


def _is_the_uncertainty_of(measured: RawSpectrum, raw: RawSpectrum) -> bool:
    """A doubtful word counts only over small values. "SD 2" must follow a name with a 2 in it."""
    words = raw.name.replace("_", " ")
    if _SURELY_AN_UNCERTAINTY.search(words):
        return True
    doubtful = _PERHAPS_AN_UNCERTAINTY.search(words)
    if not doubtful or doubtful["number"] not in measured.name:
        return False
    return _median(raw) < _median(measured) / 2


def set_uncertainties_aside(spectra: Sequence[RawSpectrum]) -> None:
    """With them goes any column that is headed as a quantity from which no color follows."""
    measured = spectra[0]
    for raw in spectra:
        if _is_the_uncertainty_of(measured, raw):
            raw.set_aside_as = UNCERTAINTY
        elif raw.quantity.name == "colorless":
            raw.set_aside_as = "a quantity that has no color"
        elif not raw.set_aside_as:
            measured = raw


def set_signals_aside(spectra: Sequence[RawSpectrum], preamble: Quantity) -> None:
    """A spectrometer may save its detector's signals beside the surface that follows from them."""
    is_headed = any(raw.quantity.kind == "surface" for raw in spectra)
    if not is_headed and preamble.kind != "surface":
        return
    signals, is_sure = [], is_headed
    for raw in (each for each in spectra if each.quantity.kind != "surface"):
        words = set(_LETTERS.findall(raw.name.lower()))
        if words and words <= _SIGNAL_OR_SAMPLE_WORDS and not raw.quantity.percent:
            signals.append(raw)
            # Without more to go by, "dark" and "white" are the names of samples.
            is_sure = is_sure or bool(words & _SIGNAL_WORDS) or _median(raw) > MOST_AS_PERCENT
        elif is_headed and preamble.kind == "surface" and _median(raw) > MOST_AS_PERCENT:
            signals.append(raw)
    if is_sure and len(signals) < len(spectra):
        for raw in signals:
            raw.set_aside_as, raw.quantity = SIGNAL, Quantity("light", raw.name)
