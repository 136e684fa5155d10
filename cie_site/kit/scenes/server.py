"""Answering a page's requests for frames. The build asks in the same way."""

import json
from collections.abc import Mapping
from importlib import import_module
from typing import Any

from cie_site.core.errors import CieError
from cie_site.kit.scenes.parameters import File, Upload
from cie_site.kit.scenes.scene import Frame, Scene
from cie_site.kit.scenes.series import Series, json_object

FILES_KEPT = 8
"""The page sends a file again once this many others have come after it."""

_files: dict[int, File] = {}
_sent: dict[int, Mapping[str, Series]] = {}
"""The series of the page's latest frame, under the number of its turn."""


def frame_json(frame: Frame, held: Mapping[str, Series] | None = None) -> str:
    """Given the series that the page holds, the frame's are written as differences from them."""
    series = {
        name: each.to_json() if held is None else each.difference_from(held.get(name))
        for name, each in frame.series.items()
    }
    rest = {
        "readouts": {name: each._asdict() for name, each in frame.readouts.items()},
        "settled": frame.settled,
        "axes": {panel: axes._asdict() for panel, axes in frame.axes.items()},
        "options": {name: list(labels.items()) for name, labels in frame.options.items()},
        "python": frame.python,
    }
    # The series are JSON already, so they take the place of the others' opening brace.
    return f'{{"series":{json_object(series)},{json.dumps(rest, allow_nan=False)[1:]}'


def file_numbered(number: int) -> File:
    return _files[number]


def keep_file(number: int, name: str, buffer: Any) -> None:
    """Take a file from the page. `buffer` is Pyodide's proxy of an ArrayBuffer."""
    # One that is here already keeps its identity, for the scenes' caches, and becomes the newest.
    _files[number] = _files.pop(number) if number in _files else File(name, buffer.to_bytes())
    if len(_files) > FILES_KEPT:
        del _files[next(iter(_files))]


def answer(request: str) -> str:
    """A frame, the text of an export, or the reason why these values give neither.

    A page numbers each request as its `turn`, and names the turn whose series it has `held`.
    """
    asked = json.loads(request)
    scene: Scene = getattr(import_module(asked["module"]), asked["figure"].replace("-", "_"))
    values = {
        name: file_numbered(value)
        if value and isinstance(scene.parameters.get(name), Upload)
        else value
        for name, value in asked["values"].items()
    }
    try:
        frame = scene(**values)
        if "export" in asked:
            return json.dumps({"text": frame.exports[asked["export"]]()})
        if "turn" not in asked:
            return frame_json(frame)
        text = frame_json(frame, _sent.get(asked["held"], {}))
        _sent.clear()
        _sent[asked["turn"]] = frame.series
        return text
    except CieError as error:
        return json.dumps({"refusal": str(error)})
