"""The notebook, made from walkthrough.md. Its Python blocks are the cells, and are run here, so
that it is saved with their outputs and the build needs no Jupyter."""

import ast
import itertools
import json
import posixpath
import re
from functools import cache
from importlib.resources import files
from typing import Any

import numpy
import pandas

from cie_site.publish.downloads.formats import json_bytes
from cie_site.publish.package import SOURCE_ARCHIVE

_BLOCK = re.compile(r"^```python\n(.*?)^```$", re.DOTALL | re.MULTILINE)
# As in a notebook. pandas would otherwise ask the size of the build's terminal.
_DISPLAY = ("display.width", 80, "display.max_columns", 20, "display.max_rows", 60)

Cell = dict[str, object]


def _lines(text: str) -> list[str]:
    return text.splitlines(keepends=True)


def _shown(code: str, names: dict[str, Any]) -> dict[str, list[str]]:
    """Run a cell. It shows its last expression as text, and as HTML if the value has that form."""
    cell = ast.parse(code)
    last = cell.body.pop() if isinstance(cell.body[-1], ast.Expr) else None
    exec(compile(cell, "walkthrough.md", "exec"), names)
    value = eval(ast.unparse(last), names) if last else None
    if value is None:
        return {}
    html = getattr(value, "_repr_html_", lambda: None)()
    return {"text/plain": _lines(repr(value))} | ({"text/html": _lines(html)} if html else {})


def _code_cell(code: str, count: int, shown: dict[str, list[str]]) -> Cell:
    result = {"output_type": "execute_result", "execution_count": count, "metadata": {}}
    outputs = [result | {"data": shown}] if shown else []
    return {
        "cell_type": "code",
        "execution_count": count,
        "outputs": outputs,
        "source": _lines(code),
    }


def _installer(site_url: str | None) -> Cell:
    """With no address for the site, the archive must lie beside the notebook. It is never asked
    for by name, which would fetch whatever a registry has under that name."""
    name = posixpath.basename(SOURCE_ARCHIVE)
    archive = f"{site_url.rstrip('/')}/{SOURCE_ARCHIVE}" if site_url else name
    code = (
        "from importlib.util import find_spec\n\n"
        f"PACKAGE = {json.dumps(archive)}\n"
        'if find_spec("cie_site") is None:\n'
        '    %pip install --quiet "{PACKAGE}"'
    )
    return _code_cell(code, 1, {})


@cache
def _walkthrough() -> list[Cell]:
    text = (files(__package__) / "walkthrough.md").read_text(encoding="utf-8")
    cells: list[Cell] = []
    names: dict[str, Any] = {}
    execution_counts = itertools.count(2)  # The installer runs first.
    # Importing colour-science makes NumPy print as its version 1.13 did.
    with numpy.printoptions(legacy=False), pandas.option_context(*_DISPLAY):
        for index, part in enumerate(map(str.strip, _BLOCK.split(text))):
            if index % 2:  # Text and code alternate.
                cells.append(_code_cell(part, next(execution_counts), _shown(part, names)))
            elif part:
                cells.append({"cell_type": "markdown", "source": _lines(part)})
    return cells


def notebook(site_url: str | None = None) -> bytes:
    opening, *rest = _walkthrough()
    cells = [
        cell | {"id": f"cell-{index}", "metadata": {}}
        for index, cell in enumerate([opening, _installer(site_url), *rest])
    ]
    kernel = {"name": "python3", "display_name": "Python 3", "language": "python"}
    metadata = {"kernelspec": kernel, "language_info": {"name": "python"}}
    return json_bytes({"cells": cells, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5})
