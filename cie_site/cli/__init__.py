"""The `cie-site` command."""

import sys
from importlib import import_module
from typing import Any

import click

from cie_site import __version__
from cie_site.core.errors import CieError

# Each command's module is imported only when it runs, so `derive` never waits for MkDocs.
_COMMANDS = {
    "build": "site",
    "color": "color",
    "derive": "derive",
    "generate": "site",
    "match": "match",
    "serve": "site",
    "verify": "verify",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module = import_module(f"{__name__}.{_COMMANDS[cmd_name]}")
        command: click.Command = getattr(module, cmd_name)
        return command

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            # Windows gives a pipe a code page that has no λ or x̄.
            if hasattr(stream, "reconfigure"):
                stream.reconfigure(encoding="utf-8", errors="replace")
        try:
            return super().invoke(ctx)
        except CieError as error:
            click.echo(f"cie-site: {error}", err=True)
            ctx.exit(2)


@click.group(cls=_Commands)
@click.version_option(__version__)
def main() -> None:
    """Derive the CIE color-matching functions, and build the site that explains them."""
