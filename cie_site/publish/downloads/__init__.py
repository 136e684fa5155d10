"""The site's downloads. Their addresses are permanent, and their bytes the same in every build."""

from collections.abc import Iterable
from functools import cache
from pathlib import Path

import pandas

from cie_site.publish import ledger
from cie_site.publish.downloads import catalog, formats, package, sources
from cie_site.publish.downloads.archive import zipped
from cie_site.publish.downloads.notebook import notebook
from cie_site.publish.downloads.package import File
from cie_site.publish.downloads.workbook import workbook
from cie_site.publish.project import DATA, SOURCES

WORKBOOK = "cie-site-tables.xlsx"
ARCHIVE = "cie-site-tables.zip"
NOTEBOOK = "deriving-cie-1931.ipynb"

_DATA_TERMS = (sources.SHARE_ALIKE, sources.UNSTATED)
_CODE_TERMS = (sources.MIT,)


def _file(
    name: str, title: str, content: bytes, terms: Iterable[sources.License], **facts: object
) -> File:
    licenses = [formats.license_json(each) for each in terms]
    return File(name, content, {"title": title, "licenses": licenses, **facts})


def _ledger_files() -> list[File]:
    """The CSV keeps its released columns, which end at `page`. Later ones are in the JSON alone."""
    rows = pandas.DataFrame([row.as_json() for row in ledger.rows()])
    rows = rows.loc[:, :"page"].drop(columns=["printed", "all_computed"])
    schema = {"fields": [package.typed_field(rows, name) for name in rows.columns]}
    as_csv, as_json = formats.as_csv(rows), formats.json_bytes(ledger.as_json())
    return [
        _file("ledger.csv", "Published and computed values", as_csv, _DATA_TERMS, schema=schema),
        _file("ledger.json", "The same, with the errata", as_json, _DATA_TERMS),
    ]


def _data_package(offered: list[File]) -> dict[str, bytes]:
    contents = {file.name: file.content for file in offered}
    return contents | {"datapackage.json": package.descriptor(offered)}


@cache
def files(site_url: str | None = None) -> dict[str, bytes]:
    """The content of every download, by its name. Only the notebook needs the site's address."""
    tables = catalog.tables()
    script, citation = DATA / "derive_1931.py", SOURCES / "CITATION.cff"
    offered = [
        *(file for table in tables for file in package.files_of(table)),
        _file(WORKBOOK, "Every table, as an Excel workbook", workbook(tables), _DATA_TERMS),
        *_ledger_files(),
        _file(NOTEBOOK, "The 1931 derivation in NumPy and pandas", notebook(site_url), _CODE_TERMS),
        _file(script.name, "The 1931 derivation in plain NumPy", script.read_bytes(), _CODE_TERMS),
        _file("README.txt", "What each table is", package.readme(catalog.groups()), _CODE_TERMS),
        _file(citation.name, "How to cite cie-site", citation.read_bytes(), _CODE_TERMS),
    ]
    # The archive is a data package too, which lists everything but the archive.
    folder = ARCHIVE.removesuffix(".zip")
    inside = {f"{folder}/{name}": content for name, content in _data_package(offered).items()}
    archive = _file(ARCHIVE, "All of the above", zipped(inside), _DATA_TERMS + _CODE_TERMS)
    return _data_package([*offered, archive])


def write(folder: Path, site_url: str | None = None) -> None:
    """Put every download in `folder`."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, content in files(site_url).items():
        (folder / name).write_bytes(content)
