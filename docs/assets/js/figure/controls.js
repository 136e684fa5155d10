// The native inputs that the build wrote: hearing them, and keeping them in step with the values.

import { all, clamp, one } from "../dom.js";
import { applies, fixed, same, spoken } from "./values.js";

/** @import { Figure } from "./figure.js" */

export class Controls {
  #figure;
  #groups;
  #presets;
  /** The options that each menu has now, as JSON. @type {Map<string, string>} */
  #listed = new Map();

  /** @param {Figure} figure */
  constructor(figure) {
    this.#figure = figure;
    const form = one(figure.element, "form");
    this.#groups = all(form, "[data-parameter]").map((group) => {
      const name = group.dataset.parameter ?? "";
      /** @type {HTMLInputElement[]} */
      const inputs = all(group, "input, select");
      return { group, name, inputs, parameter: figure.declared.parameters[name] };
    });
    this.#presets = all(form, "[data-preset]");

    form.addEventListener("submit", (event) => event.preventDefault());
    for (const { group, name, inputs, parameter } of this.#groups) {
      if (parameter.kind === "upload") continue;
      if (parameter.kind === "action") {
        one(group, "button").addEventListener("click", () => figure.set({ [name]: true }));
      }
      for (const [index, input] of inputs.entries()) {
        input.addEventListener("input", () => this.#hear(name, input, index, false));
        if (input.type !== "number" && input.type !== "text") continue;
        input.addEventListener("change", () => this.#hear(name, input, index, true));
        input.addEventListener("blur", () => this.show());
        if (input.type !== "number") continue;
        input.addEventListener("keydown", (event) => this.#stepBox(event, name, input, index));
      }
    }
    for (const preset of this.#presets) {
      const values = figure.declared.presets[preset.dataset.preset ?? ""];
      preset.addEventListener("click", () => figure.set(values));
    }
  }

  /**
   * @param {string} name
   * @param {HTMLInputElement} input
   * @param {number} index Among the parameter's inputs.
   * @param {boolean} finished Whether the reader has done typing.
   */
  #hear(name, input, index, finished) {
    const figure = this.#figure;
    const { kind, label, bounds, window, complete } = figure.declared.parameters[name];
    if (kind === "toggle") return figure.set({ [name]: input.checked });
    if (kind === "choice") return figure.set({ [name]: input.value });
    if (kind === "text") {
      const isWhole = finished || new RegExp(`^(?:${complete})$`).test(input.value);
      if (isWhole) figure.set({ [name]: input.value });
      return;
    }
    if (input.type === "range") return figure.answering.slide(name, input.valueAsNumber);

    const range = kind === "point" ? [window.x, window.y][index] : bounds;
    const typed = input.valueAsNumber;
    const number = clamp(typed, range);
    const outside = number !== typed;
    if (Number.isNaN(typed)) return;
    if (outside && !finished) return; // 5 may be the start of 550.
    if (!outside && finished) return; // It was set as it was typed.
    const before = figure.values[name];
    figure.set({ [name]: Array.isArray(before) ? before.with(index, number) : number });
    if (outside) {
      input.value = String(number);
      figure.status.remark(`${label} goes from ${range[0]} to ${range[1]}.`);
    }
  }

  /**
   * A box takes any number of decimals, so by itself it would step by 1.
   * @param {KeyboardEvent} event @param {string} name @param {HTMLInputElement} input @param {number} index
   */
  #stepBox(event, name, input, index) {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!direction) return;
    event.preventDefault();
    const { step, decimals } = this.#figure.declared.parameters[name];
    const stepped = (input.valueAsNumber || 0) + direction * step;
    input.value = fixed(clamp(stepped, [Number(input.min), Number(input.max)]), decimals);
    this.#hear(name, input, index, false);
  }

  /** Gives a menu the options that the frame lists. @param {string} name @param {HTMLElement} menu */
  #list(name, menu) {
    const { frame, values, declared } = this.#figure;
    const value = String(values[name]);
    const options = new Map(
      frame?.options[name] ?? Object.entries(declared.parameters[name].options),
    );
    if (!options.has(value)) options.set(value, value);
    const listed = JSON.stringify([...options]);
    if (this.#listed.get(name) === listed) return;
    this.#listed.set(name, listed);
    menu.replaceChildren(...[...options].map(([key, label]) => new Option(label, key)));
  }

  show() {
    const { values, declared } = this.#figure;
    for (const { group, name, inputs, parameter } of this.#groups) {
      group.hidden = !applies(parameter, values);
      const value = values[name];
      if (parameter.numbered) this.#list(name, inputs[0]);
      for (const [index, input] of inputs.entries()) {
        if (input.type === "checkbox") input.checked = Boolean(value);
        else if (input.type === "radio") input.checked = input.value === value;
        else if (input.type === "select-one") input.value = String(value);
        else if (input.type === "range") {
          input.value = String(value);
          input.setAttribute("aria-valuetext", spoken(parameter, value));
        } else if (input.type === "color") {
          if (/^#[\da-f]{6}$/i.test(String(value))) input.value = String(value);
        } else if (input.type === "text") {
          if (input !== document.activeElement) input.value = String(value);
        } else if (input.type === "number" && input !== document.activeElement) {
          const number = Array.isArray(value) ? value[index] : Number(value);
          input.value = fixed(number, parameter.decimals);
        }
      }
    }
    for (const preset of this.#presets) {
      const wanted = Object.entries(declared.presets[preset.dataset.preset ?? ""]);
      const isSet = wanted.every(([key, each]) => same(each, values[key]));
      preset.setAttribute("aria-pressed", String(isSet));
    }
  }
}
