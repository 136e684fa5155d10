"""Why the horseshoe has its shape: the cones' responses, and where they put a light."""

from functools import cache, lru_cache

from cie_site.core.color.display import XYZ_TO_SCREEN_E, css_color
from cie_site.core.color.dominant import Hue, hue_of
from cie_site.core.color.xyz_observers import xyz_observer
from cie_site.core.math.algebra import ONES, Matrix, Vector, between, normalized, scaled
from cie_site.core.math.geometry import point
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import listed
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram
from cie_site.kit.scenes.paint import painted
from cie_site.kit.scenes.parameters import Choice, Handle, Number, Window
from cie_site.kit.scenes.scene import Axes, Frame, scene
from cie_site.kit.scenes.series import Series, path, segments, three_curves

SPAN_NM = (400, 700)
CONES = Window((390, 710), (-0.22, 1.22))
RULER = -0.12
"""The height of the strip on which the wavelengths are dragged."""

_LABELED_NM = (420, 460, 480, 490, 500, 520, 540, 560, 580, 600, 700)
_DRAWN_NM = (*grid(400, 460, 10), *grid(464, 560, 2), *grid(570, 700, 10))  # Finest where it bends.
_CORNERS = Matrix((point(0.82, 0.04), point(0.4, 0.767), point(-0.02, 0.04)))  # Of L, M and S.
_PURE = 0.995  # A mixture of this purity is as good as a single wavelength.


@cache
def cones() -> Curves:
    return observer("cones-2").resampled(grid(*SPAN_NM, 5))


@cache
def cones_to_xyz() -> Matrix:
    """CIE 2015's functions are sums of these cones, so any three wavelengths give the weights."""
    lms, xyz = (
        Matrix(map(observer(name).at, (450, 530, 610))).transposed()
        for name in ("cones-2", "cie-2015-2")
    )
    return xyz @ lms.inverse()


def mixture(first: float, second: float, percent: float) -> Vector:
    """The cones' responses to a watt, of which `percent` is at the second wavelength."""
    table = observer("cones-2")
    return between(table.at(first), table.at(second), percent / 100)


def hue(responses: Vector) -> Hue:
    chromaticity = normalized(cones_to_xyz().apply(responses))
    return hue_of(chromaticity, normalized(ONES), xyz_observer("cie-2015-2"))


def _from_cones(view: str) -> Matrix:
    return cones_to_xyz() if view == "xy" else _CORNERS.transposed()


@cache
def _backdrop(view: str) -> dict[str, Series]:
    """All that a change of light leaves alone."""
    to_view = _from_cones(view)
    white = to_view.apply(cones_to_xyz().inverse().apply(ONES))
    return {
        **three_curves("cones", cones(), "LMS", label_at=(580, 535, 443)),
        "ruler": Series(SPAN_NM, (RULER, RULER)),
        **diagram("map", cones().transformed(to_view), None, XY_WINDOW, _LABELED_NM),
        "white": path([normalized(white)], ["white"]),
    }


@lru_cache(maxsize=4)
def _swept(view: str, last_nm: float) -> tuple[Series, Series]:
    """The locus as far as a wavelength, and the paint of all the mixtures up to there."""
    to_view = _from_cones(view)
    wavelengths = [*(nm for nm in _DRAWN_NM if nm < last_nm), last_nm]
    rim = [normalized(to_view.apply(observer("cones-2").at(nm)))[:2] for nm in wavelengths]
    paint = painted(rim, cones_to_xyz() @ to_view.inverse(), XY_WINDOW)
    return path(rim), Series(image=paint)


def _beams(*wavelengths: float) -> dict[str, Series]:
    """A line across the cones' curves at each wavelength, with a dot on each curve."""
    columns = zip(*map(observer("cones-2").at, wavelengths), strict=True)
    return {
        "beams": segments(((nm, RULER), (nm, 1)) for nm in wavelengths),
        **{f"response.{i}": Series(wavelengths, column) for i, column in enumerate(columns)},
    }


def _shares_and_color(responses: Vector) -> dict[str, readouts.Readout]:
    linear = XYZ_TO_SCREEN_E.apply(cones_to_xyz().apply(responses))
    shares = [100 * share for share in normalized(responses)]
    return {
        "shares": readouts.measure(listed(shares, 0), "in percent"),
        "color": readouts.swatch(css_color(scaled(linear, 1 / max(linear))), "roughly"),
    }


def _matched_by(found: Hue) -> readouts.Readout:
    if not found.purity:
        return readouts.measure("White", "alone")
    if found.dominant is None:
        return readouts.measure("No wavelength", "even with white")
    remark = "alone" if found.purity > _PURE else "with white"
    return readouts.measure(f"{found.dominant:.0f} nm", remark)


def _wavelength(label: str, nm: float, mark: str = "") -> Number:
    return Number(label, nm, SPAN_NM, 1, "nm", Handle("cones", mark, track="ruler"))


@scene(
    view=Choice("Diagram", "xy", {"xy": "xy", "cones": "Cone shares"}),
    nm=_wavelength("Wavelength", 590),
)
def drawing_the_horseshoe(view: str, nm: float) -> Frame:
    responses = observer("cones-2").at(nm)
    trail, paint = _swept(view, nm)
    series = {
        **_backdrop(view),
        **_beams(nm),
        "trail": trail,
        "map.paint": paint,
        "light": path([normalized(_from_cones(view).apply(responses))]),
    }
    if view == "cones":
        series["triangle"] = path(_CORNERS, closed=True)
        series["corners"] = path(_CORNERS, ["only L", "only M", "only S"])
    has_axes = view == "xy"
    return Frame(
        series,
        _shares_and_color(responses),
        axes={"map": Axes(layout={"xaxis.visible": has_axes, "yaxis.visible": has_axes})},
    )


@scene(
    first=_wavelength("First", 630, "1"),
    second=_wavelength("Second", 440, "2"),
    percent=Number("Share of 2", 40, (0, 100), 1, "%"),
)
def two_wavelengths(first: float, second: float, percent: float) -> Frame:
    responses = mixture(first, second, percent)
    light, *ends = (
        normalized(cones_to_xyz().apply(each))
        for each in (responses, *map(observer("cones-2").at, (first, second)))
    )
    found, white = hue(responses), normalized(ONES)
    series = {
        **_backdrop("xy"),
        **_beams(first, second),
        "map.paint": _swept("xy", SPAN_NM[1])[1],
        "chord": path(ends),
        "light": path([light]),
    }
    if found.purity:
        series["ray"] = path([white, between(white, light, 1 / found.purity)])
    return Frame(series, {**_shares_and_color(responses), "matched": _matched_by(found)})
