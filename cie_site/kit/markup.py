"""Elements of the pictures that Python draws. Text is escaped unless it is `Html` already."""

import posixpath
from collections.abc import Iterable

from cie_site.core.printing import escape


class Html(str):
    """Markup, as opposed to text."""


Part = str | Iterable["Part"]


def concatenated(*parts: Part) -> Html:
    def markup(part: Part) -> str:
        if isinstance(part, str):
            return part if isinstance(part, Html) else escape(part)
        return concatenated(*part)

    return Html("".join(map(markup, parts)))


def tag(selector: str, /, *content: Part, **attributes: str) -> Html:
    """An element. Its name may be followed by classes, as in a CSS selector.

    >>> tag("p.note", "a < b", tag("b", "!"), data_kind="x")
    '<p class="note" data-kind="x">a &lt; b<b>!</b></p>'
    """
    name, *classes = selector.split(".")
    attributes = ({"class": " ".join(classes)} if classes else {}) | attributes
    written = "".join(f' {key.replace("_", "-")}="{escape(v)}"' for key, v in attributes.items())
    return Html(f"<{name}{written}>{concatenated(*content)}</{name}>")


def address(target: str, page: str) -> str:
    """The address of a file of docs/ as seen from a page. MkDocs leaves those in HTML alone.

    >>> address("story/white.md#units", "reference/ledger.md")
    '../../story/white/#units'
    >>> address("data/a.csv", "downloads.md")
    '../data/a.csv'
    """
    path, mark, anchor = target.partition("#")
    relative = posixpath.relpath(path.removesuffix(".md"), page.removesuffix(".md"))
    return f"{relative}{'/' if path.endswith('.md') else ''}{mark}{anchor}"
