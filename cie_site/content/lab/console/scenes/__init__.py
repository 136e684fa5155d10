"""The Python side of the console, which has a worker of its own. No figure imports this.

`running` runs the reader's code, `output` limits what it sends to the page, and `showing`,
`plotting` and `faults` make the blocks that the page draws.
"""

import json
from importlib import import_module


def answer(request: str) -> str:
    """Run `code`, or save the page's `file` under `name`. With neither, only get ready."""
    from cie_site.content.lab.console.scenes import running

    asked = json.loads(request)
    if "code" in asked:
        return json.dumps(running.run(asked["code"], import_module("cie_page").post))
    if "file" in asked:
        running.save(asked["file"], asked["name"])
    else:
        running.prepare()
    return "{}"
