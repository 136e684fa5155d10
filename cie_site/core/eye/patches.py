"""A measured patch of a display: its rough color, and whether it is a mixture of others."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import fsum, hypot
from operator import mul

from cie_site.core.cie1931.matching import power_at
from cie_site.core.color.display import XYZ_TO_SRGB
from cie_site.core.math.algebra import NEGLIGIBLE, Vector, normalized, scaled
from cie_site.core.math.interpolation import grid, strip_widths
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import Spectrum

_MOST_OF_OTHERS = 0.5  # In linear sRGB. A dull laptop's green has 0.4 of red, and a yellow has 1.
_LEAST_IN_WHITE = 0.3  # Of its largest channel. A white of 3,000 K has that much blue.
_BINNED_NM, _BIN_NM = grid(400, 699, 1), 10


@dataclass(frozen=True, eq=False)
class Patch:
    label: str
    spectrum: Spectrum
    xyz: Vector

    @property
    def strength(self) -> float:
        return sum(self.xyz)

    @property
    def chromaticity(self) -> Vector:
        return normalized(self.xyz)

    @cached_property
    def rgb(self) -> Vector:
        return XYZ_TO_SRGB.apply(self.xyz)

    @property
    def is_white(self) -> bool:
        return min(self.rgb) > _LEAST_IN_WHITE * max(self.rgb)

    def is_mostly(self, channel: int) -> bool:
        others = list(self.rgb)
        own = others.pop(channel)
        return own > 0 and max(others) < _MOST_OF_OTHERS * own

    def drive(self, channel: int) -> float:
        """Its own channel less the other two. More drive raises it, and any admixture lowers it."""
        return 2 * self.rgb[channel] - sum(self.rgb)

    @cached_property
    def shape(self) -> list[float]:
        """Sums over broad bins, in which an instrument's noise cancels, with a total of 1."""
        power = power_at(self.spectrum, _BINNED_NM)
        whole = fsum(map(abs, power)) or 1
        return [fsum(power[at : at + _BIN_NM]) / whole for at in range(0, len(power), _BIN_NM)]


def patches_of(spectra: Sequence[Spectrum]) -> Iterator[Patch]:
    """Those that give any light. A rough X, Y, Z is enough to sort them."""
    standard = observer("cie-1931")
    weights: dict[tuple[float, ...], list[tuple[float, ...]]] = {}
    for number, spectrum in enumerate(spectra, start=1):
        wavelengths = spectrum.wavelengths
        if wavelengths not in weights:
            rows = (
                scaled(standard.at(nm), width) if standard.covers(nm) else (0.0, 0.0, 0.0)
                for nm, width in zip(wavelengths, strip_widths(wavelengths), strict=True)
            )
            weights[wavelengths] = list(zip(*rows, strict=True))
        x, y, z = (sum(map(mul, spectrum.values, function)) for function in weights[wavelengths])
        if y > 0 and x + y + z > 0:
            yield Patch(f"“{spectrum.name[:40] or number}”", spectrum, (x, y, z))


class Mixtures:
    """All the spectra that some patches can add up to."""

    def __init__(self, patches: Iterable[Patch]) -> None:
        self._axes: list[list[float]] = []  # Orthonormal, by Gram and Schmidt's method.
        for patch in patches:
            rest = self._unexplained(patch)
            if (length := hypot(*rest)) > NEGLIGIBLE:
                self._axes.append([each / length for each in rest])

    def _unexplained(self, patch: Patch) -> list[float]:
        rest = patch.shape
        for axis in self._axes:
            amount = sum(map(mul, rest, axis))
            rest = [each - amount * along for each, along in zip(rest, axis, strict=True)]
        return rest

    def misfit(self, patch: Patch) -> float:
        """The share of a patch's power that the nearest mixture leaves unexplained."""
        return sum(map(abs, self._unexplained(patch)))
