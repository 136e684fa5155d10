"""Steps of the build that are skipped while their inputs stay the same."""

import json
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any

from cie_site.core.errors import CieError
from cie_site.publish.project import (
    CACHE,
    BuildError,
    files_in,
    tools_fingerprint,
    write_atomically,
)

Result = dict[str, Any]


@contextmanager
def progress(title: str) -> Iterator[None]:
    """Say on standard error what is being done, and name the step if it fails."""
    started = time.perf_counter()
    if sys.stderr.isatty():
        from rich.console import Console

        spinner: Any = Console(stderr=True).status(title)
    else:
        print(f"{title} …", file=sys.stderr, flush=True)
        spinner = nullcontext()
    try:
        with spinner:
            yield
    except (CieError, OSError) as error:
        raise BuildError(f"{title} failed: {error}") from error
    if sys.stderr.isatty():
        print(f"✓ {title} ({time.perf_counter() - started:.1f} s)", file=sys.stderr)


def _record_of(folder: Path) -> Path:
    """Named with its parent too, since two steps each fill a folder called `package`."""
    return CACHE / f"{folder.parent.name}-{folder.name}.json"


def recorded(folder: Path) -> tuple[str, Result] | None:
    """The key and result of the stage that filled `folder`, if they still stand.

    They do while its files are all there, and no Python package has changed.
    """
    try:
        record = json.loads(_record_of(folder).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return None
    if record.get("tools") != tools_fingerprint():
        return None
    whole = all((folder / name).exists() for name in record["files"])
    return (record["key"], record["result"]) if whole else None


def result_of(folder: Path) -> Result:
    """For a page, since every stage has run by the time that it is rendered."""
    found = recorded(folder)
    if found is None:
        raise BuildError(f"{folder.name} has not been generated. Run `cie-site generate` first.")
    return found[1]


def stage(title: str, folder: Path, key: str, make: Callable[[Path], Result | None]) -> Result:
    """Have `make` fill `folder`, unless it has done so already for this `key`."""
    before = recorded(folder)
    if before and before[0] == key:
        return before[1]
    draft = CACHE / f"{folder.name}.draft"
    shutil.rmtree(draft, ignore_errors=True)
    draft.mkdir(parents=True)
    with progress(title):
        result = make(draft) or {}
    names = [file.relative_to(draft).as_posix() for file in files_in([draft])]
    record = _record_of(folder)
    record.unlink(missing_ok=True)
    shutil.rmtree(folder, ignore_errors=True)
    folder.parent.mkdir(parents=True, exist_ok=True)
    draft.rename(folder)
    made = {"key": key, "tools": tools_fingerprint(), "files": names, "result": result}
    write_atomically(record, json.dumps(made).encode())
    return result
