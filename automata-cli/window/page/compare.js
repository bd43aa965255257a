// The view of two languages, and of a word that tells them apart.

/** @import { Address, Change } from "./address.js" */
/** @import { Comparison, Reply, Witness } from "./protocol.js" */

import { BLANK, selectionOf, sourceOf } from "./address.js";
import { find, showVerdict } from "./dom.js";
import { Editor, problemItem } from "./editor.js";
import { Picture } from "./picture.js";
import { Channel } from "./server.js";
import { frameIndex, Stepper } from "./stepper.js";

/** A field, and the minimal DFA of its text. */
class Side {
  picture;
  #editor;
  #drawings;

  /**
   * @param {string} id
   * @param {string} name
   * @param {Change} change
   * @param {() => void} onDrawn
   */
  constructor(id, name, change, onDrawn) {
    this.#editor = new Editor(id, change);
    this.picture = new Picture(`#${id}-picture`);
    this.#drawings = new Channel("drawing", this.picture.figure, ({ answer, problems }) => {
      this.#editor.showProblems(problems);
      this.picture.show(answer, `${name}. `, `The minimal DFA of the ${id} comes here.`);
      onDrawn();
    });
  }

  /**
   * @param {Address} address
   * @param {string} text
   */
  refresh({ syntax, alphabet }, text) {
    this.#editor.refresh();
    this.#drawings.ask(text ? selectionOf({ ...BLANK, syntax, alphabet, text }) : null);
  }
}

export class CompareView {
  #address = BLANK;
  /** @type {Witness | null} */
  #witness = null;
  #first;
  #second;
  #stepper;
  #change;
  #button = find("#witness", HTMLButtonElement);
  #verdicts = new Channel("compare", find("#judgement", HTMLElement), (reply) =>
    this.#showVerdict(reply),
  );

  /** @param {Change} change */
  constructor(change) {
    this.#change = change;
    this.#first = new Side("first", "First", change, () => this.#showFrame());
    this.#second = new Side("second", "Second", change, () => this.#showFrame());
    this.#stepper = new Stepper("#witness-stepper", change);
    this.#button.addEventListener("click", () => {
      change({ step: String(Math.max(...this.#lengths()) - 1) });
    });
  }

  /** @param {Address} address */
  refresh(address) {
    const { first, second } = address;
    this.#address = address;
    this.#first.refresh(address, first);
    this.#second.refresh(address, second);
    this.#verdicts.ask(
      first && second ? [sourceOf(address, first), sourceOf(address, second)] : null,
    );
    this.#showFrame();
  }

  /** @param {Reply<Comparison>} reply */
  #showVerdict({ answer, problems }) {
    const witness = answer?.witness ?? null;
    this.#witness = witness;
    const verdict = witness ? "not equivalent" : "equivalent";
    showVerdict(find("#verdict", HTMLElement), answer ? verdict : "", !witness);
    const error = problems.find((problem) => problem.isError);
    const lack = error ? `No verdict: ${error.message}` : "Fill both fields to compare them.";
    const reason = witness?.reason ?? "They accept the same words.";
    find("#reason", HTMLElement).textContent = answer ? reason : lack;
    const warnings = answer ? problems.map((problem) => problemItem(problem, this.#change)) : [];
    find("#judgement .problems", HTMLElement).replaceChildren(...warnings);
    this.#button.hidden = !witness;
    this.#button.textContent = witness?.word ?? "";
    this.#showFrame();
  }

  #lengths() {
    return this.#witness?.frames.map((frames) => frames.length) ?? [0];
  }

  /** The one that gets stuck stays at its last frame. */
  #showFrame() {
    const count = this.#address.step === "" ? 0 : Math.max(...this.#lengths());
    const index = frameIndex(this.#address.step, count, 0);
    const sides = count ? (this.#witness?.frames ?? []) : [];
    const [first, second] = sides.map((frames) => frames[index] ?? frames.at(-1));
    this.#stepper.element.hidden = count === 0;
    this.#stepper.show(
      index,
      count,
      count ? `First: ${first?.caption}\nSecond: ${second?.caption}` : "",
    );
    this.#first.picture.light(first?.lit);
    this.#second.picture.light(second?.lit);
  }
}
