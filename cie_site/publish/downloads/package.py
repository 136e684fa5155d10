"""The list of the downloads, as a Frictionless Data Package and as plain text."""

import textwrap
from collections.abc import Iterable, Mapping
from hashlib import sha256
from pathlib import PurePosixPath
from typing import NamedTuple

import pandas

from cie_site import __version__
from cie_site.publish.downloads import formats, sources
from cie_site.publish.downloads.table import FORMAT_VERSION, Column, Group, Table

_TITLE = "cie-site: how the CIE color-matching functions were derived"
_AUTHORS = "The cie-site developers"
_ABOUT = (
    "Every input, step and result of three derivations: the CIE 1931 observer from the data of "
    "Wright and Guild, Wold and Valberg’s XYZ space for any observer, and the CIE 2015 observers. "
    "A file whose name starts with “derived” was computed by cie-site and is not a standard table."
)
_MEDIA_TYPES = {
    "cff": "application/yaml",
    "csv": "text/csv",
    "ipynb": "application/x-ipynb+json",
    "json": "application/json",
    "py": "text/x-python",
    "txt": "text/plain",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    "zip": "application/zip",
}
_BINARY = ("xlsx", "zip")
_WRAP = textwrap.TextWrapper(92, break_on_hyphens=False, break_long_words=False)


class File(NamedTuple):
    """A download, and what the data package says of it."""

    name: str
    content: bytes
    facts: Mapping[str, object]


def typed_field(frame: pandas.DataFrame, name: str) -> dict[str, str]:
    kind = {"i": "integer", "f": "number"}.get(frame[name].dtype.kind, "string")
    return {"name": name, "type": kind}


def _field(column: Column, table: Table) -> dict[str, str]:
    field = typed_field(table.frame, column.name) | {"description": column.description}
    return field | ({"unit": column.unit} if column.unit else {})


def files_of(table: Table) -> list[File]:
    facts = formats.about(table)
    schema = {
        "fields": [_field(column, table) for column in table.columns],
        "primaryKey": [table.columns[0].name],
    }
    return [
        File(f"{table.name}.csv", formats.as_csv(table.frame), facts | {"schema": schema}),
        File(f"{table.name}.json", formats.as_json(table), facts),
    ]


def _resource(file: File) -> dict[str, object]:
    kind = PurePosixPath(file.name).suffix[1:]
    return {
        "name": file.name.lower().removesuffix(".csv").replace(".", "-"),
        "path": file.name,
        # Told nothing, frictionless would try to read JSON and the workbook as one table each.
        "type": "table" if kind == "csv" else "file",
        "profile": "tabular-data-resource" if kind == "csv" else "data-resource",
        "format": kind,
        "mediatype": _MEDIA_TYPES[kind],
        **({} if kind in _BINARY else {"encoding": "utf-8"}),
        "bytes": len(file.content),
        "hash": f"sha256:{sha256(file.content).hexdigest()}",
        **file.facts,
    }


def descriptor(files: Iterable[File]) -> bytes:
    """datapackage.json."""
    return formats.json_bytes(
        {
            "profile": "data-package",
            "name": "cie-site-tables",
            "title": _TITLE,
            "description": f"{_ABOUT} Each resource states its own sources and license.",
            "version": __version__,
            "format_version": FORMAT_VERSION,
            "contributors": [{"title": _AUTHORS, "role": "author"}],
            "licenses": [
                formats.license_json(terms)
                for terms in (sources.SHARE_ALIKE, sources.UNSTATED, sources.MIT)
            ],
            "resources": [_resource(file) for file in files],
        }
    )


def readme(groups: Iterable[Group]) -> bytes:
    """README.txt, for whoever has the files without the site."""
    lines = [_TITLE, f"Version {__version__}, format {FORMAT_VERSION}", "", _WRAP.fill(_ABOUT)]
    credited: dict[sources.Credit, None] = {}

    def paragraph(heading: str, *sentences: str) -> None:
        text = " ".join(filter(None, sentences))
        lines.extend(["", heading, textwrap.indent(_WRAP.fill(text), "    ")])

    for group in groups:
        lines += ["", "", group.title.upper()]
        for table in group.tables:
            credited |= dict.fromkeys(table.sources)
            paragraph(
                f"{table.name} ({table.label})",
                f"{table.title}. {table.description}",
                table.notice,
                f"Sources: {'; '.join(source.name for source in table.sources)}.",
                f"{table.license.title}. {table.license.url}",
            )
            for step in table.steps:
                paragraph(step.name, f"Interpolation: {step.interpolation}", step.notice)
    lines += ["", "", "SOURCES"]
    for source in credited:
        paragraph(source.name, source.details)
    return ("\n".join(lines) + "\n").encode()
