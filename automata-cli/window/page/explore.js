// The view of one regex, automaton, grammar or rule file.

/** @import { Address, Change } from "./address.js" */
/** @import { Reply, StageView, Token, Walk } from "./protocol.js" */

import { BLANK, selectionOf } from "./address.js";
import { find, onButtons, showSwitch, showVerdict } from "./dom.js";
import { Editor } from "./editor.js";
import { Picture } from "./picture.js";
import { Channel } from "./server.js";
import { frameIndex, Stepper } from "./stepper.js";
import { StageTables, TokenList } from "./tables.js";

const INVITATION = "Type a regex, choose an example, or open a file.";

export class ExploreView {
  #address = BLANK;
  /** @type {Reply<StageView>} */
  #stage = { problems: [], answer: null };
  /** @type {StageView | null} The one whose picture is shown. */
  #view = null;
  /** @type {Reply<Walk>} */
  #walk = { problems: [], answer: null };

  #text;
  #input;
  #stepper;
  #tokens;
  #picture = new Picture("#picture");
  #before = new Picture("#before");
  #tables = new StageTables((state) => this.#picture.point(state));

  #stages = new Channel("stage", this.#picture.figure, (reply) => this.#showStage(reply));
  #walks = new Channel("walk", find("#stepper", HTMLElement), (reply) => this.#showWalk(reply));

  /** @param {Change} change */
  constructor(change) {
    this.#text = new Editor("text", change);
    this.#input = new Editor("input", change);
    this.#stepper = new Stepper("#stepper", change);
    /** @param {Token | undefined} token */
    const choose = (token) => token?.frame != null && change({ step: String(token.frame) });
    this.#tokens = new TokenList(choose);
    this.#input.onClick((at) => choose(this.#walk.answer?.tokens.find(({ span }) => at < span[1])));
    onButtons(find("#symbols", HTMLElement), (symbol) => this.#text.insert(symbol));
    this.#picture.onPoint = (state) => {
      this.#before.single(state?.members ?? []);
      this.#tables.mark("pointed", state ? [state.id] : []);
    };
  }

  /** @param {Address} address */
  refresh(address) {
    this.#address = address;
    // The symbols and the textbook syntax have them, and an ordinary regex does not.
    find("#symbols", HTMLElement).hidden = ["", "regex"].includes(address.syntax);
    const selection = address.text ? selectionOf(address) : null;
    this.#stages.ask(selection);
    this.#walks.ask(selection && { selection, kind: address.walk, input: address.input });
    this.#text.refresh();
    this.#input.refresh();
    this.#showFrame();
  }

  /** @param {Reply<StageView>} reply */
  #showStage(reply) {
    const { answer, problems } = reply;
    this.#stage = reply;
    this.#text.showProblems(problems);
    // While a mistake is being typed through, the last picture stays, faded.
    const isStale = !answer && problems.length > 0;
    find("#result", HTMLElement).classList.toggle("stale", isStale);
    find("#kind", HTMLElement).textContent = answer?.kind ?? "";
    if (!isStale || !this.#picture.figure.querySelector(".viewport svg")) this.#showView(answer);
    this.#showWalkProblems();
    this.#showFrame();
  }

  /** @param {StageView | null} view */
  #showView(view) {
    const stages = view?.stages ?? ["tree", "nfa", "epsilon-free", "positions", "dfa", "minimal"];
    showSwitch(find("#stages", HTMLElement), stages, view?.stage ?? this.#address.stage);
    find("#construction", HTMLElement).hidden = !stages.includes("positions");
    this.#picture.figure.classList.toggle("tall", !view?.before || view.isLexer);
    find("#fold", HTMLElement).hidden = !view?.isLexer;
    find("#automaton", HTMLElement).hidden = Boolean(view?.rust);
    find("#rust", HTMLElement).hidden = !view?.rust;
    find("#rust pre", HTMLElement).textContent = view?.rust ?? "";
    this.#before.figure.hidden = !view?.before;
    const blank = this.#address.text
      ? "There is nothing to draw until the error is mended."
      : INVITATION;
    this.#picture.show(view?.drawing ?? null, "", blank);
    this.#showRestSoon(view);
  }

  /** @param {StageView | null} view Its picture is painted before the rest is begun. */
  #showRestSoon(view) {
    const work = find("#work", HTMLElement);
    this.#view = view;
    work.ariaBusy = "true";
    const show = () => {
      if (view !== this.#view) return;
      this.#before.show(view?.before ?? null, "The stage before. ");
      this.#tables.show(view?.tables ?? []);
      this.#showFrame();
      work.ariaBusy = "false";
    };
    requestAnimationFrame(() => setTimeout(show));
  }

  /** @param {Reply<Walk>} reply */
  #showWalk(reply) {
    const { answer } = reply;
    this.#walk = reply;
    showSwitch(find("#walks", HTMLElement), answer?.kinds ?? ["input"], answer?.kind ?? "input");
    showVerdict(find("#outcome", HTMLElement), answer?.outcome ?? "", answer?.isAccepted ?? false);
    const tokens = answer?.tokens ?? [];
    this.#tokens.show(tokens, this.#address.input);
    this.#input.showTokens(
      tokens
        .filter(({ span }) => span[0] < span[1])
        .map(({ span, tint, isError }) => ({ span, tint, className: isError ? "error" : "token" })),
    );
    this.#showWalkProblems();
    this.#showFrame();
  }

  /** What is wrong with the text is said there, and not again at the input. */
  #showWalkProblems() {
    const isOwn = this.#stage.answer && this.#picture.figure.ariaBusy !== "true";
    const errors = this.#walk.problems.filter((problem) => isOwn && problem.isError);
    this.#input.showProblems(errors.map((problem) => ({ ...problem, span: null })));
  }

  #showFrame() {
    const { frames = [], kind = "input" } = this.#walk.answer ?? {};
    // A run follows the input as it is typed. A construction begins at its beginning.
    const isRun = kind === "input" || kind === "path";
    const index = frameIndex(this.#address.step, frames.length, isRun ? frames.length : 0);
    const frame = frames[index];
    this.#stepper.show(index, frames.length, frame?.caption ?? "");
    this.#picture.light(frame?.lit);
    this.#picture.fadeAllBut(
      kind === "subsets" ? frames.slice(0, index + 1).map(({ lit }) => lit) : null,
    );
    this.#before.light(frame?.before);
    this.#before.partition(frame?.blocks ?? []);
    this.#tables.mark("lit", frame?.lit.states ?? []);
    this.#tokens.follow(index);
    this.#input.showCurrent(frame?.read ?? null);
    this.#text.showCurrent(frame?.rule ?? null);
  }
}
