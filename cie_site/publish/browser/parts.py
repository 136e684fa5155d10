"""Python's files in parts, each downloaded as one, and what Pyodide must do to make them."""

import json
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from math import ceil
from pathlib import Path

from cie_site.kit.scenes import on_demand
from cie_site.publish import node
from cie_site.publish.browser.runtime import PYODIDE, built_file
from cie_site.publish.stages import Result

Files = dict[str, bytes]

PIECE_BYTES = 300_000
"""A blocking download reports no progress, so a large part is cut into pieces for the bar to
count. One takes 1.5 s at 1.6 Mbit/s."""

_INSIDE = Path(__file__).with_name("inside.py")
_ON_DEMAND = Path(on_demand.__file__)
TOOLING = [Path(__file__), _INSIDE, _INSIDE.with_suffix(".js"), _ON_DEMAND]


def _in_pyodide(function: str, files: Files, beside: Files | None = None) -> Files:
    """Call a function of inside.py."""
    given = {"function": function.encode(), "files": on_demand.packed(files, level=0)}
    with tempfile.TemporaryDirectory() as folder:
        job = Path(folder)
        for file in (_INSIDE, _ON_DEMAND):
            shutil.copy(file, job)
        for name, content in (given | (beside or {})).items():
            (job / name).write_bytes(content)
        node.run(_INSIDE.with_suffix(".js"), PYODIDE, job)
        return on_demand.unpacked((job / "result").read_bytes())


def bytecode(sources: Files) -> Files:
    return _in_pyodide("compiled", sources)


def start_up_bytecode() -> Files:
    return _in_pyodide("start_up_library", {"cie_on_demand.py": _ON_DEMAND.read_bytes()})


def trace(programs: Mapping[str, str], files: Files, start_zip: bytes) -> dict[str, list[str]]:
    """Which of `files` each program reads, in a worker that has just started."""
    beside = {"start.zip": start_zip, "programs": json.dumps(programs).encode()}
    return {name: json.loads(paths) for name, paths in _in_pyodide("traced", files, beside).items()}


def write_part(
    folder: Path, name: str, label: str, files: Files, offered: Iterable[str] = ()
) -> Result:
    """The progress bar says "Loading" and the `label`.

    A file can be in several parts. When Python wants one that it lacks, it downloads the part
    that lists the file as `offered`.
    """
    content = on_demand.packed(files)
    count = ceil(len(content) / PIECE_BYTES)
    size = ceil(len(content) / count)
    pieces = [
        built_file(folder, f"{name}.bin", content[at : at + size])
        for at in range(0, len(content), size)
    ]
    return {"label": label, "pieces": pieces, "offered": sorted(offered)}
