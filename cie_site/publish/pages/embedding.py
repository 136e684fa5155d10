"""Which page has each figure. An embed's address names only the figure, so it survives a move.

`!figure-pages` writes the list, for js/embed.js.
"""

import json
import re
from pathlib import Path

from cie_site.publish.project import DOCS

_FENCED = re.compile(r"^ *(`{3,}).*?^ *\1$", re.MULTILINE | re.DOTALL)
_FIGURE = re.compile(r"^!figure ([\w-]+)", re.MULTILINE)


def figure_pages(docs: Path = DOCS) -> dict[str, str]:
    """Addresses by figure. One that a top-level page also shows belongs to its chapter."""
    pages = {}
    for source in sorted(docs.rglob("*.md"), key=lambda path: (len(path.parts), path)):
        page = source.relative_to(docs).with_suffix("").as_posix()
        address = re.sub(r"(^|/)index/$", r"\1", f"{page}/")
        for name in _FIGURE.findall(_FENCED.sub("", source.read_text(encoding="utf-8"))):
            pages[name] = address
    return pages


def with_figure_pages(page: str) -> str:
    def listed(_: re.Match[str]) -> str:
        pages = json.dumps(figure_pages(), separators=(",", ":"), sort_keys=True)
        return f'<script type="application/json" id="cie-figure-pages">{pages}</script>'

    return re.sub(r"(?m)^!figure-pages$", listed, page)
