// Keeps a figure's frame in step with its values: by built answers at first, and then by Python's.

import { messageOf } from "../dom.js";
import { python } from "../python/client.js";
import { savesData } from "../python/spawn.js";
import { BuiltAnswers } from "./built-answers.js";
import { applied } from "./differences.js";
import { NewFile } from "./new-file.js";
import { keepFile } from "./uploads.js";
import { agree, defaultsOf, namesOf } from "./values.js";
import { Waiting } from "./waiting.js";

/** @import { Figure } from "./figure.js" */

const SERVER = "cie_site.kit.scenes.server";

/** Numbers the requests for frames, of all figures. */
let turns = 0;

export class Answering {
  #figure;
  #parameters;
  #signal;
  #built;
  #waiting;
  /** Each button as False, since it is True for one answer only. */
  #buttonsUp;
  /** The values that the picture describes. */
  #shownFor;
  /** Whether Python has taken over from the built answers. */
  #isLive = false;
  #asking = false;
  /** Whether the values have changed since Python was last asked. */
  #changed = false;
  /** Python's latest series. It sends the next as their difference from these. */
  #held = { turn: 0, series: {} };

  /** @param {Figure} figure @param {AbortSignal} signal */
  constructor(figure, signal) {
    this.#figure = figure;
    this.#parameters = figure.declared.parameters;
    this.#signal = signal;
    this.#built = new BuiltAnswers(figure);
    this.#waiting = new Waiting(figure, signal);
    this.newFile = new NewFile(figure);
    const buttons = namesOf(this.#parameters, "action");
    this.#buttonsUp = Object.fromEntries(buttons.map((name) => [name, false]));
    this.#shownFor = defaultsOf(this.#parameters);
  }

  /** Downloads what the reader's first move will need. */
  prepare() {
    const { precomputed } = this.#figure.declared;
    if (precomputed && !savesData()) this.#built.fetchSweep(precomputed);
    else if (!python.ready) this.#built.fetchIndex();
  }

  /** Seeks an answer for the present values. */
  update() {
    if (!this.#isLive && this.#isCurrent()) this.#waiting.end();
    else this.#waiting.begin(this.#isLive);
    const expectsPython = !this.#figure.declared.precomputed && (python.started || !savesData());
    const asksPython = expectsPython || this.#isLive || this.#asking;
    if (!this.#isLive) this.#answerFromBuild(asksPython);
    if (asksPython) this.#askPython();
  }

  /**
   * Moves a slider or its handle. Until Python takes over, it stops only at built values, if it has any.
   * @param {string} name @param {number} value
   */
  async slide(name, value) {
    const figure = this.#figure;
    if (this.#isLive) return figure.set({ [name]: value });
    const before = figure.values;
    const stop = this.#built.stopNear(name, value, before);
    figure.set({ [name]: stop });
    const after = figure.values;
    await this.#built.fetchIndex(); // The reader may have been quicker than that.
    const known = this.#built.stopNear(name, value, before);
    if (known !== stop && figure.values === after && !this.#isLive) figure.set({ [name]: known });
  }

  /**
   * Python's answer for the present values.
   * @param {{export?: string, turn?: number, held?: number}} more
   * @returns {Promise<Answer & {text: string}>}
   */
  ask(more) {
    const { name: figure, declared } = this.#figure;
    const values = { ...this.#figure.values };
    const files = [];
    for (const name of namesOf(this.#parameters, "upload")) {
      const file = /** @type {UserFile | null} */ (values[name]);
      if (file) files.push(file);
      values[name] = file?.number ?? null;
    }
    const answer = python.ask(SERVER, { module: declared.module, figure, values, ...more }, files);
    return more.export ? this.#waiting.forExport(answer) : answer;
  }

  /** Asks for the present values, which are then no longer new. */
  async #askForFrame() {
    const figure = this.#figure;
    const asked = figure.values;
    const held = this.#held;
    const turn = ++turns;
    this.#changed = false;
    figure.status.enter(python.ready ? "busy" : "loading");
    const pending = this.ask({ turn, held: held.turn });
    if (this.#isLive) this.#releaseButtons();
    const answer = await pending;
    if (!answer.refusal) {
      answer.series = applied(held.series, answer.series);
      this.#held = { turn, series: answer.series };
    }
    return { asked, answer };
  }

  #isCurrent() {
    return agree(this.#parameters, this.#shownFor, this.#figure.values);
  }

  #releaseButtons() {
    this.#figure.values = { ...this.#figure.values, ...this.#buttonsUp };
  }

  /** @param {boolean} asksPython Whether Python is being asked too. If not, it is the last resort. */
  async #answerFromBuild(asksPython) {
    const figure = this.#figure;
    const { values, status } = figure;
    if (!asksPython) status.enter("busy", "static");
    const [answer] = await Promise.all([this.#built.find(values), figure.draw()]);
    if (figure.values !== values || this.#isLive || this.#signal.aborted) return;
    if (!this.#asking && !status.failed) status.enter("static");
    if (answer) {
      this.#releaseButtons();
      if (this.#accept(answer, values)) figure.show(answer);
    } else if (!this.#isCurrent()) {
      if (!asksPython) this.#askPython();
      this.#waiting.forPython();
    }
  }

  #askPython() {
    this.#changed = true;
    if (!this.#asking) this.#askUntilCurrent();
  }

  /** One request at a time, always for the latest values, so a fast drag queues nothing. */
  async #askUntilCurrent() {
    const figure = this.#figure;
    this.#asking = true;
    try {
      let next;
      while (next || (this.#changed && !this.#signal.aborted)) {
        const { asked, answer } = await (next ?? this.#askForFrame());
        next = undefined;
        if (this.#signal.aborted) return;
        figure.status.enter("busy");
        const isFirst = !this.#isLive;
        this.#isLive = true;
        // It was asked for long ago, and would flash a setting that the reader has left.
        if (isFirst && this.#changed) continue;
        if (isFirst) this.#releaseButtons();
        const isAccepted = this.#accept(answer, asked);
        if (this.#changed) {
          this.#waiting.begin(true);
          next = this.#askForFrame(); // Python works on it while this answer is drawn.
        }
        if (isAccepted) figure.show(answer);
      }
      await figure.draw();
      if (!this.#changed && figure.drawing) figure.status.enter("live");
    } catch (error) {
      this.#changed = this.#isLive = false;
      figure.fail(
        `Python is not running, so the figure cannot follow every move. ${messageOf(error)}`,
      );
    } finally {
      this.#asking = false;
    }
    if (this.#changed && !this.#signal.aborted) this.#askUntilCurrent();
  }

  /**
   * Takes up all that an answer means for the next request.
   * @param {Answer} answer @param {Values} asked
   * @returns {boolean} Whether it has a frame to show.
   */
  #accept(answer, asked) {
    const figure = this.#figure;
    this.#waiting.end();
    if (this.newFile.takeBackIfRefused(answer, asked)) return false;
    this.#shownFor = { ...asked, ...answer.settled, ...this.#buttonsUp };
    figure.status.showRefusal(answer.refusal ?? "");
    if (answer.refusal) {
      figure.showValues();
      return false;
    }
    for (const name of namesOf(this.#parameters, "upload")) {
      const file = /** @type {UserFile | null} */ (asked[name]);
      if (file) keepFile(this.#parameters[name].slot, file);
    }
    for (const [name, value] of Object.entries(answer.settled)) {
      if (figure.values[name] === asked[name]) figure.values = { ...figure.values, [name]: value };
    }
    return true;
  }
}
