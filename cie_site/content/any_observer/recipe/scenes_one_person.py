"""The figure that opens "A recipe for any observer": one real person in the triangle of 1931."""

from functools import cache

from cie_site.core.eye.people import real_people
from cie_site.core.general.diagram import rg_diagram
from cie_site.core.general.reference import reference
from cie_site.core.math.algebra import IDENTITY, normalized
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import fixed
from cie_site.core.spectral.observers import observer
from cie_site.core.spectral.spectra import XYZ, Curves
from cie_site.kit.scenes import observer_diagrams as shared
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import WHITE_E, diagram
from cie_site.kit.scenes.parameters import Number, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, curve, path

XY = Window((-0.26, 1.1), (-0.16, 1.14))
X_BAR = Window((400, 700), (-0.15, 1.3))
FARTHEST_OUT = 5
"""The person whose locus leaves the triangle by the most."""

_DRAWN_NM = grid(*X_BAR.x, 2)


@cache
def in_the_1931_triangle(person: int) -> Curves:
    """x̄, ȳ, z̄ from a person's own r̄, ḡ, b̄, by the matrix that was made for the 1931 observer."""
    theirs = rg_diagram(real_people(2)[person - 1].functions).fine
    to_xyz = reference("cie-1931").diagram.inverse
    return theirs.transformed(to_xyz, XYZ).resampled(grid(*X_BAR.x, 1))


def leftmost(cmfs: Curves) -> tuple[float, float]:
    """The least x on the locus, and its wavelength."""
    return min((x, nm) for nm, x in cmfs.chromaticities().column(0).items())


@scene(person=Number("Person", FARTHEST_OUT, (1, 10), 1))
def one_person(person: float) -> Frame:
    cmfs = in_the_1931_triangle(round(person))
    drawn, (least, nm) = cmfs.resampled(_DRAWN_NM), leftmost(cmfs)
    x_bar = drawn.column(0)
    return Frame(
        {
            **diagram("xy", drawn, IDENTITY, XY, (480, 500, 520, 560, 600)),
            **shared.UNIT_TRIANGLE,
            "reference": shared.reference_locus(reference("cie-1931")),
            "outside": path(normalized(row) for row in drawn.rows if row[0] < 0),
            "white": WHITE_E,
            "x_bar": curve(x_bar),
            "x_bar.negative": Series(_DRAWN_NM, [min(value, 0) for value in x_bar.values]),
            "x_bar.standard": curve(observer("cie-1931").resampled(_DRAWN_NM).column(0)),
        },
        {
            "positive": readouts.yes_or_no(least >= 0),
            "least": readouts.measure(fixed(least, 3), f"at {nm:g} nm"),
        },
    )
