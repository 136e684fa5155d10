"""From r̄, ḡ, b̄ to the standard observer."""

from cie_site.core.cie1931.derivation import Choices1931, Derivation1931, derive_1931
from cie_site.core.math.algebra import Matrix
from cie_site.publish import ledger
from cie_site.publish.downloads import sources
from cie_site.publish.downloads.catalog import triangles, wright_guild
from cie_site.publish.downloads.table import (
    Distance,
    Group,
    Table,
    apart,
    apart_from_print,
    chromaticities,
    derived,
    functions,
    given_functions,
    matrix,
    result,
)

_FROM_ADOPTED = (*wright_guild.FROM_ADOPTED, sources.FAIRMAN)
_FROM_GUILD = (*wright_guild.FROM_GUILD, sources.FAIRMAN)
_STANDARD = "cie-1931-xyz"


def _triangle(adopted: Derivation1931) -> list[Table]:
    return [
        derived(
            "1931-sides",
            "The sides of the 1931 triangle",
            triangles.ABOUT_SIDES,
            _FROM_ADOPTED,
            triangles.sides(adopted.sides),
            Distance(None, "Fairman et al. print the same lines at other scales; see the ledger."),
        ),
        derived(
            "1931-corners",
            "X, Y and Z in the rg diagram",
            "Where the three sides of the 1931 triangle meet.",
            _FROM_ADOPTED,
            triangles.corners(adopted.corners),
            apart_from_print("fairman-corner-x", "fairman-corner-y", "fairman-corner-z"),
        ),
    ]


def _matrices(adopted: Derivation1931) -> list[Table]:
    return [
        derived(
            "1931-matrix-inverse",
            "The inverse of the corners",
            "From RGB to XYZ, before the units of X, Y and Z are set.",
            _FROM_ADOPTED,
            matrix(adopted.inverse, "RGB"),
            apart_from_print("fairman-inverse"),
        ),
        derived(
            "1931-matrix-exact",
            "The matrix before rounding",
            "From RGB to XYZ with each row summing to 1, so that white stays white.",
            _FROM_ADOPTED,
            matrix(adopted.exact_matrix, "RGB"),
            apart_from_print("fairman-normalized"),
        ),
        derived(
            "1931-matrix",
            "The 1931 matrix",
            "From RGB to XYZ, with its rows rounded as the committee rounded them.",
            _FROM_ADOPTED,
            matrix(adopted.matrix, "RGB"),
            apart_from_print("fairman-adopted"),
        ),
        derived(
            "1931-matrix-over-k",
            "The 1931 matrix over K",
            "The matrix that takes r̄, ḡ, b̄ to x̄ₒ, ȳₒ, z̄ₒ at the scale of V(λ).",
            _FROM_ADOPTED,
            matrix(adopted.matrix.scaled(1 / adopted.k), "RGB"),
        ),
    ]


def _standard_observer(adopted: Derivation1931) -> list[Table]:
    return [
        derived(
            "1931-xyz-unadjusted",
            "x̄ₒ, ȳₒ, z̄ₒ",
            "The plain linear transform of r̄, ḡ, b̄, before ȳ is made exactly V(λ).",
            _FROM_ADOPTED,
            functions(adopted.unadjusted),
            apart(adopted.unadjusted, _STANDARD),
        ),
        derived(
            "1931-xy",
            "The spectrum locus in x, y",
            "The adopted chromaticities, carried through the 1931 matrix.",
            _FROM_ADOPTED,
            chromaticities(adopted.chromaticities),
            apart(adopted.chromaticities, _STANDARD, as_chromaticities=True),
        ),
        result(
            "1931-xyz",
            "x̄, ȳ, z̄ from the adopted chromaticities",
            "The result of the 1931 derivation.",
            _FROM_ADOPTED,
            adopted.cmfs,
            _STANDARD,
        ),
        given_functions(
            _STANDARD,
            "The CIE 1931 standard observer",
            "The table to use for colorimetry. The derivation never reads it.",
            sources.CIE_1931,
        ),
    ]


def _from_guild(guild: Derivation1931, adopted: Derivation1931) -> list[Table]:
    def moved(what: str, ours: Matrix, theirs: Matrix) -> Distance:
        most = float(abs(ours.to_numpy() - theirs.to_numpy()).max())
        return Distance(most, f"It differs from the adopted {what} by up to {ledger.small(most)}.")

    return [
        derived(
            "1931-corners-guild",
            "X, Y and Z from the merged table",
            "The committee’s choices of sides, on the alychne that follows from Guild’s table.",
            _FROM_GUILD,
            triangles.corners(guild.corners),
            moved("corners", Matrix(guild.corners), Matrix(adopted.corners)),
        ),
        derived(
            "1931-matrix-guild",
            "The matrix from the merged table",
            "What the committee’s choices give without its smoothing, rounded in the same way.",
            _FROM_GUILD,
            matrix(guild.matrix, "RGB"),
            moved("matrix", guild.matrix, adopted.matrix),
        ),
        derived(
            "1931-xy-guild",
            "The spectrum locus from the merged table",
            "Guild’s rescaled chromaticities, carried through their own matrix.",
            _FROM_GUILD,
            chromaticities(guild.chromaticities),
            apart(guild.chromaticities, _STANDARD, as_chromaticities=True),
        ),
        result(
            "1931-xyz-guild",
            "x̄, ȳ, z̄ from the merged table",
            "The result of the derivation when it starts before the smoothing.",
            _FROM_GUILD,
            guild.cmfs,
            _STANDARD,
        ),
    ]


def groups() -> list[Group]:
    adopted, guild = derive_1931(), derive_1931(Choices1931(start="guild"))
    return [
        Group("Choosing X, Y and Z", "story/choosing-xyz.md", _triangle(adopted)),
        Group(
            "The standard observer",
            "story/standard-observer.md",
            [*_matrices(adopted), *_standard_observer(adopted), *_from_guild(guild, adopted)],
        ),
    ]
