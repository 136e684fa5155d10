// Loads plotly.js: the basic bundle for flat plots, and the 3-D one only where it is needed.

import { build, builtAddress, builtTextAtOnce } from "../build.js";
import { element } from "../dom.js";
import { preload } from "../python/preload.js";

/** @type {Map<string, Promise<Untyped>>} */
const bundles = new Map();
/** The bundles that have run. @type {Set<string>} */
const ready = new Set();
/** @type {boolean | undefined} */
let webGl;

/** Downloads the basic bundle without running it. */
export const fetchPlotly = () =>
  bundles.has("basic") ? Promise.resolve() : preload(builtAddress(build.files.basic));

/**
 * Plotly puts its styles in the head, which the theme clears on the way to another page. Without
 * them, axis titles and hover labels fall outside their plot.
 */
function keepStyles() {
  const style = document.getElementById("plotly.js-style-global");
  if (!(style instanceof HTMLStyleElement) || !style.sheet) return;
  // Rules that a script inserted would not survive the move.
  style.textContent = [...style.sheet.cssRules].map((rule) => rule.cssText).join("\n");
  document.body.append(style);
}

/** @param {"basic" | "gl3d"} bundle @returns {Promise<Untyped>} */
export function loadPlotly(bundle) {
  const loading =
    bundles.get(bundle) ??
    new Promise((resolve, reject) => {
      const script = element("script", { src: builtAddress(build.files[bundle]) });
      // Each bundle takes the same global name, so keep this one before another comes.
      script.onload = () => {
        keepStyles();
        ready.add(bundle);
        resolve(window.Plotly);
      };
      script.onerror = () => {
        bundles.delete(bundle);
        script.remove();
        reject(new Error("plotly.js could not be downloaded."));
      };
      document.body.append(script);
    });
  bundles.set(bundle, loading);
  return loading;
}

/** For printing, which waits for no download. @param {"basic" | "gl3d"} bundle */
export function loadPlotlyAtOnce(bundle) {
  if (ready.has(bundle)) return;
  document.body.append(element("script", {}, builtTextAtOnce(build.files[bundle])));
  keepStyles();
  ready.add(bundle);
  bundles.set(bundle, Promise.resolve(window.Plotly));
}

export function hasWebGl() {
  if (webGl === undefined) {
    const context = element("canvas").getContext("webgl");
    context?.getExtension("WEBGL_lose_context")?.loseContext();
    webGl = Boolean(context);
  }
  return webGl;
}
