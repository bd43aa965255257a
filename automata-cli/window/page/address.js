// All that the user has typed and chosen. It lives in the address, so reload and Back work.

/** @import { Selection, Source, Stage, Syntax, WalkKind } from "./protocol.js" */

/**
 * @typedef {object} Address
 * @property {"explore" | "compare"} view
 * @property {string} text
 * @property {string} first
 * @property {string} second
 * @property {Syntax} syntax
 * @property {string} alphabet
 * @property {Stage} stage
 * @property {Selection["construction"]} construction
 * @property {"" | "yes"} complete
 * @property {"" | "yes"} fold
 * @property {string} input
 * @property {WalkKind} walk
 * @property {string} step Its index, or nothing for the walk's own choice.
 */

/** @typedef {(changes: Partial<Address>) => void} Change */

/** @type {Address} */
export const BLANK = {
  view: "explore",
  text: "",
  first: "",
  second: "",
  syntax: "",
  alphabet: "",
  stage: "minimal",
  construction: "thompson",
  complete: "",
  fold: "",
  input: "",
  walk: "input",
  step: "",
};

/** @type {Record<string, string[]>} */
const CHOICES = {
  view: ["explore", "compare"],
  syntax: ["", "regex", "textbook", "symbols"],
  stage: ["tree", "nfa", "epsilon-free", "positions", "dfa", "minimal", "rust"],
  construction: ["thompson", "followpos"],
  complete: ["", "yes"],
  fold: ["", "yes"],
  walk: ["input", "path", "subsets", "rounds"],
};

/** Changes of one field that follow each other within this many milliseconds are one entry. */
const PAUSE = 1000;

/**
 * Those of `entries` that name a field, and a value that it can have.
 * @param {Iterable<[string, string]>} entries
 * @returns {Partial<Address>}
 */
export function fields(entries) {
  /** @param {[string, string]} entry */
  const isValid = ([name, value]) =>
    Object.hasOwn(BLANK, name) && (CHOICES[name]?.includes(value) ?? true);
  return Object.fromEntries([...entries].filter(isValid));
}

/** @returns {Address} */
export function readAddress() {
  return { ...BLANK, ...fields(new URLSearchParams(location.hash.slice(1))) };
}

let last = { field: "", time: 0 };
let retry = 0;

/**
 * @param {Address} address
 * @param {string} field The one that changed. Steps and the start make no entry of their own.
 */
export function writeAddress(address, field) {
  const blank = new Map(Object.entries(BLANK));
  const entries = Object.entries(address).filter(
    ([name, value]) => name === "view" || value !== blank.get(name),
  );
  const hash = `#${new URLSearchParams(entries)}`;
  const goesOn = field === last.field && !(field in CHOICES) && Date.now() - last.time < PAUSE;
  const isNew = !goesOn && field !== "step" && field !== "start";
  last = { field, time: Date.now() };
  clearTimeout(retry);
  if (hash === location.hash) return;
  try {
    history[isNew ? "pushState" : "replaceState"](null, "", hash);
  } catch {
    // A browser refuses many changes in a short time, with an exception or in silence.
  }
  if (hash !== location.hash) retry = window.setTimeout(() => writeAddress(address, field), PAUSE);
}

addEventListener("popstate", () => {
  last = { field: "", time: 0 };
  clearTimeout(retry);
});

/**
 * @param {Address} address
 * @param {string} text
 * @returns {Source}
 */
export function sourceOf({ syntax, alphabet }, text) {
  return { text, syntax: syntax || null, alphabet };
}

/**
 * @param {Address} address
 * @returns {Selection}
 */
export function selectionOf(address) {
  const { text, stage, construction, complete, fold } = address;
  const source = sourceOf(address, text);
  return { source, stage, construction, complete: complete !== "", fold: fold !== "" };
}
