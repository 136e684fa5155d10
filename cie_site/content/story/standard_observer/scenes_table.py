"""The figures of "The standard observer" that set our table beside the CIE's."""

from collections.abc import Callable
from functools import cache

from cie_site.core.math.interpolation import four_point, linear
from cie_site.core.math.sprague import sprague
from cie_site.core.printing import fixed
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import Spectrum
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.parameters import Choice, Window
from cie_site.kit.scenes.rows import cursor, nearest_row, rail, row_picker, three_dots
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, curve, path, three_curves
from cie_site.kit.scenes.standard_table import CIE, WHOLE, gap_readout, standard_table

PEAK = Window((433, 462), (1.6, 1.81))

_FINISHED = {**three_curves("ours", CIE.cmfs, XYZ_BARS, WHOLE), "rail": rail(WHOLE)}


@scene(nm=row_picker(500, "functions", "rail"))
def finished_table(nm: float) -> Frame:
    nm = nearest_row(nm)
    shares = CIE.rgb.chromaticities.at(nm)
    mixed, v = CIE.matrix.apply(shares), CIE.efficiency.at(nm)
    steps = {
        "r, g, b": shares,
        "× the matrix": mixed,
        "× V/Y": CIE.cmfs.at(nm),
        "The CIE’s": standard_table().at(nm),
    }
    return Frame(
        {**_FINISHED, **three_dots("at", CIE.cmfs, nm), "cursor": cursor(nm, WHOLE)},
        {
            "steps": readouts.numbers([f"{nm} nm", "r or X", "g or Y", "b or Z"], steps, 4),
            "factor": readouts.measure(
                fixed(v / mixed[1], 5), f"{fixed(v, 5)} ÷ {fixed(mixed[1], 5)}"
            ),
        },
    )


_STEP = 5
_REFILLED_NM = range(380, 701)


@cache
def _z_bar() -> Spectrum:
    return tables.curves("cie-1931-xyz").column(2)


@cache
def _every_fifth() -> Spectrum:
    return Spectrum(_z_bar().wavelengths[::_STEP], _z_bar().values[::_STEP])


_METHODS: dict[str, Callable[[Spectrum, float], float]] = {
    "linear": lambda rows, nm: linear(rows.wavelengths, rows.values, nm),
    "cubic": lambda rows, nm: four_point(rows.wavelengths, rows.values, nm),
    "sprague": lambda rows, nm: sprague(rows.values, (nm - rows.wavelengths[0]) / _STEP),
}


@cache
def refilled(method: str) -> tuple[Spectrum, Spectrum]:
    """The CIE's z̄ at 1 nm, made again from every fifth row; and the true table less that."""
    values = {nm: _METHODS[method](_every_fifth(), nm) for nm in _REFILLED_NM}
    errors = [_z_bar().at(nm) - value for nm, value in values.items()]
    return Spectrum(values, values.values()), Spectrum(values, errors)


def _near_peak(spectrum: Spectrum) -> Series:
    return path(item for item in spectrum.items() if PEAK.x[0] - 1 <= item[0] <= PEAK.x[1] + 1)


@scene(
    method=Choice(
        "Join the rows by", "linear", {"linear": "Lines", "cubic": "Cubics", "sprague": "Sprague"}
    )
)
def one_nanometer(method: str) -> Frame:
    values, errors = refilled(method)
    return Frame(
        {
            "table": _near_peak(_z_bar()),
            "fifth": _near_peak(_every_fifth()),
            "refilled": _near_peak(values),
            "errors": curve(errors),
        },
        {"worst": gap_readout(errors)},
    )
