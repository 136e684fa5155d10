"""What a figure says in words and numbers. The build and the browser use the same HTML."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from cie_site.core.math.algebra import Matrix
from cie_site.core.printing import Cells, escape, fixed, html_table, text_table


class Readout(NamedTuple):
    """Made only by the functions here, which escape whatever text they are given."""

    text: str
    html: str

    def __repr__(self) -> str:
        return self.text

    def _repr_html_(self) -> str:
        return self.html


def plain(text: str) -> Readout:
    return Readout(text, escape(text))


def _remark(detail: str) -> str:
    return f"<small>{escape(detail)}</small>".replace(" nm", "\u00a0nm")


def verdict(holds: bool, headline: str, detail: str = "") -> Readout:
    """A yes or no, marked by shape as well as color, with the evidence beneath."""
    kind, mark = ("yes", "✓") if holds else ("no", "✗")
    return Readout(
        f"{mark} {headline}" + (detail and f" ({detail})"),
        f'<strong class="cie-{kind}">{escape(headline)}</strong> {_remark(detail)}',
    )


def yes_or_no(holds: bool, detail: str = "") -> Readout:
    return verdict(holds, "Yes" if holds else "No", detail)


def measure(headline: str, detail: str = "") -> Readout:
    """A prominent value, with a remark beneath."""
    return Readout(
        headline + (detail and f" ({detail})"),
        f"<strong>{escape(headline)}</strong> {_remark(detail)}",
    )


def matrix(rows: Matrix, decimals: int | Sequence[int] = 4) -> Readout:
    """A matrix in brackets, at one number of decimals or one for each row."""
    places = [decimals] * 3 if isinstance(decimals, int) else decimals
    cells = [[fixed(entry, n) for entry in row] for row, n in zip(rows, places, strict=True)]
    entries = " ".join(f"<span>{cell}</span>" for row in cells for cell in row)
    return Readout(text_table(cells), f'<span class="cie-matrix">{entries}</span>')


def table(header: Sequence[str], rows: Cells) -> Readout:
    return Readout(text_table([header, *rows]), html_table(rows, header))


def numbers(header: Sequence[str], rows: Mapping[str, Iterable[float]], decimals: int) -> Readout:
    """A table in which each row is a name and some numbers."""
    cells = [[name, *(fixed(value, decimals) for value in row)] for name, row in rows.items()]
    return table(header, cells)


def swatch(color: str, remark: str = "") -> Readout:
    """A patch of a CSS color."""
    patch = f'<span class="cie-swatch" style="background:{escape(color)}"></span>'
    return Readout(f"{color} {remark}".strip(), f"{patch} <small>{escape(remark or color)}</small>")


def notes(lines: Iterable[str]) -> Readout:
    """Remarks, each on a line of its own."""
    listed = list(lines)
    html = "".join(f'<span class="cie-note">{escape(line)}</span>' for line in listed)
    return Readout("\n".join(listed), html)


def checklist(verdicts: Iterable[tuple[bool, str, str]]) -> Readout:
    """Several verdicts, each on a line of its own."""
    made = [verdict(*each) for each in verdicts]
    html = "".join(f'<span class="cie-check">{each.html}</span>' for each in made)
    return Readout("\n".join(each.text for each in made), html)
