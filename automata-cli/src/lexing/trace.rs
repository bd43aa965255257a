//! A lexer's work, as data. The runtime finds each match; the DFA is then walked again to show how.

use std::ops::Range;

use automata::Error;
use automata_codegen::spec::{Action, ModeId};
use automata_core::toolkit::Subsets;
use automata_core::{Alphabet, ClassId, Dfa, LimitError, RuleId, StateId, Symbol, TokenId};

use super::Tables;
use super::interpreter::{Interpreter, Step};
use crate::rules::Rules;
use crate::toolkit::pipeline::Pipeline;

pub(crate) struct LexerTrace<'r> {
    pub(super) rules: &'r Rules,
    pub(super) pipeline: &'r Pipeline<'r>,
    /// Its tokens are the rules, which the minimal DFA merges where they do the same.
    by_rule: Subsets,
}

/// One match, or the end of the input if it has a rule or ends gathered text.
pub(crate) struct Traced {
    /// With what `more` has gathered, and with the body after an opener.
    pub(crate) span: Range<usize>,
    /// What the DFA matched, with any trailing context. It is empty at the end of the input.
    pub(crate) matched: Range<usize>,
    /// Where that trailing context begins.
    pub(crate) cut: usize,
    pub(crate) mode: ModeId,
    pub(crate) rule: Option<RuleId>,
    pub(crate) action: Option<Action>,
    pub(crate) error: Option<Error>,
    pub(crate) is_at_end: bool,
}

/// One symbol that the minimal DFA looked at.
pub(crate) struct Move {
    pub(crate) bytes: Range<usize>,
    pub(crate) symbol: Symbol,
    pub(crate) from: StateId,
    /// Dead for the last, unless the input ends.
    pub(crate) to: StateId,
    /// What it accepts after the symbol.
    pub(crate) accepts: Option<TokenId>,
}

impl<'r> LexerTrace<'r> {
    pub(crate) fn new(rules: &'r Rules, pipeline: &'r Pipeline<'r>) -> Result<Self, LimitError> {
        let by_rule = pipeline.subsets_by(|rule| TokenId::new(rule.index()))?;
        Ok(Self { rules, pipeline, by_rule })
    }

    /// Lends `work` the tables, which take longer to build than a line takes to trace.
    pub(crate) fn with_tables<R>(&self, work: impl FnOnce(&Tables<'_>) -> R) -> R {
        Tables::with(&self.rules.automaton, |mut tables| {
            tables.drops_skipped = false;
            work(&tables)
        })
    }

    /// Every match of `text`, the skipped ones too.
    pub(crate) fn matches(&self, tables: &Tables<'_>, text: &str) -> Vec<Traced> {
        let mut lexer = Interpreter::new(&self.rules.file, tables, text.as_bytes());
        let mut matches = Vec::new();
        while let Ok(Some(Step { mode, action, error, is_at_end })) = lexer.step() {
            let (end, cursor) = (lexer.buffer.span().end as usize, lexer.buffer.current().0);
            let offset = |at: usize| end + at - cursor.end;
            let (span, cut) = (offset(cursor.start)..end, offset(cursor.matched.end));
            let matched = offset(cursor.matched.start)..offset(cursor.context_end);
            let rule = self.rule(text, mode, &matched, cursor.matched.outcome);
            matches.push(Traced { span, matched, cut, mode, rule, action, error, is_at_end });
        }
        matches
    }

    /// The state of the minimal DFA in which `traced` began.
    pub(crate) fn start(&self, text: &str, traced: &Traced) -> StateId {
        Symbols::new(text, &self.rules.automaton.dfa).start(traced.mode, traced.matched.start)
    }

    /// The moves from the start of `traced` until there is none.
    pub(crate) fn moves<'t>(
        &'t self,
        text: &'t str,
        traced: &Traced,
    ) -> impl Iterator<Item = Move> + 't {
        let symbols = Symbols::new(text, &self.rules.automaton.dfa);
        symbols.moves(traced.mode, traced.matched.start)
    }

    /// The rule that gave `outcome`. Where a longer `not_followed_by` ruled out the best rule for
    /// the text, it is the first of the mode's that does the same.
    fn rule(
        &self,
        text: &str,
        mode: ModeId,
        matched: &Range<usize>,
        outcome: u32,
    ) -> Option<RuleId> {
        let gives =
            |rule: &RuleId| self.rules.automaton.tokens[rule.index()].index() == outcome as usize;
        let symbols = Symbols::new(text, self.by_rule.dfa());
        let inside =
            symbols.moves(mode, matched.start).take_while(|it| it.bytes.end <= matched.end);
        let state = inside.last().map_or_else(|| symbols.start(mode, matched.start), |it| it.to);
        let best = symbols.dfa.accept(state).beside(symbols.class_at(matched.end));
        let rules = self.rules.file.spec.rules.iter().enumerate();
        let of_mode = rules.filter(|(_, rule)| rule.modes.contains(&mode)).map(|(index, _)| index);
        best.map(TokenId::index).into_iter().chain(of_mode).map(RuleId::new).find(gives)
    }
}

/// A text as a DFA reads it.
#[derive(Clone, Copy)]
struct Symbols<'t> {
    text: &'t str,
    dfa: &'t Dfa,
}

impl<'t> Symbols<'t> {
    fn new(text: &'t str, dfa: &'t Dfa) -> Self {
        Self { text, dfa }
    }

    /// The symbol that has the byte at `offset`, and its bytes.
    fn at(self, offset: usize) -> Option<(Symbol, Range<usize>)> {
        if *self.dfa.classes().alphabet() == Alphabet::Bytes {
            return Some(((*self.text.as_bytes().get(offset)?).into(), offset..offset + 1));
        }
        let start = (0..=offset).rfind(|&start| self.text.is_char_boundary(start))?;
        let character = self.text[start..].chars().next()?;
        Some((character.into(), start..start + character.len_utf8()))
    }

    fn class_at(self, offset: usize) -> Option<ClassId> {
        self.dfa.classes().class_of(self.at(offset)?.0)
    }

    fn start(self, mode: ModeId, offset: usize) -> StateId {
        let before = offset.checked_sub(1).and_then(|before| self.class_at(before));
        self.dfa.starts()[mode.index()].beside(before)
    }

    fn moves(self, mode: ModeId, offset: usize) -> impl Iterator<Item = Move> + 't {
        let step = move |from: StateId, offset: usize| {
            let (symbol, bytes) = self.at(offset)?;
            let to =
                self.class_at(offset).map_or(StateId::DEAD, |class| self.dfa.next(from, class));
            let accepts = self.dfa.accept(to).beside(self.class_at(bytes.end));
            Some(Move { bytes, symbol, from, to, accepts })
        };
        std::iter::successors(step(self.start(mode, offset), offset), move |last| {
            step(last.to, last.bytes.end).filter(|_| last.to != StateId::DEAD)
        })
    }
}
