// The files that the code can read: those dropped here, and those given to any figure.

import { button, element, messageOf, one } from "../dom.js";
import { filesInSlots, keepFile, onFiles, readFile } from "../figure/uploads.js";

/** The newest file of each name. */
export function currentFiles() {
  const inOrder = filesInSlots().sort((a, b) => a.number - b.number);
  return [...new Map(inOrder.map((file) => [file.name, file])).values()];
}

/**
 * @param {HTMLElement} root
 * @param {(text: string) => void} insert Writes in the editor.
 * @param {(text: string) => void} remark
 */
export function wireFiles(root, insert, remark) {
  const list = one(root, ".cie-console-files");
  const show = () => {
    // A JSON string is a Python string too.
    const names = currentFiles().map(({ name }) =>
      button(name, () => insert(JSON.stringify(name))),
    );
    const label = element("span", {}, "Your files (press one to write its name):");
    list.replaceChildren(...(names.length ? [label, ...names] : []));
  };
  onFiles(root, async (files) => {
    const faults = [];
    for (const file of files) {
      try {
        keepFile(`console/${file.name}`, await readFile(file));
      } catch (error) {
        faults.push(messageOf(error));
      }
    }
    remark(faults.join(" "));
    show();
  });
  show();
}
