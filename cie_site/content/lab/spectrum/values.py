"""The values that lab/spectrum.md quotes, and the claims that it makes."""

from math import dist

from cie_site import Spectrum, black_body, color_of
from cie_site.content.lab.spectrum.scenes import DRAWN_NM, drawn_light, with_straight_lines
from cie_site.core.color.temperature import GREATEST_DUV as GREATEST_DUV
from cie_site.core.color.temperature import RANGE_K as RANGE_K
from cie_site.core.spectral.observers import XYZ_OBSERVERS
from cie_site.publish.claims import claim

LED_PEAK_NM, LED_WIDTH_NM = 525, 30
NEARLY_WHITE, NOT_QUITE_WHITE = 0.03, 0.005  # Purities.


def spread(light: str | Spectrum) -> float:
    points = [color_of(light, observer=name).xy for name in XYZ_OBSERVERS]
    return max(dist(a, b) for a in points for b in points)


def green_led(step: int) -> Spectrum:
    wavelengths = range(380, 781, step)
    power = [0.5 ** ((2 * (nm - LED_PEAK_NM) / LED_WIDTH_NM) ** 2) for nm in wavelengths]
    return Spectrum(wavelengths, power)


def error_in_y(light: Spectrum) -> float:
    return abs(color_of(light).xy[1] - color_of(green_led(1)).xy[1])


def as_drawn(lines: dict[float, float]) -> Spectrum:
    return drawn_light(tuple(lines.get(nm, 0) for nm in DRAWN_NM))


def link_to(lines: dict[float, float]) -> str:
    return ",".join(f"{lines.get(nm, 0):g}" for nm in DRAWN_NM)


led, daylight, lamp = color_of("LED-B3"), color_of("D65"), color_of("A")
claim("Daylight is slightly greener", (daylight.duv or 0) > 0)
magenta, sky = color_of("D65", "magenta"), color_of("D65", "blue-sky")
claim("For a purple the line meets no wavelength", magenta.dominant_wavelength is None)
red_by_day, red_by_lamp = color_of("D65", "red"), color_of("A", "red")
claim("a tungsten lamp's light, which has more red in it", red_by_lamp.XYZ[1] > red_by_day.XYZ[1])
claim(
    "a perfect white is `#ffffff`", color_of("D65", Spectrum((380, 780), (1, 1))).hex == "#ffffff"
)
claim("its largest channel is always `ff`", *("ff" in str(each.hex) for each in (led, lamp)))
claim("such as the chart's cyan, has each channel clipped", not color_of("D65", "cyan").in_gamut)

narrow, narrow_link = as_drawn({490: 1}), link_to({490: 1})
claim("so a narrow band gets none", color_of(narrow).cct is None)
claim(
    "A broad spectrum averages out the differences … a narrow one picks them out",
    spread("E") < spread("LED-B3") < spread(narrow),
)

by_lines = {step: error_in_y(with_straight_lines(green_led(step))) for step in (10, 20)}
by_curve = {step: error_in_y(green_led(step)) for step in (10, 20)}
claim(
    "Straight lines between coarse rows would widen every peak",
    *(by_lines[step] > 10 * by_curve[step] for step in by_lines),
)

# Two bands whose mixture has nearly the chromaticity of equal energy.
blue = 480
_purities = {
    (nm, percent / 100): color_of(as_drawn({blue: 1, nm: percent / 100})).purity
    for nm in (570, 580)
    for percent in range(50, 101)
}
yellow, share = min(_purities, key=_purities.__getitem__)
pair, pair_link = as_drawn({blue: 1, yellow: share}), link_to({blue: 1, yellow: share})
claim("It looks white", color_of(pair).purity < NEARLY_WHITE)
claim(
    "surfaces look quite different under it",
    color_of(pair, "red").XYZ[1] < color_of("E", "red").XYZ[1],
)
claim("the observers differ about it", spread(pair) > 5 * spread("E"))

KELVINS = range(5000, 6001, 50)
kelvin = min(KELVINS, key=lambda each: color_of(black_body(each)).purity)
nearest = color_of(black_body(kelvin))
claim("A black body comes closest near", KELVINS[0] < kelvin < KELVINS[-1])
claim("Not quite", nearest.purity > NOT_QUITE_WHITE)
