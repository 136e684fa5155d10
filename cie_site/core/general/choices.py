"""What the user of the general method decides."""

from dataclasses import dataclass
from typing import Any, Literal, get_args

from cie_site.core.errors import DerivationError
from cie_site.core.general import inputs
from cie_site.core.math.algebra import Matrix, Vector, finite, vector
from cie_site.core.spectral import observers
from cie_site.core.spectral.spectra import Curves, Spectrum, as_observer

Recipe = Literal["tangent", "s-cone", "least-squares"]
ReferenceName = Literal["judd-vos", "cie-1931", "cie-1964"]

RECIPES: tuple[Recipe, ...] = get_args(Recipe)
REFERENCES: tuple[ReferenceName, ...] = get_args(ReferenceName)


def _sum_of_functions(choice: Any, what: str) -> Vector | Spectrum | None:
    """A table as a `Spectrum`, or coefficients as a `Vector`."""
    if choice is None or isinstance(choice, Spectrum):
        return choice
    if hasattr(choice, "iloc") and len(choice) != 3:
        if choice.ndim != 1:
            raise DerivationError(f"A table of {what} must be a Series indexed by wavelength.")
        return Spectrum.from_pandas(choice)
    if isinstance(choice, str):
        raise DerivationError(f"Expected three numbers or a table for {what}, not {choice!r}.")
    return vector(choice, what)


@dataclass(frozen=True, kw_only=True)
class ChoicesGeneral:
    """Each decision in Wold and Valberg's method. The defaults are those of their example.

    >>> ChoicesGeneral(observer="stiles-burch-1959", reference="cie-1964").recipe
    'tangent'
    """

    observer: str | Curves = inputs.EXAMPLE
    """Three color-matching functions in any primaries and units: a name that `observer` knows,
    `Curves`, a DataFrame indexed by wavelength, or an n×4 array that starts with the wavelength."""
    reference: ReferenceName = "judd-vos"
    """The observer whose diagram the new one is to resemble: `"judd-vos"`, `"cie-1931"` or
    `"cie-1964"`."""
    luminance: Vector | Spectrum | Literal["fit"] | None = None
    """The luminous efficiency function: three weights of the observer's functions, a table to be
    fitted, or `"fit"` for the best fit to the reference's ȳ. By default that fit, unless the
    observer is a named one with published weights."""
    recipe: Recipe = "tangent"
    """`"tangent"` for the paper's XY side, `"s-cone"` for z̄ equal to the S fundamental
    (section 9), or `"least-squares"` for a plain fit of the reference's functions (note 20)."""
    s_cone: Vector | Spectrum | None = None
    """The S fundamental, as weights or as a table. By default a named observer's own, or else the
    best fit to that of CIE 2006."""
    yz_angle: float | None = None
    """The direction of the YZ side, in degrees counterclockwise from the r axis, in place of the
    one that the search finds."""
    corners: tuple[Vector, Vector, Vector] | None = None
    """The r, g, b of X, Y and Z, given outright in place of the recipe's."""

    def __post_init__(self) -> None:
        for name, allowed in (("reference", REFERENCES), ("recipe", RECIPES)):
            given = getattr(self, name)
            if not isinstance(given, str) or given not in allowed:
                shown = repr(given) if isinstance(given, str) else f"a {type(given).__name__}"
                raise DerivationError(f"{name} must be one of {', '.join(allowed)}, not {shown}.")
        checked: dict[str, object] = {"s_cone": _sum_of_functions(self.s_cone, "the S cone")}
        if isinstance(self.observer, str):
            observers.observer(self.observer)  # Refuses an unknown name.
        else:
            checked["observer"] = as_observer(self.observer)
        if not (isinstance(self.luminance, str) and self.luminance == "fit"):
            checked["luminance"] = _sum_of_functions(self.luminance, "the luminance")
        if self.corners is not None:
            checked["corners"] = tuple(Matrix(self.corners))
        if self.yz_angle is not None:
            (checked["yz_angle"],) = finite([self.yz_angle], "the angle of the YZ side")
            if self.corners is not None or self.recipe == "least-squares":
                other = "the least-squares recipe" if self.corners is None else "the corners"
                raise DerivationError(
                    f"The YZ side is fixed by {other}, so it cannot be given an angle as well."
                )
        for name, value in checked.items():
            object.__setattr__(self, name, value)
