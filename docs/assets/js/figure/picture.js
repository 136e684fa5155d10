// The figure as one picture, laid out as it is on a wide screen.

import { all, download, element, one } from "../dom.js";
import { ownPage } from "./embedding.js";
import { spreadOut } from "./spread.js";
import { color } from "./theme.js";

/** @import { Figure } from "./figure.js" */
/** @import { Panel } from "./panel.js" */

/** The ✓ and the ✗ as lines, one em high, since a slide's font may have neither. */
const MARKS = { yes: "M.08 .55 .28 .78 .66 .25", no: "M.12 .28 .6 .78M.6 .28 .12 .78" };
const SVG = "http://www.w3.org/2000/svg";
const FONT = "'Source Sans 3', Helvetica, Arial, sans-serif";
const MARGIN = 20;
const HEADING = 34;
const CREDIT = 18;
const NARROWEST = 860;
const PNG_SCALE = 3;

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function shape(tag, attributes, ...children) {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** @param {Element} part @param {DOMRect} origin */
function boxOf(part, origin) {
  const { left, top, width, height } = part.getBoundingClientRect();
  return { x: left - origin.left, y: top - origin.top, width, height };
}

/** @param {string} address An SVG as a data address. */
async function parsed(address) {
  const text = await (await fetch(address)).text();
  return new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
}

/** It takes all that it needs from the page before it first waits. @param {Panel} panel @param {DOMRect} origin */
async function plotOf({ plotly, plot, scene, size, name, stage }, origin) {
  const { x, y } = boxOf(stage, origin);
  const canvas = scene?.toImage("png");
  // Given a 3-D scene, Plotly would open another WebGL context, and keep it.
  const flat = {
    data: plot.data.filter((/** @type {Untyped} */ trace) => !scene || trace.type === "scatter"),
    layout: { ...plot.layout, scene: undefined },
  };
  const svg = await parsed(await plotly.toImage(flat, { format: "svg", ...size }));
  svg.setAttribute("x", String(x));
  svg.setAttribute("y", String(y));
  // So that they take the font of the rest, where the site's own is not installed.
  for (const text of all(svg, "text")) text.style.removeProperty("font-family");
  if (canvas) svg.prepend(shape("image", { href: canvas, ...size }));
  // Slide programs do not open an SVG that is an image within another, so set it in directly.
  for (const image of all(svg, "image")) {
    const address = image.getAttribute("href") ?? image.getAttribute("xlink:href") ?? "";
    if (!address.startsWith("data:image/svg")) continue;
    const inner = await parsed(address);
    inner.innerHTML = inner.innerHTML.replace(/(id="|url\(#)tint/g, `$1tint-${name}`);
    for (const key of ["x", "y", "width", "height"])
      inner.setAttribute(key, image.getAttribute(key) ?? "0");
    image.replaceWith(inner);
  }
  return svg;
}

/** Each run of text in `part`, where the page has it. @param {Element} part @param {DOMRect} origin */
function textsOf(part, origin) {
  const texts = [];
  const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
  const range = document.createRange();
  for (let node = walker.nextNode(); node?.parentElement; node = walker.nextNode()) {
    const { color: fill, fontSize, fontWeight, textAlign } = getComputedStyle(node.parentElement);
    /** @type {Map<number, {left: number, right: number, words: string[]}>} */
    const lines = new Map();
    for (const { 0: word, index } of (node.textContent ?? "").matchAll(/\S+/g)) {
      range.setStart(node, index);
      range.setEnd(node, index + word.length);
      const [box] = range.getClientRects();
      if (!box) continue;
      const baseline = Math.round(box.top + 0.73 * box.height - origin.top);
      const line = lines.get(baseline) ?? { left: box.left, right: box.right, words: [] };
      lines.set(baseline, { ...line, right: box.right, words: [...line.words, word] });
    }
    // Numbers in columns keep their right edge in any font.
    const isFlushRight = textAlign === "right";
    // A little smaller, since a program without the site's narrow font will use a wider one.
    const style = {
      fill,
      "font-size": 0.9 * Number.parseFloat(fontSize),
      "font-weight": fontWeight,
      "text-anchor": isFlushRight ? "end" : "start",
    };
    for (const [y, { left, right, words }] of lines) {
      const x = (isFlushRight ? right : left) - origin.left;
      texts.push(shape("text", { x, y, ...style }, words.join(" ")));
    }
  }
  return texts;
}

/** Handles and swatches. @param {Element} part @param {DOMRect} origin */
function patchOf(part, origin) {
  const box = boxOf(part, origin);
  const { backgroundColor, borderRadius, borderTopColor, borderTopWidth } = getComputedStyle(part);
  return shape("rect", {
    ...box,
    rx: borderRadius.endsWith("%") ? box.width / 2 : 4,
    fill: backgroundColor,
    stroke: borderTopColor,
    "stroke-width": Number.parseFloat(borderTopWidth),
  });
}

/** A verdict's mark, which on the page is the stylesheet's. @param {Element} part @param {DOMRect} origin */
function markOf(part, origin) {
  const { color: stroke, fontSize } = getComputedStyle(part);
  const em = Number.parseFloat(fontSize);
  const [{ left, top, height }] = part.getClientRects();
  const kind = part.matches(".cie-yes") ? "yes" : "no";
  return shape("path", {
    class: kind,
    d: MARKS[kind],
    transform: `translate(${left - origin.left} ${top - origin.top + (height - em) / 2}) scale(${em})`,
    fill: "none",
    stroke,
    "stroke-width": 0.11,
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  });
}

/** @param {Element} matrix @param {DOMRect} origin */
function bracketsOf(matrix, origin) {
  const { x, y, width, height } = boxOf(matrix, origin);
  return shape("path", {
    class: "brackets",
    d: `M${x + 5} ${y}h-5v${height}h5M${x + width - 5} ${y}h5v${height}h-5`,
    fill: "none",
    stroke: color("--cie-muted"),
  });
}

/** The rule under a table's heading. @param {Element} heading @param {DOMRect} origin */
function ruleOf(heading, origin) {
  const { x, y, width, height } = boxOf(heading, origin);
  return shape("path", { d: `M${x} ${y + height}h${width}`, stroke: color("--cie-faint") });
}

/** Each part as SVG, in the place that it has now. The plots are promises. @param {Figure} figure */
function copyParts(figure) {
  const body = one(figure.element, ".cie-panels");
  const origin = body.getBoundingClientRect();
  /** @param {string} selector @param {(part: Element, origin: DOMRect) => Element | Element[]} copy */
  const copies = (selector, copy) =>
    all(body, selector)
      .filter((part) => part.getClientRects().length && !part.matches("[hidden]"))
      .flatMap((part) => copy(part, origin));
  return {
    origin,
    plots: figure.panels.map((panel) => plotOf(panel, origin)),
    rest: [
      ...copies(".cie-handle, .cie-swatch", patchOf),
      ...copies(".cie-yes, .cie-no", markOf),
      ...copies(".cie-matrix", bracketsOf),
      ...copies("thead", ruleOf),
      ...copies(".cie-panel-title, .cie-panel > output, .cie-readout, .cie-handle", textsOf),
    ],
  };
}

/** @param {Figure} figure */
function creditOf(figure) {
  const site = one(document, 'meta[property="og:site_name"]').getAttribute("content");
  const { host, pathname } = ownPage(figure);
  return `From ${site}, ${host}${pathname}`;
}

/** @param {Figure} figure */
async function picture(figure) {
  const putBack = spreadOut(figure, `${Math.max(NARROWEST, figure.element.offsetWidth)}px`);
  const { origin, plots, rest } = copyParts(figure);
  putBack();
  const width = Math.ceil(origin.width) + 2 * MARGIN;
  const height = Math.ceil(origin.height) + 2 * MARGIN + HEADING + CREDIT;
  const heading = { x: MARGIN, y: MARGIN + 16, "font-size": 18, "font-weight": 600 };
  const credit = { x: width - MARGIN, y: height - 14, "font-size": 11, "text-anchor": "end" };
  const title = one(figure.element, ".cie-title").textContent;
  const svg = shape(
    "svg",
    { width, height, viewBox: `0 0 ${width} ${height}`, "font-family": FONT },
    shape("rect", { width, height, fill: color("--cie-surface") }),
    shape("text", { ...heading, fill: color("--cie-ink") }, title),
    shape(
      "g",
      { transform: `translate(${MARGIN} ${MARGIN + HEADING})` },
      ...(await Promise.all(plots)),
      ...rest,
    ),
    shape("text", { ...credit, fill: color("--cie-muted") }, creditOf(figure)),
  );
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}

/** @param {Figure} figure */
export async function saveSvg(figure) {
  download(`${figure.name}.svg`, await picture(figure));
}

/** @param {Figure} figure */
export async function savePng(figure) {
  const image = element("img", { src: URL.createObjectURL(await picture(figure)) });
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  download(`${figure.name}.png`, await canvas.convertToBlob());
}
