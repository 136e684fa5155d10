"""The arrays are run by their own languages. GLSL is in the downloads' test_browser.py."""

import json
import shutil
import subprocess
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.interpolate import lagrange

from cie_site import derive_1931
from cie_site.core.spectral.observers import OBSERVERS
from cie_site.publish import node
from cie_site.publish.downloads import arrays

DATA = Path(__file__).parents[2] / "data"
CHOICES = [(name, step) for name in arrays.titles() for step in arrays.STEPS_NM]


@pytest.fixture(scope="module")
def code(tmp_path_factory):
    arrays.write(folder := tmp_path_factory.mktemp("arrays"))
    return lambda *choice: (folder / f"{arrays.file_name(*choice)}.txt").read_text("ascii")


def constant(name):
    return name.upper().replace("-", "_")


@pytest.fixture(scope="module")
def by_numpy(code):
    """Each array, with the wavelength in front of each row."""
    found = {}
    for name, step in CHOICES:
        exec(code(name, step, "py"), names := {})
        found[name, step] = np.column_stack([names[f"{constant(name)}_NM"], names[constant(name)]])
    return found


def test_every_published_observer_keeps_its_values_at_every_step(by_numpy, code):
    for listing in OBSERVERS.values():
        table = np.loadtxt(DATA / f"{listing.table}.csv", delimiter=",", skiprows=1)
        for step in arrays.STEPS_NM:
            ours = by_numpy[listing.table, step]
            is_own = np.isin(ours[:, 0], table[:, 0])
            assert_array_equal(ours[is_own], table[table[:, 0] % step == 0])
            assert ("cubic" in code(listing.table, step, "py")) == (not is_own.all())


def test_rows_between_come_from_the_cubic_that_is_named(by_numpy):
    own, fine = (by_numpy["judd-vos-1978-xyz", step] for step in (5, 1))
    around = own[np.isin(own[:, 0], (435, 440, 445, 450))]
    expected = lagrange(around[:, 0] - 442, around[:, 3])(0)
    assert fine[fine[:, 0] == 442, 3] == pytest.approx(expected, rel=1e-8)


def test_a_derived_array_says_so(by_numpy, code):
    assert_allclose(by_numpy["derived-1931-xyz", 5][:, 1:], derive_1931().cmfs, rtol=1e-8)
    for name in arrays.titles():
        words = " ".join(code(name, 5, "js").replace("//", "").split())
        assert ("not a standard table" in words) == name.startswith("derived-")


def test_javascript_holds_the_same(by_numpy, code, tmp_path):
    blocks = [
        f"{{\n{code(name, step, 'js')}\nconsole.log(JSON.stringify(Array.from({{length: @_COUNT}}, "
        "(_, i) => [@_FIRST_NM + i * @_STEP_NM, ...@[i]])));}".replace("@", constant(name))
        for name, step in CHOICES
    ]
    (script := tmp_path / "arrays.mjs").write_text("\n".join(blocks))
    for choice, line in zip(CHOICES, node.run(script).splitlines(), strict=True):
        assert_array_equal(json.loads(line), by_numpy[choice])


@pytest.mark.skipif(not shutil.which("cc"), reason="There is no C compiler.")
@pytest.mark.parametrize("step", arrays.STEPS_NM)
def test_c_holds_the_same(by_numpy, code, tmp_path, step):
    loop = (
        'for (int i = 0; i < @_COUNT; i++) printf("%d %.17g %.17g %.17g\\n", '
        "@_FIRST_NM + i * @_STEP_NM, @[i][0], @[i][1], @[i][2]);\n"
    )
    tables = "".join(code(name, step, "h") for name in arrays.titles())
    loops = "".join(loop.replace("@", constant(name)) for name in arrays.titles())
    (tmp_path / "a.c").write_text(f"#include <stdio.h>\n{tables}int main(void) {{\n{loops}}}\n")
    flags = ["-std=c99", "-pedantic", "-Wall", "-Werror"]
    subprocess.run(["cc", *flags, "-o", "a", "a.c"], cwd=tmp_path, check=True)
    printed = subprocess.check_output([tmp_path / "a"], text=True).splitlines()
    assert_array_equal(np.loadtxt(printed), np.vstack([by_numpy[n, step] for n in arrays.titles()]))
