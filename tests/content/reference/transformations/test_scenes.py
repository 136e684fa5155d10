"""The figures of "Transformations"."""

import pytest

from cie_site import CieError, figure
from tests.content.frames import text
from tests.figure_settings import LOOKS


def test_n_on_a_side_is_explained():
    with pytest.raises(CieError, match="lies on a side"):
        figure("change-of-primaries", v1=(1, 0), v3=(0, 0), n=(0.5, 0))


def test_a_row_of_the_table_has_all_the_weight():
    frame = figure("four-point-interpolation", nm=500)
    assert text(frame, "weights").startswith("0.000, 1.000, 0.000, 0.000")
    assert text(frame, "cubic") == text(frame, "linear")


def test_the_srgb_button_gives_the_srgb_matrix_and_an_older_link_what_it_gave():
    values = dict(LOOKS["change-of-primaries"].presets["srgb"].values)
    assert text(figure("change-of-primaries", **values), "matrix").split()[0] == "3.2410"
    del values["scale"]
    assert text(figure("change-of-primaries", **values), "matrix").split()[0] == "3.2837"
