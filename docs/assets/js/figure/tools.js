// The row of tools under a figure, and the drawer that they open.

import { siteAddress } from "../build.js";
import { all, button, copy, download, element, messageOf, one, scrollBox } from "../dom.js";
import { embedAddress, embedCode, updateCredit } from "./embedding.js";
import { LINK_VERSION, linkTo } from "./links.js";
import { savePng, saveSvg } from "./picture.js";
import { dataTable, saveCsv } from "./table.js";
import { keepText } from "./uploads.js";
import { namesOf } from "./values.js";

/** @import { Figure } from "./figure.js" */

const FOLLOW_MS = 150;

/** @param {(Node | string)[]} children */
const row = (...children) => element("div", { class: "cie-drawer-row" }, ...children);

/** Goes by a click, so that the theme navigates without a reload. @param {string} address */
function goTo(address) {
  const link = element("a", { href: address });
  document.body.append(link);
  link.click();
  link.remove();
}

/** Text to copy, in a box. @param {string} text @param {string} label */
function copyRow(text, label) {
  const box = element("input", { readonly: "", value: text, "aria-label": label });
  box.addEventListener("focus", () => box.select());
  return row(
    box,
    button("Copy", (pressed) => copy(text, pressed)),
  );
}

/** @param {Figure} figure @param {string} holder */
function fileWarning({ declared, values }, holder) {
  const hasFile = namesOf(declared.parameters, "upload").some((name) => values[name]);
  return hasFile ? element("p", {}, `${holder} holds your settings, but not your file.`) : "";
}

/** @type {Record<string, (figure: Figure, frame: Frame) => (Node | string)[]>} */
const DRAWERS = {
  link: (figure) => [
    copyRow(linkTo(figure), "Link to this state"),
    fileWarning(figure, "The link"),
  ],
  embed: (figure) => [
    element("p", {}, "Paste this into a page of your own, to show the figure as it stands:"),
    copyRow(embedCode(figure), "HTML that embeds this figure"),
    row(
      element("a", { href: embedAddress(figure), target: "_blank" }, "Open it alone"),
      "to fill a window or a projector.",
    ),
    fileWarning(figure, "An embedded figure"),
  ],
  data: (figure, frame) => [
    element("p", {}, one(figure.element, ".cie-description").textContent),
    row(button("Download CSV", () => saveCsv(figure))),
    dataTable(figure, frame),
  ],
  save(figure) {
    /** @param {string} label @param {(figure: Figure) => unknown} save */
    const saving = (label, save) =>
      button(label, async () => {
        try {
          await save(figure);
        } catch (error) {
          figure.status.remark(`The figure could not be saved. ${messageOf(error)}`);
        }
      });
    return [
      row(
        "The figure as it stands:",
        saving("SVG", saveSvg),
        saving("PNG", savePng),
        saving("CSV", saveCsv),
      ),
    ];
  },
  python(figure, { python: code }) {
    const href = siteAddress(`lab/console/#${new URLSearchParams({ v: LINK_VERSION, code })}`);
    return [
      scrollBox("pre", "", "Python for this figure", code),
      row(
        element("a", { href }, "Open in the console"),
        button("Copy", (pressed) => copy(code, pressed)),
      ),
      element("p", {}, "This is the function that runs each time you move a control:"),
      scrollBox("pre", "", "Source of this figure", figure.drawing?.source ?? ""),
    ];
  },
};

export class Tools {
  #figure;
  #drawer;
  #buttons;
  #open = "";
  #timer = 0;

  /** @param {Figure} figure */
  constructor(figure) {
    this.#figure = figure;
    this.#drawer = one(figure.element, ".cie-drawer");
    this.#buttons = all(figure.element, "[data-tool]:not([data-tool=reset])");
    one(figure.element, "[data-tool=reset]").addEventListener("click", () => figure.reset());
    for (const tool of this.#buttons) {
      tool.setAttribute("aria-expanded", "false");
      tool.addEventListener("click", async () => {
        this.#open = this.#open === tool.dataset.tool ? "" : (tool.dataset.tool ?? "");
        await figure.draw();
        this.#fill();
      });
    }
    for (const pressed of all(figure.element, "[data-export]")) {
      pressed.addEventListener("click", () =>
        this.#export(pressed).catch((error) => figure.status.remark(messageOf(error))),
      );
    }
  }

  /** Keeps an open drawer up to date, once a drag pauses. */
  follow() {
    updateCredit(this.#figure);
    clearTimeout(this.#timer);
    if (this.#open && this.#open !== "save")
      this.#timer = setTimeout(() => this.#fill(), FOLLOW_MS);
  }

  #fill() {
    const { frame } = this.#figure;
    for (const tool of this.#buttons) {
      tool.setAttribute("aria-expanded", String(tool.dataset.tool === this.#open));
    }
    const content = this.#open && frame ? DRAWERS[this.#open](this.#figure, frame) : [];
    this.#drawer.hidden = !content.length;
    this.#drawer.replaceChildren(...content);
  }

  /** @param {HTMLElement} pressed */
  async #export(pressed) {
    const key = pressed.dataset.export ?? "";
    const { file_name, slot, then_open } = this.#figure.declared.exports[key];
    const { text, refusal } = await this.#figure.answering.ask({ export: key });
    if (refusal) throw new Error(refusal);
    if (slot) keepText(slot, file_name, text);
    else if (file_name) download(file_name, new Blob([text]));
    else await copy(text, pressed);
    if (then_open) goTo(siteAddress(then_open));
  }
}
