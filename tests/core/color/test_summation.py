"""The sums against the CIE's printed values, and against colour-science's CIE 15 and ASTM E308."""

import colour
import numpy as np
import pytest
from numpy.testing import assert_allclose

from cie_site import Spectrum, black_body, color_of, illuminant, observer
from cie_site.core.spectral.lights import LIGHTS, colorchecker

pytestmark = pytest.mark.filterwarnings("ignore::colour.utilities.ColourRuntimeWarning")

STANDARD = {
    "cie-1931": "CIE 1931 2 Degree Standard Observer",
    "cie-1964": "CIE 1964 10 Degree Standard Observer",
}
PUBLISHED = [name for name in LIGHTS if name != "npl"]


def distribution(spectrum):
    return colour.SpectralDistribution(
        spectrum.values, spectrum.wavelengths, interpolator=colour.LinearInterpolator
    )


def every(step, spectrum, first=380, last=780):
    return spectrum.resampled(range(first, last + 1, step))


@pytest.mark.parametrize("light", PUBLISHED)
def test_every_lamp_has_its_published_chromaticity(light):
    published = colour.CCS_ILLUMINANTS[STANDARD["cie-1931"]][light]
    assert color_of(light).xy == pytest.approx(published, abs=6e-5)


def test_the_digits_that_people_check():
    assert np.round(color_of("D65").XYZ, 2).tolist() == [95.04, 100, 108.88]
    assert np.round(color_of("A").XYZ, 2).tolist() == [109.85, 100, 35.58]
    assert np.round(color_of("FL11").xy, 4).tolist() == [0.3805, 0.3769]


@pytest.mark.parametrize("name", STANDARD)
@pytest.mark.parametrize("light", LIGHTS)
def test_tables_at_5_nm_are_plain_sums(light, name):
    power = illuminant(light).to_pandas()
    weights = observer(name).to_pandas().loc[power.index].mul(power, axis="index").to_numpy()
    white, alone = weights.sum(axis=0), color_of(light, observer=name)
    assert_allclose(alone.XYZ, 100 * white / white[1], rtol=1e-12)
    assert alone.luminance == pytest.approx(683 * 5 * white[1])
    for patch, surface in colorchecker().items():
        share = np.interp(power.index, surface.wavelengths, surface.values)
        result = color_of(light, patch, observer=name)
        assert_allclose(result.XYZ, 100 * share @ weights / white[1], rtol=1e-12)
    assert alone.notes[-1] == result.notes[-1] == "Summed at steps of 5 nm, as in CIE 15."


def test_tables_at_1_nm_are_plain_sums():
    surface = every(1, colorchecker()["orange"])
    cmfs = colour.MSDS_CMFS[STANDARD["cie-1931"]].copy().trim(colour.SpectralShape(380, 780, 1))
    for light in (every(1, black_body(3000)), illuminant("FL11")):
        fine = distribution(light).interpolate(cmfs.shape, colour.LinearInterpolator)
        expected = colour.sd_to_XYZ(distribution(surface), cmfs, fine, method="Integration")
        result = color_of(light, surface)
        assert_allclose(result.XYZ, expected, rtol=1e-7)
        assert result.notes[-1] == "Summed at steps of 1 nm, as in CIE 15."


@pytest.mark.parametrize(
    ("step", "first", "last", "name"),
    [(10, 380, 730, "cie-1931"), (10, 400, 700, "cie-1964"), (20, 400, 700, "cie-1931")],
)
@pytest.mark.parametrize("light", LIGHTS)
def test_a_coarse_chart_agrees_with_astm_e308(light, step, first, last, name):
    shape = colour.SpectralShape(360, 780, 1)
    cmfs = colour.MSDS_CMFS[STANDARD[name]].copy().trim(shape)
    lamp = illuminant(light)
    power = np.interp(shape.wavelengths, lamp.wavelengths, lamp.values)
    fine = colour.SpectralDistribution(power, shape.wavelengths)
    white = power @ cmfs.values
    for patch in ("dark-skin", "orange", "blue", "red", "yellow", "magenta", "cyan"):
        surface = every(step, colorchecker()[patch], first, last)
        expected = colour.sd_to_XYZ(distribution(surface), cmfs, fine, method="ASTM E308")
        lab = colour.XYZ_to_Lab(expected / 100, colour.XYZ_to_xy(white))
        result = color_of(light, surface, observer=name)
        assert_allclose(result.XYZ, expected, atol=0.02)
        assert colour.delta_E(result.Lab, lab, method="CIE 1976") < 0.02
    assert result.notes[-1] == f"Summed with weights for steps of {step} nm, as in ASTM E308."


def test_a_surface_at_5_nm_loses_no_line_of_a_finer_light():
    nm = np.arange(380, 781)
    result = color_of(np.column_stack([nm, nm == 532]), "green")
    assert result.XYZ[1] == pytest.approx(100 * colorchecker()["green"].at(532))
    assert "ASTM E2022" in result.notes[-1]


def led(nm, center=525, width=30):
    return Spectrum(nm, 0.5 ** ((2 * (np.asarray(nm) - center) / width) ** 2))


def plain_sum(light):
    xyz = light.values @ observer("cie-1931").resampled(light.wavelengths).to_numpy()
    return xyz[:2] / xyz.sum()


FINE = np.arange(380, 781)
GRIDS = {
    "2 nm": (np.arange(380.5, 780, 2), "Sprague", 3e-5),
    "3⅓ nm, to one decimal": (np.arange(380, 780, 10 / 3).round(1), "Sprague", 1e-5),
    "3⅓ nm, rounded": (np.arange(380, 780, 10 / 3).round(), "cubics", 5e-5),
    "5 nm, off the grid": (np.arange(382, 780, 5), "Sprague", 1e-5),
    "10 nm": (FINE[::10], "Sprague", 5e-5),
    "10 nm, less a row": (np.delete(FINE[::10], 20), "Sprague", 1e-3),
    "even in wavenumber": (1e7 / np.arange(26000, 13000, -250), "cubics", 1e-4),
    "20 nm": (FINE[::20], "Sprague", 6e-4),
}


@pytest.mark.parametrize(("wavelengths", "method", "tolerance"), GRIDS.values(), ids=GRIDS)
def test_a_coarse_led_keeps_its_color(wavelengths, method, tolerance):
    for surface in (None, "green", every(10, colorchecker()["yellow"])):
        result = color_of(led(wavelengths), surface)
        assert result.xy == pytest.approx(color_of(led(FINE), surface).xy, abs=3 * tolerance)
    alone = color_of(led(wavelengths))
    assert alone.xy == pytest.approx(plain_sum(led(FINE)), abs=tolerance)
    assert alone.luminance == pytest.approx(color_of(led(FINE)).luminance, rel=10 * tolerance)
    assert method in alone.notes[-1]


@pytest.mark.parametrize("step", [4, 10, 20])
def test_an_even_light_agrees_with_colour_sciences_sprague(step):
    nm = np.arange(300, 901, step)
    values = np.random.default_rng(0).uniform(size=len(nm))
    seen = np.arange(360, 831)
    expected = plain_sum(Spectrum(seen, colour.SpragueInterpolator(nm, values)(seen)))
    assert color_of(Spectrum(nm, values)).xy == pytest.approx(expected, abs=2e-6)


@pytest.mark.parametrize(("step", "allowed"), [(10, 6e-5), (20, 4e-4)])
@pytest.mark.parametrize("name", ["FL2", "FL11"])
def test_a_fluorescent_lamps_lines_fare_about_as_in_a_plain_sum(name, step, allowed):
    """Through an instrument's slit, whose own blur is most of the error of both."""
    lamp, errors = illuminant(name), []
    for first in range(380, 380 + step):
        nm = np.arange(first, 781, step)
        slit = np.maximum(0, 1 - np.abs(nm[:, None] - lamp.wavelengths) / step)
        read = Spectrum(nm, slit @ lamp.values)
        errors.append(np.array([color_of(read).xy, plain_sum(read)]) - color_of(lamp).xy)
    ours, plain = np.sqrt(np.square(errors).mean(axis=(0, 2)))
    assert ours < plain + allowed


@pytest.mark.parametrize(
    ("role", "wavelengths"),
    [
        ("light", np.geomspace(390, 760, 900)),
        ("light", np.arange(400, 701, 50)),
        ("light", 400 + np.cumsum([3, 17] * 15)),
        ("surface", np.geomspace(390, 760, 90)),
        ("surface", np.arange(380.5, 780, 2)),
    ],
)
def test_any_other_table_is_integrated_with_straight_lines(wavelengths, role):
    values = np.random.default_rng(0).uniform(size=len(wavelengths))
    table, lamp, cmfs = Spectrum(wavelengths, values), illuminant("FL11"), observer("cie-1931")
    low, high = (380, 780) if role == "surface" else wavelengths[[0, -1]]
    nm = np.union1d(wavelengths, np.arange(np.ceil(low), np.floor(high) + 1))
    functions = np.array([np.interp(nm, cmfs.wavelengths, each) for each in cmfs.to_numpy().T])
    own = np.interp(nm, wavelengths, values)
    if role == "light":
        result, light, seen = color_of(table), own, own
    else:
        light = np.interp(nm, lamp.wavelengths, lamp.values)
        result, seen = color_of(lamp, table), light * own
    expected = np.trapezoid(functions * seen, nm) / np.trapezoid(functions[1] * light, nm)
    assert_allclose(result.XYZ, 100 * expected, rtol=1e-12)
    assert "straight lines" in result.notes[-1]


def test_rounding_and_invisible_rows_do_not_change_the_method():
    lamp = illuminant("FL11")
    from_micrometers = [nm / 1000 * 1000 + 1e-10 for nm in lamp.wavelengths]
    result = color_of(Spectrum(from_micrometers, lamp.values))
    assert_allclose(result.XYZ, color_of(lamp).XYZ, rtol=1e-9)
    wide = [301.7, *range(350, 900, 5), 1013.2, 2500]
    assert "steps of 5 nm" in color_of(Spectrum(wide, np.ones(len(wide)))).notes[-1]


@pytest.mark.parametrize("step", [1, 2, 3.3, 5, 10, 20, 100])
@pytest.mark.parametrize("light", ["FL11", black_body(2000), Spectrum([401.5, 699], [1, 2])])
def test_a_perfect_white_is_white_by_every_method(light, step):
    nm = np.arange(400, 701, step)
    white = color_of(light, Spectrum(nm, np.ones(len(nm))))
    assert white.Lab == pytest.approx((100, 0, 0), abs=1e-9)
    assert white.hue == "none"


@pytest.mark.parametrize("step", [1, 5, 0.5])
@pytest.mark.parametrize("name", ["cie-1931", "cie-2015-10"])
def test_equal_energy_has_no_hue_by_any_method(name, step):
    nm = np.arange(360, 830.1, step)
    result = color_of(Spectrum(nm, np.ones(len(nm))), observer=name)
    assert (result.hue, result.RGB) == ("none", pytest.approx((100, 100, 100)))
