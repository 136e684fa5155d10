// A figure for somebody else's page. The page that such a frame shows is ../embed.js.

import { siteAddress } from "../build.js";
import { element, one } from "../dom.js";
import { linkTo } from "./links.js";

/** @import { Figure } from "./figure.js" */

const TALLEST_FRAME = 800;
const TITLE_AND_CAPTION = 220;

/** It names no page, so it outlives a move of the figure. @param {Figure} figure */
export const embedAddress = (figure) => siteAddress("embed/") + new URL(linkTo(figure)).hash;

/** @param {Figure} figure */
export function embedCode(figure) {
  const { style } = one(figure.element, "form");
  const [plots, rest] = ["--best", "--rest"].map((name) =>
    Number.parseFloat(style.getPropertyValue(name)),
  );
  const height = Math.min(TALLEST_FRAME, plots + rest + TITLE_AND_CAPTION);
  return element("iframe", {
    src: embedAddress(figure),
    title: one(figure.element, ".cie-title").textContent,
    width: "100%",
    height: String(Math.round(height / 10) * 10),
    style: "border:0",
    loading: "lazy",
    allow: "fullscreen; clipboard-write",
  }).outerHTML;
}

/** The figure's own page, from there or from an embed. @param {Figure} figure */
export function ownPage(figure) {
  const source = figure.element.querySelector("a.cie-source");
  return new URL(source instanceof HTMLAnchorElement ? source.href : location.href);
}

/** In an embed, the credit leads to the figure as it stands. @param {Figure} figure */
export function updateCredit(figure) {
  const source = figure.element.querySelector("a.cie-source");
  if (source instanceof HTMLAnchorElement) source.hash = new URL(linkTo(figure)).hash;
}
