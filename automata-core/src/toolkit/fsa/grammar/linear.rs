//! From productions to an automaton, for grammars that are right-linear or left-linear.

use std::borrow::Cow;
use std::ops::Range;

use crate::toolkit::fsa::{Builder, Fsa};
use crate::{Label, Limits, NfaStateId, SyntaxError};

/// A production as messages quote it, and where it stands.
#[derive(Clone)]
pub(in crate::toolkit::fsa) struct Quote<'t> {
    pub(in crate::toolkit::fsa) text: Cow<'t, str>,
    pub(in crate::toolkit::fsa) range: Range<usize>,
}

impl Quote<'_> {
    pub(in crate::toolkit::fsa) fn not_regular(&self, why: &str) -> SyntaxError {
        let message = format!("the grammar is not regular: the production `{}` {why}", self.text);
        SyntaxError::new(message, Some(self.range.clone()))
    }
}

/// A symbol of a right side.
pub(in crate::toolkit::fsa) enum Item {
    Terminal(Label),
    Nonterminal(NfaStateId),
}

/// The end of a right side at which its nonterminal stands.
#[derive(Clone, Copy, PartialEq)]
enum End {
    Left,
    Right,
}

pub(in crate::toolkit::fsa) struct Production<'t> {
    quote: Quote<'t>,
    left: NfaStateId,
    terminals: Vec<Label>,
    nonterminal: Option<NfaStateId>,
    /// Only where there are terminals beside a nonterminal.
    end: Option<End>,
}

impl<'t> Production<'t> {
    pub(in crate::toolkit::fsa) fn new(
        quote: Quote<'t>,
        left: NfaStateId,
        right: Vec<Item>,
    ) -> Result<Self, SyntaxError> {
        let (mut terminals, mut nonterminals, length) = (Vec::new(), Vec::new(), right.len());
        for (place, item) in right.into_iter().enumerate() {
            match item {
                Item::Terminal(label) => terminals.push(label),
                Item::Nonterminal(state) => nonterminals.push((place, state)),
            }
        }
        let end = match nonterminals[..] {
            [_, _, ..] => {
                return Err(quote.not_regular("has more than one nonterminal on its right"));
            }
            [(0, _)] if length > 1 => Some(End::Left),
            [(place, _)] if place + 1 < length => {
                return Err(quote.not_regular("has a nonterminal that is neither first nor last"));
            }
            [_] if length > 1 => Some(End::Right),
            _ => None,
        };
        let nonterminal = nonterminals.pop().map(|(_, state)| state);
        Ok(Self { quote, left, terminals, nonterminal, end })
    }
}

/// The end at which all productions have their nonterminal.
fn common_end(productions: &[Production<'_>]) -> Result<End, SyntaxError> {
    let mut sided = productions.iter().filter(|production| production.end.is_some());
    let Some(first) = sided.next() else { return Ok(End::Right) };
    let linear = |production: &Production<'_>| {
        if production.end == Some(End::Left) { "left-linear" } else { "right-linear" }
    };
    match sided.find(|production| production.end != first.end) {
        Some(other) => {
            let why =
                format!("is {}, but `{}` is {}", linear(other), first.quote.text, linear(first));
            Err(other.quote.not_regular(&why))
        }
        None => Ok(first.end.unwrap_or(End::Right)),
    }
}

/// Right-linear, `A --> w B` is a path from A to B. Left-linear, `A --> B w` is one from B to A,
/// and the start symbol accepts. One more state stands for the lack of a nonterminal.
pub(in crate::toolkit::fsa) fn build(
    mut builder: Builder,
    start: NfaStateId,
    productions: &[Production<'_>],
    limits: &Limits,
) -> Result<Fsa, SyntaxError> {
    let end = common_end(productions)?;
    let outside = builder.fresh_state(if end == End::Right { "end" } else { "start" }, limits)?;
    for Production { left, terminals, nonterminal, .. } in productions {
        if end == End::Right && terminals.is_empty() && nonterminal.is_none() {
            builder.accept(*left);
            continue;
        }
        let other = nonterminal.unwrap_or(outside);
        let (from, to) = if end == End::Right { (*left, other) } else { (other, *left) };
        builder.add_path(from, terminals, to, *left, limits)?;
    }
    let (entry, accepting) = if end == End::Right { (start, outside) } else { (outside, start) };
    builder.accept(accepting);
    Ok(builder.finish(entry).without_unreachable())
}
