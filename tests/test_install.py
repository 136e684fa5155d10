"""The package, installed into clean environments and used outside the checkout."""

import json
import os
import shutil
import sys
import tomllib
import venv

import openpyxl
import pytest

from cie_site import __version__
from cie_site.publish import package, site_tools
from cie_site.publish.project import ROOT
from scripts.support.checkout import fresh_copy
from scripts.support.host import hosting
from tests.commands import hashes, run, serving

REQUIRED = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]
OLDEST = (
    [each.replace(">=", "==") for each in REQUIRED]
    if sys.version_info < (3, 13)
    else ["numpy<2.3", "pandas<3"]  # The oldest have no wheels for these Pythons.
)

WITH_NUMPY_AND_PANDAS = """
import numpy as np
from cie_site import Choices1931, Curves, color_of, derive_1931, illuminant, observer

table = observer("cie-1931")
assert Curves.from_pandas(table.to_pandas()) == table
assert np.asarray(table).shape == (471, 3)
assert color_of(illuminant("A").to_pandas()).xy == color_of("A").xy
assert derive_1931(Choices1931(corners=np.eye(3))).matrix.to_pandas().shape == (3, 3)
"""


class Installed:
    """A new environment, and a folder to work in."""

    def __init__(self, folder, *requirements):
        self.environment, self.work = folder / "env", folder / "work"
        self.work.mkdir()
        self.where = {"cwd": self.work, "XDG_CACHE_HOME": str(folder / "cache"), "PYTHONPATH": ""}
        venv.create(self.environment)  # With no pip of its own, as uv makes one.
        self.programs = self.environment / ("Scripts" if os.name == "nt" else "bin")
        self.pip("install", *requirements)

    def run(self, program, *arguments, **more):
        return run(self.programs / program, *arguments, **self.where | more)

    def pip(self, *arguments):
        command = (sys.executable, "-m", "pip", "--python", self.environment, *arguments)
        return run(*command, **self.where).stdout

    def answer(self, *arguments):
        return json.loads(self.run("cie-site", *arguments, "--json").stdout)

    def check_the_derivations(self):
        assert self.answer("derive", "1931")["matrix"][0] == [0.49, 0.31, 0.2]
        assert self.answer("derive", "general")["rms"] == pytest.approx(0.021411, abs=2e-5)
        assert len(self.answer("verify")["rows"]) > 100
        assert "0.17697" in self.run("cie-site", "derive", "1931").stdout
        book = openpyxl.Workbook()
        for nm in range(360, 831, 10):
            book.active.append([nm, 1])
        book.save(self.work / "flat.xlsx")
        (flat,) = self.answer("color", "flat.xlsx")["spectra"]
        assert flat["xy"] == pytest.approx([1 / 3] * 2, abs=1e-3)
        self.run("python", "-c", WITH_NUMPY_AND_PANDAS)


def test_the_sites_wheel_works_beside_the_oldest_libraries_and_builds_it(site, tmp_path):
    with hosting(site) as host:
        installed = Installed(tmp_path, "--no-compile", host.url + package.WHEEL, *OLDEST)
    installed.check_the_derivations()

    offline = {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": "", "XDG_CACHE_HOME": str(tmp_path / "none")}
    refusal = installed.run("cie-site", "build", expect=2, **offline).stderr
    assert all(words in refusal for words in ("mkdocs-material", "network", "[site]"))
    assert "Traceback" not in refusal

    # From nothing, in another place and another time zone, it gives the same bytes.
    assert "Installing MkDocs" in installed.run("cie-site", "build", TZ="Asia/Tokyo").stderr
    assert sorted(path.name for path in installed.work.iterdir()) == ["flat.xlsx", "site"]
    assert hashes(installed.work / "site") == hashes(site)
    assert "mkdocs" not in installed.pip("list")
    assert "mkdocs build" in installed.run("cie-site", "generate").stdout
    with serving(installed.programs / "cie-site", "serve", **installed.where) as (fetch, _):
        assert 'data-figure="choosing-xyz"' in fetch("story/choosing-xyz/")

    with hosting(site) as host:
        installed.pip("install", "--upgrade", host.url + package.SOURCE_ARCHIVE)
    assert f"Version: {__version__}" in installed.pip("show", "cie-site")


def test_an_install_from_a_git_url_is_small_and_has_the_files_of_the_sites_wheel(site, tmp_path):
    source = fresh_copy(tmp_path / "source")
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.org")
    for step in (("init",), ("add", "."), (*author, "commit", "--no-gpg-sign", "-m", "Copy")):
        run("git", *step, cwd=source)
    pins = ("--constraint", source / "constraints.txt")
    installed = Installed(tmp_path, *pins, f"git+{source.as_uri()}")
    source.rename(tmp_path / "gone")

    files = (file for file in installed.environment.rglob("*") if not file.is_symlink())
    assert sum(file.stat().st_size for file in files) < 230e6
    assert "0.17697" in installed.run("cie-site", "derive", "1931").stdout

    shutil.unpack_archive(site / package.WHEEL, tmp_path / "wheel", "zip")
    (folder,) = installed.environment.glob("[Ll]ib/**/site-packages/cie_site")
    sources = {name: each for name, each in hashes(folder).items() if "__pycache__" not in name}
    assert sources == hashes(tmp_path / "wheel" / "cie_site")


def test_the_site_extra_leaves_a_build_no_tool_to_install():
    assert site_tools.missing() == []


@pytest.mark.parametrize(
    ("version", "serves"),
    [("9.8.3", True), ("9.8.12", True), ("9.8.2", False), ("9.9.0", False), ("9.10", False)],
)
def test_a_tool_of_another_version_is_not_used(monkeypatch, version, serves):
    monkeypatch.setattr(site_tools.metadata, "version", lambda name: version)
    assert site_tools._is_installed("mkdocs-material~=9.8.3") == serves
