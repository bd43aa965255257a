//! The specification of a lexer: what every front end produces.

mod advice;
mod closer;
mod context;

use automata_core::{Alphabet, Construction, Limits, Pattern, RuleId, define_id};

pub use self::advice::{Advice, Syntax};
pub use self::closer::{Closer, CloserKind, Repetition};
pub use self::context::Context;
use crate::problem::{Place, Problem};

/// The highest `depth`. A fixed stack of modes is part of the lexer, which is a value on the stack
/// of its thread.
pub(crate) const DEEPEST_STACK: usize = 1 << 16;

define_id! {
    /// A mode, by its place in [`Spec::modes`].
    pub ModeId
}

define_id! {
    /// A kind of token, by its place in [`Spec::variants`].
    pub VariantId
}

define_id! {
    /// Code that the front end keeps, and writes out itself.
    pub CallbackId
}

impl ModeId {
    /// The mode that lexing begins in.
    pub const INITIAL: Self = Self(0);
}

/// A lexer, free of the syntax that it was written in.
#[derive(Clone, Debug)]
pub struct Spec {
    /// How its front end words remedies.
    pub advice: Advice,
    /// Where a problem of the whole lexer is reported.
    pub place: Place,
    /// [`Alphabet::Chars`] or [`Alphabet::Bytes`].
    pub alphabet: Alphabet,
    /// The names of the kinds of token.
    pub variants: Vec<String>,
    /// The names of the modes, from [`ModeId::INITIAL`] on.
    pub modes: Vec<String>,
    /// The rules.
    pub rules: Vec<Rule>,
    /// What happens, once, when the input ends in a mode. At most one entry for each mode.
    pub at_end: Vec<(ModeId, Action)>,
    /// How the recognizer is written.
    pub backend: Backend,
    /// How the DFA is built.
    pub construction: Construction,
    /// How large it may get.
    pub limits: Limits,
}

impl Spec {
    /// A lexer of text with one mode, no rules and the default settings.
    pub fn new(syntax: Syntax, place: Place) -> Self {
        Self {
            advice: syntax.advice(),
            place,
            alphabet: Alphabet::Chars,
            variants: Vec::new(),
            modes: vec!["Initial".to_owned()],
            rules: Vec::new(),
            at_end: Vec::new(),
            backend: Backend::default(),
            construction: Construction::default(),
            limits: Limits::default(),
        }
    }

    /// Whether any rule is a `more`.
    pub fn gathers(&self) -> bool {
        self.rules.iter().any(|rule| matches!(rule.action.effect, Effect::More(_)))
    }

    /// By mode, the rules that apply in it.
    pub fn starts(&self) -> Vec<Vec<RuleId>> {
        let mut starts = vec![Vec::new(); self.modes.len()];
        for (index, rule) in self.rules.iter().enumerate() {
            rule.modes.iter().for_each(|mode| starts[mode.index()].push(RuleId::new(index)));
        }
        starts
    }

    /// A warning for each mode that has no rules. `place` tells where a mode is declared, unless
    /// it deserves none.
    pub fn modes_without_rules(
        &self,
        place: &mut dyn FnMut(ModeId) -> Option<Place>,
    ) -> Vec<Problem> {
        let mut warnings = Vec::new();
        for (index, rules) in self.starts().iter().enumerate() {
            let mode = ModeId::new(index);
            let has_end = self.at_end.iter().any(|&(ending, _)| ending == mode);
            if rules.is_empty()
                && !has_end
                && self.modes.len() > 1
                && let Some(place) = place(mode)
            {
                let message = format!("the mode `{}` has no rules", self.modes[index]);
                warnings.push(
                    Problem::notice(place, message)
                        .note("in it, every character is an error")
                        .help(self.advice.mode_without_rules),
                );
            }
        }
        warnings
    }
}

/// How a recognizer is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Backend {
    /// As code, in which the state is the program counter.
    #[default]
    Match,
    /// As tables for the runtime's driver.
    Table,
}

/// A pattern, and what a match of it does.
#[derive(Clone, Debug)]
pub struct Rule {
    /// What messages call it.
    pub name: String,
    /// Where its pattern is.
    pub place: Place,
    /// The text that it takes, or with a closer the opener. Context of one symbol, before or
    /// after, is an assertion in here.
    pub pattern: Pattern,
    /// Trailing context: it counts towards the length of a match, and is left in the input.
    pub followed_by: Option<Pattern>,
    /// What must not follow, if that is not one class. It adds nothing to the length of a match.
    pub not_followed_by: Option<Pattern>,
    /// What ends the token, if the pattern only opens it.
    pub closer: Option<Closer>,
    /// Decides between equally long matches.
    pub priority: Priority,
    /// Where it applies.
    pub modes: Vec<ModeId>,
    /// What a match does.
    pub action: Action,
    /// Whether it is no mistake if it never wins.
    pub allow_shadowed: bool,
    /// Whether its match may be empty.
    pub allow_empty: bool,
    /// Whether the front end asks for the named groups of its pattern.
    pub group_use: GroupUse,
}

/// Whether a front end asks for the groups of a rule. Only then does the rule pay for them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupUse {
    /// It does not.
    Never,
    /// It may, as a callback does. Groups that cost too much are left out, with a warning.
    Possible,
    /// It does, as for named fields. Groups that cost too much are an error.
    Certain,
}

impl Rule {
    /// A rule of the first mode with the lowest priority, and no options.
    pub fn new(name: String, place: Place, pattern: Pattern, action: Action) -> Self {
        Self {
            name,
            place,
            pattern,
            followed_by: None,
            not_followed_by: None,
            closer: None,
            priority: Priority::Given(0),
            modes: vec![ModeId::INITIAL],
            action,
            allow_shadowed: false,
            allow_empty: false,
            group_use: GroupUse::Never,
        }
    }
}

/// The rank of a rule among those that match equally far.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Priority {
    /// Chosen by the user, or by the order of a rule file.
    Given(usize),
    /// The default of a literal, which beats the equal default of a regex.
    OfLiteral(usize),
    /// The default of a regex.
    OfRegex(usize),
}

impl Priority {
    /// The number.
    pub fn value(self) -> usize {
        let (Self::Given(value) | Self::OfLiteral(value) | Self::OfRegex(value)) = self;
        value
    }

    /// Whether a rule of this priority wins against one of `other`.
    pub fn beats(self, other: Self) -> bool {
        match (self, other) {
            (Self::OfLiteral(this), Self::OfRegex(other)) => this >= other,
            _ => self.value() > other.value(),
        }
    }
}

/// What a match does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Action {
    /// What becomes of the text.
    pub effect: Effect,
    /// What happens to the mode stack, before the effect.
    pub change: Option<ModeChange>,
}

/// What becomes of a matched text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Effect {
    /// It is dropped.
    Skip,
    /// It is a token that has no field.
    Emit(VariantId),
    /// The front end's code decides.
    Call(CallbackId),
    /// It becomes the start of the next match. A callback is run first, as that of a skip is.
    More(Option<CallbackId>),
}

/// A change of the mode stack.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ModeChange {
    /// Enter a mode, and remember the current one.
    Push(ModeId),
    /// Return to the mode that was last remembered.
    Pop,
    /// Replace the current mode.
    Begin(ModeId),
}
