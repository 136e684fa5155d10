// HTML from the console's Python. Any code can send some, so only tables and text are kept.

import { element, scrollBox } from "../dom.js";

const KEPT = new Set("table thead tbody tr th td dl dt dd p span strong small".split(" "));
const DROPPED = new Set(["script", "style", "template"]);
const CLASSES = new Set("yes no matrix swatch note check".split(" ").map((name) => `cie-${name}`));
const NUMBER = /^[-−+]?[\d.,]+(e[-+]?\d+)?$|^…$/;

/** @param {Node} node @returns {(Node | string)[]} */
function rebuilt(node) {
  if (node instanceof Text) return [node.data];
  if (!(node instanceof HTMLElement) || DROPPED.has(node.localName)) return [];
  const children = [...node.childNodes].flatMap(rebuilt);
  if (!KEPT.has(node.localName)) return children;
  const made = element(/** @type {"span"} */ (node.localName));
  for (const child of children) made.append(child);
  if (CLASSES.has(node.className)) made.className = node.className;
  if (node.className === "cie-swatch") made.style.backgroundColor = node.style.backgroundColor;
  if (node.localName === "td" && NUMBER.test(made.textContent)) made.className = "cie-figures";
  if (!(made instanceof HTMLTableElement)) return [made];

  made.className = "cie-values";
  // A heading is aligned as the first cell under it is.
  const first = made.tBodies[0]?.rows[0];
  for (const cell of made.tHead?.rows[0]?.cells ?? [])
    cell.className = first?.cells[cell.cellIndex]?.className ?? "";
  return [scrollBox("div", "cie-scroll", "A table", made)];
}

/** A parsed document is inert: it runs and loads nothing. @param {string} html */
export function sanitized(html) {
  const fragment = new DocumentFragment();
  for (const part of rebuilt(new DOMParser().parseFromString(html, "text/html").body))
    fragment.append(part);
  return fragment;
}
