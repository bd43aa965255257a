// The tables of a stage, and the list of a sample's tokens.

/** @import { Table, Token } from "./protocol.js" */

import { find, make, reveal, tint } from "./dom.js";

/** The list of tokens holds this many at a time. */
const PAGE = 200;

/**
 * @param {string} title
 * @param {string[]} columns
 * @param {HTMLTableRowElement[]} rows
 */
function table(title, columns, rows) {
  const heads = columns.map((column) =>
    column ? make("th", { scope: "col" }, [column]) : make("td", {}),
  );
  return make("div", { className: "scroller", tabIndex: 0, role: "group", ariaLabel: title }, [
    make("table", {}, [
      make("caption", {}, [title]),
      make("thead", {}, [make("tr", {}, heads)]),
      make("tbody", {}, rows),
    ]),
  ]);
}

/** @param {(Node | string)[]} cells */
function row(cells) {
  return make(
    "tr",
    {},
    cells.map((cell) => make("td", {}, [cell])),
  );
}

export class StageTables {
  #element = find("#work", HTMLElement);
  #point;
  /** @type {Table[]} */
  #tables = [];
  /** @type {[state: number, row: HTMLTableRowElement][]} */
  #rows = [];
  /** @type {Map<string, number[]>} */
  #marks = new Map();

  /** @param {(state: number | null) => void} point */
  constructor(point) {
    this.#point = point;
  }

  /** @param {Table[]} tables They cost more than the picture, so they wait until that is painted. */
  show(tables) {
    this.#tables = tables;
    this.#element.ariaBusy = "true";
    requestAnimationFrame(() => setTimeout(() => tables === this.#tables && this.#fill()));
  }

  /**
   * @param {"lit" | "pointed"} className
   * @param {number[]} states
   */
  mark(className, states) {
    this.#marks.set(className, states);
    this.#applyMarks();
  }

  #fill() {
    this.#rows = [];
    const made = this.#tables.map(({ title, columns, rows, states }) => {
      const lines = rows.map(row);
      lines.forEach((line, index) => {
        const state = states[index];
        if (state === undefined) return;
        line.addEventListener("mouseenter", () => this.#point(state));
        line.addEventListener("mouseleave", () => this.#point(null));
        this.#rows.push([state, line]);
      });
      return table(title, columns, lines);
    });
    this.#applyMarks();
    this.#element.replaceChildren(...made);
    this.#element.ariaBusy = "false";
  }

  #applyMarks() {
    for (const [className, states] of this.#marks) {
      for (const [state, line] of this.#rows)
        line.classList.toggle(className, states.includes(state));
    }
  }
}

export class TokenList {
  #element = find("#tokens", HTMLElement);
  #choose;
  /** @type {Token[]} */
  #tokens = [];
  #input = "";
  /** @type {number | null} */
  #first = null;
  /** @type {HTMLTableRowElement[]} */
  #rows = [];

  /** @param {(token: Token) => void} choose */
  constructor(choose) {
    this.#choose = choose;
  }

  /**
   * @param {Token[]} tokens
   * @param {string} input
   */
  show(tokens, input) {
    this.#tokens = tokens;
    this.#input = input;
    this.#first = null;
  }

  /** @param {number} frame The token that it belongs to is lit, and brought into sight. */
  follow(frame) {
    const current = this.#tokens.findIndex((token) => (token.frame ?? -1) >= frame);
    const first = Math.max(current - (current % PAGE), 0);
    if (first !== this.#first) this.#list(first);
    this.#rows.forEach((line, index) => {
      line.classList.toggle("lit", first + index === current);
    });
    const [scroller, line] = [this.#element.firstElementChild, this.#rows[current - first]];
    if (scroller && line) reveal(scroller, line);
  }

  /** @param {number} first */
  #list(first) {
    const total = this.#tokens.length;
    const hasModes = new Set(this.#tokens.map(({ mode }) => mode)).size > 1;
    this.#first = first;
    this.#rows = this.#tokens.slice(first, first + PAGE).map((token) => {
      const { name, span, mode, rule, note, isError } = token;
      const onclick = () => this.#choose(token);
      const button = make(
        "button",
        { type: "button", className: isError ? "error" : "", onclick },
        [name],
      );
      tint(button, token.tint);
      const text = JSON.stringify(this.#input.slice(...span));
      const origin = [hasModes ? `in ${mode}` : "", rule].filter(Boolean).join(", ");
      const cause = make("span", {}, [origin, make("em", {}, [note])]);
      return row([button, text.length > 10 ? `${text.slice(0, 9)}…` : text, cause]);
    });
    const title =
      total > PAGE ? `Matches ${first + 1} to ${first + this.#rows.length} of ${total}` : "Matches";
    const columns = ["token", "text", "rule"];
    this.#element.replaceChildren(...(total ? [table(title, columns, this.#rows)] : []));
  }
}
