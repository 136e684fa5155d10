"""The code that two pages offer under a title, as they have it."""

import re
from textwrap import dedent

from cie_site.publish.project import DOCS


def _titled(page, marker):
    text = (DOCS / page).read_text(encoding="utf-8")
    found = re.findall(rf'(?ms)^{re.escape(marker)} "(.+?)"$.*?```\w+\n(.*?) *```', text)
    return {title: dedent(code) for title, code in found}


EXAMPLES = _titled("lab/console.md", "??? example")
SNIPPETS = _titled("downloads.md", "===")
