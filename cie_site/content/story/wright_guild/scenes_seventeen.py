"""The figures of "Wright and Guild" that draw on the tables model-read from printed plots."""

from functools import cache

from cie_site.core.cie1931.seventeen import Spread, guilds_seven, two_means, wrights_ten
from cie_site.core.cie1931.wright import wright_steps
from cie_site.core.math.algebra import between, minus
from cie_site.core.math.interpolation import grid
from cie_site.core.printing import fixed, listed
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import RGB, Curves
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.parameters import Number, Window
from cie_site.kit.scenes.rows import cursor
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, path, three_curves

MEANS = Window((395, 705), (-1.3, 2.25))
MAGNIFIED = Window((395, 705), (-0.075, 0.075))
BANDS = {"wright": Window((400, 700), (-0.27, 1.22)), "guild": Window((400, 700), (-0.72, 1.65))}

_SPAN = (400, 700)
_LABEL_AT = (660, 517, 430)


@cache
def _tables() -> tuple[Curves, Curves, Curves]:
    """Wright's mean, Guild's and the merged table, each at its own wavelengths."""
    merged = tables.curves("wright-guild-npl-chromaticity").resampled(grid(*_SPAN, 5))
    return wright_steps().new_primaries, two_means().guild, merged


@cache
def _comparison() -> dict[str, Series]:
    wright, guild, merged = _tables()
    means = two_means()
    return {
        **three_curves("merged", merged, RGB, MEANS, _LABEL_AT),
        **three_curves("wright", wright),
        **three_curves("guild", guild),
        **three_curves("residuals", means.wright.minus(means.merged)),
        **three_curves("residuals.guild", means.guild.minus(means.merged)),
        **three_curves("residuals.average", means.average.minus(means.merged)),
    }


@scene(nm=Number("Wavelength", 520, _SPAN, 5, "nm", color="ink"))
def wright_beside_guild(nm: float) -> Frame:
    wright, guild, merged = _tables()
    rows = {"wright": wright.at(nm), "merged": merged.at(nm)}
    if guild.covers(nm):
        rows["guild"] = guild.at(nm)
        rows["gap"] = minus(rows["wright"], rows["guild"])
        rows["average"] = between(rows["wright"], rows["guild"], 0.5)
    return Frame(
        {**_comparison(), "cursor": cursor(nm, MEANS), "residuals.cursor": cursor(nm, MAGNIFIED)},
        {
            name: readouts.measure(listed(rows[name], 3) if name in rows else "Not read")
            for name in ("wright", "guild", "gap", "average", "merged")
        },
        undrawn=lambda: three_curves("residuals", wright.minus(merged), RGB, None, (520, 500, 510)),
    )


@cache
def _spreads() -> dict[str, Spread]:
    return {"wright": wrights_ten(), "guild": guilds_seven()}


@cache
def _bands(name: str) -> dict[str, Series]:
    spread = _spreads()[name]
    smooth_nm = grid(spread.low.wavelengths[0], spread.low.wavelengths[-1], 2.5)
    low, high, table = (each.resampled(smooth_nm) for each in spread)
    series = three_curves(f"{name}.table", table, RGB)
    for index, label_nm in enumerate(_LABEL_AT):
        there, back = (list(edge.column(index).items()) for edge in (low, high))
        series[f"{name}.band.{index}"] = path(there + back[::-1])
        series[f"{name}.table.{index}.label"] = path(
            [(label_nm, high.at(label_nm)[index])], [RGB[index]]
        )
    return series


@scene(nm=Number("Wavelength", 500, (410, 700), 10, "nm", color="ink"))
def seventeen_people(nm: float) -> Frame:
    series: dict[str, Series] = {}
    widest_shares = {}
    for name, spread in _spreads().items():
        widths = spread.widths.at(nm)
        widest = widths.index(max(widths))
        low, high, tabulated = (each.at(nm)[widest] for each in spread)
        series |= {
            **_bands(name),
            f"{name}.cursor": cursor(nm, BANDS[name]),
            f"{name}.width": path([(nm, low), (nm, high)]),
            f"{name}.width.label": path([(nm, high)], [fixed(high - low, 2)]),
        }
        widest_shares[name] = readouts.measure(
            f"{RGB[widest]} = {fixed(low, 2)} to {fixed(high, 2)}",
            f"the line is at {fixed(tabulated, 2)}",
        )
    return Frame(series, widest_shares)
