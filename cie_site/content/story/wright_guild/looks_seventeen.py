"""The looks of the figures of "Wright and Guild" that draw on model-read tables."""

from cie_site.content.story.wright_guild import scenes_seventeen as scenes
from cie_site.content.story.wright_guild.looks import SHARE, marks
from cie_site.core.spectral.spectra import RGB
from cie_site.kit.looks.look import Look, Panel
from cie_site.kit.looks.phone import Phone
from cie_site.kit.looks.rows import cursor
from cie_site.kit.looks.style import INK, PRIMARY_COLORS
from cie_site.kit.looks.traces import Trace, labels, line, static, three_curves

_GUILD = "Guild (model-read)"


def _magnified(index: int) -> Panel:
    share, color = RGB[index], PRIMARY_COLORS[index]
    joined = {"mode": "lines+markers", "line": {"color": color, "width": 0.75}}
    wright = marks("residuals", "Wright less the table", 4.5)[index]
    guild = marks("residuals.guild", f"{_GUILD} less the table", 4.5, is_open=True)[index]
    traces = [
        cursor("residuals.cursor"),
        wright.update(joined),
        guild.update(joined),
        line(f"residuals.average.{index}", f"{share}, their average less the table", INK, 2),
        static(labels("", INK, "top left", 12), [(700, 0.012)], "their average"),
    ]
    layout = {"yaxis_dtick": 0.05, "xaxis_dtick": 100}
    title = f"{share}, magnified"
    return Panel(share, title, traces, scenes.MAGNIFIED, columns=4, aspect=1.45, layout=layout)


WRIGHT_BESIDE_GUILD = Look(
    scenes.wright_beside_guild,
    "Wright beside Guild",
    "Wright's mean and Guild's, as marks, both lie on the curves of the merged table. Magnified, "
    "they part most from about 480 to 530 nm. Their average stays nearer to the merged table.",
    [
        Panel(
            "curves",
            "Wright (solid marks) and Guild (open, model-read)",
            [
                cursor("cursor"),
                *three_curves("merged", RGB, width=1.25),
                *marks("wright", "Wright", 5.5),
                *marks("guild", _GUILD, 5.5, is_open=True),
            ],
            scenes.MEANS,
            SHARE,
            aspect=2.9,
        ),
        *map(_magnified, range(3)),
    ],
    {
        "wright": "Wright’s r, g, b",
        "guild": "Guild’s (model-read)",
        "gap": "Wright’s less Guild’s",
        "average": "Their average",
        "merged": "The merged table",
    },
    phone=Phone(rows=("curves", "r|g|b"), folded=("gap", "average", "merged")),
)


def _band(series: str, name: str, color: str) -> Trace:
    return line(series, name, color, 0.75, fill="toself", fillcolor=color, opacity=0.32)


def _people(name: str, title: str, table: str, label_side: str) -> Panel:
    bands = (
        _band(f"{name}.band.{index}", f"{share}, range of {title} (model-read)", color)
        for index, (share, color) in enumerate(zip(RGB, PRIMARY_COLORS, strict=True))
    )
    caps = {"symbol": "line-ew", "size": 9, "line": {"color": INK, "width": 2}}
    traces = [
        cursor(f"{name}.cursor"),
        *bands,
        *three_curves(f"{name}.table", [f"{share}, {table}" for share in RGB], width=1.1),
        line(f"{name}.width", mode="lines+markers", marker=caps),
        labels(f"{name}.width.label", INK, label_side, 14, cliponaxis=False),
    ]
    return Panel(name, title, traces, scenes.BANDS[name], SHARE, columns=6, aspect=1.05)


SEVENTEEN_PEOPLE = Look(
    scenes.seventeen_people,
    "The seventeen, model-read",
    "Two plots of r, g and b against wavelength, each curve inside a band that holds all of an "
    "experiment's people. The bands are thin in the red and widest in the blue-green, where "
    "Guild's seven differ by about 0.4 in g.",
    [
        _people("wright", "Wright’s ten", "Wright’s mean", "top right"),
        _people("guild", "Guild’s seven", "the merged table", "top left"),
    ],
    {"wright": "Wright’s ten differ most in", "guild": "Guild’s seven differ most in"},
    phone=Phone(rows=("guild|wright",)),
)
