// Small helpers for the page.

/**
 * The element that the build always writes there.
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {T}
 */
export function one(parent, selector) {
  const found = parent.querySelector(selector);
  if (!found) throw new Error(`The page has no ${selector}.`);
  return /** @type {T} */ (found);
}

/**
 * @template {Element} [T=HTMLElement]
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {T[]}
 */
export function all(parent, selector) {
  return /** @type {T[]} */ ([...parent.querySelectorAll(selector)]);
}

/**
 * A new element. Strings among its children stay text.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/** @param {string} label @param {(pressed: HTMLButtonElement) => unknown} action */
export function button(label, action) {
  const made = element("button", { type: "button" }, label);
  made.addEventListener("click", () => action(made));
  return made;
}

/**
 * A box that may scroll, so the keyboard must reach it and a screen reader name it.
 * @param {"pre" | "div"} tag @param {string} className @param {string} label @param {Node | string} content
 */
export const scrollBox = (tag, className, label, content) =>
  element(tag, { class: className, tabindex: "0", role: "group", "aria-label": label }, content);

/** @param {number} value @param {Pair} bounds */
export function clamp(value, [low, high]) {
  return Math.min(Math.max(value, low), high);
}

/** @param {string} name @param {Blob} content */
export function download(name, content) {
  const href = URL.createObjectURL(content);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 10_000);
}

/**
 * Copies text, and says on the pressed button whether that worked.
 * @param {string} text
 * @param {HTMLElement} pressed
 */
export async function copy(text, pressed) {
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    // A site served over plain HTTP has no clipboard API.
    const holder = element("textarea", { class: "cie-unseen" }, text);
    pressed.after(holder);
    holder.select();
    copied = document.execCommand("copy");
    holder.remove();
    pressed.focus();
  }
  pressed.dataset.done = copied ? "Copied" : "Could not copy";
  setTimeout(() => delete pressed.dataset.done, 1500);
}

export const prefersReducedMotion = () => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));
