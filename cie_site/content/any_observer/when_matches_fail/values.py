"""The values that any-observer/when-matches-fail.md quotes, and the claims that it makes."""

from statistics import fmean

from cie_site import derive_2015, match_displays
from cie_site.content.any_observer.when_matches_fail.scenes import BLUE_NM, banded, covered
from cie_site.content.any_observer.when_matches_fail.scenes import DEEPER_BLUE_NM as DEEPER_BLUE_NM
from cie_site.content.any_observer.when_matches_fail.scenes_cameras import (
    best_sums,
    camera_matrix,
    errors,
    largest_miss,
)
from cie_site.core.color.display import SRGB_PRIMARIES, XYZ_TO_SRGB
from cie_site.core.eye import cameras, matches, people
from cie_site.core.eye.displays import DISPLAYS, built_in
from cie_site.core.eye.displays import REC_2020_NM as REC_2020_NM
from cie_site.core.eye.matches import D65
from cie_site.core.eye.matches import signed as signed
from cie_site.core.math.algebra import Vector
from cie_site.publish.claims import claim

CANON = "canon-eos-5d-mark-ii"
SONYS_WHITE = (0.3067, 0.318)
"""As programs that cite Sony's paper on matching OLEDs to CRTs give it. We have not seen that."""

crt = built_in("crt")


def seen(second: str, age: float, field: float = 2) -> Vector:
    return matches.as_seen(crt, built_in(second), D65, derive_2015(field, age=age).cones)


def gap(second: str, age: float, field: float = 2) -> float:
    return matches.difference_from(D65, seen(second, age, field))


def spread(width: float, blue: float = BLUE_NM, simulated: bool = False) -> float:
    crowd = people.simulated_people(10) if simulated else people.real_people(10)
    return matches.spread_in_cielab(matches.crowd_matches(crt, banded(width, blue), D65, crowd))


def share(width: float, blue: float = BLUE_NM) -> float:
    return covered(matches.gamut(banded(width, blue)))


def mean_error(camera: str, light: str = "D65", fitted_for: str = "") -> float:
    return fmean(errors(camera, light, camera_matrix(camera, fitted_for or light)).values())


closest_age = min(range(20, 81), key=lambda age: gap("oled-phone", age))
judd = match_displays("crt", "oled-monitor", observer="judd-vos")
at_32, at_70 = (
    match_displays("crt", "oled-monitor", observer=derive_2015(age=a).cmfs) for a in (32, 70)
)
srgb_share = covered(list(SRGB_PRIMARIES))
vora = sorted(cameras.vora_value(cameras.camera(name)) for name in cameras.CAMERAS)
missed_nm = sorted(largest_miss(*best_sums(name)).nm for name in cameras.CAMERAS)
matrix = camera_matrix(CANON, "D65")
raw_error = fmean(errors(CANON, "D65", XYZ_TO_SRGB.inverse()).values())
means = sorted(map(mean_error, cameras.CAMERAS))
worst = sorted(max(errors(n, "D65", camera_matrix(n, "D65")).values()) for n in cameras.CAMERAS)

other_screens = [name for name in DISPLAYS if name not in ("crt", "oled-phone")]
worse_at_10 = sum(gap(name, 32, 10) > gap(name, 32) for name in other_screens)

_young_red, _young_green, _young_blue = XYZ_TO_SRGB.apply(seen("oled-phone", 20))
_old_red, _old_green, _old_blue = XYZ_TO_SRGB.apply(seen("oled-phone", 80))
claim("the phone looks greenish", _young_green > 1 > _young_blue, _young_green > _young_red)
claim("it looks pinkish", _old_green < 1 < min(_old_red, _old_blue))
claim("the two almost match", 45 < closest_age < 65, gap("oled-phone", closest_age) < 1.5)
claim("the ΔE falls to", gap("oled-phone", 32, 10) < gap("oled-phone", 32) / 2)
claim("other screens in the menu, it rises", worse_at_10 > len(other_screens) / 2)
claim("the two match at every age", gap("crt", 80) < 1e-9)
claim(
    "The one that they quote is about twice ours",
    *(1.6 < (SONYS_WHITE[axis] - D65[axis]) / judd.offset[axis] < 2.4 for axis in (0, 1)),
)
claim("the 70-year-old needs $y$ moved the other way", at_32.offset[1] < 0 < at_70.offset[1])
claim(
    "Narrow primaries widen the gamut, and also the disagreement",
    share(80) < share(25) < share(2),
    spread(80) < spread(60) < spread(25) < spread(2),
)
claim(
    "the last few percent of the gamut cost the most",
    share(2) - share(25) < 0.06,
    spread(2) > 1.4 * spread(25),
)
claim(
    "the gamut grows to … while the spread falls",
    share(2, DEEPER_BLUE_NM) > share(2),
    spread(2, DEEPER_BLUE_NM) < spread(2),
)
claim(
    "A simulated crowd tells the same story",
    spread(25, simulated=True) < spread(2, simulated=True),
    spread(2, DEEPER_BLUE_NM, simulated=True) < spread(2, simulated=True),
)
claim("None of them meets the condition", vora[-1] < 0.97)
claim("Their largest misses are in the blue-green", 475 <= missed_nm[0] < missed_nm[-1] <= 505)
claim("With the best matrix, the mean falls", raw_error > 5 * means[-1])
claim(
    "The best matrix also depends on the lamp",
    mean_error(CANON, "A", "D65") > 2.5 * mean_error(CANON, "A"),
)
claim("Lowering both $x$ and $y$", max(judd.offset) < 0)
