// One figure: its values, and the frame that it shows. answering.js gets from one to the other.

import { builtJson } from "../build.js";
import { all, messageOf, one } from "../dom.js";
import { python } from "../python/client.js";
import { Answering } from "./answering.js";
import { Controls } from "./controls.js";
import { Handle } from "./handle.js";
import { linkTo } from "./links.js";
import { Panel } from "./panel.js";
import { wirePhoneLayout } from "./phone.js";
import { addPlayer } from "./player.js";
import { Sketch } from "./sketch.js";
import { Status } from "./status.js";
import { Tools } from "./tools.js";
import { addTurning } from "./turning.js";
import { fileIn, onDrop, Upload } from "./uploads.js";
import { namesOf, panelOf } from "./values.js";

const DRAWN_AHEAD = "300px";

export class Figure {
  /** @type {Panel[]} */
  panels = [];
  /** @type {Drawing | undefined} */
  drawing;
  /** @type {Frame | undefined} */
  frame;
  /** Whatever must follow the values. @type {{show(): void}[]} */
  #views = [];
  /** Its drawing and built answers, by path. @type {Map<string, Promise<Untyped>>} */
  #builtFiles = new Map();
  /** @type {Promise<void> | undefined} */
  #loading;
  #signal;
  #outputs;

  /** @param {HTMLElement} element @param {AbortSignal} signal Ends when the reader leaves the page. */
  constructor(element, signal) {
    this.element = element;
    this.name = element.dataset.figure ?? "";
    /** @type {Declared} */
    this.declared = JSON.parse(element.dataset.declared ?? "");
    this.#signal = signal;
    this.#outputs = /** @type {HTMLOutputElement[]} */ (all(element, "output"));
    this.values = this.#defaults();
    this.status = new Status(element);
    this.answering = new Answering(this, signal);
    this.tools = new Tools(this);
    wirePhoneLayout(element);
    const uploads = namesOf(this.declared.parameters, "upload").map(
      (name) => new Upload(this, name),
    );
    if (uploads.length) {
      const awaited = () => uploads.find((upload) => upload.isAwaited) ?? uploads[0];
      onDrop(element, ([file]) => awaited().open(file));
    }
    this.#views = [new Controls(this), ...uploads];
    this.showValues();
    if (this.declared.precomputed) addPlayer(this, signal);

    const approach = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        approach.disconnect();
        this.draw();
        this.answering.update();
      },
      { rootMargin: DRAWN_AHEAD },
    );
    approach.observe(element);
    const resizing = new ResizeObserver(() => this.#followSize());
    for (const stage of all(element, ".cie-stage")) resizing.observe(stage);
    signal.addEventListener("abort", () => {
      approach.disconnect();
      resizing.disconnect();
      for (const panel of this.panels) panel.purge();
    });
  }

  /** @returns {Values} */
  #defaults() {
    return Object.fromEntries(
      Object.entries(this.declared.parameters).map(([name, parameter]) => [
        name,
        parameter.kind === "upload" ? fileIn(parameter.slot) : parameter.default,
      ]),
    );
  }

  /** @param {Values} changes */
  set(changes) {
    this.values = { ...this.values, ...changes };
    this.status.remark("");
    this.showValues();
    this.draw();
    this.answering.update();
  }

  /** Back to the defaults, then to `values`. The reader's files stay. @param {Values} values */
  reset(values = {}) {
    this.set({ ...this.#defaults(), ...values });
  }

  /** Draws the figure from built data, if that has not been done. */
  draw() {
    this.#loading ??= this.#load().catch((error) => {
      this.#loading = undefined;
      this.fail(`The figure could not be drawn. ${messageOf(error)}`);
    });
    return this.#loading;
  }

  /** Draws it from data in hand, overtaking any download, as printing must. @param {Drawing} drawing */
  drawFrom(drawing) {
    this.#builtFiles.set(this.declared.drawing, Promise.resolve(drawing));
    this.#loading = undefined;
    return this.draw();
  }

  /** Draws it afresh, for a new theme or size. */
  redraw() {
    for (const panel of this.panels) panel.refresh();
    this.#paint();
  }

  /** Downloads a built file once, or again if that failed. @param {string} path */
  fetchBuilt(path) {
    let fetching = this.#builtFiles.get(path);
    if (!fetching) {
      fetching = python.giveWay(builtJson(path, this.#signal));
      fetching.catch(() => this.#builtFiles.delete(path));
      this.#builtFiles.set(path, fetching);
    }
    return fetching;
  }

  /** @returns {Promise<Drawing>} */
  fetchDrawing() {
    return this.fetchBuilt(this.declared.drawing);
  }

  async #load() {
    const drawing = await this.fetchDrawing();
    const panels = drawing.panels.map(
      (each) => new Panel(one(this.element, `[data-panel="${each.name}"]`), each),
    );
    await Promise.all(panels.map((panel) => panel.load()));
    if (this.#signal.aborted || this.drawing) return;
    this.drawing = drawing;
    this.panels = panels;
    this.frame ??= drawing.frame;
    for (const [name, parameter] of Object.entries(this.declared.parameters)) {
      const panel = panels.find((each) => each.name === panelOf(parameter));
      const Grip = parameter.kind === "sketch" ? Sketch : Handle;
      if (panel && !parameter.drag) this.#views.push(new Grip(this, name, panel));
    }
    for (const panel of panels) addTurning(this, panel);
    this.redraw();
    this.element.dataset.drawn = "";
    this.answering.prepare();
  }

  /** @param {Frame} frame */
  show(frame) {
    const before = this.frame;
    this.frame = frame;
    for (const output of this.#outputs) {
      // Readouts are HTML that cie_site/kit/scenes/readouts.py has escaped.
      const html = frame.readouts[output.name]?.html ?? "";
      if (html !== before?.readouts[output.name]?.html) output.innerHTML = html;
    }
    this.#paint();
    this.tools.follow();
  }

  #paint() {
    const { frame } = this;
    if (frame) for (const panel of this.panels) panel.draw(frame);
    this.showValues();
  }

  showValues() {
    for (const view of this.#views) view.show();
  }

  #followSize() {
    const resized = this.panels.filter(
      ({ stage, size }) => stage.clientWidth !== size.width || stage.clientHeight !== size.height,
    );
    for (const panel of resized) panel.refresh();
    if (resized.length) this.#paint();
  }

  /** @param {string} cause */
  fail(cause) {
    if (this.#signal.aborted) return;
    const reload = () => {
      history.replaceState(null, "", linkTo(this));
      location.reload();
    };
    // The other figures that failed will have failed for the same cause.
    const retry = () => dispatchEvent(new Event("cie-retry"));
    addEventListener("cie-retry", this.#retry, { once: true, signal: this.#signal });
    this.status.fail(cause, retry, reload);
    this.showValues();
  }

  #retry = () => this.status.failed && this.set({});
}
