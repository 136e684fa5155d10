// A figure's state in the address, #v=1&figure=NAME&parameter=value…, and addresses that have moved.

import { element, one, prefersReducedMotion } from "../dom.js";
import { fromText, toText } from "./values.js";

/** @import { Figure } from "./figure.js" */

export const LINK_VERSION = "1";
const HEADER = 70; // px, with the margins that a figure keeps when it is scrolled to.

/** Every value is written, so a link keeps its meaning if a default changes. @param {Figure} figure */
export function linkTo({ name, values, declared }) {
  const fields = new URLSearchParams({ v: LINK_VERSION, figure: name });
  for (const [key, { kind }] of Object.entries(declared.parameters)) {
    if (kind !== "upload" && kind !== "action") fields.set(key, toText(values[key]));
  }
  return new URL(`#${fields.toString().replaceAll("%2C", ",")}`, location.href).href;
}

/** @param {Figure} figure @param {URLSearchParams} fields @returns {Values | string} Or the fault. */
function valuesIn({ declared: { parameters } }, fields) {
  if (fields.get("v") !== LINK_VERSION) return "its format is not one that this site knows";
  /** @type {Values} */
  const values = {};
  for (const [key, text] of fields) {
    if (key === "v" || key === "figure") continue;
    if (!Object.hasOwn(parameters, key)) return `this figure has no setting “${key.slice(0, 40)}”`;
    const value = fromText(parameters[key], text);
    if (value === undefined) return `“${parameters[key].label}” is damaged or out of range`;
    values[key] = value;
  }
  return values;
}

/** Where a heading or figure that has left this page is now: see pages/moved.py. @param {string} fragment */
function newAddress(fragment) {
  const figure = new URLSearchParams(fragment.slice(1)).get("figure");
  const oldPlace = document.getElementById(figure ? `figure-${figure}` : fragment.slice(1));
  const link = oldPlace?.matches(".cie-moved") && oldPlace.querySelector("a");
  return link && new URL(link.hash || fragment, link.href);
}

/** Opens the folds around a link's target, and an optional section under its heading. @param {Element | null} target */
function unfold(target) {
  const start = target?.matches(".optional") ? target.nextElementSibling : target;
  for (let around = start; around; around = around.parentElement) {
    if (around instanceof HTMLDetailsElement) around.open = true;
  }
}

/** @param {Figure[]} figures @param {string} fragment @param {boolean} glide */
function follow(figures, fragment, glide) {
  const moved = fragment && newAddress(fragment);
  // In place of this visit, or Back would come here and be sent forward again.
  if (moved) return location.replace(moved);
  if (fragment) unfold(document.getElementById(fragment.slice(1)));
  const fields = new URLSearchParams(fragment.slice(1));
  document.querySelector(".cie-link-fault")?.remove();
  if (!figures.length || !(fields.has("figure") || fields.has("v"))) return;
  const figure = figures.find(({ name }) => name === fields.get("figure"));
  if (!figure) {
    const text = "This link names no figure of this page, so all of them show their defaults.";
    one(document, "h1").after(element("p", { class: "cie-link-fault", role: "alert" }, text));
    return;
  }
  unfold(figure.element);
  const values = valuesIn(figure, fields);
  if (typeof values === "string") {
    figure.reset();
    figure.status.remark(`The link could not be used: ${values}. The figure shows its defaults.`);
  } else {
    figure.reset(values);
  }
  // After the theme, which scrolls to the top of a page that it has just brought in.
  requestAnimationFrame(() => {
    const behavior = glide && !prefersReducedMotion() ? "smooth" : "instant";
    // The nearest edge of a figure that is taller than the window would be its caption's.
    const fits = figure.element.offsetHeight + HEADER < innerHeight;
    figure.element.scrollIntoView({ behavior, block: glide && fits ? "nearest" : "start" });
  });
}

/** Not for a change of page, which may change the fragment too. @param {() => void} action @param {AbortSignal} signal */
export function onNewFragment(action, signal) {
  const page = location.pathname;
  addEventListener("hashchange", () => location.pathname === page && action(), { signal });
}

/** Sets figures from the address, and from links in the prose. @param {Figure[]} figures @param {AbortSignal} signal */
export function followLinks(figures, signal) {
  const page = location.pathname;
  follow(figures, location.hash, false);
  onNewFragment(() => follow(figures, location.hash, false), signal);
  addEventListener(
    "click",
    (event) => {
      const link = event.target instanceof Element && event.target.closest("a[href]");
      if (!(link instanceof HTMLAnchorElement) || event.ctrlKey || event.metaKey) return;
      // The theme follows a link within the page itself, and no `hashchange` is heard.
      if (link.pathname === page && link.hash) unfold(document.getElementById(link.hash.slice(1)));
      if (!link.matches(".cie-set")) return;
      event.preventDefault();
      event.stopPropagation();
      follow(figures, link.hash, true);
    },
    { signal, capture: true },
  );
}
