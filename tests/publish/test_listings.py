import re
from dataclasses import replace
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest

import cie_site
from cie_site.content.manual.api import reference as api_page
from cie_site.content.reference.errata import listing as errata_page
from cie_site.content.reference.ledger import listing as ledger_page
from cie_site.publish import ledger
from cie_site.publish.downloads import catalog, previews

PAGES = ["downloads/", "reference/ledger/", "reference/errata/", "manual/api/"]
LISTED = [table for group in catalog.groups() for table in group.tables]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.addresses = [], set()
        self.text = Path(path).read_text(encoding="utf-8")
        self.feed(self.text)

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.ids += [found["id"]] if "id" in found else []
        if tag in ("a", "img"):
            self.addresses.add(found.get("href") or found.get("src") or "")


def page(site, address):
    return Page(site / address / "index.html")


@pytest.mark.parametrize("address", PAGES)
def test_no_anchor_is_used_twice(site, address):
    ids = page(site, address).ids
    assert [id for id in ids if ids.count(id) > 1] == []


def test_every_row_gap_and_misprint_has_its_anchor(site):
    assert {row.entry.id for row in ledger.rows()} <= set(page(site, "reference/ledger").ids)
    errata = {erratum.id for source in ledger.sources() for erratum in source.errata}
    gaps = {row.entry.id for row in ledger.rows() if row.status == "gap"}
    assert errata | gaps <= set(page(site, "reference/errata").ids)


def test_the_page_offers_every_file_but_the_ledger(site):
    linked = {link.removeprefix("../data/") for link in page(site, "downloads").addresses}
    files = {path.name for path in (site / "data").iterdir()}
    assert files - linked == {"ledger.csv", "ledger.json"}


def test_a_failed_row_is_shown_red_with_its_reason_and_text_stays_text(monkeypatch):
    row = ledger.row("brill-k")
    failed = replace(row, entry=replace(row.entry, quantity="K < 1 & <b>"))
    failed = replace(failed, pairs=(row.worst._replace(precision=0),))
    uncomputed = replace(ledger.row("brill-areas"), pairs=(), error="An input is damaged.")
    monkeypatch.setattr(ledger, "rows_of", lambda source: [failed, uncomputed])
    for html in (ledger_page.table(), errata_page.gaps()):
        assert '<tr data-status="failed" data-kind="derived" id="brill-k">' in html
        assert "beyond the tolerance" in html
        assert "An input is damaged." in html
        assert "K &lt; 1 &amp; &lt;b&gt;" in html
    assert 'value="failed"' in ledger_page.table()


@pytest.mark.parametrize("table", LISTED, ids=lambda table: table.name)
def test_a_preview_draws_every_column_within_its_frame(table):
    svg = previews.preview(table)
    shapes = [e for e in ElementTree.fromstring(svg) if e.tag.endswith(("polyline", "rect"))]
    rows, columns = table.frame.iloc[:, 1:].shape
    assert len(shapes) == (columns if table.columns[0].unit else rows * columns)
    for shape in shapes:
        points = shape.get("points") or f"{shape.get('x')},{shape.get('y')}"
        for x, y in (map(float, point.split(",")) for point in points.split()):
            assert 0 < x < previews.WIDTH
            assert 0 < y < previews.HEIGHT


def test_a_preview_peaks_where_its_table_does():
    (efficiency,) = (table for table in LISTED if table.name == "cie-1924-v")
    points = re.findall(r"([\d.]+),([\d.]+)", previews.preview(efficiency))
    xs, ys = zip(*((float(x), float(y)) for x, y in points), strict=True)
    share = (xs[ys.index(min(ys))] - xs[0]) / (xs[-1] - xs[0])
    assert 360 + share * (830 - 360) == pytest.approx(555, abs=4)


def test_the_api_page_has_every_public_name_and_no_bare_member(site):
    assert set(cie_site.__all__) <= set(page(site, "manual/api").ids)
    for name in cie_site.__all__:
        assert getattr(cie_site, name).__doc__
        assert [member.name for member in api_page.members(name) if not member.doc] == []


def test_a_name_that_the_page_does_not_place_is_still_shown():
    reference = api_page.Reference()
    reference.of(*(name for name in cie_site.__all__ if name != "observer"))
    rest = reference.rest("Others")
    assert "observer(name: str) -> Curves" in rest
    assert '```pycon\n>>> observer("cie-1931")' in rest
    assert reference.rest("Others") == ""
