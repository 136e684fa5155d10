"""The color that sRGB cannot make."""

from playwright.sync_api import expect


def test_the_disks_appear_only_where_the_browser_reports_p3(reader):
    reader.hold_python()
    reader.open("using/horseshoe/")
    demonstration = reader.page.locator(".cie-beyond")
    square = demonstration.get_by_role("img").first
    expect(demonstration.get_by_text("does not report")).to_be_visible()
    expect(demonstration.get_by_text("reports a P3")).to_be_hidden()
    expect(square).to_have_css("background-image", "none")

    session = reader.context.new_cdp_session(reader.page)
    wide = {"name": "color-gamut", "value": "p3"}
    session.send("Emulation.setEmulatedMedia", {"features": [wide]})
    expect(demonstration.get_by_text("reports a P3")).to_be_visible()
    expect(demonstration.get_by_text("does not report")).to_be_hidden()
    assert "display-p3" in square.evaluate("(each) => getComputedStyle(each).backgroundImage")
