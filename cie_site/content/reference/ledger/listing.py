"""reference/ledger.md: the table with its filters."""

from collections.abc import Iterable, Mapping
from itertools import product

from cie_site.publish import ledger
from cie_site.publish.ledger import Publication, Row
from cie_site.publish.ledger import results_table as results
from cie_site.publish.templates import macros

_html = macros("content/reference/ledger/listing.html", results=results.html)


def _filter_rules(sources: Mapping[Publication, list[Row]], statuses: Iterable[str]) -> str:
    """The filters need no script: each checked input hides what it does not name."""

    def chosen(*values: str) -> str:
        return ".cie-ledger" + "".join(f':has([value="{v}"]:checked)' for v in values if v)

    def marked(status: str, kind: str) -> str:
        marks = {"status": status, "kind": kind}
        return "".join(f'[data-{name}="{value}"]' for name, value in marks.items() if value)

    def finds(rows: list[Row], status: str, kind: str) -> bool:
        return any(status in ("", r.status) and kind in ("", results.kind_of(r)) for r in rows)

    hidden = [f'{chosen(each.id)} tbody:not([id="source-{each.id}"])' for each in sources]
    empty: list[str] = []
    for asked in list(product(["", *statuses], ["", *results.KINDS]))[1:]:
        hidden += [
            f"{chosen(*asked)} tr[data-status]:not({marked(*asked)})",
            f"{chosen(*asked)} tbody:not(:has(tr{marked(*asked)}))",
        ]
        absent = (source for source, rows in sources.items() if not finds(rows, *asked))
        empty += [f"{chosen(source.id, *asked)} .cie-none" for source in absent]
    return f"{','.join(hidden)}{{display:none!important}}{','.join(empty)}{{display:block}}"


def table() -> str:
    """Every row, under the inputs that filter it."""
    sources = {source: ledger.rows_of(source) for source in ledger.sources() if source.entries}
    statuses = {name: words for name, words in results.STATUSES.items() if ledger.counts()[name]}
    papers = {source.id: source.name for source in sources}
    rules = _filter_rules(sources, statuses)
    return str(_html.ledger(sources, papers, results.KINDS, statuses, rules))
