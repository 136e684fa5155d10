// A reader's files. They stay in this tab, in slots that last from page to page.

import { one } from "../dom.js";
import { applies } from "./values.js";

/** @import { Figure } from "./figure.js" */

const LARGEST = 20 * 2 ** 20;

/** @type {Map<string, UserFile>} */
const slots = new Map();
let lastNumber = 0;

/** @param {string} name @param {ArrayBuffer} bytes @returns {UserFile} */
const userFile = (name, bytes) => ({ number: ++lastNumber, name, bytes });

/** @param {string} name @param {string} text */
const textFile = (name, text) => userFile(name, new TextEncoder().encode(text).buffer);

/** @param {string} slot */
export const fileIn = (slot) => slots.get(slot) ?? null;

export const filesInSlots = () => [...slots.values()];

/** @param {string} slot @param {UserFile} file */
export const keepFile = (slot, file) => slots.set(slot, file);

/** @param {string} slot @param {string} name @param {string} text */
export const keepText = (slot, name, text) => keepFile(slot, textFile(name, text));

/** Refuses a file that is too large without reading it. @param {File} file */
export async function readFile(file) {
  if (file.size > LARGEST) {
    throw new Error(`${file.name} is larger than 20 MB. Save only the spectra that you need.`);
  }
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} could not be opened. Is it a folder?`);
  });
  return userFile(file.name, bytes);
}

/** Lets files be dropped on `zone`, and outlines it while they are over it. @param {HTMLElement} zone @param {(files: File[]) => void} take */
export function onDrop(zone, take) {
  zone.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("cie-dropping");
  });
  for (const type of ["dragleave", "drop"])
    zone.addEventListener(type, () => zone.classList.remove("cie-dropping"), { capture: true });
  zone.addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    event.stopPropagation(); // A zone around this one must not take them too.
    take([...event.dataTransfer.files]);
  });
}

/** As `onDrop`, and also hears the file chooser in `zone`. @param {HTMLElement} zone @param {(files: File[]) => void} take */
export function onFiles(zone, take) {
  onDrop(zone, take);
  /** @type {HTMLInputElement} */
  const chooser = one(zone, "input[type=file]");
  chooser.addEventListener("change", () => {
    if (chooser.files?.length) take([...chooser.files]);
    chooser.value = "";
  });
}

export class Upload {
  #figure;
  #name;
  #label;
  #prompt;
  /** @type {HTMLTextAreaElement} */
  #pasted;

  /** @param {Figure} figure @param {string} name */
  constructor(figure, name) {
    this.#figure = figure;
    this.#name = name;
    const group = one(figure.element, `[data-parameter="${name}"]`);
    this.#label = one(group, "[data-file-name]");
    this.#prompt = this.#label.textContent;
    this.#pasted = one(group, "textarea");
    this.#pasted.addEventListener("input", () => {
      // Code finds a file by its name, so the cells of two slots must not share one.
      const title = `pasted ${figure.declared.parameters[name].slot} cells`;
      if (this.#pasted.value.trim()) this.#take(textFile(title, this.#pasted.value));
    });
    onFiles(group, ([file]) => this.open(file));
  }

  /** @param {File} file */
  open(file) {
    readFile(file).then(
      (read) => {
        this.#pasted.value = "";
        this.#take(read);
      },
      (error) => this.#figure.status.remark(error.message),
    );
  }

  /** Whether the reader has asked for this file's control, and it is still empty. */
  get isAwaited() {
    const { declared, values } = this.#figure;
    const parameter = declared.parameters[this.#name];
    const wasRevealed = Object.keys(parameter.when).length > 0 && applies(parameter, values);
    // A control that is always in view is asked for by making the choice that a file would make.
    const wasChosen = Object.entries(parameter.sets).some(
      ([key, value]) => values[key] === value && declared.parameters[key].default !== value,
    );
    return (wasRevealed || wasChosen) && !values[this.#name];
  }

  /** Also turns on whatever choice makes the file count. @param {UserFile} file */
  #take(file) {
    const { declared, values, answering } = this.#figure;
    const { when, sets } = declared.parameters[this.#name];
    const unmet = Object.entries(when)
      .filter(([key, allowed]) => !allowed.includes(values[key]))
      .map(([key, allowed]) => [key, allowed[0]]);
    answering.newFile.set(this.#name, {
      ...Object.fromEntries(unmet),
      ...sets,
      [this.#name]: file,
    });
  }

  show() {
    const file = /** @type {UserFile | null} */ (this.#figure.values[this.#name]);
    const text = file ? `${file.name}. Drop or choose another to replace it.` : this.#prompt;
    if (this.#label.textContent !== text) this.#label.textContent = text;
  }
}
