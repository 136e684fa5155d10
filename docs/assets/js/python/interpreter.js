// Starting Pyodide from the build's files.

/** @import { BuiltFile, Downloads } from "./downloads.js" */

const LABEL = "Python";
const WASM_TYPE = { "Content-Type": "application/wasm" };

/**
 * Pyodide only logs a failed download or a refused module, and then waits forever. So we fetch
 * its files, hand them over when it asks, and learn of any failure first.
 * @param {Promise<WebAssembly.Module>} wasm @param {Promise<ArrayBuffer>} library
 * @param {string} libraryAddress
 * @returns {Promise<never>} Rejects when one of them fails.
 */
function supply(wasm, library, libraryAddress) {
  const realFetch = self.fetch;
  return new Promise((_, reject) => {
    wasm.catch(reject);
    library.catch(reject);
    self.fetch = async (input, options) => {
      if (String(input) === libraryAddress) return new Response(await library);
      return String(input).endsWith("/pyodide.asm.wasm")
        ? new Response()
        : realFetch(input, options);
    };
    WebAssembly.instantiateStreaming = async (_source, imports) => {
      const module = await wasm;
      const instance = WebAssembly.instantiate(module, imports);
      instance.catch(reject);
      return { module, instance: await instance };
    };
  });
}

/**
 * WebKit runs finalizers during a blocking download. Pyodide's would then enter Python in the
 * middle of `open`, which is fatal. A timer waits until Python has returned.
 */
function deferFinalizers() {
  self.FinalizationRegistry = new Proxy(FinalizationRegistry, {
    construct: (Registry, [finalize]) => new Registry((held) => setTimeout(finalize, 0, held)),
  });
}

/**
 * @param {Record<string, BuiltFile>} files @param {object} lock @param {Downloads} downloads
 * @returns {Promise<Untyped>}
 */
export function startPyodide(files, lock, downloads) {
  deferFinalizers();
  const { base } = downloads;
  const scripts = [files.loader, files.glue].map((file) => downloads.module(file, LABEL));
  const wasm = downloads
    .stream(files.wasm, LABEL)
    // Streaming needs this type, which some servers do not send.
    .then((body) => WebAssembly.compileStreaming(new Response(body, { headers: WASM_TYPE })));
  // The zip is compressed as a whole, which is smaller and spares Python the unpacking.
  const library = downloads
    .stream(files.library, LABEL)
    .then((body) => new Response(body.pipeThrough(new DecompressionStream("deflate"))))
    .then((response) => response.arrayBuffer());
  const stdLibURL = `${base}python_stdlib.zip`;
  const failed = supply(wasm, library, stdLibURL);
  const started = Promise.all(scripts).then(([loader, glue]) =>
    loader.loadPyodide({
      indexURL: base,
      stdLibURL,
      lockFileContents: lock,
      packageBaseUrl: base,
      createPyodideModule: glue.default,
    }),
  );
  return Promise.race([started, failed]);
}
