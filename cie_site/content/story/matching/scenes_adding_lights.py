"""The figures of "Matching a color" that show whole spectra, and how they add."""

from collections.abc import Sequence
from functools import cache
from math import exp

from cie_site.content.story.matching.scenes import FUNCTIONS
from cie_site.content.story.matching.scenes_split_field import SplitField
from cie_site.core.cie1931.matching import power_at, tristimulus, weighted
from cie_site.core.color.colorimeter import Exposure
from cie_site.core.color.display import css_color
from cie_site.core.math.algebra import Vector, scaled
from cie_site.core.math.basis import unmixing
from cie_site.core.printing import fixed
from cie_site.core.spectral.lights import illuminant
from cie_site.core.spectral.spectra import Spectrum
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.parameters import Choice, Number, Window
from cie_site.kit.scenes.readouts import Readout
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import RGB_BARS, curve, three_curves

LAMPS = {"D65": "Daylight", "A": "Tungsten", "FL11": "Fluorescent", "band": "One band"}
PRODUCTS = Window((380, 780), (-0.12, 0.42))
ROWS_NM = FUNCTIONS.wavelengths

_FUNCTION_CURVES = three_curves("functions", FUNCTIONS, RGB_BARS)
_BANDS_NM = (450, 540, 610)
_BRIGHTEST = 1.8  # Times the daylight: room for any third light, so that the exposure holds still.


def band(center_nm: float, width_nm: float) -> Spectrum:
    """A bell-shaped spectrum whose peak is 1."""
    return Spectrum(ROWS_NM, [exp(-(((nm - center_nm) / width_nm) ** 2) / 2) for nm in ROWS_NM])


def mixture(parts: Sequence[tuple[float, Spectrum]]) -> Spectrum:
    """The spectrum of several lights shining together, each at its own strength."""
    columns = ([strength * value for value in light.values] for strength, light in parts)
    return Spectrum(ROWS_NM, map(sum, zip(*columns, strict=True)))


@cache
def lamp(name: str) -> Spectrum:
    """A standard light, scaled so that its peak is 1."""
    power = power_at(illuminant(name), ROWS_NM)
    peak = max(power)
    return Spectrum(ROWS_NM, [value / peak for value in power])


@cache
def imitation_daylight() -> Spectrum:
    """Three bands, at the strengths that match daylight."""
    bands = [band(nm, 14) for nm in _BANDS_NM]
    to_strengths = unmixing(tristimulus(FUNCTIONS, each) for each in bands)
    strengths = to_strengths.apply(tristimulus(FUNCTIONS, lamp("D65")))
    return mixture(list(zip(strengths, bands, strict=True)))


def _light(light: str, nm: float) -> Spectrum:
    return band(nm, 6) if light == "band" else lamp(light)


def _swatch(amounts: Vector) -> Readout:
    exposure = Exposure.covering([amounts])
    remark = "paler than the real light" if exposure.white else "as a screen shows it"
    return readouts.swatch(css_color(exposure.shown(amounts)), remark)


_WAVELENGTH = Number("Wavelength", 580, (400, 700), 1, "nm", color="ink", when={"light": ("band",)})


@scene(light=Choice("Light", "D65", LAMPS), nm=_WAVELENGTH)
def what_light_holds(light: str, nm: float) -> Frame:
    spectrum = _light(light, nm)
    return Frame({"power": curve(spectrum)}, {"color": _swatch(tristimulus(FUNCTIONS, spectrum))})


@scene(light=Choice("Light", "A", LAMPS), nm=_WAVELENGTH)
def three_sums(light: str, nm: float) -> Frame:
    spectrum = _light(light, nm)
    products = weighted(FUNCTIONS, spectrum)
    sums = products.sums()
    return Frame(
        {"power": curve(spectrum), **_FUNCTION_CURVES, **three_curves("products", products)},
        {
            **{name: readouts.measure(fixed(s, 3)) for name, s in zip("RGB", sums, strict=True)},
            "color": _swatch(sums),
        },
    )


@scene(
    onto=Choice("Third light on", "both", {"both": "both halves", "left": "the left only"}),
    nm=Number("Its wavelength", 590, (420, 660), 1, "nm", color="ink"),
    added=Number("Its strength", 0, (0, 1.5), 0.01, color="ink"),
    dimmer=Number("Dim all to", 100, (20, 100), 1, "%", color="ink"),
)
def grassmann(onto: str, nm: float, added: float, dimmer: float) -> Frame:
    share, third = dimmer / 100, band(nm, 16)
    daylight = lamp("D65")
    left = mixture([(share, daylight), (share * added, third)])
    added_right = added if onto == "both" else 0
    right = mixture([(share, imitation_daylight()), (share * added_right, third)])
    amounts = [tristimulus(FUNCTIONS, each) for each in (left, right)]
    brightest = scaled(tristimulus(FUNCTIONS, daylight), _BRIGHTEST)
    field = SplitField(*map(Exposure.covering([*amounts, brightest]).shown, amounts))
    on_left = " + third" if added > 0 else ""
    on_right = on_left if onto == "both" else ""
    return Frame(
        {
            **field.series(f"daylight{on_left}", f"bands{on_right}"),
            "left.power": curve(left),
            "right.power": curve(right),
        },
        {"verdict": field.verdict()},
    )
