"""The figures of "A recipe for any observer"."""

import numpy as np
import pytest

from cie_site import ChoicesGeneral, derive_general, figure, observer
from cie_site.content.any_observer.recipe.scenes import touching_at
from cie_site.core.eye.people import real_people
from cie_site.core.general import sides
from tests.content.frames import points, text


@pytest.mark.parametrize("name", ["reference-triangle", "finished-space"])
@pytest.mark.parametrize("reference", ["judd-vos", "cie-1931", "cie-1964"])
def test_d_marks_the_floor_of_its_inset(name, reference):
    frame = figure(name, reference=reference)
    inset = points(frame, "near-yz")
    assert points(frame, "near-yz.d")[0] == pytest.approx(inset[inset[:, 1].argmin()], rel=5e-3)


def test_the_side_cuts_then_touches_then_clears():
    frames = [figure("tangent-side", crossing=r) for r in (1, touching_at(), 1.003)]
    gaps = [f.series["stretched.side"].y[0] - max(f.series["stretched"].y) for f in frames]
    assert list(np.sign(np.round(gaps, 5))) == [-1, 0, 1]
    assert [any(frame.series["stretched.cut"].y) for frame in frames] == [True, False, False]
    assert [text(frame, "touch")[0] for frame in frames] == ["✗", "✓", "✗"]


@pytest.mark.parametrize("observer", ["stiles-burch-1955", "cones-10"])
def test_the_search_finishes_at_the_floor_of_the_curve(observer):
    frame = figure("last-side", observer=observer, search=True)
    curve = points(frame, "rms")
    assert frame.settled["angle"] == pytest.approx(curve[curve[:, 1].argmin(), 0])
    assert text(frame, "least").startswith("✓")
    assert text(figure("last-side", observer=observer), "least").startswith("✗")


def test_a_triangle_through_infinity_is_drawn_along_its_own_sides():
    choices = {"observer": "stiles-burch-1959", "reference": "cie-1964"}
    frame = figure("last-side", **choices, angle=139)
    drawn = np.array([each for each in points(frame, "triangle") if each[0] is not None], float)
    rgb = np.column_stack([drawn, 1 - drawn.sum(axis=1)])
    xyz = rgb @ derive_general(ChoicesGeneral(**choices, yz_angle=139)).rg_to_xyz.to_numpy().T
    out_of_sight = drawn[:, 1] > frame.axes["rg"].y[1]
    assert xyz.min() > -1e-9 and xyz[~out_of_sight].min(axis=1) == pytest.approx([0] * 4, abs=1e-9)
    assert "beyond infinity" in text(frame, "y")


def test_the_fifth_person_in_the_1931_triangle_against_numpy():
    def at_primaries_and_white(curves, span):
        primaries = np.array([curves.at(nm) for nm in (700, 546.1, 435.8)]).T
        return primaries * np.linalg.solve(primaries, np.trapezoid(curves.resampled(span), axis=0))

    person = real_people(2)[4].functions
    span = np.linspace(person.wavelengths[0], person.wavelengths[-1], 1000)
    to_rgb = np.linalg.inv(at_primaries_and_white(person, span))
    to_xyz = at_primaries_and_white(observer("cie-1931"), np.arange(360, 831))
    xyz = person.resampled(range(480, 520)).to_numpy() @ (to_xyz @ to_rgb).T
    least = (xyz[:, 0] / xyz.sum(axis=1)).min()
    assert text(figure("one-person"), "least").startswith(f"−{-least:.3f}")


def test_turning_the_side_never_searches_again():
    figure("last-side")
    before = sides.optimum.cache_info().misses
    frames = [figure("last-side", angle=angle) for angle in (85, 100, 125)]
    assert sides.optimum.cache_info().misses == before
    for frame in frames:
        angle, rms = points(frame, "rms.now")[0]
        assert dict(points(frame, "rms"))[angle] == pytest.approx(rms)


def test_the_shown_python_gives_the_shown_rms():
    frame, names = figure("last-side", observer="cones-2", angle=101), {}
    exec(frame.python, names)
    assert text(frame, "rms") == f"{names['result'].rms:.6f}"


def test_two_loci_are_as_far_apart_as_the_curve_says():
    frame = figure("two-loci", nm=500)
    ours, theirs = points(frame, "shift")
    assert np.linalg.norm(ours - theirs) == pytest.approx(dict(points(frame, "distance"))[500])


def test_the_derived_functions_are_drawn():
    drawn = dict(points(figure("new-functions"), "new.2"))
    assert drawn[450] == pytest.approx(derive_general().cmfs.at(450)[2])
