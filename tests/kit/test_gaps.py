from cie_site import Curves
from cie_site.kit.scenes.gaps import largest_gap, matrix_gap


def test_a_gap_is_the_entry_farthest_from_zero_on_either_side():
    differences = Curves([400, 500], [(1, 2, 0), (-3, 0, 1)])
    assert largest_gap(differences) == (3, 500)
    assert largest_gap(differences.column(1)) == (2, 400)
    assert matrix_gap(differences.rows, [(1, 2, 0), (1, 0, 0)]) == 4
