import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from cie_site import CieError, Spectrum
from cie_site.core.spectral import tables
from cie_site.publish import ledger
from cie_site.publish.ledger import entries
from cie_site.publish.ledger.comparison import compare
from cie_site.publish.ledger.entries import Entry
from cie_site.publish.ledger.rounding import Carried
from cie_site.publish.ledger.sources import SOURCES

ROOT = Path(__file__).parents[2]
IDS = [entry.id for source in ledger.sources() for entry in source.entries]
ERRATA = [erratum for source in ledger.sources() for erratum in source.errata]


@pytest.mark.parametrize("id", IDS)
def test_published_value(id):
    assert ledger.row(id).problem == ""


def test_every_file_is_in_the_ledger():
    assert {path.stem for path in (ROOT / "data/published").glob("*.toml")} == set(SOURCES)


def test_ids_are_unique_and_fit_an_address():
    ids = IDS + [erratum.id for erratum in ERRATA]
    assert [id for id in ids if ids.count(id) > 1 or not re.fullmatch(r"[a-z0-9-]+", id)] == []


def test_errata_cite_rows_that_exist():
    assert {id for erratum in ERRATA for id in erratum.rows} <= set(IDS)


def test_every_row_and_erratum_names_a_section():
    """tests/publish/test_build.py follows these links in the built site."""
    places = [row.entry for row in ledger.rows()] + ERRATA
    assert [each.id for each in places if ".md#" not in each.page] == []


def test_status_follows_from_the_numbers():
    for row in ledger.as_json()["rows"]:
        apart = abs(row["published"] - row["computed"])
        assert apart <= row["tolerance"], row["id"]
        assert (row["status"] == "reproduced") == (apart <= row["reproduces_within"]), row["id"]
        assert (row["status"] == "gap") == bool(row["cause"]), row["id"]


def judged(computed, carried=(), **fields):
    entry = Entry(id="a", quantity="", place="", page="", kind="derived", **fields)
    return compare(ledger.sources()[0], entry, computed, Carried(("an input",), carried))


@pytest.mark.parametrize(
    ("computed", "gap", "status"),
    [
        ((1.005, -2.01), "", "reproduced"),
        ((1.0, -2.02), "", "failed"),
        ((1.0, 2.0), "", "failed"),
        ((1.0,), "", "failed"),
        ((1.0, float("nan")), "", "failed"),
        ((1.0, -2.5), "0.00, -0.50", "gap"),
        ((1.0, -2.52), "0.00, -0.50", "failed"),
        ((1.0, -2.48), "0.00, -0.50", "failed"),
        ((1.0, -1.5), "0.00, -0.50", "failed"),
        ((1.1, -2.5), "0.00, -0.50", "failed"),
        ((1.001, -2.5), "0, -0.50", "failed"),
        ((1.0, -2.0), "0.00, -0.01", "failed"),
    ],
)
def test_verdict(computed, gap, status):
    row = judged(computed, (0.005, 0.005), printed="1.00 : −2.00", gap=gap)
    assert row.status == status
    json.dumps(row.as_json(), allow_nan=False)


@pytest.mark.parametrize(
    ("fields", "allowed"),
    [
        ({"printed": "0.25, 255"}, [0.005, 0.5]),
        ({"printed": "1 : 0"}, [0, 0]),
        ({"printed": "505, 650", "step": 5}, [2.5, 2.5]),
        ({"printed": "0.49, 80", "step": 0}, [0, 0]),
        ({"printed": "1.5, 0.025", "figures": 3}, [0.005, 0.00005]),
    ],
)
def test_the_printed_precision(fields, allowed):
    assert [pair.allowed for pair in judged((0, 0), **fields).pairs] == pytest.approx(allowed)


def test_a_small_miss_does_not_hide_behind_a_wider_tolerance():
    row = judged((1.3, 2.02), (0.5, 0), printed="1.00, 2.00")
    assert (row.status, row.published, row.difference) == ("failed", 2, pytest.approx(0.3))


def test_a_further_miss_in_a_table_with_a_gap_fails():
    fields = {"table": "cie-1931-xyz.csv", "columns": ("y",), "step": 0.001, "gap": "-0.10"}
    assert judged(Spectrum([500, 555], [0.323, 0.9]), outside=1, **fields).status == "gap"
    assert judged(Spectrum([500, 555], [0.33, 0.9]), outside=1, **fields).status == "failed"


def test_no_headline_counts_a_circle_as_derived_or_a_value_twice():
    derived = {row.entry.id for row in ledger.results("derived")}
    counted = {row.entry.id for row in ledger.results()}
    assert not derived & {"cie-1931-y", "wold-compared", "fairman-least-squares", "fairman-adopted"}
    assert not counted & {"service-blue-filter-one-scale", "cie-1931-violet"}
    assert {row.entry.repeats for row in ledger.rows()} - {""} <= counted
    assert sum(map(len, ledger.gaps_by_cause().values())) == ledger.counts("derived")["gap"]
    by_kind = ledger.as_json()["counts_by_kind"]
    assert sum(sum(each.values()) for each in by_kind.values()) == len(counted)


def test_the_worst_cell_speaks_for_a_table():
    row = judged(Spectrum([500, 555], [0.324, 0.9]), table="cie-1931-xyz.csv", columns=("y",))
    assert (row.worst.at, row.published, row.status) == ("y at 555 nm", 1, "failed")


def test_a_table_with_a_column_too_many_fails():
    computed = tables.spectrum("cie-1924-v")
    assert judged(computed, table="cie-1931-xyz.csv", columns=("y", "z")).status == "failed"


def test_computed_numbers_are_laid_out_as_printed():
    row = judged((1, 4.39012, -0.04849), printed="1 : 4.390 : -0.048")
    assert (row.printed_text, row.computed_text) == ("1 : 4.390 : −0.048", "1 : 4.3901 : −0.0485")


def test_lookup():
    assert ledger.printed("fairman-corner-x") == "1.2749, −0.2777, 0.0028"
    assert ledger.printed("fairman-corner-x", 1) == "−0.2777"
    with pytest.raises(CieError, match="no row 'nothing'"):
        ledger.row("nothing")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (('printed = "1"', ""), "either `printed` or `table`"),
        (('"derived"', '"proven"'), "needs a `kind`"),
        (("page", 'gap = "0.1"\ncause = "slips"\npage'), "or a key of"),
        (("page", 'gap = "0.1"\ncause = "A slip."\npage'), "needs a `certainty`"),
        (("page", 'gap = "0.1"\npage'), "both `gap` and `cause`"),
        (("page", 'gap = "0.1, 0.2"\ncause = "slip"\npage'), "for each printed number"),
        (("page", 'gap = "0.1"\ncause = "slip"\npage'), "a `group`"),
        (("page", "tolerance = 1\npage"), "tolerance"),
        (("[[value]]", "[[value]"), "line 6"),
    ],
)
def test_a_faulty_file_is_named_with_its_fault(monkeypatch, change, message):
    text = (
        'name = "A"\ncitation = "B"\n[causes.slip]\ncause = "A slip."\ncertainty = "shown"\n'
        '[[value]]\nid = "a"\n'
        'quantity = "q"\nplace = "p"\nprinted = "1"\nkind = "derived"\npage = "x"'
    )
    monkeypatch.setattr(tables, "read_text", lambda name: text.replace(*change))
    with pytest.raises(CieError, match=f"faulty.toml.*{message}"):
        entries.source("faulty")


def verify_damaged(folder, file, before, after):
    """`cie-site verify --json` on a copy of the project in which one entry is changed."""
    for part in ("cie_site", "data"):
        shutil.copytree(ROOT / part, folder / part)
    text = (folder / file).read_text(encoding="utf-8")
    assert text.count(before) == 1
    (folder / file).write_text(text.replace(before, after), encoding="utf-8")
    command = [sys.executable, "-m", "cie_site", "verify", "--json"]
    run = subprocess.run(command, cwd=folder, capture_output=True, encoding="utf-8")
    assert (run.returncode, run.stderr) == (1, "")
    return {row["id"] for row in json.loads(run.stdout)["rows"] if row["status"] == "failed"}


@pytest.mark.parametrize(
    ("file", "before", "after", "red", "green"),
    [
        # One unit in the third decimal of one measurement.
        ("data/cie-1931-rgb-chromaticity.csv", "-0.0390,0.0218", "-0.0400,0.0228",
         {"cie-1931-z", "cie-1931-xy"}, {"service-table-3"}),
        ("data/npl-white.csv", "560,1.00000", "560,1.00100",
         {"service-table-3", "service-white-tristimulus"}, {"cie-1931-z"}),
        # A known gap is pinned, so it cannot swallow new damage.
        ("data/wright-guild-npl-chromaticity.csv", "-0.9494,1.1727", "-0.9594,1.1827",
         {"zhu-rescaled-table", "service-luminance-500"}, {"cie-1931-z"}),
        ("cie_site/core/cie1931/inputs.py", "-0.743", "-0.744",
         {"fairman-corner-z"}, {"fairman-corner-x"}),
        ("data/published/brill-1998.toml", 'printed = "0.1770"', 'printed = "0.1771"',
         {"brill-k"}, {"brill-areas"}),
        ("data/published/service-2016-table-3.csv", "0.2006", "0.2oo6",
         {"service-table-3"}, {"service-table-4"}),
        # Damage that stops a derivation altogether.
        ("data/cie-1931-rgb-chromaticity.csv", "-0.0390,0.0218", "-0.0390,-0.0218",
         {"cie-1931-z", "fairman-adopted"}, {"wright-white-units"}),
    ],
)  # fmt: skip
def test_damage_turns_rows_red(tmp_path, file, before, after, red, green):
    failed = verify_damaged(tmp_path, file, before, after)
    assert red <= failed
    assert not green & failed
