// What a run shows. The blocks are made in cie_site/content/lab/console/scenes/, which also limits them.

import { button, element, messageOf, scrollBox } from "../dom.js";
import { watchTheme } from "../figure/theme.js";
import { sanitized } from "./markup.js";
import { ownPlot, siteFigure } from "./plots.js";

/** @import { Catalog, Drawn } from "./plots.js" */

const LOCAL = "#on-your-own-computer";

export class Output {
  #root;
  #catalog;
  #goTo;
  /** @type {Untyped[]} */
  #queue = [];
  #timer = 0;
  /** @type {Drawn[]} */
  #drawn = [];
  /** Ends when the output is cleared. */
  #shown = new AbortController();
  /** Plots are drawn one to a task, so that Stop can be pressed between them. */
  #drawing = Promise.resolve();

  /**
   * @param {HTMLElement} root @param {Catalog} catalog
   * @param {(line: number) => void} goTo @param {AbortSignal} signal
   */
  constructor(root, catalog, goTo, signal) {
    this.#root = root;
    this.#catalog = catalog;
    this.#goTo = goTo;
    let width = root.clientWidth;
    const resizing = new ResizeObserver(() => {
      if (width !== root.clientWidth) this.#redraw();
      width = root.clientWidth;
    });
    resizing.observe(root);
    watchTheme(() => this.#redraw(), signal);
    signal.addEventListener("abort", () => {
      resizing.disconnect();
      this.clear();
    });
  }

  get isEmpty() {
    return !this.#queue.length && !this.#root.firstChild;
  }

  clear() {
    this.#shown.abort();
    this.#shown = new AbortController();
    this.#queue = [];
    for (const panel of this.#drawn.splice(0).flatMap(({ panels }) => panels)) panel.purge();
    this.#root.replaceChildren();
  }

  /** Blocks can come by the thousand, so the page takes them in batches. @param {Untyped} block */
  add(block) {
    this.#queue.push(block);
    this.#timer ||= setTimeout(() => this.#flush(), 30);
  }

  /** @param {string} text */
  notice(text) {
    this.#queue.push({ kind: "notice", text });
    this.#flush();
  }

  /** Resolves when all that has come is on the page. */
  settled() {
    this.#flush();
    return this.#drawing;
  }

  #flush() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    for (const block of this.#queue.splice(0)) {
      if (block.kind === "out" || block.kind === "err") this.#print(block);
      else this.#root.append(this.#rendered(block));
    }
    const last = this.#root.lastElementChild;
    last?.normalize();
    if (last?.matches(".cie-printed")) last.scrollTop = last.scrollHeight;
  }

  /** @param {{kind: string, text: string}} block */
  #print({ kind, text }) {
    if (!this.#root.lastElementChild?.matches(".cie-printed"))
      this.#root.append(scrollBox("pre", "cie-printed", "Printed text", ""));
    const part = kind === "err" ? element("span", { class: "cie-warned" }, text) : text;
    this.#root.lastElementChild?.append(part);
  }

  /** @param {Untyped} block */
  #rendered(block) {
    const holder = element("div", { "data-block": block.kind });
    if (block.kind === "html") holder.append(sanitized(block.html));
    else if (block.kind === "notice") holder.append(block.text);
    else if (block.kind === "value" || block.kind === "fault") this.#explain(holder, block);
    else this.#plot(holder, block);
    return holder;
  }

  /** @param {HTMLElement} holder @param {{kind: string, text: string, line?: number, advice?: string, local?: boolean}} block */
  #explain(holder, { kind, text, line, advice, local }) {
    holder.append(scrollBox("pre", "", kind === "fault" ? "The error" : "The last value", text));
    const how = local ? [" ", element("a", { href: LOCAL }, "How to do that"), "."] : [];
    if (advice) holder.append(element("p", {}, advice, ...how));
    if (line) holder.append(button(`Go to line ${line}`, () => this.#goTo(line)));
  }

  /** @param {HTMLElement} holder @param {Untyped} block */
  #plot(holder, block) {
    const { signal } = this.#shown;
    const draw = async () => {
      if (signal.aborted) return;
      const drawn =
        block.kind === "figure"
          ? await siteFigure(holder, block, this.#catalog, signal)
          : ownPlot(holder, block, this.#catalog);
      await Promise.all(drawn.panels.map((panel) => panel.load()));
      await new Promise((next) => setTimeout(next));
      if (signal.aborted) return;
      this.#drawn.push(drawn);
      await this.#paint(drawn);
    };
    this.#drawing = this.#drawing.then(draw).catch((error) => {
      holder.querySelector(".cie-panels")?.remove();
      const text = `The plot could not be drawn. Run again, or reload the page. ${messageOf(error)}`;
      holder.append(element("div", { "data-block": "notice" }, text));
    });
  }

  /** @param {Drawn} drawn */
  #paint({ panels, frame }) {
    for (const panel of panels) panel.refresh();
    return Promise.all(panels.map((panel) => panel.draw(frame)));
  }

  #redraw() {
    for (const drawn of this.#drawn) this.#paint(drawn);
  }
}
