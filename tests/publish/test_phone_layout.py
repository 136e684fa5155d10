"""Where panels go on a phone, and what a look is told if it names them wrongly."""

from dataclasses import replace

import pytest

from cie_site.kit.looks.phone import Phone
from cie_site.publish.browser.phone_layout import PhoneLayout
from cie_site.publish.project import BuildError
from tests.figure_settings import LOOKS

LOOK = LOOKS["choosing-xyz"]


def test_rows_and_tabs_get_their_places_and_points_are_folded():
    layout = PhoneLayout(replace(LOOK, phone=Phone(rows=("xy", "cmfs|rg"))))
    places = {name: (place.area, place.is_behind) for name, place in layout.places().items()}
    assert places == {
        "xy": ("2/1/auto/3", False),
        "cmfs": ("4/1/auto/3", False),
        "rg": ("4/1/auto/3", True),
    }
    assert layout.folded == {"x", "y", "z"}


@pytest.mark.parametrize(
    ("hint", "cause"),
    [
        (Phone(), "each panel once"),
        (Phone(rows=("rg", "xy")), "each panel once"),
        (Phone(rows=("rg xy cmfs",)), "two panels, or tabs"),
        (Phone(rows=("rg xy|cmfs",)), "two panels, or tabs"),
        (LOOK.phone._replace(folded=("matrx",)), "matrx"),
        (LOOK.phone._replace(pinned=("locked",)), "locked"),
    ],
)
def test_a_wrong_hint_stops_the_build(hint, cause):
    with pytest.raises(BuildError, match=f"choosing-xyz.*{cause}"):
        PhoneLayout(replace(LOOK, phone=hint))
