// What moves in a figure's phone layout: its tabs, its fold and its copies of readouts.

import { all, one } from "../dom.js";
import { panelOf } from "./values.js";

/** @param {HTMLElement} tab */
function choose(tab) {
  const tabs = tab.closest(".cie-tabs");
  const plots = tab.closest(".cie-plots");
  if (!tabs || !plots) return;
  for (const each of all(tabs, "[data-tab]")) {
    each.setAttribute("aria-pressed", String(each === tab));
    one(plots, `[data-panel="${each.dataset.tab}"]`).toggleAttribute("data-behind", each !== tab);
  }
  tabs.scrollLeft = tab.offsetLeft - (tabs.clientWidth - tab.offsetWidth) / 2;
}

/**
 * Shows or hides a grip. One that a choice has just called up brings its panel to the front.
 * @param {HTMLElement} grip @param {boolean} isShown @param {Parameter} parameter
 */
export function showGrip(grip, isShown, parameter) {
  if (grip.hidden && isShown && Object.keys(parameter.when).length) {
    const tab = grip.closest(".cie-plots")?.querySelector(`[data-tab="${panelOf(parameter)}"]`);
    if (tab instanceof HTMLElement) choose(tab);
  }
  grip.hidden = !isShown;
}

/**
 * The plots take the room that the text leaves. From the first touch they keep it, or a readout
 * that grew by a line would move them under the hand.
 * @param {HTMLElement} form
 */
function holdPlotsOnceTouched(form) {
  const plots = one(form, ".cie-plots");
  const hold = () => {
    if (form.hasAttribute("data-held")) return;
    const width = innerWidth;
    const { height } = plots.getBoundingClientRect();
    if (!height) return;
    form.style.setProperty("--held", `${height}px`);
    form.toggleAttribute("data-held", true);
    // Until the phone is turned.
    const resizing = new ResizeObserver(() => {
      if (innerWidth === width) return;
      resizing.disconnect();
      requestAnimationFrame(() => form.removeAttribute("data-held"));
    });
    resizing.observe(form);
  };
  for (const type of ["pointerdown", "keydown"]) form.addEventListener(type, hold, true);
}

/** @param {HTMLElement} figure */
export function wirePhoneLayout(figure) {
  const form = one(figure, "form");
  holdPlotsOnceTouched(form);
  for (const tab of all(form, "[data-tab]")) tab.addEventListener("click", () => choose(tab));
  for (const more of all(form, ".cie-more")) {
    more.addEventListener("click", () => {
      const isOpen = form.toggleAttribute("data-unfolded");
      more.setAttribute("aria-expanded", String(isOpen));
      more.textContent = isOpen ? "Less" : "More";
    });
  }
  for (const echo of all(form, "[data-echo]")) {
    const readout = one(form, `output[name="${echo.dataset.echo}"]`);
    const repeat = () => echo.replaceChildren(...readout.cloneNode(true).childNodes);
    new MutationObserver(repeat).observe(readout, { childList: true });
  }
}
