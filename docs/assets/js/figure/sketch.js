// A curve drawn by dragging across a plot. By keyboard, left and right choose a point of it.

import { clamp, element } from "../dom.js";
import { newGrip, onArrows, onDrag } from "./dragging.js";
import { showGrip } from "./phone.js";
import { applies, fixed } from "./values.js";

/** @import { Figure } from "./figure.js" */
/** @import { Panel } from "./panel.js" */

const KEY_STEPS = 20;

export class Sketch {
  #figure;
  #name;
  #panel;
  #parameter;
  #cursor = element("span");
  #chosen = 0;

  /** @param {Figure} figure @param {string} name @param {Panel} panel */
  constructor(figure, name, panel) {
    this.#figure = figure;
    this.#name = name;
    this.#panel = panel;
    this.#parameter = figure.declared.parameters[name];
    const { label, window } = this.#parameter;
    const help = `${label}: left and right choose a point, up and down move it`;
    this.grip = newGrip("cie-sketch-area", name, help, window.y);
    this.grip.append(this.#cursor);
    onDrag(this.grip, (down) => {
      let last = this.#pointUnder(down);
      this.#stroke(last, last);
      return (moved) => {
        const next = this.#pointUnder(moved);
        this.#stroke(last, next);
        last = next;
      };
    });
    onArrows(this.grip, ([across, up]) => {
      this.#chosen = clamp(this.#chosen + across, [0, this.#heights.length - 1]);
      const height = this.#heights[this.#chosen] + (up * (window.y[1] - window.y[0])) / KEY_STEPS;
      if (up) this.#stroke([this.#chosen, height], [this.#chosen, height]);
      else this.show();
    });
    panel.stage.append(this.grip);
  }

  get #heights() {
    return /** @type {number[]} */ (this.#figure.values[this.#name]);
  }

  /** @param {PointerEvent} event @returns {Pair} The nearest point's index, and the height. */
  #pointUnder(event) {
    const [x, y] = this.#panel.toData(this.#panel.pointer(event));
    const [left, right] = this.#parameter.window.x;
    return [Math.round(clamp((x - left) / (right - left), [0, 1]) * (this.#heights.length - 1)), y];
  }

  /** Sets every point between two, since a quick pointer skips some. @param {Pair} from @param {Pair} to */
  #stroke([first, start], [last, end]) {
    this.#chosen = last;
    const heights = this.#heights.map((height, index) => {
      if ((index - first) * (index - last) > 0) return height;
      const share = first === last ? 1 : (index - first) / (last - first);
      return clamp(Number(fixed(start + share * (end - start), 3)), this.#parameter.window.y);
    });
    this.#figure.set({ [this.#name]: heights });
  }

  show() {
    const { window, unit } = this.#parameter;
    const isShown = this.#panel.isDrawn && applies(this.#parameter, this.#figure.values);
    showGrip(this.grip, isShown, this.#parameter);
    const height = this.#heights[this.#chosen];
    const x =
      window.x[0] + ((window.x[1] - window.x[0]) * this.#chosen) / (this.#heights.length - 1);
    this.grip.setAttribute("aria-valuenow", String(height));
    this.grip.setAttribute("aria-valuetext", `${fixed(height, 2)} at ${fixed(x, 0)} ${unit}`);
    if (this.grip.hidden) return;
    const [left, top] = this.#panel.toPixels([x, height]);
    this.#cursor.style.translate = `${left}px ${top}px`;
  }
}
