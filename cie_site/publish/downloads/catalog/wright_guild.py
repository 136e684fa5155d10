"""From the measurements to r̄, ḡ, b̄."""

from cie_site.core.cie1931 import inputs, luminance
from cie_site.core.cie1931.derivation import Choices1931, Derivation1931, derive_1931
from cie_site.core.cie1931.matching import unit_luminance, units_per_watt
from cie_site.core.cie1931.white import EQUAL_ENERGY
from cie_site.core.cie1931.wright import wright_steps
from cie_site.core.math.algebra import relative
from cie_site.core.spectral import tables
from cie_site.core.spectral.spectra import RGB
from cie_site.publish.downloads import sources
from cie_site.publish.downloads.table import (
    Column,
    Group,
    Table,
    apart,
    apart_from_print,
    chromaticities,
    coordinates,
    derived,
    functions,
    given,
    given_chromaticities,
    given_functions,
    named,
    result,
    spectral,
)

FROM_GUILD = (sources.GUILD, sources.NPL_WHITE, sources.CIE_1924)
FROM_ADOPTED = (sources.CIE_1931_ADOPTED, sources.CIE_1924)

_PRIMARIES = coordinates("RGB", "The value for the primary")


def _measurements() -> list[Table]:
    steps = wright_steps()
    return [
        given_chromaticities(
            "wright-1929-wdw",
            "Wright’s chromaticities",
            "The mean of ten observers, for primaries at 650, 530 and 460 nm, in his own units.",
            sources.WRIGHT,
        ),
        given_chromaticities(
            "wright-1929-npl-white",
            "Wright’s chromaticities in NPL-white units",
            "His mean as he rescaled it, so that equal amounts match the NPL white.",
            sources.WRIGHT,
        ),
        derived(
            "wright-npl-white",
            "Wright’s mean, rescaled here",
            "Wright’s chromaticities divided by his match to the NPL white.",
            [sources.WRIGHT],
            chromaticities(steps.white_units),
            apart(steps.white_units, "wright-1929-npl-white"),
        ),
        derived(
            "wright-npl-primaries",
            "Wright’s mean in the NPL primaries",
            "His mean in NPL-white units, moved to primaries at 700, 546.1 and 435.8 nm.",
            [sources.WRIGHT],
            chromaticities(steps.new_primaries),
            apart(steps.new_primaries, "wright-guild-npl-chromaticity"),
        ),
        given_chromaticities(
            "wright-guild-npl-chromaticity",
            "The merged Wright–Guild chromaticities",
            "Both experiments as Guild combined them, in the NPL primaries and NPL-white units.",
            sources.GUILD,
        ),
    ]


def _range(name: str, title: str, about: str, source: sources.Credit) -> Table:
    columns = [
        Column(f"{share}_{side}", f"The {side}est {share} of any observer", symbol=symbol)
        for share in RGB
        for side, symbol in (("low", ""), ("high", share))
    ]
    spectra = tables.spectra(name)
    content = spectral(columns, (spectra[column.name] for column in columns))
    caution = "No column is one person’s, so do not put these rows through a matrix."
    return given(name, title, f"{about} {caution}", source, content)


def _from_plots() -> list[Table]:
    return [
        _range(
            "wright-1929-range-model-read",
            "The range of Wright’s ten",
            "The lowest and highest chromaticities among them, in his own primaries and units.",
            sources.WRIGHT_PLOT,
        ),
        _range(
            "guild-1931-range-model-read",
            "The range of Guild’s seven",
            "The lowest and highest chromaticities among them, in his own primaries and NPL-white "
            "units.",
            sources.GUILD_PLOT,
        ),
        given_chromaticities(
            "guild-1931-mean-model-read",
            "Guild’s own mean",
            "The mean of his seven before the merger, in the NPL primaries and NPL-white units. "
            "Five values of g are hidden in the plot, and are given as 1 − r − b.",
            sources.BROADBENT_PLOT,
        ),
    ]


def _amounts(guild: Derivation1931) -> list[Table]:
    table, coefficients = guild.measured.chromaticities, guild.measured.luminance
    return [
        given(
            "cie-1924-v",
            "V(λ)",
            "The luminous efficiency function of 1924, with a peak of 1.",
            sources.CIE_1924,
            spectral(
                [Column("v", "Luminous efficiency", symbol="V")], [tables.spectrum("cie-1924-v")]
            ),
        ),
        given(
            "npl-white",
            "The NPL white",
            "The reference white of both experiments, as Broadbent reconstructed it.",
            sources.NPL_WHITE,
            spectral(
                [Column("power", "Power, relative to 560 nm")], [tables.spectrum("npl-white")]
            ),
        ),
        derived(
            "npl-luminance",
            "Luminance coefficients for the NPL white",
            "The luminance of a unit of each primary that makes the NPL white an equal mixture.",
            FROM_GUILD,
            named("method", _PRIMARIES, {"balance": coefficients}),
            apart_from_print("zhu-npl-luminance"),
        ),
        derived(
            "npl-amounts",
            "From ratios to amounts",
            "The luminance of a unit of each spectral light, and the units in a unit of power.",
            FROM_GUILD,
            spectral(
                [
                    Column("luminance", "L(λ), relative to a unit of red", symbol="L"),
                    Column("units", "V(λ)/L(λ)", symbol="V/L"),
                ],
                [
                    unit_luminance(table, coefficients),
                    units_per_watt(table, coefficients, guild.efficiency),
                ],
            ),
        ),
        derived(
            "npl-rgb",
            "r̄, ḡ, b̄ for the NPL white",
            "The merged chromaticities times V(λ)/L(λ).",
            FROM_GUILD,
            functions(guild.measured.functions),
        ),
    ]


def _change_of_white(guild: Derivation1931, adopted: Derivation1931) -> list[Table]:
    tabulated, v = tables.curves("cie-1931-rgb"), tables.spectrum("cie-1924-v")
    methods = {
        "rescaled from Guild": guild.rgb.luminance,
        "equal areas": luminance.by_balance(adopted.rgb.chromaticities, v, EQUAL_ENERGY),
        "least squares": relative(luminance.by_least_squares(tabulated, v)),
        "at the primaries": luminance.at_primaries(tabulated, v),
    }
    radiances = relative(luminance.unit_radiances(inputs.ADOPTED_LUMINANCE, v), to=2)
    return [
        derived(
            "npl-equal-energy",
            "Equal energy in NPL-white units",
            "The chromaticity by which the units are divided when the white is changed.",
            FROM_GUILD,
            named("white", coordinates("rgb"), {"equal energy": guild.white_point}),
            apart_from_print("zhu-equal-energy-white"),
        ),
        derived(
            "1931-rg-guild",
            "The merged table for an equal-energy white",
            "Guild’s chromaticities rescaled, without the smoothing that the CIE’s received.",
            FROM_GUILD,
            chromaticities(guild.rgb.chromaticities),
            apart(guild.rgb.chromaticities, "cie-1931-rgb-chromaticity"),
        ),
        given_chromaticities(
            "cie-1931-rgb-chromaticity",
            "The adopted chromaticities",
            "The smoothed table of 1931, where the derivation starts. One entry is mended.",
            sources.CIE_1931_ADOPTED,
        ),
        derived(
            "1931-luminance",
            "The luminance coefficients, four ways",
            "The last two of the four use the CIE’s own r̄, ḡ, b̄, and show only its consistency.",
            [*FROM_GUILD, sources.CIE_1931_ADOPTED, sources.CIE_1931_RGB],
            named("method", _PRIMARIES, methods),
            apart_from_print(
                "zhu-rescaled-luminance",
                "zhu-equal-area-luminance",
                "fairman-least-squares",
                "fairman-at-primaries",
            ),
        ),
        derived(
            "1931-radiance",
            "The radiances of the three units",
            "The power in one unit of each primary, relative to blue.",
            [sources.CIE_1924, sources.FAIRMAN],
            named("quantity", _PRIMARIES, {"radiance": radiances}),
            apart_from_print("zhu-radiance-ratio"),
        ),
        result(
            "1931-rgb",
            "r̄, ḡ, b̄ from the adopted chromaticities",
            "The adopted chromaticities, scaled to V(λ) with the adopted luminance coefficients.",
            FROM_ADOPTED,
            adopted.rgb.functions,
            "cie-1931-rgb",
        ),
        result(
            "1931-rgb-guild",
            "r̄, ḡ, b̄ from the merged table",
            "Guild’s table for an equal-energy white, scaled to V(λ) with its own coefficients.",
            FROM_GUILD,
            guild.rgb.functions,
            "cie-1931-rgb",
        ),
        given_functions(
            "cie-1931-rgb",
            "The CIE’s r̄, ḡ, b̄",
            "The functions as tabulated in 1931. Two entries of our copy are mended.",
            sources.CIE_1931_RGB,
        ),
    ]


def groups() -> list[Group]:
    adopted, guild = derive_1931(), derive_1931(Choices1931(start="guild"))
    return [
        Group("Wright and Guild", "story/wright-guild.md", _measurements() + _from_plots()),
        Group("From ratios to amounts", "story/amounts.md", _amounts(guild)),
        Group("Changing the white", "story/white.md", _change_of_white(guild, adopted)),
    ]
