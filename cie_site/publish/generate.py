"""Everything that must exist before MkDocs runs."""

import json
import shutil
from collections.abc import Mapping
from pathlib import Path

from cie_site.publish import node, project
from cie_site.publish.browser.index import write_python
from cie_site.publish.notices.inventory import as_text, inventory
from cie_site.publish.project import BUILT, DOCS, HEAD_DATA, digest, fingerprint
from cie_site.publish.stages import Result, stage

_TOOLING = Path(__file__).with_name("browser")


def _figures(folder: Path) -> Result:
    from cie_site.publish.browser.figure_data import write_figures

    return write_figures(folder)


def _answers(figures: Result) -> None:
    from cie_site.publish.browser.answers import write_answers

    write_answers(figures)


def _downloads(folder: Path) -> None:
    from cie_site.publish import downloads

    downloads.write(folder)


def _previews(folder: Path) -> None:
    from cie_site.publish.downloads import previews

    previews.write(folder)


def _arrays(folder: Path) -> None:
    from cie_site.publish.downloads import arrays

    arrays.write(folder)


def _tables() -> None:
    """The downloads, their thumbnails, and the arrays to copy."""
    key = project.shared_fingerprint()
    citation = fingerprint([project.SOURCES / "CITATION.cff"])
    stage("Writing the downloads", DOCS / "data", key + citation, _downloads)
    stage("Drawing their previews", BUILT / "previews", key, _previews)
    stage("Writing the observers as arrays", BUILT / "arrays", key, _arrays)


def _scripts(folder: Path) -> Result:
    names: Result = json.loads(node.run(_TOOLING / "bundle.js", folder))
    return names


def _notices(bundled: list[str]) -> None:
    text = as_text(inventory(bundled)).encode()

    def write(folder: Path) -> None:
        (folder / "notices.txt").write_bytes(text)
        # A page's values are kept while the code stays the same, but these can change without it.
        shutil.rmtree(project.CACHE / "pages", ignore_errors=True)

    stage("Gathering the license notices", BUILT / "notices", digest(text), write)


def _write_head_data(manifest: Mapping[str, object], app: Result) -> None:
    """A template that only sets a variable, which is how both site generators can be given data."""
    data = json.dumps({"manifest": json.dumps(manifest), **app})
    project.write_atomically(HEAD_DATA, f"{{% set built = {data} %}}".encode())


def generate() -> None:
    """Fill docs/assets/built/ and docs/data/, redoing only the parts whose sources changed."""
    project.prepare_workspace()
    packages = node.install_packages()
    figures = stage(
        "Running the derivations and drawing the figures",
        BUILT / "figures",
        project.figures_fingerprint(),
        _figures,
    )
    _answers(figures)
    _tables()
    python = write_python(packages)
    scripts = fingerprint([DOCS / "assets" / "js", DOCS / "assets" / "css", _TOOLING / "bundle.js"])
    app = stage("Bundling scripts and styles", BUILT / "app", packages + scripts, _scripts)
    _notices(app["packages"])

    files = python.files | {"worker": f"app/{app['worker']}"}
    build_id = digest(
        json.dumps([files, app, [each["file"] for each in figures.values()]]).encode()
    )
    manifest = {"id": build_id, "files": files, "megabytes": round(python.start_bytes / 1e6)}
    project.write_atomically(BUILT / "build.json", json.dumps({"id": build_id}).encode())
    _write_head_data(manifest, app)
