"""Numbers and tables as text and as HTML, for a terminal, a notebook and a page."""

from collections.abc import Iterable, Sequence

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"})
_ROWS_AT_EACH_END = 5

Cells = Sequence[Sequence[str]]


def escape(text: str) -> str:
    """Text that stays text in HTML. The `html` module would slow Python's start in the browser."""
    return text.translate(_ESCAPES)


def fixed(value: float, decimals: int = 4) -> str:
    """A number for people: a true minus sign, and none on a zero.

    >>> fixed(-0.25, 2), fixed(-1e-9, 2)
    ('−0.25', '0.00')
    """
    return f"{value:z.{decimals}f}".replace("-", "−")


def listed(values: Iterable[float], decimals: int = 4, between: str = ", ") -> str:
    return between.join(fixed(value, decimals) for value in values)


def ratio(values: Sequence[float], decimals: int = 4) -> str:
    """A ratio in which the unit term is written bare.

    >>> ratio((1.0, 4.39, 0.048), 3)
    '1 : 4.390 : 0.048'
    """
    return " : ".join("1" if abs(value - 1) < 1e-10 else fixed(value, decimals) for value in values)


def abridged(rows: Cells) -> Cells:
    """The first and last rows of a long table."""
    if len(rows) <= 2 * _ROWS_AT_EACH_END + 1:
        return rows
    return [*rows[:_ROWS_AT_EACH_END], ["…"] * len(rows[0]), *rows[-_ROWS_AT_EACH_END:]]


def text_table(rows: Cells) -> str:
    """Cells in right-aligned columns."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True))
        for row in rows
    )


def html_table(rows: Cells, header: Sequence[str] = ()) -> str:
    headings = "".join(f'<th scope="col">{escape(cell)}</th>' for cell in header)
    head = f"<thead><tr>{headings}</tr></thead>" if header else ""
    body = "".join(
        "<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows
    )
    return f"<table>{head}<tbody>{body}</tbody></table>"


class Summarized:
    """A result too large to print whole, which prints its `summary` instead."""

    def summary(self) -> dict[str, object]:
        """The main parts of the result, by their titles."""
        raise NotImplementedError

    def __repr__(self) -> str:
        parts = [type(self).__name__]
        for title, part in self.summary().items():
            text = str(part)
            parts.append(f"\n{title}:\n{text}" if "\n" in text else f"{title}: {text}")
        return "\n".join(parts)

    def _repr_html_(self) -> str:
        parts = (
            f"<dt>{escape(title)}</dt><dd>{_as_html(part)}</dd>"
            for title, part in self.summary().items()
        )
        return f"<dl>{''.join(parts)}</dl>"


def _as_html(thing: object) -> str:
    """The HTML that a notebook would show for `thing`."""
    render = getattr(thing, "_repr_html_", None)
    return str(render()) if render else escape(str(thing))
