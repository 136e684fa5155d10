"""Each observer as an array to paste into a program, at several steps and in several languages."""

import textwrap
from functools import cache
from math import ceil
from pathlib import Path
from string import Template
from typing import NamedTuple

from cie_site.core.spectral.observers import OBSERVERS
from cie_site.core.spectral.spectra import Curves
from cie_site.publish.downloads import catalog
from cie_site.publish.downloads.table import WAVELENGTH, Table

STEPS_NM = (1, 2, 5, 10, 20)

_DIGITS = 9  # Enough for every digit of a published table.
_COMMENT_WIDTH = 76
_ASCII = str.maketrans({"–": "-", "−": "-", "’": "'", "°": " deg", "×": "x", "\u00a0": " "})
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789") | {ord("⁻"): "^-"}
_DERIVED_TITLES = {
    "derived-1931-xyz": "CIE 1931, as derived here",
    "derived-general-xyz": "Stiles–Burch 1955 in XYZ, as estimated here",
    "derived-2015-xyz-2deg": "CIE 2015 (2°), as derived here",
    "derived-2015-xyz-10deg": "CIE 2015 (10°), as derived here",
}

_C = """\
#define ${name}_FIRST_NM ${first}
#define ${name}_STEP_NM ${step}
#define ${name}_COUNT ${count}
static const double ${name}[${name}_COUNT][3] = {
${rows}
};
"""
_GLSL = """\
const int ${name}_FIRST_NM = ${first};
const int ${name}_STEP_NM = ${step};
const int ${name}_COUNT = ${count};
const vec3 ${name}[${count}] = vec3[${count}](
${rows}
);
"""
_JAVASCRIPT = """\
const ${name}_FIRST_NM = ${first};
const ${name}_STEP_NM = ${step};
const ${name}_COUNT = ${count};
const ${name} = [
${rows}
];
"""
_NUMPY = """\
import numpy as np

${name}_NM = np.arange(${first}, ${stop}, ${step})
${name} = np.array([
${rows}
])
"""


class Language(NamedTuple):
    title: str
    comment: str
    triple: str
    template: str


LANGUAGES = {
    "h": Language("C", "//", "{%s}", _C),
    "glsl": Language("GLSL", "//", "vec3(%s)", _GLSL),
    "js": Language("JavaScript", "//", "[%s]", _JAVASCRIPT),
    "py": Language("NumPy", "#", "[%s]", _NUMPY),
}
"""By the suffix of their files."""


def titles() -> dict[str, str]:
    """The title of each observer on offer, by the name of its table."""
    return {listing.table: listing.title for listing in OBSERVERS.values()} | _DERIVED_TITLES


def _about(table: Table, nm: range) -> list[str]:
    names = ", ".join(column.name for column in table.columns[1:])
    is_interpolated = not set(nm) <= set(table.frame[WAVELENGTH.name])
    method = (
        "Between the table's own rows, they come from the cubic through the four nearest."
        if is_interpolated
        else "They are rows of the table: nothing is interpolated or averaged."
    )
    sources = "; ".join(source.name for source in table.sources)
    paragraphs = [
        f"{titles()[table.name]}. {table.notice}",
        f"Rows of {names}, from {nm.start} to {nm[-1]} nm in steps of {nm.step} nm. {method}",
        f"From {sources}, by way of cie-site's {table.name}.csv. {table.license.title}.",
    ]
    # Some shader compilers refuse anything but ASCII, even in a comment.
    return [
        line
        for paragraph in paragraphs
        for line in textwrap.wrap(
            paragraph.translate(_ASCII | _SUPERSCRIPTS), _COMMENT_WIDTH, break_on_hyphens=False
        )
    ]


def _literal(value: float) -> str:
    """With a point or an exponent, so that every language takes it for a float."""
    return repr(float(f"{value:z.{_DIGITS}g}"))


@cache
def _triples(table: Table, nm: range) -> list[str]:
    numbers = table.frame.to_numpy(float)
    curves = Curves(numbers[:, 0], numbers[:, 1:]).resampled(nm)
    return [", ".join(map(_literal, row)) for row in curves.rows]


def _rows(table: Table, nm: range, language: Language) -> str:
    cells = [f"{language.triple % triple}," for triple in _triples(table, nm)]
    cells[-1] = cells[-1].removesuffix(",")  # GLSL would refuse it.
    width, pairs = max(map(len, cells)), zip(cells, nm, strict=True)
    return "\n".join(f"    {cell:{width}}  {language.comment} {at}" for cell, at in pairs)


def as_code(table: Table, step: int, suffix: str) -> str:
    """The table at every multiple of `step` within its range."""
    first, *_, last = table.frame[WAVELENGTH.name]
    nm, language = range(step * ceil(first / step), int(last) + 1, step), LANGUAGES[suffix]
    comments = "".join(f"{language.comment} {line}\n" for line in _about(table, nm))
    return comments + Template(language.template).substitute(
        name=table.name.upper().replace("-", "_"),
        first=nm[0],
        stop=nm[-1] + 1,
        step=step,
        count=len(nm),
        rows=_rows(table, nm, language),
    )


def tables() -> dict[str, Table]:
    by_name = {table.name: table for table in catalog.tables()}
    return {name: by_name[name] for name in titles()}


def file_name(table: str, step: int, suffix: str) -> str:
    return f"{table}-{step}nm.{suffix}"


def write(folder: Path) -> None:
    """A file for each choice on the page, named with .txt so that every host serves it as text."""
    for name, table in tables().items():
        for step in STEPS_NM:
            for suffix in LANGUAGES:
                code = as_code(table, step, suffix).encode("ascii")
                (folder / f"{file_name(name, step, suffix)}.txt").write_bytes(code)
