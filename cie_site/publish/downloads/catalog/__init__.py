"""Every input, step and result of the three derivations, in the order of the story."""

from functools import cache

from cie_site.publish.downloads.catalog import any_observer, cie1931, eyes, wright_guild
from cie_site.publish.downloads.table import Group, Table


@cache
def groups() -> tuple[Group, ...]:
    """The tables, by chapter."""
    return (
        *wright_guild.groups(),
        *cie1931.groups(),
        *any_observer.groups(),
        eyes.group(),
        any_observer.other_tables(),
    )


def tables() -> list[Table]:
    """Every table that has files of its own, with each result at its other steps."""
    return [each for group in groups() for table in group.tables for each in (table, *table.steps)]
