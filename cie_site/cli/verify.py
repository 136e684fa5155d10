"""`cie-site verify`."""

import textwrap

import click

from cie_site.cli.output import json_option, print_json
from cie_site.publish import ledger
from cie_site.publish.ledger import Row, small

_COLORS = {"reproduced": "green", "gap": "yellow", "failed": "red"}
_INDENT = " " * 12


def _print_row(row: Row) -> None:
    entry = row.entry
    click.secho(row.status.ljust(len(_INDENT)), fg=_COLORS[row.status], nl=False)
    click.echo(f"{entry.quantity} ({entry.place})")
    lines = []
    if entry.repeats:
        lines.append(f"a second look at {entry.repeats}, and not counted")
    elif entry.kind == "consistency":
        lines.append("a consistency check")
    if row.pairs:
        where = f" ({row.worst.at}, the worst of {len(row.pairs)})" if entry.table else ""
        lines += [
            f"printed   {row.printed_text}{where}",
            f"computed  {row.computed_text}",
            f"off by    {small(abs(row.worst.difference))}; reproduces within {small(row.allowed)}",
        ]
    cause = f"Cause {entry.certainty}: {entry.cause}" if entry.cause else ""
    lines += textwrap.wrap(row.problem or cause, 100 - len(_INDENT), break_on_hyphens=False)
    for line in lines:
        click.echo(_INDENT + line)


@click.command()
@json_option
@click.pass_context
def verify(context: click.Context, as_json: bool) -> None:
    """Set every published result beside the computed one.

    A result is "reproduced" if each of its numbers is within half its last printed digit, plus
    the rounding of the inputs carried through. It is a "gap" if it is not, by the recorded amount.
    Anything else has "failed", and then the exit status is 1. Derived results are counted apart
    from consistency checks, which are look-ups or are circular.
    """
    rows, counts = ledger.rows(), ledger.counts()
    if as_json:
        print_json(ledger.as_json())
    else:
        for source in ledger.sources():
            if source.entries:
                click.secho(f"\n{source.name}", bold=True)
            for row in rows:
                if row.source is source:
                    _print_row(row)
        click.secho("\nThe gaps in derived results, by cause", bold=True)
        for title, gaps in ledger.gaps_by_cause().items():
            click.echo(f"{len(gaps):>3}  {title}")
        click.secho(f"\n{ledger.headline()}", bold=True)
        click.echo(f"{counts['failed']} failed. Every other difference is a recorded gap.")
        if failed := [row.entry.id for row in rows if row.status == "failed"]:
            click.secho(f"Failed: {', '.join(failed)}", fg="red")
    context.exit(1 if counts["failed"] else 0)
