"""A file's own words, made fit for a name, a note or a message."""

from collections.abc import Iterable, Sequence

LONGEST_NAME = 80
LONGEST_PATH = 300


def plain(text: str, longest: int = LONGEST_NAME) -> str:
    """Text on one line, short, and with no control characters."""
    shown = text[: 4 * longest]  # Enough to fill the line, even after runs of spaces are closed up.
    if not shown.isprintable():
        shown = "".join(each if each.isprintable() else " " for each in shown)
    shown = " ".join(shown.split())
    return shown if len(shown) <= longest else shown[: longest - 1] + "…"


def quoted(text: str) -> str:
    return f"“{plain(text)}”"


def list_of(items: Sequence[str], most: int = 8) -> str:
    """A list for a sentence, cut short if it is long.

    >>> list_of(["a", "b", "c"]), list_of(["a", "b", "c"], 1)
    ('a, b and c', 'a and 2 more')
    """
    shown = [*items[:most], f"{len(items) - most:,} more"] if len(items) > most else items
    return f"{', '.join(shown[:-1])} and {shown[-1]}" if len(shown) > 1 else "".join(shown)


def quoted_list(names: Iterable[str], most: int = 8) -> str:
    return list_of([quoted(name) for name in names], most)
