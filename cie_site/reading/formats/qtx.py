"""Datacolor's .qtx: a section for each standard and each batch, with its reflectance in percent."""

import re
from functools import cache

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import Axis, Block, RawSpectrum, on_line
from cie_site.reading.limits import MOST_CELLS, check_count
from cie_site.reading.numbers import number
from cie_site.reading.quantities import declared
from cie_site.reading.wording import plain

_FIRST_SECTION = re.compile(r"\s*\[(?:STANDARD|BATCH)_DATA\b")
_FIELD = re.compile(r"(?:STD|BAT)_(\w+)=(.*)")
_REFLECTANCE = declared("reflectance", "QTX", percent=True)

_Section = dict[str, list[str]]


def _sections(text: str) -> list[tuple[int, _Section]]:
    """Each with its line. A field's value may run on over further lines."""
    sections, value = list[tuple[int, _Section]](), list[str]()
    for line, content in enumerate(map(str.strip, text.split("\n")), start=1):
        if content.startswith("["):
            sections.append((line, {}))
        elif field := _FIELD.fullmatch(content):
            # A batch names its standard first, so its own name replaces that.
            value = sections[-1][1][field[1]] = [field[2].strip(", ")]
        elif content and "=" not in content:
            value.append(content.strip(", "))
    return sections


def qtx_block(text: str) -> Block | None:
    if not _FIRST_SECTION.match(text):
        return None
    check_count(text.count(","), MOST_CELLS, "values")
    spectra, even_axis = [], cache(Axis.in_steps)
    for line, section in _sections(text):
        fields = {key: ",".join(filter(None, value)) for key, value in section.items()}
        cells = [cell.strip() for cell in fields.get("R", "").split(",")]
        if len(cells) < 2:  # Its color was typed in, not measured.
            continue
        start, step = number(fields.get("REFLLOW", "")), number(fields.get("REFLINTERVAL", ""))
        count = number(fields.get("REFLPOINTS", ""))
        if not start or not step or count not in (None, len(cells)):
            raise ReadError(
                f"This section has {len(cells)} values, which its REFLLOW, REFLINTERVAL and "
                "REFLPOINTS do not match to wavelengths. Export the file again.",
                f"line {line}",
            )
        axis, name = even_axis(start, step, len(cells)), plain(fields.get("NAME", ""))
        spectra.append(RawSpectrum(name, axis, cells, on_line(line), _REFLECTANCE))
    if not spectra:
        raise ReadError("This QTX file holds no spectra. Export it again with its spectral data.")
    return Block(spectra, "all its sections")
