import numpy as np
import pytest

from cie_site import ChoicesGeneral, derive_2015, derive_general, observer
from tests.cli.running import as_json, run

STILES_BURCH = observer("stiles-burch-1955")


@pytest.mark.parametrize(
    ("arguments", "choices"),
    [
        ("", {}),
        (
            "--observer cones-10 --reference cie-1964",
            {"observer": "cones-10", "reference": "cie-1964"},
        ),
        ("--luminance fit", {"luminance": "fit"}),
        ("--luminance 0.2,0.8,0.05", {"luminance": (0.2, 0.8, 0.05)}),
        ("--recipe s-cone --s-cone 0,0.03,1", {"recipe": "s-cone", "s_cone": (0, 0.03, 1)}),
        ("--recipe least-squares", {"recipe": "least-squares"}),
        ("--yz-angle 100", {"yz_angle": 100}),
        (
            "--corners 1.5,-0.5,-2,3,-1,0",
            {"corners": [(1.5, -0.5, 0), (-2, 3, 0), (-1, 0, 2)]},
        ),
    ],
)
def test_options_are_the_choices(arguments, choices):
    printed = as_json("derive", "general", *arguments.split())
    expected = derive_general(ChoicesGeneral(**choices))
    assert np.array(printed["matrix"]) == pytest.approx(expected.matrix.to_numpy())
    assert np.array(printed["cmfs"]) == pytest.approx(expected.cmfs.to_numpy())
    assert printed["wavelength_nm"] == list(expected.cmfs.wavelengths)
    assert (printed["rms"], printed["notes"]) == (expected.rms, list(expected.notes))
    assert [row["met"] for row in printed["criteria"]] == [v.met for v in expected.verdicts]


def test_files(tmp_path):
    frame = STILES_BURCH.to_pandas().assign(v=lambda f: 0.2 * f.r + 0.8 * f.g + 0.05 * f.b)
    frame.to_csv(tmp_path / "all.csv")
    frame.v.to_csv(tmp_path / "v.csv")
    printed = as_json(
        "derive",
        "general",
        tmp_path / "all.csv",
        "--columns=b,r,g",
        f"--luminance-file={tmp_path / 'v.csv'}",
    )
    assert printed["matrix"][1] == pytest.approx([0.05, 0.2, 0.8])


def test_a_fault_in_the_functions_names_the_file(tmp_path):
    STILES_BURCH.to_pandas().loc[:630].to_csv(tmp_path / "short.csv")
    done = run("derive", "general", tmp_path / "short.csv")
    assert done.exit_code == 2
    assert "short.csv: The functions run from 390 to 630 nm" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("absent.csv", "absent.csv"),
        ("absent.csv --observer cones-2", "not both"),
        ("--luminance 1,2", "--luminance takes 3 numbers"),
        ("--luminance 1,x,2", "--luminance takes 3 numbers"),
        ("--luminance fit --luminance-file v.csv", "not both"),
        ("--corners 1,2,3", "--corners takes 6 numbers"),
        ("--yz-angle nan", "not a finite number"),
        ("--unit um", "--unit says how to read a file"),
    ],
)
def test_bad_input(arguments, cause):
    done = run("derive", "general", *arguments.split())
    assert (done.exit_code, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert cause in done.stderr


def test_readable_output():
    assert run("derive", "general").stdout.count(": met;") == 7
    assert "1.934854" in run("derive", "2015").stdout


def test_2015():
    assert as_json("derive", "2015", "--field", 10)["matrix"] == list(
        map(list, derive_2015(10).matrix)
    )
