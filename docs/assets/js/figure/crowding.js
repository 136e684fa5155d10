// Drops each wavelength of a diagram that would run into another label, a handle or the axis.

import { hasText } from "./lettering.js";

/** @typedef {{x: number, y: number, half: number}} Box A label's center, and half its width. */

// In pixels, and only estimates: measuring the labels would slow a drag.
const LETTER = 6.4;
const LINE = 13;
const OFFSET = 4;
const HANDLE_RADIUS = 10;
/** A diagram that is narrower keeps only its whole hundreds. */
const ROOMY = 145;

/** @param {Untyped} layout Of a panel with equal scales. */
function pixelsPerUnit({ xaxis, yaxis, width, height, template }) {
  const { l, r, t, b } = template.layout.margin;
  return Math.min(
    (width - l - r) / (xaxis.range[1] - xaxis.range[0]),
    (height - t - b) / (yaxis.range[1] - yaxis.range[0]),
  );
}

/** @param {Untyped} trace @param {number} scale @returns {Box[]} */
function boxesOf({ x, y, text, textposition }, scale) {
  const toward = (/** @type {string} */ side) => Number(String(textposition).includes(side));
  return /** @type {string[]} */ (text).map((label, index) => {
    const half = (LETTER * label.length) / 2;
    return {
      x: x[index] * scale + (toward("right") - toward("left")) * (half + OFFSET),
      y: y[index] * scale + (toward("top") - toward("bottom")) * (LINE / 2 + OFFSET),
      half,
    };
  });
}

/** @param {Box} a @param {Box} b */
const overlap = (a, b) => Math.abs(a.x - b.x) < a.half + b.half + 2 && Math.abs(a.y - b.y) < LINE;

/** @param {Untyped[]} traces */
function wavelengthsIn(traces) {
  const locus = traces.find(({ meta }) => meta?.endsWith(".locus"))?.meta;
  return locus && traces.find(({ meta }) => meta === locus.replace(/locus$/, "labels"));
}

/**
 * @param {Untyped[]} traces Filled, and changed here.
 * @param {Untyped} layout
 * @param {{position: number[] | undefined}[]} handles
 */
export function thinWavelengths(traces, layout, handles) {
  const wavelengths = wavelengthsIn(traces);
  const labeled = traces.filter((trace) => hasText(trace) && Array.isArray(trace.text));
  if (!labeled.includes(wavelengths) || !layout.yaxis?.scaleanchor) return;
  const scale = pixelsPerUnit(layout);
  const taken = labeled
    .filter((trace) => trace !== wavelengths)
    .flatMap((trace) => boxesOf(trace, scale))
    .filter(({ half }) => half);
  for (const { position } of handles) {
    if (position)
      taken.push({ x: position[0] * scale, y: position[1] * scale, half: HANDLE_RADIUS });
  }
  const [left, right] = layout.xaxis.range.map((/** @type {number} */ end) => end * scale);
  for (const [index, box] of boxesOf(wavelengths, scale).entries()) {
    const isSpare = right - left < ROOMY && wavelengths.text[index] % 100;
    const isOnTheAxis = box.x - box.half < left - 2;
    if (isSpare || isOnTheAxis || taken.some((other) => overlap(box, other)))
      wavelengths.text[index] = "";
    else taken.push(box);
  }
}
