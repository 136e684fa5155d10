// The downloads page: arrays to copy, and the site's own address, which only the browser knows
// for certain. The build writes every array, so nothing is computed here.

import { builtAddress, fetchText, siteAddress } from "./build.js";
import { all, copy, download, one } from "./dom.js";

/** @param {HTMLElement} form @param {AbortSignal} signal */
function wireArrays(form, signal) {
  const code = one(form, "pre");
  const status = one(form, "[role=status]");
  const [copying, saving, retry] = all(form, "button");
  /** @type {HTMLSelectElement[]} */
  const menus = all(form, "select");
  const chosen = () => {
    const [table, step, suffix] = menus.map((menu) => menu.value);
    return `${table}-${step}nm.${suffix}`;
  };

  /** Only the array that the menus describe can be taken. @param {string} state @param {string} words */
  function enter(state, words) {
    form.dataset.state = state;
    status.textContent = words;
    retry.hidden = state !== "error";
    for (const each of [copying, saving]) each.toggleAttribute("disabled", state !== "ready");
  }

  async function show() {
    const name = chosen();
    enter("loading", "Loading…");
    const text = await fetchText(builtAddress(`arrays/${name}.txt`), signal).catch(() => null);
    if (name !== chosen()) return;
    if (text === null) return enter("error", "That array could not be downloaded.");
    code.textContent = text;
    code.scrollTo(0, 0);
    enter("ready", "");
  }

  form.addEventListener("change", show);
  retry.addEventListener("click", show);
  copying.addEventListener("click", () => copy(code.textContent, copying));
  saving.addEventListener("click", () => download(chosen(), new Blob([code.textContent])));
  // On a slow line, a reader can reach the menus before this script does.
  if (chosen() === form.dataset.arrays) enter("ready", "");
  else show();
}

/** Has the notebook's first cell install this archive. @param {HTMLAnchorElement} link @param {string} archive @param {AbortSignal} signal */
function installInNotebook(link, archive, signal) {
  link.addEventListener("click", async (event) => {
    event.preventDefault();
    event.stopPropagation();
    const name = link.pathname.split("/").at(-1) ?? "";
    try {
      const text = await fetchText(link.href, signal);
      const line = JSON.stringify(`PACKAGE = ${JSON.stringify(archive)}\n`);
      download(name, new Blob([text.replace(/"PACKAGE = .*\\n"/, () => line)]));
    } catch {
      // The browser tries for the plain file, and reports a failure in its own way.
      if (!signal.aborted) /** @type {HTMLElement} */ (link.cloneNode()).click();
    }
  });
}

/** @param {AbortSignal} signal */
export function prepareDownloads(signal) {
  for (const form of all(document, "[data-arrays]")) wireArrays(form, signal);
  for (const place of all(document, "[data-package]")) {
    const archive = siteAddress(place.dataset.package ?? "");
    one(place, "code").textContent = `pip install "${archive}"`;
    for (const link of all(document, "a[href$='.ipynb']"))
      installInNotebook(/** @type {HTMLAnchorElement} */ (link), archive, signal);
  }
}
