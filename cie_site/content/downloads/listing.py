"""downloads.md: what listing.html needs, and the sections that it goes in."""

from cie_site.publish import package
from cie_site.publish.downloads import arrays, catalog, previews
from cie_site.publish.downloads.table import STEPS_NM, Table
from cie_site.publish.project import DOCS
from cie_site.publish.templates import macros


def size(name: str) -> str:
    """The size of a download that has been generated."""
    return f"{(DOCS / 'data' / name).stat().st_size / 1e6:.1f}\N{NO-BREAK SPACE}MB"


def _extent(table: Table) -> str:
    key, keys = table.columns[0], table.frame.iloc[:, 0]
    if not key.unit:
        return "full precision"
    unit = "°" if key.unit == "deg" else f" {key.unit}"
    return f"{keys.iloc[0]}–{keys.iloc[-1]}{unit} by {keys.diff().min():g}".replace("-", "−")


def _cell(value: float | str) -> str:
    return value if isinstance(value, str) else f"{value:z.6g}".replace("-", "−")


def _steps_by_method(table: Table) -> dict[str, list[int]]:
    methods: dict[str, list[int]] = {}
    for nm, resampled in zip(STEPS_NM, table.steps, strict=False):
        methods.setdefault(resampled.interpolation, []).append(nm)
    return methods


html = macros(
    "content/downloads/listing.html",
    tables={table.name: table for table in catalog.tables()},
    extent=_extent,
    cell=_cell,
    steps_by_method=_steps_by_method,
    STEPS_NM=STEPS_NM,
    arrays=arrays,
    previews=previews,
    archive=package.SOURCE_ARCHIVE,
)


def entries() -> str:
    """Markdown: a section for each chapter."""
    return "\n\n".join(
        f"## {group.title}\n\n"
        + (f"[The chapter]({group.page}) explains these steps.\n\n" if group.page else "")
        + str(html.entries(group.tables))
        for group in catalog.groups()
    )
