"""An embed's address, once released, keeps its figure and its state."""

import json
import re
from pathlib import Path
from urllib.parse import parse_qsl

from cie_site.publish.browser.controls import declaration
from cie_site.publish.pages.embedding import figure_pages
from cie_site.publish.pages.figures import from_text
from tests.figure_settings import LOOKS

RECORD = Path(__file__).parents[1] / "released" / "embeds.txt"


def released():
    """Each address's fields."""
    addresses = [line.split("#") for line in RECORD.read_text(encoding="utf-8").split()]
    assert {page for page, _ in addresses} == {"embed/"}
    return [dict(parse_qsl(fields, keep_blank_values=True)) for _, fields in addresses]


def test_every_released_address_finds_its_figure_and_sets_it(site):
    embed = (site / "embed" / "index.html").read_text(encoding="utf-8")
    pages = json.loads(re.search(r'id="cie-figure-pages">(.*?)</script>', embed)[1])
    for fields in released():
        version, name = fields.pop("v"), fields.pop("figure")
        assert version == "1"
        assert f'data-figure="{name}"' in (site / pages[name] / "index.html").read_text("utf-8")
        for key, text in fields.items():
            parameter = LOOKS[name].scene.parameters[key]
            parameter.checked(from_text(text, declaration(parameter)))


def test_the_page_stays_out_of_the_search(site):
    for index in site.glob("search/*.json"):
        assert '"embed/' not in index.read_text(encoding="utf-8")
    assert (site / "search" / "search_index.json").exists()


def test_a_figure_is_found_wherever_it_moves(tmp_path):
    (tmp_path / "story").mkdir()
    (tmp_path / "index.md").write_text("!figure a: One.\n\n!figure b: Two.")
    (tmp_path / "story" / "one.md").write_text("!figure b: Two.\n\n```\n!figure c: Not one.\n```")
    assert figure_pages(tmp_path) == {"a": "", "b": "story/one/"}
    (tmp_path / "story" / "one.md").rename(tmp_path / "story" / "two.md")
    assert figure_pages(tmp_path)["b"] == "story/two/"
