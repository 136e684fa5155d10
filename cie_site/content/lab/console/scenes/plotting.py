"""The console's `plot`: from whatever the reader has to named columns of numbers."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from itertools import cycle, islice
from math import isfinite
from typing import Any, NamedTuple

from cie_site.content.lab.console.scenes.output import Block
from cie_site.content.lab.console.scenes.showing import clipped, dimensions, without_numpy
from cie_site.core.errors import CieError
from cie_site.core.spectral.spectra import Curves, Spectrum
from cie_site.kit.scenes.series import Series

MOST_CURVES = 60
MOST_POINTS = 250_000
MOST_DOTS = 5000

_LONGEST_NAME = 60
_MOST_COORDINATES = 3  # A wider array is a table, whose first column is x.
_PRIMARIES = ("red", "green", "blue")
_OTHERS = ("amber", "violet", "teal", "ink")
_DASHES = ("solid", "6px,3px", "2px,2px", "9px,3px,2px,3px")
_EXPECTED = "a Spectrum, Curves, a list of numbers, a list of (x, y) points, or x and y"


class _Curve(NamedTuple):
    name: str
    x: list[float | None]
    y: list[float | None]
    is_spectral: bool = False
    primary: int | None = None
    """Its place among three curves, which keep red, green and blue."""


def _listed(values: Any) -> list[Any]:
    if (dimensions(values) or 0) > 2:
        raise CieError(
            f"plot() takes arrays of one or two dimensions, not of shape {values.shape}."
        )
    values = without_numpy(values, MOST_POINTS + 1)
    if not isinstance(values, Iterable) or isinstance(values, str):
        raise CieError(f"plot() takes {_EXPECTED}, not {type(values).__name__}.")
    return list(islice(values, MOST_POINTS + 1))


def _column(values: Iterable[Any]) -> list[float | None]:
    """None, NaN and infinity each leave a gap."""
    try:
        numbers = [None if value is None else float(value) for value in values]
    except (TypeError, ValueError, OverflowError) as error:
        raise CieError(f"plot() takes {_EXPECTED}: {error}.") from None
    return [value if value is not None and isfinite(value) else None for value in numbers]


def _against(name: str, x: list[Any], y: list[Any]) -> _Curve:
    if len(x) != len(y):
        raise CieError(f"plot() got {len(x):,} values of x but {len(y):,} of y.")
    return _Curve(name, _column(x), _column(y))


def _is_numbers(thing: object) -> bool:
    return isinstance(thing, list | tuple) and all(
        each is None or (hasattr(each, "real") and not dimensions(each)) for each in thing
    )


def _curves(thing: Any, name: str) -> Iterator[_Curve]:
    if isinstance(thing, Mapping) and _is_numbers(list(thing.values())):
        yield _against(name, list(thing), list(thing.values()))
    elif isinstance(thing, Mapping):
        for key, each in thing.items():
            yield from _curves(each, f"{name} {key}".strip())
    elif isinstance(thing, Curves):
        for index in range(3):
            (curve,) = _curves(thing.column(index), f"{name} {thing.names[index]}".strip())
            yield curve._replace(primary=index)
    elif isinstance(thing, Spectrum):
        yield _Curve(name or thing.name, list(thing.wavelengths), list(thing.values), True)
    elif isinstance(thing, Series):
        yield _against(name, list(thing.x), list(thing.y))
    elif dimensions(thing) == 2 and thing.shape[1] > _MOST_COORDINATES:
        yield from _columns(_listed(thing[:, 0]), thing[:, 1:], name)
    elif _is_numbers(items := _listed(thing)):
        yield _against(name, list(range(len(items))), items)
    elif all(isinstance(each, Spectrum | Curves | Series) for each in items):
        for each in items:
            yield from _curves(each, name)
    else:
        points = list(map(_listed, items))
        if min(map(len, points)) < 2 or max(map(len, points)) > _MOST_COORDINATES:
            raise CieError("A point has two or three coordinates. For x and y, write plot(x, y).")
        yield _against(name, [each[0] for each in points], [each[1] for each in points])


def _columns(x: list[Any], y: Any, name: str = "") -> Iterator[_Curve]:
    """A curve for a list, for each column of a 2-D array, or for each item of a dictionary."""
    if isinstance(y, Mapping):
        curves = (curve for key, each in y.items() for curve in _columns(x, each, str(key)))
        is_triple = len(y) == 3 and not any(dimensions(each) == 2 for each in y.values())
    elif dimensions(y) == 2:
        numbered = enumerate(y.T, start=1)
        curves = (_against(name and f"{name} {at}", x, _listed(each)) for at, each in numbered)
        is_triple = y.shape[1] == 3
    else:
        yield _against(name, x, _listed(y))
        return
    for index, curve in enumerate(curves):
        yield curve._replace(primary=index) if is_triple else curve


def _is_y(thing: Any, x: Any) -> bool:
    if isinstance(thing, Mapping):
        return all(dimensions(y) or (_is_numbers(y) and len(y) == len(x)) for y in thing.values())
    return _is_numbers(thing) or dimensions(thing) == 2


def _gathered(things: tuple[Any, ...]) -> list[_Curve]:
    whole = (Mapping, Curves, Spectrum, Series)
    given = [
        each if isinstance(each, whole) or dimensions(each) == 2 else _listed(each)
        for each in things
    ]
    found: Iterable[_Curve] = (curve for each in given for curve in _curves(each, ""))
    x, *ys = given or [None]
    if ys and _is_numbers(x) and all(_is_y(y, x) for y in ys):
        found = (curve for y in ys for curve in _columns(_listed(x), y))
    return list(islice(found, MOST_CURVES + 1))


def _styled(curves: list[_Curve]) -> Iterator[tuple[_Curve, str, str]]:
    """Each curve with its color and its dash. A color that comes again gets the next dash."""
    others, uses = cycle(_OTHERS), Counter[str]()
    for curve in curves:
        color = next(others) if curve.primary is None else _PRIMARIES[curve.primary]
        yield curve, color, _DASHES[uses[color] % len(_DASHES)]
        uses[color] += 1


def plot_block(
    things: tuple[Any, ...], title: str, x_title: str, y_title: str, dots: bool, equal: bool
) -> Block:
    curves = _gathered(things)
    count, most = sum(len(curve.x) for curve in curves), MOST_DOTS if dots else MOST_POINTS
    if not count:
        raise CieError(f"There is nothing to plot. plot() takes {_EXPECTED}.")
    if count > most or len(curves) > MOST_CURVES:
        raise CieError(
            f"A plot holds at most {MOST_CURVES} curves and {most:,} {'dots' if dots else 'points'}"
            ". Take fewer, as with values[::10]."
        )
    traces = []
    for number, (curve, color, dash) in enumerate(_styled(curves), start=1):
        name = clipped(curve.name, _LONGEST_NAME) or (f"curve {number}" if len(curves) > 1 else "")
        traces.append({"name": name, "x": curve.x, "y": curve.y, "color": color, "dash": dash})
    if all(curve.is_spectral for curve in curves):
        x_title = x_title or "wavelength (nm)"
    titles = [clipped(str(each), 2 * _LONGEST_NAME) for each in (title, x_title, y_title)]
    return {"kind": "plot", "traces": traces, "titles": titles, "dots": dots, "equal": equal}
