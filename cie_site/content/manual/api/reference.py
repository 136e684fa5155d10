"""manual/api.md: the public names, from their signatures and docstrings."""

import ast
import doctest
import inspect
import textwrap
from collections.abc import Iterator
from functools import cache
from importlib import import_module
from itertools import pairwise
from typing import NamedTuple

import cie_site
from cie_site.core.printing import Summarized

_LONGEST_LINE = 72
_FOR_THE_PACKAGE = {"of_floats", "with_rows", "summary"}
"""Members that skip checks or serve printing. They are not listed, and so not promised."""

Definition = ast.FunctionDef | ast.ClassDef


class Member(NamedTuple):
    """A field, a property or a method."""

    name: str
    signature: str
    doc: str


@cache
def _module(name: str) -> ast.Module:
    return ast.parse(inspect.getsource(import_module(name)))


def _definition(thing: type) -> Definition:
    """The source says `Vector` where the running object has only a tuple of three floats."""
    definitions = (node for node in _module(thing.__module__).body if isinstance(node, Definition))
    return next(node for node in definitions if node.name == thing.__name__)


def _parameters(function: ast.FunctionDef, owner: type) -> list[str]:
    given = function.args
    positional = [*given.posonlyargs, *given.args]
    defaults = [None] * (len(positional) - len(given.defaults)) + given.defaults
    written = [
        _declared(each.arg, each.annotation, default, owner)
        for each, default in zip(
            [*positional, *given.kwonlyargs], [*defaults, *given.kw_defaults], strict=True
        )
    ]
    if given.vararg or given.kwonlyargs:
        written.insert(len(positional), f"*{given.vararg.arg if given.vararg else ''}")
    if given.kwarg:
        written.append(_declared(f"**{given.kwarg.arg}", given.kwarg.annotation, None, owner))
    return [each for each in written if each not in ("self", "cls")]


def _declared(name: str, kind: ast.expr | None, default: ast.expr | None, owner: type) -> str:
    """`name: kind = default`, where a default that is a constant's name shows as its value."""
    text = f"{name}: {ast.unparse(kind)}" if kind else name
    if isinstance(default, ast.Name | ast.Attribute):
        return f"{text} = {eval(ast.unparse(default), vars(import_module(owner.__module__)))!r}"
    return f"{text} = {ast.unparse(default)}" if default else text


def _returns(function: ast.FunctionDef) -> str:
    return f" -> {ast.unparse(function.returns)}" if function.returns else ""


def _own_members(owner: type) -> Iterator[Member]:
    for node, after in pairwise([*_definition(owner).body, ast.Pass()]):
        if isinstance(node, ast.AnnAssign):
            name = ast.unparse(node.target)
            doc = ast.literal_eval(after.value) if isinstance(after, ast.Expr) else ""
            # Nobody makes a result by hand, so its defaults would only be noise.
            default = None if issubclass(owner, Summarized) else node.value
            declared = _declared(name, node.annotation, default, owner)
            yield Member(name, declared, inspect.cleandoc(doc))
        elif isinstance(node, ast.FunctionDef):
            if any(ast.unparse(each).endswith("property") for each in node.decorator_list):
                signature = _declared(node.name, node.returns, None, owner)
            else:
                signature = f"{node.name}({', '.join(_parameters(node, owner))}){_returns(node)}"
            yield Member(node.name, signature, ast.get_docstring(node) or "")


def members(name: str) -> list[Member]:
    """What a public class offers, with what it inherits from this package."""
    thing = getattr(cie_site, name)
    found: dict[str, Member] = {}
    for owner in getattr(thing, "__mro__", ()):
        if owner.__module__.startswith("cie_site."):
            for member in _own_members(owner):
                known = found.setdefault(member.name, member)
                found[member.name] = known._replace(doc=known.doc or member.doc)
    fields_first = dict.fromkeys([*getattr(thing, "__dataclass_fields__", ()), *found])
    ordered = [found[each] for each in fields_first if each in found]
    return [m for m in ordered if m.name[0] != "_" and m.name not in _FOR_THE_PACKAGE]


def signature(name: str) -> str:
    """How a public function is called, or how a public class is made or caught."""
    thing = getattr(cie_site, name)
    node = _definition(thing)
    if isinstance(node, ast.FunctionDef):
        parameters, end = _parameters(node, thing), _returns(node)
    elif issubclass(thing, Exception):
        return f"class {name}({thing.__base__.__name__})"
    else:
        methods = {each.name: each for each in node.body if isinstance(each, ast.FunctionDef)}
        constructor = methods.get("__new__") or methods.get("__init__")
        if not constructor or issubclass(thing, Summarized):  # Nobody makes a result by hand.
            return f"class {name}"
        parameters, end = _parameters(constructor, thing), ""
    line = f"{name}({', '.join(parameters)}){end}"
    stacked = "".join(f"    {each},\n" for each in parameters)
    return line if len(line) <= _LONGEST_LINE else f"{name}(\n{stacked}){end}"


def _markdown(doc: str) -> str:
    """A docstring, with each run of examples in a fence."""
    return "\n\n".join(
        f"```pycon\n{paragraph}\n```"
        if doctest.DocTestParser().get_examples(paragraph)
        else paragraph
        for paragraph in doc.split("\n\n")
    )


def _entry(name: str) -> str:
    doc = _markdown(inspect.getdoc(getattr(cie_site, name)) or "")
    listed = "\n\n".join(
        f"`{member.signature}`\n:   {textwrap.indent(_markdown(member.doc), '    ').lstrip()}"
        for member in members(name)
    )
    fields = listed and f'<div class="cie-members" markdown>\n\n{listed}\n\n</div>'
    return f"### `{name}` {{#{name}}}\n\n```python\n{signature(name)}\n```\n\n{doc}\n\n{fields}"


class Reference:
    """The entries of one page, each given out once."""

    def __init__(self) -> None:
        self._left = list(cie_site.__all__)

    def of(self, *names: str) -> str:
        """Markdown for these names."""
        for name in names:
            self._left.remove(name)
        return "\n\n".join(map(_entry, names))

    def rest(self, heading: str) -> str:
        """Markdown for any name that the page has not placed, so that none is ever left out."""
        return f"## {heading}\n\n{self.of(*self._left)}" if self._left else ""
