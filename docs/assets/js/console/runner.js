// Running and stopping code. The worker is the console's own, so Stop leaves the figures' alone.

import { messageOf } from "../dom.js";
import { Python } from "../python/client.js";
import { currentFiles } from "./files.js";

/** @import { Status } from "../figure/status.js" */
/** @import { Output } from "./output.js" */

const CONSOLE = "cie_site.content.lab.console.scenes";

export class Runner {
  #python = new Python();
  #status;
  #output;
  #runAgain;
  #signal;
  /** @type {Promise<unknown> | undefined} */
  #prepared;
  /** The files that this worker has, by number. @type {Set<number>} */
  #saved = new Set();
  /** Counts the stops, so that whatever waited for an ended worker knows to keep quiet. */
  #stops = 0;
  running = false;

  /** @param {Status} status @param {Output} output @param {() => void} runAgain For Retry. @param {AbortSignal} signal */
  constructor(status, output, runAgain, signal) {
    this.#status = status;
    this.#output = output;
    this.#runAgain = runAgain;
    this.#signal = signal;
    this.#python.onMessage = (posted) => this.running && output.add(JSON.parse(posted));
    this.#python.addEventListener("progress", () => status.showProgress(this.#python.progress));
    signal.addEventListener("abort", () => this.#end());
  }

  /** Starts Python, unless it has started or has failed to. */
  async warmUp() {
    if (this.#prepared || this.#status.failed) return;
    const stops = this.#stops;
    try {
      await this.#prepare();
      if (stops === this.#stops && !this.running) this.#status.enter("live");
    } catch (error) {
      if (stops === this.#stops && !this.running) this.#fail(error, () => this.#restart());
    }
  }

  #restart() {
    this.#status.enter("loading");
    this.warmUp();
  }

  #prepare() {
    if (!this.#prepared) this.#status.enter("loading");
    this.#prepared ??= this.#python.ask(CONSOLE, {});
    return this.#prepared;
  }

  /**
   * @param {string} code
   * @returns {Promise<{failed: boolean, line: number | null} | undefined>} Nothing if it did not end by itself.
   */
  async run(code) {
    const stops = this.#stops;
    this.running = true;
    try {
      await this.#prepare();
      if (stops !== this.#stops) return undefined;
      this.#status.enter("busy");
      this.#output.clear();
      for (const file of currentFiles().filter(({ number }) => !this.#saved.has(number))) {
        await this.#python.ask(CONSOLE, { file: file.number, name: file.name }, [file]);
        this.#saved.add(file.number);
      }
      const ending = await this.#python.ask(CONSOLE, { code });
      await this.#output.settled();
      if (stops !== this.#stops) return undefined;
      this.running = false;
      this.#status.enter("live");
      return ending;
    } catch (error) {
      if (stops === this.#stops) this.#fail(error, this.#runAgain);
      return undefined;
    }
  }

  /** Nothing can interrupt a worker on a static site, so it is ended and another is started. */
  stop() {
    if (!this.running) return;
    this.#end();
    this.#output.notice("Stopped.");
    this.#restart();
  }

  #end() {
    this.#stops++;
    this.running = false;
    this.#prepared = undefined;
    this.#saved.clear();
    this.#python.stop("It was stopped.");
  }

  /** @param {unknown} error @param {() => void} retry */
  #fail(error, retry) {
    this.#end();
    if (this.#signal.aborted) return;
    const cause = `Python is not running, but your code is kept. ${messageOf(error)}`;
    this.#status.fail(cause, retry, () => location.reload());
  }
}
