"""CGATS.17 (ISO 28178), with the .sp, .ti3, .ccss and .cmf files of Argyll and colord.

Keywords come first. Then a table names its fields, and gives a set of values for each sample.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import Axis, Block, RawSpectrum, on_line
from cie_site.reading.limits import LONGEST_CELL, MOST_CELLS, check_count, sample
from cie_site.reading.numbers import decimal_mark, is_number, number
from cie_site.reading.quantities import UNSTATED, Quantity, QuantityName, declared, quantity_in
from cie_site.reading.statements import quantity_in_title
from cie_site.reading.tables.across import name_among
from cie_site.reading.tables.labels import label_of
from cie_site.reading.tables.sheet import Sheet
from cie_site.reading.wavelengths import names_wavelength
from cie_site.reading.wording import list_of, plain

_TOKEN = re.compile(r'"([^"]{0,500})"|#.*|(\S+)')
_FEWEST_UNKNOWN_BANDS = 8  # Under a prefix that says nothing, fewer could be inks or patches.
_VALUE_FIELD = re.compile(r"SPECTRAL_(?!NM$)[A-Z]+")  # Such as SPECTRAL_PCT and SPECTRAL_DEC.
_SHORTEST_NM = 100  # A smaller number in a field's name counts channels, as in PC_1.
_ROUNDING_NM = 0.51  # Argyll rounds the wavelength in a field's name to a whole number.

_MEANINGS: dict[str, dict[str, QuantityName]] = {
    "MEAS_TYPE": {
        "REFLECTIVE": "reflectance",
        "TRANSMISSIVE": "reflectance",
        **dict.fromkeys(("EMISSION", "EMISSION_FLASH", "AMBIENT", "AMBIENT_FLASH"), "light"),
    },
    "DEVICE_CLASS": {
        "OUTPUT": "reflectance",  # A printer's chart.
        "INPUT": "reflectance",  # A chart for a scanner or a camera.
        "DISPLAY": "light",
        "EMISINPUT": "light",
    },
}
_ABOUT_THE_MEASUREMENT = (
    "QUANTITY",
    "SPECTRUM_TYPE",
    "MEASUREMENT_TYPE",
    "MEASUREMENT_MODE",
    "MEASUREMENT_SOURCE",
)
_SETTING = re.compile(r"\bWhiteBase=\w*")  # Its "Abs" means an absolute white, not absorbance.
# Inks, densities, a backing and the lighting conditions M0 to M3 belong to printed samples alone.
_OF_PRINT = re.compile(r"CMYK?_[CMYK]|D_(?:RED|VIS)|SPECTRAL_(?:PCT|DEC).*|R_[0-9]+|REFL.*")
_LIGHTING_CONDITION = re.compile(r"\bM[0-3]\b|Illumination=(?:D[0-9]|A\b)")

_Lines = Iterator[tuple[int, str]]


@dataclass
class _Table:
    identifier: str
    """The first word of the file, such as CGATS.17, CTI3 or CCSS."""
    keywords: dict[str, str]
    first_line: int
    fields: list[str]
    sets: list[tuple[int, list[str]]]
    """Each with its line."""


def _tokens(text: str) -> list[str]:
    if '"' not in text and "#" not in text:
        return text.split()
    return [match[match.lastindex] for match in _TOKEN.finditer(text) if match.lastindex]


def _until(lines: _Lines, closing: str) -> _Lines:
    for line, text in lines:
        if text.split(maxsplit=1)[:1] == [closing]:
            return
        yield line, text
    raise ReadError(f"It ends before {closing}, so it may be cut short. Export it again.")


def _values(text: str, fields: Sequence[str]) -> list[str]:
    """The values on a line. Names should be in quotes, but many programs leave those out."""
    tokens = _tokens(text)
    if len(tokens) == len(fields) or text.lstrip().startswith("#") or not tokens:
        return tokens
    for line in (text, text.strip()):
        if len(cells := line.split("\t")) == len(fields):
            return [cell.strip().strip('"') for cell in cells]
    excess = len(tokens) - len(fields)
    if excess > 0 and "SAMPLE_NAME" in fields:
        at = fields.index("SAMPLE_NAME")
        words = tokens[at : at + excess + 1]
        if not is_number(words[-1]):  # Or that might be a value too many.
            return [*tokens[:at], " ".join(words), *tokens[at + excess + 1 :]]
    return tokens


def _sets(data: _Lines, fields: Sequence[str]) -> Iterator[tuple[int, list[str]]]:
    """Each set with its first line. A set may run over several lines, but no line holds two."""
    first, pending, count = 0, list[str](), 0
    for line, text in data:
        if pending:
            pending += _tokens(text)
        else:
            first, pending = line, _values(text, fields)
        if len(pending) > len(fields):
            break
        if len(pending) == len(fields):
            count += len(pending)
            check_count(count, MOST_CELLS, "values")
            yield first, pending
            pending = []
    if pending:
        raise ReadError(
            f"This set does not have the {len(fields)} values that the format lists. Mend or "
            "delete it.",
            f"line {first}",
        )


def _tables(text: str) -> Iterator[_Table]:
    lines = enumerate(text.split("\n"), start=1)
    identifier, keywords, fields, first_line = "", dict[str, str](), list[str](), 0
    for line, content in lines:
        if not (tokens := _tokens(content)):
            continue
        identifier = identifier or tokens[0]
        if tokens[0] == "BEGIN_DATA_FORMAT":
            first_line, fields = line + 1, tokens[1:]
            if fields[-1:] == ["END_DATA_FORMAT"]:
                fields.pop()
            else:
                for _, names in _until(lines, "END_DATA_FORMAT"):
                    fields += _tokens(names)
        elif tokens[0] == "BEGIN_DATA" and fields:
            sets = list(_sets(_until(lines, "END_DATA"), [name.upper() for name in fields]))
            yield _Table(identifier, keywords, first_line, fields, sets)
            fields = []
            keywords.pop("NUMBER_OF_SETS", None)
        elif len(tokens) > 1:
            keywords[tokens[0].upper()] = " ".join(tokens[1:])[:LONGEST_CELL]


def _stated_quantity(table: _Table) -> Quantity:
    keywords = table.keywords
    for keyword, meanings in _MEANINGS.items():
        if name := meanings.get(keywords.get(keyword, "").upper()):
            return declared(name, f"{keyword} {keywords[keyword]}")
    if table.identifier == "CCSS":
        return declared("light", "CCSS")
    for keyword in _ABOUT_THE_MEASUREMENT:
        if (stated := quantity_in(_SETTING.sub("", keywords.get(keyword, "")))).name:
            return stated
    conditions = " ".join(keywords.get(f"MEASUREMENT_{key}", "") for key in ("SOURCE", "CONDITION"))
    is_print = "SAMPLE_BACKING" in keywords or _LIGHTING_CONDITION.search(conditions)
    if is_print or any(_OF_PRINT.fullmatch(name.upper()) for name in table.fields):
        return declared("reflectance", "the fields of a printed chart")
    descriptor = keywords.get("DESCRIPTOR", "")
    # Argyll describes every .sp file as "Spectral power/reflectance information".
    stated = UNSTATED if "power/reflectance" in descriptor else quantity_in_title(descriptor)
    if illuminant := keywords.get("ILLUMINATION_NAME"):
        return stated.completed_by(Quantity(hint=f"ILLUMINATION_NAME {illuminant}"))
    return stated


def _quantity(table: _Table, peak: float) -> Quantity:
    """SPECTRAL_NORM is the value of a perfect white. A light's values are left as they are."""
    stated, fields = _stated_quantity(table), " ".join(table.fields).upper()
    norm = number(table.keywords.get("SPECTRAL_NORM", "100" if table.identifier == "CTI3" else ""))
    # Converters copy the header but not the scale, so a chart with no value over 1 is not believed.
    if "SPECTRAL_PCT" in fields or (norm == 100 and peak > 1):
        return stated._replace(percent=True)
    return stated


def _stated_grid(table: _Table, count: int) -> list[float] | None:
    start = number(table.keywords.get("SPECTRAL_START_NM", ""))
    end = number(table.keywords.get("SPECTRAL_END_NM", ""))
    if not start or not end or count < 2:
        return None
    return [round(start + (end - start) * index / (count - 1), 9) for index in range(count)]


def _wavelengths(table: _Table, named: list[float], notes: list[str]) -> list[float]:
    """The wavelengths of the keywords, where the names of the fields only round them."""
    stated = _stated_grid(table, len(named))
    if stated is None:
        return named
    for in_one_nm in (1, 1000):  # colord writes thousandths of a nanometer.
        error = max(abs(a - b / in_one_nm) for a, b in zip(stated, named, strict=True))
        if error <= _ROUNDING_NM:
            if error > 1e-3:
                notes.append(
                    "The field names round the wavelengths, so even steps from SPECTRAL_START_NM "
                    "to SPECTRAL_END_NM were used."
                )
            return stated
    notes.append(
        "SPECTRAL_START_NM and SPECTRAL_END_NM disagree with the names of the fields, which were "
        "believed."
    )
    return named


def _axes_of_pairs(table: _Table, columns: Sequence[int]) -> Iterator[Axis]:
    """Each set has its own wavelengths, in the SPECTRAL_NM before each value."""
    known: dict[tuple[str, ...], Axis] = {}
    for line, values in table.sets:
        cells = tuple(values[at - 1] for at in columns)
        if cells not in known:
            wavelengths = [value for value in map(number, cells) if value is not None]
            if len(wavelengths) < len(cells):
                raise ReadError("A SPECTRAL_NM of this set is no number. Mend it.", f"line {line}")
            known[cells] = Axis(wavelengths, "nm")
        yield known[cells]


def _bands(fields: Sequence[str]) -> dict[int, float]:
    """The wavelength in each field that is named for one, as SPEC_380 and nm380 are."""
    by_prefix: dict[str, dict[int, float]] = {}
    for at, name in enumerate(fields):
        label = label_of(name)
        if label and (nm := number(label.digits) or 0) >= _SHORTEST_NM:
            by_prefix.setdefault(label.prefix, {})[at] = nm
    bands = max(by_prefix.values(), key=len, default={})
    first = label_of(fields[min(bands)]) if bands else None
    fewest = _FEWEST_UNKNOWN_BANDS if first and first.may_be_a_name else 2
    return bands if len(bands) >= fewest else {}


def _spectral_columns(table: _Table, notes: list[str]) -> tuple[list[int], list[Axis]]:
    """The fields that hold a spectrum's values, and the axis of each set."""
    if bands := _bands(table.fields):
        axis = Axis(_wavelengths(table, list(bands.values()), notes), "nm")
        return list(bands), [axis] * len(table.sets)
    fields = [name.upper() for name in table.fields]
    columns = [at for at, name in enumerate(fields) if _VALUE_FIELD.fullmatch(name)]
    if len(columns) > 1 and all(fields[at - 1] == "SPECTRAL_NM" for at in columns):
        return columns, list(_axes_of_pairs(table, columns))
    if grid := _stated_grid(table, len(columns)):
        return columns, [Axis(grid, "nm")] * len(table.sets)
    return [], []


def _block(table: _Table) -> Block | None:
    notes: list[str] = []
    columns, axes = _spectral_columns(table, notes)
    if not axes:
        return None
    sampled = [values[at] for _, values in sample(table.sets, 50) for at in sample(columns, 50)]
    stated = _quantity(table, peak=max(number(cell) or 0 for cell in sampled))
    spectral = {*columns, *(at for at, name in enumerate(table.fields) if name == "SPECTRAL_NM")}
    others = [at for at in range(len(table.fields)) if at not in spectral]
    headings = [plain(table.fields[at]) for at in others]
    spectra = []
    for (line, values), axis in zip(table.sets, axes, strict=True):
        name = name_among(headings, [values[at] for at in others])
        own = stated if stated.name else quantity_in(name).completed_by(stated)
        spectra.append(RawSpectrum(name, axis, [values[at] for at in columns], on_line(line), own))
    announced = number(table.keywords.get("NUMBER_OF_SETS", ""))
    if announced not in (None, len(spectra)):
        notes.append(f"The file announces {announced:g} sets but has {len(spectra)}.")
    location = f"lines {table.first_line}–{table.sets[-1][0]}"
    return Block(spectra, location, mark=decimal_mark(sampled), notes=notes)


def _sheet(table: _Table) -> Sheet | None:
    """A table with a set for each wavelength, not for each sample."""
    headings = ["nm" if name.upper() == "SPECTRAL_NM" else name for name in table.fields]
    if not any(map(names_wavelength, headings)):
        return None
    sheet = Sheet(quantity=_stated_quantity(table))
    sheet.add(table.first_line, headings)
    for line, values in table.sets:
        sheet.add(line, values)
    return sheet


def cgats_tables(text: str) -> list[Block | Sheet]:
    found, first = list[Block | Sheet](), None
    for table in _tables(text):
        first = first or table
        if spectral := _block(table) or _sheet(table):
            found.append(spectral)
    if found or not first:
        return found
    place = f"line {first.first_line}"
    if not first.sets:
        raise ReadError("Its table has no samples. Export it again.", place)
    raise ReadError(
        f"It holds no spectra: its fields are {list_of(list(map(plain, first.fields)))}. Measure "
        "or export it again with spectral data, in fields such as SPEC_380 or SPECTRAL_NM.",
        place,
    )
