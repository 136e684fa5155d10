"""Formulas, rendered by KaTeX as the page is built. One that it cannot read fails the build."""

import atexit
import html
import json
import re
import subprocess
from functools import cache

from markdown.postprocessors import Postprocessor
from mkdocs.exceptions import PluginError

from cie_site.publish.node import NODE
from cie_site.publish.project import CACHE, ROOT, digest, fingerprint, write_atomically

# As pymdownx.arithmatex leaves them.
_FORMULA = re.compile(
    r'<(?P<tag>span|div) class="arithmatex">\\[(\[](?P<tex>.*?)\\[)\]]</\1>'
    r"(?P<punctuation>[.,;:?)]*)",
    re.DOTALL,
)
_LONGEST_UNBROKEN = 32  # Characters of TeX that are sure to fit across a phone.
_LONGEST_SEARCHED = 12
_RENDERER = """
const katex = require("katex");
require("node:readline").createInterface({ input: process.stdin }).on("line", (line) => {
  const render = ([tex, displayMode]) =>
    katex.renderToString(tex, { displayMode, strict: "error" });
  let answer;
  try {
    answer = { rendered: JSON.parse(line).map(render) };
  } catch (error) {
    answer = { error: error.message };
  }
  console.log(JSON.stringify(answer));
});
"""


@cache
def _katex() -> "subprocess.Popen[str]":
    pipe = subprocess.PIPE
    process = subprocess.Popen(
        [NODE, "--input-type=commonjs", "-e", _RENDERER],
        stdin=pipe,
        stdout=pipe,
        encoding="utf-8",
        cwd=ROOT,
    )
    atexit.register(process.communicate)
    return process


def _rendered(formulas: list[tuple[str, bool]]) -> list[str]:
    request = json.dumps(formulas)
    pins = fingerprint([ROOT / "package-lock.json"])
    kept = CACHE / "math" / digest((request + _RENDERER + pins).encode())
    if not kept.exists():
        process = _katex()
        assert process.stdin and process.stdout
        print(request, file=process.stdin, flush=True)
        answer = json.loads(process.stdout.readline() or '{"error": "KaTeX did not start."}')
        if "error" in answer:
            raise PluginError(answer["error"])
        write_atomically(kept, json.dumps(answer["rendered"]).encode())
    rendered: list[str] = json.loads(kept.read_bytes())
    return rendered


def _as_words(rendered: str) -> str:
    """A short formula as plain text, to fill its place in a search result."""
    mathml = rendered.partition("<annotation")[0]
    text = re.sub(r"<[^>]*>|[\s\u2061-\u2064]", "", mathml).replace("ˉ", "\u0304")
    is_plain = len(text) <= _LONGEST_SEARCHED and not re.search("<m(frac|sup|table|sqrt)", mathml)
    return text if is_plain else "…"


def _wrapped(formula: re.Match[str], rendered: str) -> str:
    if formula["tag"] == "div":
        # Focusable, so that a formula wider than a phone can be scrolled by keyboard.
        return f'<div class="cie-math" tabindex="0" data-search-exclude>{rendered}</div>'
    # Not a span: the search index would take the first inner span's end for its end.
    inline = (
        f'<bdi class="cie-math" data-search-exclude>{rendered}</bdi>'
        f"<i hidden>{_as_words(rendered)}</i>{formula['punctuation']}"
    )
    holds_punctuation = formula["punctuation"] and len(formula["tex"]) <= _LONGEST_UNBROKEN
    return f'<span class="cie-unbroken">{inline}</span>' if holds_punctuation else inline


class RenderedMath(Postprocessor):
    def run(self, text: str) -> str:
        found = _FORMULA.finditer(text)
        formulas = [(html.unescape(each["tex"]), each["tag"] == "div") for each in found]
        if not formulas:
            return text
        rendered = iter(_rendered(formulas))
        return _FORMULA.sub(lambda each: _wrapped(each, next(rendered)), text)
