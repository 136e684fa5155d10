"""The RGB spaces of photography and screens. Each is four points of the xy diagram."""

from typing import NamedTuple

from cie_site.core.color.display import SRGB_PRIMARIES, SRGB_WHITE
from cie_site.core.math.algebra import Matrix, Vector, relative
from cie_site.core.math.basis import change_of_basis
from cie_site.core.math.geometry import Pair, point


class RgbSpace(NamedTuple):
    title: str
    primaries: Matrix
    """The x, y, z of red, green and blue, one to a row."""
    white: Vector
    """The x, y, z of R = G = B."""

    @property
    def from_xyz(self) -> Matrix:
        """To linear R, G and B, in which the white with Y = 1 is 1, 1, 1."""
        return change_of_basis(self.primaries, relative(self.white, to=1))

    @property
    def to_xyz(self) -> Matrix:
        return self.from_xyz.inverse()


def _space(title: str, red: Pair, green: Pair, blue: Pair, white: Pair) -> RgbSpace:
    return RgbSpace(title, Matrix((point(*red), point(*green), point(*blue))), point(*white))


_D65, _D50, _ACES_WHITE = SRGB_WHITE[:2], (0.3457, 0.3585), (0.32168, 0.33767)

RGB_SPACES = {
    "srgb": RgbSpace("sRGB", SRGB_PRIMARIES, SRGB_WHITE),
    "display-p3": _space("Display P3", (0.68, 0.32), (0.265, 0.69), (0.15, 0.06), _D65),
    "rec-2020": _space("Rec. 2020", (0.708, 0.292), (0.17, 0.797), (0.131, 0.046), _D65),
    "adobe-rgb": _space("Adobe RGB", (0.64, 0.33), (0.21, 0.71), (0.15, 0.06), _D65),
    "prophoto-rgb": _space(
        "ProPhoto RGB", (0.7347, 0.2653), (0.1596, 0.8404), (0.0366, 0.0001), _D50
    ),
    "acescg": _space("ACEScg", (0.713, 0.293), (0.165, 0.83), (0.128, 0.044), _ACES_WHITE),
}
"""The defining points of each standard, as colour-science lists them. No matrix is copied."""
