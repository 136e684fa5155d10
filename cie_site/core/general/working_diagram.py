"""The diagram in which the YZ side is laid: the paper's rg diagram, wherever that can serve.

The locus of some eyes passes through infinity there, which is an accident of its primaries. A
distance from such a locus means nothing, so their side is laid in a rough xy diagram instead.
"""

from dataclasses import dataclass
from functools import lru_cache

from cie_site.core.errors import DerivationError
from cie_site.core.general import mixtures
from cie_site.core.general.comparison import Comparison
from cie_site.core.math.algebra import IDENTITY, Matrix, normalized, scaled, total
from cie_site.core.math.basis import carried_weights
from cie_site.core.math.geometry import Line
from cie_site.core.spectral.spectra import Curves


@dataclass(frozen=True, eq=False)
class WorkingDiagram:
    """An observer in a diagram that holds the whole locus, with equal energy at (⅓, ⅓)."""

    matrix: Matrix
    """From r̄, ḡ, b̄ to its functions."""
    functions: Curves
    locus: Curves
    clearance: float
    """How far the reference's YZ side is from its locus, in the same kind of diagram."""

    def from_rg(self, line: Line) -> Line:
        return line if self.matrix is IDENTITY else Line(carried_weights(line.weights, self.matrix))

    def to_rg(self, line: Line) -> Line:
        return Line(total(map(scaled, self.matrix, line.weights)))


@lru_cache(maxsize=16)
def working_diagram(compared: Comparison, xz: Line, xy: Line) -> WorkingDiagram:
    """The rough diagram has the ȳ and z̄ of these sides, and the best fit to the reference's x̄."""
    diagram, reference = compared.diagram, compared.reference
    if not diagram.beyond_infinity_nm:
        clearance = reference.closest.distance
        return WorkingDiagram(IDENTITY, diagram.functions, diagram.locus, clearance)
    x_bar = mixtures.fitted(diagram, reference.cmfs.column(0))
    matrix = Matrix(map(normalized, (x_bar.weights, xz.weights, xy.weights)))
    lights = diagram.lights.transformed(matrix)
    for wavelength, light in lights.items():
        if not sum(light) > 0:
            raise DerivationError(
                f"At {wavelength:g} nm the light has no positive X + Y + Z, so the locus runs "
                "through infinity in the xy diagram too, and no triangle holds it. Check the "
                "values there, and that these are color-matching functions."
            )
    functions = diagram.functions.transformed(matrix)
    least_x = min(reference.chromaticities.column(0).values)
    return WorkingDiagram(matrix, functions, lights.chromaticities(), clearance=least_x)
