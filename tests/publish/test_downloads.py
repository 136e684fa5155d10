import hashlib
import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path
from unittest.mock import Mock

import frictionless
import nbclient
import nbformat
import numpy as np
import pandas as pd
import pytest
import yaml
from IPython.core.inputtransformer2 import TransformerManager
from numpy.testing import assert_allclose, assert_array_equal
from scipy.interpolate import lagrange

import cie_site
from cie_site.publish import downloads, package
from cie_site.publish.downloads import catalog
from cie_site.publish.downloads.notebook import notebook as make_notebook
from tests.page_code import SNIPPETS

ROOT = Path(__file__).parents[2]
TABLES = catalog.tables()


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site") / "data"
    downloads.write(folder)
    return folder


def csv(folder, name):
    return pd.read_csv(folder / f"{name}.csv", index_col=0)


def loaded(folder, name):
    return json.loads((folder / f"{name}.json").read_bytes())


def offered(folder):
    return {
        f"{path.name} {path.read_text(encoding='utf-8').splitlines()[0]}"
        if path.suffix == ".csv"
        else path.name
        for path in folder.iterdir()
    }


def test_released_addresses_and_columns_stay(folder):
    released = (ROOT / "tests/released/downloads.txt").read_text(encoding="utf-8")
    assert offered(folder) == set(released.splitlines())


def test_another_process_at_another_time_and_place_writes_the_same_bytes(folder, tmp_path):
    script = (
        "import pathlib, cie_site.publish.downloads as d, sys; d.write(pathlib.Path(sys.argv[1]))"
    )
    elsewhere = os.environ | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7", "LC_ALL": "C"}
    subprocess.run([sys.executable, "-c", script, tmp_path], check=True, cwd=ROOT, env=elsewhere)
    changed = [
        p.name for p in folder.iterdir() if p.read_bytes() != (tmp_path / p.name).read_bytes()
    ]
    assert changed == []


def test_every_table_of_the_project_is_offered_unchanged(folder):
    for path in (ROOT / "data").glob("*.csv"):
        if path.stem.endswith("-estimate"):  # Ours, and so offered as a derived table.
            continue
        original, offered = csv(path.parent, path.stem), csv(folder, path.stem)
        assert_array_equal(offered.reset_index(), original.reset_index(), path.name)
        assert loaded(folder, path.stem)["label"] != "derived here"


def test_csv_json_and_workbook_hold_the_same_numbers(folder):
    sheets = pd.read_excel(folder / downloads.WORKBOOK, sheet_name=None, index_col=0)
    assert list(sheets) == ["contents", "sources", *(table.name for table in TABLES)]
    assert list(sheets["contents"].index) == list(sheets)[2:]
    assert set("; ".join(sheets["contents"]["sources"]).split("; ")) == set(sheets["sources"].index)
    for table in TABLES:
        frame, content = csv(folder, table.name), loaded(folder, table.name)
        assert content["format_version"] == 1
        assert content["columns"] == [frame.index.name, *frame]
        assert content["rows"] == [list(row) for row in frame.itertuples()]
        assert len(table.name) <= 31, "Excel allows no longer name for a sheet."
        pd.testing.assert_frame_equal(sheets[table.name], frame, check_dtype=False, rtol=1e-15)


def test_results_are_those_of_the_public_api_to_the_last_bit(folder):
    guild = cie_site.derive_1931(cie_site.Choices1931(start="guild"))
    for pattern, result in {
        "derived-1931-{}": cie_site.derive_1931(),
        "derived-1931-{}-guild": guild,
        "derived-general-{}": cie_site.derive_general(),
        "derived-2015-{}-2deg": cie_site.derive_2015(2),
        "derived-2015-{}-10deg": cie_site.derive_2015(10),
    }.items():
        assert_array_equal(csv(folder, pattern.format("matrix")), result.matrix)
        assert_array_equal(csv(folder, pattern.format("xyz")), result.cmfs)
        assert_array_equal(csv(folder, pattern.format("xy")), result.chromaticities)


@pytest.mark.parametrize(
    ("functions", "matrix", "expected"),
    [
        ("derived-1931-rgb", "derived-1931-matrix-over-k", "derived-1931-xyz-unadjusted"),
        ("stiles-burch-1955-rgb", "derived-general-matrix-to-rgb", "derived-general-rgb"),
        ("stiles-burch-1955-rgb", "derived-general-matrix", "derived-general-xyz"),
        ("stiles-burch-1955-rgb", "derived-general-matrix-s-cone", "derived-general-xyz-s-cone"),
        ("cie-2006-lms-10deg", "derived-2015-matrix-10deg", "derived-2015-xyz-10deg"),
    ],
)
def test_a_step_can_be_redone_from_the_files_alone(folder, functions, matrix, expected):
    product = csv(folder, functions).to_numpy() @ csv(folder, matrix).to_numpy().T
    assert_allclose(product, csv(folder, expected), atol=1e-12)


@pytest.mark.parametrize("method", ["1931", "general"])
def test_corners_lie_on_their_sides_and_inside_the_third(folder, method):
    sides, corners = (csv(folder, f"derived-{method}-{part}") for part in ("sides", "corners"))
    for side, (a, b, c) in sides.iterrows():
        for corner, (r, g, _) in corners.iterrows():
            distance = a * r + b * g + c
            assert abs(distance) < 1e-12 if corner in side else distance > 0


def test_results_come_at_three_steps_by_the_interpolation_that_is_named(folder):
    results = [table for table in TABLES if table.steps]
    assert len(results) == 8
    for table in results:
        own = csv(folder, table.name)
        for step in (1, 5, 10):
            frame = csv(folder, f"{table.name}-{step}nm")
            assert list(frame.index) == list(range(own.index[0], own.index[-1] + 1, step))
            shared = frame.index.intersection(own.index)
            assert_array_equal(frame.loc[shared], own.loc[shared])
            named = loaded(folder, f"{table.name}-{step}nm")["interpolation"]
            assert ("cubic" in named) == (len(shared) < len(frame))
    around = csv(folder, "derived-1931-xyz").loc[435:450].iloc[:, 2]
    expected = lagrange(around.index - 442, around.to_numpy())(0)
    assert csv(folder, "derived-1931-xyz-1nm").loc[442].iloc[2] == pytest.approx(expected)


def test_a_derived_table_says_so_wherever_it_goes(folder):
    readme = " ".join((folder / "README.txt").read_text(encoding="utf-8").split())
    for table in TABLES:
        content = loaded(folder, table.name)
        marks = {
            content["label"] == "derived here",
            table.name.startswith("derived-"),
            *(column.endswith("_derived") for column in content["columns"][1:]),
            "not a standard table" in content.get("notice", ""),
        }
        assert len(marks) == 1, table.name
        assert content.get("notice", "") in readme


def test_the_stated_distance_is_the_one_between_the_files(folder):
    for name, standard in [
        ("derived-1931-xyz", "cie-1931-xyz"),
        ("derived-1931-xyz-guild-10nm", "cie-1931-xyz"),
        ("derived-1931-rgb", "cie-1931-rgb"),
        ("derived-2015-xyz-2deg-5nm", "cie-2015-xyz-2deg"),
    ]:
        ours, content = csv(folder, name), loaded(folder, name)
        apart = abs(ours - csv(folder, standard).loc[ours.index].to_numpy()).max(axis=1)
        assert content["greatest_difference"] == pytest.approx(apart.max())
        assert f"from {standard} " in content["notice"]
        assert f"at {apart.idxmax()} nm" in content["notice"]


def test_what_comes_from_the_cie_keeps_its_license(folder):
    for table in TABLES:
        if table.name.startswith(("cie-", "derived-1931", "derived-2015", "derived-npl")):
            assert loaded(folder, table.name)["licenses"][0]["name"] == "CC-BY-SA-4.0", table.name


def test_our_own_reader_takes_our_own_files(folder):
    for suffix in ("csv", "json"):
        read = cie_site.read_observer(folder / f"derived-1931-xyz.{suffix}")
        assert_array_equal(read.curves, cie_site.derive_1931().cmfs)


def assert_lists_every_file(folder):
    resources = loaded(folder, "datapackage")["resources"]
    hashes = {
        path.name: f"sha256:{hashlib.sha256(path.read_bytes()).hexdigest()}"
        for path in folder.iterdir()
        if path.name != "datapackage.json"
    }
    assert {resource["path"]: resource["hash"] for resource in resources} == hashes


def test_the_data_package_is_valid_and_complete(folder):
    assert_lists_every_file(folder)
    report = frictionless.validate(folder / "datapackage.json")
    assert report.flatten(["type", "message"]) == []
    assert len(report.tasks) == len(list(folder.iterdir())) - 1


def test_the_zip_is_a_data_package_of_everything_else(folder, tmp_path):
    with zipfile.ZipFile(folder / downloads.ARCHIVE) as archive:
        archive.extractall(tmp_path)
    (unpacked,) = tmp_path.iterdir()
    assert_lists_every_file(unpacked)
    missing = [path.name for path in folder.iterdir() if not (unpacked / path.name).exists()]
    assert missing == [downloads.ARCHIVE]


def test_the_citation_is_the_projects_own(folder):
    text = (folder / "CITATION.cff").read_bytes()
    assert text == (ROOT / "CITATION.cff").read_bytes()
    citation = yaml.safe_load(text)
    assert citation.keys() >= {"cff-version", "message", "title", "authors"}
    assert citation["version"] == cie_site.__version__
    described = loaded(folder, "datapackage")
    assert described["title"] == citation["title"]
    assert described["contributors"][0]["title"] == citation["authors"][0]["name"]


def test_the_python_snippets_run(folder, monkeypatch):
    monkeypatch.chdir(folder)
    ran = {name: {} for name in SNIPPETS if name != "R"}
    for name, variables in ran.items():
        exec(SNIPPETS[name], variables)
    assert 0 < ran["pandas"]["difference"].abs().max(axis=None) < 0.003
    daylight = ran["colour-science"]["XYZ"]
    assert_allclose(daylight[:2] / np.sum(daylight), (0.3127, 0.3290), atol=2e-4)
    assert ran["JSON"]["matrix"].loc["Y"].iloc[0] == 0.17697


def test_the_r_snippet_names_a_file_and_a_column_that_exist(folder):
    name = SNIPPETS["R"].split('"')[1]
    assert f"cmfs${pd.read_csv(folder / name).columns[0]}," in SNIPPETS["R"]


def test_the_notebook_runs_on_the_public_api_and_gives_its_saved_outputs(folder, monkeypatch):
    notebook = nbformat.read(folder / downloads.NOTEBOOK, as_version=4)
    nbformat.validate(notebook)
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    source = "\n".join(cell.source for cell in code)
    used = {part.split("(")[0] for part in source.split("cie_site.")[1:]}
    assert used <= set(cie_site.__all__)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    saved = [(cell.execution_count, cell.outputs) for cell in code]
    nbclient.execute(notebook, cwd=folder, timeout=300)
    assert [(cell.execution_count, cell.outputs) for cell in code] == saved
    assert [cell.execution_count for cell in code] == list(range(1, len(code) + 1))
    assert "<table>" in code[-1].outputs[0].data["text/html"]


@pytest.mark.parametrize(
    ("site_url", "archive"),
    [
        ("https://example.org/color", f"https://example.org/color/{package.SOURCE_ARCHIVE}"),
        ("https://example.org/", f"https://example.org/{package.SOURCE_ARCHIVE}"),
        (None, Path(package.SOURCE_ARCHIVE).name),
    ],
)
def test_the_notebooks_first_cell_installs_the_sites_package(site_url, archive, monkeypatch):
    cells = nbformat.reads(make_notebook(site_url).decode(), as_version=4).cells
    first = next(cell.source for cell in cells if cell.cell_type == "code")
    shell = Mock()
    with monkeypatch.context() as without_the_package:
        without_the_package.setattr("importlib.util.find_spec", lambda name: None)
        exec(TransformerManager().transform_cell(first), names := {"get_ipython": lambda: shell})
    magic, arguments = shell.run_line_magic.call_args.args
    assert (magic, arguments.format(**names)) == ("pip", f'install --quiet "{archive}"')
