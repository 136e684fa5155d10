"""in-short.md: the derivation as a chart, from each input table to each result."""

from typing import NamedTuple

from cie_site.kit.markup import Html, address, tag

_PAGE = "in-short.md"


class Box(NamedTuple):
    title: str
    chapter: str
    table: str
    is_input: bool = False


class Step(NamedTuple):
    action: str
    """What is done to the result of the step before."""
    result: Box
    joined_by: Box | None = None


_V = Box("V(λ)", "amounts", "cie-1924-v", is_input=True)
STEPS = (
    Step("", Box("Wright’s shares", "wright-guild", "wright-1929-wdw", is_input=True)),
    Step(
        "average with Guild’s",
        Box("Averaged shares", "wright-guild", "wright-guild-npl-chromaticity", is_input=True),
    ),
    Step(
        "change the white, then smooth (our inference)",
        Box("The CIE’s shares", "white", "cie-1931-rgb-chromaticity", is_input=True),
        Box("Guild’s white", "white", "npl-white", is_input=True),
    ),
    Step("shares to amounts", Box("RGB curves", "amounts", "derived-1931-rgb"), _V),
    Step(
        "enclose the colors",
        Box("Corners X, Y, Z", "choosing-xyz", "derived-1931-corners"),
        Box("Three sides", "choosing-xyz", "derived-1931-sides"),
    ),
    Step("invert", Box("Matrix", "standard-observer", "derived-1931-matrix")),
    Step("multiply the RGB curves", Box("XYZ curves", "standard-observer", "derived-1931-xyz"), _V),
    Step("take shares", Box("x and y", "standard-observer", "derived-1931-xy")),
)


def _box(box: Box, place: str) -> Html:
    table = address(f"data/{box.table}.csv", _PAGE)
    return tag(
        f"div.cie-box.cie-{place}{'.cie-given' if box.is_input else ''}",
        tag("a", box.title, href=address(f"story/{box.chapter}.md", _PAGE)),
        " ",
        tag("a", "CSV", href=table, download="", aria_label=f"{box.title} as CSV"),
    )


def flow_chart() -> Html:
    rows = (
        tag(
            "li",
            tag("div.cie-arrow", step.action) if step.action else "",
            _box(step.result, "result"),
            _box(step.joined_by, "joining") if step.joined_by else "",
        )
        for step in STEPS
    )
    return tag("ol.cie-flow", rows, data_search_exclude="")
