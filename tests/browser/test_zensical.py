"""The site, built by Material's successor."""

import sys

from playwright.sync_api import expect

from cie_site.publish.project import CACHE, HEAD_DATA, ROOT
from scripts.support.checkout import generated_copy
from scripts.support.pages import PAGES
from tests.browser.reader import visit
from tests.commands import run


def test_zensical_builds_every_page_and_a_figure_goes_live(browser, site, tmp_path):
    project = generated_copy(tmp_path / "project")
    where = {"cwd": project, "PYTHONPATH": str(project)}
    run(sys.executable, "-m", "cie_site", "generate", **where)
    run(sys.executable, "-m", "zensical", "build", "--clean", "--strict", **where)
    assert (project / HEAD_DATA.relative_to(ROOT)).exists()
    assert (project / CACHE.name / "built-figures.json").exists()
    assert [page for page in PAGES if not (project / "site" / page / "index.html").exists()] == []

    with visit(browser, project / "site") as reader:
        reader.open("story/choosing-xyz/")
        figure = reader.figure("choosing-xyz")
        before = figure.numbers("matrix")
        figure.set("y", (-2.2, 3.4))
        assert figure.numbers("matrix") != before

        reader.page.evaluate("window.sameVisit = true")
        reader.page.locator(".md-footer__link--next").click()
        reader.figure("xyz-units")
        assert reader.page.evaluate("window.sameVisit")
        expect(reader.page.locator(".katex").first).to_be_visible()
