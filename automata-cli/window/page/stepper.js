// The buttons and the slider that go through the frames of a walk.

/** @import { Change } from "./address.js" */

import { fill, find, onButtons } from "./dom.js";

export class Stepper {
  element;
  #slider;

  /**
   * @param {string} selector
   * @param {Change} change
   */
  constructor(selector, change) {
    this.element = find(selector, HTMLElement);
    fill(this.element, "#stepper-parts");
    this.#slider = find("input", HTMLInputElement, this.element);
    this.#slider.addEventListener("input", () => change({ step: this.#slider.value }));
    onButtons(this.element, (move) => change({ step: String(this.#target(move)) }));
  }

  /**
   * @param {number} index
   * @param {number} count
   * @param {string} caption
   */
  show(index, count, caption) {
    this.#slider.max = String(Math.max(count - 1, 0));
    this.#slider.value = String(index);
    this.#slider.ariaValueText = count ? `step ${index} of ${count - 1}` : "no steps";
    find(".count", HTMLElement, this.element).textContent = count ? `${index} / ${count - 1}` : "";
    const shown = find(".caption", HTMLElement, this.element);
    if (shown.textContent !== caption) shown.textContent = caption;
    // A button that is really disabled would lose the keyboard's focus.
    for (const button of this.element.querySelectorAll("button")) {
      button.ariaDisabled = String(this.#target(button.value) === this.#slider.valueAsNumber);
    }
  }

  /** @param {string} move */
  #target(move) {
    const [index, last] = [this.#slider.valueAsNumber, Number(this.#slider.max)];
    const target = { first: 0, back: index - 1, forward: index + 1 }[move] ?? last;
    return Math.min(Math.max(target, 0), last);
  }
}

/**
 * The frame that the address names, or else `otherwise`, as far as there are frames.
 * @param {string} step
 * @param {number} count
 * @param {number} otherwise
 */
export function frameIndex(step, count, otherwise) {
  return Math.max(Math.min(/^\d+$/.test(step) ? Number(step) : otherwise, count - 1), 0);
}
