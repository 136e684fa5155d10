"""The figures of "Whose eyes?" that show individuals, real and simulated."""

from collections.abc import Iterable, Sequence
from functools import cache

from cie_site.core.eye import crowd, people
from cie_site.core.math.algebra import IDENTITY
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import fixed
from cie_site.core.spectral.spectra import Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram
from cie_site.kit.scenes.gaps import largest_gap
from cie_site.kit.scenes.parameters import Choice, Number, Window
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import XYZ_BARS, Series, path, three_curves

FUNCTIONS = Window((390, 700), (-0.05, 2.55))

_STUDY = Choice("Experiment", "1959", {"1955": "10 people, 2°", "1959": "49 people, 10°"})
_FIELDS = {"1955": 2, "1959": 10}
_DECIMALS = 3  # Finer than a pixel, and it halves what is sent.
_LABELED_NM = (460, 480, 490, 500, 520, 540, 560, 580, 600)


def _as_one_trace(lines: Iterable[Iterable[Sequence[float]]], x_decimals: int) -> Series:
    xs: list[float | None] = []
    ys: list[float | None] = []
    for points in map(list, lines):
        xs += [*(round(point[0], x_decimals) for point in points), None]
        ys += [*(round(point[1], _DECIMALS) for point in points), None]
    return Series(xs, ys)


def _functions(name: str, everyone: Sequence[Curves]) -> dict[str, Series]:
    return {
        f"{name}.{index}": _as_one_trace((each.column(index).items() for each in everyone), 1)
        for index in range(3)
    }


def _smooth(cmfs: Curves) -> Curves:
    return cmfs.resampled(filter(cmfs.covers, grid(390, 700, 5)))


@cache
def _mean(field: int) -> Curves:
    return crowd.derived(people.mean_of_real_people(field), field).cmfs


@cache
def _backdrop(field: int) -> dict[str, Series]:
    everyone, mean = crowd.all_in_xyz(people.real_people(field), field), _smooth(_mean(field))
    return {
        **_functions("everyone", everyone),
        **three_curves("mean", mean),
        "loci": _as_one_trace((each.chromaticities().rows for each in everyone), _DECIMALS),
        **diagram("xy", mean, IDENTITY, XY_WINDOW, _LABELED_NM),
    }


@scene(
    study=_STUDY,
    person=Number("Person", 1, (1, 10), 1, when={"study": ("1955",)}),
    record=Number("Set", 1, (1, 53), 1, when={"study": ("1959",)}),
)
def real_people(study: str, person: float, record: float) -> Frame:
    field = _FIELDS[study]
    chosen = people.real_people(field)[round(person if study == "1955" else record) - 1]
    cmfs = crowd.derived(chosen.functions, field).cmfs
    gap, nm = largest_gap(cmfs.minus(_mean(field)))
    return Frame(
        {
            **_backdrop(field),
            **three_curves("one", _smooth(cmfs), XYZ_BARS),
            "locus": path(_smooth(cmfs).chromaticities().rows),
        },
        {
            "age": readouts.measure(f"{chosen.age} years"),
            "gap": readouts.measure(fixed(gap, 2), f"at {nm:.0f} nm"),
        },
    )


@cache
def _side_by_side(field: int) -> tuple[dict[str, Series], dict[str, readouts.Readout]]:
    crowds = {"real": people.real_people(field), "simulated": people.simulated_people(field)}
    series: dict[str, Series] = {}
    spreads = {}
    for name, members in crowds.items():
        everyone = crowd.all_in_xyz(members, field)
        series |= _functions(name, everyone)
        series |= three_curves(f"{name}.mean", _smooth(_mean(field)), XYZ_BARS)
        spreads[name] = readouts.measure(fixed(crowd.spread(everyone), 3), f"{len(everyone)} sets")
    return series, spreads


@scene(study=_STUDY)
def real_and_simulated(study: str) -> Frame:
    return Frame(*_side_by_side(_FIELDS[study]))
