"""A figure's parameters as the page gets them: declared to its script, and as native inputs."""

from dataclasses import fields
from math import ceil, log10

from cie_site.kit.scenes.parameters import Choice, Menu, Number, Parameter, Point
from cie_site.publish.templates import macros

_MOST_BUTTONS = 4
_LONGEST_BUTTON_ROW = 46  # Characters that fit across a phone.


def _decimals(parameter: Number | Point) -> int:
    """Those of its step. A point gets two more, since a drag does not keep to steps."""
    step = parameter.step
    of_step = max(0, ceil(-log10(step) - 1e-9), len(f"{step:f}".rstrip("0").split(".")[1]))
    return of_step + (2 if isinstance(parameter, Point) else 0)


def _kind(parameter: Parameter) -> str:
    family = next((kind for kind in (Choice, Number) if isinstance(parameter, kind)), None)
    return (family or type(parameter)).__name__.lower()


def _needs_a_menu(choice: Choice) -> bool:
    labels = choice.options.values()
    is_long = len(labels) > _MOST_BUTTONS or len("".join(labels)) > _LONGEST_BUTTON_ROW
    return is_long or isinstance(choice, Menu)


def declaration(parameter: Parameter) -> dict[str, object]:
    """A parameter as the page's script reads it."""
    declared: dict[str, object] = {"kind": _kind(parameter)}
    for field in fields(parameter):
        value = getattr(parameter, field.name)
        declared[field.name] = value._asdict() if hasattr(value, "_asdict") else value
    if isinstance(parameter, Number | Point):
        declared["decimals"] = _decimals(parameter)
    return declared


control = macros(
    "publish/browser/controls.html",
    kind_of=_kind,
    decimals_of=_decimals,
    needs_a_menu=_needs_a_menu,
).control
