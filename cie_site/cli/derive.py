"""`cie-site derive`."""

import click

from cie_site.cli.derive_general import general
from cie_site.cli.options import age_and_field, observer_of
from cie_site.cli.output import derivation_json, json_option, print_derivation, print_json
from cie_site.core.cie1931.derivation import STARTING_TABLES, Choices1931, Start, derive_1931
from cie_site.core.general import calculator
from cie_site.core.general.cie2015 import reference_title
from cie_site.core.general.confusion import confusion_points
from cie_site.core.printing import fixed, listed, ratio


@click.group()
def derive() -> None:
    """Run a derivation and print its matrix and functions."""


@derive.command("1931")
@click.option(
    "--start",
    type=click.Choice(list(STARTING_TABLES)),
    default="cie",
    show_default=True,
    help="The chromaticities that the CIE adopted, or Guild's merged table before them.",
)
@json_option
def cie_1931(start: Start, as_json: bool) -> None:
    """The CIE 1931 observer, from the Wright–Guild data."""
    result = derive_1931(Choices1931(start=start))
    corners = dict(zip("XYZ", result.corners, strict=True))
    if as_json:
        steps = {"luminance": result.rgb.luminance, "corners": corners, "k": result.k}
        print_json(derivation_json(result.matrix, result.cmfs, result.notes) | steps)
        return
    facts = {
        "Luminance coefficients": ratio(result.rgb.luminance),
        "K (divide the matrix by it to transform r̄, ḡ, b̄)": f"{result.k:.5f}",
        **{f"{name} in r, g, b": listed(corner) for name, corner in corners.items()},
    }
    print_derivation(result.matrix, result.cmfs, result.notes, facts)


@derive.command("2015", epilog=f"Except for the two standard observers, {calculator.NOTE}")
@age_and_field
@json_option
def cie_2015(age: float | None, field: float | None, as_json: bool) -> None:
    """A CIE 2015 observer of any age and field, from the cone fundamentals."""
    result = observer_of(age, field)
    if as_json:
        steps = {
            "rms": result.rms,
            "reference": result.reference,
            "least_x": result.least_x,
            "confusion_points": confusion_points(result.matrix)._asdict(),
            "age": result.age,
            "field": result.field,
            "cones": result.cones.rows,
        }
        print_json(derivation_json(result.matrix, result.cmfs, result.notes) | steps)
        return
    facts = {
        "Observer": f"{result.age:g} years old, with a field of {result.field:g}°",
        "Reference": reference_title(result),
        "Least x of both loci": f"{fixed(result.least_x, 6)}, here at {result.least_x_nm:g} nm",
        "RMS distance from the reference's locus": fixed(result.rms, 6),
    }
    print_derivation(result.matrix, result.cmfs, result.notes, facts)


derive.add_command(general)
