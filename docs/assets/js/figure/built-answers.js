// The answers that the build got from Python, for a figure that cannot yet ask for itself.
// cie_site/publish/browser/answers/ chooses and writes them.

import { applied } from "./differences.js";
import { agree, defaultsOf, same } from "./values.js";

/** @import { Figure } from "./figure.js" */

/**
 * @typedef {object} Pack One file of answers, each as its difference from the one before.
 * @property {string} file
 * @property {string} sweep The slider that they run along, if any.
 * @property {Values[]} settings The values that they answer, as changes from the defaults.
 */

export class BuiltAnswers {
  #figure;
  #defaults;
  /** Whether the reader last used a pointer, and not a key. */
  #isPointing = false;
  /** @type {Pack[]} */
  #packs = [];

  /** @param {Figure} figure */
  constructor(figure) {
    this.#figure = figure;
    this.#defaults = defaultsOf(figure.declared.parameters);
    for (const type of ["pointerdown", "keydown"]) {
      const note = () => {
        this.#isPointing = type === "pointerdown";
      };
      figure.element.addEventListener(type, note, { capture: true });
    }
  }

  /** @param {string} file @returns {Promise<Untyped>} Nothing if it cannot be downloaded. */
  #fetch(file) {
    return this.#figure.fetchBuilt(`answers/${file}`).catch(() => undefined);
  }

  /** Learns which settings have an answer. Without the index, none has. */
  async fetchIndex() {
    const index = this.#figure.element.dataset.answers;
    if (index) this.#packs = (await this.#fetch(index)) ?? [];
  }

  /** Downloads the answers all along a slider. @param {string} name */
  async fetchSweep(name) {
    await this.fetchIndex();
    const packs = this.#packs.filter(({ sweep }) => sweep === name);
    // One at a time, which leaves the line free for the one that the reader is waiting on.
    for (const { file } of packs) await this.#fetch(file);
  }

  /** @param {Values} setting Its changes from the defaults. @param {Values} values */
  #describes(setting, values) {
    return agree(this.#figure.declared.parameters, { ...this.#defaults, ...setting }, values);
  }

  /**
   * The built value at which a slider stops on its way to `value`, or else `value` itself.
   * @param {string} name @param {number} value @param {Values} values Those before the move.
   */
  stopNear(name, value, values) {
    const from = Number(values[name]);
    const stops = this.#packs
      .flatMap(({ sweep, settings }) => (sweep === name ? settings : []))
      .filter((setting) => this.#describes({ ...setting, [name]: from }, values))
      .map((setting) => Number(setting[name] ?? this.#defaults[name]))
      // A key's step may be less than half of the way to the next stop.
      .filter(
        (stop) => this.#isPointing || (!same(stop, from) && (stop - from) * (value - from) > 0),
      );
    return stops.sort((a, b) => Math.abs(a - value) - Math.abs(b - value))[0] ?? value;
  }

  /** A figure that does without Python shows the step nearest to a typed value. @param {Values} values */
  #rounded(values) {
    const { precomputed, parameters } = this.#figure.declared;
    if (!precomputed) return values;
    const { bounds, step } = parameters[precomputed];
    const steps = Math.round((Number(values[precomputed]) - bounds[0]) / step);
    return { ...values, [precomputed]: bounds[0] + steps * step };
  }

  /**
   * @param {Values} asked
   * @returns {Promise<Answer | undefined>} Nothing if none was built, or it cannot be downloaded.
   */
  async find(asked) {
    const values = this.#rounded(asked);
    const opening = this.#figure.fetchDrawing().then(
      ({ frame }) => frame,
      () => undefined,
    );
    if (this.#describes({}, values)) return opening;
    await this.fetchIndex();
    for (const { file, sweep, settings } of this.#packs) {
      const place = settings.findIndex((setting) => this.#describes(setting, values));
      if (place < 0) continue;
      const differences = await this.#fetch(file);
      if (sweep && differences) this.fetchSweep(sweep);
      const frame = await opening;
      return frame && differences?.slice(0, place + 1).reduce(applied, frame);
    }
  }
}
