"""The whole of Wold and Valberg's method, from any three functions to x̄, ȳ, z̄."""

from dataclasses import dataclass
from functools import cached_property

from cie_site.core.cie1931.triangle import Corners, Sides, corners_of
from cie_site.core.general import criteria, inputs, mixtures, notes, sides
from cie_site.core.general.approach import Approach, closest_approach, facing
from cie_site.core.general.choices import ChoicesGeneral
from cie_site.core.general.comparison import comparison
from cie_site.core.general.criteria import Verdict
from cie_site.core.general.diagram import RgDiagram, rg_diagram
from cie_site.core.general.example import ESTIMATE_NOTE, observer_diagram
from cie_site.core.general.mixtures import Mixture
from cie_site.core.general.reference import Reference, reference
from cie_site.core.general.sides import Optimum, Turning
from cie_site.core.math.algebra import ONES, Matrix, scaled
from cie_site.core.math.basis import change_of_basis
from cie_site.core.math.geometry import Line
from cie_site.core.math.projective import Projection, change_by_sides, composite
from cie_site.core.printing import Summarized, fixed
from cie_site.core.spectral.observers import OBSERVERS
from cie_site.core.spectral.spectra import XYZ, Curves, Spectrum


@dataclass(frozen=True, repr=False)
class DerivationGeneral(Summarized):
    """Every step of the method. Equation numbers are those of Wold and Valberg (1999)."""

    choices: ChoicesGeneral
    """The decisions that led here."""
    reference: Reference
    """The reference in the rg diagram, with its `xy_slope` and `closest` approach (Eqs. 1–9)."""
    diagram: RgDiagram
    """The observer in the rg diagram: its `matrix`, `functions` and `locus` (Eqs. 10–17)."""
    luminance: Mixture
    """The luminous efficiency function, by its `coefficients` and their `source` (Eq. 20)."""
    s_cone: Mixture | None
    """The S fundamental, if it was given or the recipe uses it."""
    turning: Turning
    """The recipe's first two sides. Its `rms(angle)` is the curve that the search descends."""
    optimum: Optimum
    """The `angle` and `rms` at which the search ends, whether or not the result uses them."""
    sides: Sides
    """The lines `xz`, `xy` and `yz` in the rg diagram (Eqs. 26, 28 and 36)."""
    yz_angle: float
    """The direction of the YZ side, in degrees from the r axis. For a locus that passes through
    infinity, this and the distance of `closest` are measured in a rough xy diagram; see `notes`."""
    tangent: Approach
    """T: the `wavelength`, `chromaticity` and `distance` of the locus nearest the XY side."""
    closest: Approach
    """D: the same for the YZ side."""
    corners: Corners
    """The r, g, b of the primaries `x`, `y` and `z` (Eq. 38). If one lies beyond infinity, so that
    its amounts have a negative sum, a note says so."""
    rg_to_xyz: Matrix
    """From the diagram's r̄, ḡ, b̄ to x̄, ȳ, z̄ (Eq. 39)."""
    matrix: Matrix
    """From the given functions to x̄, ȳ, z̄ (Eq. 50)."""
    cmfs: Curves
    """x̄, ȳ, z̄ at the given wavelengths."""
    chromaticities: Curves
    """x, y, z of the spectrum, at each wavelength where the response is not faint."""
    rms: float
    """The RMS distance from the reference's locus in the xy diagram (Eq. 33)."""
    notes: tuple[str, ...]
    """What a user of this result should know."""

    @cached_property
    def verdicts(self) -> tuple[Verdict, ...]:
        """Criteria (i) to (vii), each with its `demand`, `gap`, `finding` and `met`."""
        return criteria.judge(self)

    @property
    def distances(self) -> Spectrum:
        """The distance from the reference's locus at each wavelength that `rms` covers."""
        return self.turning.compared.distances(self.chromaticities)

    @property
    def forward(self) -> Projection:
        """The projective equations from the given chromaticities to x, y (Eq. 43)."""
        return Projection.of(self.matrix)

    @property
    def backward(self) -> Projection:
        """The projective equations from x, y to the given chromaticities (Eq. 44)."""
        return Projection.undoing(self.matrix)

    def summary(self) -> dict[str, object]:
        return {
            "Recipe": self.choices.recipe,
            "Reference": OBSERVERS[self.reference.name].title,
            "RMS distance from its locus": fixed(self.rms, 6),
            "Matrix to XYZ": self.matrix,
            "Color-matching functions": self.cmfs,
            **{f"({v.numeral}) {v.demand}": "met" if v.met else v.finding for v in self.verdicts},
            "Notes": " ".join(self.notes) or "none",
        }


def observer_name(choices: ChoicesGeneral) -> str:
    """The name of a published observer. One that was given as a table has an empty name."""
    return choices.observer if isinstance(choices.observer, str) else ""


def _luminance(choices: ChoicesGeneral, diagram: RgDiagram, standard: Reference) -> Mixture:
    if choices.luminance is not None and not isinstance(choices.luminance, str):
        return mixtures.chosen(diagram, choices.luminance)
    published = inputs.PUBLISHED_LUMINANCE.get(observer_name(choices))
    if published and choices.luminance is None:
        return mixtures.weighted(diagram, published, "published")
    return mixtures.fitted(diagram, standard.cmfs.column(1))


def _s_cone(choices: ChoicesGeneral, diagram: RgDiagram) -> Mixture | None:
    if choices.s_cone is not None:
        return mixtures.chosen(diagram, choices.s_cone)
    if choices.recipe == "s-cone":
        return mixtures.cones(diagram, observer_name(choices), choices.reference)[2]
    return None


def _rg_to_xyz(choices: ChoicesGeneral, turning: Turning, luminance: Mixture) -> Matrix:
    # Equal energy is (1, 1, 1) in the diagram. Criterion (vi) gives it equal X, Y and Z, and
    # criterion (vii) makes that value its luminance: the κ of Eq. 49.
    white_becomes = scaled(ONES, sum(luminance.weights))
    if choices.corners is not None:
        return change_of_basis(choices.corners, ONES, white_becomes)
    if choices.recipe == "least-squares":
        fits = mixtures.all_fitted(turning.compared.diagram, turning.compared.reference.cmfs)
        return Matrix(fit.weights for fit in fits)
    angle = sides.optimum(turning).angle if choices.yz_angle is None else choices.yz_angle
    return change_by_sides((turning.side(angle), turning.xz, turning.xy), ONES, white_becomes)


def derive_general(choices: ChoicesGeneral | None = None) -> DerivationGeneral:
    """Derive an XYZ space for any observer (Wold and Valberg 1999); by default, their example.

    For that observer, when it is given by name, the values between the rows of its table are an
    estimate, as `notes` says. Any other table is interpolated by cubics.

    Functions or choices from which no color space follows raise `DerivationError`.

    >>> example = derive_general()
    >>> round(example.rms, 4), all(verdict.met for verdict in example.verdicts)
    (0.0214, True)
    >>> ten_degrees = ChoicesGeneral(observer="stiles-burch-1959", reference="cie-1964")
    >>> derive_general(ten_degrees).rms < 0.008
    True
    """
    choices = choices or ChoicesGeneral()
    given = choices.observer
    diagram = observer_diagram(given) if isinstance(given, str) else rg_diagram(given)
    return derive_in(diagram, reference(choices.reference), choices)


def derive_in(
    diagram: RgDiagram, standard: Reference, choices: ChoicesGeneral
) -> DerivationGeneral:
    """Steps 3 to 5, for an observer and a reference that are in the rg diagram already."""
    compared = comparison(diagram, standard)

    luminance, s_cone = _luminance(choices, diagram, standard), _s_cone(choices, diagram)
    xz = sides.zero_line(luminance.weights, "luminous efficiency function")
    if s_cone and choices.recipe == "s-cone":
        xy = sides.zero_line(s_cone.weights, "S fundamental")
    else:
        xy = sides.tangent_side(compared)
    turning = Turning(compared, xz, xy)

    rg_to_xyz = _rg_to_xyz(choices, turning, luminance)
    # The sides are read back from the matrix, since the choices may have overruled the recipe's.
    x_is_zero, y_is_zero, z_is_zero = (facing(Line(row)) for row in rg_to_xyz)
    triangle = Sides(xz=y_is_zero, xy=z_is_zero, yz=x_is_zero)
    cmfs = diagram.functions.resampled(diagram.given.wavelengths).transformed(rg_to_xyz, XYZ)
    chromaticities = diagram.lights.transformed(rg_to_xyz, XYZ).chromaticities()
    rms, optimum = compared.rms(*rg_to_xyz), sides.optimum(turning)

    return DerivationGeneral(
        choices=choices,
        reference=standard,
        diagram=diagram,
        luminance=luminance,
        s_cone=s_cone,
        turning=turning,
        optimum=optimum,
        sides=triangle,
        yz_angle=turning.angle(triangle.yz),
        tangent=closest_approach(diagram, triangle.xy),
        closest=turning.closest(triangle.yz),
        corners=corners_of(triangle),
        rg_to_xyz=rg_to_xyz,
        matrix=composite(diagram.matrix, rg_to_xyz),
        cmfs=cmfs,
        chromaticities=chromaticities,
        rms=rms,
        notes=(
            *([ESTIMATE_NOTE] if observer_name(choices) == inputs.EXAMPLE else []),
            *notes.on_choices(choices, luminance, s_cone),
            *notes.on_comparison(compared, rms),
            *notes.on_infinity(diagram, rg_to_xyz),
            *notes.on_search(optimum),
            *notes.on_signs(cmfs),
        ),
    )
