"""The figure that builds an observer, and everything that can be taken away from it."""

import ast
import csv
import io
import json
import re
import subprocess
import sys
from pathlib import Path
from urllib.parse import unquote

import numpy as np
import pandas as pd
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

import cie_site
from cie_site import (
    ChoicesGeneral,
    CieError,
    derive_2015,
    derive_general,
    figure,
    observer,
    read_observer,
)
from cie_site.kit.scenes.parameters import File
from cie_site.publish import node

ROOT = Path(__file__).parents[4]
RELEASED = ROOT / "tests" / "released"
CONES = observer("cones-2").resampled(range(390, 781, 10))
AWKWARD = "-a b';=1+1,\"$(touch ran)`\\ %&_{^}~#é\n*.csv"


def as_file(name="cones.csv", header=("nm", "l", "m", "s"), curves=CONES, unit=lambda nm: nm):
    text = io.StringIO()
    csv.writer(text).writerows([header, *((unit(nm), *row) for nm, row in curves.items())])
    return File(name, text.getvalue().encode())


def build(file=None, **values):
    own = {"observer": "file", "observer_file": file} if file else {}
    return figure("build-xyz", **own, **values)


def exported(frame, form):
    return frame.exports[form]()


EFFICIENCY = File("v.csv", observer("cie-1931").column(1).to_pandas().to_csv().encode())
SETTINGS = {
    "the example": {},
    "cones": {"observer": "cones-10", "reference": "cie-1964", "recipe": "s-cone"},
    "a fit": {"observer": "cie-1931-rgb", "luminance": "fit", "recipe": "least-squares"},
    "weights": {"luminance": "weights", "weight_1": -0.01, "weight_2": 1, "weight_3": 1e-5},
    "dragged": {"recipe": "corners", "x": (1.4, -0.4), "y": (-2.3, 3.3)},
    "an age": {"observer": "age-field", "age": 70, "field": 4},
    "an age's S cone": {"observer": "age-field", "age": 70, "field": 4, "recipe": "s-cone"},
    "a table of V": {"file": as_file(), "luminance": "file", "luminance_file": EFFICIENCY},
    "overrides": {
        "file": as_file(AWKWARD, ("k", "=a", "b,c", "d"), unit=lambda nm: 1e7 / (nm + 0.3)),
        "observer_unit": "cm-1",
        "observer_block": "1",
        "observer_decimal": "point",
        "first_column": "2",
        "second_column": "1",
    },
}


@pytest.fixture(params=SETTINGS.values(), ids=SETTINGS)
def frame(request, tmp_path, monkeypatch):
    """A frame, with its files in the working folder."""
    monkeypatch.chdir(tmp_path)
    for file in request.param.values():
        if isinstance(file, File):
            Path(file.name).write_bytes(file.data)
    return build(**request.param)


def result_of(frame):
    names = {}
    exec(exported(frame, "python"), names)
    return names["result"]


def test_the_python_uses_the_public_api_and_gives_the_figures_numbers(frame):
    (imports,) = (n for n in ast.parse(exported(frame, "python")).body if hasattr(n, "names"))
    assert imports.module == "cie_site"
    assert {alias.name for alias in imports.names} <= set(cie_site.__all__)
    result = result_of(frame)
    shown = np.array(frame.readouts["matrix"].text.replace("−", "-").split(), float)
    assert shown == pytest.approx(np.ravel(result.matrix), abs=1e-5 * abs(shown).max())
    assert frame.readouts["criteria"].text.count("✓") == sum(v.met for v in result.verdicts)


def test_the_command_gives_the_same_in_a_real_shell(frame, tmp_path):
    before = set(tmp_path.iterdir())
    command = exported(frame, "command").replace("cie-site", '"$0" -m cie_site', 1)
    done = subprocess.run(
        ["sh", "-c", f"{command} --json", sys.executable],
        capture_output=True,
        env={"PYTHONPATH": str(ROOT), "PYTHONUTF8": "1"},
        check=True,
    )
    answer, result = json.loads(done.stdout), result_of(frame)
    assert answer["matrix"] == np.array(result.matrix).tolist()
    assert answer["cmfs"] == np.array(result.cmfs).tolist()
    assert set(tmp_path.iterdir()) == before


@pytest.mark.parametrize("form", ["csv", "json", "use"])
def test_a_download_reads_back_whole(frame, form):
    curves, cmfs = read_observer(exported(frame, form).encode()).curves, result_of(frame).cmfs
    assert (curves.wavelengths, curves.rows) == (cmfs.wavelengths, cmfs.rows)
    assert curves.names == ("x_bar", "y_bar", "z_bar")


def test_the_matrix_is_the_same_in_each_language(frame):
    matrix, names = np.array(result_of(frame).matrix), {}
    exec(exported(frame, "numpy").encode(), names)
    assert (names["to_xyz"] == matrix).all()

    glsl = exported(frame, "glsl")
    assert glsl.isascii()
    code = "".join(line for line in glsl.splitlines() if not line.startswith("//"))
    numbers = re.fullmatch(r"const mat3 TO_XYZ = mat3\((.*)\);", code)[1].split(",")
    assert np.array(numbers, float).reshape(3, 3, order="F") == pytest.approx(matrix, rel=1e-8)

    rows = re.sub(r" \\times 10\^\{(.*?)\}", r"e\1", exported(frame, "latex")).splitlines()[2:5]
    cells = [row.removesuffix(r" \\").split("&") for row in rows]
    assert np.array(cells, float) == pytest.approx(matrix, rel=1e-5)


def comments_of(text):
    lines = (line[2:].partition(": ") for line in text.split("\n") if line.startswith("# "))
    return {key: unquote(value) for key, _, value in lines}


def test_both_downloads_record_the_choices():
    frame = build(**SETTINGS["overrides"], recipe="s-cone", reference="cie-1931", luminance="fit")
    record, text = json.loads(exported(frame, "json")), exported(frame, "csv")
    assert record["format_version"] == 1
    assert record["choices"] == {"reference": "cie-1931", "recipe": "s-cone", "luminance": "fit"}
    assert record["observer"] == {
        "file": AWKWARD,
        "block": 1,
        "unit": "cm-1",
        "decimal": "point",
        "columns": [2, 1, 3],
        "functions": ["b,c", "=a", "d"],
    }
    recorded = comments_of(text)
    assert recorded["format_version"] == "1"
    assert recorded["observer.file"] == AWKWARD
    assert {key: recorded[f"choices.{key}"] for key in record["choices"]} == record["choices"]
    table = pd.read_csv(io.StringIO(text), comment="#")
    assert table.to_numpy() == pytest.approx(np.array(record["rows"]), rel=1e-12)


@pytest.mark.parametrize("setting", ["an age", "an age's S cone"])
def test_an_eye_of_any_age_keeps_the_models_luminance_and_is_named(setting):
    frame = build(**SETTINGS[setting])
    record = json.loads(exported(frame, "json"))
    assert (record["observer"]["age"], record["observer"]["field"]) == (70, 4)
    assert record["matrix"]["Y"] == pytest.approx(derive_2015(4, age=70).matrix[1])
    assert record["python"] == exported(frame, "python")
    assert record["command"] == exported(frame, "command")
    assert np.array(result_of(frame).matrix).tolist() == list(record["matrix"].values())
    assert "model" in frame.readouts["assumed"].text and "age 70" in exported(frame, "numpy")


NAMES = st.text(st.sampled_from("=+-@,;\t\r\n\"'\\ #%&${}_^~|a1é\u2028"), min_size=1, max_size=12)


@given(NAMES, NAMES)
@example("400,1,2,3", "cm-1 log")
@example("x\nimport os", "=cmd|' /C calc'!A0")
@example("coding: utf-7", "a\\")
def test_any_name_stays_text(file_name, column):
    table = {
        "columns": ["nm", f"f{column}", "m", "s"],
        "rows": [[nm, *r] for nm, r in CONES.items()],
    }
    frame = build(File(file_name, json.dumps(table).encode()))
    text = exported(frame, "csv")
    assert read_observer(text.encode()).curves.wavelengths == CONES.wavelengths
    comments = text[: text.index("\nwavelength_nm,")]
    for separator in ",;\t|":
        for row in csv.reader(comments.splitlines(), delimiter=separator):
            assert len(row) == 1 and row[0].startswith("# ")
    _, reading, *rest = ast.parse(exported(frame, "python")).body
    assert (reading.value.args[0].value, len(rest)) == (file_name, 3)
    assert len(ast.parse(exported(frame, "numpy").encode()).body) == 2
    remark, _, declaration, *_ = exported(frame, "glsl").splitlines()
    assert not remark.endswith("\\") and declaration.startswith("const")


def test_a_name_stays_text_in_latex():
    name = r"a}\input{b}$%&#_^~"
    tex = exported(build(as_file(header=("nm", name, "m", "s"))), "latex")
    render = """process.stdout.write(require("katex").renderToString(
        require("fs").readFileSync(0, "utf8"), { output: "mathml", strict: "error" }))"""
    mathml = node.run("--input-type=commonjs", "-e", render, given=tex)
    assert "".join(re.findall("<mtext>(.*?)</mtext>", mathml)) == name.replace("&", "&amp;")


@pytest.mark.parametrize("suffix", ["csv", "json"])
def test_a_released_download_still_opens(suffix):
    path = RELEASED / f"observer-v1.{suffix}"
    written = json.loads((RELEASED / "observer-v1.json").read_bytes())["rows"]
    assert [[nm, *row] for nm, row in read_observer(path).curves.items()] == written
    assert "7 of the 7" in build(path).readouts["rms"].text
    assert figure("spectrum-color", observer="own", observer_file=path).readouts["xy"].text


def test_the_drag_and_the_weights_start_where_the_recipe_stood():
    wide = {"observer": "stiles-burch-1959", "reference": "cie-1964"}
    settled = build(**wide).settled
    taken_over = build(**wide, **settled, recipe="corners", luminance="weights")
    expected = derive_general(ChoicesGeneral(**wide)).matrix
    assert np.array(result_of(taken_over).matrix) == pytest.approx(np.array(expected), abs=1e-5)
    assert not taken_over.settled


def test_the_axes_hold_still_in_a_drag():
    moved = [build(recipe="corners", y=(-2.5, 3.5)), build(luminance="weights", weight_1=0.3)]
    assert [each.axes for each in moved] == [build().axes] * 2


@pytest.mark.parametrize("scale", [1e-7, 1e9])
def test_a_files_units_change_only_the_matrix(scale):
    scaled = CONES.transformed(np.eye(3) * scale)
    frame, plain = build(as_file(curves=scaled)), build(as_file())
    assert frame.readouts["corners"] == plain.readouts["corners"]
    shown, wanted = (
        np.array(each.readouts["matrix"].text.replace("−", "-").split(), float)
        for each in (frame, plain)
    )
    assert shown * scale == pytest.approx(wanted, abs=2e-3)
    assert frame.axes["given"].y[1] == pytest.approx(scale * plain.axes["given"].y[1])


def test_the_least_range_will_do():
    frame = build(as_file(curves=CONES.resampled(range(430, 701, 30))))
    assert "10 wavelengths from 430 to 700 nm" in frame.readouts["assumed"].text


@pytest.mark.parametrize(
    ("values", "cause"),
    [
        ({"observer": "file"}, "Drop, choose or paste"),
        ({"luminance": "file"}, "luminous efficiencies"),
        ({"luminance": "file", "luminance_file": as_file()}, "cones.csv holds 3 spectra"),
        ({"file": as_file(), "first_column": "2"}, "cones.csv: The three functions are dependent"),
        ({"file": as_file(), "first_column": "7"}, "no column “7”"),
        ({"file": as_file(curves=CONES.resampled(range(450, 700, 10)))}, "misses the primaries"),
        ({"recipe": "corners", "x": (0, 0), "y": (1, 1), "z": (2, 2)}, "collinear"),
        ({"luminance": "weights", "weight_1": 0, "weight_2": 0, "weight_3": 0}, "must be positive"),
    ],
)
def test_a_refusal_names_its_cause(values, cause):
    with pytest.raises(CieError, match=cause):
        build(**values)


def test_any_observer_of_a_file_can_be_built():
    ten = File("ten.csv", (ROOT / "data/stiles-burch-1955-individuals.csv").read_bytes())
    frame = build(ten, observer_number=3)
    by_columns = build(ten, first_column=7, second_column=8, third_column=9)
    assert frame.readouts["matrix"] == by_columns.readouts["matrix"]
    assert frame.options["observer_number"]["3"] == "3: “r3”, “g3” and “b3”"
    assert "--number=3" in frame.exports["command"]() and "number=3" in frame.python
