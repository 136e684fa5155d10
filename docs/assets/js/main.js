// Brings each page to life as the theme shows it, and clears away the page before.

import { pageIsForeign } from "./build.js";
import { all } from "./dom.js";
import { prepareDownloads } from "./downloads.js";
import { Figure } from "./figure/figure.js";
import { followLinks } from "./figure/links.js";
import { fetchPlotly } from "./figure/plotly.js";
import { Status } from "./figure/status.js";
import { watchTheme } from "./figure/theme.js";
import { explainTerms } from "./glossary.js";
import { preparePrinting } from "./printing.js";
import { python } from "./python/client.js";
import { savesData } from "./python/spawn.js";

/** @type {AbortController | undefined} */
let visit;
/** @type {Element | null} */
let shownContent = null;

/** The editor is large, so only its own page loads it. @param {HTMLElement} root @param {AbortSignal} signal */
function startConsole(root, signal) {
  // A browser remembers a module that failed to load, so only a reload tries it again.
  const reload = () => location.reload();
  import("./console/console.js").then(
    ({ Console }) => !signal.aborted && new Console(root, signal),
    () => new Status(root).fail("The editor could not be downloaded.", reload, reload),
  );
}

function showPage() {
  const content = document.querySelector(".md-content");
  if (content === shownContent) return;
  shownContent = content;
  visit?.abort();
  if (pageIsForeign()) return location.reload();
  visit = new AbortController();
  const { signal } = visit;

  const figures = all(document, "figure[data-figure]").map((each) => new Figure(each, signal));
  if (figures.length) {
    python.giveWay(fetchPlotly());
    figures[0].fetchDrawing();
  }
  if (figures.some((figure) => !figure.declared.precomputed) && !savesData()) python.warmUp();
  followLinks(figures, signal);
  explainTerms(signal);
  prepareDownloads(signal);
  watchTheme(() => {
    for (const figure of figures) figure.redraw();
  }, signal);
  preparePrinting(figures, signal);
  for (const root of all(document, "[data-console]")) startConsole(root, signal);
}

showPage();
window.document$.subscribe(showPage);
