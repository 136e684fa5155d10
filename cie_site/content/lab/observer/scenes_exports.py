"""What a reader takes away from "Build your own XYZ": tables, the matrix, and code.

A name from a file enters six languages here, and each has its own way of keeping it text.
"""

import json
import shlex
from collections.abc import Callable, Iterator, Mapping
from typing import Any, NamedTuple

from cie_site import __version__
from cie_site.core.general import calculator
from cie_site.core.general.derivation import DerivationGeneral
from cie_site.core.spectral.observers import OBSERVERS
from cie_site.kit.scenes.observer_files import GivenObserver

FORMAT = "cie-site observer"
FORMAT_VERSION = 1
COLUMNS = ("wavelength_nm", "x_bar", "y_bar", "z_bar")

_CALCULATOR_NOTES = (
    "These x̄ and z̄ come from the recipe chosen here rather than the method of CIE 2015.",
    f"Even with that method our {calculator.NOTE}",
)

_CONTROL_CHARACTERS = [*range(32), *range(127, 160), 0x2028, 0x2029]
# With no separator, quote or line end, a comment stays one cell, and that begins with "#".
_IN_A_COMMENT = {
    code: "".join(f"%{byte:02X}" for byte in chr(code).encode())
    for code in (*_CONTROL_CHARACTERS, *b'%,;|"=@')
}
_IN_LATEX = str.maketrans(
    {character: f"\\{character}" for character in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}"}
    | dict.fromkeys(map(chr, _CONTROL_CHARACTERS), " ")
)


class Built(NamedTuple):
    """A derivation, and the files that it came from."""

    result: DerivationGeneral
    source: GivenObserver
    luminance_file: str
    notes: tuple[str, ...]
    eye: Mapping[str, float]
    """The "age" and the "field" if the observer is the CIE's model, or else empty."""


def _plain_choices(built: Built) -> dict[str, Any]:
    """The arguments of `ChoicesGeneral` that are plain values."""
    choices = built.result.choices
    given = {
        "reference": choices.reference,
        "recipe": choices.recipe,
        "luminance": None if built.luminance_file else choices.luminance,
        "s_cone": choices.s_cone,
        "corners": choices.corners,
    }
    return {name: value for name, value in given.items() if value is not None}


def as_python(built: Built) -> str:
    source = built.source
    imports, steps = ["ChoicesGeneral", "derive_general"], []
    arguments = {"observer": repr(source.name)}
    arguments |= {name: repr(value) for name, value in _plain_choices(built).items()}
    if source.is_file:
        overrides = "".join(f", {name}={value!r}" for name, value in source.overrides.items())
        imports.append("read_observer")
        steps.append(f"reading = read_observer({source.name!r}{overrides})\n")
        arguments["observer"] = "reading.curves"
    if built.eye:
        imports.append("derive_2015")
        arguments["observer"] = "derive_2015({field:g}, age={age:g}).cones".format(**built.eye)
    if built.luminance_file:
        imports.append("read_spectra")
        steps.append(f"efficiency = read_spectra({built.luminance_file!r}, kind='light')\n")
        arguments["luminance"] = "efficiency.spectra[0]"
    if corners := built.result.choices.corners:
        arguments["corners"] = "(\n" + "".join(f"        {each},\n" for each in corners) + "    )"
    listed = "".join(f"    {name}={value},\n" for name, value in arguments.items())
    return (
        f"from cie_site import {', '.join(sorted(imports))}\n\n{''.join(steps)}"
        f"choices = ChoicesGeneral(\n{listed})\nresult = derive_general(choices)\nresult\n"
    )


def as_command(built: Built) -> str:
    """For a POSIX shell."""
    source, words = built.source, ["cie-site", "derive", "general"]
    options = {**source.overrides, **_plain_choices(built)}
    if source.is_file:
        # A name that begins with a dash would be taken for an option.
        words.append(f"./{source.name}" if source.name.startswith("-") else source.name)
    elif built.eye:
        options = {**built.eye, **options}
    else:
        options = {"observer": source.name, **options}
    if built.luminance_file:
        options["luminance-file"] = built.luminance_file
    if "corners" in options:
        options["corners"] = [value for corner in options["corners"] for value in corner[:2]]
    for name, value in options.items():
        text = ",".join(map(str, value)) if isinstance(value, list | tuple) else value
        words.append(f"--{name.replace('_', '-')}={text}")
    return shlex.join(words)


def _record(built: Built) -> dict[str, Any]:
    """Everything but the table."""
    result, source = built.result, built.source
    origin = {"file" if source.is_file else "name": source.name, **source.overrides, **built.eye}
    return {
        "format": FORMAT,
        "format_version": FORMAT_VERSION,
        "made_by": f"cie-site {__version__}",
        "observer": origin | {"functions": source.curves.names},
        "choices": _plain_choices(built)
        | ({"luminance_file": built.luminance_file} if built.luminance_file else {}),
        "luminance_weights": result.luminance.coefficients,
        "primaries": dict(zip("XYZ", result.corners, strict=True)),
        "matrix": dict(zip("XYZ", result.matrix, strict=True)),
        "rms": result.rms,
        "criteria_met": {verdict.numeral: verdict.met for verdict in result.verdicts},
        "notes": (*built.notes, *(_CALCULATOR_NOTES if built.eye else ())),
    }


def _comments(key: str, value: object) -> Iterator[str]:
    """A line for each text or row of numbers, under its dotted path."""
    if isinstance(value, Mapping):
        for name, part in value.items():
            yield from _comments(f"{key}.{name}".lstrip("."), part)
    elif isinstance(value, str):
        yield f"# {key}: {value.translate(_IN_A_COMMENT)}"
    elif not isinstance(value, list | tuple):
        yield f"# {key}: {json.dumps(value)}"
    elif all(isinstance(part, int | float) for part in value) and value:
        yield f"# {key}: ({' '.join(map(str, value))})"
    else:
        yield from _comments(key, dict(enumerate(value, start=1)))


def as_csv(built: Built) -> str:
    rows = (",".join(map(repr, (nm, *row))) for nm, row in built.result.cmfs.items())
    return "\n".join([*_comments("", _record(built)), ",".join(COLUMNS), *rows, ""])


def as_json(built: Built) -> str:
    """One field to a line, and then one row to a line."""
    code = {"python": as_python(built), "command": as_command(built)}
    fields = "".join(
        f'  "{name}": {json.dumps(value)},\n'
        for name, value in (_record(built) | code | {"columns": COLUMNS}).items()
    )
    rows = ",\n".join(f"    {json.dumps([nm, *row])}" for nm, row in built.result.cmfs.items())
    return f'{{\n{fields}  "rows": [\n{rows}\n  ]\n}}\n'


def _purpose(source: GivenObserver) -> str:
    """One line of ASCII that ends in a period, so that no name can end or continue a comment."""
    is_tabulated = source.name in OBSERVERS and not source.is_file
    title = OBSERVERS[source.name].table if is_tabulated else source.name
    return f"From {', '.join(map(ascii, source.curves.names))} of {title!a} to X, Y, Z."


def as_numpy(built: Built) -> str:
    rows = "".join(f"    {list(row)},\n" for row in built.result.matrix)
    return (
        f"import numpy as np\n\n# {_purpose(built.source)}\n# Use it as to_xyz @ color.\n"
        f"to_xyz = np.array([\n{rows}])\n"
    )


def as_glsl(built: Built) -> str:
    columns = ",\n".join(
        "    " + ", ".join(f"{entry: .8e}" for entry in column)
        for column in built.result.matrix.transposed()
    )
    return (
        f"// {_purpose(built.source)}\n// Use it as TO_XYZ * color. Each line is a column.\n"
        f"const mat3 TO_XYZ = mat3(\n{columns}\n);\n"
    )


def _latex_symbol(name: str) -> str:
    letter = name.removesuffix("_bar")
    if len(letter) == 1 and letter.isascii() and letter.isalpha():
        return rf"\bar{{{letter}}}"
    return rf"\text{{{name.translate(_IN_LATEX)}}}"


def _latex_number(value: float) -> str:
    mantissa, _, exponent = f"{value:z.6g}".partition("e")
    return rf"{mantissa} \times 10^{{{int(exponent)}}}" if exponent else mantissa


def as_latex(built: Built) -> str:
    """For math mode, with amsmath."""

    def bracketed(rows: Iterator[str], gap: str = " ") -> str:
        return rf"\begin{{bmatrix}}{gap}" + rf" \\{gap}".join(rows) + rf"{gap}\end{{bmatrix}}"

    rows = (" & ".join(map(_latex_number, row)) for row in built.result.matrix)
    new, old = (map(_latex_symbol, names) for names in ("xyz", built.source.curves.names))
    return "\n".join([bracketed(new) + " =", bracketed(rows, "\n"), bracketed(old), ""])


FORMS: dict[str, Callable[[Built], str]] = {
    "use": as_csv,
    "csv": as_csv,
    "json": as_json,
    "numpy": as_numpy,
    "glsl": as_glsl,
    "latex": as_latex,
    "python": as_python,
    "command": as_command,
}
