//! What the page asks and is told, as JSON. The other side is `window/page/protocol.d.ts`.

use automata_core::NfaStateId;
use serde::{Deserialize, Serialize, Serializer};

use crate::toolkit::reader::SyntaxName;

/// The last part of the path of a request.
#[derive(clap::ValueEnum, Clone, Copy)]
pub(crate) enum Question {
    /// From a [`Selection`] to a [`StageView`].
    Stage,
    /// From a [`Selection`] to a [`Drawing`].
    Drawing,
    /// From a [`WalkRequest`] to a [`Walk`].
    Walk,
    /// From two of [`Source`] to a [`Comparison`].
    Compare,
    /// From a [`SaveRequest`] to a [`Saved`].
    Save,
    /// From the bytes of a file to an [`Opened`].
    Open,
}

/// The text of a field, and how it is read.
#[derive(Deserialize)]
pub(super) struct Source {
    pub(super) text: String,
    pub(super) syntax: Option<SyntaxName>,
    pub(super) alphabet: String,
}

#[derive(Deserialize, Serialize, Clone, Copy, PartialEq, Eq)]
#[serde(rename_all = "kebab-case")]
pub(super) enum StageName {
    Tree,
    Nfa,
    EpsilonFree,
    Positions,
    Dfa,
    Minimal,
    Rust,
}

#[derive(Deserialize, Clone, Copy)]
#[serde(rename_all = "lowercase")]
pub(super) enum ConstructionName {
    Thompson,
    Followpos,
}

/// One stage of a text.
#[derive(Deserialize)]
pub(super) struct Selection {
    pub(super) source: Source,
    pub(super) stage: StageName,
    pub(super) construction: ConstructionName,
    pub(super) complete: bool,
    pub(super) fold: bool,
}

/// A start and an end in UTF-16 units, as a text area counts.
pub(super) type Span = [usize; 2];

/// A state or a node, by the number that it has in its picture.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Id(pub(super) NfaStateId);

impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.index().serialize(serializer)
    }
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Problem {
    pub(super) is_error: bool,
    pub(super) message: String,
    pub(super) notes: Vec<String>,
    pub(super) span: Option<Span>,
    pub(super) line: Option<usize>,
    /// The syntax that its advice names.
    pub(super) syntax: Option<SyntaxName>,
}

/// There is an answer unless a problem is an error.
#[derive(Serialize)]
pub(super) struct Reply<T> {
    pub(super) problems: Vec<Problem>,
    pub(super) answer: Option<T>,
}

#[derive(Serialize)]
pub(super) struct StateInfo {
    pub(super) id: Id,
    pub(super) description: String,
    /// The states of the stage before that it stands for.
    pub(super) members: Vec<Id>,
}

#[derive(Serialize)]
pub(super) struct Drawing {
    pub(super) title: String,
    pub(super) svg: Option<String>,
    /// Why there is no SVG.
    pub(super) excuse: Option<String>,
    pub(super) states: Vec<StateInfo>,
}

#[derive(Serialize)]
pub(super) struct Table {
    pub(super) title: String,
    pub(super) columns: Vec<String>,
    pub(super) rows: Vec<Vec<String>>,
    /// By row, its state. Empty if the rows are no states of the picture.
    pub(super) states: Vec<Id>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct StageView {
    /// What the text was read as.
    pub(super) kind: &'static str,
    pub(super) is_lexer: bool,
    pub(super) stages: &'static [StageName],
    /// The one asked for, if the text has it.
    pub(super) stage: StageName,
    /// The stage whose states those of this one stand for.
    pub(super) before: Option<Drawing>,
    pub(super) drawing: Option<Drawing>,
    pub(super) tables: Vec<Table>,
    pub(super) rust: Option<String>,
}

#[derive(Deserialize, Serialize, Clone, Copy, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
pub(super) enum WalkKind {
    /// The run on the input.
    Input,
    /// One path of an NFA that accepts it.
    Path,
    /// The subset construction.
    Subsets,
    /// Moore's rounds.
    Rounds,
}

#[derive(Deserialize)]
pub(super) struct WalkRequest {
    pub(super) selection: Selection,
    pub(super) kind: WalkKind,
    pub(super) input: String,
}

/// What is lit in a picture.
#[derive(Serialize, Default)]
pub(super) struct Lit {
    pub(super) states: Vec<Id>,
    pub(super) edges: Vec<[Id; 2]>,
}

/// One step of a walk.
#[derive(Serialize, Default)]
pub(super) struct Frame {
    pub(super) caption: String,
    pub(super) lit: Lit,
    pub(super) before: Lit,
    /// A partition of the states of the stage before.
    pub(super) blocks: Vec<Vec<Id>>,
    /// In the input.
    pub(super) read: Option<Span>,
    /// In the rules.
    pub(super) rule: Option<Span>,
}

/// One match of a lexer, or one error.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Token {
    pub(super) name: String,
    /// The same for tokens of one kind. Skipped text and errors have none.
    pub(super) tint: Option<usize>,
    pub(super) is_error: bool,
    pub(super) span: Span,
    pub(super) mode: String,
    pub(super) rule: String,
    pub(super) note: String,
    /// The frame in which it is cut, unless the frames end before.
    pub(super) frame: Option<usize>,
}

/// What an automaton or a lexer makes of an input.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Run {
    pub(super) frames: Vec<Frame>,
    pub(super) is_accepted: bool,
    pub(super) outcome: String,
    pub(super) tokens: Vec<Token>,
}

#[derive(Serialize)]
pub(super) struct Walk {
    pub(super) kinds: Vec<WalkKind>,
    /// The one asked for, if the stage has it. The frames are of this.
    pub(super) kind: WalkKind,
    #[serde(flatten)]
    pub(super) run: Run,
}

#[derive(Serialize)]
pub(super) struct Witness {
    pub(super) word: String,
    pub(super) reason: String,
    /// Its run in each minimal DFA.
    pub(super) frames: [Vec<Frame>; 2],
}

#[derive(Serialize)]
pub(super) struct Comparison {
    /// There is none if the two are equivalent.
    pub(super) witness: Option<Witness>,
}

#[derive(Deserialize, Clone, Copy)]
#[serde(rename_all = "lowercase")]
pub(super) enum FileFormat {
    Svg,
    Dot,
    Jflap,
    Fsa,
    Grammar,
    Regex,
    Rust,
    /// The text as it is.
    Source,
}

#[derive(Deserialize)]
pub(super) struct SaveRequest {
    pub(super) selection: Selection,
    pub(super) format: FileFormat,
}

#[derive(Serialize)]
pub(super) struct Saved {
    pub(super) name: String,
    pub(super) text: String,
}

#[derive(Serialize)]
pub(super) struct Opened {
    /// One, or two to compare.
    pub(super) texts: Vec<String>,
}

/// What the command line has named.
#[derive(Serialize)]
pub(crate) struct Start {
    pub(super) texts: Vec<String>,
    pub(super) syntax: Option<SyntaxName>,
    pub(super) alphabet: String,
}
