"""One color at every stage between xyY and a pixel."""

from functools import cache

from cie_site.core.color.display import (
    SRGB_PRIMARIES,
    SRGB_WHITE,
    XYZ_TO_SRGB,
    css_color,
    encoded,
    to_linear,
    to_signal,
    with_white,
)
from cie_site.core.errors import CieError
from cie_site.core.math.algebra import IDENTITY, Vector, normalized, scaled, vector
from cie_site.core.math.geometry import point
from cie_site.core.printing import escape, fixed, text_table
from cie_site.kit.scenes import readouts
from cie_site.kit.scenes.color_chart import standard
from cie_site.kit.scenes.diagram import XY_WINDOW, diagram
from cie_site.kit.scenes.parameters import Choice, Text, Window
from cie_site.kit.scenes.readouts import Readout
from cie_site.kit.scenes.scene import Frame, scene
from cie_site.kit.scenes.series import Series, path

SRGB_TO_XYZ = XYZ_TO_SRGB.inverse()
CURVE = Window((-0.03, 1.05), (-8, 268))
ORANGE = "#e08030"

_LARGEST = 1e9
_SLACK = 2e-4
"""An amount this far beyond 0 or 1 is the rounding of the digits that were typed."""
_THREE_NUMBERS = r"\s*(-?\d*\.?\d+[\s,]+){2}-?\d*\.?\d+\s*"
_PUNCTUATION = str.maketrans("−,;()[]", "-      ")


def signals_of(code: str) -> Vector:
    """The three bytes of a hex code, each as a share of 255.

    >>> signals_of("#f30")
    (1.0, 0.2, 0.0)
    """
    digits = code.strip().removeprefix("#").lower()
    if len(digits) not in (3, 6) or not set(digits) <= set("0123456789abcdef"):
        raise CieError(f"A hex code has six digits (or three) from 0 to f, such as {ORANGE}.")
    pairs = digits if len(digits) == 6 else "".join(2 * digit for digit in digits)
    return vector(byte / 255 for byte in bytes.fromhex(pairs))


def linear_of(code: str) -> Vector:
    return vector(map(to_linear, signals_of(code)))


def _three_numbers(text: str, names: str) -> Vector:
    try:
        first, second, third = map(float, text.translate(_PUNCTUATION).split())
    except ValueError:
        raise CieError(f"Type {names} as three numbers, such as 0.4, 0.35, 0.2.") from None
    if not all(abs(number) < _LARGEST for number in (first, second, third)):
        raise CieError(f"Each of {names} must be a number smaller than a billion.")
    return first, second, third


def _from_xyy(x: float, y: float, luminance: float) -> Vector:
    if y < 1 / _LARGEST:
        raise CieError("y must be above 0, since X and Z are found by dividing by it.")
    return scaled(point(x, y), luminance / y)


def _to_xyy(xyz: Vector) -> Vector:
    """Black has no chromaticity, so by custom it is given the white's."""
    x, y, _ = normalized(xyz) if any(xyz) else SRGB_WHITE
    return x, y, xyz[1]


def _as_text(numbers: Vector) -> str:
    return ", ".join(f"{round(number, 6):z.5g}" for number in numbers)


def fitted(linear: Vector) -> Vector:
    """The nearest that a screen comes: paler if an amount is negative, dimmer if one is above 1."""
    pale = with_white(linear)
    return scaled(pale, 1 / max(1.0, *pale))


def _in_srgb(linear: Vector) -> Readout:
    too_vivid, too_bright = min(linear) < -_SLACK, max(with_white(linear)) > 1 + _SLACK
    if too_vivid:
        remedy = "white added, and dimmed" if too_bright else "white added"
        return readouts.verdict(False, "Too vivid", remedy)
    if too_bright:
        return readouts.verdict(False, "Too bright", "dimmed to fit")
    return readouts.verdict(True, "Yes")


def _stages(given: str, xyz: Vector, linear: Vector, shown: Vector) -> Readout:
    """Each stage, and between them the steps that lead away from the given one."""
    rows = [
        ["x, y, Y", *map(fixed, _to_xyy(xyz))],
        ["X, Y, Z", *map(fixed, xyz)],
        ["Linear R, G, B", *map(fixed, linear)],
        ["Signal", *(fixed(to_signal(amount)) for amount in shown)],
        ["Code", *(str(encoded(amount)) for amount in shown)],
    ]
    down = (
        "scale x, y, z by Y / y",
        "the matrix from XYZ",
        "fit, and apply the curve",
        "multiply by 255",
    )
    up = ("divide by X + Y + Z", "the matrix to XYZ", "undo the curve", "divide by 255")
    start = {"xyy": 0, "xyz": 1, "hex": 4}[given]
    steps = [f"↑ {step}" for step in up[:start]] + [f"↓ {step}" for step in down[start:]]
    parts = []
    for index, row in enumerate(rows):
        tag = "b" if index == start else "span"
        parts += [f"<{tag}>{escape(cell)}</{tag}> " for cell in row]
        if index < len(steps):
            parts.append(f"<small>{steps[index]}</small> ")
    return Readout(text_table(rows), f'<span class="cie-stages">{"".join(parts)}</span>')


@cache
def _backdrop() -> dict[str, Series]:
    codes = range(0, 256, 5)
    return {
        **diagram("xy", standard(), IDENTITY, XY_WINDOW, ()),
        "gamut": path(SRGB_PRIMARIES, closed=True),
        "curve": Series([to_linear(code / 255) for code in codes], codes),
    }


def _text_box(label: str, default: Vector, key: str) -> Text:
    return Text(label, _as_text(default), _THREE_NUMBERS, when={"given": (key,)})


_ORANGE_XYZ = SRGB_TO_XYZ.apply(linear_of(ORANGE))


@scene(
    given=Choice("Start from", "hex", {"hex": "Hex", "xyz": "XYZ", "xyy": "xyY"}),
    hex=Text("Hex code", ORANGE, "#?[0-9a-fA-F]{6}", has_picker=True, when={"given": ("hex",)}),
    xyz=_text_box("X, Y, Z", _ORANGE_XYZ, "xyz"),
    xyy=_text_box("x, y, Y", _to_xyy(_ORANGE_XYZ), "xyy"),
)
def one_color(given: str, hex: str, xyz: str, xyy: str) -> Frame:
    if given == "hex":
        color = SRGB_TO_XYZ.apply(linear_of(hex))
    elif given == "xyz":
        color = _three_numbers(xyz, "X, Y and Z")
    else:
        color = _from_xyy(*_three_numbers(xyy, "x, y and Y"))
    if color[1] < 0:
        raise CieError("Y is an amount of light, so it cannot be negative.")
    linear = XYZ_TO_SRGB.apply(color)
    shown = fitted(linear)
    # Without the curve, a code is read as if it were light, or light is written as if a code.
    mistaken = vector(map(to_signal if given == "hex" else to_linear, shown))
    boxes = {"hex": css_color(shown), "xyz": _as_text(color), "xyy": _as_text(_to_xyy(color))}
    return Frame(
        {
            **_backdrop(),
            **{
                f"amount.{index}": path([(amount, encoded(amount))], ["RGB"[index]])
                for index, amount in enumerate(shown)
            },
            "color": path([_to_xyy(color)]),
            "mistaken": path([_to_xyy(SRGB_TO_XYZ.apply(mistaken))]),
        },
        {
            "stages": _stages(given, color, linear, shown),
            "pixel": readouts.swatch(boxes["hex"]),
            "mistaken": readouts.swatch(css_color(mistaken)),
            "fit": _in_srgb(linear),
        },
        # The hidden boxes follow, so that the color stays when the reader starts from another.
        settled={key: text for key, text in boxes.items() if key != given},
        python="from cie_site import rgb_space\n\n"
        f'rgb_space("srgb").from_xyz.apply(({_as_text(color)}))  # Linear R, G, B\n',
    )
