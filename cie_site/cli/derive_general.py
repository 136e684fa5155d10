"""`cie-site derive general`."""

from typing import Any, Literal

import click

from cie_site.cli.options import age_and_field, modeled_observer, numbers_in, read_observer_file
from cie_site.cli.output import derivation_json, json_option, print_derivation, print_json
from cie_site.core.errors import CieError
from cie_site.core.eye.cones import ON_THE_MODEL
from cie_site.core.general import cie2015, inputs
from cie_site.core.general.choices import RECIPES, REFERENCES, ChoicesGeneral
from cie_site.core.general.complementary import without_complement
from cie_site.core.general.confusion import ConfusionPoints, confusion_points, confusion_points_of
from cie_site.core.general.derivation import DerivationGeneral, derive_general
from cie_site.core.math.algebra import Vector, vector
from cie_site.core.math.geometry import point
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral.observers import OBSERVERS
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.reading import DECIMAL_MARKS, UNITS, read_spectra


def _sum_of_functions(
    weights: str | None, file: str | None, option: str, notes: list[str]
) -> Vector | Spectrum | None:
    if file is None:
        return None if weights is None else vector(numbers_in(weights, option, 3))
    if weights is not None:
        raise CieError(f"Give {option} or {option}-file, not both.")
    reading = read_spectra(file, kind="light")
    if len(reading.spectra) != 1:
        raise CieError(
            f"{file} holds {len(reading.spectra)} spectra, but {option}-file takes one. "
            "Save that column with the wavelengths in a file of its own."
        )
    notes += [f"{file}: {note}" for note in reading.notes]
    return reading.spectra[0]


def _observer(file: str | None, options: dict[str, Any], notes: list[str]) -> str | Curves:
    if file is not None and options["observer"] is not None:
        raise CieError("Give a file or --observer, not both.")
    how_to_read = {key: options[key] for key in ("unit", "block", "number", "columns", "decimal")}
    if reading := read_observer_file(file, how_to_read, "--"):
        notes += reading.notes
        return reading.curves
    return options["observer"] or inputs.EXAMPLE


def _corners(text: str | None) -> tuple[Vector, Vector, Vector] | None:
    if text is None:
        return None
    r_x, g_x, r_y, g_y, r_z, g_z = numbers_in(text, "--corners", 6)
    return (point(r_x, g_x), point(r_y, g_y), point(r_z, g_z))


def _steps(result: DerivationGeneral, points: ConfusionPoints) -> dict[str, object]:
    return {
        "rms": result.rms,
        "recipe": result.choices.recipe,
        "reference": result.choices.reference,
        "luminance": result.luminance.coefficients,
        "corners": dict(zip("XYZ", result.corners, strict=True)),
        "yz_angle": result.yz_angle,
        "criteria": [verdict._asdict() for verdict in result.verdicts],
        "forward": result.forward._asdict(),
        "backward": result.backward._asdict(),
        "confusion_points": points._asdict(),
        "without_complement_nm": without_complement(result.diagram),
    }


def _facts(result: DerivationGeneral, points: ConfusionPoints) -> dict[str, str]:
    corners = zip("XYZ", result.corners, strict=True)
    confusions = points._asdict().items()
    band = without_complement(result.diagram)
    equations = [*result.forward.equations("uv", "xy"), *result.backward.equations("xy", "uv")]
    return {
        "Recipe": result.choices.recipe,
        "Reference": OBSERVERS[result.choices.reference].title,
        "Luminance coefficients": listed(result.luminance.coefficients, 6),
        **{f"{name} in r, g, b": listed(corner, 6) for name, corner in corners},
        "Angle of the YZ side": f"{fixed(result.yz_angle)}°",
        "With u, v for the given functions' chromaticity": "".join(f"\n  {e}" for e in equations),
        **{f"{name.title()} confusion point in x, y": listed(at[:2]) for name, at in confusions},
        **({"No complementary wavelength": f"{listed(band, 2, ' to ')} nm"} if band else {}),
        "RMS distance from the reference's locus": fixed(result.rms, 6),
        "Criteria": "".join(f"\n  {verdict}" for verdict in result.verdicts),
    }


@click.command()
@click.argument("file", required=False)
@click.option(
    "--observer", type=click.Choice(list(OBSERVERS)), help="A published observer in place of FILE."
)
@age_and_field
@click.option(
    "--reference",
    type=click.Choice(REFERENCES),
    default="judd-vos",
    show_default=True,
    help="The observer whose xy diagram the new one is to resemble.",
)
@click.option(
    "--recipe",
    type=click.Choice(RECIPES),
    default="tangent",
    show_default=True,
    help="A tangent XY side, z̄ equal to the S cone, or a plain fit of the reference's functions.",
)
@click.option(
    "--luminance",
    metavar="A,B,C|fit",
    help="The weights of the three functions in ȳ, or the best fit to the reference's ȳ. "
    "By default a published observer's own weights, and otherwise that fit.",
)
@click.option("--luminance-file", metavar="FILE", help="A luminous efficiency function to fit.")
@click.option(
    "--s-cone",
    metavar="A,B,C",
    help="The weights of the three functions in the S fundamental. By default a published "
    "observer's own, and otherwise the best fit to that of CIE 2006.",
)
@click.option("--s-cone-file", metavar="FILE", help="An S fundamental to fit.")
@click.option(
    "--yz-angle",
    type=float,
    metavar="DEGREES",
    help="Set the direction of the YZ side, from the r axis, in place of searching for it.",
)
@click.option(
    "--corners", metavar="R,G,R,G,R,G", help="Set X, Y and Z in the rg diagram, in that order."
)
@click.option("--unit", type=click.Choice(list(UNITS)), help="Of the wavelengths in FILE.")
@click.option(
    "--block", "--observer-block", "block", metavar="NUMBER|SHEET", help="Which table of FILE."
)
@click.option(
    "--number",
    "--observer-number",
    "number",
    type=click.IntRange(1),
    metavar="N",
    help="Which of several observers in FILE.",
)
@click.option("--columns", metavar="A,B,C", help="Which three columns, by name or number.")
@click.option("--decimal", type=click.Choice(list(DECIMAL_MARKS)), help="The decimal mark in FILE.")
@json_option
def general(file: str | None, as_json: bool, **options: Any) -> None:
    """An XYZ space for any observer, by the method of Wold and Valberg.

    FILE holds wavelengths and three color-matching functions. With no FILE or --observer, this
    runs their own example, the Stiles–Burch 1955 observer.
    """
    notes: list[str] = []
    observer = _observer(file, options, notes)
    defaults: dict[str, Any] = {"observer": observer, "luminance": None, "s_cone": None}
    if eye := modeled_observer(options["observer"], options["age"], options["field"]):
        if file is not None:
            raise CieError("Give a file or --age and --field, not both.")
        defaults = cie2015.as_choices(eye.age, eye.field, options["recipe"])
        notes.append(ON_THE_MODEL)
    weights, table = options["luminance"], options["luminance_file"]
    luminance: Vector | Spectrum | Literal["fit"] | None = "fit"
    if weights != "fit" or table is not None:
        luminance = _sum_of_functions(weights, table, "--luminance", notes)
    s_cone = _sum_of_functions(options["s_cone"], options["s_cone_file"], "--s-cone", notes)
    choices = ChoicesGeneral(
        observer=defaults["observer"],
        reference=options["reference"],
        luminance=luminance or defaults["luminance"],
        recipe=options["recipe"],
        s_cone=s_cone or defaults["s_cone"],
        yz_angle=options["yz_angle"],
        corners=_corners(options["corners"]),
    )
    try:
        result = derive_general(choices)
    except CieError as error:
        raise CieError(f"{file}: {error}" if file else str(error)) from None
    notes += result.notes
    points = confusion_points(result.matrix) if eye else confusion_points_of(result)
    if as_json:
        print_json(derivation_json(result.matrix, result.cmfs, notes) | _steps(result, points))
    else:
        print_derivation(result.matrix, result.cmfs, notes, _facts(result, points))
