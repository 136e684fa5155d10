// The worker's downloads. They go one after another, to leave the page half of a slow line, and
// the page hears how far they are.

/** @typedef {{path: string, size: number, gzipped?: number}} BuiltFile */

/**
 * @typedef {object} Progress
 * @property {string} label What the reader is told is loading, such as "Python" or "NumPy".
 * @property {number} loaded In bytes as they travel, compressed or not.
 * @property {number} total
 */

/** @typedef {{label: string, bytes: number, fraction: number}} Transfer One file's download. */

/** The next file is asked for when this much is left of the last, so the line never stands idle. */
const OVERLAP_BYTES = 300_000;
const REPORT_MS = 100;

/** @param {string} address */
const nameOf = (address) => address.split("/").pop();

/** @param {string} address */
export async function fetched(address) {
  const response = await fetch(address, { priority: "low" }).catch(() => {
    throw new Error(`${nameOf(address)} could not be downloaded.`);
  });
  if (response.ok) return response;
  throw new Error(`The server answered ${response.status} for ${nameOf(address)}.`);
}

/** @param {string} address */
function fetchedNow(address) {
  const request = new XMLHttpRequest();
  request.open("GET", address, false);
  request.responseType = "arraybuffer";
  request.send();
  if (request.status !== 200) throw new Error(`The server answered ${request.status}.`);
  return new Uint8Array(request.response);
}

export class Downloads {
  /** The address of assets/built/. */
  base = "";
  /** The label of the last blocking download that failed. */
  missing = "";
  /** Those that the progress bar adds up. @type {Transfer[]} */
  #transfers = [];
  /** Resolves when the last file in the queue lets another begin. */
  #queue = Promise.resolve();
  #isHeld = false;
  #lineIsFree = Promise.resolve();
  #release = () => {};
  #reportedAt = 0;

  /** While the page needs the line, no download begins. @param {boolean} held */
  hold(held) {
    if (held === this.#isHeld) return; // The page's head and its main script may both ask.
    this.#isHeld = held;
    if (!held) return this.#release();
    this.#lineIsFree = new Promise((resolve) => {
      this.#release = resolve;
    });
  }

  /**
   * A file's content, as it comes.
   * @param {BuiltFile} file @param {string} label
   * @returns {Promise<ReadableStream>}
   */
  stream(file, label) {
    return this.#enqueue(file, label, async (transfer, letNextBegin) => {
      const { headers, body } = await fetched(this.base + file.path);
      // A stream gives unpacked bytes. Only the headers tell how many of them travel.
      const sent = headers.has("Content-Encoding") ? transfer.bytes : file.size;
      transfer.bytes = Number(headers.get("Content-Length")) || sent;
      const reader = /** @type {ReadableStream<Uint8Array>} */ (body).getReader();
      return new ReadableStream({
        start: async (output) => {
          try {
            let got = 0;
            while (true) {
              this.#advance(transfer, got / file.size);
              if (transfer.bytes * (1 - transfer.fraction) < OVERLAP_BYTES) letNextBegin();
              const { value } = await reader.read();
              if (!value) return output.close();
              got += value.length;
              output.enqueue(value);
            }
          } catch {
            output.error(new Error(`${nameOf(file.path)} could not be downloaded.`));
          } finally {
            letNextBegin();
          }
        },
      });
    });
  }

  /** A script's exports. `import` tells no progress, so it counts once it has come. @param {BuiltFile} file @param {string} label */
  module(file, label) {
    return this.#enqueue(file, label, async (transfer, letNextBegin) => {
      letNextBegin();
      const address = this.base + file.path;
      const exports = await import(address);
      const [timing] = /** @type {Untyped[]} */ (performance.getEntriesByName(address));
      transfer.bytes = timing?.encodedBodySize || transfer.bytes;
      this.#advance(transfer, 1);
      return exports;
    });
  }

  /**
   * For Python's `import` and `open`, which cannot wait. A worker may make a blocking request,
   * but hears nothing of its progress. That is why the build cuts large parts into pieces.
   * @param {BuiltFile[]} pieces @param {string} label
   */
  now(pieces, label) {
    const transfers = pieces.map((piece) => this.#addTransfer(piece, label));
    this.report();
    try {
      return pieces.map((piece, at) => {
        const content = fetchedNow(this.base + piece.path);
        this.#advance(transfers[at], 1);
        return content;
      });
    } catch (error) {
      this.missing = label;
      throw error;
    } finally {
      this.settle();
    }
  }

  /** Takes the bar away, unless something is still to come. */
  settle() {
    if (!this.#transfers.length || this.#transfers.some(({ fraction }) => fraction < 1)) return;
    this.#transfers = [];
    postMessage({ progress: null });
  }

  /**
   * @template T
   * @param {BuiltFile} file @param {string} label
   * @param {(transfer: Transfer, letNextBegin: () => void) => Promise<T>} begin
   */
  #enqueue(file, label, begin) {
    const transfer = this.#addTransfer(file, label);
    const turn = this.#queue.then(() => this.#lineIsFree);
    let letNextBegin = () => {};
    this.#queue = new Promise((resolve) => {
      letNextBegin = resolve;
    });
    return turn.then(() => begin(transfer, letNextBegin));
  }

  /** @param {BuiltFile} file @param {string} label */
  #addTransfer(file, label) {
    const transfer = { label, bytes: file.gzipped ?? file.size, fraction: 0 };
    this.#transfers.push(transfer);
    return transfer;
  }

  /** @param {Transfer} transfer @param {number} fraction */
  #advance(transfer, fraction) {
    transfer.fraction = Math.min(fraction, 1);
    if (fraction >= 1 || performance.now() - this.#reportedAt > REPORT_MS) this.report();
  }

  /** Tells the page how far the downloads are. */
  report() {
    if (!this.#transfers.length) return;
    this.#reportedAt = performance.now();
    const progress = { loaded: 0, total: 0, label: this.#transfers[0].label };
    for (const { bytes, fraction } of this.#transfers) {
      progress.loaded += Math.round(bytes * fraction);
      progress.total += bytes;
    }
    postMessage({ progress });
  }
}
