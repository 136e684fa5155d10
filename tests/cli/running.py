"""Running `cie-site` within the test's own process."""

import json

from click.testing import CliRunner

from cie_site.cli import main


def run(*arguments, text=None):
    """`text` is given to it on standard input."""
    return CliRunner().invoke(main, list(map(str, arguments)), input=text)


def as_json(*arguments, text=None):
    done = run(*arguments, "--json", text=text)
    assert done.exit_code == 0, done.output
    return json.loads(done.stdout)
