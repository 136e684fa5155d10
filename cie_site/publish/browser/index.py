"""Everything that the browser's Python is made of, and the index by which its worker finds it."""

import json
from pathlib import Path
from typing import NamedTuple

from cie_site.publish.browser import library, numpy_wheel, package, parts, runtime
from cie_site.publish.project import BUILT, DOCS, digest, fingerprint, write_hashed
from cie_site.publish.stages import Result, stage

_VENDOR = "vendor"
_STANDARD = "library/standard"
_PACKAGE = "library/package"
_INDEX = "library/index"


class Python(NamedTuple):
    files: dict[str, str]
    """The paths that a page needs to know, from assets/built/."""
    start_bytes: int
    """What Python's start takes, from a host that does not compress."""


def _under(folder: str, file: Result) -> Result:
    return file | {"path": f"{folder}/{file['path']}"}


def _library_key(npm_lock: str) -> str:
    code = [
        *parts.TOOLING,
        *(Path(each.__file__ or "") for each in (library, numpy_wheel, runtime)),
    ]
    numpy = "with NumPy" if numpy_wheel.fetch() else "without NumPy"
    return npm_lock + numpy + fingerprint([*code, *library.installed_folders().values()])


def write_library(npm_lock: str) -> Result:
    key = _library_key(npm_lock)
    return stage("Preparing Python's library", BUILT / _STANDARD, key, library.write_library)


def _index(vendor: Result, standard: Result, own: Result) -> Result:
    """As `Index` in docs/assets/js/python/worker.js describes it."""
    all_parts = {
        name: part | {"pieces": [_under(folder, piece) for piece in part["pieces"]]}
        for folder, made in ((_STANDARD, standard["parts"]), (_PACKAGE, own))
        for name, part in made.items()
    }
    offered = {name: part.pop("offered") for name, part in all_parts.items()}
    del offered["figures"]  # Every start has it.
    return {
        "runtime": {
            key: _under(_VENDOR, vendor["files"][key]) for key in ("loader", "glue", "wasm")
        }
        | {"library": _under(_STANDARD, standard["start"])},
        "lock": vendor["lock"],
        "parts": all_parts,
        "offered": offered,
        "downloads": {file.name: file.stat().st_size for file in sorted(DOCS.glob("data/*.csv"))},
    }


def write_python(npm_lock: str) -> Python:
    """The downloads must be written first, since the console can open them."""
    key = npm_lock + fingerprint([Path(runtime.__file__)])
    vendor = stage("Copying Pyodide and plotly.js", BUILT / _VENDOR, key, runtime.copy_vendored)
    standard = write_library(npm_lock)
    key = npm_lock + fingerprint(parts.TOOLING) + package.key()
    own = stage("Compiling for the browser", BUILT / _PACKAGE, key, package.write_package)

    index = _index(vendor, standard, own)
    content = json.dumps(index, separators=(",", ":")).encode()
    written = stage(
        "Listing Python's files",
        BUILT / _INDEX,
        digest(content),
        lambda folder: {"path": write_hashed(folder, "index.json", content)},
    )
    files = {key: _under(_VENDOR, vendor["files"][key])["path"] for key in ("basic", "gl3d")}
    at_start = [*index["runtime"].values(), *own["figures"]["pieces"]]
    return Python(
        files | {"index": _under(_INDEX, written)["path"]}, sum(file["size"] for file in at_start)
    )
