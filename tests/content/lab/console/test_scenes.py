"""The console's Python side, under CPython."""

import json
import re
import subprocess
import sys
from contextlib import chdir
from pathlib import Path

import numpy as np
import pytest

import cie_site
from cie_site import derive_1931, observer
from cie_site.content.lab.console.scenes import output, running
from cie_site.kit.scenes.server import frame_json
from cie_site.publish.project import DATA
from tests.figure_settings import LOOKS
from tests.page_code import EXAMPLES


def run(code):
    posted = []
    running.run(code, posted.append)
    return list(map(json.loads, posted))


def text_of(blocks):
    return "".join(block.get("text", "") for block in blocks)


def cells(block):
    rows = re.findall("<tr>(.*?)</tr>", block["html"])
    return [re.findall("<t[dh].*?>(.*?)</t[dh]>", row) for row in rows]


def run_example(code):
    """Beside the site's tables, which the browser's Python finds in its folder."""
    with chdir(DATA):
        return run(code)


def test_there_are_examples():
    assert len(EXAMPLES) >= 6


@pytest.mark.parametrize("code", EXAMPLES.values(), ids=EXAMPLES)
def test_an_example_plots_and_ends_with_a_result(code):
    kinds = [block["kind"] for block in run_example(code)]
    assert "plot" in kinds
    assert kinds[-1] in ("html", "value")


def test_the_examples_show_what_they_say():
    _, (_, standard), *others = cells(run(EXAMPLES["A match that only one observer accepts"])[-1])
    assert float(standard) == 0 and all(float(gap) > 0.001 for _, gap in others)

    plot, matrix = run(EXAMPLES["The matrix of a screen"])
    assert np.array(cells(matrix)[0], float) == pytest.approx([3.2406, -1.5372, -0.4986], abs=1e-3)
    assert (np.min([trace["y"] for trace in plot["traces"]], axis=0) < 0).all()


@pytest.mark.parametrize("look", LOOKS.values(), ids=LOOKS)
def test_a_figures_python_shows_that_figure(look):
    for values in [{}, *(preset.values for preset in look.presets.values())]:
        frame = look.scene(**values)
        first, *rest = run(frame.python)
        settled = json.loads(frame_json(look.scene(**{**values, **frame.settled})))
        assert first["name"] == look.scene.name
        assert first["frame"]["readouts"] == settled["readouts"]
        assert "fault" not in [block["kind"] for block in rest]


def test_the_api_is_imported_and_each_run_starts_afresh():
    assert text_of(run(f"x = 1\nlen([{', '.join(cie_site.__all__)}])")) == str(
        len(cie_site.__all__)
    )
    run("derive_1931 = plot = None")
    assert "NameError" in text_of(run("derive_1931, plot\nx"))
    assert text_of(run("callable(derive_1931)")) == "True"


@pytest.mark.parametrize(
    ("code", "shown"),
    [
        ("", ""),
        ("1 + 1", "2"),
        ("'a'", "'a'"),
        ('"""A docstring."""\nx = 1\nx\nx + 1\nNone', "1\n2\n"),
        ("for x in range(3):\n    x", ""),
        ("from __future__ import annotations\nprint('é', end='')", "é"),
        ("import dataclasses\n@dataclasses.dataclass\nclass P:\n    x: 'int'\nP(1)", "P(x=1)"),
        ("import sys\nprint(1, file=sys.stderr)", "1\n"),
        ("Matrix", "<class 'cie_site.core.math.algebra.Matrix'>"),
    ],
)
def test_what_is_shown(code, shown):
    assert text_of(run(code)) == shown


def test_tables_are_whole_and_names_stay_text():
    (block,) = run("observer('cie-1931')")
    assert np.array(cells(block)[1:], float)[:, 1:] == pytest.approx(
        np.array(observer("cie-1931")), rel=1e-5
    )
    (block,) = run("derive_1931().matrix")
    assert np.array(cells(block), float) == pytest.approx(np.array(derive_1931().matrix))
    (block,) = run("table([{'<b>': '<i>'}, {'c': 0.5}])")
    assert cells(block) == [["&lt;b&gt;", "c"], ["&lt;i&gt;", ""], ["", "0.5"]]


def test_arrays_are_shown_as_tables():
    (block,) = run("import numpy as np\nshow(np.eye(2, dtype=np.float32) / 3)")
    assert cells(block) == [["0.333333", "0"], ["0", "0.333333"]]
    (block,) = run("import numpy as np\ntable(np.array([(4, 0.5)], [('nm', int), ('y', float)]))")
    assert cells(block) == [["nm", "y"], ["4", "0.5"]]
    (block,) = run("import numpy as np\nnp.zeros((10**5, 4))")
    assert "of 100,000 rows" in block["html"]
    assert text_of(run("import numpy as np\nnp.arange(2)")) == "array([0, 1])"


def test_an_endless_table_is_cut_short():
    (block,) = run("import itertools\ntable(itertools.count())")
    assert f"The first {len(cells(block)):,} rows" in block["html"]


@pytest.mark.parametrize(
    ("arguments", "curves"),
    [
        ("[5, 6]", [("", [0, 1], [5, 6])]),
        ("range(2), (n * 2 for n in range(2))", [("", [0, 1], [0, 2])]),
        ("[1, 2], [3, 4], [5, 6]", [("curve 1", [1, 2], [3, 4]), ("curve 2", [1, 2], [5, 6])]),
        ("[(1, 2), (3, float('nan')), (4, None)]", [("", [1, 3, 4], [2, None, None])]),
        ("np.array([5, 6], np.float32)", [("", [0, 1], [5, 6])]),
        ("np.arange(2), np.ma.masked_equal([3, 4], 4)", [("", [0, 1], [3, None])]),
        ("np.array([[1, 2], [3, 4]])", [("", [1, 3], [2, 4])]),
        ("[np.array([1, 2]), np.array([3, 4])]", [("", [1, 3], [2, 4])]),
        ("{'a': np.ones(2)}", [("a", [0, 1], [1, 1])]),
        ("[7, 8], np.eye(2)", [("curve 1", [7, 8], [1, 0]), ("curve 2", [7, 8], [0, 1])]),
        ("[7, 8], {'a': np.ones(2), 'b': (3, 4)}", [("a", [7, 8], [1, 1]), ("b", [7, 8], [3, 4])]),
        ("[7], {'a': np.array([[1, 2]])}", [("a 1", [7], [1]), ("a 2", [7], [2])]),
        ("np.array([[9, 1, 2, 3]])", [(f"curve {n}", [9], [n]) for n in (1, 2, 3)]),
        ("zip([1, 2], [3, 4])", [("", [1, 2], [3, 4])]),
        ("{'<b>': Spectrum([1, 2], [3, 4], 'x')}", [("<b>", [1, 2], [3, 4])]),
        ("{400: 1, 500: 2}", [("", [400, 500], [1, 2])]),
        ("Curves([1, 2], [[1] * 3] * 2)", [(name, [1, 2], [1, 1]) for name in "rgb"]),
    ],
)
def test_what_plot_takes(arguments, curves):
    (block,) = run(f"import numpy as np\nplot({arguments})")
    assert [(trace["name"], trace["x"], trace["y"]) for trace in block["traces"]] == curves


def test_no_two_curves_look_alike_and_each_three_keep_their_colors():
    (block,) = run("three = observer('cones-2')\nplot(three, *[three.column(0)] * 5, three)")
    styles = [(trace["color"], trace["dash"]) for trace in block["traces"]]
    assert len(set(styles)) == len(styles) == 11
    assert [color for color, _ in styles[:3] + styles[-3:]] == ["red", "green", "blue"] * 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "nothing to plot"),
        ("3", "not int"),
        ("derive_1931()", "not Derivation1931"),
        ("['a']", "not str"),
        ("[1j]", "complex"),
        ("[1, 2], [1]", "2 values of x but 1 of y"),
        ("[[1, 2, 3, 4]] * 2", r"write plot\(x, y\)"),
        ("np.zeros((2, 2, 2))", r"shape \(2, 2, 2\)"),
        ("np.arange(3), np.eye(2)", "3 values of x but 2 of y"),
        ("np.array([1j])", "complex"),
        ("np.float64(3)", "not float"),
        ("np.zeros(10**6)", "at most"),
        ("iter(int, 1)", "at most"),
        ("range(6000), dots=True", "5,000 dots"),
    ],
)
def test_plot_says_what_is_wrong(arguments, cause):
    (block,) = run(f"import numpy as np\nplot({arguments})")
    assert block["line"] == 2
    assert re.search(f"CieError: .*{cause}", block["text"])


@pytest.mark.parametrize(
    ("code", "line", "ending"),
    [
        ("def f():\n    return 1 / 0\n\nf()", 2, "ZeroDivisionError: division by zero"),
        ("x = 1\ny = (\n", 2, "was never closed"),
        ("x = 1\nreturn x", 2, "'return' outside function"),
        ("\n\nobserver('nobody')", 3, "cie-1931-rgb."),
        ("\neval('1 +')", 2, "invalid syntax"),
        ("\ninput('Name? ')", 2, "and run again."),
        ("def f():\n    f()\nf()", 2, "maximum recursion depth exceeded"),
        ("class A:\n    def __repr__(self):\n        raise KeyError(1)\nA()", 3, "KeyError: 1"),
        ("try:\n    1 / 0\nexcept Exception:\n    raise KeyboardInterrupt", 4, "KeyboardInterrupt"),
    ],
)
def test_a_traceback_points_at_the_readers_line(code, line, ending):
    (block,) = run(code)
    assert (block["kind"], block["line"]) == ("fault", line)
    assert f'"<your code>", line {line}' in block["text"]
    assert code.split("\n")[line - 1].strip() in block["text"]
    assert block["text"].endswith(ending)
    assert ".py" not in block["text"]


def test_a_missing_package_or_file_gets_advice(tmp_path, monkeypatch):
    (block,) = run("import matplotlibrary.pyplot")
    assert block["local"] and "matplotlibrary is not available here" in block["advice"]
    (block,) = run("import json.nothing")
    assert not block["advice"]
    monkeypatch.chdir(tmp_path)
    Path("lamp.csv").touch()
    for code in (
        "open('Lamp.txt')",
        "read_spectra('Lamp.txt')",
        "figure('build-xyz', observer_file='a')",
    ):
        assert run(code)[0]["advice"].endswith("Files here: 'lamp.csv'.")


def test_a_run_leaves_the_interpreter_as_it_was():
    before = sys.stdin, sys.stdout, sys.stderr, sys.modules["__main__"], Path.cwd()
    blocks = run("import os, sys\nos.chdir('..')\nsys.stdout = None\nexit(3)\n1 / 0")
    assert blocks == [{"kind": "notice", "text": "The code ended itself with exit(): 3"}]
    assert (sys.stdin, sys.stdout, sys.stderr, sys.modules["__main__"], Path.cwd()) == before


@pytest.mark.parametrize(
    "flood",
    ["print(n)", "print('.', end='')", "print('x' * 999)", "show(n)", "n % 99 or plot([n])"],
)
def test_a_flood_is_cut_short_and_the_last_value_still_comes(flood):
    *blocks, notice, last = run(f"for n in range(30_000):\n    {flood}\nn")
    assert "cut short" in notice["text"]
    assert last["text"] == "29999"
    assert len(blocks) <= output.MOST_WRITES
    assert len(text_of(blocks)) <= output.MOST_CHARACTERS
    assert text_of(blocks).count("\n") <= output.MOST_LINES


@pytest.mark.parametrize("code", ["'x' * 10**7", "raise ValueError('x' * 10**7)"])
def test_one_huge_value_is_clipped(code):
    assert 1000 < len(text := text_of(run(code))) < 30_000
    assert "more characters" in text


def test_the_console_adds_nothing_to_a_figures_start():
    script = "import cie_site.kit.scenes.server, sys; print(*sys.modules)"
    assert "console" not in subprocess.check_output([sys.executable, "-c", script], text=True)
