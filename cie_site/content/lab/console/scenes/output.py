"""What a run sends to the page: blocks of JSON, each at once, and never too many."""

import io
import json
from collections.abc import Callable, Mapping

Block = Mapping[str, object]

MOST_CHARACTERS = 100_000
MOST_LINES = 2000
MOST_WRITES = 20_000
MOST_BLOCKS = 40
MOST_BYTES = 12_000_000


class Output:
    """Each block is posted as it comes, since Stop ends the worker without warning.

    Past a limit the code runs on in silence, so that its result or its error is still shown.
    """

    def __init__(self, post: Callable[[str], object]) -> None:
        self._post = post
        self._characters = self._lines = self._writes = self._blocks = self._bytes = 0
        self._cut: set[str] = set()

    def send(self, block: Block) -> None:
        """Post a block whatever the limits. It must be one of the last."""
        self._post(json.dumps(block))

    def _cut_short(self, what: str) -> None:
        self._cut.add(what)
        text = f"The {what} were cut short here. The code runs on until it ends or you press Stop."
        self.send({"kind": "notice", "text": text})

    def write(self, text: str, stream: str) -> None:
        if not text or "printed lines" in self._cut:
            return
        kept = text[: MOST_CHARACTERS - self._characters]
        kept = "".join(kept.splitlines(keepends=True)[: MOST_LINES - self._lines])
        self._characters += len(kept)
        self._lines += kept.count("\n")
        self._writes += 1
        self.send({"kind": stream, "text": kept})
        if kept != text or self._writes >= MOST_WRITES:
            self._cut_short("printed lines")

    def show(self, block: Block) -> None:
        if block["kind"] == "value":
            self.write(f"{block['text']}\n", "out")
        elif "tables and plots" not in self._cut:
            encoded = json.dumps(block)
            self._blocks += 1
            self._bytes += len(encoded)
            if self._blocks > MOST_BLOCKS or self._bytes > MOST_BYTES:
                self._cut_short("tables and plots")
            else:
                self._post(encoded)


class Stream(io.TextIOBase):
    """Stands in for standard output or standard error."""

    encoding = "utf-8"

    def __init__(self, output: Output, kind: str) -> None:
        self._output, self._kind = output, kind

    def writable(self) -> bool:
        return True

    def write(self, text: str) -> int:
        if not isinstance(text, str):
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        self._output.write(text, self._kind)
        return len(text)
