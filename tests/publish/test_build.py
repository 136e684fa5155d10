"""The build, run as a user runs it, in a copy of the project."""

import re
import shutil
import sys
import time
from html.parser import HTMLParser
from urllib.parse import unquote, urldefrag, urljoin, urlsplit

import pytest

from cie_site.publish.project import ROOT
from scripts.support.checkout import copy_with_node_modules, generated_copy
from tests.commands import hashes, run, serving, wait_for

CIE_SITE = (sys.executable, "-m", "cie_site")
MKDOCS = (sys.executable, "-m", "mkdocs")


@pytest.fixture(scope="module")
def checkout(site, tmp_path_factory):
    """In another place, and with its site. tests/test_install.py builds from nothing."""
    folder = generated_copy(tmp_path_factory.mktemp("copy") / "a checkout")
    shutil.copytree(site, folder / "site")
    return folder


@pytest.fixture
def edit(checkout):
    """Appends to a source file for the length of a test."""
    originals = {}

    def append(name, text):
        original = originals.setdefault(checkout / name, (checkout / name).read_bytes())
        (checkout / name).write_bytes(original + text.encode())

    yield append
    for file, original in originals.items():
        file.write_bytes(original)


def test_a_rebuild_redoes_only_what_an_edit_affects(site, checkout, edit):
    said = run(*CIE_SITE, "build", cwd=checkout, npm_config_offline="true").stderr
    assert re.findall("(.*) …", said) == ["Rendering the pages"]
    assert hashes(checkout / "site") == hashes(site)
    edit("cie_site/content/story/white/values.py", "\nclaim('k is negative', K < 0)\n")
    failed = run(*CIE_SITE, "build", cwd=checkout, expect=2).stderr
    assert re.search(r"story/white\.md .* says “k is negative”", failed)
    assert "drawing the figures" not in failed


def test_no_file_names_the_machine_it_was_built_on(site):
    texts = (file for file in site.rglob("*") if file.suffix in (".html", ".json", ".js", ".css"))
    assert [file.name for file in texts if str(ROOT).encode() + b"/" in file.read_bytes()] == []


class Addresses(HTMLParser):
    def __init__(self, file):
        super().__init__()
        self.links, self.ids = [], set()
        self.feed(file.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        self.ids.add(attributes.get("id"))
        self.links += [(tag, attributes[key]) for key in ("href", "src") if attributes.get(key)]


def test_no_link_is_dead_and_nothing_is_loaded_from_another_host(site):
    pages = {
        file.relative_to(site).as_posix(): Addresses(file) for file in site.rglob("index.html")
    }
    faults = []
    for page, found in pages.items():
        for tag, address in found.links:
            if urlsplit(address).scheme:
                sound = tag == "a" or address.startswith("data:")
            else:
                path, anchor = urldefrag(urljoin(f"/root/{page}", address))
                path = unquote(path).removeprefix("/root/") + (
                    "index.html" if path.endswith("/") else ""
                )
                sound = not path.startswith("/") and (site / path).is_file()
                sound &= not anchor or anchor.startswith("v=") or anchor in pages[path].ids
            if not sound:
                faults.append((page, address))
    assert faults == []


def test_no_page_shows_an_unfilled_value_or_raw_tex(site):
    for file in site.rglob("index.html"):
        html = re.sub(r"(?s)<(code|script|annotation|pre)\b.*?</\1>", "", file.read_text("utf-8"))
        text = re.sub("<[^>]+>", "", html)
        assert not re.findall(r"\{\{.{,30}|!figure.{,30}|\$.{,30}|\\[a-z]+", text), file


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("docs/index.md", "\n$\\nosuch$\n", "(?s)index.md.*Undefined control sequence"),
        ("docs/index.md", "\n[gone](nowhere.md)\n", "nowhere.md"),
        ("data/cie-1924-v.csv", "831,oops\n", r"cie-1924-v.csv, line 473"),
    ],
)
def test_a_failed_build_names_the_cause_and_keeps_the_last_site(checkout, edit, name, text, cause):
    before = hashes(checkout / "site")
    edit(name, text)
    failed = run(*CIE_SITE, "build", cwd=checkout, expect=2)
    assert re.search(cause, failed.stderr)
    assert "Traceback" not in failed.stderr
    assert hashes(checkout / "site") == before


def test_site_url_reaches_the_sitemap_the_preview_and_the_404_page(checkout, tmp_path):
    run(
        *CIE_SITE,
        "build",
        "--out",
        tmp_path,
        "--site-url",
        "https://example.org/cie/",
        cwd=checkout,
    )
    assert "https://example.org/cie/downloads/" in (tmp_path / "sitemap.xml").read_text()
    home = (tmp_path / "index.html").read_text(encoding="utf-8")
    preview = re.search('og:image" content="https://example.org/cie/([^"]+)"', home)[1]
    assert (tmp_path / preview).is_file()
    assert 'href="/cie/assets/built/app/style-' in (tmp_path / "404.html").read_text("utf-8")


def test_plain_mkdocs_works_after_the_generate_step_and_asks_for_it_before(checkout, tmp_path):
    run(*CIE_SITE, "generate", cwd=checkout)
    run(*MKDOCS, "build", "--site-dir", tmp_path / "plain", cwd=checkout)
    assert (tmp_path / "plain" / "data" / "datapackage.json").is_file()
    refused = run(*MKDOCS, "build", cwd=copy_with_node_modules(tmp_path / "new"), expect=1)
    assert "cie-site generate" in refused.stderr
    assert "Traceback" not in refused.stderr


def test_serve_follows_a_page_and_the_code_and_outlives_a_mistake(checkout, edit):
    def until_served(text):
        for _ in range(600):
            if text in fetch("story/white/"):
                return
            time.sleep(0.5)
        raise AssertionError(f"{text} was never served")

    with serving(*CIE_SITE, "serve", cwd=checkout) as (fetch, server):
        edit("docs/story/white.md", "\n{{ ADDED }}\n")
        wait_for(server, "Still serving the last good site")
        assert "</html>" in fetch("story/white/")
        edit("cie_site/content/story/white/values.py", "\nADDED = 'From new code.'\n")
        until_served("From new code.")
