// Runs a job of inside.py in Pyodide. Its arguments are Pyodide's folder, and a folder that holds
// the job and takes the results.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [pyodideFolder, folder] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(pyodideFolder, "pyodide.mjs")).href);
const library = join(folder, "start.zip");
const pyodide = await loadPyodide({
  // Without the columns that a traceback would underline, bytecode is a quarter smaller.
  env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" },
  ...(existsSync(library) && { stdLibURL: library }),
});
pyodide.mountNodeFS("/job", folder);
try {
  pyodide.runPython(pyodide.FS.readFile("/job/inside.py", { encoding: "utf8" }));
} catch (/** @type {Untyped} */ error) {
  console.error(error.message); // Node's own report would quote all of Pyodide's script.
  process.exit(1);
}
