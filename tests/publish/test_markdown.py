"""The Markdown extension."""

import markdown
import pytest
from mkdocs.exceptions import PluginError

from cie_site import content
from cie_site.publish.pages import values


@pytest.fixture
def render(site):
    extensions = ["pymdownx.arithmatex", "pymdownx.superfences", "cie_site.publish.pages"]
    configs = {"pymdownx.arithmatex": {"generic": True}}
    return lambda text: markdown.markdown(text, extensions=extensions, extension_configs=configs)


def test_values_come_from_the_module_that_the_page_names(render):
    html = render("!values story/choosing-xyz\n\nIt is {{ Y[0]:.3f }} at 500 nm.")
    assert html == "<p>It is −1.740 at 500\u00a0nm.</p>"


def test_a_claim_that_no_longer_holds_is_quoted_with_its_page(render, tmp_path, monkeypatch):
    (tmp_path / "untrue_page").mkdir()
    (tmp_path / "untrue_page" / "values.py").write_text(
        "from cie_site.publish.claims import claim\nclaim('One is two', 1 < 2, 1 == 2)\n"
    )
    monkeypatch.setattr(content, "__path__", [str(tmp_path)])
    monkeypatch.setattr(values, "CONTENT", tmp_path)
    with pytest.raises(PluginError, match=r"untrue-page\.md .*line 2\) says “One is two”"):
        render("!values untrue-page")


def test_code_is_left_alone(render):
    assert render("`{{ x }}`\n\n```\n{{ x }}\n!figure y\n```").count("{{ x }}") == 2


def test_math_is_rendered_with_its_values(render):
    html = render("$x < {{ 1 / 4:.2f }}$")
    assert '<annotation encoding="application/x-tex">x &lt; 0.25</annotation>' in html


def test_a_link_to_a_preset_spells_out_its_values(render):
    html = render("[try](figure:xy-side?preset=green)\n\n!figure xy-side: A *caption*.")
    assert 'href="#v=1&amp;figure=xy-side&amp;slope=-1.0"' in html
    assert "<p>A <em>caption</em>.</p>" in html


@pytest.mark.parametrize(
    ("page", "cause"),
    [
        (r"$\frac{1$", "KaTeX parse error"),
        ("{{ missing }}", "missing.*NameError"),
        ("{{ 0.1 + 0.2 }}", "needs a format"),
        ("!values story/nowhere", "story/nowhere: ModuleNotFoundError"),
        ("!figure nothing: Caption.", "no figure named nothing"),
        ("!figure xy-side", "needs a caption"),
        ("[a](figure:xy-side?slope=-1)", "not on this page"),
        ("[a](figure:xy-side?slope=5)\n\n!figure xy-side: C.", "does not take slope=5"),
        ("[a](figure:xy-side?preset=no)\n\n!figure xy-side: C.", "no preset no"),
        ("[a](figure:spectrum-color?light_file=1)", "does not take light_file=1"),
    ],
)
def test_a_fault_in_a_page_fails_with_its_cause(render, page, cause):
    with pytest.raises(PluginError, match=cause):
        render(page)
