"""The rounding that the ledger carries through, against calculus and against random draws."""

from itertools import product

import numpy as np
import pytest

from cie_site import Choices1931, Curves, derive_1931
from cie_site.kit.looks.rounding_band import rounding_band
from cie_site.kit.scenes.standard_table import standard_table
from cie_site.publish import ledger
from cie_site.publish.ledger.rounding import Digits, Rounding, carry, flat, stored
from cie_site.publish.ledger.sources import computer


def test_few_roundings_add_up_to_the_worst_case_and_many_to_three_deviations():
    def computed(rounded):
        a, b, _ = rounded.vector("a vector", (2.0, 3.0, 0.0), Digits(4))
        ones = rounded.curves("a table", Curves(range(100), np.ones((100, 3))), Digits(2))
        return {"product": a * b, "sum": ones.sums()[0], "constant": 7}

    assert carry(computed) == {
        "product": (("a vector (4 decimals)",), (pytest.approx(5 * 0.00005),)),
        "sum": (("a table (2 decimals)",), (pytest.approx(3 * 10 * 0.005 / 3**0.5, rel=0.01),)),
    }


@pytest.mark.parametrize("source", ["wright-1929", "fairman-1997", "brill-1998"])
def test_the_file_is_what_the_script_finds(source):
    for id, found in carry(computer(source)).items():
        assert stored()[id].inputs == found.inputs
        assert stored()[id].amounts == pytest.approx(found.amounts, rel=0.02)


def test_the_file_names_only_rows_that_exist():
    assert set(stored()) <= {row.entry.id for row in ledger.rows()}


class AtRandom(Rounding):
    """Moves every number at once, anywhere within its rounding."""

    def __init__(self):
        self.generator = np.random.default_rng(1)

    def _rows(self, name, rows, digits):
        draws = iter(self.generator.uniform(-1, 1, sum(map(len, rows))).tolist())
        return tuple(tuple(cell + digits.half(cell) * next(draws) for cell in row) for row in rows)


@pytest.mark.parametrize(
    "source",
    [
        "service-2016",
        "zhu-2020",
        "cie-1931",
        "wold-valberg-1999",
        "cie-2006",
        "cie-2015",
        "ciefunctions",
    ],
)
def test_no_tolerance_is_wider_than_random_rounding_bears_out(source):
    at_random = AtRandom()
    draws = [computer(source)(at_random) for _ in range(40)]
    for id in draws[0].keys() & stored().keys():
        spread = np.std([list(flat(draw[id])) for draw in draws], axis=0)
        # From so few draws, a deviation is known to about a tenth.
        assert max(stored()[id].amounts) <= 1.4 * 3 * spread.max(), id
        assert max(stored()[id].amounts) >= spread.max(), id


def test_each_cell_of_z_bar_is_allowed_its_own_worst_case():
    plain = derive_1931()
    table = plain.rgb.chromaticities
    corners = (
        derive_1931(Choices1931(chromaticities=Curves(table.wavelengths, np.add(table, nudge))))
        for nudge in product((-5e-5, 5e-5), repeat=3)
    )
    worst = np.max([abs(each.cmfs.minus(plain.cmfs).to_numpy()[:, 2]) for each in corners], axis=0)
    carried = np.array([pair.carried for pair in ledger.row("cie-1931-z").pairs])
    assert carried == pytest.approx(worst, rel=0.02, abs=1e-10)


def test_the_ledger_and_the_drawn_band_find_the_same_misses():
    drawn = rounding_band().misses(standard_table().minus(derive_1931().cmfs))
    listed = {pair.at for name in "xyz" for pair in ledger.row(f"cie-1931-{name}").misses}
    assert listed == {f"{'xyz'[miss.function]} at {miss.nm:g} nm" for miss in drawn}
