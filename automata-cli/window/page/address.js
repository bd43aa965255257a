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

const TYPED = ["text", "first", "second", "alphabet", "input"];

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

/** To change the address costs a browser more than a picture does, so typing waits for a lull. */
const LULL = 250;

let last = { field: "", time: 0 };
/** @type {{ hash: string, isNew: boolean } | null} */
let pending = null;
let timer = 0;

/**
 * @param {Address} address
 * @param {string} field The one that changed. Steps and the start make no entry of their own.
 */
export function writeAddress(address, field) {
  const blank = new Map(Object.entries(BLANK));
  const entries = Object.entries(address).filter(
    ([name, value]) => name === "view" || value !== blank.get(name),
  );
  const isTyped = TYPED.includes(field);
  const goesOn = field === last.field && !(field in CHOICES) && Date.now() - last.time < PAUSE;
  const isNew = !goesOn && field !== "step" && field !== "start";
  last = { field, time: Date.now() };
  if (isNew) flush();
  pending = { hash: `#${new URLSearchParams(entries)}`, isNew: isNew || Boolean(pending?.isNew) };
  if (isTyped) flushAfter(LULL);
  else flush();
}

function flush() {
  try {
    if (pending && pending.hash !== location.hash)
      history[pending.isNew ? "pushState" : "replaceState"](null, "", pending.hash);
  } catch {
    // A browser refuses many changes in a short time, with an exception or in silence.
  }
  if (pending?.hash === location.hash) pending = null;
  if (pending) flushAfter(PAUSE);
}

/** @param {number} delay */
function flushAfter(delay) {
  clearTimeout(timer);
  timer = window.setTimeout(flush, delay);
}

// The keys for reload, Back and the address bar begin with one of these.
addEventListener("keydown", ({ key }) => {
  if (["Control", "Meta", "Alt", "F5"].includes(key)) flush();
});
addEventListener("blur", flush);
addEventListener("beforeunload", flush);

addEventListener("popstate", () => {
  last = { field: "", time: 0 };
  pending = null;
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
