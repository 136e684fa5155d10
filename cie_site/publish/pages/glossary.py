"""Marks the first use of each glossary term in a page's running text, for a tooltip.

The terms come from the glossary page itself. An entry there is a line `Term, other name { #id }`,
and the first of its definitions, in plain text, is the tooltip.
"""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.treeprocessors import Treeprocessor
from markdown.util import ETX, HTML_PLACEHOLDER_RE, STX
from mkdocs.exceptions import PluginError

PAGE = "reference/glossary.md"

_ENTRY = re.compile(
    r"^(?P<names>[^\s:].*?)(?: \{ #(?P<id>[\w-]+) \})?\n: +(?P<text>.+(?:\n +\S.*)*)", re.MULTILINE
)
_MARKUP = re.compile(r"[$`*<\[{]")
_APOSTROPHE = f"(?:['’]|{STX}[^{ETX}]*{ETX})"  # By now, smart quotes are placeholders.
_PROSE_HOLDERS = ("div", "p", "ul", "ol", "li", "blockquote")
_DEFINING = ("strong", "em")


class Term(NamedTuple):
    id: str
    names: tuple[str, ...]
    definition: str


@lru_cache(maxsize=2)
def terms_in(glossary: str) -> tuple[Term, ...]:
    terms = []
    for entry in _ENTRY.finditer(glossary):
        if not entry["id"] or _MARKUP.search(entry["text"]):
            raise PluginError(
                f"The glossary's entry “{entry['names']}” needs an {{ #id }}, and a first "
                "definition in plain text. Put links, formulas and values in a second one."
            )
        definition = " ".join(entry["text"].split()).replace("'", "’")
        terms.append(Term(entry["id"], tuple(entry["names"].split(", ")), definition))
    return tuple(terms)


def _spellings(name: str) -> str:
    """With or without an opening capital, in the singular or the plural, over a line break."""
    rest = re.escape(name[1:]).replace(r"\ ", r"\s+").replace("'", _APOSTROPHE)
    plural = f"{rest[:-1]}(?:y|ies)" if rest.endswith("y") else f"{rest}s?"
    return f"[{re.escape(name[0].lower() + name[0].upper())}]{plural}"


class GlossaryHeadings(Treeprocessor):
    """On the glossary's own page, makes each term a heading, and so a search result of its own."""

    def run(self, root: Element) -> None:
        for entries in root.findall("div[@class='cie-glossary']/dl"):
            entries.tag = "section"
            for before, part in pairwise([entries, *entries]):
                if part.tag == "dd" and before.tag != "h2":
                    part.attrib.update({"class": "cie-see", "data-search-exclude": ""})
                part.tag = "h2" if part.tag == "dt" else "p"


class GlossaryTerms(Treeprocessor):
    def __init__(self, md: Markdown, terms: Sequence[Term]) -> None:
        super().__init__(md)
        # The longest first, so that "luminance coefficient" is not taken for "luminance".
        self._named = sorted(
            ((name, term) for term in terms for name in term.names), key=lambda n: -len(n[0])
        )
        # An empty group tells which name matched. It comes last, because `re` can then reject a
        # name by its first letter, which is several times quicker.
        choices = "|".join(f"{_spellings(name)}()" for name, _ in self._named) or "(?!)"
        self._pattern = re.compile(rf"(?<![\w-])(?:{choices})(?![\w-])")
        self._met: set[Term] = set()

    def _first_uses(self, text: str | None) -> list[tuple[re.Match[str], Term]]:
        """The terms that the page has not yet used. From now on they count as met."""
        uses = []
        for found in self._pattern.finditer(text or ""):
            _, term = self._named[(found.lastindex or 1) - 1]
            if term not in self._met:
                self._met.add(term)
                uses.append((found, term))
        return uses

    def _split(self, text: str | None) -> tuple[str | None, list[Element]]:
        """The text before the first new term, and a link for each with the text after it."""
        uses = self._first_uses(text)
        if not (text and uses):
            return text, []
        links = []
        starts = [found.start() for found, _ in uses]
        for (found, term), end in zip(uses, [*starts[1:], len(text)], strict=True):
            # MkDocs makes the address relative, and checks it.
            link = Element("a", {"class": "cie-term", "href": f"/{PAGE}#{term.id}"})
            link.set("aria-description", term.definition)
            link.text, link.tail = found[0], text[found.end() : end]
            links.append(link)
        return text[: starts[0]], links

    def _has_raw_html(self, element: Element) -> bool:
        """Between raw tags, text might be a link's or a control's."""
        own = "".join(filter(None, [element.text, *(child.tail for child in element)]))
        stashed = self.md.htmlStash.rawHtmlBlocks
        return any("<" in str(stashed[int(index)]) for index in HTML_PLACEHOLDER_RE.findall(own))

    def _mark(self, element: Element) -> None:
        if self._has_raw_html(element):
            return
        element.text, children = self._split(element.text)
        for child in element:
            if child.tag in _DEFINING:  # The page explains this one itself.
                self._first_uses("".join(child.itertext()))
            elif child.tag in _PROSE_HOLDERS and not child.get("class"):
                self._mark(child)
            child.tail, links = self._split(child.tail)
            children += [child, *links]
        element[:] = children

    def run(self, root: Element) -> None:
        self._met.clear()
        self._mark(root)
