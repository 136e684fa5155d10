// A reader's new file stays only if the scene accepts it. If not, the figure goes back as it was.

import { button } from "../dom.js";

/** @import { Figure } from "./figure.js" */

const SLOW_TO_READ = 200_000; // bytes

export class NewFile {
  #figure;
  /** @type {{name: string, changes: Values, before: Values} | undefined} */
  #pending;

  /** @param {Figure} figure */
  constructor(figure) {
    this.#figure = figure;
  }

  /** @param {string} name @param {Values} changes The file under `name`, and what goes with it. */
  set(name, changes) {
    const { values, status } = this.#figure;
    const now = Object.fromEntries(Object.keys(changes).map((key) => [key, values[key]]));
    const before = { ...now, ...this.#pending?.before };
    // If the figure was refused already, it has nothing better to go back to.
    this.#pending = status.refused ? undefined : { name, changes, before };
    this.#figure.set(changes);
    const file = /** @type {UserFile} */ (changes[name]);
    if (this.#pending && file.bytes.byteLength > SLOW_TO_READ)
      status.remark(`Reading ${file.name}…`);
  }

  /**
   * Does nothing unless this is the first answer for the new file.
   * @param {Answer} answer @param {Values} asked
   * @returns {boolean} Whether the file was taken back.
   */
  takeBackIfRefused({ refusal }, asked) {
    const figure = this.#figure;
    const pending = this.#pending;
    if (!pending || asked[pending.name] !== pending.changes[pending.name]) return false;
    this.#pending = undefined;
    figure.status.remark("");
    if (!refusal) return false;
    figure.set(pending.before);
    const insist = () => {
      // The menus list the parts of the earlier file.
      if (figure.frame) figure.frame = { ...figure.frame, options: {} };
      figure.set(pending.changes);
    };
    figure.status.remark(
      `${refusal} The figure is as it was.`,
      button("Try other settings", insist),
    );
    return true;
  }
}
