//! What is valid in an automaton file, since states need no declaration, but is probably a slip.

use super::lines::Piece;
use super::{Fsa, symbol_slips};
use crate::toolkit::Warning;
use crate::{FastMap, NfaStateId};

/// Each doubtful state is compared with all others, so only this many are looked at.
const MOST_DOUBTED: usize = 20;

/// How a state occurs in its file.
struct Uses<'t> {
    first: Piece<'t>,
    is_declared: bool,
    is_entered: bool,
    is_left: bool,
}

struct Transition<'t> {
    line: Piece<'t>,
    from: NfaStateId,
    symbol: Piece<'t>,
    to: NfaStateId,
}

/// What an automaton file says, beyond the automaton.
#[derive(Default)]
pub(super) struct Written<'t> {
    /// By state.
    states: Vec<Uses<'t>>,
    transitions: Vec<Transition<'t>>,
}

impl<'t> Written<'t> {
    /// States must be first mentioned in the order of their ids.
    pub(super) fn mention(&mut self, state: NfaStateId, name: Piece<'t>) {
        if state.index() == self.states.len() {
            let uses = Uses { first: name, is_declared: false, is_entered: false, is_left: false };
            self.states.push(uses);
        }
    }

    pub(super) fn declare(&mut self, state: NfaStateId) {
        self.states[state.index()].is_declared = true;
    }

    pub(super) fn transition(
        &mut self,
        line: Piece<'t>,
        from: NfaStateId,
        symbol: Piece<'t>,
        to: NfaStateId,
    ) {
        self.states[from.index()].is_left = true;
        self.states[to.index()].is_entered = true;
        self.transitions.push(Transition { line, from, symbol, to });
    }

    pub(super) fn slips(&self, fsa: &Fsa) -> Vec<Warning> {
        let has_declarations = self.states.iter().any(|uses| uses.is_declared);
        let file = File { written: self, fsa, has_declarations };
        // Swapped columns make every state and symbol doubtful.
        if let Some(warning) = file.swapped_columns() {
            return vec![warning];
        }
        let loose = fsa.nfa.states().filter(|&state| file.is_loose(state));
        let mut warnings = Vec::from_iter(loose.take(MOST_DOUBTED).filter_map(|it| file.slip(it)));
        warnings.extend(warnings.is_empty().then(|| file.accepts_nothing()).flatten());
        let symbols = Vec::from_iter(self.transitions.iter().map(|transition| transition.symbol));
        warnings.extend(symbol_slips::slips(&symbols));
        warnings.sort_by_key(|warning| warning.range.start);
        warnings
    }
}

struct File<'f> {
    written: &'f Written<'f>,
    fsa: &'f Fsa,
    has_declarations: bool,
}

impl File<'_> {
    fn uses(&self, state: NfaStateId) -> &Uses<'_> {
        &self.written.states[state.index()]
    }

    fn is_final(&self, state: NfaStateId) -> bool {
        self.fsa.nfa.accepts(state).is_some()
    }

    /// Whether some block other than the transitions names it.
    fn is_listed(&self, state: NfaStateId) -> bool {
        self.uses(state).is_declared || state == self.fsa.start() || self.is_final(state)
    }

    /// Whether it lacks a way in or a way on, as a misspelt name does.
    fn is_loose(&self, state: NfaStateId) -> bool {
        let Uses { is_entered, is_left, .. } = *self.uses(state);
        !(is_entered || state == self.fsa.start()) || !(is_left || self.is_final(state))
    }

    /// A transition with a state in its middle, and at one end something that is no state.
    fn swapped_columns(&self) -> Option<Warning> {
        let listed = self.fsa.nfa.states().filter(|&state| self.is_listed(state));
        let listed = FastMap::from_iter(listed.map(|state| (self.uses(state).first.text, state)));
        // Where `0` is both a state and a symbol, that state is in transitions of the right order.
        let is_stranded = |state: &NfaStateId| self.is_loose(*state);
        let is_unknown = |state: NfaStateId| !self.is_listed(state) && self.is_loose(state);
        let swapped =
            self.written.transitions.iter().find(|Transition { from, symbol, to, .. }| {
                let is_number = symbol.text.bytes().all(|byte| byte.is_ascii_digit());
                listed.get(symbol.text).is_some_and(|state| !is_number || is_stranded(state))
                    && (is_unknown(*from) || is_unknown(*to))
            })?;
        let message = format!("the state `{}` is read as a symbol here", swapped.symbol.text);
        Some(swapped.line.warning(message, "the order of the columns is `from symbol to`"))
    }

    /// What is wrong with a loose state, if it is more than a trap or a state that is not needed.
    fn slip(&self, state: NfaStateId) -> Option<Warning> {
        let Uses { first, is_declared, is_entered, is_left } = *self.uses(state);
        let name = first.text;
        let is_isolated = !is_entered && !is_left && !self.written.transitions.is_empty();
        let is_listing = name.contains([',', ';', '{', '}']);
        if is_isolated && is_listing {
            let message =
                format!("`{name}` is read as the name of one state, which no transition has");
            return Some(
                first.warning(message, "part states by blanks or lines, with no commas or braces"),
            );
        }
        if is_declared {
            return None;
        }
        let others = || self.fsa.nfa.states().filter(|&other| other != state);
        let resembles = |other, edits| is_misspelling(name, self.uses(other).first.text, edits);
        // A state that is left hanging is the likeliest to have been meant.
        let is_suspect = |&other: &NfaStateId| match is_isolated {
            true => self.is_loose(other),
            false => self.uses(other).is_declared,
        };
        let twin = (others().find(|&other| resembles(other, Edits::OutsideSeries)))
            .or_else(|| others().filter(is_suspect).find(|&other| resembles(other, Edits::Any)))
            .map(|other| self.uses(other));
        // An undeclared dead end is a trap, unless a declared state waits for the transition.
        let is_missed = |other| {
            self.uses(other).is_declared && self.is_loose(other) && !self.uses(other).is_entered
        };
        let is_harmless = !self.has_declarations || is_entered && !others().any(is_missed);
        let message = match twin {
            _ if is_isolated && state == self.fsa.start() => {
                format!("the start state `{name}` is in no transition")
            }
            _ if is_isolated => format!("the final state `{name}` is in no transition"),
            None if !is_listing && is_harmless => return None,
            _ if is_entered => {
                format!("`{name}` is not declared or final, and no transition leaves it")
            }
            _ => format!("`{name}` is not declared, and no transition leads to it"),
        };
        Some(first.warning(
            message,
            match twin {
                _ if is_listing => "write one line for each transition, with no commas".to_owned(),
                Some(twin) => {
                    format!("did you mean `{}`? If not, declare it in `<States>`", twin.first.text)
                }
                None => "check its spelling, or declare it in `<States>`".to_owned(),
            },
        ))
    }

    fn accepts_nothing(&self) -> Option<Warning> {
        let last = self.fsa.nfa.states().find(|&state| self.is_final(state))?;
        let accepts = self.fsa.nfa.reachable().into_iter().any(|state| self.is_final(state));
        let message = "no path leads from the start to a final state, so no word is accepted";
        let help = "check the names of the states, and that each transition is `from symbol to`";
        (!accepts).then(|| self.uses(last).first.warning(message, help))
    }
}

/// Which slips of the hand count.
#[derive(Clone, Copy, PartialEq)]
enum Edits {
    Any,
    /// Not those by which the names of a series differ, such as `q1` and `q2`, or `A` and `B`.
    OutsideSeries,
}

/// Whether `name` is `other` with one slip of the hand.
fn is_misspelling(name: &str, other: &str, edits: Edits) -> bool {
    let folded = |text: &str| {
        let fold = |it| match it {
            'l' => '1',
            'o' => '0',
            other => other,
        };
        Vec::from_iter(text.to_lowercase().chars().map(fold))
    };
    if name.len().abs_diff(other.len()) > char::MAX.len_utf8() {
        return false;
    }
    let (name, other) = (folded(name), folded(other));
    let (mut a, mut b) = (&name[..], &other[..]);
    while !a.is_empty() && a.first() == b.first() {
        (a, b) = (&a[1..], &b[1..]);
    }
    while !a.is_empty() && a.last() == b.last() {
        (a, b) = (&a[..a.len() - 1], &b[..b.len() - 1]);
    }
    let is_series = name.len() < 4 || a.iter().chain(b).all(char::is_ascii_digit);
    match (a, b) {
        ([], []) => true,
        _ if is_series && edits == Edits::OutsideSeries => false,
        ([] | [_], [] | [_]) => true,
        ([first, second], [other_first, other_second]) => {
            (first, second) == (other_second, other_first)
        }
        _ => false,
    }
}
