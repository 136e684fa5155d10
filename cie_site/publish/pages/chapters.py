"""How long a chapter is, what it starts from, and which of its sections can be skipped.

A paragraph `!chapter`, followed by links to the input tables if there are any, becomes that line.
A heading marked `{ .optional }` opens a section that starts folded.
"""

from collections.abc import Iterable
from itertools import takewhile
from xml.etree.ElementTree import Element, SubElement

from markdown.treeprocessors import Treeprocessor

WORDS_A_MINUTE = 180
"""Slower than for a novel, since there are formulas."""

_MARK = "!chapter"
_HEADINGS = ("h1", "h2", "h3")


def _section(root: Element, heading: Element) -> list[Element]:
    """The blocks under a heading, down to the next one of its rank or above."""
    after = root[list(root).index(heading) + 1 :]
    return list(takewhile(lambda b: b.tag not in _HEADINGS or b.tag > heading.tag, after))


def _words(element: Element) -> int:
    """A formula counts as one word, and what is folded as none."""
    if element.tag == "details":
        return 0
    if element.get("class") == "arithmatex":
        return 1
    own = " ".join(filter(None, [element.text, *(child.tail for child in element)]))
    return sum(any(map(str.isalnum, word)) for word in own.split()) + sum(map(_words, element))


def _minutes(blocks: Iterable[Element]) -> int:
    return max(1, round(sum(map(_words, blocks)) / WORDS_A_MINUTE))


def _fold(root: Element, heading: Element) -> None:
    """The heading stays in view. js/figure/links.js opens the rest for a link."""
    blocks, start = _section(root, heading), list(root).index(heading) + 1
    fold = Element("details", {"class": "cie-optional cie-plain cie-full"})
    summary = SubElement(fold, "summary", {"data-search-exclude": ""})
    summary.text = f"Optional, {_minutes(blocks)} min"
    fold.extend(blocks)
    root[start : start + len(blocks)] = [fold]


def _write_facts(line: Element, minutes: int) -> None:
    """Turns the `!chapter` paragraph into the reading time and the links that it held."""
    text, links = (line.text or "").removeprefix(_MARK), list(line)
    line.text, line[:] = None, []
    line.attrib.update({"class": "cie-chapter", "data-search-exclude": ""})
    time = SubElement(line, "b")
    time.text, time.tail = f"{minutes}-minute read", " "
    if text.strip() or links:
        inputs = SubElement(line, "span")
        inputs.text = f"Data used:{text}"
        inputs.extend(links)


class ChapterFacts(Treeprocessor):
    def run(self, root: Element) -> None:
        for block in root[::-1]:
            if block.tag in _HEADINGS and "optional" in block.get("class", "").split():
                _fold(root, block)
        exercises = root.find("h2[@id='exercises']")
        skipped = [] if exercises is None else [exercises, *_section(root, exercises)]
        for line in root.findall("p"):
            if (line.text or "").split()[:1] == [_MARK]:
                _write_facts(line, _minutes(block for block in root if block not in skipped))
