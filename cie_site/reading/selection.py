"""From a source to one block, and from a block to the columns that were asked for."""

import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace

from cie_site.core.errors import ReadError
from cie_site.reading.blocks import Block, RawSpectrum
from cie_site.reading.formats import parse
from cie_site.reading.numbers import DECIMAL_MARKS
from cie_site.reading.sources import Source, content_of
from cie_site.reading.tables import blocks_in
from cie_site.reading.tables.sheet import Sheet
from cie_site.reading.wavelengths import UNITS, USUAL_SHARE_OF_THE_VISIBLE, VISIBLE_NM
from cie_site.reading.wording import list_of, plain, quoted, quoted_list

_FEWEST_IN_A_SPECTRUM = 16  # 400 to 700 nm in steps of 20. Fewer may be a list of peaks.
_BLOCKS_LISTED = 4
_UNIT_AT_THE_END = re.compile(r" ?[(\[][^()\[\]]*[)\]]$")


@dataclass
class Selection:
    """The part of a file that is to be read."""

    blocks: list[Block]
    number: int
    """The number of the chosen block, counting from 1."""
    spectra: list[RawSpectrum]
    chosen_mark: str
    notes: dict[str, str]
    """One note for each topic."""

    @property
    def block(self) -> Block:
        return self.blocks[self.number - 1]

    def note(self, text: str, topic: str = "") -> None:
        """Only the first note on a topic is kept, however many spectra give cause for one."""
        self.notes.setdefault(topic or text, text)


def check_option(what: str, value: str | None, allowed: Collection[str]) -> None:
    if value is not None and value not in allowed:
        raise ReadError(f"The {what} must be one of {', '.join(allowed)}, not {value!r}.")


def stem_of(file: str) -> str:
    name = re.split(r"[/\\]", file)[-1]
    return name.rpartition(".")[0] or name


def _all_blocks(source: Source, unit: str, mark: str, notes: list[str]) -> list[Block]:
    blocks = []
    for part in parse(content_of(source), notes):
        if isinstance(part, Sheet):
            part.chosen_unit, part.chosen_mark = unit, mark
            blocks += blocks_in(part)
        else:
            for axis in part.axes:
                axis.chosen_unit = unit
            blocks.append(part)
    return blocks


def _nothing_visible(blocks: Sequence[Block]) -> ReadError:
    if not blocks:
        return ReadError(
            "No spectrum was found in it. It needs a column or a row of wavelengths, with a "
            "value beside or below each."
        )
    first = max(blocks, key=lambda each: (bool(each.axes[0].stated_unit), each.length)).spectra[0]
    axis = first.axis
    advice = "Check the file and its unit."
    if not axis.stated_unit and replace(axis, chosen_unit="angstrom").span:
        advice = "If they are ångströms, choose that unit (--unit angstrom)."
    return ReadError(
        f"No visible spectrum was found in it. The likeliest wavelengths run from "
        f"{min(axis.values):g} to {max(axis.values):g}, and as {UNITS[axis.unit].title} they miss "
        f"the range from {VISIBLE_NM[0]:g} to {VISIBLE_NM[1]:g} nm. {advice}",
        first.place(0),
    )


def _name_all(block: Block, file: str) -> None:
    """Give every spectrum a name that no other in its block has."""
    name_if_alone = plain(block.subject or block.title or stem_of(file)) or "spectrum"
    taken, repeats = set[str](), Counter[str]()
    for position, raw in enumerate(block.spectra, start=1):
        fallback = name_if_alone if len(block.spectra) == 1 else f"spectrum {position}"
        name = raw.name = raw.name or fallback
        while raw.name in taken:
            repeats[name] += 1
            raw.name = f"{name} ({repeats[name] + 1})"
        taken.add(raw.name)


def _joined(blocks: Sequence[Block], file: str) -> Block:
    """One more block, with a column for each of these blocks, which hold one spectrum each."""
    spectra = [
        replace(block.spectra[0], name=block.title or block.spectra[0].name) for block in blocks
    ]
    fault = next((block.fault for block in blocks if block.fault), None)
    joined = Block(spectra, "the others together", mark=blocks[0].mark, fault=fault)
    _name_all(joined, file)
    return joined


def description_of(block: Block) -> str:
    """A block in a few words, for a list to choose from."""
    nm = block.axes[0].nm
    where = plain(block.title) or block.location
    return f"{where}, {len(nm):,} wavelengths from {min(nm):.0f} to {max(nm):.0f} nm"


def _position(wanted: str | int, names: Sequence[str]) -> int | None:
    """The index of a name, however capitalized and with or without its unit, or of a number."""
    if isinstance(wanted, str):
        forms = (
            lambda name: name,
            lambda name: plain(name).casefold(),
            lambda name: _UNIT_AT_THE_END.sub("", plain(name)).casefold(),
        )
        for form in forms:
            known = [form(name) for name in names]
            if (key := form(wanted)) in known:
                return known.index(key)
    text = str(wanted).strip()
    is_in_range = text.isdecimal() and len(text) < 9 and 1 <= int(text) <= len(names)
    return int(text) - 1 if is_in_range else None


def _spectrum_in(block: Block, wanted: str | int) -> RawSpectrum | None:
    index = _position(wanted, [raw.name for raw in block.spectra])
    if index is None:
        index = _position(wanted, [raw.title or raw.name for raw in block.spectra])
    return None if index is None else block.spectra[index]


def _block_list(blocks: Sequence[Block]) -> str:
    listed = enumerate(blocks[:_BLOCKS_LISTED], start=1)
    shown = [f"{number} ({description_of(block)})" for number, block in listed]
    if len(blocks) > len(shown):
        shown.append(f"{len(blocks) - len(shown):,} more")
    return list_of(shown)


def _block_number(
    blocks: Sequence[Block], wanted: str | int | None, columns: Sequence[str | int], least: int
) -> int:
    """The block that was asked for, or else the first whole spectrum with the wanted columns."""
    if wanted is not None:
        index = _position(wanted, [block.title for block in blocks])
        if index is None:
            raise ReadError(
                f"It has no block {quoted(str(wanted))}. Choose from {_block_list(blocks)}."
            )
        return index + 1

    def has_the_columns(block: Block) -> bool:
        return len(block.spectra) >= least and all(_spectrum_in(block, each) for each in columns)

    def has_a_color(block: Block) -> bool:
        return any(raw.quantity.name != "colorless" for raw in block.spectra)

    suitable = dict(enumerate(blocks, start=1))
    for is_preferred in (has_the_columns, has_a_color):
        suitable = {n: block for n, block in suitable.items() if is_preferred(block)} or suitable
    least_span = USUAL_SHARE_OF_THE_VISIBLE * max(block.span for block in suitable.values())
    least_length = min(_FEWEST_IN_A_SPECTRUM, max(block.length for block in suitable.values()))
    wide = [number for number, block in suitable.items() if block.span >= least_span]
    return next((number for number in wide if suitable[number].length >= least_length), wide[0])


def _picked(block: Block, columns: Sequence[str | int]) -> list[RawSpectrum]:
    picked = []
    for column in columns:
        if not (found := _spectrum_in(block, column)):
            choices = quoted_list((raw.name for raw in block.spectra), most=12)
            raise ReadError(f"It has no column {quoted(str(column))}. Choose from {choices}.")
        picked.append(found)
    return picked or block.spectra


def select(
    source: Source,
    file: str,
    *,
    unit: str | None,
    decimal: str | None,
    block: str | int | None,
    columns: Sequence[str | int],
    least_columns: int = 1,
) -> Selection:
    """Find the blocks of a file and pick one. With no `columns`, all of its spectra are picked."""
    check_option("unit", unit, UNITS)
    check_option("decimal mark", decimal, DECIMAL_MARKS)
    notes: list[str] = []
    mark = DECIMAL_MARKS[decimal] if decimal else ""
    found = _all_blocks(source, unit or "", mark, notes)
    blocks = [each for each in found if each.span]
    if not blocks:
        raise _nothing_visible(found)
    for each in blocks:
        _name_all(each, file)
    if 1 < least_columns <= len(blocks) and all(len(each.spectra) == 1 for each in blocks):
        blocks.append(_joined(blocks, file))
    number = _block_number(blocks, block, columns, least_columns)
    chosen = blocks[number - 1]
    if chosen.fault:
        raise chosen.fault
    if len(blocks) > 1 and block is None:
        notes.append(f"Block {number} was read. The file has blocks {_block_list(blocks)}.")
    by_topic = {note: note for note in (*notes, *chosen.notes)}
    return Selection(blocks, number, _picked(chosen, columns), mark, by_topic)
