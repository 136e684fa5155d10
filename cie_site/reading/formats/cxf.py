"""CxF3 (ISO 17972), with the tints of CxF/X-4: a block for each condition of measurement.

A spectrum is a list of values. Its ColorSpecification gives their first wavelength and their step.
"""

from collections import ChainMap
from collections.abc import Iterator
from functools import cache
from itertools import islice

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import Axis, Block, RawSpectrum, on_line, on_lines
from cie_site.reading.formats.tm27 import axis_of
from cie_site.reading.formats.xml_tree import Element
from cie_site.reading.numbers import number
from cie_site.reading.quantities import Quantity, QuantityName, declared, quantity_in
from cie_site.reading.wording import plain

_SPECTRA: dict[str, QuantityName] = {
    "ReflectanceSpectrum": "reflectance",
    "TransmittanceSpectrum": "reflectance",
    "EmissiveSpectrum": "light",
    "CustomSpectrum": "",
}
_MOST_AS_A_FRACTION = 3  # The schema's own bound. Beyond it, a program has written percent.
_USUAL_STEP_NM, _USUAL_COUNTS = 10, range(31, 44)  # From 400–700 nm to 360–780 nm.
_LEVELS_TO_A_NAME = 4  # An Object is two levels above its spectrum, and a tint's ink three.

_Specification = dict[str, str]


def _specifications(root: Element) -> dict[str, _Specification]:
    """By its Id, what each ColorSpecification says."""
    found: dict[str, _Specification] = {}
    current: _Specification = {}
    for element in root.walk():
        if element.tag == "ColorSpecification":
            current = found[element.attributes.get("id", "")] = {}
        elif element.tag == "WavelengthRange":
            current.update(element.attributes)
        elif element.tag == "MeasurementType":
            current["type"] = element.text
    return found


def _ancestors(element: Element) -> Iterator[Element]:
    while element.parent:
        element = element.parent
        yield element


def _name(spectrum: Element) -> str:
    """That of its Object, or of its ink with the tint."""
    facts = ChainMap(*(each.attributes for each in islice(_ancestors(spectrum), _LEVELS_TO_A_NAME)))
    if "tintlevel" in facts:
        ink = facts.get("spotinkname", "")
        return plain(f"{ink} {facts['tintlevel']} % {facts.get('background', '')}")
    return plain(facts.get("name") or spectrum.attributes.get("name") or facts.get("id", ""))


def _quantity(spectrum: Element, specification: _Specification, cells: list[str]) -> Quantity:
    name = _SPECTRA[spectrum.tag] or quantity_in(specification.get("type", "")).name
    are_fractions = all((number(cell) or 0) <= _MOST_AS_A_FRACTION for cell in cells[::4])
    return declared(name, spectrum.tag, percent=False if are_fractions else None)


def cxf_blocks(root: Element) -> list[Block]:
    specifications = _specifications(root)
    default = next(iter(specifications.values())) if len(specifications) == 1 else {}
    blocks: dict[tuple[str, str], Block] = {}
    even_axis = cache(Axis.in_steps)
    for element in root.walk():
        if element.tag not in _SPECTRA:
            continue
        reference = element.attributes.get("colorspecification", "")
        specification, notes = specifications.get(reference, default), []
        points = [child for child in element.children if child.tag == "SpectralPoint"]
        cells = [point.text for point in points] or element.text.split()
        if len(cells) < 2:
            continue
        if points:
            axis, place = axis_of(points, "wl"), on_lines([point.line for point in points])
        else:
            start = number(element.attributes.get("startwl") or specification.get("startwl", ""))
            step = number(specification.get("increment", ""))
            if not step and len(cells) in _USUAL_COUNTS:
                step = _USUAL_STEP_NM
                notes.append(f"The file gives no Increment, so the usual {step} nm was assumed.")
            if not start or not step:
                raise ReadError(
                    "This spectrum has no StartWL or no Increment, in itself or in its "
                    "ColorSpecification, so its wavelengths are unknown. Export the file again.",
                    f"line {element.line}",
                )
            axis, place = even_axis(start, step, len(cells)), on_line(element.line)
        if (reference, element.tag) not in blocks:
            location = f"from line {element.line}"
            blocks[reference, element.tag] = Block([], location, title=reference, notes=notes)
        stated = _quantity(element, specification, cells)
        raw = RawSpectrum(_name(element), axis, cells, place, stated)
        blocks[reference, element.tag].spectra.append(raw)
    return list(blocks.values())
