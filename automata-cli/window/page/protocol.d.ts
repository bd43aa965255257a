// What the page asks and is told. The other side is `src/explore/protocol.rs`.

export type Syntax = "" | "regex" | "textbook" | "symbols";
export type Stage = "tree" | "nfa" | "epsilon-free" | "positions" | "dfa" | "minimal" | "rust";
export type WalkKind = "input" | "path" | "subsets" | "rounds";

/** Offsets in UTF-16 units, as a text area counts. */
export type Span = [start: number, end: number];

export interface Source {
  text: string;
  syntax: Exclude<Syntax, ""> | null;
  alphabet: string;
}

export interface Selection {
  source: Source;
  stage: Stage;
  construction: "thompson" | "followpos";
  complete: boolean;
  fold: boolean;
}

export interface Problem {
  isError: boolean;
  message: string;
  notes: string[];
  span: Span | null;
  line: number | null;
  /** The syntax that its advice names. */
  syntax: Syntax | null;
}

export interface Reply<Answer> {
  problems: Problem[];
  answer: Answer | null;
}

export interface StateInfo {
  id: number;
  description: string;
  /** The states of the stage before that it stands for. */
  members: number[];
}

export interface Drawing {
  title: string;
  svg: string | null;
  /** Why there is no SVG. */
  excuse: string | null;
  states: StateInfo[];
}

export interface Table {
  title: string;
  columns: string[];
  rows: string[][];
  /** By row, its state. Empty if the rows are no states of the picture. */
  states: number[];
}

export interface StageView {
  kind: string;
  isLexer: boolean;
  stages: Stage[];
  /** The one asked for, if the text has it. */
  stage: Stage;
  before: Drawing | null;
  drawing: Drawing | null;
  tables: Table[];
  rust: string | null;
}

export interface Lit {
  states: number[];
  edges: [from: number, to: number][];
}

export interface Frame {
  caption: string;
  lit: Lit;
  before: Lit;
  /** A partition of the states of the stage before. */
  blocks: number[][];
  /** In the input. */
  read: Span | null;
  /** In the rules. */
  rule: Span | null;
}

export interface Token {
  name: string;
  /** The same for tokens of one kind. Skipped text and errors have none. */
  tint: number | null;
  isError: boolean;
  span: Span;
  mode: string;
  rule: string;
  note: string;
  /** The frame in which it is cut, unless the frames end before. */
  frame: number | null;
}

export interface Walk {
  kinds: WalkKind[];
  /** The one asked for, if the stage has it. */
  kind: WalkKind;
  frames: Frame[];
  isAccepted: boolean;
  outcome: string;
  tokens: Token[];
}

export interface Witness {
  word: string;
  reason: string;
  frames: [Frame[], Frame[]];
}

export interface Comparison {
  /** There is none if the two are equivalent. */
  witness: Witness | null;
}

export interface Opened {
  /** One, or two to compare. */
  texts: string[];
}

export interface Start extends Opened {
  syntax: Syntax | null;
  alphabet: string;
}

export interface Questions {
  stage: [Selection, StageView];
  drawing: [Selection, Drawing];
  walk: [{ selection: Selection; kind: WalkKind; input: string }, Walk];
  compare: [[Source, Source], Comparison];
  save: [{ selection: Selection; format: string }, { name: string; text: string }];
  open: [Blob, Opened];
}
