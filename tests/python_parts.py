"""The built site's Python, started under Node from the files that a browser would download."""

import json

from cie_site.publish import node
from cie_site.publish.browser.runtime import PYODIDE

_RUNNER = """
const [home, built, indexPath] = process.argv.slice(1);
const { readFileSync } = await import("node:fs");
const { pathToFileURL } = await import("node:url");
const { inflateSync } = await import("node:zlib");
const read = ({ path }) => new Uint8Array(readFileSync(`${built}/${path}`));
const index = JSON.parse(readFileSync(indexPath, "utf8"));
const { library, steps } = JSON.parse(readFileSync(0, "utf8"));
(await import("node:fs")).writeFileSync(library, inflateSync(read(index.runtime.library)));
const { loadPyodide } = await import(pathToFileURL(`${home}/pyodide.mjs`));
const pyodide = await loadPyodide({ stdLibURL: library });
let parts = [];
const download = (name) => parts.push(name) && index.parts[name].pieces.map(read);
const store = pyodide.pyimport("cie_on_demand").install(JSON.stringify(index.offered), download);
store.receive(download("figures"));
const results = {};
for (const [name, code] of Object.entries(steps)) {
  parts = [];
  try {
    results[name] = { value: pyodide.runPython(code) ?? null, parts };
  } catch (error) {
    results[name] = { value: error.message, parts };
  }
}
process.stdout.write(JSON.stringify(results));
"""


def index_path(site):
    (path,) = site.glob("assets/built/library/index/*.json")
    return path


def index_of(site):
    return json.loads(index_path(site).read_bytes())


def run_steps(site, folder, steps):
    """For each step in turn, its last value or traceback, and the parts that it fetched."""
    job = json.dumps({"library": str(folder / "start.zip"), "steps": steps})
    arguments = (PYODIDE, site / "assets" / "built", index_path(site))
    return json.loads(node.run("--input-type=module", "-e", _RUNNER, *arguments, given=job))
