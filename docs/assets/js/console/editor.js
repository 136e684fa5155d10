// The editor: CodeMirror, with a mark for the line at which a run failed.

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from "@codemirror/language";
import { EditorState, StateEffect, StateField } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { clamp } from "../dom.js";
import { foldedBlanks } from "./blanks.js";

/** @typedef {"undone" | "replaced" | "changed"} Edit "replaced" leaves none of the old code. */

/** @type {import("@codemirror/state").StateEffectType<number | null>} */
const markLine = StateEffect.define();
const FAULTY = Decoration.line({ class: "cie-faulty-line" });

const faultyLine = StateField.define({
  create: () => Decoration.none,
  update(marks, { effects, docChanged, newDoc }) {
    const line = effects.find((effect) => effect.is(markLine))?.value;
    if (line === undefined) return docChanged ? Decoration.none : marks;
    return line ? Decoration.set(FAULTY.range(newDoc.line(line).from)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

/** @param {import("@codemirror/view").ViewUpdate} update @returns {Edit} */
function kindOf({ transactions, changes, startState }) {
  if (transactions.some((each) => each.isUserEvent("undo") || each.isUserEvent("redo")))
    return "undone";
  let kept = "";
  changes.iterGaps((from, _, length) => {
    kept += startState.sliceDoc(from, from + length);
  });
  // Dragging the code, or moving its lines, deletes it in one place and inserts it in another.
  const isMoved = transactions.some((each) => each.isUserEvent("move"));
  return kept.trim() || isMoved ? "changed" : "replaced";
}

export class Editor {
  #view;
  #extensions;

  /** @param {HTMLElement} parent @param {() => void} run @param {(edit: Edit) => void} edited */
  constructor(parent, run, edited) {
    const running = () => {
      run();
      return true;
    };
    this.#extensions = [
      // Tab is left to the browser, so that it moves on as it does everywhere else.
      keymap.of([
        ...["Mod-Enter", "Ctrl-Enter"].map((key) => ({ key, run: running })),
        ...defaultKeymap,
        ...historyKeymap,
      ]),
      lineNumbers(),
      history(),
      pythonLanguage,
      syntaxHighlighting(classHighlighter),
      bracketMatching(),
      indentOnInput(),
      indentUnit.of("    "),
      // Code from a link must hide nothing, in odd characters or beyond the right edge.
      highlightSpecialChars(),
      EditorView.lineWrapping,
      faultyLine,
      EditorView.contentAttributes.of({
        "aria-label": "Python code",
        "aria-describedby": "console-keys",
        tabindex: "0",
      }),
      // A dropped file is for the code to read, and is not to be pasted into it.
      EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      EditorView.updateListener.of((update) => update.docChanged && edited(kindOf(update))),
    ];
    parent.replaceChildren();
    this.#view = new EditorView({ parent });
  }

  get code() {
    return this.#view.state.doc.toString();
  }

  /**
   * Shows other code, with an undo history of its own. This is not an edit.
   * @param {string} doc
   * @param {boolean} whole Whether to show all of it at once, with no blank space to hide in.
   */
  open(doc, whole) {
    const extensions = [this.#extensions, whole ? foldedBlanks : []];
    this.#view.setState(EditorState.create({ doc, extensions }));
    this.#view.dom.parentElement?.toggleAttribute("data-whole", whole);
    this.#view.scrollDOM.scrollTop = 0;
  }

  /** @param {number} line */
  #nearestLine(line) {
    const { doc } = this.#view.state;
    return doc.line(clamp(line, [1, doc.lines]));
  }

  /** Marks a line until the next edit. @param {number | null} line */
  mark(line) {
    const marked = line ? this.#nearestLine(line) : null;
    this.#view.dispatch({ effects: markLine.of(marked?.number ?? null) });
    if (!marked) return;
    // Only the editor scrolls. The page stays at the traceback.
    const { scrollDOM } = this.#view;
    scrollDOM.scrollTop = this.#view.lineBlockAt(marked.from).top - scrollDOM.clientHeight / 2;
  }

  /** @param {number} line */
  goTo(line) {
    this.#view.dispatch({
      selection: { anchor: this.#nearestLine(line).to },
      scrollIntoView: true,
    });
    this.focus();
  }

  /** Writes at the cursor. @param {string} text */
  insert(text) {
    this.#view.dispatch(this.#view.state.replaceSelection(text));
    this.focus();
  }

  focus() {
    this.#view.focus();
  }

  destroy() {
    this.#view.destroy();
  }
}
