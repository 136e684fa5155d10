// A figure's data as it stands: a table to read, and a CSV file.

import { download, element, scrollBox } from "../dom.js";

/** @import { Figure } from "./figure.js" */
/** @typedef {(string | number | null | undefined)[]} Row */

const CSV_VERSION = 1;
const HEADER = ["panel", "series", "x", "y", "z", "along", "label"];
const MOST_ROWS_SHOWN = 1500;

/** The points of every named trace. @param {Figure} figure @param {Frame} frame @returns {Row[]} */
function rowsOf({ panels }, frame) {
  return panels.flatMap((panel) =>
    panel.drawing.data.flatMap((trace) => {
      const { x = [], y, z, along, text, style } = frame.series[trace.meta] ?? trace;
      const name = style?.name ?? trace.name;
      if (!name) return [];
      return /** @type {Column} */ (x).flatMap((value, i) =>
        value === null ? [] : [[panel.name, name, value, y?.[i], z?.[i], along?.[i], text?.[i]]],
      );
    }),
  );
}

/** @param {Figure} figure @param {Frame} frame */
export function dataTable(figure, frame) {
  const rows = rowsOf(figure, frame);
  const used = [...HEADER.keys()].filter((index) => rows.some((row) => row[index] != null));
  /** @param {"th" | "td"} tag @param {Row} cells */
  const line = (tag, cells) =>
    element("tr", {}, ...used.map((index) => element(tag, {}, String(cells[index] ?? ""))));
  const caption = `The first ${MOST_ROWS_SHOWN} of ${rows.length} rows.`;
  const table = element(
    "table",
    { class: "cie-data" },
    rows.length > MOST_ROWS_SHOWN ? element("caption", {}, caption) : "",
    element("thead", {}, line("th", HEADER)),
    element("tbody", {}, ...rows.slice(0, MOST_ROWS_SHOWN).map((row) => line("td", row))),
  );
  return scrollBox("div", "cie-scroll", "The figure’s data", table);
}

/** Text that a spreadsheet would run as a formula gets an apostrophe first. @param {Row[number]} value */
function csvCell(value) {
  if (typeof value !== "string") return value ?? "";
  const text = /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {Figure} figure */
export function saveCsv(figure) {
  if (!figure.frame) return;
  const lines = [HEADER, ...rowsOf(figure, figure.frame)].map((row) => row.map(csvCell).join(","));
  // The mark tells Excel that x̄ and λ are UTF-8.
  const content = new Blob(["\ufeff", lines.join("\n"), "\n"], { type: "text/csv" });
  download(`${figure.name}.v${CSV_VERSION}.csv`, content);
}
