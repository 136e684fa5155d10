// A figure's state, and what it has to tell the reader.

import { build, siteWasRebuilt } from "../build.js";
import { button, element, one } from "../dom.js";
import { python } from "../python/client.js";
import { savesData } from "../python/spawn.js";

/** @import { Progress } from "../python/downloads.js" */
/** @typedef {"static" | "loading" | "busy" | "live" | "error"} State */

const LABELS = { loading: "Starting Python…", busy: "Live", live: "Live", error: "Not live" };

/** @param {number} loaded @param {number} total In bytes. */
const amountOf = (loaded, total) =>
  total < 1e6
    ? `${Math.round(loaded / 1e3)} of ${Math.round(total / 1e3)} kB`
    : `${(loaded / 1e6).toFixed(1)} of ${(total / 1e6).toFixed(1)} MB`;

export class Status {
  #figure;
  #label;
  #labels;
  #message;
  /** @type {[string, ...HTMLElement[]]} */
  #remark = [""];
  #refusal = "";
  #download = {
    purpose: element("span"),
    // A screen reader has the bar, and must not read out every change of the number.
    amount: element("span", { class: "cie-amount", "aria-hidden": "true" }),
    bar: element("progress", { "aria-label": "Download" }),
  };
  #progress = element("p", {}, ...Object.values(this.#download));
  #showsProgress = false;
  /** @type {HTMLElement | undefined} */
  #note;

  /** @param {HTMLElement} figure Or the console, which has labels of its own. */
  constructor(figure, labels = LABELS) {
    const warnsOfDownload = figure.matches("[data-needs-python]") && savesData() && !python.started;
    const warning = warnsOfDownload ? `May load Python (up to ${build.megabytes} MB)` : "";
    this.#labels = { static: warning, ...labels };
    this.#figure = figure;
    this.#label = one(figure, ".cie-status");
    this.#message = one(figure, ".cie-message");
    if (warning) this.#label.textContent = warning;
  }

  get failed() {
    return this.#figure.dataset.state === "error";
  }

  get refused() {
    return this.#figure.hasAttribute("data-refused");
  }

  /** Whether the plots lag behind the controls for longer than a moment. */
  get awaitsFrame() {
    const { state } = this.#figure.dataset;
    return this.refused || (state !== "busy" && state !== "live");
  }

  /** @param {State} state @param {State} labeledAs */
  enter(state, labeledAs = state) {
    const recovers = this.failed && state !== "error";
    this.#figure.dataset.state = state;
    const label = this.#labels[labeledAs];
    if (this.#label.textContent !== label) this.#label.textContent = label;
    if (recovers) this.#sayLatest();
  }

  /** Something to show until the reader's next move. @param {string} text @param {HTMLElement[]} actions */
  remark(text, ...actions) {
    this.#remark = [text, ...actions];
    this.#sayLatest();
  }

  /** Python's reason for giving no frame, or "" once it gives one. @param {string} reason */
  showRefusal(reason) {
    this.#figure.toggleAttribute("data-refused", Boolean(reason));
    this.#refusal = reason;
    this.#sayLatest();
  }

  /**
   * A bar for a download that the reader is waiting on, or none.
   * @param {Progress | null} progress
   * @param {string} reason The end of the sentence "Loading Python…".
   */
  showProgress(progress, reason = "") {
    const shows = Boolean(progress) && !this.failed;
    if (progress) {
      const { loaded, total, label } = progress;
      const { purpose, amount, bar } = this.#download;
      const text = loaded < total ? `Loading ${label}${reason}` : `Starting ${label}…`;
      if (purpose.textContent !== text) purpose.textContent = text;
      amount.textContent = amountOf(loaded, total);
      Object.assign(bar, { max: total || 1, value: loaded });
    }
    if (shows === this.#showsProgress) return;
    this.#showsProgress = shows;
    if (shows) this.#message.prepend(this.#progress);
    else this.#progress.remove();
    this.#sayLatest();
  }

  /** @param {string} cause @param {() => void} retry @param {() => void} reload */
  async fail(cause, retry, reload) {
    this.enter("error");
    this.showProgress(null);
    this.#say(cause, button("Retry", retry));
    if ((await siteWasRebuilt()) && this.failed) {
      this.#say("The site has been updated since this page was opened.", button("Reload", reload));
    }
  }

  #sayLatest() {
    if (this.failed) return;
    // A refusal is of earlier values, if newer ones are waiting on a download.
    if (this.#refusal && !this.#showsProgress) this.#say(this.#refusal);
    else this.#say(...this.#remark);
  }

  /** @param {string} text @param {HTMLElement[]} actions */
  #say(text, ...actions) {
    if (!actions.length && (this.#note?.textContent ?? "") === text) return;
    this.#note?.remove();
    this.#note = text ? element("p", {}, element("span", {}, text), ...actions) : undefined;
    if (this.#note) this.#message.append(this.#note);
  }
}
