"""The values that reference/questions.md quotes about screens, cones and observers."""

from collections import defaultdict

from cie_site import derive_2015, observer
from cie_site.core.cie1931.matching import weighted
from cie_site.core.color.adaptation import BRADFORD
from cie_site.core.color.rgb_spaces import RGB_SPACES
from cie_site.core.eye.displays import MEASURED, built_in, metered, responses
from cie_site.core.math.algebra import ONES, Matrix, normalized, relative
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import listed
from cie_site.core.spectral.lights import illuminant
from cie_site.core.spectral.tables import cells
from cie_site.publish.claims import claim

srgb = RGB_SPACES["srgb"]
white, pink = relative(srgb.white, to=1), srgb.from_xyz.apply(ONES)
claim("A flat reflectance renders pink", pink[0] > 1 > pink[1] > pink[2])
claim(
    "more vivid than the screen can show, as every single wavelength is",
    all(min(srgb.from_xyz.apply(row)) < 0 for row in observer("cie-1931").rows),
)

daylights = {
    name: weighted(observer(name).resampled(grid(380, 780, 5)), illuminant("D65")).sums()
    for name in ("cie-1931", "cie-1964")
}
daylight = relative(daylights["cie-1931"], to=1)
daylight_xy = {name: normalized(xyz)[:2] for name, xyz in daylights.items()}


def _to_lms() -> dict[str, Matrix]:
    rows = defaultdict(list)
    for name, _, *weights in cells("perception/xyz-to-lms")[1:]:
        rows[name].append(map(float, weights))
    ours = {"cie-2006": derive_2015(2).matrix.inverse(), "bradford": BRADFORD}
    return ours | {name: Matrix(each) for name, each in rows.items()}


TO_LMS = _to_lms()


def first_row(name: str) -> str:
    return listed(TO_LMS[name][0], 3)


def dip_of(name: str) -> float:
    """How far any channel falls below zero at any wavelength, over that channel's peak."""
    functions = observer("cie-2015-2" if name == "cie-2006" else "cie-1931")
    in_lms = functions.transformed(TO_LMS[name])
    channels = (in_lms.column(index).values for index in range(3))
    return max(-min(channel) / max(channel) for channel in channels)


claim(
    "The others here stay at or above zero, to within rounding",
    {name for name in TO_LMS if dip_of(name) > 0.001} == {"bradford", "cat02"},
)
_to_d65_units = TO_LMS["von-kries"] @ TO_LMS["hunt-pointer-estevez"].inverse()
claim(
    "The same, scaled to make D65 1, 1, 1",
    *(abs(each - 1) < 1e-3 for each in TO_LMS["von-kries"].apply(white)),
    *(abs(_to_d65_units[i][j]) < 1e-4 for i in range(3) for j in range(3) if i != j),
)


def _white_for_1964(name: str) -> float:
    """The y that the 10° observer finds, when a display shows the white of sRGB."""
    display = built_in(name)
    drives = metered(display).inverse().apply(white)
    return normalized(responses(display, observer("cie-1964")).apply(drives))[1]


whites_1964 = [_white_for_1964(name) for name in MEASURED]
claim("have different ones for another", max(whites_1964) - min(whites_1964) > 0.002)
