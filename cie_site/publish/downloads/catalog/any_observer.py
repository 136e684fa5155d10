"""Wold and Valberg's example, the CIE 2015 observers, and some lights and surfaces."""

from dataclasses import replace
from math import ceil, floor

from cie_site.core.general.choices import ChoicesGeneral
from cie_site.core.general.cie2015 import derive_2015
from cie_site.core.general.derivation import DerivationGeneral, derive_general
from cie_site.core.general.example import ESTIMATE
from cie_site.core.general.sides import closing_angles
from cie_site.core.spectral import tables
from cie_site.core.spectral.lights import LIGHTS
from cie_site.publish.downloads import sources
from cie_site.publish.downloads.catalog import triangles
from cie_site.publish.downloads.table import (
    Column,
    Content,
    Group,
    Table,
    apart,
    apart_from_print,
    chromaticities,
    coordinates,
    derived,
    functions,
    given,
    given_functions,
    matrix,
    named,
    result,
    spectral,
)

_FROM_REFERENCE = (sources.JUDD_VOS, sources.WOLD)
_EXAMPLE = (sources.STILES_BURCH_1955, *_FROM_REFERENCE)
_ESTIMATED = "It rests on our estimate of the values between Stiles and Burch’s rows."
_REFERENCE = "judd-vos-1978-xyz"


def _into_the_diagram(example: DerivationGeneral) -> list[Table]:
    return [
        given_functions(
            "stiles-burch-1955-rgb",
            "The Stiles–Burch 2° functions",
            "Wold and Valberg’s example, with primaries at 15,500, 19,000 and 22,500 cm⁻¹.",
            sources.STILES_BURCH_1955,
        ),
        derived(
            "general-1nm-estimate",
            "The Stiles–Burch 2° functions, estimated at 1 nm",
            "An estimate, not a measurement. It keeps every row of their table, and follows a "
            "spline in wavenumber between them.",
            [sources.STILES_BURCH_1955],
            functions(tables.curves(ESTIMATE)),
        ),
        given_functions(
            _REFERENCE,
            "The Judd–Vos observer",
            "The reference, whose diagram the new one is made to resemble.",
            sources.JUDD_VOS,
        ),
        derived(
            "judd-vos-rg",
            "The reference in the rg diagram",
            "The Judd–Vos locus for primaries at 700, 546.1 and 435.8 nm.",
            _FROM_REFERENCE,
            chromaticities(example.reference.diagram.locus),
        ),
        derived(
            "judd-vos-corners",
            "The reference’s X, Y and Z",
            "The Judd–Vos primaries in the rg diagram, which prescribe a slope and a clearance.",
            _FROM_REFERENCE,
            triangles.corners(example.reference.corners),
            apart_from_print("wold-reference-corners"),
        ),
        derived(
            "general-matrix-to-rgb",
            "From Stiles–Burch to the NPL primaries",
            "The matrix to 700, 546.1 and 435.8 nm, in units that make equal energy 1, 1, 1.",
            _EXAMPLE,
            matrix(example.diagram.matrix, "RGB", "RGB"),
        ),
        derived(
            "general-rgb",
            "The example’s r̄, ḡ, b̄",
            "The Stiles–Burch functions for primaries at 700, 546.1 and 435.8 nm.",
            _EXAMPLE,
            functions(example.diagram.functions.resampled(example.cmfs.wavelengths)),
        ),
        derived(
            "general-rg",
            "The example in the rg diagram",
            "The Stiles–Burch locus at each nanometer.",
            _EXAMPLE,
            chromaticities(example.diagram.locus),
        ),
    ]


def _triangle(example: DerivationGeneral) -> list[Table]:
    low, high = closing_angles(example.turning.xz, example.turning.xy)
    weights = {
        "Stiles–Burch": example.luminance.coefficients,
        "rg diagram": example.luminance.weights,
    }
    search = Content(
        (
            Column("angle_deg", "The direction of the YZ side, from the r axis", "deg"),
            Column("rms", "The RMS distance from the reference’s locus in x, y", symbol="RMS"),
        ),
        [(angle, example.turning.rms(angle)) for angle in range(ceil(low) + 1, floor(high))],
    )
    return [
        derived(
            "general-luminance",
            "The example’s luminous efficiency",
            "The weights of the Stiles–Burch functions in V(λ), and of the rg diagram’s.",
            _EXAMPLE,
            named("basis", coordinates("RGB", "The weight of"), weights),
        ),
        derived(
            "general-search",
            "The search for the YZ side",
            "How far the locus lies from the reference’s, for each direction of the last side "
            "that leaves the triangle finite.",
            _EXAMPLE,
            search,
        ),
        derived(
            "general-sides",
            "The sides of the example’s triangle",
            triangles.ABOUT_SIDES,
            _EXAMPLE,
            triangles.sides(example.sides),
        ),
        derived(
            "general-corners",
            "The example’s X, Y and Z",
            "Where the sides of the example’s triangle meet, in the rg diagram.",
            _EXAMPLE,
            triangles.corners(example.corners),
            apart_from_print("wold-corners"),
        ),
    ]


def _results(example: DerivationGeneral) -> list[Table]:
    by_cone = derive_general(ChoicesGeneral(recipe="s-cone"))
    return [
        derived(
            "general-matrix",
            "From Stiles–Burch to XYZ",
            "The final matrix of Wold and Valberg’s example.",
            _EXAMPLE,
            matrix(example.matrix, "RGB"),
            apart_from_print("wold-matrix"),
        ),
        derived(
            "general-xy",
            "The example’s locus in x, y",
            "The Stiles–Burch locus at each nanometer, in the new primaries.",
            _EXAMPLE,
            chromaticities(example.chromaticities),
            apart(example.chromaticities, _REFERENCE, as_chromaticities=True),
        ),
        result(
            "general-xyz",
            "x̄, ȳ, z̄ for the Stiles–Burch observer",
            "The result of the example. It is another observer, not an estimate of the reference.",
            _EXAMPLE,
            example.cmfs,
            _REFERENCE,
        ),
        derived(
            "general-matrix-s-cone",
            "The matrix with z̄ = S",
            "Wold and Valberg’s alternative, in which z̄ is the S-cone fundamental.",
            _EXAMPLE,
            matrix(by_cone.matrix, "RGB"),
        ),
        result(
            "general-xyz-s-cone",
            "x̄, ȳ, z̄ with z̄ = S",
            "The Stiles–Burch observer in XYZ, with the S-cone fundamental as z̄.",
            _EXAMPLE,
            by_cone.cmfs,
            _REFERENCE,
        ),
    ]


def _from_cones(field: int) -> list[Table]:
    steps, standard = derive_2015(field), f"cie-2015-xyz-{field}deg"
    used = (
        sources.CIE_2006,
        sources.CIE_1931 if field == 2 else sources.CIE_1964,
        sources.CIE_2015,
    )
    return [
        given(
            f"cie-2006-lms-{field}deg",
            f"The cone fundamentals, {field}°",
            "The sensitivities of the three kinds of cone, each with a peak of 1.",
            sources.CIE_2006,
            functions(steps.cones, "Cone fundamental"),
        ),
        derived(
            f"2015-matrix-{field}deg",
            f"From cones to XYZ, {field}°",
            "The row for Y is the standard’s own; the other two are derived.",
            used,
            matrix(steps.matrix, "LMS"),
            apart_from_print(f"cie-2015-{field}-x-row", f"cie-2015-{field}-z-row"),
        ),
        derived(
            f"2015-xy-{field}deg",
            f"The cone-based locus in x, y, {field}°",
            "The chromaticities of the cone fundamentals in the derived XYZ.",
            used,
            chromaticities(steps.chromaticities),
            apart(steps.chromaticities, standard, as_chromaticities=True),
        ),
        result(
            f"2015-xyz-{field}deg",
            f"x̄, ȳ, z̄ from the cones, {field}°",
            "The result of the 2015 derivation.",
            used,
            steps.cmfs,
            standard,
        ),
        given_functions(
            standard,
            f"The CIE 2015 observer, {field}°",
            "The CIE’s table, as colour-science holds it. The derivation never reads it.",
            sources.CIE_2015,
        ),
    ]


def _individuals() -> Table:
    name = "stiles-burch-1955-individuals"
    spectra = tables.spectra(name)
    wavenumber, *people = spectra
    columns = [
        Column(wavenumber, "The wavenumber at which the matches were made", "/cm"),
        *(Column(n, f"Color-matching function {n[0]}\u0304 of observer {n[1:]}") for n in people),
    ]
    return given(
        name,
        "Stiles and Burch’s ten observers, 2°",
        "Each person’s own functions. Their mean differs slightly from the published one.",
        sources.STILES_BURCH_INDIVIDUALS,
        spectral(columns, spectra.values()),
    )


def other_tables() -> Group:
    lights, patches = tables.spectra("cie-illuminants"), tables.spectra("colorchecker")
    others = [
        _individuals(),
        given_functions(
            "stiles-burch-1959-rgb",
            "The Stiles–Burch 10° functions",
            "A second observer to try the recipe on, with the primaries of their 2° one.",
            sources.STILES_BURCH_1959,
        ),
        given_functions(
            "cie-1964-xyz",
            "The CIE 1964 standard observer",
            "The reference for a 10° field.",
            sources.CIE_1964,
        ),
        given(
            "cie-illuminants",
            "Illuminants",
            "The relative power of the lamps and daylights that the site offers.",
            sources.CIE_ILLUMINANTS,
            spectral(
                [Column(n, f"Relative power of {LIGHTS[n]}") for n in lights], lights.values()
            ),
        ),
        given(
            "colorchecker",
            "ColorChecker reflectances",
            "The share of light that each patch of the chart reflects.",
            sources.OHTA,
            spectral(
                [Column(n, f"Reflectance of the patch {n}") for n in patches], patches.values()
            ),
        ),
    ]
    return Group("Other observers, lights and surfaces", "", others)


def _with_caveat(table: Table) -> Table:
    """Each result of the example says that it rests on the estimate, at every step."""
    if table.sources != _EXAMPLE:
        return table
    steps = tuple(map(_with_caveat, table.steps))
    return replace(table, description=f"{table.description} {_ESTIMATED}", steps=steps)


def groups() -> list[Group]:
    example = derive_general()
    recipe = [*_into_the_diagram(example), *_triangle(example), *_results(example)]
    recipe = [_with_caveat(table) for table in recipe]
    return [
        Group("The recipe for any observer", "any-observer/recipe.md", recipe),
        Group("From the cones", "any-observer/cones.md", [*_from_cones(2), *_from_cones(10)]),
    ]
