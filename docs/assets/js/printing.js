// Puts a page in order for paper.

import { builtTextAtOnce } from "./build.js";
import { all } from "./dom.js";
import { hasWebGl, loadPlotlyAtOnce } from "./figure/plotly.js";
import { spreadOut } from "./figure/spread.js";

/** @import { Figure } from "./figure/figure.js" */

/** print.css scales this down to the text's width on A4 or Letter. */
const WIDTH = "850px";

/** A browser prints as soon as `beforeprint` has been heard, and waits for no download. @param {Figure} figure */
async function drawAtOnce(figure) {
  if (!figure.drawing) {
    /** @type {Drawing} */
    const drawing = JSON.parse(builtTextAtOnce(figure.declared.drawing));
    for (const { flat } of drawing.panels) loadPlotlyAtOnce(flat && hasWebGl() ? "gl3d" : "basic");
    await figure.drawFrom(drawing);
  }
  for (const { scene } of figure.panels) scene?.glplot.redraw();
}

/** @param {Figure[]} figures @param {AbortSignal} signal */
export function preparePrinting(figures, signal) {
  function prepare() {
    /** @type {HTMLDetailsElement[]} */
    const folds = all(document, ".md-content details:not([open])");
    for (const fold of folds) fold.open = true;
    const putBacks = figures.map((figure) => spreadOut(figure, WIDTH));
    // With no connection, a figure that was never reached prints as its description.
    for (const figure of figures) drawAtOnce(figure).catch(() => {});
    const restore = () => {
      for (const fold of folds) fold.open = false;
      for (const putBack of putBacks) putBack();
    };
    addEventListener("afterprint", restore, { signal, once: true });
  }
  addEventListener("beforeprint", prepare, { signal });
}
