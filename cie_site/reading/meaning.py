"""Whether a spectrum is a light or a surface, and its values as power per nm or as fractions.

The user's word comes first, then the file's. Only what neither settles is judged by size.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import Block, RawSpectrum
from cie_site.reading.limits import sample
from cie_site.reading.numbers import number
from cie_site.reading.points import Points
from cie_site.reading.quantities import (
    MOST_AS_A_FRACTION,
    MOST_AS_PERCENT,
    WEAK_WORDS,
    Kind,
    Scale,
    quantity_in,
)
from cie_site.reading.wavelengths import UNITS, VISIBLE_NM
from cie_site.reading.wording import quoted

_SPIKES = 0.02  # The share of the highest values that may be noise, and must not decide the scale.
_REFERENCE_NM = 555  # Photons become a relative power that has the same value at this wavelength.
_LEAST_ABSORBANCE = -300  # Any lower, and 10^−A is too large for a float.
_THOUSANDTHS = re.compile(r"\bm(?:AU|OD|Abs)\b")
_OF_A_LIGHT = re.compile(r"rel|norm|intens|power|output|sensitiv|respons", re.IGNORECASE)
_SURFACE_SCALES = ("percent", "absorbance", "absorptance")
_OR_A_SURFACE = ". If it is a reflectance or a transmittance, read it as a surface (--as surface)"


def _visible_peak(wavelengths: Sequence[float], values: Sequence[float]) -> float:
    """Nearly the largest visible value. The wavelengths rise."""
    low, high = VISIBLE_NM
    visible = sorted(values[bisect_left(wavelengths, low) : bisect_right(wavelengths, high)])
    return visible[-1 - int(_SPIKES * len(visible))] if visible else 0


def _rough_peak(raw: RawSpectrum) -> float:
    """The visible peak of a sample of the cells. One that holds no number counts as zero."""
    indices = sample(raw.axis.order, 400)
    values = [number(raw.cells[index]) or 0.0 for index in indices]
    return _visible_peak([raw.axis.nm[index] for index in indices], values)


def _may_be_percent_of_white(raw: RawSpectrum) -> bool:
    """Whether the values are in percent, with no word to say that it is of a light's own peak."""
    is_percent = "%" in raw.quantity.words or raw.cells[0].endswith("%")
    return is_percent and not _OF_A_LIGHT.search(f"{raw.name} {raw.quantity.words}")


@dataclass
class Interpreter:
    """Gives the spectra of one block their meaning. Each assumption is added to `remarks`."""

    block: Block
    file_stem: str
    chosen_kind: Kind | None
    chosen_scale: Scale | None

    def kind_of(self, raw: RawSpectrum, remarks: list[str]) -> Kind:
        stated = raw.quantity
        kind = self.chosen_kind or stated.kind or "light"
        if not self.chosen_kind and self.chosen_scale in _SURFACE_SCALES:
            kind = "surface"
        if stated.name == "colorless":
            remarks.append(self._colorless_remark(raw))
        is_undecided = not stated.name and not self.chosen_scale
        doubt = self._other_reading(raw, kind) if is_undecided else ""
        if not self.chosen_kind:
            says_so = ", as the file says" if kind == stated.kind else ""
            advice = _OR_A_SURFACE if is_undecided and not doubt else ""
            remarks.append(f"Taken as a {kind}{says_so}{advice}")
        elif stated.kind and kind != stated.kind:
            called = "a surface or a filter" if stated.kind == "surface" else "a light"
            remarks.append(f"Taken as a {kind}, though the file calls it {called}")
        if doubt:
            remarks.append(doubt)
        return kind

    def _colorless_remark(self, raw: RawSpectrum) -> str:
        problem = (
            f"The values are {quoted(raw.quantity.words)}, which is no power, reflectance, "
            "transmittance or absorbance"
        )
        if raw.quantity.is_declared and not (self.chosen_kind or self.chosen_scale):
            raise ReadError(
                f"{problem}, so no color follows from them. Convert them, or choose a scale "
                "(--scale) to read them all the same.",
                raw.place(0),
            )
        return f"{problem}, so their color is not that of the sample"

    def _other_reading(self, raw: RawSpectrum, kind: Kind) -> str:
        """Name the second reading of words that are too weak to decide, and how to choose it."""
        words = raw.quantity.hint or self._hint_in_file_name
        if not words and _may_be_percent_of_white(raw):
            words = "%"
        # Beside other names, as in R, G, B or A, C, D65, a letter is only a name.
        if all(each.name in WEAK_WORDS for each in (raw, *self.block.spectra[:4])):
            words = raw.name
        if not words:
            return ""
        meaning = WEAK_WORDS.get(words, "reflectance or transmittance")
        if meaning == "absorbance" or quantity_in(words).name == "absorbance":
            taken = "the power of a light" if kind == "light" else "a reflectance"
            return (
                f"{quoted(words)} may mean absorbance, but the values were taken as {taken}. For "
                "absorbance, read them as a surface with that scale (--scale absorbance)"
            )
        if self.chosen_kind:
            return ""
        return (
            f"{quoted(words)} may mean {meaning}, but the values were taken as the power of a "
            f"light. For {meaning}, read them as a surface (--as surface)"
        )

    @cached_property
    def _hint_in_file_name(self) -> str:
        return self.file_stem if quantity_in(self.file_stem).kind == "surface" else ""

    def power(self, raw: RawSpectrum, points: Points, remarks: list[str]) -> list[float]:
        """A light's values, per nanometer."""
        stated, values = raw.quantity, points.values
        if self.chosen_scale in _SURFACE_SCALES:
            return self.fractions(raw, points, remarks)
        if stated.per not in ("", "nm") and self.chosen_scale != "as-is":
            in_one_nm = UNITS[stated.per].in_one_nm
            pairs = zip(points.wavelengths, values, strict=True)
            values = [value * in_one_nm(nm) for nm, value in pairs]
            remarks.append(f"Converted from {quoted(stated.words)} to the same per nanometer")
        elif raw.axis.unit in ("cm-1", "ev") and stated.per != "nm":
            remarks.append(self._density_remark(raw))
        if self.chosen_scale == "photons" or (stated.name == "photons" and not self.chosen_scale):
            if not self.chosen_scale:
                remarks.append(
                    "Read as a count of photons, and turned into relative power by dividing by λ"
                )
            return _photons_as_power(points.wavelengths, values)
        return values

    def _density_remark(self, raw: RawSpectrum) -> str:
        """Over wavenumbers or energies, a light's color depends on what its power is divided by."""
        if raw.axis.unit == "cm-1":
            return "The values were taken as power per nanometer, not per wavenumber"
        if not raw.axis.chosen_unit:
            raise ReadError(
                "It runs over photon energy in eV, and does not say whether the light's power is "
                "per eV or per nanometer. The two give different colors. For per nanometer, choose "
                "the unit eV (--unit ev). For per eV, add “(W/eV)” to the heading of the values.",
                raw.place(0),
            )
        return "The values were taken as power per nanometer, not per eV"

    def fractions(self, raw: RawSpectrum, points: Points, remarks: list[str]) -> list[float]:
        """A surface's values, as the share of the light that it passes on."""
        stated, values, scale = raw.quantity, points.values, self.chosen_scale
        if scale == "as-is":
            return values
        if scale == "percent":
            return [value / 100 for value in values]
        if scale == "photons":
            return _photons_as_power(points.wavelengths, values)
        if (scale or stated.name) == "absorbance":
            if not scale:
                remarks.append("Read as absorbance A, and turned into transmittance, 10^−A")
            unit = 1e-3 if _THOUSANDTHS.search(stated.words) else 1
            return [10 ** -max(unit * value, _LEAST_ABSORBANCE) for value in values]
        if self._is_percent(raw, points, remarks):
            values = [value / 100 for value in values]
        if (scale or stated.name) == "absorptance":
            if not scale:
                remarks.append("Read as absorptance, the share absorbed, and taken from 1")
            return [1 - value for value in values]
        return values

    def _is_percent(self, raw: RawSpectrum, points: Points, remarks: list[str]) -> bool:
        peak = _visible_peak(points.wavelengths, points.values)
        is_percent = raw.quantity.percent
        if "%" in "".join(raw.cells):
            is_percent = True
        elif is_percent is None:
            is_percent = peak > self._percent_threshold
        elif is_percent and peak <= 1 and self._percent_threshold == MOST_AS_A_FRACTION:
            remarks.append(
                "The file says percent, though no visible value passes 1. If the values are "
                "fractions, choose that scale (--scale as-is)"
            )
        remarks.append("Read as percent" if is_percent else "Read as a fraction, not as percent")
        return is_percent

    @cached_property
    def _percent_threshold(self) -> float:
        """The peak beyond which a surface is in percent, judged by the others in its block."""
        peaks = [_rough_peak(each) for each in sample(self.block.spectra, 200)]
        in_percent = sum(MOST_AS_A_FRACTION < peak <= MOST_AS_PERCENT for peak in peaks)
        if in_percent > max(1, len(peaks) / 2):
            return -1  # Most are in percent, so all are, even a black patch that stays under 1 %.
        # One column of large numbers may be a white tile in percent, or the light beside fractions.
        return 1 if in_percent else MOST_AS_A_FRACTION


def _photons_as_power(wavelengths: Sequence[float], counts: Sequence[float]) -> list[float]:
    return [count * (_REFERENCE_NM / nm) for nm, count in zip(wavelengths, counts, strict=True)]
