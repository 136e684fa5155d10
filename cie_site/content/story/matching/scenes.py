"""The experiments of "Matching a color", in which the reader is the observer."""

from functools import cache, lru_cache
from itertools import pairwise
from math import dist, inf

from cie_site.content.story.matching.scenes_split_field import SplitField, captions, hint
from cie_site.core.cie1931 import inputs
from cie_site.core.cie1931.derivation import derive_1931
from cie_site.core.cie1931.matching import tristimulus
from cie_site.core.color.colorimeter import Exposure, nearest_mixture
from cie_site.core.errors import CieError
from cie_site.core.math.algebra import Vector, scaled, vector
from cie_site.core.math.geometry import Pair
from cie_site.core.printing import fixed
from cie_site.core.spectral.lights import patch
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.parameters import Action, Choice, Number, Numbers, Window
from cie_site.kit.scenes.rows import cursor
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import COLORS, RGB_BARS, Series, curve, path

FUNCTIONS = derive_1931().rgb.functions
SURFACES = {"moderate-red": "Rose", "yellow-green": "Lime", "blue-sky": "Sky", "purple": "Plum"}
BLUE_GREEN_NM = 500
TEST_NM = range(410, 681, 10)
NOTEBOOK = Window((395, 695), (-0.14, 0.42))

PALE_RANGE, UNSIGNED_RANGE, SIGNED_RANGE = (0.0, 0.6), (0.0, 0.2), (-0.12, 0.38)
_MOST_MATCHES = 120
_WIDEST_GAP_NM = 30
_LABEL_NM = (600, 540, 450)


def _knobs(start: Vector, bounds: Pair, step: float) -> dict[str, Number]:
    return {
        name: Number(name.title(), amount, bounds, step, color=name)
        for name, amount in zip(COLORS, start, strict=True)
    }


def _rounded(amounts: Vector) -> Vector:
    """Fine enough to leave no seam, and short enough for a link. Adding zero turns −0 into 0."""
    return vector(round(amount, 4) + 0.0 for amount in amounts)


def _settings(amounts: Vector) -> dict[str, object]:
    return dict(zip(COLORS, amounts, strict=True))


@lru_cache(maxsize=64)
def _exposure(test: Vector, bounds: Pair) -> Exposure:
    return Exposure.for_matching(test, bounds)


@cache
def surface_amounts(name: str) -> Vector:
    """The R, G, B of a patch under the equal-energy light that is one unit of each primary."""
    return scaled(tristimulus(FUNCTIONS, patch(name)), 3 / sum(FUNCTIONS.sums()))


@scene(
    test=Choice("Test light", "moderate-red", SURFACES),
    solve=Action("Match it for me"),
    **_knobs((0.15, 0.35, 0.45), PALE_RANGE, 0.001),
)
def first_match(test: str, solve: bool, red: float, green: float, blue: float) -> Frame:
    wanted = surface_amounts(test)
    amounts = _rounded(wanted) if solve else (red, green, blue)
    field = SplitField.of(wanted, amounts, _exposure(wanted, PALE_RANGE))
    series = {**field.series(*captions("test", amounts)), "test": curve(patch(test))}
    for name, nm, amount in zip(COLORS, inputs.NPL_PRIMARIES_NM, amounts, strict=True):
        series[name] = path([(nm, 0), (nm, amount)])
        series[f"{name}.label"] = path([(nm, amount)], [f"{name[0].upper()} {amount:.2f}"])
    return Frame(
        series,
        {"verdict": field.verdict(hint(amounts, wanted))},
        settled=_settings(amounts) if solve else {},
    )


def unmatchable_light() -> tuple[Vector, Exposure]:
    """The light that no mixture matches, and an exposure that serves with red on either half."""
    test = FUNCTIONS.at(BLUE_GREEN_NM)
    most = UNSIGNED_RANGE[1]
    beside = (test[0] + most, test[1], test[2])
    return test, Exposure.covering(
        [test, beside, (most, most, most), (most, 0, most), (0, most, 0)]
    )


@cache
def best_without_crossing() -> Vector:
    return _rounded(nearest_mixture(*unmatchable_light(), UNSIGNED_RANGE[1]))


@scene(
    side=Choice("Red shines on", "right", {"left": "the left half", "right": "the right half"}),
    solve=Action("Get as near as possible"),
    **_knobs((0.03, 0.11, 0.09), UNSIGNED_RANGE, 0.001),
)
def crossing_over(side: str, solve: bool, red: float, green: float, blue: float) -> Frame:
    test, exposure = unmatchable_light()
    sign = -1 if side == "left" else 1
    best = _rounded(test) if side == "left" else best_without_crossing()
    knobs, best_knobs = (red, green, blue), (abs(best[0]), best[1], best[2])
    if solve:
        knobs = best_knobs
    amounts = (sign * knobs[0], knobs[1], knobs[2])
    field = SplitField.of(test, amounts, exposure)
    verdict = field.verdict(hint(knobs, best_knobs))
    red_is_off = side == "right" and knobs[0] == 0
    if red_is_off and field.gap < SplitField.of(test, best, exposure).gap + 1:
        detail = f"difference {field.gap:.1f}"
        verdict = readouts.verdict(False, "Stuck: red can go no lower", detail)
    series = field.series(*captions(f"{BLUE_GREEN_NM} nm", amounts))
    for row, (name, amount) in enumerate(zip(COLORS, amounts, strict=True)):
        series[name] = path([(0, -row), (amount, -row)])
        series[f"{name}.label"] = Series(
            [0],
            [-row],
            text=[f"{name[0].upper()} = {fixed(amount, 3)}"],
            style={"textposition": "middle right" if amount < 0 else "middle left"},
        )
    return Frame(series, {"verdict": verdict}, settled=_settings(knobs) if solve else {})


def _recorded(numbers: tuple[float, ...]) -> dict[float, Vector]:
    if len(numbers) % 4:
        raise CieError("Each recorded match needs four numbers: a wavelength and three amounts.")
    return {numbers[at]: vector(numbers[at + 1 : at + 4]) for at in range(0, len(numbers), 4)}


def _notebook(found: dict[float, Vector]) -> dict[str, Series]:
    """The recorded matches as three curves, which break where many wavelengths are missing."""
    wavelengths: list[float | None] = []
    for previous, nm in pairwise([inf, *sorted(found)]):
        wavelengths += [None, nm] if nm - previous > _WIDEST_GAP_NM else [nm]
    series = {}
    for index, label_nm in enumerate(_LABEL_NM):
        amounts = [None if nm is None else found[nm][index] for nm in wavelengths]
        series[f"found.{index}"] = Series(wavelengths, amounts)
        if label_nm in found:
            place = (label_nm, found[label_nm][index] + 0.008)
            series[f"found.{index}.label"] = path([place], [RGB_BARS[index]])
    return series


@scene(
    nm=Number("Test light", 580, (TEST_NM[0], TEST_NM[-1]), TEST_NM.step, "nm", color="ink"),
    solve=Action("Match this one"),
    solve_all=Action("Match them all"),
    **_knobs((0.1, 0.2, 0.05), SIGNED_RANGE, 0.001),
    matches=Numbers("Recorded matches", (), (SIGNED_RANGE[0], TEST_NM[-1]), 4 * _MOST_MATCHES),
)
def matching_the_spectrum(
    nm: float,
    solve: bool,
    solve_all: bool,
    red: float,
    green: float,
    blue: float,
    matches: tuple[float, ...],
) -> Frame:
    test = FUNCTIONS.at(nm)
    solved = solve or solve_all
    amounts = _rounded(test) if solved else (red, green, blue)
    field = SplitField.of(test, amounts, _exposure(test, SIGNED_RANGE))

    found = _recorded(matches)
    if solve_all:
        found = {each: _rounded(FUNCTIONS.at(each)) for each in TEST_NM} | found
    # Of the settings that pass, keep the best, and not the last one on the way out.
    if field.matches and (nm not in found or dist(amounts, test) < dist(found[nm], test)):
        found[nm] = amounts
    found = dict(list(found.items())[-_MOST_MATCHES:])

    series = {
        **field.series(*captions(f"{nm:g} nm", amounts)),
        **_notebook(found),
        "cursor": cursor(nm, NOTEBOOK),
        **{
            name: path([(nm, amount)], [name[0].upper()])
            for name, amount in zip(COLORS, amounts, strict=True)
        },
    }
    done = sum(each in found for each in TEST_NM)
    return Frame(
        series,
        {
            "verdict": field.verdict(hint(amounts, test)),
            "progress": readouts.measure(
                f"{done} of {len(TEST_NM)} wavelengths matched",
                "Rings are your sliders. Dots are your matches.",
            ),
        },
        settled={
            "matches": [number for each, row in found.items() for number in (each, *row)],
            **(_settings(amounts) if solved else {}),
        },
    )
