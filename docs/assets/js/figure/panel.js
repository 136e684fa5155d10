// One plot: the look's traces, filled with a frame's series.

import { all, one } from "../dom.js";
import { thinWavelengths } from "./crowding.js";
import { lettered } from "./lettering.js";
import { hasWebGl, loadPlotly } from "./plotly.js";
import { redrawChanges } from "./redrawing.js";
import { themed } from "./theme.js";

/** A hidden or collapsed panel has no room between its margins, and Plotly would divide by that. */
const NARROWEST = 70;
const CONFIG = { displayModeBar: false, scrollZoom: false, doubleClick: false, showTips: false };

/** Plotly reads HTML in names and labels. @param {string} text */
export const asText = (text) =>
  text
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;")
    .replaceAll("\n", "<br>");

/** Sets `marker.color` and the like, copying on the way. @param {Untyped} target @param {string} path @param {unknown} value */
function assign(target, path, value) {
  const [key, ...rest] = path.split(".");
  target[key] = rest.length ? assign({ ...target[key] }, rest.join("."), value) : value;
  return target;
}

/** @param {Untyped} trace @param {Series | undefined} series */
function filled(trace, series) {
  if (!trace.meta) return trace;
  if (!series?.x) return { ...trace, visible: false };
  const { x, y, z, along, text, style } = series;
  const result = { ...trace, x, y, z, customdata: along, text: text?.map(asText) };
  for (const [path, value] of Object.entries(style ? themed(style) : {})) {
    assign(result, path, path === "name" ? asText(String(value)) : value);
  }
  return result;
}

/** @param {Untyped} base @param {Frame["series"]} series @param {Partial<Axes>} axes */
function laidOut(base, series, { x, y, x_title, y_title, layout: more } = {}) {
  // A diagram's paint covers its window, so it follows a change of the axes.
  const cover = {
    ...(x && { x: x[0], sizex: x[1] - x[0] }),
    ...(y && { y: y[1], sizey: y[1] - y[0] }),
  };
  const images = /** @type {Untyped[]} */ (base.images ?? [])
    .map((image) => ({ ...image, ...cover, source: series[image.name]?.image }))
    .filter((image) => image.source);
  const layout = { ...base, images, uirevision: "kept" };
  const changes = {
    "xaxis.range": x,
    "yaxis.range": y,
    "xaxis.title.text": x_title && asText(x_title),
    "yaxis.title.text": y_title && asText(y_title),
    ...(more && themed(more)),
  };
  for (const [path, value] of Object.entries(changes)) {
    if (value != null) assign(layout, path, value);
  }
  return layout;
}

export class Panel {
  /** @type {Untyped} */
  plotly;
  /** @type {{position: number[] | undefined}[]} */
  handles = [];
  /** @type {import("./redrawing.js").Drawn | undefined} */
  #drawn;
  /** @type {PanelDrawing | undefined} */
  #themed;

  /** @param {HTMLElement} box @param {PanelDrawing} drawing */
  constructor(box, drawing) {
    this.name = drawing.name;
    this.box = box;
    this.stage = one(box, ".cie-stage");
    /** @type {Untyped} */
    this.plot = one(box, ".cie-plot");
    this.is3d = Boolean(drawing.flat) && hasWebGl();
    this.drawing = this.is3d ? drawing : (drawing.flat ?? drawing);
    box.classList.toggle("cie-3d", this.is3d);
    this.size = { width: 0, height: 0 };
  }

  async load() {
    this.plotly = await loadPlotly(this.is3d ? "gl3d" : "basic");
  }

  /** Takes up a new size or theme at the next drawing. */
  refresh() {
    this.size = { width: this.stage.clientWidth, height: this.stage.clientHeight };
    this.#themed = undefined;
    this.#drawn = undefined;
  }

  /** Draws what has changed since the frame before. @param {Frame} frame */
  draw({ series, axes }) {
    if (this.size.width < NARROWEST) return;
    this.#themed ??= lettered(themed(this.drawing), this.box);
    const traces = this.#themed.data.map((trace) => filled(trace, series[trace.meta]));
    const layout = laidOut({ ...this.#themed.layout, ...this.size }, series, axes[this.name]);
    thinWavelengths(traces, layout, this.handles);
    // Plotly leaves these where a label was blank, and would not fill them when it returns.
    for (const blank of all(this.plot, ".textpoint:empty")) blank.remove();
    const before = this.#drawn;
    this.#drawn = { traces, layout };
    if (before && redrawChanges(this.plot, before, this.#drawn)) return;
    // Plotly writes into the layout that it is given.
    const copy = { ...structuredClone({ ...layout, template: null }), template: layout.template };
    return this.plotly.react(this.plot, traces, copy, CONFIG);
  }

  /** From data to pixels within the stage. @param {number[]} position @returns {Pair} */
  toPixels([x, y]) {
    const { xaxis, yaxis } = this.plot._fullLayout;
    return [xaxis._offset + xaxis.d2p(x), yaxis._offset + yaxis.d2p(y)];
  }

  /** @param {Pair} pixels @returns {Pair} */
  toData([left, top]) {
    const { xaxis, yaxis } = this.plot._fullLayout;
    return [xaxis.p2d(left - xaxis._offset), yaxis.p2d(top - yaxis._offset)];
  }

  /** Where a pointer is, within the stage. @param {PointerEvent} event @returns {Pair} */
  pointer({ clientX, clientY }) {
    const { left, top } = this.stage.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** Plotly's WebGL scene, if this panel has one. @returns {Untyped} */
  get scene() {
    return this.plot._fullLayout?.scene?._scene;
  }

  get isDrawn() {
    return Boolean(this.plot._fullLayout);
  }

  purge() {
    // A browser allows only a few WebGL contexts, and Plotly leaves its own to be collected.
    const context = this.scene?.glplot?.gl;
    this.plotly?.purge(this.plot);
    context?.getExtension("WEBGL_lose_context")?.loseContext();
    // The 3-D code holds on to one old plot, which must not hold its whole page in turn.
    this.plot.remove();
  }
}
