"""The site's Markdown extension: computed values, figures, math and glossary terms."""

from collections.abc import Callable
from functools import cache

from markdown import Markdown
from markdown.extensions import Extension
from markdown.preprocessors import Preprocessor
from mkdocs.exceptions import PluginError

from cie_site.publish.pages.chapters import ChapterFacts
from cie_site.publish.pages.embedding import with_figure_pages
from cie_site.publish.pages.exercises import with_exercises
from cie_site.publish.pages.figures import FigureBlocks, FigureLinks
from cie_site.publish.pages.glossary import PAGE, GlossaryHeadings, GlossaryTerms, terms_in
from cie_site.publish.pages.math import RenderedMath
from cie_site.publish.pages.moved import with_forwarders
from cie_site.publish.pages.search import SeparatedWords
from cie_site.publish.pages.typography import UnbrokenNumbers
from cie_site.publish.pages.values import with_values
from cie_site.publish.project import BUILT, DOCS, HEAD_DATA, figures_fingerprint
from cie_site.publish.stages import Result, recorded

_RUN_GENERATE = "Run `cie-site generate` first, or `scripts/build`, which does everything."


@cache
def _generated() -> Result:
    """The figures, which must have been made from the present code."""
    found = recorded(BUILT / "figures")
    if found is None or not HEAD_DATA.exists():
        raise PluginError(f"The figures and data have not been generated. {_RUN_GENERATE}")
    if found[0] != figures_fingerprint():
        raise PluginError(f"The code or data changed since they were generated. {_RUN_GENERATE}")
    return found[1]


class _Rewrite(Preprocessor):
    """Applies a function to the whole source of a page."""

    def __init__(self, rewrite: Callable[[str], str]) -> None:
        super().__init__()
        self._rewrite = rewrite

    def run(self, lines: list[str]) -> list[str]:
        return self._rewrite("\n".join(lines)).split("\n")


class SiteExtension(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        figures = _generated()
        md.preprocessors.register(_Rewrite(with_exercises), "cie-exercises", 29)
        # Values come before fenced code is set aside (25), and figures after it.
        md.preprocessors.register(_Rewrite(with_values), "cie-values", 28)
        # Before raw HTML is set aside (20).
        md.preprocessors.register(_Rewrite(with_figure_pages), "cie-figure-pages", 22)
        md.preprocessors.register(FigureBlocks(md, figures), "cie-figures", 18)
        md.preprocessors.register(_Rewrite(with_forwarders), "cie-moved", 17)
        md.treeprocessors.register(UnbrokenNumbers(md), "cie-typography", 4)
        # After headings have their classes (8) and anchors (5).
        md.treeprocessors.register(ChapterFacts(md), "cie-chapter", 3)
        # After the table of contents is made (5), which is to leave the terms out.
        md.treeprocessors.register(GlossaryHeadings(md), "cie-glossary-headings", 3)
        # After smart quotes (6), and before MkDocs resolves links (0).
        terms = terms_in((DOCS / PAGE).read_text(encoding="utf-8"))
        md.treeprocessors.register(GlossaryTerms(md, terms), "cie-glossary", 1)
        # Below zero: after MkDocs has checked the links, which it would take for dead anchors.
        md.treeprocessors.register(FigureLinks(md, figures), "cie-figure-links", -5)
        md.postprocessors.register(RenderedMath(md), "cie-math", 1)
        md.postprocessors.register(SeparatedWords(md), "cie-search", 0)


def makeExtension() -> SiteExtension:
    return SiteExtension()
