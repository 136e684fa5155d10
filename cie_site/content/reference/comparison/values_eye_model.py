"""The values that reference/comparison.md quotes on chapter 11, and its claims."""

from math import dist

from cie_site import derive_2015
from cie_site.core.eye.reference_locus import reference_locus
from cie_site.core.general import calculator as calculator
from cie_site.core.math.algebra import Matrix, Vector, vector
from cie_site.core.math.numerics import rms
from cie_site.core.printing import fixed, listed
from cie_site.publish import ledger
from cie_site.publish.claims import claim
from cie_site.publish.ledger.entries import as_float

_AT_60 = derive_2015(2, age=60)
_TIED_WITHIN = 5e-5


def _least_x_and_distance(x_row: Vector) -> tuple[str, float]:
    """Where the locus of this x̄ has its least x, and its RMS distance from the reference's."""
    locus = _AT_60.cones.transformed(Matrix((x_row, *_AT_60.matrix[1:]))).chromaticities()
    claim(
        "its locus has the least $x$ of the 1931 locus",
        abs(min(locus.rows)[0] - _AT_60.least_x) < _TIED_WITHIN,
    )
    least = [f"{nm:g}" for nm, row in locus.items() if row[0] < _AT_60.least_x + _TIED_WITHIN]
    return " and ".join(least), rms(map(dist, locus.rows, reference_locus(2).rows))


_tied = ledger.row("ciefunctions-x-row-60-tied")
_x_rows = {
    "Ours": _AT_60.matrix[0],
    "The calculator's": vector(as_float(pair.printed) for pair in _tied.pairs),
    "Ours, held at its tie": vector(pair.computed for pair in _tied.pairs),
}
_ours, _theirs, _held = _results = list(map(_least_x_and_distance, _x_rows.values()))
calculator_rows = "\n".join(
    f"| {name} | {listed(x_row)} | {least} nm | {fixed(distance)} |"
    for (name, x_row), (least, distance) in zip(_x_rows.items(), _results, strict=True)
)
model_gap = {field: ledger.row(f"cie-2006-model-{field}").difference for field in (2, 10)}
ripple_nm = ledger.row("cie-2006-model-2").worst.at.partition(" at ")[2]

claim("within the rounding of our inputs", _tied.status == "reproduced")
claim("where 506 and 507 nm tie", _theirs[0] == _held[0] == "506 and 507")
claim(
    "The same holds at the age of 20",
    ledger.row("ciefunctions-x-row-20-tied").status == "reproduced",
)
claim("Ours is lower, so the calculator has not found the minimum", _ours[1] < 0.9 * _theirs[1])
claim("A ripple past 550 nm", ripple_nm == "552 nm")
claim("It is smaller for 10°", model_gap[10] < model_gap[2] / 2)
