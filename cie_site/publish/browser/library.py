"""Python's standard library and the packages of others, in parts for the browser."""

import io
import zipfile
import zlib
from importlib.util import find_spec
from pathlib import Path

from cie_site.publish.browser import numpy_wheel, parts
from cie_site.publish.browser.parts import Files
from cie_site.publish.browser.runtime import PYODIDE, built_file
from cie_site.publish.project import files_in
from cie_site.publish.stages import Result

INSTALLED = {"openpyxl": ("openpyxl", "et_xmlfile"), "xlrd": ("xlrd",)}
"""The pure Python packages in each part. They are taken from the build's own environment."""

_LABELS = {
    "openpyxl": "the workbook reader",
    "xlrd": "the workbook reader",
    "numpy": "NumPy",
    "help": "Python’s help",
}
# Each part brings the standard modules that its ordinary use needs, and not the whole library.
_ORDINARY_USE = {
    "openpyxl": """
import io, openpyxl
book, saved = openpyxl.Workbook(), io.BytesIO()
book.active.append(["nm", 380.5])
book.save(saved)
list(openpyxl.load_workbook(saved, read_only=True).active.values)
""",
    "xlrd": """
import xlrd, xlrd.compdoc
for codec in ("ascii", "latin_1", "cp1252", "mac_roman", "utf_16_le"):
    "".encode(codec)
""",
    "help": """
import json, pydoc
def annotated(values: list[float] | None = None) -> str: ...
pydoc.render_doc(json), pydoc.render_doc(annotated)
""",
    "numpy": """
import numpy as np
np.savetxt("table.csv", np.linalg.inv(np.eye(3)), delimiter=",")
repr([np.loadtxt("table.csv", delimiter=","), np.genfromtxt("table.csv", delimiter=",")])
np.save("table", np.random.default_rng(1).normal(size=3))
np.fft, np.ma, np.polynomial, np.testing, np.typing
""",
}


def installed_folders() -> dict[str, Path]:
    folders = {}
    for name in (name for names in INSTALLED.values() for name in names):
        spec = find_spec(name)
        assert spec and spec.origin, f"{name} is a dependency of this package"
        folders[name] = Path(spec.origin).parent
    return folders


def _others() -> dict[str, Files]:
    folders = installed_folders()
    pure = {
        part: {
            file.relative_to(folders[name].parent).as_posix(): file.read_bytes()
            for name in names
            for file in files_in([folders[name]])
        }
        for part, names in INSTALLED.items()
    }
    return pure | {"numpy": numpy_wheel.modules()}


def standard_sources() -> Files:
    with zipfile.ZipFile(PYODIDE / "python_stdlib.zip") as archive:
        return {path: archive.read(path) for path in archive.namelist() if path[-1] != "/"}


def _stored(files: Files) -> bytes:
    """A zip without compression, whose bytes depend only on its files."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for path in sorted(files):
            entry = zipfile.ZipInfo(path)
            entry.create_system, entry.external_attr = 3, 0o644 << 16
            archive.writestr(entry, files[path])
    return buffer.getvalue()


def write_library(folder: Path) -> Result:
    """The modules that every start needs, compiled, and parts for all the others."""
    start_zip = _stored(parts.start_up_bytecode())
    standard, others = standard_sources(), _others()
    others["help"] = {"pydoc.py": standard.pop("pydoc.py")}
    everything = standard | {
        path: each for files in others.values() for path, each in files.items()
    }
    programs = _ORDINARY_USE | ({} if numpy_wheel.fetch() else {"numpy": ""})
    traces = parts.trace(programs, everything, start_zip)
    written = {
        name: parts.write_part(
            folder, name, _LABELS[name], files | {p: everything[p] for p in traces[name]}, files
        )
        for name, files in others.items()
    }
    codecs = {path: source for path, source in standard.items() if path.startswith("encodings/")}
    rest = {path: source for path, source in standard.items() if path not in codecs}
    written["codecs"] = parts.write_part(folder, "codecs", "text encodings", codecs, codecs)
    written["rest"] = parts.write_part(folder, "rest", "Python’s library", rest, rest)
    return {"start": built_file(folder, "start.bin", zlib.compress(start_zip, 9)), "parts": written}
