import pytest
from numpy.testing import assert_allclose

from cie_site import Choices1931, derive_1931
from cie_site.core.cie1931 import derivation as cie1931
from tests.cli.running import as_json, run


@pytest.mark.parametrize(("arguments", "start"), [((), "cie"), (("--start", "guild"), "guild")])
def test_json_holds_the_whole_result(arguments, start):
    printed = as_json("derive", "1931", *arguments)
    result = derive_1931(Choices1931(start=start))
    assert printed["wavelength_nm"] == list(range(380, 781, 5))
    assert_allclose(printed["cmfs"], result.cmfs, rtol=0)
    assert_allclose(printed["matrix"], result.matrix, rtol=0)
    assert printed["notes"] == list(result.notes)


def test_text_has_the_functions_the_matrix_and_the_warning():
    result = run("derive", "1931")
    lines = [line.split() for line in result.stdout.splitlines()]
    assert result.exit_code == 0
    assert ["0.176970", "0.812400", "0.010630"] in lines
    assert [line[2] for line in lines if line[:1] == ["555"]] == ["1.000000"]
    assert "not the CIE's standard table" in result.stdout


def test_an_unknown_start_exits_with_2_and_lists_the_known_ones():
    result = run("derive", "1931", "--start", "wright")
    assert (result.exit_code, result.stdout) == (2, "")
    assert "'cie', 'guild'" in result.stderr


def test_a_missing_table_exits_with_2_and_one_line(monkeypatch):
    monkeypatch.setitem(cie1931.STARTING_TABLES, "cie", "lost")
    result = run("derive", "1931")
    assert (result.exit_code, result.stdout) == (2, "")
    assert result.stderr == "cie-site: The table data/lost.csv is missing.\n"
