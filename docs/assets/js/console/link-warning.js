// The warning that goes with code from a link, until the reader has run it or cleared it.

import { element } from "../dom.js";

export class LinkWarning {
  #text = element("p", { class: "cie-link-warning", role: "status", hidden: "" });
  /** Whether the editor, or its undo history, holds such code. */
  #isInHistory = false;

  /** @param {HTMLElement} editor */
  constructor(editor) {
    editor.after(this.#text);
  }

  get isShown() {
    return !this.#text.hidden;
  }

  /** @param {string} code @param {boolean} isLinked */
  open(code, isLinked) {
    this.#isInHistory = isLinked;
    this.#show(code, isLinked);
  }

  /** @param {string} code @param {import("./editor.js").Edit} edit */
  edited(code, edit) {
    const applies = { undone: this.#isInHistory, replaced: false, changed: this.isShown }[edit];
    this.#show(code, applies && Boolean(code.trim()));
  }

  /** @param {string} code @param {boolean} applies */
  #show(code, applies) {
    const count = code.trimEnd().split("\n").length;
    const lines = count > 1 ? `all ${count.toLocaleString("en-US")} lines` : "it";
    const text = `This code came from a link. Read ${lines} before you press Run: it could read your dropped files and send them elsewhere.`;
    this.#text.hidden = !applies;
    if (this.#text.textContent !== text) this.#text.textContent = text;
  }
}
