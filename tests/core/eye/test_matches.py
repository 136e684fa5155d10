"""Matches between displays, against NumPy, and the properties that any match must have."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.interpolate import CubicSpline

from cie_site import (
    CieError,
    Curves,
    DerivationError,
    Spectrum,
    color_of,
    derive_2015,
    match_displays,
    observer,
    read_spectra,
)
from cie_site.core.eye import matches, people
from cie_site.core.eye.displays import DISPLAYS, MEASURED, built_in, of_spectra
from cie_site.publish.project import DATA

NM = np.arange(380, 781)
D65 = (0.3127, 0.3290)


def table(name):
    return pd.read_csv(DATA / f"displays/{name}.csv", index_col=0)


@cache
def numpy_power(name):
    return np.column_stack([CubicSpline(c.index, c)(NM) for _, c in table(name).items()])


@cache
def numpy_responses(name, functions):
    seen = CubicSpline(functions.wavelengths, functions.to_numpy(), extrapolate=False)(NM)
    return np.nan_to_num(seen).T @ numpy_power(name)


def numpy_match(first, second, white, functions):
    xyz = np.array([*white, 1 - sum(white)]) / white[1]
    meter_1, meter_2 = (numpy_responses(each, observer("cie-1931")) for each in (first, second))
    eye_1, eye_2 = (numpy_responses(each, functions) for each in (first, second))
    drives = np.linalg.solve(eye_2, eye_1 @ np.linalg.solve(meter_1, xyz))
    reading = meter_2 @ drives
    return reading[:2] / reading.sum(), drives / np.linalg.solve(meter_2, xyz), reading[1]


@pytest.mark.parametrize("second", MEASURED)
@pytest.mark.parametrize(
    ("white", "functions"),
    [(D65, observer("judd-vos")), ((0.3457, 0.3585), derive_2015(4, age=70).cones)],
    ids=["judd-vos", "age 70"],
)
def test_against_numpy(second, white, functions):
    result = match_displays("crt", second, white=white, observer=functions)
    xy, gains, luminance = numpy_match("crt", second, white, functions)
    assert result.xy == pytest.approx(xy, abs=3e-5)
    assert result.offset == pytest.approx(xy - white, abs=3e-5)
    assert result.gains == pytest.approx(gains, abs=3e-4)
    assert result.luminance == pytest.approx(luminance, abs=1e-4)


def test_the_real_people_against_numpy():
    result = match_displays("crt", "oled-phone")
    xy = np.array(
        [numpy_match("crt", "oled-phone", D65, p.functions)[0] for p in people.real_people(10)]
    )
    assert_allclose(result.people, xy, atol=6e-4)  # A spline and a four-point cubic, at 35 points.
    uv = xy * [4, 9] / (3 + xy @ [-2, 12])[:, None]
    assert result.spread == pytest.approx(np.sqrt(uv.var(axis=0).sum()), rel=0.02)


def test_the_gains_make_two_spectra_of_one_color_for_the_observer():
    first, second, old = built_in("crt"), built_in("laser-model"), derive_2015(age=70).cmfs
    result = match_displays("crt", "laser-model", observer=old)
    shown = first.primaries.combined(matches.calibrated(first, D65))
    other = second.primaries.combined(np.multiply(matches.calibrated(second, D65), result.gains))
    assert color_of(other).xy == pytest.approx(result.xy, abs=1e-5)
    one, two = (color_of(each, observer=old) for each in (shown, other))
    assert (*one.xy, one.luminance) == pytest.approx((*two.xy, two.luminance), rel=1e-4)


@pytest.mark.parametrize("second", DISPLAYS)
def test_with_the_1931_observer_the_offset_is_zero(second):
    result = match_displays("lcd-rgb-led", second, white=(0.28, 0.3), observer="cie-1931")
    assert (*result.offset, *result.gains) == pytest.approx((0, 0, 1, 1, 1), abs=1e-12)


@pytest.mark.parametrize("name", DISPLAYS)
def test_a_display_matches_itself_for_everyone(name):
    result = match_displays(name, name, observer=derive_2015(7, age=78).cmfs)
    assert (*result.offset, *result.gains) == pytest.approx((0, 0, 1, 1, 1), abs=1e-12)
    assert_allclose(result.people, [D65] * 53, atol=1e-12)


@pytest.mark.parametrize("seed", range(8))
def test_mixing_an_observers_functions_changes_no_match(seed):
    chance = np.random.default_rng(seed)
    mixing = chance.normal(size=(3, 3)) * 10.0 ** chance.integers(-6, 6, size=(3, 1))
    functions = people.real_people(10)[seed].functions
    plain, mixed = (
        match_displays("crt", "oled-phone", observer=each)
        for each in (functions, functions.transformed(mixing))
    )
    assert (*mixed.xy, *mixed.gains) == pytest.approx((*plain.xy, *plain.gains), abs=1e-9)


def test_the_first_display_as_seen_is_the_match_in_reverse():
    first, second, eye = built_in("crt"), built_in("oled-phone"), observer("cie-1964")
    xyz = np.array(matches.as_seen(first, second, D65, eye))
    assert xyz[:2] / xyz.sum() == pytest.approx(numpy_match("oled-phone", "crt", D65, eye)[0], 1e-4)


OLED = table("oled-monitor")
R, G, B = OLED.r, OLED.g, OLED.b
EXPECTED = match_displays("crt", "oled-monitor")


def patches(*spectra):
    return pd.concat(spectra, axis=1, keys=range(1, len(spectra) + 1))


def ccss(frame):
    fields = " ".join(f"SPEC_{nm:03d}" for nm in frame.index)
    sets = "\n".join(f"{name} " + " ".join(map(repr, each)) for name, each in frame.items())
    return (
        f'CCSS\n\nTECHNOLOGY "OLED"\nSPECTRAL_BANDS "{len(frame)}"\nSPECTRAL_START_NM "380.0"\n'
        f'SPECTRAL_END_NM "780.0"\nSPECTRAL_NORM "1.0"\n\nNUMBER_OF_FIELDS {len(frame) + 1}\n'
        f"BEGIN_DATA_FORMAT\nSAMPLE_ID {fields}\nEND_DATA_FORMAT\n\n"
        f"NUMBER_OF_SETS {frame.shape[1]}\nBEGIN_DATA\n{sets}\nEND_DATA\n"
    ).encode()


NOISE = pd.Series(np.exp(-(((OLED.index - 520) / 4) ** 2)) * G.max() * 1e-4, OLED.index)
FORMS = {
    "a DataFrame": OLED,
    "an array": OLED.reset_index().to_numpy(),
    "Curves": Curves.from_pandas(OLED),
    "a list": [Spectrum.from_pandas(each) for each in (G, B, R)],
    "a path": DATA / "displays/oled-monitor.csv",
    "a Reading": read_spectra(DATA / "displays/oled-monitor.csv"),
    "misleading names": OLED.set_axis(["blue", "red", "green"], axis=1).to_csv().encode(),
    "any units": patches(R * 1e9, G * 1e-9, B),
    "a ccss with white first": ccss(patches(R + G + B, R, G, B)),
    "a ccss of many patches": ccss(
        patches(0 * R, NOISE, R + G, R + G / 5, G + B, B / 2, R + B, B, R + G + B, G, R / 50, R)
    ),
}


@pytest.mark.parametrize("display", FORMS.values(), ids=FORMS)
def test_every_form_of_a_display_gives_the_same_match(display):
    result = match_displays("crt", display)
    assert (*result.xy, *result.gains) == pytest.approx((*EXPECTED.xy, *EXPECTED.gains), abs=1e-9)
    assert not any("no mixture" in note for note in result.notes)


@pytest.mark.parametrize("step", [1, 2, 10 / 3, 5, 10, 20])
def test_a_match_weighs_a_spectrum_as_its_color_does(step):
    coarse = built_in("qd-oled-model").primaries.resampled(np.arange(380, 780, step))
    display = of_spectra("coarse", [coarse.column(index) for index in range(3)])
    light = color_of(coarse.combined(matches.calibrated(display, D65)))
    assert (*light.xy, light.luminance / 683) == pytest.approx((*D65, 1), abs=3e-6)


@pytest.mark.parametrize(
    ("first", "median"), [("crt", (-0.0025, -0.0043)), ("lcd-white-led", (-0.0018, -0.0020))]
)
def test_the_qd_oled_model_needs_the_offsets_of_17_measured_screens(first, median):
    assert match_displays(first, "qd-oled-model").offset == pytest.approx(median, abs=6e-4)


def test_the_qd_oled_models_blue_has_their_peak_and_centroid():
    blue = built_in("qd-oled-model").primaries.to_pandas().b
    assert (blue.idxmax(), round(np.average(blue.index, weights=blue))) == (454, 463)


def test_the_quantum_dot_model_says_that_it_is_an_lcd():
    notes = " ".join(match_displays("crt", "quantum-dot-model").notes)
    assert "an LCD" in notes and "qd-oled-model" in notes


def test_examples_models_and_limits_are_labeled():
    notes = " ".join(match_displays("crt", "laser-model").notes)
    assert all(words in notes for words in ("one example", "a model", "subpixel", "no promise"))


@pytest.mark.parametrize(
    ("display", "cause"),
    [
        (patches(R, G), "2 spectra, so a red, a green and a blue cannot be told apart. Measure"),
        (patches(R, G, 0 * B), "of which 1 with no light"),
        (patches(R, G, R), "dependent.*Check that no column"),
        (patches(R, G, R + G, G / 2), "dependent"),
        (patches(R, G, R + G + B), "none of its spectra is blue.*Measure a full blue patch"),
        (patches(R + G, G + B, B + R), "told apart"),
        (OLED.set_axis(OLED.index + 1000), "with no light"),
        ("plasma", "no display or file named 'plasma'.*crt"),
        (7, "must be a name"),
    ],
)
def test_a_display_that_cannot_serve_gets_the_cause_and_the_cure(display, cause):
    with pytest.raises(CieError, match=cause):
        match_displays("crt", display)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"white": (0.2, 0.7)}, r"gamut of crt: it would take less than no red.*Choose a white"),
        ({"white": (0.3, 0)}, "out of any display's gamut"),
        ({"white": (31.27, 32.9)}, "out of any display's gamut"),
        ({"white": (0.3, 0.3, 0.4)}, "two numbers"),
        ({"observer": observer("cie-1931").chromaticities()}, "these are chromaticities"),
        (
            {"observer": observer("cones-2").transformed([[1, 0, 0], [2, 0, 0], [0, 0, 1]])},
            "depend",
        ),
    ],
)
def test_a_white_or_an_observer_that_cannot_serve(options, cause):
    with pytest.raises(DerivationError, match=cause):
        match_displays("crt", "oled-monitor", **options)


def test_a_white_that_only_the_first_display_can_show():
    with pytest.raises(DerivationError, match="out of the gamut of crt"):
        match_displays("laser-model", "crt", white=(0.2, 0.6))
