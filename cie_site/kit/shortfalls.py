"""Where a derived XYZ space falls short, for the pages that compare recipes and observers."""

from cie_site.core.general.derivation import DerivationGeneral


def unmet(result: DerivationGeneral) -> list[str]:
    """The numerals of the criteria that it fails."""
    return [verdict.numeral for verdict in result.verdicts if not verdict.met]


def lowest(result: DerivationGeneral) -> float:
    """The lowest value of x̄, ȳ or z̄."""
    return min(map(min, result.cmfs.rows))
