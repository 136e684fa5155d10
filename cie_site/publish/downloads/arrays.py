"""Each observer as an array to paste into a program, at several steps and in several languages."""

import textwrap
from collections.abc import Callable
from functools import cache
from math import ceil
from pathlib import Path
from typing import NamedTuple

from cie_site.core.spectral.observers import OBSERVERS
from cie_site.core.spectral.spectra import Curves
from cie_site.publish.downloads import catalog
from cie_site.publish.downloads.table import Table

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


def titles() -> dict[str, str]:
    """The title of each observer on offer, by the name of its table."""
    return {listing.table: listing.title for listing in OBSERVERS.values()} | _DERIVED_TITLES


class Array(NamedTuple):
    name: str
    """In capitals, as a constant is written."""
    about: list[str]
    """The lines of the comment above it."""
    nm: range
    triples: list[str]

    def constants(self, form: str) -> list[str]:
        """Each of the integers that go with the array, in a form that has a name and a value."""
        values = {"FIRST_NM": self.nm.start, "STEP_NM": self.nm.step, "COUNT": len(self.nm)}
        return [form.format(f"{self.name}_{key}", value) for key, value in values.items()]

    def rows(self, form: str, comment: str) -> list[str]:
        """Each triple in `form`. The last has no comma, which GLSL would refuse."""
        *others, last = map(form.format, self.triples)
        cells = [*(f"{triple}," for triple in others), last]
        width = max(map(len, cells))
        pairs = zip(cells, self.nm, strict=True)
        return [f"    {cell:{width}}  {comment} {nm}" for cell, nm in pairs]


def _literal(value: float) -> str:
    """With a point or an exponent, so that every language takes it for a float."""
    return repr(float(f"{value:z.{_DIGITS}g}"))


def _c(array: Array) -> list[str]:
    opening = f"static const double {array.name}[{array.name}_COUNT][3] = {{"
    return [*array.constants("#define {} {}"), opening, *array.rows("{{{}}}", "//"), "};"]


def _glsl(array: Array) -> list[str]:
    size = len(array.nm)
    opening = f"const vec3 {array.name}[{size}] = vec3[{size}]("
    return [*array.constants("const int {} = {};"), opening, *array.rows("vec3({})", "//"), ");"]


def _javascript(array: Array) -> list[str]:
    opening = f"const {array.name} = ["
    return [*array.constants("const {} = {};"), opening, *array.rows("[{}]", "//"), "];"]


def _numpy(array: Array) -> list[str]:
    return [
        "import numpy as np\n",
        f"{array.name}_NM = np.arange({array.nm.start}, {array.nm[-1] + 1}, {array.nm.step})",
        f"{array.name} = np.array([",
        *array.rows("[{}]", "#"),
        "])",
    ]


class Language(NamedTuple):
    title: str
    comment: str
    lines: Callable[[Array], list[str]]


LANGUAGES = {
    "h": Language("C", "//", _c),
    "glsl": Language("GLSL", "//", _glsl),
    "js": Language("JavaScript", "//", _javascript),
    "py": Language("NumPy", "#", _numpy),
}
"""By the suffix of their files."""


def _about(table: Table, nm: range, is_interpolated: bool) -> list[str]:
    names = ", ".join(column.name for column in table.columns[1:])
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


@cache
def _array(table: Table, step: int) -> Array:
    numbers = table.frame.to_numpy(float)
    own = Curves(numbers[:, 0], numbers[:, 1:])
    nm = range(step * ceil(own.wavelengths[0] / step), int(own.wavelengths[-1]) + 1, step)
    about = _about(table, nm, is_interpolated=not set(nm) <= set(own.wavelengths))
    triples = [", ".join(map(_literal, row)) for row in own.resampled(nm).rows]
    return Array(table.name.upper().replace("-", "_"), about, nm, triples)


def as_code(table: Table, step: int, suffix: str) -> str:
    """The table at every multiple of `step` within its range."""
    array, language = _array(table, step), LANGUAGES[suffix]
    comments = [f"{language.comment} {line}" for line in array.about]
    return "\n".join([*comments, *language.lines(array)]) + "\n"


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
