"""The matrices of an RGB space that a user names, or gives as four points."""

from collections.abc import Iterable
from dataclasses import dataclass

from cie_site.core.color.rgb_spaces import RGB_SPACES, RgbSpace
from cie_site.core.errors import CieError, DerivationError
from cie_site.core.math.algebra import Matrix, Vector, finite
from cie_site.core.math.geometry import Pair, point
from cie_site.core.printing import Summarized

_OTHER_NAMES = {
    "rec-709": "srgb",
    "bt-709": "srgb",
    "bt-2020": "rec-2020",
    "prophoto": "prophoto-rgb",
}
_LEAST_Y = 1e-9
_FARTHEST = 10
"""No x or y in use is beyond this. A larger one is a percentage, or a tristimulus value."""


@dataclass(frozen=True, repr=False)
class RgbMatrices(Summarized):
    """An RGB space's four points, and the matrices that follow from them.

    The matrices act on columns of linear R, G and B, in which the white with Y = 1 is 1, 1, 1.
    They apply no curve, and adapt no color to another white.
    """

    red: Pair
    """The x, y of the red primary."""
    green: Pair
    """The x, y of the green primary."""
    blue: Pair
    """The x, y of the blue primary."""
    white: Pair
    """The x, y of R = G = B."""
    to_xyz: Matrix
    """From linear R, G, B to X, Y, Z. Its middle row holds the luminance of each primary."""
    from_xyz: Matrix
    """From X, Y, Z to linear R, G, B."""

    def summary(self) -> dict[str, object]:
        return dict(vars(self))


def _plain(name: object) -> str:
    return "".join(filter(str.isalnum, str(name).casefold()))


def _named(name: str) -> RgbSpace:
    for known in (*RGB_SPACES, *_OTHER_NAMES):
        if _plain(known) == _plain(name):
            return RGB_SPACES[_OTHER_NAMES.get(known, known)]
    raise CieError(f"There is no RGB space named {name!r}. Choose from {', '.join(RGB_SPACES)}.")


def _chromaticity(xy: Iterable[float], what: str) -> Vector:
    numbers = finite(xy, what)
    if len(numbers) != 2:
        raise DerivationError(f"Expected two numbers, x and y, for {what}, but got {len(numbers)}.")
    if max(map(abs, numbers)) > _FARTHEST:
        raise DerivationError(
            f"The x, y of {what} are far outside the diagram. "
            "They are shares of X + Y + Z, such as 0.3127, 0.3290."
        )
    return point(*numbers)


def rgb_space(
    name: str | None = None,
    *,
    red: Iterable[float] | None = None,
    green: Iterable[float] | None = None,
    blue: Iterable[float] | None = None,
    white: Iterable[float] | None = None,
) -> RgbMatrices:
    """The matrices between XYZ and an RGB space, from its name or from the x, y of its four points.

    The names are `srgb` (or `rec-709`), `display-p3`, `rec-2020`, `adobe-rgb`, `prophoto-rgb` and
    `acescg`. Capitals and punctuation do not matter. A point given with a name replaces that
    space's own. A white outside the triangle of the primaries gives one of them a negative unit.

    >>> rgb_space("display-p3").to_xyz
    0.486571  0.265668  0.198217
    0.228975  0.691739  0.079287
    0.000000  0.045113  1.043944
    >>> screen = rgb_space(red=(0.6, 0.3), green=(0.3, 0.6), blue=(0.1, 0.1), white=(1 / 3, 1 / 3))
    >>> [round(amount, 6) for amount in screen.from_xyz.apply((1, 1, 1))]
    [1.0, 1.0, 1.0]
    """
    given = {"red": red, "green": green, "blue": blue, "white": white}
    points: dict[str, Vector] = {}
    if name is not None:
        named = _named(name)
        points.update(zip(given, (*named.primaries, named.white), strict=True))
    points |= {key: _chromaticity(xy, key) for key, xy in given.items() if xy is not None}
    if missing := [key for key in given if key not in points]:
        raise CieError(
            f"An RGB space needs a name, or the x, y of four points. Missing: {', '.join(missing)}."
        )
    r, g, b, w = (points[key] for key in given)
    if w[1] < _LEAST_Y:
        raise DerivationError(
            f"The white has y = {w[1]:g}, so it has no luminance and cannot be given Y = 1."
        )
    space = RgbSpace("", Matrix((r, g, b)), w)
    return RgbMatrices(r[:2], g[:2], b[:2], w[:2], space.to_xyz, space.from_xyz)
