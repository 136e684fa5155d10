"""Gathers the chapters' exercises on one page.

A line `!exercises questions` or `!exercises answers` becomes those of every chapter. In a chapter,
they stand under `## Exercises`: `**1.** The question`, and then `??? question "Answer"`.
"""

import posixpath
import re
import textwrap
from collections.abc import Iterator
from typing import NamedTuple

from mkdocs.exceptions import PluginError

from cie_site.publish.project import DOCS, ROOT

_MARK = re.compile(r"^!exercises (questions|answers)$", re.MULTILINE)
_CHAPTER = re.compile(r"- (?P<number>\d+)\. (?P<title>.+): (?P<page>\S+\.md)$", re.MULTILINE)
_SECTION = re.compile(r"^## Exercises\b.*\n((?s:.*?))(?=^## |\Z)", re.MULTILINE)
_NUMBER = re.compile(r"^\*\*\d+\.\*\* ", re.MULTILINE)
_ANSWER = re.compile(r'^\?\?\? question "Answer"\n((?:(?:    .*)?\n)+)', re.MULTILINE)
_LINK = re.compile(r"\[(?P<text>(?:\{\{.*?\}\}|[^\[\]])*)\]\((?P<to>(?:\{\{.*?\}\}|[^()\s])+)\)")


class Exercise(NamedTuple):
    question: str
    answer: str


def exercises_in(source: str, page: str) -> Iterator[Exercise]:
    """Their links are made relative to docs/. A link that sets a figure leads to the chapter."""

    def relinked(link: re.Match[str]) -> str:
        target = link["to"]
        if target.startswith("figure:"):
            target = page
        elif target.startswith("#"):
            target = page + target
        elif "://" not in target:
            target = posixpath.normpath(posixpath.join(posixpath.dirname(page), target))
        return f"[{link['text']}]({target})"

    section = _SECTION.search(source)
    if not section:
        return
    for exercise in _NUMBER.split(_LINK.sub(relinked, section[1]))[1:]:
        answer = _ANSWER.search(f"{exercise}\n")
        if not answer:
            raise PluginError(f"An exercise of {page} has no answer: {exercise[:60]}…")
        yield Exercise(exercise[: answer.start()].strip(), textwrap.dedent(answer[1]).strip())


def _gathered(mark: re.Match[str]) -> str:
    blocks = []
    for chapter in _CHAPTER.finditer((ROOT / "mkdocs.yml").read_text(encoding="utf-8")):
        number, title, page = chapter.groups()
        source = (DOCS / page).read_text(encoding="utf-8")
        texts = [
            each.question if mark[1] == "questions" else each.answer
            for each in exercises_in(source, page)
        ]
        if texts:
            blocks += re.findall(r"^!values .*", source, re.MULTILINE)
            blocks.append(f"### {number}. [{title}]({page}) {{ #{mark[1]}-{number} }}")
            blocks += [f"**{number}.{at}** {text}" for at, text in enumerate(texts, start=1)]
    return "\n\n".join(blocks)


def with_exercises(page: str) -> str:
    return _MARK.sub(_gathered, page)
