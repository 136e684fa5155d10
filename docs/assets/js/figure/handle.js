// A focusable grip over a plot, for a point or for a number that slides along a series.

import { clamp } from "../dom.js";
import { newGrip, onArrows, onDrag } from "./dragging.js";
import { showGrip } from "./phone.js";
import { applies, fixed, spoken } from "./values.js";

/** @import { Figure } from "./figure.js" */
/** @import { Panel } from "./panel.js" */
/** @typedef {{at: number, position: Pair}} Stop A point of a series, and the number's value there. */

/** The straight segments of a series. @param {Series | undefined} series @returns {[Stop, Stop][]} */
function segmentsOf({ x = [], y = [], along = x } = {}) {
  const stops = x.map((across, i) =>
    across === null ? null : /** @type {Stop} */ ({ at: along[i], position: [across, y[i]] }),
  );
  return stops.flatMap((stop, i) =>
    stop && stops[i + 1] ? [[stop, /** @type {Stop} */ (stops[i + 1])]] : [],
  );
}

/** @param {number} a @param {number} b @param {number} share */
const between = (a, b, share) => a + share * (b - a);

export class Handle {
  #figure;
  #name;
  #panel;
  #parameter;
  #track;

  /** @param {Figure} figure @param {string} name @param {Panel} panel */
  constructor(figure, name, panel) {
    this.#figure = figure;
    this.#name = name;
    this.#panel = panel;
    this.#parameter = figure.declared.parameters[name];
    const { label, handle, kind, bounds, window } = this.#parameter;
    this.#track = handle?.track ?? "";
    const range = kind === "point" ? window.x : bounds;
    this.grip = newGrip("cie-handle", name, `${label}: drag, or use the arrow keys`, range);
    this.grip.style.setProperty("--tint", `var(--cie-${handle?.color})`);
    this.grip.textContent = handle?.mark ?? "";
    onDrag(this.grip, (down) => {
      // The grip keeps its place under the finger, and does not jump to center on it.
      const pointer = panel.pointer(down);
      const center = panel.toPixels(this.#position() ?? [0, 0]);
      return (moved) => {
        const [left, top] = panel.pointer(moved);
        this.#dragTo([left + center[0] - pointer[0], top + center[1] - pointer[1]]);
      };
    });
    onArrows(this.grip, ([across, up]) => {
      const { step } = this.#parameter;
      const value = figure.values[name];
      this.#set(
        Array.isArray(value)
          ? [value[0] + across * step, value[1] + up * step]
          : Number(value) + (across + up) * step,
      );
    });
    panel.stage.append(this.grip);
    panel.handles.push(this);
  }

  /** @param {number | Pair} value */
  #set(value) {
    const { window, bounds, step, decimals } = this.#parameter;
    const tidy = (/** @type {number} */ each) => Number(fixed(each, decimals));
    if (Array.isArray(value)) {
      const point = [clamp(tidy(value[0]), window.x), clamp(tidy(value[1]), window.y)];
      return this.#figure.set({ [this.#name]: point });
    }
    const stepped = tidy(bounds[0] + Math.round((value - bounds[0]) / step) * step);
    this.#figure.answering.slide(this.#name, clamp(stepped, bounds));
  }

  /** @param {Pair} pixels */
  #dragTo([left, top]) {
    if (!this.#track) return this.#set(this.#panel.toData([left, top]));
    let nearest = { distance: Infinity, at: Number.NaN };
    for (const [a, b] of segmentsOf(this.#figure.frame?.series[this.#track])) {
      const [[x0, y0], [x1, y1]] = [a, b].map(({ position }) => this.#panel.toPixels(position));
      const along =
        ((left - x0) * (x1 - x0) + (top - y0) * (y1 - y0)) / ((x1 - x0) ** 2 + (y1 - y0) ** 2);
      const share = clamp(along || 0, [0, 1]);
      const distance = Math.hypot(between(x0, x1, share) - left, between(y0, y1, share) - top);
      if (distance < nearest.distance) nearest = { distance, at: between(a.at, b.at, share) };
    }
    if (!Number.isNaN(nearest.at)) this.#set(nearest.at);
  }

  /** @returns {number[] | undefined} */
  #position() {
    const { frame, values, status } = this.#figure;
    // A point that the scene constrains is shown where it settled, not where the pointer is.
    const settled = status.awaitsFrame ? undefined : frame?.settled[this.#name];
    const value = settled ?? values[this.#name];
    if (Array.isArray(value)) return value;
    let nearest = { miss: Infinity, position: /** @type {number[] | undefined} */ (undefined) };
    for (const [a, b] of segmentsOf(frame?.series[this.#track])) {
      const share = clamp((Number(value) - a.at) / (b.at - a.at) || 0, [0, 1]);
      const miss = Math.abs(between(a.at, b.at, share) - Number(value));
      const position = a.position.map((each, i) => between(each, b.position[i], share));
      if (miss < nearest.miss) nearest = { miss, position };
    }
    return nearest.position;
  }

  /** In the plot's units. It has none while its control is hidden. */
  get position() {
    return applies(this.#parameter, this.#figure.values) ? this.#position() : undefined;
  }

  show() {
    const value = this.#figure.values[this.#name];
    const position = this.#panel.isDrawn && this.position;
    showGrip(this.grip, Boolean(position), this.#parameter);
    this.grip.setAttribute("aria-valuenow", String(Array.isArray(value) ? value[0] : value));
    this.grip.setAttribute("aria-valuetext", spoken(this.#parameter, value));
    if (!position) return;
    const [left, top] = this.#panel.toPixels(position);
    const { width, height } = this.#panel.size;
    this.grip.style.translate = `${clamp(left, [0, width])}px ${clamp(top, [0, height])}px`;
  }
}
