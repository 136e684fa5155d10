"""Files as calibrators have them: families of panels, ramps, charts and white subpixels."""

from itertools import product

import numpy as np
import pandas as pd
import pytest

from cie_site import CieError, Spectrum, color_of, match_displays, observer
from cie_site.core.eye import matches
from cie_site.core.eye.displays import built_in, emitted
from cie_site.core.eye.primaries import display_of

NM = np.arange(380, 781, 2)


def bell(center, width):
    return 0.5 ** ((2 * (NM - center) / width) ** 2)


def measured(name):
    table = built_in(name).primaries
    return np.array([np.interp(NM, table.wavelengths, each) for each in table.to_numpy().T])


DULL = np.array([bell(612, 50), bell(540, 70), bell(450, 24)])
VIVID = np.array([bell(635, 25), bell(528, 30), bell(455, 20)])
SAME_RED = np.array([DULL[0], bell(534, 60), bell(446, 22)])
SAME_MAKE = np.array([bell(612.3, 50), bell(539.7, 70), bell(450.2, 24)])
LCD, CRT = measured("lcd-white-led"), measured("crt")
WHITE = 2.5 * bell(452, 24) + 1.3 * bell(565, 110)


def spectra(rows):
    return [Spectrum(NM, row, str(number)) for number, row in enumerate(rows, start=1)]


def match(rows, panel=1, **options):
    return match_displays("crt", spectra(rows), panels=(1, panel), **options)


def assert_same(result, rows):
    expected = match(rows)
    assert (*result.xy, *result.gains) == pytest.approx((*expected.xy, *expected.gains), abs=1e-9)


def said(result, words):
    return any(words in note for note in result.notes)


def ramp(panel, levels):
    """With a backlight that leaks, a hue that drifts with the drive, and an instrument's noise."""
    chance, black = np.random.default_rng(0), 1e-3 * panel.sum(0).mean()

    def step(light, level):
        drift = 1 + 0.3 * (1 - level) * (NM - 550) / 400
        return level**2.2 * light * drift + black * (1 + chance.normal(0, 0.5, len(NM)))

    return np.array([[step(light, level) for light in (*panel, panel.sum(0))] for level in levels])


def mixed(panel, drives):
    """A mixture of several is balanced, as on a panel that is set to a white."""
    is_mixture = sum(drives) > 1
    return np.dot(drives, panel * panel.sum() / panel.sum(1)[:, None] if is_mixture else panel)


LAYOUTS = {
    "white first": lambda family: [row for p in family for row in (p.sum(0), *p)],
    "white last": lambda family: [row for p in family for row in (*p, p.sum(0))],
    "no white": lambda family: [row for p in family for row in p[::-1]],
    "by color": lambda family: [p[color] for color in range(3) for p in family],
    "with secondaries": lambda family: [
        mixed(p, drives[::-1]) for p in family for drives in product((0, 1), repeat=3)
    ],
}
FAMILIES = {
    "the first is duller": [DULL, VIVID],
    "the first is far dimmer": [DULL / 300, VIVID, CRT],
    "two share a red": [DULL, SAME_RED, VIVID],
    "of one make": [DULL, SAME_MAKE * [[1.1], [0.9], [1.05]]],
    "measured": [LCD, CRT, measured("oled-phone"), measured("lcd-rgb-led")],
}


@pytest.mark.parametrize("layout", LAYOUTS.values(), ids=LAYOUTS)
@pytest.mark.parametrize("family", FAMILIES.values(), ids=FAMILIES)
def test_each_panel_of_a_family_keeps_its_own_primaries(family, layout):
    rows = spectra(layout(family))
    for number, panel in enumerate(family, start=1):
        display, names = display_of("family", rows, panel=number)
        assert display.primaries.to_numpy().T.tolist() == panel.tolist()
        assert len(names) == len(family) and display.white is None


def test_the_first_panel_is_taken_and_the_others_are_named():
    result = match(LAYOUTS["white first"]([DULL, VIVID, CRT]))
    assert_same(result, DULL)
    assert said(result, "(--panel): 2 (“6”, “7”, “8”); 3 (“10”, “11”, “12”).")
    assert not said(result, "unreliable")


def test_a_family_in_which_one_panel_has_more_patches():
    rows = [*DULL, DULL[0] / 2, DULL[0] + DULL[1] / 9, *VIVID]
    assert_same(match(rows), DULL)
    assert_same(match(rows, 2), VIVID)


def test_a_very_dim_panel_in_an_uneven_family_is_named():
    result = match([*DULL / 300, *VIVID, VIVID[0] / 2])
    assert_same(result, VIVID)
    assert said(result, "“1”, “2”, “3” were left out as too dim")


@pytest.mark.parametrize("panel", [LCD, VIVID], ids=["lcd", "vivid"])
def test_the_foot_of_an_uneven_ramp_is_no_dim_panel(panel):
    rows = ramp(panel, np.linspace(0, 1, 11)).reshape(-1, len(NM))
    assert not said(match([*rows, panel[0] / 2]), "too dim")


@pytest.mark.parametrize("order", ["by level", "by color"])
@pytest.mark.parametrize(
    "levels",
    [[0.5, 1], [1, 0.75, 0.5, 0.25], np.linspace(0, 1, 11), np.linspace(1, 0, 33)],
    ids=len,
)
@pytest.mark.parametrize("panel", [LCD, VIVID], ids=["lcd", "vivid"])
def test_a_ramp_is_one_panel_and_gives_its_full_drive(panel, levels, order):
    steps = ramp(panel, levels)
    rows = (steps if order == "by level" else steps.swapaxes(0, 1)).reshape(-1, len(NM))
    display, names = display_of("ramp", spectra(rows))
    assert display.primaries.to_numpy().T.tolist() == steps[np.argmax(levels), :3].tolist()
    assert len(names) == 1 and display.white is None


def test_full_drive_wins_over_a_purer_dim_step():
    full = np.array([bell(630, 34), bell(530, 40), bell(455, 22)])
    dim = 0.3 * np.array([bell(630.5, 33), bell(529.5, 39), bell(454.8, 21.7)])
    assert_same(match([*dim, *full]), full)


def test_a_family_of_ramps():
    first, second = (ramp(panel, [0.25, 0.5, 1]) for panel in (LCD, VIVID))
    rows = np.concatenate([first, second]).reshape(-1, len(NM))
    assert_same(match(rows), first[-1, :3])
    assert_same(match(rows, 2), second[-1, :3])


@pytest.mark.parametrize("has_white", [False, True])
def test_a_shuffled_chart_is_one_panel(has_white):
    drives = np.random.default_rng(0).permutation(list(product([0, 0.05, 0.2, 0.5, 1], repeat=3)))
    gray = drives.min(axis=1, keepdims=True) * has_white
    result = match((drives - gray) @ DULL + gray * WHITE)
    assert_same(result, [*DULL, WHITE] if has_white else DULL)
    assert not said(result, "panel") and not said(result, "unreliable")


def numpy_mix(functions, target):
    """The white and whichever two primaries give these responses with no negative amount."""
    table = np.array(
        [np.interp(NM, functions.wavelengths, f, 0, 0) for f in functions.to_numpy().T]
    )
    for dark in range(3):
        lit = np.array([WHITE, *np.delete(DULL, dark, axis=0)])
        amounts = np.linalg.solve(table @ lit.T, target)
        if amounts.min() >= 0:
            return amounts @ lit
    raise AssertionError


@pytest.mark.parametrize("white", [(0.3127, 0.329), (0.28, 0.27), (0.3457, 0.3585), (0.3, 0.36)])
def test_a_white_subpixel_is_mixed_with_two_primaries(white):
    eye, crt = observer("cie-1964"), built_in("crt")
    shown = color_of(emitted(crt, matches.calibrated(crt, white)), observer="cie-1964")
    expected = color_of(Spectrum(NM, numpy_mix(eye, shown.XYZ)))
    result = match([*DULL, WHITE], white=white, observer=eye)
    assert result.xy == pytest.approx(expected.xy, abs=3e-5)
    assert said(result, "fourth subpixel") and not said(result, "unreliable")
    back = match_displays(spectra([*DULL, WHITE]), "crt", white=result.xy, observer=eye)
    assert back.xy == pytest.approx(white, abs=1e-9)


def test_a_meter_notices_no_white_subpixel():
    result = match([*DULL, WHITE], observer="cie-1931")
    assert (*result.offset, *result.gains) == pytest.approx((0, 0, 1, 1, 1), abs=1e-6)


def test_each_panel_of_a_family_keeps_its_own_white():
    rows = [VIVID.sum(0), *VIVID, WHITE, *DULL]
    assert_same(match(rows), VIVID)
    assert_same(match(rows, 2), [*DULL, WHITE])
    unsure = match(rows[1:])
    assert_same(unsure, VIVID)
    assert said(unsure, "whites cannot be shared out")


def test_a_gray_black_is_no_white_subpixel():
    assert_same(match([*DULL, np.full(len(NM), 1e-3)]), DULL)


def test_a_patch_that_nothing_explains_is_noted():
    assert said(match([*DULL, bell(580, 20)]), "“4” is no mixture of those")


@pytest.mark.parametrize("rest", [[*VIVID], [*VIVID, *SAME_RED]], ids=len)
def test_a_family_that_lacks_a_primary_is_not_read_in_silence(rest):
    assert said(match([*DULL[:2], *rest]), "choose the columns of one display")


def test_primaries_may_have_wavelengths_of_their_own():
    table = pd.DataFrame(DULL.T, NM)
    own = [Spectrum.from_pandas(table[color].iloc[color::5]) for color in range(3)]
    assert match_displays("crt", own).xy == pytest.approx(match(DULL).xy, abs=5e-5)


@pytest.mark.parametrize(
    ("panels", "cause"), [((1, 3), "holds 2 panels"), ((1, 0), "no panel 0"), (2, "two numbers")]
)
def test_a_panel_that_is_not_there(panels, cause):
    with pytest.raises(CieError, match=cause):
        match_displays("crt", spectra([*DULL, *VIVID]), panels=panels)
