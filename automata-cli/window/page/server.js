// Asking the command, which does all the work.

/** @import { Questions, Reply } from "./protocol.js" */

/**
 * Never fails: a failure is a reply with a problem.
 * @template {keyof Questions} Name
 * @param {Name} name
 * @param {Questions[Name][0]} question
 * @param {AbortSignal | null} [signal]
 * @returns {Promise<Reply<Questions[Name][1]>>}
 */
export async function ask(name, question, signal = null) {
  let message = "there is no answer: is `automata explore` still running?";
  try {
    const body = question instanceof Blob ? question : JSON.stringify(question);
    const response = await fetch(`ask/${name}`, { method: "POST", body, signal });
    if (response.ok) return await response.json();
    message = await response.text();
  } catch {
    // The message says it.
  }
  const problem = { isError: true, message, notes: [], span: null, line: null, syntax: null };
  return { problems: [problem], answer: null };
}

/**
 * Keeps one part of the page up to date. A newer question ends the work on the one before.
 * @template {keyof Questions} Name
 */
export class Channel {
  #name;
  #busy;
  #show;
  #asked = "";
  #pending = new AbortController();

  /**
   * @param {Name} name
   * @param {Element} busy The element that is marked while an answer is awaited.
   * @param {(reply: Reply<Questions[Name][1]>) => void} show
   */
  constructor(name, busy, show) {
    this.#name = name;
    this.#busy = busy;
    this.#show = show;
  }

  /** @param {Questions[Name][0] | null} question With none, the empty reply is shown. */
  async ask(question) {
    const asked = JSON.stringify(question);
    if (asked === this.#asked) return;
    this.#asked = asked;
    this.#pending.abort();
    this.#pending = new AbortController();
    const { signal } = this.#pending;
    this.#busy.ariaBusy = "true";
    const reply = question
      ? await ask(this.#name, question, signal)
      : { problems: [], answer: null };
    if (signal.aborted) return;
    this.#busy.ariaBusy = "false";
    this.#show(reply);
  }
}
