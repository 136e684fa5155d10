"""What the site carries, found from what the build has bundled.

Pyodide, plotly.js and the theme come ready-made, with other libraries inside them. `pyodide.toml`
and `embedded.json` list those, each for one version of its host, and a test holds the versions.
"""

import json
import tomllib
import zipfile
from collections.abc import Iterable
from email import message_from_bytes
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple

from cie_site.publish.browser import library, numpy_wheel, runtime
from cie_site.publish.notices.notice import (
    Notice,
    complete,
    joined,
    license_text,
    of_installed_package,
    of_npm_package,
)
from cie_site.publish.project import DATA, NODE_MODULES

EMBEDDED = Path(__file__).with_name("embedded.json")
IN_PYODIDE = Path(__file__).with_name("pyodide.toml")

_TEXTS = Path(__file__).with_name("texts")
_TABLES = {"cameras": ("rawtoaces-data", "Apache-2.0"), "displays": ("ISETBio", "MIT")}
"""For each folder of data/ that has a license file, whose tables they are."""
_ICONS = {
    "material": ("Material Design Icons", "Apache-2.0"),
    "octicons": ("Octicons", "MIT"),
    "fontawesome": ("Font Awesome Free", "CC-BY-4.0"),
}


class Group(NamedTuple):
    notices: list[Notice]
    inside: list[Notice]
    """The libraries that are built into those."""


def kept_text(*names: str) -> str:
    return joined((name, (_TEXTS / f"{name}.txt").read_bytes()) for name in names)


def _embedded(host: str) -> list[Notice]:
    return [Notice(**each) for each in json.loads(EMBEDDED.read_bytes())[host]["packages"]]


def _pyodide() -> Group:
    def notice(entry: dict[str, Any]) -> Notice:
        text = kept_text(*entry["texts"]) if "texts" in entry else entry["statement"]
        return Notice(entry["name"], entry.get("version", ""), entry["license"], text)

    listed = tomllib.loads(IN_PYODIDE.read_text(encoding="utf-8"))
    own = of_npm_package(runtime.PYODIDE)._replace(text=kept_text("mpl-2.0"))
    cpython, *inside = map(notice, listed["inside"])
    return Group([own, cpython], [*inside, *_embedded("pyodide")])


def _numpy() -> list[Notice]:
    """Its wheel has a license file for each library that it vendors."""
    if not numpy_wheel.fetch():
        return []
    info = f"numpy-{numpy_wheel.VERSION}.dist-info/"
    with zipfile.ZipFile(numpy_wheel.KEPT) as wheel:
        declared = message_from_bytes(wheel.read(f"{info}METADATA"))["License-Expression"]
        paths = sorted(path for path in wheel.namelist() if path.startswith(f"{info}licenses/"))
        text = joined((path.removeprefix(f"{info}licenses/"), wheel.read(path)) for path in paths)
    return [complete(Notice("numpy", numpy_wheel.VERSION, declared, text))]


def _theme() -> Group:
    folder = Path(str(files("material"))) / "templates" / ".icons"
    icons = [
        Notice(name, "", declared, license_text(folder / key))
        for key, (name, declared) in _ICONS.items()
    ]
    # That file names the Apache license, but does not hold it.
    icons[0] = icons[0]._replace(text=f"{icons[0].text}\n\n{kept_text('apache-2.0')}")
    return Group([of_installed_package("mkdocs-material"), *icons], _embedded("mkdocs-material"))


def _tables() -> Group:
    notices = []
    for folder in sorted({file.parent for file in DATA.rglob("LICENSE*")}):
        source, declared = _TABLES.get(folder.name, (f"data/{folder.name}", "See its text"))
        notices.append(Notice(f"{source}: {folder.name}", "", declared, license_text(folder)))
    return Group(notices, [])


def inventory(bundled: Iterable[str]) -> dict[str, Group]:
    """`bundled` names the npm packages that went into our own scripts and styles."""
    copied = {source.parent for source, _ in runtime.VENDORED.values()} - {runtime.PYODIDE}
    scripts = [complete(of_npm_package(NODE_MODULES / name)) for name in sorted(bundled)]
    fonts = [each for each in scripts if each.name.startswith("@fontsource")]
    (katex,) = (each for each in scripts if each.name == "katex")
    return {
        "python": _pyodide(),
        "packages": Group([*_numpy(), *map(of_installed_package, library.installed_folders())], []),
        "plots": Group(
            [complete(of_npm_package(folder)) for folder in sorted(copied)], _embedded("plotly.js")
        ),
        "scripts": Group([each for each in scripts if each not in fonts], []),
        # KaTeX's package is under the MIT license, but each font file says otherwise of itself.
        "fonts": Group(
            [*fonts, Notice("KaTeX fonts", katex.version, "OFL-1.1", kept_text("katex-fonts"))], []
        ),
        "theme": _theme(),
        "tables": _tables(),
    }


def as_text(groups: dict[str, Group]) -> str:
    notices = (each for group in groups.values() for each in (*group.notices, *group.inside))
    rule = "#" * 80
    return "".join(
        f"{rule}\n{f'{name} {version}'.strip()} ({declared})\n{rule}\n\n{text}\n\n"
        for name, version, declared, text in notices
    )
