import numpy as np
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from cie_site import DerivationError, Matrix, change_of_basis
from cie_site.core.math.geometry import Line, point
from cie_site.core.math.projective import Projection, change_by_sides, composite, sloping

points = st.builds(point, st.floats(-2, 2), st.floats(-2, 2))
triangles = st.tuples(points, points, points)


def usable(primaries, old, new):
    columns = np.transpose(primaries)
    if np.linalg.svd(columns, compute_uv=False)[-1] < 0.05:
        return False
    return np.abs([*np.linalg.solve(columns, old), *new]).min() > 0.05


@given(triangles, points, points)
def test_appendices_a_and_c_agree_for_any_normalization_stimulus(primaries, old, new):
    assume(usable(primaries, old, new))
    a, b, c = primaries
    matrix = change_of_basis(primaries, old, new).to_numpy()
    assert matrix @ old == pytest.approx(new)
    images = matrix @ np.transpose(primaries)
    assert images - np.diag(np.diag(images)) == pytest.approx(0, abs=1e-9)
    sides = [Line.through(b, c), Line.through(a, c), Line.through(a, b)]
    assert change_by_sides(sides, old, new).to_numpy() == pytest.approx(matrix, abs=1e-8)
    assert Projection.of(Matrix(matrix)).apply(old[:2]) == pytest.approx(new[:2])
    assert Projection.undoing(Matrix(matrix)).apply(new[:2]) == pytest.approx(old[:2])


def test_appendix_b_two_steps_are_the_direct_one():
    middle = [point(0.7, 0.3), point(0.2, 0.8), point(0.1, 0.0)]
    last = [point(1.2, -0.2), point(-1, 2), point(-0.5, 0.1)]
    stimulus = [point(0.3, 0.35), point(0.2, 0.5), point(0.4, 0.4)]
    first = change_of_basis(middle, *stimulus[:2])
    second = change_of_basis(map(first.apply, last), *stimulus[1:])
    direct = change_of_basis(last, stimulus[0], stimulus[2])
    assert composite(first, second).to_numpy() == pytest.approx(direct.to_numpy())


def test_a_line_from_its_slope_and_intercept():
    assert sloping(2, -1).slope_intercept() == pytest.approx((2, -1))


def test_a_denominator_with_no_constant():
    projection = Projection.of(Matrix([[1, 0, 1], [0, 2, -1], [0, 0, 0]]))
    assert projection.denominator == (0.5, 1, 0)
    with pytest.raises(DerivationError, match="infinity"):
        projection.apply((0, 0))


def test_sides_through_one_point():
    with pytest.raises(DerivationError, match="one point"):
        change_by_sides([sloping(slope, 1) for slope in (1, 2, 3)])
