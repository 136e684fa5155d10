"""The whole 1931 derivation, from a table of chromaticities to x̄, ȳ, z̄."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal, get_args

from cie_site.core.cie1931 import adjustment, inputs, triangle
from cie_site.core.cie1931.luminance import area_factor, by_balance
from cie_site.core.cie1931.triangle import Corners, Sides
from cie_site.core.cie1931.white import EQUAL_ENERGY, RgbSystem, rgb_system, white_point, with_white
from cie_site.core.errors import DerivationError
from cie_site.core.math.algebra import Matrix, Vector, finite, normalized, vector
from cie_site.core.math.basis import change_of_basis, unmixing
from cie_site.core.printing import Summarized, ratio
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import XYZ, Curves, Spectrum

Start = Literal["cie", "guild"]
Adjustment = Literal["chromaticities", "functions", "none"]

STARTING_TABLES = {"cie": "cie-1931-rgb-chromaticity", "guild": "wright-guild-npl-chromaticity"}


@dataclass(frozen=True, kw_only=True)
class Choices1931:
    """Each decision of the committee. The defaults are those of 1931.

    >>> Choices1931(start="guild", rounded=False).y_corner_r
    -1.74
    """

    start: Start = "cie"
    """`"cie"` for the table that was adopted, `"guild"` for the merged one before it."""
    chromaticities: Curves | None = None
    """A table of your own in place of the starting one, in the same units."""
    luminance: Vector | None = None
    """The luminance coefficients, in the units of the starting table. By default the adopted
    ones, or from Guild's table those that balance the NPL white."""
    efficiency: Spectrum | None = None
    """The luminous efficiency function. By default the V(λ) of 1924."""
    white: Spectrum | None = None
    """The light that is to have equal tristimulus values. By default equal energy."""
    xy_slope: float = inputs.XY_SLOPE
    """The slope of the XY side, which passes through the red primary."""
    y_corner_r: float = inputs.Y_CORNER_R
    """The r of the Y corner."""
    z_corner_r: float = inputs.Z_CORNER_R
    """The r of the Z corner."""
    corners: tuple[Vector, Vector, Vector] | None = None
    """The r, g, b of X, Y and Z, given outright in place of the three choices above."""
    rounded: bool = True
    """Whether to round the rows of the matrix to two, five and two decimals."""
    adjustment: Adjustment = "chromaticities"
    """The route to ȳ = V(λ): `"chromaticities"` (Eqs. 24–27), `"functions"` (Eq. 21), or
    `"none"`. It is skipped when X or Z is off the alychne."""

    def __post_init__(self) -> None:
        for name, allowed in (("start", get_args(Start)), ("adjustment", get_args(Adjustment))):
            if getattr(self, name) not in allowed:
                raise DerivationError(
                    f"{name} must be one of {', '.join(allowed)}, not {getattr(self, name)!r}."
                )
        for name, kind in (
            ("chromaticities", Curves),
            ("efficiency", Spectrum),
            ("white", Spectrum),
        ):
            table = getattr(self, name)
            if hasattr(table, "iloc"):
                object.__setattr__(self, name, kind.from_pandas(table))
            elif not isinstance(table, kind | None):
                raise DerivationError(
                    f"{name} must be a {kind.__name__}, or a pandas object indexed by wavelength."
                )
        finite((self.xy_slope, self.y_corner_r, self.z_corner_r), "the sides of the triangle")
        if self.luminance is not None:
            object.__setattr__(self, "luminance", vector(self.luminance, "the luminance"))
        if self.corners is not None:
            object.__setattr__(self, "corners", tuple(Matrix(self.corners)))


@dataclass(frozen=True, repr=False)
class Derivation1931(Summarized):
    """Every step of the derivation. Equation numbers are those of Fairman et al. (1997)."""

    choices: Choices1931
    """The decisions that led here."""
    efficiency: Spectrum
    """V(λ), at the wavelengths of the table."""
    measured: RgbSystem
    """The starting table, with its `chromaticities`, `luminance` and `functions`."""
    white_point: Vector
    """The chosen white, in the units of the starting table."""
    rgb: RgbSystem
    """The same three things in the units of the chosen white."""
    k: float
    """The erratum's K, one over the sum of the luminance coefficients."""
    sides: Sides
    """The lines `xz`, `xy` and `yz` in the rg diagram (Eqs. 12, 14 and 18)."""
    corners: Corners
    """The r, g, b of the primaries `x`, `y` and `z` (Eqs. 15–17)."""
    inverse: Matrix
    """From RGB to XYZ, before the units of X, Y and Z are set (Eq. 20)."""
    exact_matrix: Matrix
    """The same with each row summing to 1."""
    matrix: Matrix
    """The same after any rounding: the adopted matrix. Divide it by `k` to apply it to r̄, ḡ, b̄."""
    unadjusted: Curves
    """x̄ₒ, ȳₒ, z̄ₒ: the plain linear transform of r̄, ḡ, b̄."""
    adjusted: bool
    """Whether the adjustment to V(λ) was applied."""
    cmfs: Curves
    """x̄, ȳ, z̄."""
    chromaticities: Curves
    """x, y, z of the spectrum (Eq. 24)."""
    notes: tuple[str, ...]
    """What a user of this result should know."""

    def summary(self) -> dict[str, object]:
        return {
            "Start": self.choices.start,
            "Luminance coefficients": ratio(self.rgb.luminance),
            "Matrix, RGB to XYZ": self.matrix,
            "Color-matching functions": self.cmfs,
            "Notes": " ".join(self.notes),
        }


@lru_cache(maxsize=16)
def _to_rgb(
    start: Start,
    table: Curves,
    luminance: Vector | None,
    efficiency: Spectrum | None,
    white: Spectrum | None,
) -> tuple[Spectrum, RgbSystem, Vector, RgbSystem]:
    """V(λ), the system as measured, the chosen white in it, and the system in that white's units.

    They are cached because dragging a corner leaves them alone.
    """
    v = (efficiency or tables.spectrum("cie-1924-v")).resampled(table.wavelengths)
    if luminance is None and start == "guild":
        luminance = by_balance(table, v, tables.spectrum("npl-white"))
    measured = rgb_system(table, luminance or inputs.ADOPTED_LUMINANCE, v)
    # The adopted table is in equal-energy units already.
    keeps_units = start == "cie" and white is None
    white = white or EQUAL_ENERGY
    rgb = measured if keeps_units else with_white(measured, white, v)
    return v, measured, white_point(measured, white), rgb


def _corners(choices: Choices1931, luminance: Vector) -> Corners:
    if choices.corners is not None:
        return Corners(*(normalized(corner, "a primary") for corner in choices.corners))
    xz = triangle.alychne(luminance)
    xy = triangle.xy_side(choices.xy_slope)
    yz = triangle.yz_side(xz, xy, choices.y_corner_r, choices.z_corner_r)
    return triangle.corners_of(Sides(xz=xz, xy=xy, yz=yz))


def _notes(choices: Choices1931, on_alychne: bool, cmfs: Curves) -> tuple[str, ...]:
    notes = ["These functions are derived here; they are not the CIE's standard table."]
    if choices.start == "guild":
        notes.append(
            "The table that the CIE adopted is not Guild's, and seems to have been smoothed, so "
            "this start departs from the standard, most of all in z̄."
        )
    if not on_alychne:
        notes.append(
            "X or Z is off the alychne, so ȳ is not V(λ) and the functions are the plain "
            "linear transform."
        )
    lowest, wavelength = min((min(row), nm) for nm, row in cmfs.items())
    if lowest < -1e-12:
        hidden = round(lowest, inputs.PRINTED_DECIMALS) == 0
        notes.append(
            f"A function is negative: it falls to {lowest:.2g} at {wavelength:g} nm"
            + (", which is zero at the four decimals that the CIE printed." if hidden else ".")
        )
    return tuple(notes)


def derive_1931(choices: Choices1931 | None = None) -> Derivation1931:
    """Derive x̄, ȳ, z̄ from the Wright–Guild chromaticities (Fairman et al. 1997).

    Choices from which no color space follows raise `DerivationError`.

    >>> derive_1931().matrix
    0.490000  0.310000  0.200000
    0.176970  0.812400  0.010630
    0.000000  0.010000  0.990000
    """
    choices = choices or Choices1931()
    table = choices.chromaticities or tables.curves(STARTING_TABLES[choices.start])
    efficiency, measured, white_in_measured, rgb = _to_rgb(
        choices.start, table, choices.luminance, choices.efficiency, choices.white
    )
    k = area_factor(rgb.luminance)

    corners = _corners(choices, rgb.luminance)
    exact = change_of_basis(corners)
    matrix = triangle.rounded(exact, inputs.ROW_DECIMALS) if choices.rounded else exact
    if matrix.is_singular():
        raise DerivationError("The primaries are so nearly collinear that the matrix is singular.")

    unadjusted = rgb.functions.transformed(matrix.scaled(1 / k), XYZ)
    chromaticities = rgb.chromaticities.transformed(matrix, XYZ).chromaticities()
    on_alychne = triangle.stands_on(corners, triangle.alychne(rgb.luminance))
    adjusted = on_alychne and choices.adjustment != "none"
    cmfs = unadjusted
    if adjusted:
        unscaled = unadjusted if choices.adjustment == "functions" else chromaticities
        cmfs = adjustment.scaled_to_efficiency(unscaled, efficiency)

    return Derivation1931(
        choices=choices,
        efficiency=efficiency,
        measured=measured,
        white_point=white_in_measured,
        rgb=rgb,
        k=k,
        sides=triangle.sides_of(corners),
        corners=corners,
        inverse=unmixing(corners),
        exact_matrix=exact,
        matrix=matrix,
        unadjusted=unadjusted,
        adjusted=adjusted,
        cmfs=cmfs,
        chromaticities=chromaticities,
        notes=_notes(choices, on_alychne, cmfs),
    )
