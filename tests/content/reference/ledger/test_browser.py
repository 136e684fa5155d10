from playwright.sync_api import expect

from cie_site.publish import ledger


def test_the_ledger_filters_by_paper_and_status_without_scripts(new_reader):
    reader = new_reader(java_script_enabled=False)
    reader.open("reference/ledger/")
    page = reader.page
    rows = page.locator("tr[data-status]:visible")

    def assert_shows(wanted):
        shown = rows.evaluate_all("(rows) => rows.map(({ id }) => id)")
        assert shown == [row.entry.id for row in ledger.rows() if wanted(row)]

    expect(rows).to_have_count(len(ledger.rows()))
    page.get_by_label("Known gap").check()
    assert_shows(lambda row: row.status == "gap")
    page.get_by_label("Zhu 2020").check()
    assert_shows(lambda row: row.status == "gap" and row.source.id == "zhu-2020")
    expect(page.locator(".cie-none")).to_be_hidden()
    page.get_by_label("Consistency checks").check()
    assert_shows(lambda row: row.entry.id in ("zhu-blue-height", "zhu-primaries"))
    page.get_by_role("group", name="Kind").get_by_label("Derived").check()
    page.get_by_label("Wright 1929").check()
    assert_shows(lambda row: False)
    expect(page.locator(".cie-none")).to_be_visible()
    for group in ("Status", "Kind"):
        page.get_by_role("group", name=group).get_by_label("All").check()
    assert_shows(lambda row: row.source.id == "wright-1929")


def test_a_row_leads_to_its_explanation(reader):
    reader.open("reference/ledger/#fairman-corner-x")
    reader.page.get_by_role("link", name="X in r, g, b", exact=True).click()
    anchor = ledger.row("fairman-corner-x").entry.page.partition("#")[2]
    expect(reader.page.locator(f"h2#{anchor}")).to_be_in_viewport()
