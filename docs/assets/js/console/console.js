// The console page. main.js loads this, and CodeMirror with it, only where there is a console.

import { build } from "../build.js";
import { all, button, copy, element, one, prefersReducedMotion } from "../dom.js";
import { onNewFragment } from "../figure/links.js";
import { Status } from "../figure/status.js";
import { savesData } from "../python/spawn.js";
import { Drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { wireFiles } from "./files.js";
import { linked, linkTo } from "./link.js";
import { LinkWarning } from "./link-warning.js";
import { Output } from "./output.js";
import { Runner } from "./runner.js";

/** @typedef {import("./drafts.js").Opened} Opened */

const LABELS = { loading: "Starting Python…", busy: "Running…", live: "Ready", error: "No Python" };
const LONGEST_TITLE = 36;
const WHEN = new Intl.DateTimeFormat("en-US", { dateStyle: "medium", timeStyle: "short" });

/** @param {import("./drafts.js").Draft} draft */
function titleOf({ code, saved }) {
  const lines = code.trim().split("\n");
  const telling = lines.find((line) => line.trim() && !/^(from|import) /.test(line)) ?? lines[0];
  const when = Number.isNaN(new Date(saved).getTime()) ? "" : ` (${WHEN.format(saved)})`;
  return telling.trim().slice(0, LONGEST_TITLE) + when;
}

export class Console {
  #root;
  #status;
  #editor;
  #output;
  #runner;
  #warning;
  #drafts = new Drafts();
  #examples = all(document, "details.example").map((details) => ({
    details,
    title: one(details, "summary").textContent,
    code: one(details, "pre code").textContent,
  }));

  /** @param {HTMLElement} root @param {AbortSignal} signal Ends when the reader leaves the page. */
  constructor(root, signal) {
    this.#root = root;
    this.#status = new Status(root, LABELS);
    const editor = new Editor(
      one(root, ".cie-editor"),
      () => this.#runIfSeen(),
      (edit) => this.#edited(edit),
    );
    this.#editor = editor;
    this.#warning = new LinkWarning(one(root, ".cie-editor"));
    const catalog = JSON.parse(root.dataset.console ?? "");
    this.#output = new Output(one(root, ".cie-output"), catalog, (at) => editor.goTo(at), signal);
    this.#runner = new Runner(this.#status, this.#output, () => this.#runIfSeen(), signal);
    wireFiles(
      root,
      (text) => editor.insert(text),
      (text) => this.#status.remark(text),
    );
    this.#wireTools();
    this.#wireMenu();

    this.#open(this.#drafts.latest() ?? { code: this.#examples[0].code });
    this.#followLink();
    onNewFragment(() => this.#followLink(), signal);
    signal.addEventListener("abort", () => editor.destroy());

    if (!savesData()) this.#runner.warmUp();
    else one(root, ".cie-status").textContent = `Run loads Python (up to ${build.megabytes} MB)`;
  }

  /** @param {string} name */
  #tool(name) {
    return one(this.#root, `[data-tool=${name}]`);
  }

  #wireTools() {
    /** @type {Record<string, (pressed: HTMLElement) => unknown>} */
    const actions = {
      run: () => this.#run(),
      stop: () => {
        this.#runner.stop();
        this.#showRunning();
      },
      new: () => {
        this.#replace({ code: "" });
        this.#editor.focus();
      },
      link: (pressed) => copy(linkTo(this.#editor.code), pressed),
    };
    for (const [name, action] of Object.entries(actions)) {
      const tool = this.#tool(name);
      tool.removeAttribute("disabled");
      tool.addEventListener("click", () => action(tool));
    }
    this.#showRunning();
  }

  /** One menu opens the examples and the reader's drafts. Each example also has a button. */
  #wireMenu() {
    const menu = /** @type {HTMLSelectElement} */ (this.#tool("open"));
    menu.disabled = false;
    menu.addEventListener("focus", () => this.#listChoices());
    menu.addEventListener("change", () => {
      const draft = this.#drafts.list().find(({ id }) => `draft ${id}` === menu.value);
      const example = this.#examples.find(({ title }) => title === menu.value);
      if (draft) this.#replace(draft);
      else if (example) this.#replace({ code: example.code });
    });
    for (const { details, code } of this.#examples) {
      const open = () => {
        this.#replace({ code });
        this.#tool("run").focus({ preventScroll: true });
        this.#root.scrollIntoView({ behavior: prefersReducedMotion() ? "instant" : "smooth" });
      };
      const opener = button("Open in the editor", open);
      details.append(element("p", { class: "cie-example-tools" }, opener));
    }
  }

  #listChoices() {
    const menu = /** @type {HTMLSelectElement} */ (this.#tool("open"));
    const examples = this.#examples.map(({ title }) => new Option(title, title));
    const drafts = this.#drafts.list().map((each) => new Option(titleOf(each), `draft ${each.id}`));
    const { id } = this.#drafts;
    const example = this.#examples.find(({ code }) => code === this.#editor.code);
    const value = id ? `draft ${id}` : (example?.title ?? "");
    menu.replaceChildren(
      value ? "" : new Option("Examples and your code…", ""),
      element("optgroup", { label: "Examples" }, ...examples),
      drafts.length ? element("optgroup", { label: "Your code" }, ...drafts) : "",
    );
    menu.value = value;
  }

  /** @param {Opened} opened */
  #open(opened) {
    const isLinked = Boolean(opened.linked && opened.code.trim());
    this.#editor.open(opened.code, isLinked);
    this.#drafts.open({ ...opened, code: this.#editor.code });
    this.#warning.open(this.#editor.code, isLinked);
    this.#listChoices();
  }

  /** Opens other code, and offers the way back. @param {Opened} opened */
  #replace(opened, keepsAddress = false) {
    const drafts = this.#drafts.list();
    const own = drafts.find((draft) => draft.id === this.#drafts.id) ?? drafts[0];
    if (!keepsAddress) this.#forgetLink();
    this.#open(opened);
    if (!this.#runner.running) this.#output.clear();
    if (opened.id || !own) return this.#status.remark("");
    const back = button("Back to my code", () => {
      const now = this.#drafts.list().find((draft) => draft.id === own.id) ?? own;
      this.#replace(now);
      this.#editor.focus();
    });
    this.#status.remark("Your own code is kept.", back);
  }

  #followLink() {
    const link = linked(location.hash);
    if (!link) return;
    if ("fault" in link) this.#status.remark(`The link could not be used: ${link.fault}.`);
    else this.#replace({ code: link.code, linked: true }, true);
    requestAnimationFrame(() => this.#root.scrollIntoView({ block: "nearest" }));
  }

  /** Or a reload would bring the link's code back in place of the reader's changes. */
  #forgetLink() {
    if (linked(location.hash))
      history.replaceState(history.state, "", location.pathname + location.search);
  }

  /** @param {import("./editor.js").Edit} edit */
  #edited(edit) {
    this.#warning.edited(this.#editor.code, edit);
    const isStored = this.#drafts.save(this.#editor.code, this.#warning.isShown);
    this.#forgetLink();
    this.#listChoices();
    if (!isStored)
      this.#status.remark("This browser will not store your code. Copy it to keep it.");
    this.#runner.warmUp();
  }

  /** For a key, or Retry: a link's code runs only if the reader has scrolled past it, down to Run. */
  #runIfSeen() {
    const run = this.#tool("run");
    if (this.#warning.isShown && run.getBoundingClientRect().top > innerHeight) run.focus();
    else this.#run();
  }

  #trust() {
    const { code } = this.#editor;
    this.#warning.open(code, false);
    if (this.#drafts.id) this.#drafts.save(code, false);
    else this.#drafts.open({ code });
  }

  async #run() {
    if (this.#runner.running) return;
    const { code } = this.#editor;
    if (this.#warning.isShown) this.#trust();
    this.#editor.mark(null);
    this.#status.remark("");
    const pending = this.#runner.run(code);
    this.#showRunning();
    const ending = await pending;
    this.#showRunning();
    if (!ending) return;
    if (this.#output.isEmpty) this.#output.notice("The code ran, and had nothing to show.");
    if (code === this.#editor.code) this.#editor.mark(ending.line);
    const fault = ending.line ? `It failed at line ${ending.line}.` : "It failed.";
    one(this.#root, "[data-spoken]").textContent = ending.failed ? fault : "The code has run.";
  }

  /** Neither button is disabled outright, since that would drop the keyboard's focus. */
  #showRunning() {
    const { running } = this.#runner;
    this.#tool("run").setAttribute("aria-disabled", String(running));
    this.#tool("stop").setAttribute("aria-disabled", String(!running));
    if (running) one(this.#root, "[data-spoken]").textContent = "";
  }
}
