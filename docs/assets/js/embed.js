// The page that shows one figure alone: embed/#v=1&figure=NAME&parameter=value…
//
// It fetches the page that has the figure, keeps the figure, and announces it as the theme
// announces a new page. From there main.js treats it as any other.

import { all, button, element, messageOf, one } from "./dom.js";

/** How far the plots' heights may be from those on the figure's own page. */
const STRETCH = [0.45, 2.2];
/** Two rows of plots that must be lower than this are better as one. */
const SQUEEZED = 0.7;
const NARROWEST_ABREAST = 300; // px

const placeholder = one(document, ".cie-embed");
/** @type {HTMLAnchorElement} */
const siteLink = one(placeholder, "a");
const figureName = () => new URLSearchParams(location.hash.slice(1)).get("figure") ?? "";

let announce = () => {};
window.document$ = {
  subscribe(listener) {
    announce = listener;
  },
};

function followColorScheme() {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const follow = () => {
    document.body.dataset.mdColorScheme = dark.matches ? "slate" : "default";
  };
  follow();
  dark.addEventListener("change", follow);
}

/** The message of an error here is shown before the site's name, so it ends mid-sentence. @param {string} name */
async function fetchFigure(name) {
  /** @type {Record<string, string>} */
  const pages = JSON.parse(one(document, "#cie-figure-pages").textContent);
  if (!Object.hasOwn(pages, name)) throw new Error("This address names no figure of");
  const address = new URL(pages[name], siteLink.href).href;
  // A cached page from before a deploy would name built files that are gone.
  const response = await fetch(address, { cache: "no-cache" }).catch(() => undefined);
  if (!response?.ok) throw new Error("The figure could not be downloaded from");
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const figure = page.querySelector(`figure[data-figure="${name}"]`);
  if (!(figure instanceof HTMLElement)) throw new Error("Reload, to get this figure from");
  if (figure.matches("[data-tinted]"))
    one(figure, ".cie-tools").before(one(page, ".cie-paint-note"));
  const title = page.querySelector('meta[property="og:title"]')?.getAttribute("content") ?? "";
  return { figure, address, title };
}

/** Cuts the figure's ties to the rest of its page. @param {HTMLElement} figure @param {string} address */
function detach(figure, address) {
  for (const link of /** @type {HTMLAnchorElement[]} */ (all(figure, "a[href]"))) {
    link.href = new URL(link.getAttribute("href") ?? "", address).href;
    const target = new URLSearchParams(link.hash.slice(1)).get("figure");
    if (target !== figure.dataset.figure) link.classList.remove("cie-set");
  }
  /** @type {Declared} */
  const { exports } = JSON.parse(figure.dataset.declared ?? "");
  for (const pressed of all(figure, "[data-export]")) {
    // It hands a file to another page, in memory that a new tab would not share.
    if (exports[pressed.dataset.export ?? ""].slot) pressed.remove();
  }
  // A link to a figure scrolls to it, which from a frame would drag the lesson's page along.
  figure.scrollIntoView = () => {};
}

/** @param {string} address @param {string} title */
function credit(address, title) {
  const source = title === siteLink.text ? title : `${siteLink.text}: ${title}`;
  const link = element("a", { class: "cie-source", href: address + location.hash }, source);
  const enlarge = button("Full screen", () =>
    document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen(),
  );
  return element(
    "div",
    { class: "cie-embed-credit" },
    element("span", {}, "From ", link),
    document.fullscreenEnabled ? enlarge : "",
  );
}

/** Gives the plots the greatest height at which the whole figure is in view. @param {HTMLElement} figure */
function stretchToFit(figure) {
  let [fits, overflows] = STRETCH;
  // A view of space that is taller than on its page loses its sides.
  if (figure.querySelector('[data-panel="space"]')) overflows = 1.1;
  while (overflows - fits > 0.004) {
    const stretch = (fits + overflows) / 2;
    figure.style.setProperty("--stretch", String(stretch));
    if (figure.getBoundingClientRect().height > innerHeight) overflows = stretch;
    else fits = stretch;
  }
  figure.style.setProperty("--stretch", String(fits));
  return fits;
}

/** @param {HTMLElement} figure */
function fillWindow(figure) {
  figure.removeAttribute("data-abreast");
  const isSqueezed = stretchToFit(figure) < SQUEEZED;
  const panels = all(figure, ".cie-panel");
  const mayShareARow =
    new Set(panels.map(({ offsetTop }) => offsetTop)).size > 1 &&
    innerWidth >= NARROWEST_ABREAST * Math.max(3, panels.length) &&
    !figure.querySelector("[data-beside], [data-pinned]");
  if (!isSqueezed || !mayShareARow) return;
  figure.setAttribute("data-abreast", "");
  stretchToFit(figure);
}

async function show() {
  const name = figureName();
  addEventListener("hashchange", () => {
    if (figureName() !== name) location.reload();
  });
  const { figure, address, title } = await fetchFigure(name);
  detach(figure, address);
  one(figure, ".cie-tools").after(credit(address, title));
  const heading = one(placeholder, "h1");
  heading.textContent = one(figure, ".cie-title").textContent;
  document.title = `${heading.textContent} - ${siteLink.text}`;
  placeholder.replaceWith(element("div", { class: placeholder.className }, heading, figure));
  fillWindow(figure);
  announce();
  document.fonts.ready.then(() => fillWindow(figure));
  addEventListener("resize", () => fillWindow(figure));
}

followColorScheme();
show().catch((error) => {
  one(placeholder, ".cie-embed-note span").textContent = messageOf(error);
});
