"""One run of the reader's code, in a namespace of its own."""

import ast
import io
import linecache
import sys
from collections.abc import Callable
from contextlib import chdir
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any, NoReturn

from cie_site.content.lab.console.scenes.faults import CODE_NAME, fault_block
from cie_site.content.lab.console.scenes.output import Output, Stream
from cie_site.content.lab.console.scenes.plotting import plot_block
from cie_site.content.lab.console.scenes.showing import block_of, clipped, table
from cie_site.core.errors import CieError
from cie_site.kit.scenes.scene import Frame
from cie_site.kit.scenes.server import file_numbered


def prepare() -> None:
    """Load what every run needs, while the reader is still reading."""
    import_module("cie_site._api")


def save(number: int, name: str) -> None:
    """Put one of the page's files where `open(name)` finds it."""
    Path(Path(name).name).write_bytes(file_numbered(number).data)


def _no_input(prompt: object = "") -> NoReturn:
    raise CieError("The console cannot ask for input. Write the value in the code, and run again.")


def _namespace(output: Output) -> dict[str, Any]:
    def show(*values: object) -> None:
        """Show values as the last line's is shown, from anywhere in the code."""
        for value in values:
            output.show(block_of(value))

    def plot(
        *things: Any,
        title: str = "",
        x_title: str = "",
        y_title: str = "",
        dots: bool = False,
        equal: bool = False,
    ) -> None:
        """Plot spectra, curves, lists of (x, y) points, or x and then one or more y.

        NumPy arrays serve as lists, and after x each column of a 2-D array is a y. A dictionary
        names what it holds. `dots` draws points in place of lines, and `equal` gives both axes
        one scale. A figure's frame is drawn as that figure.
        """
        if len(things) == 1 and isinstance(things[0], Frame):
            show(*things)
        else:
            output.show(plot_block(things, title, x_title, y_title, bool(dots), bool(equal)))

    package = import_module("cie_site")
    return {
        "__name__": "__main__",
        "__file__": str(Path.cwd() / "console.py"),  # For a script that reads the files beside it.
        "cie_site": package,
        **{name: getattr(package, name) for name in package.__all__},
        "plot": plot,
        "show": show,
        "table": table,
        "input": _no_input,
        "exit": sys.exit,
        "quit": sys.exit,
    }


def _execute(code: str, names: dict[str, Any], output: Output) -> None:
    """As Python's own prompt does, show each expression that stands alone at the top level."""
    linecache.cache[CODE_NAME] = (len(code), None, io.StringIO(code + "\n").readlines(), CODE_NAME)
    module = ast.parse(code, CODE_NAME)

    def shown(value: object, is_last: bool) -> None:
        if value is not None:
            (output.send if is_last else output.show)(block_of(value))

    for at, statement in enumerate(module.body):
        is_last = statement is module.body[-1]
        # A bare constant before the end is a docstring or a comment.
        if isinstance(statement, ast.Expr) and (
            is_last or not isinstance(statement.value, ast.Constant)
        ):
            arguments = [statement.value, ast.Constant(is_last)]
            call = ast.Expr(ast.Call(ast.Name("__shown__", ast.Load()), arguments, []))
            module.body[at] = ast.fix_missing_locations(ast.copy_location(call, statement))
    names["__shown__"] = shown
    exec(compile(module, CODE_NAME, "exec", dont_inherit=True), names)


def run(code: str, post: Callable[[str], object]) -> dict[str, object]:
    """Run code from a clean start, and say whether it failed, and at which of the reader's lines.

    Everything that it shows goes to `post`, as JSON.
    """
    output, main = Output(post), ModuleType("__main__")
    vars(main).update(_namespace(output))
    before = sys.stdin, sys.stdout, sys.stderr, sys.modules["__main__"]
    sys.stdin, sys.stdout, sys.stderr = io.StringIO(), Stream(output, "out"), Stream(output, "err")
    sys.modules["__main__"] = main  # Dataclasses, pickle and doctest look for the code there.
    try:
        with chdir("."):  # The code may leave the folder that has the reader's files.
            _execute(code, vars(main), output)
    except SystemExit as ending:
        reason = "" if ending.code in (None, 0) else f": {clipped(str(ending.code))}"
        output.send({"kind": "notice", "text": f"The code ended itself with exit(){reason or '.'}"})
    except BaseException as error:
        block = fault_block(error)
        output.send(block)
        return {"failed": True, "line": block["line"]}
    finally:
        sys.stdin, sys.stdout, sys.stderr, sys.modules["__main__"] = before
    return {"failed": False, "line": None}
