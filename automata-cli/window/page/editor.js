// A text area with marks behind its text, and the list of its problems.

/** @import { Change } from "./address.js" */
/** @import { Problem, Span } from "./protocol.js" */

import { find, make, reveal, tint } from "./dom.js";

/** @typedef {{ span: Span, className: string, tint?: number | null }} Mark */

export class Editor {
  #area;
  #backdrop = make("div", { className: "marks", ariaHidden: "true" });
  #list;
  #change;
  /** @type {{ tokens: Mark[], problems: Mark[], current: Mark[] }} */
  #marks = { tokens: [], problems: [], current: [] };
  #painted = "";

  /**
   * @param {string} id
   * @param {Change} change
   */
  constructor(id, change) {
    this.#area = find(`#${id}`, HTMLTextAreaElement);
    this.#list = find(`#${id}-problems`, HTMLElement);
    this.#change = change;
    Object.assign(this.#area, { spellcheck: false, autocapitalize: "off", autocomplete: "off" });
    this.#area.setAttribute("aria-describedby", this.#list.id);
    this.#area.before(this.#backdrop);
  }

  /** Follows the text, which may have changed. */
  refresh() {
    if (this.#area.value !== this.#painted) this.#paint();
  }

  /** @param {string} text It replaces the selection, as if it were typed. */
  insert(text) {
    this.#area.setRangeText(text, this.#area.selectionStart, this.#area.selectionEnd, "end");
    this.#area.focus();
    this.#area.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** @param {(offset: number) => void} act */
  onClick(act) {
    this.#area.addEventListener("click", () => act(this.#area.selectionStart));
  }

  /** @param {Mark[]} marks */
  showTokens(marks) {
    this.#marks.tokens = marks;
    this.#paint();
  }

  /** @param {Span | null} span */
  showCurrent(span) {
    if (String(span ?? undefined) === String(this.#marks.current[0]?.span)) return;
    this.#marks.current = span ? [{ span, className: "current" }] : [];
    this.#paint();
    const [mark, scroller] = [this.#backdrop.querySelector(".current"), this.#area.parentElement];
    if (mark && scroller && document.activeElement !== this.#area) reveal(scroller, mark);
  }

  /** @param {Problem[]} problems */
  showProblems(problems) {
    this.#area.ariaInvalid = String(problems.some((problem) => problem.isError));
    this.#list.replaceChildren(...problems.map((problem) => this.#item(problem)));
    this.#marks.problems = problems.flatMap(({ span, isError }) =>
      span ? [{ span, className: isError ? "error" : "warning" }] : [],
    );
    this.#paint();
  }

  /** @param {Problem} problem */
  #item(problem) {
    const { span, line } = problem;
    const item = problemItem(problem, this.#change);
    if (span && this.#area.value.includes("\n")) {
      const onclick = () => {
        this.#area.setSelectionRange(...span);
        this.#area.focus();
      };
      item.append(make("button", { type: "button", onclick }, [`Go to line ${line}`]));
    }
    return item;
  }

  /** Cuts the text wherever a mark begins or ends. */
  #paint() {
    this.#painted = this.#area.value;
    // The blank gives a last empty line its height, and a mistake at the end something to mark.
    const text = `${this.#painted} `;
    const marks = Object.values(this.#marks)
      .flat()
      .map(({ span: [start, end], ...look }) => ({
        start,
        end: Math.max(end, start + 1),
        ...look,
      }));
    const cuts = [...new Set([0, text.length, ...marks.flatMap(({ start, end }) => [start, end])])];
    cuts.sort((a, b) => a - b);
    const places = new Map(cuts.map((cut, place) => [cut, place]));
    const pieces = cuts
      .slice(1)
      .map((end, place) => make("span", {}, [text.slice(cuts[place], end)]));
    const whole = make("span", {}, pieces);
    for (const mark of marks) {
      const covered = pieces.slice(places.get(mark.start), places.get(mark.end));
      if (mark.className === "current") {
        // One ring goes round all of it.
        const ring = make("span", { className: "current" });
        covered[0]?.before(ring);
        for (const piece of covered) ring.append(piece);
        continue;
      }
      for (const piece of covered) {
        piece.classList.add(mark.className);
        if (mark.tint !== undefined) tint(piece, mark.tint);
      }
    }
    this.#backdrop.replaceChildren(whole);
  }
}

/**
 * @param {Problem} problem
 * @param {Change} change
 */
export function problemItem({ isError, message, notes, syntax }, change) {
  const level = make("strong", {}, [isError ? "Error: " : "Warning: "]);
  const item = make("li", { className: isError ? "error" : "warning" }, [
    make("p", {}, [level, ...withCode(message)]),
    ...notes.map((note) => make("p", { className: "quiet" }, withCode(note))),
  ]);
  if (syntax) {
    const onclick = () => change({ syntax });
    item.append(make("button", { type: "button", onclick }, [`Use the ${syntax} syntax`]));
  }
  return item;
}

/** @param {string} message What stands between backticks in it is code. */
function withCode(message) {
  return message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 ? make("code", {}, [part]) : part));
}
