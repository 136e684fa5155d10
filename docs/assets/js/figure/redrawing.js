// Redraws only what has moved in a plot, with Plotly's own code for each kind of trace.
//
// Every public call of Plotly works through the defaults of all traces and axes again, and all but
// `animate` then draw them all. So this file reaches for private parts of the pinned version. It
// leaves them as `react` would, which tests/browser/test_redrawing.py holds.

import { changedKeys } from "./differences.js";

/** @typedef {{traces: Untyped[], layout: Untyped}} Drawn */

/** What a trace can change with no effect on the rest of its plot. */
const POINTS = ["x", "y", "z", "text", "customdata", "textposition", "i", "j", "k"];
/** And what it can if the plot has no legend. */
const STYLES = ["marker", "line", "fillcolor", "textfont", "vertexcolor", "opacity"];
/** Given to a trace's `plot`, this means that the traces left out are to stay. */
const AT_ONCE = { duration: 0 };
const XLINK = "http://www.w3.org/1999/xlink";

/** @param {Untyped} full A trace with Plotly's defaults, as is every `full` here. */
const leansOnAnother = (full) => full.stackgroup || full.zorder || full.fill?.startsWith("tonext");

/** @param {Untyped} plot @param {Untyped} full */
function standsAlone({ _fullLayout: layout, _fullData: traces }, full) {
  if (full.visible !== true) return false;
  if (full.scene) return Boolean(layout[full.scene]._scene?.traces[full.uid]);
  return (
    ["scatter", "bar"].includes(full.type) &&
    full.xaxis + full.yaxis === "xy" &&
    !(layout.xaxis.autorange || layout.yaxis.autorange || traces.some(leansOnAnother))
  );
}

/** @param {Untyped} plot @param {Untyped} before @param {Untyped} trace @param {string[]} keys */
function onlyMoves(plot, before, trace, keys) {
  const free = plot._fullLayout.showlegend ? POINTS : [...POINTS, ...STYLES];
  const staysSet = (/** @type {string} */ key) => before[key] != null && trace[key] != null;
  return keys.every((key) => free.includes(key) && staysSet(key)) && Boolean(trace.y?.length);
}

/** Brings `full` up to date with `trace`. @param {Untyped} plot @param {Untyped} full @param {Untyped} trace */
function update(plot, full, trace) {
  const { color } = full.line ?? full.marker ?? full;
  full._module.supplyDefaults(trace, full, color, plot._fullLayout);
  full._input = trace;
  // These two are common to all kinds of trace, so no kind's own defaults cover them.
  for (const key of ["customdata", "opacity"]) {
    if (full[key] !== undefined) full[key] = trace[key] ?? full[key];
  }
}

/** @param {Untyped} plot @param {Untyped} full @returns {Untyped[]} Its points, ready to draw. */
function calculate(plot, full) {
  const points = full._module.calc(plot, full) ?? [{}];
  Object.assign(points[0], { t: {}, trace: full });
  plot.calcdata[full.index] = points;
  return points;
}

/** @param {Untyped} plot @param {Untyped} full */
function redrawTrace(plot, full) {
  const points = calculate(plot, full);
  if (full.scene) return plot._fullLayout[full.scene]._scene.traces[full.uid].update(full);
  const axes = plot._fullLayout._plots.xy;
  // One at a time. Given several, Plotly would stack them next to each other.
  full._module.plot(plot, axes, [points], axes.plot.selectAll(".scatterlayer"), AT_ONCE);
}

/** All of them, since they make room for each other. @param {Untyped} plot */
function redrawBars(plot) {
  /** @type {Untyped[]} */
  const traces = plot._fullData;
  const bars = traces.filter((full) => full.type === "bar" && full.visible === true);
  const kind = bars[0]._module;
  const axes = plot._fullLayout._plots.xy;
  const points = bars.map((full) => calculate(plot, full));
  kind.crossTraceCalc(plot, axes);
  kind.plot(plot, axes, points, axes.plot.selectAll(".barlayer"));
  kind.style(plot);
}

/** @param {Untyped} plot @param {string} source @param {number} index */
function replaceImage(plot, source, index) {
  plot.layout.images[index].source = plot._fullLayout.images[index].source = source;
  for (const image of plot.querySelectorAll("image")) {
    if (image.__data__._index !== index) continue;
    image.setAttributeNS(XLINK, "href", source);
    image._imgSrc = source;
  }
}

/** @param {Untyped[]} before @param {Untyped[]} images */
const stayInPlace = (before, images) =>
  before.length === images.length &&
  images.every((image, i) => changedKeys(before[i], image).every((key) => key === "source"));

/**
 * @param {Untyped} plot @param {Drawn} before What it shows. @param {Drawn} now
 * @returns {boolean} Whether that was all. If not, `react` must follow.
 */
export function redrawChanges(plot, before, { traces, layout }) {
  if (!plot.calcdata) return false;
  const inLayout = changedKeys(before.layout, layout).filter((key) => key !== "images");
  const moved = traces
    .map((trace, index) => ({
      trace,
      index,
      full: plot._fullData[index],
      keys: changedKeys(before.traces[index], trace),
    }))
    .filter(({ keys }) => keys.length);
  const canRedraw =
    // A new camera costs `react` little, once it finds the traces as they should be.
    inLayout.every((key) => key === "scene") &&
    stayInPlace(before.layout.images, layout.images) &&
    moved.every(
      ({ trace, index, full, keys }) =>
        onlyMoves(plot, before.traces[index], trace, keys) && standsAlone(plot, full),
    );
  if (!canRedraw) return false;

  for (const { trace, full } of moved) {
    update(plot, full, trace);
    if (full.type !== "bar") redrawTrace(plot, full);
  }
  if (moved.some(({ full }) => full.type === "bar")) redrawBars(plot);
  let changed = moved.length > 0;
  for (const [index, { source }] of layout.images.entries()) {
    if (source === before.layout.images[index].source) continue;
    replaceImage(plot, source, index);
    changed = true;
  }
  if (changed) plot.data = traces;
  return !inLayout.length;
}
