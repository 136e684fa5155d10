// Plays a figure whose slider has a built answer at every step.

import { all, one, prefersReducedMotion } from "../dom.js";

/** @import { Figure } from "./figure.js" */

const FRAME_MS = 55;
const REST_MS = 2600;

/** Rests at each whole number, which is a step of the story. @param {Figure} figure @param {AbortSignal} signal */
export function addPlayer(figure, signal) {
  const name = figure.declared.precomputed;
  const { bounds, step } = figure.declared.parameters[name];
  const control = one(figure.element, "[data-play]");
  let timer = 0;

  const stop = () => {
    clearTimeout(timer);
    timer = 0;
    control.textContent = "Play";
  };
  /** @param {number} value */
  const playFrom = (value) => {
    figure.set({ [name]: value });
    if (value >= bounds[1]) return stop();
    const next = prefersReducedMotion() ? Math.floor(value) + 1 : Number((value + step).toFixed(6));
    // No timer runs at the press of Play, which should move at once.
    const wait = Number.isInteger(value) && (timer || prefersReducedMotion()) ? REST_MS : FRAME_MS;
    timer = setTimeout(playFrom, wait, Math.min(next, bounds[1]));
  };
  control.addEventListener("click", () => {
    if (timer) return stop();
    control.textContent = "Pause";
    const value = Number(figure.values[name]);
    playFrom(value >= bounds[1] ? bounds[0] : value);
  });
  figure.element.addEventListener("input", stop);
  for (const jump of all(figure.element, "[data-tool=reset], [data-preset]"))
    jump.addEventListener("click", stop);
  signal.addEventListener("abort", stop);
}
