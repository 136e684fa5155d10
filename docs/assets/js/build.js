// The build that this tab is running. Its files are named by their content, so a request either
// gets the right file or fails; a newer build's can never be taken for it.

/** @returns {{id: string, files: Record<string, string>, megabytes: number}} */
function pageManifest() {
  const tags = /** @type {NodeListOf<HTMLMetaElement>} */ (document.getElementsByName("cie-build"));
  return JSON.parse(tags[tags.length - 1].content);
}

export const build = pageManifest();

/** @param {string} path From assets/built/. */
export const builtAddress = (path) => new URL(`../${path}`, import.meta.url).href;

/** @param {string} path From the site's root. */
export const siteAddress = (path) => builtAddress(`../../${path}`);

/** Whether instant navigation has brought in a page of another build. */
export const pageIsForeign = () => pageManifest().id !== build.id;

/** Whether the server now has another build. */
export async function siteWasRebuilt() {
  try {
    const response = await fetch(builtAddress("build.json"), { cache: "no-store" });
    return (await response.json()).id !== build.id;
  } catch {
    return false;
  }
}

/** @param {string} address @param {AbortSignal} signal */
export async function fetchText(address, signal) {
  const response = await fetch(address, { signal, priority: "high" });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return response.text();
}

/** @param {string} path @param {AbortSignal} signal */
export const builtJson = (path, signal) => fetchText(builtAddress(path), signal).then(JSON.parse);

/** Blocks the page until the file has come. Only printing has to. @param {string} path */
export function builtTextAtOnce(path) {
  const request = new XMLHttpRequest();
  request.open("GET", builtAddress(path), false);
  request.overrideMimeType("text/plain; charset=utf-8");
  request.send();
  if (request.status !== 200) throw new Error(`The server answered ${request.status}.`);
  return request.responseText;
}
