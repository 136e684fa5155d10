"""Figures in a page, and links in the prose that set them.

`!figure NAME: caption` is a figure; the caption runs to the next blank line.
`[text](figure:NAME?preset=KEY&parameter=value)` sets it.
"""

import json
import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple
from urllib.parse import parse_qsl, urlencode
from xml.etree.ElementTree import Element

from markdown import Markdown
from markdown.preprocessors import Preprocessor
from markdown.treeprocessors import Treeprocessor
from mkdocs.exceptions import PluginError

from cie_site.publish.pages.values import with_values
from cie_site.publish.project import BUILT, DOCS
from cie_site.publish.stages import Result

LINK_VERSION = 1
ANSWER_INDEXES = BUILT / "answers" / "indexes.json"
"""The file that lists each figure's built answers, by the figure's name."""

_TINTS_NOTE = (
    '<p class="cie-paint-note" data-search-exclude>The tints are only a guide: no screen can show '
    "the colors near the curved edge, which are drawn paler than they are.</p>"
)
"""Under the first painted diagram of a page. js/embed.js takes it along for any other."""
_BLOCK = re.compile(r"^!figure ([\w-]+):?(.*(?:\n.+)*)", re.MULTILINE)
_LINK = re.compile(r"\]\(figure:([^)]+)\)")


def _named(figures: Result, name: str) -> Any:
    if name not in figures:
        raise PluginError(f"There is no figure named {name}.")
    return figures[name]


def _with_answers(name: str, opening: str) -> str:
    """A figure's opening HTML, with the address of its built answers if it has any."""
    index = json.loads(ANSWER_INDEXES.read_bytes()).get(name) if ANSWER_INDEXES.exists() else None
    tag = f'<figure data-answers="{index}" '
    return opening.replace("<figure ", tag, 1) if index else opening


class FigureBlocks(Preprocessor):
    def __init__(self, md: Markdown, figures: Result) -> None:
        super().__init__(md)
        self._figures = figures
        self._note_to_give = _TINTS_NOTE

    def _expanded(self, block: re.Match[str]) -> str:
        figure, caption = _named(self._figures, block[1]), block[2].strip()
        if not caption:
            raise PluginError(f"The figure {block[1]} needs a caption.")
        opening = self.md.htmlStash.store(_with_answers(block[1], figure["opening"]))
        note = ""
        if " data-tinted " in figure["opening"]:
            note, self._note_to_give = self._note_to_give, ""
        closing = self.md.htmlStash.store(note + figure["closing"])
        return f"{opening}\n\n{caption}\n\n{closing}"

    def run(self, lines: list[str]) -> list[str]:
        return _BLOCK.sub(self._expanded, "\n".join(lines)).split("\n")


def _as_text(value: object) -> str:
    if isinstance(value, list):
        return ",".join(map(_as_text, value))
    return str(int(value)) if isinstance(value, bool) else str(value)


def from_text(text: str, parameter: Mapping[str, Any]) -> object:
    """The value that a link's text gives a declared parameter, or None if it does not fit."""
    kind = parameter["kind"]
    if kind == "choice":
        return text if text in parameter["options"] else None
    if kind == "text":
        return text if len(text) <= parameter["longest"] else None
    if kind in ("toggle", "action"):
        return {"0": False, "1": True}.get(text)
    if kind == "upload":  # A link never holds a file.
        return None
    try:
        numbers = [float(part) for part in text.split(",") if part]
    except ValueError:
        return None
    if kind == "point":
        ranges = list(parameter["window"].values())
    elif kind == "sketch":
        ranges = [parameter["window"]["y"]] * len(parameter["default"])
    else:
        ranges = [parameter["bounds"]] * (1 if kind == "number" else len(numbers))
    if len(numbers) != len(ranges) or not all(
        low <= number <= high for number, (low, high) in zip(numbers, ranges, strict=True)
    ):
        return None
    return numbers[0] if kind == "number" else numbers


def _linked(figures: Result, address: str) -> tuple[str, dict[str, str]]:
    """The figure that a link names, and the text of each value that it sets."""
    name, _, query = address.replace("−", "-").replace("&amp;", "&").partition("?")
    figure = _named(figures, name)
    texts = dict(parse_qsl(query, keep_blank_values=True))
    if (preset := texts.pop("preset", None)) is not None:
        if preset not in figure["presets"]:
            raise PluginError(f"The figure {name} has no preset {preset}.")
        texts = {key: _as_text(each) for key, each in figure["presets"][preset].items()} | texts
    for key, text in texts.items():
        if key not in figure["parameters"] or from_text(text, figure["parameters"][key]) is None:
            raise PluginError(f"The figure {name} does not take {key}={text}.")
    return name, texts


class FigureLinks(Treeprocessor):
    def __init__(self, md: Markdown, figures: Result) -> None:
        super().__init__(md)
        self._figures = figures

    def _fragment(self, address: str) -> str:
        name, texts = _linked(self._figures, address)
        if not any(
            f' data-figure="{name}"' in str(html) for html in self.md.htmlStash.rawHtmlBlocks
        ):
            raise PluginError(f"A link sets the figure {name}, which is not on this page.")
        return "#" + urlencode({"v": LINK_VERSION, "figure": name, **texts}, safe=",")

    def run(self, root: Element) -> None:
        for link in root.iter("a"):
            scheme, _, address = link.get("href", "").partition(":")
            if scheme == "figure":
                link.attrib.update({"href": self._fragment(address), "class": "cie-set"})


class Use(NamedTuple):
    """What the pages do with a figure."""

    is_first: bool
    """Whether some page has no figure before it."""
    links: list[dict[str, object]]
    """The values that each link in the prose sets."""


def uses(figures: Result) -> dict[str, Use]:
    """Read from the pages' sources, since files made while they render would miss the site.

    A fault in a page is passed over here. Rendering reports it, with the page's name.
    """
    firsts = set()
    links: dict[str, list[dict[str, object]]] = {name: [] for name in figures}
    for file in sorted(DOCS.rglob("*.md")):
        page = file.read_text(encoding="utf-8")
        if not (first := _BLOCK.search(page)):
            continue
        firsts.add(first[1])
        with suppress(PluginError):
            for address in _LINK.findall(with_values(page)):
                name, texts = _linked(figures, address)
                declared = figures[name]["parameters"]
                links[name].append({key: from_text(texts[key], declared[key]) for key in texts})
    return {name: Use(name in firsts, links[name]) for name in figures}
