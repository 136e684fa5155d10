"""The CIE 2015 observers: the recipe with z̄ = S, as standardized (CIE 170-2:2015)."""

from dataclasses import dataclass
from functools import lru_cache, partial
from math import dist
from numbers import Real
from typing import Any

from cie_site.core.errors import DerivationError
from cie_site.core.eye import cones as model
from cie_site.core.eye.reference_locus import reference_locus
from cie_site.core.general import calculator, inputs
from cie_site.core.general.sides import ANGLE_TOLERANCE, heading
from cie_site.core.math.algebra import Matrix, Vector, dot, minus, plus, scaled, vector
from cie_site.core.math.geometry import Pair
from cie_site.core.math.numerics import rms
from cie_site.core.math.searches import deepest_valley
from cie_site.core.printing import Summarized, fixed
from cie_site.core.spectral.observers import OBSERVERS, observer
from cie_site.core.spectral.spectra import XYZ, Curves

_BLEND = "blend"
_ROUGH_NM = (450, 520, 600)
_ANGLES = (60.0, 120.0)  # Of the line of least x, which is upright in the finished diagram.
_SCAN_STRIDE = 5
_NOT_THE_TABLE = "These functions are derived here; they are not the CIE's standard table."
_MODELED = (
    "These are the functions of an average eye of this age and field, by the CIE's model. "
    "A real person may differ widely.",
    calculator.NOTE,
)


@dataclass(frozen=True, repr=False)
class Derivation2015(Summarized):
    """Every step from the cone fundamentals of CIE 2006 to x̄, ȳ, z̄."""

    field: float
    """The size of the field, in degrees."""
    cones: Curves
    """l̄, m̄, s̄ at each nanometer."""
    reference: str
    """The name of the older standard that the diagram is made to resemble. For a field other than
    2° or 10° it is `"blend"`: a blend of CIE 1931 and CIE 1964."""
    least_x: float
    """The least x on that standard's locus, which the new locus shares."""
    least_x_nm: float
    """Where the new locus reaches it."""
    matrix: Matrix
    """From l̄, m̄, s̄ to x̄, ȳ, z̄."""
    cmfs: Curves
    """x̄, ȳ, z̄. Any function that takes an observer takes these."""
    chromaticities: Curves
    """x, y, z of the spectrum."""
    rms: float
    """The RMS distance from the reference's locus in the xy diagram, over the whole table."""
    notes: tuple[str, ...]
    """What a user of this result should know."""
    age: float = 32
    """The observer's age, in years."""

    def summary(self) -> dict[str, object]:
        return {
            "Age": f"{self.age:g}",
            "Field": f"{self.field:g}°",
            "Reference": reference_title(self),
            "RMS distance from its locus": fixed(self.rms, 6),
            "Matrix, LMS to XYZ": self.matrix,
            "Color-matching functions": self.cmfs,
            "Notes": " ".join(self.notes),
        }


def title(age: float, field: float) -> str:
    """What the observer of an age and a field is called."""
    return f"CIE 2015 model (age {age:g}, {field:g}°)"


def reference_title(result: Derivation2015) -> str:
    if result.reference == _BLEND:
        return "a blend of CIE 1931 (2°) and CIE 1964 (10°)"
    return OBSERVERS[result.reference].title


def _rough_x_row(cones: Curves, y_plus_z: Vector, target: Curves) -> Vector:
    """The x̄ that gives three lights the x of `target`."""
    lights = Matrix(map(cones.at, _ROUGH_NM))
    xs = (target.at(nm)[0] for nm in _ROUGH_NM)
    wanted = vector(x / (1 - x) * rest for x, rest in zip(xs, lights.apply(y_plus_z), strict=True))
    return lights.inverse().apply(wanted)


def _x_row(cones: Curves, y_row: Vector, z_row: Vector, target: Curves, least_x: float) -> Vector:
    """The x̄ with ȳ's sum and the given least x whose locus is nearest `target` in x, y and z.

    The line x = `least_x` touches the locus, so its direction is the one freedom that is left.
    """
    white, y_plus_z = cones.sums(), plus(y_row, z_row)
    # Angles are taken in a rough xy diagram. In the rg diagram, a 10° locus nears infinity.
    rough = Matrix((_rough_x_row(cones, y_plus_z, target), y_row, z_row))
    lights, to_cones = cones.transformed(rough).chromaticities().rows, rough.transposed()
    # All that the search needs of each wavelength, since it runs at every move of a slider.
    known = [
        (*row, dot(y_row, row), dot(z_row, row), *wanted)
        for row, wanted in zip(cones.rows, target.rows, strict=True)
    ]

    def x_row(angle: float, stride: int = 1) -> Vector:
        a, b, _ = heading(angle).weights
        touch = min([a * x + b * y for x, y, _ in lights[::stride]])
        line = to_cones.apply(minus((a, b, 0.0), (touch, touch, touch)))
        # That line's weights are a multiple of X − least_x·(X + Y + Z), and white fixes which.
        excess = scaled(line, (1 - 3 * least_x) * dot(y_row, white) / dot(line, white))
        return scaled(plus(excess, scaled(y_plus_z, least_x)), 1 / (1 - least_x))

    def squared_distance(angle: float, stride: int = 1) -> float:
        a, b, c = x_row(angle, stride)
        squares = 0.0
        for long, middle, short, y, z, wanted_x, wanted_y, wanted_z in known[::stride]:
            x = a * long + b * middle + c * short
            whole = x + y + z
            dx, dy, dz = x / whole - wanted_x, y / whole - wanted_y, z / whole - wanted_z
            squares += dx * dx + dy * dy + dz * dz
        return squares

    angle, on_limit = deepest_valley(
        squared_distance, _ANGLES, ANGLE_TOLERANCE, partial(squared_distance, stride=_SCAN_STRIDE)
    )
    if on_limit:
        raise DerivationError("The search for x̄ ended on its limit: these cones have no best x̄.")
    return x_row(angle)


def is_standard(age: float, field: float) -> bool:
    """Whether the CIE printed tables for this observer."""
    return age == model.STANDARD_AGE and field in inputs.CIE_2015_REFERENCES


def cones_and_luminance(age: float, field: float) -> tuple[Curves, Vector]:
    """l̄, m̄, s̄ and their weights in ȳ: as printed where the CIE printed them, or else modeled."""
    if is_standard(age, field):
        return observer(f"cones-{field:g}"), inputs.CIE_2015_LUMINANCE[int(field)]
    return model.average_eye(age, field).cones(), model.luminance_weights(age, field)


def as_choices(age: float, field: float, recipe: str) -> dict[str, Any]:
    """The arguments of `ChoicesGeneral` that give it these cones, with their own ȳ and S."""
    cones, luminance = cones_and_luminance(age, field)
    s_cone = (0.0, 0.0, 1.0) if recipe == "s-cone" else None
    return {"observer": cones, "luminance": luminance, "s_cone": s_cone}


def to_xyz(cones: Curves, y_row: Vector, target: Curves) -> Matrix:
    """From any cones to their x̄, ȳ, z̄, given ȳ and the locus to resemble at their wavelengths."""
    white = cones.sums()
    z_row = (0.0, 0.0, dot(y_row, white) / white[2])
    return Matrix((_x_row(cones, y_row, z_row, target, min(target.rows)[0]), y_row, z_row))


@lru_cache(maxsize=32)
def _derived(age: float, field: float) -> Derivation2015:
    cones, y_row = cones_and_luminance(age, field)
    target = reference_locus(field)
    matrix = to_xyz(cones, y_row, target)
    cmfs = cones.transformed(matrix, XYZ)
    locus = cmfs.chromaticities()
    return Derivation2015(
        age=age,
        field=field,
        cones=cones,
        reference=inputs.CIE_2015_REFERENCES.get(field, _BLEND),  # type: ignore[call-overload]
        least_x=min(target.rows)[0],
        least_x_nm=min(locus.items(), key=lambda item: item[1][0])[0],
        matrix=matrix,
        cmfs=cmfs,
        chromaticities=locus,
        rms=rms(dist(a[:2], b[:2]) for a, b in zip(locus.rows, target.rows, strict=True)),
        notes=(_NOT_THE_TABLE,) if is_standard(age, field) else _MODELED,
    )


def _within(value: object, bounds: Pair, name: str, unit: str) -> float:
    low, high = bounds
    if isinstance(value, bool) or not isinstance(value, Real) or not low <= float(value) <= high:
        shown = f"{float(value):.15g}" if isinstance(value, float) else repr(value)
        raise DerivationError(
            f"The {name} must be from {low} to {high} {unit}, which is what the CIE's model "
            f"covers, not {shown}."
        )
    number = float(value)
    return int(number) if number.is_integer() else number


def derive_2015(field: float = 2, *, age: float = 32) -> Derivation2015:
    """Derive the CIE 2015 observer for a field of 1° to 10° and an age of 20 to 80 years.

    At the age of 32, for 2° and 10°, the cones are the standard's tables. Any others are built
    from the pigments, the macula and the lens, by the model of CIE 2006.

    ȳ is the standard's sum of l̄ and m̄, and z̄ is s̄ scaled to the same total. x̄ has that total too,
    keeps the older standard's least x, and otherwise brings the two loci as close as it can.

    For any but those two standard observers, x̄ can differ from that of the CIE committee's
    calculator, ciefunctions: by up to 0.108 in a one-time comparison, as `notes` explains. Work
    that must agree with the calculator should use the calculator.

    >>> [round(entry, 4) for entry in derive_2015(field=2).matrix[0]]
    [1.9474, -1.4145, 0.3648]
    >>> round(derive_2015(field=4, age=70).cones.at(420)[2], 2)
    0.33
    """
    age = _within(age, model.AGES, "age", "years")
    field = _within(field, model.FIELDS, "field", "degrees")
    return _derived(age, field)
