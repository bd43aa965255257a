// The tables of a stage, and the list of a sample's tokens.

/** @import { Table, Token } from "./protocol.js" */

import { find, make, reveal, tint } from "./dom.js";

/** The list of tokens holds this many at a time. */
const PAGE = 200;

/**
 * @param {Element} parent It gets `count` children, and keeps those that it has.
 * @param {number} count
 * @param {() => Element} create
 */
function resize(parent, count, create) {
  for (let index = parent.childElementCount; index < count; index++) parent.append(create());
  for (let index = parent.childElementCount; index > count; index--)
    parent.lastElementChild?.remove();
  return [...parent.children];
}

/**
 * @param {Element} element
 * @param {string} text
 */
function setText(element, text = "") {
  if (element.textContent !== text) element.textContent = text;
}

function emptyTable() {
  const parts = [make("caption", {}), make("thead", {}, [make("tr", {})]), make("tbody", {})];
  return make("div", { className: "scroller", tabIndex: 0, role: "group" }, [
    make("table", {}, parts),
  ]);
}

/**
 * Gives a table its title and the heads of its columns, and returns its body.
 * @param {Element} table
 * @param {string} title
 * @param {string[]} columns
 */
function head(table, title, columns) {
  table.ariaLabel = title;
  setText(find("caption", HTMLElement, table), title);
  const heads = columns.map((column) =>
    column ? make("th", { scope: "col" }, [column]) : make("td", {}),
  );
  const [shown, line] = [find("thead tr", HTMLElement, table), make("tr", {}, heads)];
  if (!shown.isEqualNode(line)) shown.replaceWith(line);
  return find("tbody", HTMLElement, table);
}

export class StageTables {
  #element = find("#work", HTMLElement);
  /** @type {Map<Element, number>} The rows that stand for a state. */
  #states = new Map();
  /** @type {Map<string, number[]>} */
  #marks = new Map();

  /** @param {(state: number | null) => void} point */
  constructor(point) {
    this.#element.addEventListener("mouseover", ({ target }) => {
      const line = target instanceof Element ? target.closest("tr") : null;
      point((line && this.#states.get(line)) ?? null);
    });
    this.#element.addEventListener("mouseleave", () => point(null));
  }

  /** @param {Table[]} tables A cell that stays as it is needs no new layout, so cells are kept. */
  show(tables) {
    for (const line of this.#states.keys()) line.removeAttribute("class");
    this.#states.clear();
    resize(this.#element, tables.length, emptyTable).forEach((element, index) => {
      const table = tables[index];
      if (table) this.#fill(element, table);
    });
    this.#applyMarks();
  }

  /**
   * @param {"lit" | "pointed"} className
   * @param {number[]} states
   */
  mark(className, states) {
    this.#marks.set(className, states);
    this.#applyMarks();
  }

  /**
   * @param {Element} element
   * @param {Table} table
   */
  #fill(element, { title, columns, rows, states }) {
    const lines = resize(head(element, title, columns), rows.length, () => make("tr", {}));
    lines.forEach((line, index) => {
      const [texts = [], state] = [rows[index], states[index]];
      const cells = resize(line, texts.length, () => make("td", {}));
      for (const [column, cell] of cells.entries()) setText(cell, texts[column]);
      if (state !== undefined) this.#states.set(line, state);
    });
  }

  #applyMarks() {
    for (const [className, states] of this.#marks) {
      for (const [line, state] of this.#states)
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
      const contents = [button, text.length > 10 ? `${text.slice(0, 9)}…` : text, cause];
      const cells = contents.map((content) => make("td", {}, [content]));
      return make("tr", {}, cells);
    });
    const title =
      total > PAGE ? `Matches ${first + 1} to ${first + this.#rows.length} of ${total}` : "Matches";
    const table = emptyTable();
    head(table, title, ["token", "text", "rule"]).append(...this.#rows);
    this.#element.replaceChildren(...(total ? [table] : []));
  }
}
