"""The step that prepares Python's library follows the packages that are installed."""

import shutil
import sys

from cie_site.kit.scenes.on_demand import unpacked
from cie_site.publish import node, stages
from cie_site.publish.browser import index, library, parts


def test_another_version_of_openpyxl_gives_another_download(site, tmp_path, monkeypatch):
    # Tracing in Pyodide only adds standard modules, and takes some seconds.
    monkeypatch.setattr(parts, "start_up_bytecode", dict)
    monkeypatch.setattr(parts, "trace", lambda programs, *_: {name: [] for name in programs})
    monkeypatch.setattr(library.numpy_wheel, "modules", dict)
    monkeypatch.setattr(library, "standard_sources", lambda: {"pydoc.py": b""})
    monkeypatch.setattr(stages, "CACHE", tmp_path / "cache")
    monkeypatch.setattr(index, "BUILT", tmp_path / "built")

    def shipped():
        (piece,) = index.write_library(node.install_packages())["parts"]["openpyxl"]["pieces"]
        (file,) = tmp_path.glob(f"built/**/{piece['path']}")
        return file.name, unpacked(file.read_bytes())["openpyxl/_constants.py"]

    name, _ = shipped()
    newer = shutil.copytree(
        library.installed_folders()["openpyxl"], tmp_path / "newer" / "openpyxl"
    )
    (newer / "_constants.py").write_text('__version__ = "99.0"')
    monkeypatch.syspath_prepend(newer.parent)
    monkeypatch.delitem(sys.modules, "openpyxl", raising=False)
    new_name, constants = shipped()
    assert new_name != name and b"99.0" in constants
