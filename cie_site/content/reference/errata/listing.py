"""reference/errata.md: the misprints, and the results that do not reproduce."""

from cie_site.publish import ledger
from cie_site.publish.ledger import Publication, Row, results_table
from cie_site.publish.templates import macros

_html = macros("content/reference/errata/listing.html", results=results_table.html, ledger=ledger)


def _gaps_by_cause(source: Publication) -> dict[str, list[Row]]:
    by_cause: dict[str, list[Row]] = {}
    for row in ledger.rows_of(source):
        if row.status != "reproduced":
            by_cause.setdefault(row.entry.cause, []).append(row)
    return by_cause


def _section(source: Publication, kind: str, content: str) -> str:
    return f"### {source.name} {{#{kind}-{source.id}}}\n\n{content}"


def misprints() -> str:
    """Markdown: a section for each source."""
    return "\n\n".join(
        _section(source, "misprints", _html.misprints(source.errata))
        for source in ledger.sources()
        if source.errata
    )


def closed_gaps() -> str:
    """Markdown: a link to a gap of Wold and Valberg's that has closed leads on to its row."""
    return "\n\n".join(
        f"!moved {row.entry.id}: ledger.md#{row.entry.id}"
        for row in ledger.rows()
        if row.source.id == "wold-valberg-1999" and row.status == "reproduced"
    )


def gaps() -> str:
    """Markdown: a section for each source."""
    return "\n\n".join(
        _section(source, "gaps", _html.gaps(by_cause))
        for source in ledger.sources()
        if (by_cause := _gaps_by_cause(source))
    )
