// Long stretches of blank space, each shown as a short label, so that no code can hide beyond one.

import { StateField } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { element } from "../dom.js";

// Spaces, and the letters and signs that draw nothing, such as the empty Braille cell.
const BLANKS = /[\s\p{Default_Ignorable_Code_Point}\u2800]{5,}/gu;
const MOST_LINES = 3;
const MOST_CHARACTERS = 80;

class Label extends WidgetType {
  /** @param {string} text */
  constructor(text) {
    super();
    this.text = text;
  }

  /** @override @param {Label} other */
  eq(other) {
    return other.text === this.text;
  }

  /** @override */
  toDOM() {
    return element("span", { class: "cie-blanks" }, this.text);
  }
}

/** Shows a count in place of `blank`. @param {string} blank @param {number} from @param {number} count @param {string} unit */
function label(blank, from, count, unit) {
  const widget = new Label(`${count.toLocaleString("en-US")} ${unit}`);
  return Decoration.replace({ widget }).range(from, from + blank.length);
}

/** Whole blank lines are folded apart from the rest, so the next line keeps its number. @param {string} code */
function* folds(code) {
  for (const { 0: blank, index } of code.matchAll(BLANKS)) {
    const [first, ...lines] = blank.split("\n");
    const last = lines.splice(-1);
    const between = lines.join("\n");
    const areMany = lines.length > MOST_LINES;
    let from = index;
    for (const [at, part] of [first, ...(areMany ? [between] : lines), ...last].entries()) {
      if (areMany && at === 1) yield label(part, from, lines.length, "blank lines");
      else if (part.length > MOST_CHARACTERS) yield label(part, from, part.length, "spaces");
      from += part.length + 1;
    }
  }
}

/** @param {import("@codemirror/state").EditorState} state */
const foldsOf = ({ doc }) => Decoration.set([...folds(doc.toString())]);

export const foldedBlanks = StateField.define({
  create: foldsOf,
  update: (before, { docChanged, state }) => (docChanged ? foldsOf(state) : before),
  provide: (field) => EditorView.decorations.from(field),
});
