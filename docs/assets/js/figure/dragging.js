// What handles and sketches share: their element, a pointer held down, and the arrow keys.

import { element } from "../dom.js";

/** @type {Record<string, Pair | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

/**
 * An element that a screen reader takes for a slider. It starts hidden.
 * @param {string} className @param {string} parameter @param {string} label @param {Pair} bounds
 */
export const newGrip = (className, parameter, label, [low, high]) =>
  element("div", {
    class: className,
    hidden: "",
    role: "slider",
    tabindex: "0",
    "aria-label": label,
    "aria-valuemin": String(low),
    "aria-valuemax": String(high),
    "data-handle": parameter,
  });

/**
 * @param {HTMLElement} grip
 * @param {(down: PointerEvent) => (moved: PointerEvent) => void} begin Gives what each move does.
 */
export function onDrag(grip, begin) {
  grip.addEventListener("pointerdown", (down) => {
    if (down.button !== 0) return;
    down.preventDefault();
    grip.focus({ preventScroll: true, focusVisible: false });
    grip.setPointerCapture(down.pointerId);
    grip.onpointermove = begin(down);
  });
  grip.addEventListener("lostpointercapture", () => {
    grip.onpointermove = null;
  });
}

/** Shift makes a step ten times as long. @param {HTMLElement} grip @param {(steps: Pair) => void} move */
export function onArrows(grip, move) {
  grip.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (!arrow || event.altKey || event.metaKey) return;
    event.preventDefault();
    const size = event.shiftKey ? 10 : 1;
    move([arrow[0] * size, arrow[1] * size]);
  });
}
