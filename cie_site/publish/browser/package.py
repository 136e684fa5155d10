"""The browser's half of this package and its tables, in a few fixed parts.

Every start gets the part `figures`. The others come when Python first wants one of their files.
"""

from collections import defaultdict
from pathlib import Path

from cie_site.publish.browser import library, parts
from cie_site.publish.browser.parts import Files
from cie_site.publish.project import (
    CONTENT,
    DATA,
    PACKAGE,
    digest,
    files_in,
    fingerprint,
    page_files,
)
from cie_site.publish.stages import Result

BROWSER_CODE = [
    *(PACKAGE / name for name in ("__init__.py", "_api.py", "core", "reading")),
    *(PACKAGE / "kit" / name for name in ("__init__.py", "scenes")),
    *sorted({*CONTENT.rglob("__init__.py"), *page_files("scenes")}),
]

_TABLES = "cie_site/_project/data/"
_LABELS = {
    "figures": "Python",
    "reader": "the file reader",
    "console": "the console",
    "eye": "tables of the eye",
    "source": "the package’s source",
}
# What each part's code imports beyond the start-up library. One that is missing here would still
# work, but would bring all the rest of Python's library. A test holds that none is.
_STANDARD = {
    "figures": ("numbers.py", "shlex.py"),
    "console": ("pkgutil.py", "pprint.py"),
    "reader": (
        *("csv.py", "xml/__init__.py", "xml/parsers/__init__.py", "xml/parsers/expat.py"),
        *(f"encodings/{name}.py" for name in ("ascii", "latin_1", "cp1252", "cp437", "utf_8_sig")),
        *(f"encodings/utf_{bits}{order}.py" for bits in (16, 32) for order in ("", "_be", "_le")),
    ),
}
_PART_BY_START_OF_PATH = {
    "cie_site/reading/": "reader",
    "cie_site/content/lab/console/": "console",
    f"{_TABLES}eye/": "eye",
    **{path: part for part, paths in _STANDARD.items() for path in paths},
}


def tables() -> list[Path]:
    """The inputs. Published results are for the ledger alone."""
    found = files_in(path for path in sorted(DATA.iterdir()) if path.name != "published")
    return [file for file in found if file.suffix == ".csv"]


def key() -> str:
    """Changes with anything of this project's that `write_package` reads."""
    names = " ".join(file.relative_to(DATA).as_posix() for file in tables())
    return fingerprint([*BROWSER_CODE, *tables(), Path(__file__)]) + digest(names.encode())


def sources() -> Files:
    found = {
        file.relative_to(PACKAGE.parent).as_posix(): file.read_bytes()
        for file in files_in(BROWSER_CODE)
        if file.suffix == ".py"
    }
    for path, source in found.items():
        compile(source, path, "exec")  # A syntax error reads better from here than from Node.
    return found


def _part_of(path: str) -> str:
    named = (part for start, part in _PART_BY_START_OF_PATH.items() if path.startswith(start))
    return next(named, "figures")


def write_package(folder: Path) -> Result:
    own, standard = sources(), library.standard_sources()
    code = own | {path: standard[path] for paths in _STANDARD.values() for path in paths}
    data = {_TABLES + file.relative_to(DATA).as_posix(): file.read_bytes() for file in tables()}
    by_part: dict[str, Files] = defaultdict(dict, source=own)
    for path, content in (parts.bytecode(code) | data).items():
        by_part[_part_of(path)][path] = content
    return {
        name: parts.write_part(folder, name, _LABELS[name], files, offered=files)
        for name, files in by_part.items()
    }
