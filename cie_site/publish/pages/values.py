"""Numbers in the prose, computed as the page is built.

A line `!values story/white` gives the page the names in the `values` of that folder of `content/`.
`{{ expression }}`, or with a format `{{ expression:.4f }}`, is replaced by its value. Code in
fences and backticks is left alone.
"""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from traceback import extract_tb
from typing import Any

from mkdocs.exceptions import PluginError

from cie_site.core.math.algebra import Matrix
from cie_site.core.printing import fixed, listed, ratio
from cie_site.kit.scenes.catalog import modules
from cie_site.publish.claims import FalseClaim
from cie_site.publish.project import (
    CACHE,
    CONTENT,
    digest,
    fingerprint,
    shared_fingerprint,
    tools_fingerprint,
    write_atomically,
)

_DIRECTIVE_CODE_OR_VALUE = re.compile(
    r"^!values (?P<module>[\w/-]+)$"
    r"|^ *(?P<fence>`{3,})[^`\n]*\n(?s:.*?)^ *(?P=fence)$"
    r"|`[^`\n]+`"
    r"|\{\{ (?P<expression>.+?)(?::(?P<format>[+,]?\.?\d*[defg%]))? \}\}",
    re.MULTILINE,
)
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def tex(matrix: Matrix, decimals: int | Sequence[int] = 4) -> str:
    """A matrix for a formula, at one number of decimals or one for each row."""
    places = [decimals] * 3 if isinstance(decimals, int) else decimals
    rows = r" \\ ".join(listed(row, n, " & ") for row, n in zip(matrix, places, strict=True))
    return rf"\left[\begin{{array}}{{rrr}} {rows} \end{{array}}\right]"


def formatted(value: object, spec: str | None) -> str:
    """A value as the prose shows it.

    >>> formatted(-3.4e-5, ".1e").split(), formatted(-1e-9, ".2f")
    (['−3.4', '×', '10⁻⁵'], '0.00')
    """
    if spec is None:
        if isinstance(value, float):
            raise ValueError("a float needs a format, such as :.4f or :g")
        return str(value)
    if spec[0] == "." and isinstance(value, float):
        spec = f"z{spec}"
    mantissa, _, exponent = format(value, spec).partition("e")
    power = exponent and f"\u00a0×\u00a010{str(int(exponent)).translate(_SUPERSCRIPTS)}"
    return mantissa.replace("-", "−").replace("%", "\u00a0%") + power


def _complaint(error: Exception, asked: str) -> str:
    """Names the line of a page's own code that failed, or else what the page asked for."""
    where = asked
    for frame in extract_tb(error.__traceback__):
        # A template's line would be that of the Python to which it was compiled.
        if Path(frame.filename).is_relative_to(CONTENT) and frame.filename.endswith(".py"):
            file = Path(frame.filename).relative_to(CONTENT)
            page = file.parent.as_posix().replace("_", "-")
            where = f"{page}.md (content/{file.as_posix()}, line {frame.lineno})"
    if isinstance(error, FalseClaim):
        return f"{where} says “{error}”, which does not hold."
    return f"{where}: {type(error).__name__}: {error}"


def computed(page: str) -> str:
    """The page with its values filled in."""
    names: dict[str, Any] = {"fixed": fixed, "listed": listed, "ratio": ratio, "tex": tex}

    def fill(match: re.Match[str]) -> str:
        try:
            if match["module"]:
                folder = match["module"].replace("/", ".").replace("-", "_")
                for module in modules("values", f"cie_site.content.{folder}"):
                    names.update(vars(module))
                return ""
            if match["expression"]:
                return formatted(eval(match["expression"], names), match["format"])
        except Exception as error:
            raise PluginError(_complaint(error, match[0])) from error
        return match[0]

    return _DIRECTIVE_CODE_OR_VALUE.sub(fill, page)


@cache
def _cache_folder() -> Path:
    """Named by everything but the page itself that a value can depend on."""
    return CACHE / "pages" / (shared_fingerprint() + fingerprint([CONTENT]) + tools_fingerprint())


def with_values(page: str) -> str:
    """`computed`, but kept on disk, so that editing one page computes only that page again."""
    kept = _cache_folder() / digest(page.encode())
    if not kept.exists():
        write_atomically(kept, computed(page).encode())
    return kept.read_text(encoding="utf-8")
