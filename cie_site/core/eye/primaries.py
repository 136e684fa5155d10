"""Which of a display's measured patches are its red, its green, its blue and its white.

Names are no help, for an Argyll .ccss file only numbers its patches. The spectra decide.
"""

from collections.abc import Iterator, Sequence
from itertools import chain, islice
from math import dist
from typing import NamedTuple

from cie_site.core.errors import DerivationError
from cie_site.core.eye.displays import Display, of_spectra
from cie_site.core.eye.panels import (
    DIM,
    MOST_MISFIT,
    ByColor,
    Panel,
    dim_panel,
    panels_in,
    without_noise,
)
from cie_site.core.eye.patches import Mixtures, Patch, patches_of
from cie_site.core.math.algebra import Matrix, cross, dot
from cie_site.core.printing import listed
from cie_site.core.spectral.spectra import Spectrum

COLORS = ("red", "green", "blue")

_LEAST_AREA = 0.001  # In the xy diagram, where sRGB covers 0.112.
_MOST_PANELS = 200  # Each is compared with all that follow it.
_MOST_CHECKED = 30
_MOST_NAMED = 6
_WHITES_LEFT_OUT = (
    "Its whites cannot be shared out among its panels, and were left out. If this panel has a "
    "white subpixel, choose its four columns (--columns)."
)


class Found(NamedTuple):
    display: Display
    panels: list[str]
    """The names of the red, green and blue of every panel among the spectra."""


def _area(corners: Sequence[Patch]) -> float:
    a, b, c = (each.chromaticity for each in corners)
    return abs(dot(a, cross(b, c))) / 2


def _require_a_triangle(patches: Sequence[Patch], count: int) -> None:
    if len(patches) < 3:
        dark = f", of which {count - len(patches)} with no light" if len(patches) < count else ""
        spectra = "spectrum" if count == 1 else "spectra"
        raise DerivationError(
            f"It has {count} {spectra}{dark}, so a red, a green and a blue cannot be told apart. "
            "Measure a full red, a full green and a full blue patch, each alone, and put the three "
            "in one table."
        )
    one = patches[0]
    farthest = max(patches, key=lambda each: dist(each.chromaticity, one.chromaticity))
    if max(_area((one, farthest, each)) for each in patches) < _LEAST_AREA:
        raise DerivationError(
            "Its primaries are dependent: the spectra lie on one line of the xy diagram, so a red, "
            "a green and a blue cannot be told apart. Check that no column is repeated or a "
            "mixture of two others, and measure each primary alone."
        )


def _by_color(patches: Sequence[Patch]) -> ByColor:
    found = [[each for each in patches if each.is_mostly(channel)] for channel in range(3)]
    missing = [color for color, some in zip(COLORS, found, strict=True) if not some]
    if missing:
        seen = [f"{p.label} ({listed(p.chromaticity[:2], 2)})" for p in patches[:_MOST_NAMED]]
        more = " and more" if len(patches) > _MOST_NAMED else ""
        raise DerivationError(
            "A red, a green and a blue cannot be told apart, for none of its spectra is "
            f"{' or '.join(missing)}. In x, y it has {', '.join(seen)}{more}. Measure a full "
            f"{' and a full '.join(missing)} patch, with the other primaries off, and add "
            f"{'them' if len(missing) > 1 else 'it'} to the table."
        )
    return found


def _panels(by_color: ByColor, whites: Sequence[Patch], wanted: int) -> list[Panel]:
    found = list(islice(panels_in(by_color, whites), _MOST_PANELS + 1))
    if len(found) > _MOST_PANELS:
        raise DerivationError(
            f"It holds more than {_MOST_PANELS} panels. Choose the columns of one."
        )
    found = without_noise(found)
    if wanted not in range(1, len(found) + 1):
        count = f"{len(found)} panels" if len(found) > 1 else "only one panel"
        raise DerivationError(f"It holds {count}, so there is no panel {wanted}.")
    return found


def _white_of(panel: Panel, panels: Sequence[Panel], whites: Sequence[Patch]) -> Patch | None:
    """Its brightest white. A family must have as many for each panel, in the same order."""
    count, left_over = divmod(len(whites), len(panels))
    if left_over:
        return None
    first = count * panels.index(panel)
    return max(whites[first : first + count], key=lambda each: min(each.rgb), default=None)


def _is_a_subpixel(white: Patch, primaries: Sequence[Patch]) -> bool:
    """Whether it is a light of its own, inside the triangle of the primaries."""
    amounts = Matrix(each.chromaticity for each in primaries).transposed().inverse()
    is_inside = min(amounts.apply(white.chromaticity)) > 0
    is_lit = white.strength >= DIM * min(each.strength for each in primaries)  # And is no black.
    return is_inside and is_lit and Mixtures(primaries).misfit(white) > MOST_MISFIT


def _on_adding(patches: Sequence[Patch], used: Sequence[Patch]) -> Iterator[str]:
    """The other patches can show that the primaries do not add."""
    least, mixtures = DIM * max(each.strength for each in used), Mixtures(used)
    bright = sorted((p for p in patches if p.strength >= least), key=lambda each: -each.strength)
    worst = max(bright[:_MOST_CHECKED], key=mixtures.misfit)
    if (misfit := mixtures.misfit(worst)) > MOST_MISFIT:
        yield (
            f"{worst.label} is no mixture of those: {misfit:.0%} of its power is unexplained. If "
            "it is of the same display, the result is unreliable. If not, choose the columns of "
            "one display."
        )


def _on_the_family(names: Sequence[str], taken: int) -> str:
    others = [f"{at} ({each})" for at, each in enumerate(names, start=1) if at != taken]
    more = f"; and {len(others) - _MOST_NAMED} more" if len(others) > _MOST_NAMED else ""
    return (
        f"It holds {len(names)} panels, each with its own red, green and blue, and panel {taken} "
        f"was taken. To take another, choose its number (--panel): "
        f"{'; '.join(others[:_MOST_NAMED])}{more}."
    )


def display_of(
    name: str, spectra: Sequence[Spectrum], notes: Sequence[str] = (), panel: int = 1
) -> Found:
    """The display whose primaries are among these spectra, in any order and at any strength."""
    patches = list(patches_of(spectra))
    whites = [each for each in patches if each.is_white]
    try:
        _require_a_triangle(patches, len(spectra))
        by_color = _by_color(patches)
        panels = _panels(by_color, whites, panel)
        taken = panels[int(panel) - 1]
        _require_a_triangle(taken.primaries, 3)
    except DerivationError as error:
        raise DerivationError(f"{name}: {error}") from None
    used = list(taken.primaries)
    red, green, blue = (each.label for each in used)
    is_choice = len(taken.members) > len(used)
    among = f", the purest and brightest of {len(taken.members):,}" if is_choice else ""
    remarks = [f"Red, green and blue are {red}, {green} and {blue}{among}."]
    white = _white_of(taken, panels, whites)
    if white and _is_a_subpixel(white, used):
        remarks.append(
            f"The white {white.label} is no mixture of those three, so it is taken for a fourth "
            "subpixel. Each color is mixed from that white and two primaries."
        )
        used.append(white)
    elif whites and not white:
        remarks.append(_WHITES_LEFT_OUT)
    names = [", ".join(each.label for each in one.primaries) for one in panels]
    if len(panels) > 1:
        # Other panels' patches are not expected to fit. But a red, green or blue of no panel shows
        # that a primary is missing, so that the rest may have been grouped wrongly.
        claimed = set(chain.from_iterable(each.members for each in panels))
        patches = [*used, *(each for each in chain(*by_color) if each not in claimed)]
        remarks.append(_on_the_family(names, panel))
    if dim := ", ".join(each.label for each in dim_panel(by_color, panels)):
        remarks.append(
            f"{dim} were left out as too dim, but may be another panel. To take that, choose its "
            "columns (--columns)."
        )
    remarks += _on_adding(patches, used)
    prefixed = [f"{name}: {remark}" for remark in (*remarks, *notes)]
    return Found(of_spectra(name, [each.spectrum for each in used], prefixed), names)
