"""A column that only comes with a measurement has no color, unless it is asked for."""

from itertools import cycle

import pytest

from cie_site import read_observer, read_spectra

NM = range(400, 701, 20)
SHARE = [nm / 10 for nm in NM]
SMALL = [nm % 7 / 10 for nm in NM]
COUNTS = [nm * 20 for nm in NM]
FLAT = [5] * len(NM)


def table(columns, preamble="", across=False):
    rows = [("nm", *columns), *zip(NM, *columns.values(), strict=True)]
    lines = (";".join(map(str, row)) for row in (zip(*rows, strict=True) if across else rows))
    return (preamble + "\n\n" + "\n".join(lines)).encode()


def names(reading):
    return [each.name for each in reading.spectra]


@pytest.mark.parametrize("across", [False, True])
@pytest.mark.parametrize(
    "heading",
    [
        *("Std.Dev.", "StdDev", "stdev", "Standard error", "Uncertainty (k=2)", "R_std", "SD (%)"),
        *("sem", "σ", "±", "u(R)", "error", "Reflectance sd", "Refractive index"),
    ],
)
def test_a_spread_is_left_out_but_keeps_its_number(heading, across):
    content = table({"a": SHARE, heading: SMALL, "b": SHARE}, across=across)
    reading = read_spectra(content)
    assert names(reading) == ["a", "b"] and reading.columns == ("a", heading, "b")
    assert f"“{heading}”. Left out, unless chosen (--column)." in " ".join(reading.notes)
    chosen = read_spectra(content, column=2, kind="light")
    assert chosen.spectra[0].values == tuple(SMALL)
    assert "Try “a” instead." in " ".join(chosen.notes)


@pytest.mark.parametrize(
    "columns",
    [
        {"Batch": SHARE, "Std": SHARE},
        {"Std 1": SHARE, "Std 2": SMALL, "U3": SMALL},
        {"Std": SMALL, "Batch": SHARE},
        {"Canon": SHARE, "Sigma 50 mm": SMALL, "SE corner": SMALL, "Standard lamp": SMALL},
        {
            "D65": SHARE,
            "E": FLAT,
            "Gray 5": FLAT,
            "ND1.3": FLAT,
            "Filter 2": FLAT,
            "Reflectance": FLAT,
        },
        {"alone": FLAT},
        {"Lamp": COUNTS, "Reflectance": SHARE},
        {"Raw": COUNTS, "Dark": SMALL},
    ],
    ids=" ".join,
)
def test_spectra_that_only_resemble_one_are_kept(columns):
    assert names(read_spectra(table(columns))) == list(columns)


@pytest.mark.parametrize("heading", ["Gain", "n", "Lamp current", ""])
def test_a_constant_is_left_out(heading):
    assert names(read_spectra(table({heading: FLAT, "lamp": SHARE}))) == ["lamp"]


@pytest.mark.parametrize(
    ("preamble", "signals", "result"),
    [
        (
            "Measurement: REFLECTANCE",
            {"Norm. DN (Ref.)": SHARE, "DN (Target)": SMALL},
            "Reflect. %",
        ),
        ("Mode: Reflectance", {"Rad. (Ref.)": SHARE, "Hell": COUNTS}, "R (%)"),
        ("Technique;Transmission", {"Raw": COUNTS, "Dark": SMALL, "Reference": SHARE}, "Processed"),
        ("Transmission of a filter", {"Sample": COUNTS, "Reference": COUNTS}, "Result"),
        ("", {"Reference": COUNTS, "Target": COUNTS}, "Reflectance"),
    ],
)
def test_signals_beside_a_surface_are_lights_and_left_out(preamble, signals, result):
    content = table(signals | {result: SHARE}, preamble)
    assert names(read_spectra(content)) == [result]
    assert names(read_spectra(content, kind="light")) == [*signals, result]
    assert {read_spectra(content, column=each).kinds for each in signals} == {("light",)}


def test_numbered_means_and_spreads():
    columns = {"Mean 1": SHARE, "SD 1": SMALL, "Mean 2": SHARE, "SD 2": SMALL}
    assert names(read_spectra(table(columns))) == ["Mean 1", "Mean 2"]


def test_samples_may_be_named_dark_and_white():
    columns = dict.fromkeys(("dark", "white", "Raw umber", "Dark skin"), SHARE)
    assert read_spectra(table(columns, "Mode: Reflectance")).kinds == ("surface",) * 4


def cone(peak):
    return [round(1 / (1 + ((nm - peak) / 40) ** 2), 3) for nm in NM]


@pytest.mark.parametrize("across", [False, True])
@pytest.mark.parametrize(
    "functions", [("Long", "Middle", "Short"), ("L", "M", "S"), tuple("ACDEFH")], ids="".join
)
def test_the_standard_deviations_of_an_observer_are_none_of_its_functions(functions, across):
    columns = {}
    for name, peak in zip(functions, cycle((570, 540, 440))):
        columns |= {name: cone(peak), f"{name} SD": [each / 10 for each in cone(peak)]}
    reading = read_observer(table(columns, across=across))
    assert reading.curves.names == functions[:3]
    assert len(reading.observers) == len(functions) / 3


def test_an_observer_of_three_columns_keeps_one_that_resembles_an_uncertainty():
    content = table({"G": cone(540), "B": cone(470), "U": cone(350)})
    assert names(read_spectra(content)) == ["G", "B"]
    assert read_observer(content).curves.names == ("G", "B", "U")
