"""Any observer as x̄, ȳ, z̄ at steps of 1 nm or less, which is what computing a color needs."""

from dataclasses import dataclass
from functools import lru_cache
from math import ceil, floor

from cie_site.core.cie1931 import inputs
from cie_site.core.errors import CieError, DerivationError
from cie_site.core.math.algebra import Matrix, Vector, normalized, scaled, total
from cie_site.core.math.interpolation import grid, strip_widths
from cie_site.core.math.numerics import rms
from cie_site.core.spectral.observers import OBSERVERS, XYZ_OBSERVERS, observer
from cie_site.core.spectral.primaries import to_spectral_primaries
from cie_site.core.spectral.spectra import XYZ, Curves

_DERIVED_1931 = "derived-1931"
OBSERVER_TITLES = {name: listing.title for name, listing in OBSERVERS.items()} | {
    _DERIVED_1931: "CIE 1931, as derived here"
}
"""The title of each observer that can look at a spectrum, by its name."""

_WIDEST_NM = (300, 1000)
_FAINT = 1e-4  # Of the strongest response. Below it, a chromaticity is mostly rounding.
_LIKE_XYZ = 0.15  # RMS from the 1931 functions. Other XYZ sets are within 0.09, and cones at 0.25.


@dataclass(frozen=True, eq=False)
class XyzObserver:
    cmfs: Curves
    """x̄, ȳ, z̄, at steps fine enough for linear interpolation."""
    locus: Curves
    """x, y, z of the spectrum, wherever the observer responds."""
    white: Vector
    """The x, y, z of equal energy."""
    to_rgb: Matrix
    """From XYZ to the three primaries of 1931, in units that make equal energy (Y, Y, Y)."""
    notes: tuple[str, ...]


def _by_general_method(functions: str | Curves) -> tuple[Curves, list[str]]:
    from cie_site.core.general.choices import ChoicesGeneral  # Slow to import, and seldom needed.
    from cie_site.core.general.derivation import derive_general
    from cie_site.core.general.example import ESTIMATE_NOTE

    is_wide_field = functions in ("stiles-burch-1959", "cones-10")
    choices = ChoicesGeneral(
        observer=functions, reference="cie-1964" if is_wide_field else "judd-vos"
    )
    note = (
        "These functions are not x̄, ȳ, z̄, so Wold and Valberg’s method gave them an XYZ space, "
        f"with {OBSERVERS[choices.reference].title} as its reference."
    )
    result = derive_general(choices)
    return result.cmfs, ([note, ESTIMATE_NOTE] if ESTIMATE_NOTE in result.notes else [note])


def _named(name: str) -> tuple[Curves, list[str]]:
    if name not in OBSERVER_TITLES:
        raise CieError(
            f"There is no observer named {name!r}. Choose from {', '.join(OBSERVER_TITLES)}."
        )
    if name in XYZ_OBSERVERS:
        return observer(name), []
    if name not in (_DERIVED_1931, "cie-1931-rgb"):
        return _by_general_method(name)
    from cie_site.core.cie1931.derivation import derive_1931

    result = derive_1931()
    if name == _DERIVED_1931:
        return result.cmfs, []
    in_xyz = observer(name).transformed(result.matrix.scaled(1 / result.k), XYZ)
    return in_xyz, ["The adopted matrix of 1931 carried r̄, ḡ, b̄ to XYZ."]


def _resembles_xyz(functions: Curves) -> bool:
    standard = observer("cie-1931")
    shared = [nm for nm in grid(400, 700, 10) if functions.covers(nm)]
    if len(shared) < 2:
        return False
    gaps = functions.resampled(shared).minus(standard)
    return rms(gap for row in gaps.rows for gap in row) < _LIKE_XYZ


def _given(functions: Curves) -> tuple[Curves, list[str]]:
    if all(abs(sum(row) - 1) < 0.01 for row in functions.rows):
        raise DerivationError(
            "Every row of the observer sums to 1, so these are chromaticities. They do not say "
            "how strong each wavelength is: give the color-matching functions."
        )
    initials = tuple(name[:1].lower().replace("ȳ", "y") for name in functions.names)
    if initials == XYZ:
        return functions, []
    if _resembles_xyz(functions):
        return functions, ["The observer's functions were taken for x̄, ȳ, z̄, which they resemble."]
    return _by_general_method(functions)


def _refined(functions: Curves) -> Curves:
    """The table's own wavelengths, and every whole nanometer among them."""
    own = [nm for nm in functions.wavelengths if _WIDEST_NM[0] <= nm <= _WIDEST_NM[1]]
    if len(own) < 2:
        raise DerivationError("The observer has no visible wavelengths. They must be in nm.")
    fine = functions.resampled(sorted({*own, *grid(ceil(own[0]), floor(own[-1]), 1)}))
    return fine.with_rows(fine.rows, XYZ)


def _locus(cmfs: Curves) -> Curves:
    least = _FAINT * max(map(sum, cmfs.rows))
    seen = [(nm, normalized(row)) for nm, row in cmfs.items() if sum(row) > max(least, 0)]
    if len(seen) < 3:
        raise DerivationError("The observer responds to almost no wavelength.")
    return Curves([nm for nm, _ in seen], [row for _, row in seen], XYZ)


@lru_cache(maxsize=16)
def xyz_observer(functions: str | Curves) -> XyzObserver:
    """An observer by name or as a table. One that is not in XYZ is carried there."""
    table, notes = _named(functions) if isinstance(functions, str) else _given(functions)
    cmfs = _refined(table)
    locus = _locus(cmfs)
    first, last = locus.wavelengths[0], locus.wavelengths[-1]
    red, green, blue = (min(max(nm, first), last) for nm in inputs.NPL_PRIMARIES_NM)
    if (red, green, blue) != inputs.NPL_PRIMARIES_NM:
        notes.append(
            "The observer does not reach all of the 1931 primaries, so its R, G and B are "
            f"amounts of {red:g}, {green:g} and {blue:g} nm."
        )
    white = total(map(scaled, cmfs.rows, strip_widths(cmfs.wavelengths)))
    if not white[1] > 0:
        raise DerivationError("The observer's ȳ gives white no luminance.")
    to_rgb = to_spectral_primaries(cmfs, (red, green, blue), scaled(white, 1 / white[1]))
    return XyzObserver(cmfs, locus, normalized(white), to_rgb, tuple(notes))
