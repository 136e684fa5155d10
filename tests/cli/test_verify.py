from dataclasses import replace

from cie_site.publish import ledger
from tests.cli.running import as_json, run


def test_json_has_a_row_for_every_published_value():
    rows = {row["id"]: row for row in as_json("verify")["rows"]}
    assert len(rows) == len(ledger.rows())
    fields = ("source", "quantity", "published", "computed", "tolerance", "status")
    assert all(row[field] not in (None, "") for row in rows.values() for field in fields)
    assert (rows["brill-k"]["published"], rows["brill-k"]["status"]) == (0.177, "reproduced")


def test_text_shows_every_gap_with_its_cause():
    result = run("verify")
    gaps = [row for row in ledger.rows() if row.status == "gap"]
    assert result.exit_code == 0
    assert sum(line.startswith("gap ") for line in result.stdout.splitlines()) == len(gaps) > 0
    unwrapped = " ".join(result.stdout.split())
    assert all(row.entry.cause in unwrapped for row in gaps)
    assert f"{ledger.headline()}\n0 failed." in result.stdout
    assert all(f"Cause {word}: " in result.stdout for word in ("shown", "likely", "unknown"))


def test_text_names_failed_rows_and_exits_with_1(monkeypatch):
    row = ledger.row("brill-k")
    too_strict = replace(row, pairs=(row.worst._replace(precision=0),))
    uncomputed = replace(ledger.row("brill-areas"), pairs=(), error="An input is damaged.")
    monkeypatch.setattr(ledger, "rows", lambda: [too_strict, uncomputed])
    result = run("verify")
    assert result.exit_code == 1
    assert "beyond the tolerance" in result.stdout
    assert "An input is damaged." in result.stdout
    assert result.stdout.endswith("Failed: brill-k, brill-areas\n")
