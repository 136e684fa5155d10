// The plots of a run: the reader's own, and the site's figures. Both are drawn as panels.

import { builtJson } from "../build.js";
import { element } from "../dom.js";
import { asText, Panel } from "../figure/panel.js";
import { sanitized } from "./markup.js";

/**
 * @typedef {{name: string, x: Column, y: Column, color: string, dash: string}} Trace
 * @typedef {{traces: Trace[], titles: string[], dots: boolean, equal: boolean}} Plot
 * @typedef {{template: Untyped, figures: Record<string, string>}} Catalog
 * @typedef {{panels: Panel[], frame: Frame}} Drawn
 */

const SYMBOLS = ["circle", "diamond", "square", "triangle-up", "cross"];
const LONGEST_LABEL = 8;

/** @param {PanelDrawing} drawing @param {string} description */
function newPanel(drawing, description) {
  const { title, columns, rows, aspect, equal } = drawing.box;
  const box = element(
    "div",
    { class: "cie-panel", style: `--columns:${columns};--rows:${rows};--aspect:${aspect}` },
    element("div", { class: "cie-panel-title" }, title),
    element(
      "div",
      { class: "cie-stage" },
      element("div", { class: "cie-plot", role: "img", "aria-label": description }),
    ),
  );
  box.toggleAttribute("data-equal", equal);
  return new Panel(box, drawing);
}

/** Where a curve's own label goes. @param {Trace} trace */
function peakOf({ y }) {
  const heights = y.map((value) => value ?? -Infinity);
  return heights.indexOf(heights.reduce((a, b) => Math.max(a, b), -Infinity));
}

/**
 * @param {HTMLElement} holder @param {Plot} plot @param {Catalog} catalog
 * @returns {Drawn}
 */
export function ownPlot(holder, { traces, titles, dots, equal }, { template }) {
  const [title, xTitle, yTitle] = titles;
  /** @type {Record<string, Series>} */
  const series = {};
  const data = traces.flatMap((trace, index) => {
    const { name, x, y, dash } = trace;
    const color = `var(--cie-${trace.color})`;
    series[index] = { x, y };
    const curve = {
      meta: String(index),
      name: asText(name),
      mode: dots || x.length === 1 ? "markers" : "lines",
      line: { color, dash, width: 2 },
      marker: { color, size: 7, symbol: SYMBOLS[index % SYMBOLS.length] },
      hovertemplate: `${name && "%{fullData.name}<br>"}%{x:.6~g}, %{y:.6~g}<extra></extra>`,
    };
    // Red, green and blue curves are labeled directly, so that color is not their only difference.
    const isOneOfThree = ["red", "green", "blue"].includes(trace.color) && dash === "solid";
    if (!isOneOfThree || dots || name.length > LONGEST_LABEL) return [curve];
    const at = peakOf(trace);
    series[`${index}.label`] = { x: [x[at]], y: [y[at]], text: [name] };
    const label = { mode: "text", textposition: "top center", textfont: { color, size: 14 } };
    const aside = { showlegend: false, hoverinfo: "skip", cliponaxis: false };
    return [curve, { meta: `${index}.label`, ...label, ...aside }];
  });
  const axis = { automargin: true, exponentformat: "power" };
  const layout = {
    template,
    margin: { t: 20, autoexpand: true },
    showlegend: traces.some(({ name }) => name),
    legend: { orientation: "h", x: 0, y: 1.04, yanchor: "bottom", maxheight: 0.25 },
    xaxis: { ...axis, title: { text: asText(xTitle) } },
    yaxis: { ...axis, title: { text: asText(yTitle) }, ...(equal && { scaleanchor: "x" }) },
  };
  const box = { title, columns: equal ? 7 : 12, rows: 1, aspect: equal ? 1 : 2.3, equal };
  const names = traces.map(({ name }) => name).join(", ");
  const description = `${title || "A plot"}${names && `: ${names}`}`;
  const panel = newPanel({ name: "plot", data, layout, box }, description);
  holder.append(element("div", { class: "cie-panels" }, panel.box));
  const frame = { series, axes: {}, readouts: {}, settled: {}, options: {}, python: "" };
  return { panels: [panel], frame };
}

/** @param {Frame} frame @param {Record<string, string>} labels */
function readoutsOf({ readouts }, labels) {
  const list = element("div", { class: "cie-readouts" });
  for (const [key, { text, html }] of Object.entries(readouts)) {
    if (!text) continue;
    const output = element("output", { name: key, "aria-live": "off" }, sanitized(html));
    const isWide = text.length > 120 && !html.includes("cie-matrix");
    const kind = isWide ? "cie-readout cie-wide" : "cie-readout";
    list.append(element("div", { class: kind }, element("span", {}, labels[key] ?? key), output));
  }
  return list;
}

/**
 * A frame, with the panels and the labels that its figure has on its own page.
 * @param {HTMLElement} holder @param {{name: string, frame: Frame}} block
 * @param {Catalog} catalog @param {AbortSignal} signal
 * @returns {Promise<Drawn>}
 */
export async function siteFigure(holder, { name, frame }, { figures }, signal) {
  // The numbers stand even if the drawing never comes.
  holder.append(readoutsOf(frame, {}));
  /** @type {Drawing} */
  const drawing = await builtJson(figures[name], signal);
  const panels = drawing.panels.map((each) => newPanel(each, each.box.title || drawing.title));
  holder.replaceChildren(
    element("div", { class: "cie-title" }, drawing.title),
    element("div", { class: "cie-panels" }, ...panels.map(({ box }) => box)),
    readoutsOf(frame, drawing.labels),
  );
  return { panels, frame };
}
