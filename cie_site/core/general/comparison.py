"""How far a new locus lies from the reference's (Eqs. 33 and 34; Fig. 5)."""

from dataclasses import dataclass
from functools import lru_cache
from math import hypot, inf, sqrt

from cie_site.core.errors import DerivationError
from cie_site.core.general import inputs
from cie_site.core.general.diagram import RgDiagram
from cie_site.core.general.reference import Reference
from cie_site.core.math.algebra import Vector
from cie_site.core.math.geometry import Line
from cie_site.core.spectral.spectra import Curves, Spectrum


@dataclass(frozen=True, eq=False)
class Comparison:
    """An observer and a reference, light by light."""

    diagram: RgDiagram
    reference: Reference
    wavelengths: tuple[float, ...]
    """Each whole nanometer of Eq. 33's range at which the observer has a chromaticity."""
    pairs: tuple[tuple[float, float, float, float], ...]
    """The observer's r, g and the reference's x, y at each."""

    def rms(self, x_row: Vector, y_row: Vector, z_row: Vector, stride: int = 1) -> float:
        """Eq. 33 for the matrix with these rows, or its estimate from every `stride`th light."""
        pairs = self.pairs[::stride]
        xr, xg, x1 = Line(x_row).cartesian()
        yr, yg, y1 = Line(y_row).cartesian()
        zr, zg, z1 = Line(z_row).cartesian()
        sr, sg, s1 = xr + yr + zr, xg + yg + zg, x1 + y1 + z1
        squares = 0.0
        try:
            for r, g, x, y in pairs:
                whole = sr * r + sg * g + s1
                dx = (xr * r + xg * g + x1) / whole - x
                dy = (yr * r + yg * g + y1) / whole - y
                squares += dx * dx + dy * dy
        except ZeroDivisionError:
            return inf
        return sqrt(squares / len(pairs))

    def distances(self, chromaticities: Curves) -> Spectrum:
        """The distance in the xy diagram at each wavelength: the inset of Fig. 5."""
        new = dict(chromaticities.items())
        gaps = [
            hypot(new[nm][0] - x, new[nm][1] - y)
            for nm, (_, _, x, y) in zip(self.wavelengths, self.pairs, strict=True)
        ]
        return Spectrum(self.wavelengths, gaps, "distance")


@lru_cache(maxsize=16)
def comparison(diagram: RgDiagram, reference: Reference) -> Comparison:
    first, last = inputs.COMPARED_NM
    theirs = dict(reference.chromaticities.items())
    pairs = {
        nm: (r / whole, g / whole, theirs[nm][0], theirs[nm][1])
        for nm, (r, g, b) in diagram.lights.items()
        if first <= nm <= last and nm in theirs and (whole := r + g + b)
    }
    if len(pairs) < 3:
        raise DerivationError(
            f"Between {first} and {last} nm the functions are too faint to compare with the "
            "reference. Check the table for a value that is far too large."
        )
    return Comparison(diagram, reference, tuple(pairs), tuple(pairs.values()))
