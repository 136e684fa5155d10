"""HTML from Jinja templates, which stand beside the code that fills them."""

import re
from collections.abc import Iterator
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream

from cie_site.kit.markup import address
from cie_site.publish.project import PACKAGE


class _OnOneLine(Extension):
    """Markdown would take an indented line for code, and a space between tags can show.

    So a line break is dropped after a tag, and before a tag or a `{`. Any other becomes a space.
    """

    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        for token in stream:
            if token.type == "data":
                joined = re.sub(r"(?<=>)\n\s*|\n\s*(?=<|\Z)", "", token.value)
                token = token._replace(value=re.sub(r"\n\s*", " ", joined))
            yield token


_JINJA = Environment(
    loader=FileSystemLoader(PACKAGE),
    autoescape=True,
    undefined=StrictUndefined,
    extensions=[_OnOneLine],
)
_JINJA.globals["address"] = address
_JINJA.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False}


def macros(template: str, **names: object) -> Any:
    """The macros of one of this package's templates, as functions. They can use `names`."""
    return _JINJA.get_template(template).make_module(names)
