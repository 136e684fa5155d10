"""The part of the build that runs inside Pyodide, under Node.

Only the browser's own Python can make its bytecode, or tell what an import will load there. The
folder /job holds `on_demand.py`, the name of a function below, and the files to give it.
"""

import json
import marshal
import sys
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from pathlib import Path
from typing import Any

Files = dict[str, bytes]

JOB = Path("/job")
_WITHOUT_DOCSTRINGS = 2


def compiled(sources: Files, optimize: int = 0) -> Files:
    return {
        f"{path}c": marshal.dumps(compile(source, path, "exec", optimize=optimize))
        for path, source in sorted(sources.items())
    }


def start_up_library(own_sources: Files) -> Files:
    """These, and each module that is loaded by the time `on_demand` can find the others."""
    sources = dict(own_sources)
    for module in list(sys.modules.values()):
        spec = getattr(module, "__spec__", None)
        if spec and ".zip/" in (spec.origin or ""):  # Not a frozen module, which needs no file.
            sources[spec.origin.partition(".zip/")[2]] = spec.loader.get_data(spec.origin)
    header = MAGIC_NUMBER + (1).to_bytes(4, "little") + bytes(8)  # Never checked against a source.
    return {path: header + code for path, code in compiled(sources, _WITHOUT_DOCSTRINGS).items()}


def _forget(modules: set[str]) -> None:
    for name in modules:
        parent, _, child = name.rpartition(".")
        del sys.modules[name]
        if parent in sys.modules:
            vars(sys.modules[parent]).pop(child, None)


def traced(files: Files) -> Files:
    """For each program in /job/programs, a list of the files that it reads when it runs first."""
    read: set[str] = set()

    class Watched(on_demand.Store):  # type: ignore[misc, name-defined]
        def read(self, path: str) -> Any:
            content = super().read(path)
            read.add(path)
            return content

    store = Watched({}, None)
    store.at_hand = files
    on_demand.mount(store)
    at_start = set(sys.modules)
    lists = {}
    for name, code in json.loads((JOB / "programs").read_bytes()).items():
        exec(code, {})
        lists[name] = json.dumps(sorted(read)).encode()
        read.clear()
        _forget(sys.modules.keys() - at_start)
    return lists


if __name__ == "__main__":
    sys.dont_write_bytecode = True
    sys.path.append(str(JOB))
    on_demand = import_module("on_demand")
    function = globals()[(JOB / "function").read_text()]
    result = function(on_demand.unpacked((JOB / "files").read_bytes()))
    (JOB / "result").write_bytes(on_demand.packed(result, level=0))
