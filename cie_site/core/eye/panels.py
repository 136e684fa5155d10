"""Which of a file's reds, greens and blues belong together.

A file may hold ramps and mixtures of one panel, or a family of panels, or both. One panel's
patches are all mixtures of its primaries, and another panel's are not.
"""

from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

from cie_site.core.eye.patches import Mixtures, Patch

ByColor = Sequence[Sequence[Patch]]
"""Reds, greens and blues, each in the order of the file."""

MOST_MISFIT = 0.05
"""A patch with more of its power unexplained by a panel's primaries is no mixture of them."""
DIM = 0.1
"""Below this share of full drive, noise and stray light can shape a patch."""

# The greatest misfit between two patches of one panel.
_EQUALLY_STRONG = 0.03
_ONE_DIMMER = 0.15
_ONE_PARTLY_NOISE = 0.5

_STEP_DOWN = 0.8  # Any ramp has a step that is weaker than this share of full drive.


class Panel(NamedTuple):
    primaries: list[Patch]
    """Red, green and blue at full drive."""
    members: set[Patch]
    """Those, and all its other reds, greens and blues."""

    @property
    def strength(self) -> float:
        return sum(each.strength for each in self.primaries)


def _have_equal_counts(by_color: ByColor) -> bool:
    """With as many of each color, the nth red, green and blue go together, in any layout."""
    return len(set(map(len, by_color))) == 1


def _at_full_drive(by_color: ByColor) -> list[Patch]:
    return [max(some, key=lambda each: each.drive(at)) for at, some in enumerate(by_color)]


def _of_same_panel(by_color: ByColor, three: Sequence[Patch], white: Sequence[Patch]) -> ByColor:
    """The patches that seem to be of the same panel as these three."""
    mixtures = Mixtures([*three, *white])

    def fits(patch: Patch, known: Patch) -> bool:
        weaker, stronger = sorted((patch.strength, known.strength))
        allowed = min(_EQUALLY_STRONG * stronger / weaker, _ONE_DIMMER)
        return patch is known or mixtures.misfit(patch) <= allowed

    if not _have_equal_counts(by_color):
        return [
            [each for each in some if fits(each, known)]
            for some, known in zip(by_color, three, strict=True)
        ]
    triples = [each for each in zip(*by_color, strict=True) if all(map(fits, each, three))]
    fitting = list(zip(*triples, strict=True))
    full = _at_full_drive(fitting)
    is_ramp = any(
        all(triple[at].drive(at) < _STEP_DOWN * full[at].drive(at) for at in range(3))
        for triple in triples
    )
    # Otherwise they are panels of one make, whose primaries must not be shuffled.
    return fitting if is_ramp else [[each] for each in three]


def _without_dim(some: Sequence[Patch]) -> list[Patch]:
    least = DIM * max(each.strength for each in some)
    return [each for each in some if each.strength >= least]


def _one_by_one(by_color: ByColor, white: Sequence[Patch]) -> Iterator[Panel]:
    """The first red, green and blue that are left begin each panel."""
    while all(by_color):
        own = _of_same_panel(by_color, [some[0] for some in by_color], white)
        members = set(chain(*own))
        yield Panel(_at_full_drive(own), members)
        by_color = [[each for each in some if each not in members] for some in by_color]


def panels_in(by_color: ByColor, whites: Sequence[Patch]) -> Iterator[Panel]:
    """In the order of the file. There is always one."""
    if _have_equal_counts(by_color):
        return _one_by_one(by_color, ())
    # This is a chart, whose paler patches may have a white subpixel in them.
    by_brightness = sorted(whites, key=lambda each: min(each.rgb))
    return _one_by_one(list(map(_without_dim, by_color)), by_brightness[-1:])


def without_noise(panels: Sequence[Panel]) -> list[Panel]:
    """The foot of a ramp, where noise takes over, can pass for a panel of its own."""

    def is_foot_of(panel: Panel, ramp: Panel) -> bool:
        if panel.strength >= DIM * ramp.strength:
            return False
        return max(map(Mixtures(ramp.primaries).misfit, panel.primaries)) < _ONE_PARTLY_NOISE

    ramps = [each for each in panels if len(each.members) > len(each.primaries)]
    return [each for each in panels if not any(is_foot_of(each, ramp) for ramp in ramps)]


def dim_panel(by_color: ByColor, panels: Sequence[Panel]) -> list[Patch]:
    """A red, green and blue that were left out as dim, if they are unlike every panel found."""
    claimed = set(chain.from_iterable(each.members for each in panels))
    left = [[each for each in some if each not in claimed] for some in by_color]
    if _have_equal_counts(by_color) or not all(left):
        return []
    three = _at_full_drive(left)
    misfit = min(max(map(Mixtures(each.primaries).misfit, three)) for each in panels)
    return three if misfit > _ONE_DIMMER else []
