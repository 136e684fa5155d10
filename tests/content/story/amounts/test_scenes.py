"""The figures of "From ratios to amounts", against Service's printed tables."""

import pandas as pd
import pytest

from cie_site import figure
from cie_site.publish.project import DATA
from tests.content.frames import three


def printed(table):
    return pd.read_csv(DATA / f"published/service-2016-table-{table}.csv", index_col=0)


def test_the_luminance_of_the_npl_white_is_his_table_1():
    product = figure("luminance-of-a-light").series["product"].y
    assert product == pytest.approx(printed(1).iloc[:, 0].to_numpy(), abs=6e-5)


def test_each_factor_is_a_column_of_his_table_2():
    table, frame = printed(2), figure("ratios-to-amounts")
    whole = figure("luminance-of-a-unit").series["whole"].y
    assert whole == pytest.approx(table["L"].to_numpy(), abs=5e-4)
    assert frame.series["per-watt"].y == pytest.approx(table["V/L"].to_numpy(), abs=7e-4)
    assert three(frame, "functions") == pytest.approx(table[["r", "g", "b"]].to_numpy(), abs=3e-4)


def test_the_running_totals_are_those_of_his_table_3():
    totals = three(figure("adding-up-white"), "totals")
    assert totals == pytest.approx(printed(3).cumsum().to_numpy(), abs=1e-3)


def test_the_luminances_are_his_table_4_and_only_they_sum_to_the_whites():
    frame = figure("luminance-shares")
    expected = printed(4)[["red", "green", "blue"]].to_numpy()
    assert three(frame, "curves") == pytest.approx(expected, abs=1e-4)
    assert frame.series["sum"].y == pytest.approx(frame.series["whole"].y)
    units = figure("luminance-shares", show="units").series
    assert units["sum"].y != pytest.approx(units["whole"].y, abs=0.1)


def test_the_answer_is_the_sum_of_two_rows_and_is_hidden_at_first():
    mixture = printed(2).loc[[490, 620], ["r", "g", "b"]].sum().to_numpy()
    answer = figure("missing-amounts", answer=True).series["answer"]
    assert [*answer.x, *answer.y] == pytest.approx(mixture[:2] / mixture.sum(), abs=5e-4)
    assert "answer" not in figure("missing-amounts").series


@pytest.mark.parametrize(
    ("kind", "low", "high", "expected"),
    [
        ("blocks", 525, 625, (22, 59, 255)),
        ("passes", 500, 550, (-38, 123, 12)),
        ("passes", 550, 500, (-38, 123, 12)),
        ("passes", 380, 780, (255, 255, 255)),
        ("blocks", 380, 780, (0, 0, 0)),
    ],
)
def test_the_filters(kind, low, high, expected):
    frame = figure("filtering-white", kind=kind, low=low, high=high)
    amounts = frame.readouts["amounts"].text.split(" (")[0].replace("−", "-").split(", ")
    assert list(map(float, amounts)) == pytest.approx(expected, abs=0.7)
    assert ("color" in frame.series) == any(expected)


def test_a_wavelength_between_rows_is_worked_on_the_nearest_row():
    units = figure("ratios-to-amounts", nm=501.5).readouts["units"].text
    assert units.endswith("0.32300 ÷ 4.2360)")
