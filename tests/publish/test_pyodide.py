"""The browser's Python, under the real Pyodide: what it computes, and what it downloads."""

import ast
import gzip
import inspect
import io
import json
import re

import openpyxl
import pytest
import xlrd

from cie_site import derive_1931
from cie_site.core.spectral.tables import read_text
from cie_site.kit.scenes.catalog import scenes
from cie_site.publish.browser import library, numpy_wheel, package
from cie_site.publish.project import DATA, ROOT
from tests.python_parts import index_of, index_path, run_steps

PROGRAM = """
import json
from cie_site import Choices1931, derive_1931, derive_2015, derive_general
from cie_site.core.cie1931.wright import wright_steps

def flat(*tables):
    return [value for table in tables for row in table for value in row]

def steps(d):
    return flat(d.rgb.functions.rows, [d.rgb.luminance], d.corners, d.exact_matrix, d.matrix,
                d.cmfs.rows, d.chromaticities.rows)

results = json.dumps({
    "exact": [
        *steps(derive_1931()),
        *steps(derive_1931(Choices1931(start="guild", rounded=False, adjustment="functions"))),
        *flat(wright_steps().new_primaries.rows),
    ],
    "searched": flat(derive_general().matrix, derive_2015(2).matrix, derive_2015(10).matrix),
})
"""

LAMP = "nm,lamp °\n400,1\n550,2\n700,1\n"


def reading(content):
    return (
        f"from cie_site.reading import read_spectra\nread_spectra({content!r}).spectra[0].values[1]"
    )


FOR_FIGURES = [path for path in package.sources() if re.search("/content/(?!lab/console)", path)]


def importing(*paths, within_functions=False):
    """Code that loads these modules, and perhaps all of the library that they may come to use."""
    names = [path.removesuffix(".py").removesuffix("/__init__").replace("/", ".") for path in paths]
    for path in paths if within_functions else ():
        for node in ast.walk(ast.parse((ROOT / path).read_bytes())):
            if isinstance(node, ast.Import):
                names += [alias.name for alias in node.names if alias.name in STANDARD]
            elif isinstance(node, ast.ImportFrom) and node.module in STANDARD:
                names.append(node.module)
    return f"for name in {sorted(set(names))}: __import__(name)"


def workbook():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["nm", "lamp"], [400, 1], [550, 2], [700, 1]):
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


@pytest.fixture(scope="module")
def visit(site, tmp_path_factory):
    """One worker, asked for ever more."""
    steps = {
        "figures": importing(*FOR_FIGURES),
        "csv": reading(LAMP.encode()),
        "utf-16": reading(LAMP.encode("utf-16")),
        "cp1252": reading(LAMP.encode("cp1252")),
        "json": reading(b'{"wavelength": [400, 550, 700], "lamp": [1, 2, 1]}'),
        "xlsx": reading(workbook()),
        "xlrd": "import xlrd; xlrd.__version__",
        "console": "from cie_site.content.lab.console.scenes import running; running.prepare()",
        "every import": importing(*package.sources(), within_functions=True),
        "derivations": PROGRAM + "results",
        "catalog": "from cie_site.kit.scenes.catalog import scenes; len(list(scenes()))",
        "tables": "from cie_site.core.spectral.tables import read_text\n"
        f"sum(len(read_text(name)) for name in {table_names()})",
        "help": "import pydoc; pydoc.plain(pydoc.render_doc(derive_1931))",
        "source": "import inspect; inspect.getsource(derive_1931)",
        "traceback": "from cie_site import observer; observer('nobody')",
        "numpy": "import numpy as np; m = derive_1931().matrix\n"
        "float(abs(np.linalg.inv(m.to_numpy()) - m.inverse().to_numpy()).max())",
        "numpy's version": "np.__version__",
        "codec": "'é'.encode('cp850').hex()",
        "Shift_JIS": reading("波長,透過率\n400,0.1\n550,0.2\n700,0.1".encode("cp932")),
        "library": "import colorsys; colorsys.rgb_to_hsv(0, 0, 1.5)[2]",
        "unimportable": f"names = {STANDARD}{UNIMPORTABLE}",
    }
    return run_steps(site, tmp_path_factory.mktemp("visit"), steps)


# Each module that a stock Pyodide has a file for can be found, in whichever package it is.
UNIMPORTABLE = """
import importlib.util, json
def is_lost(name):
    try:
        return importlib.util.find_spec(name) is None
    except ImportError as error:  # Its package needs something that no browser has.
        return error.name in names
    except ValueError:  # It is loaded already.
        return False
json.dumps([name for name in sorted(names) if is_lost(name)])
"""
STANDARD = {
    path.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
    for path in library.standard_sources()
    if path.endswith(".py")
}


def table_names():
    return [file.relative_to(DATA).as_posix() for file in package.tables()]


def test_the_derivations_agree(visit):
    there = json.loads(visit["derivations"]["value"])
    names = {}
    exec(PROGRAM, names)
    here = json.loads(names["results"])
    assert len(here["exact"]) > 1500
    assert there["exact"] == pytest.approx(here["exact"], abs=1e-12, rel=0)
    # A minimum is flat, so the last bit of a sine moves it by about the root of that.
    assert there["searched"] == pytest.approx(here["searched"], abs=1e-7, rel=0)


@pytest.mark.parametrize(
    ("step", "value", "parts"),
    [
        ("figures", None, []),
        ("csv", 2, ["reader"]),
        ("utf-16", 2, []),
        ("cp1252", 2, []),
        ("json", 2, []),
        ("xlsx", 2, ["openpyxl"]),
        ("xlrd", xlrd.__version__, ["xlrd"]),
        ("console", None, ["console"]),
        ("every import", None, []),
        ("numpy", pytest.approx(0, abs=1e-12), ["numpy"]),
        ("numpy's version", numpy_wheel.VERSION, []),
        ("codec", "82", ["codecs"]),
        ("Shift_JIS", 0.2, []),
        ("library", 1.5, ["rest"]),
        ("unimportable", "[]", []),
    ],
)
def test_each_need_downloads_only_its_part(visit, step, value, parts):
    assert visit[step] == {"value": value, "parts": parts}


def test_help_source_and_tracebacks_are_whole(visit):
    assert derive_1931.__doc__.splitlines()[0] in visit["help"]["value"]
    assert "rest" not in visit["help"]["parts"]
    assert visit["source"]["value"] == inspect.getsource(derive_1931)
    assert re.search(r'observers.py", line \d+, in \w+\n +raise ', visit["traceback"]["value"])


def test_every_scene_and_table_can_be_had(visit):
    assert visit["catalog"]["value"] == len(list(scenes()))
    assert any("/" in name for name in table_names())
    assert visit["tables"]["value"] == sum(len(read_text(name)) for name in table_names())


def test_a_first_live_figure_takes_at_most_5_2_megabytes(site):
    index, built = index_of(site), site / "assets" / "built"

    def size(files):
        return sum(len(gzip.compress((built / each["path"]).read_bytes(), 6)) for each in files)

    scripts = [{"path": path} for path in (index_path(site), *built.glob("app/worker-*"))]
    at_start = [*scripts, *index["runtime"].values(), *index["parts"]["figures"]["pieces"]]
    assert size(at_start) <= 5.2e6
