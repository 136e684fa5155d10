// Runs Python off the main thread: starts Pyodide, then answers requests one at a time.

import { Downloads, fetched } from "./downloads.js";
import { startPyodide } from "./interpreter.js";
import { offerDownloads } from "./site-files.js";

/** @import { BuiltFile } from "./downloads.js" */

/**
 * @typedef {object} Index What cie_site/publish/browser/index.py writes.
 * @property {Record<string, BuiltFile>} runtime
 * @property {object} lock
 * @property {Record<string, {label: string, pieces: BuiltFile[]}>} parts
 * @property {Record<string, string[]>} offered The files for which each part is downloaded.
 * @property {Record<string, number>} downloads
 */

const downloads = new Downloads();
/** @type {Promise<Index>} */
let indexed;
/** @type {Promise<Untyped>} */
let running;
/** @type {Record<string, Untyped>} */
const modules = {};

/** @param {Index["parts"][string]} part */
function download({ pieces, label }) {
  const contents = pieces.map(async (piece) => {
    const body = await downloads.stream(piece, label);
    return new Uint8Array(await new Response(body).arrayBuffer());
  });
  return Promise.all(contents);
}

async function start() {
  const index = await indexed;
  const starting = [
    startPyodide(index.runtime, index.lock, downloads),
    download(index.parts.figures),
  ];
  downloads.report();
  const [pyodide, figures] = await Promise.all(starting);
  /** @param {string} name */
  const downloadNow = (name) => downloads.now(index.parts[name].pieces, index.parts[name].label);
  const store = pyodide
    .pyimport("cie_on_demand")
    .install(JSON.stringify(index.offered), downloadNow);
  store.receive(figures);
  offerDownloads(pyodide.FS, index.downloads, downloads);
  pyodide.registerJsModule("cie_page", {
    post: (/** @type {string} */ posted) => postMessage({ posted }),
  });
  postMessage({ ready: true });
  downloads.settle();
  return pyodide;
}

/** @param {{module: string, request: string, files: UserFile[]}} asked */
async function answer({ module, request, files }) {
  const pyodide = await running;
  /** @param {string} name */
  const imported = (name) => {
    modules[name] ??= pyodide.pyimport(name);
    return modules[name];
  };
  for (const { number, name, bytes } of files) {
    imported("cie_site.kit.scenes.server").keep_file(number, name, bytes);
  }
  const text = imported(module).answer(request);
  // Python may have caught the error, and taken it for a fault in the reader's file or code.
  if (downloads.missing) throw new Error();
  return text;
}

/** @param {Untyped} error */
function causeOf(error) {
  if (downloads.missing) return `The download of ${downloads.missing} failed.`;
  const lines = String(error?.message ?? error).trim();
  return lines.split("\n").pop();
}

self.onmessage = async ({ data }) => {
  try {
    if ("held" in data) downloads.hold(data.held);
    if (data.start) {
      downloads.base = data.start.base;
      indexed = fetched(downloads.base + data.start.index).then((response) => response.json());
      running = start();
      await running;
    }
    if (data.id) postMessage({ id: data.id, answer: await answer(data) });
  } catch (/** @type {Untyped} */ error) {
    // After an exception in Python the interpreter is sound. After any other it is not.
    const survived = error?.name === "PythonError" && data.id && !downloads.missing;
    if (survived) console.error(error.message);
    postMessage(survived ? { id: data.id, error: causeOf(error) } : { failure: causeOf(error) });
  }
};
