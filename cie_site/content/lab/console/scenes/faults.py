"""An exception, told in terms of the reader's own lines."""

import sys
from linecache import getline
from os import listdir
from traceback import StackSummary, TracebackException

from cie_site.content.lab.console.scenes.output import Block
from cie_site.content.lab.console.scenes.showing import clipped
from cie_site.core.errors import CieError

CODE_NAME = "<your code>"

_NOT_INSTALLED = (
    "{name} is not available here. This Python runs inside your browser, with the standard "
    "library, NumPy and cie_site, and it can install nothing. Every table has to_numpy(), and "
    "plot() draws. To use {name}, install cie-site on your own computer and run your code there."
)
_NEEDS_A_SYSTEM = (
    "{name} is part of Python, but not of the version that runs inside a browser. To use it, "
    "install cie-site on your own computer and run your code there."
)


def _lacks_a_file(error: BaseException | None) -> bool:
    """The package raises its own error in place of this one, and may then replace that too."""
    for _ in range(3):
        if isinstance(error, FileNotFoundError):
            return True
        error = error.__context__ if error else None
    return False


def _advice(error: BaseException) -> str:
    if isinstance(error, ModuleNotFoundError) and error.name:
        name = error.name.partition(".")[0]
        if name in sys.modules:
            return ""
        advice = _NEEDS_A_SYSTEM if name in sys.stdlib_module_names else _NOT_INSTALLED
        return advice.format(name=name)
    if _lacks_a_file(error):
        here = ", ".join(map(repr, sorted(listdir()))) or "none yet"  # noqa: PTH208
        return (
            "The console can read the site's CSV downloads, by name, and the files that you have "
            "given it or a figure since this page was loaded. Drop the file on the editor, and run "
            f"again. Files here: {here}."
        )
    return ""


def _trim(report: TracebackException, with_callees: bool) -> None:
    """Keep the reader's frames, and perhaps those that they call, here and in chained errors."""
    waiting = [report]
    while waiting:
        each = waiting.pop()
        waiting += filter(None, [each.__cause__, each.__context__, *(each.exceptions or ())])
        own = [at for at, frame in enumerate(each.stack) if frame.filename == CODE_NAME]
        kept = []
        if own:
            kept = each.stack[own[0] :] if with_callees else each.stack[own[0] : own[-1] + 1]
        each.stack = StackSummary.from_list(
            [frame for frame in kept if "console/scenes/" not in frame.filename]
        )


def fault_block(error: BaseException) -> Block:
    """The traceback with any advice, and the line of the reader's code that it ends at."""
    advice = _advice(error)
    if advice:
        error.__notes__ = []  # Pyodide's own advice is to use an installer that is not here.
    line = None
    if isinstance(error, SyntaxError) and error.filename == CODE_NAME and error.lineno:
        line = error.lineno
        error.text = error.text or getline(CODE_NAME, line)  # The compiler leaves it out.
    # The browser downloads a module's source to show a line of it, so look up only those shown.
    report = TracebackException.from_exception(error, lookup_lines=False)
    own = [frame for frame in report.stack if frame.filename == CODE_NAME]
    line = line or (own[-1].lineno if own else None)

    # A refusal of the package says all in its message. For any other error its frames may help.
    _trim(report, with_callees=not (advice or isinstance(error, CieError)))
    text = "".join(report.format()).replace("cie_site.core.errors.", "").rstrip()
    return {
        "kind": "fault",
        "text": clipped(text),
        "line": line,
        "advice": clipped(advice),
        "local": isinstance(error, ModuleNotFoundError) and bool(advice),
    }
