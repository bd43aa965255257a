//! The lexer's DFA and those that cut off trailing context as one, so that one `step` serves all.

use std::collections::BTreeSet;

use automata_core::{
    Alphabet, ClassId, Classes, Dfa, ShortestWords, StateId, Symbol, SymbolSet, TokenId,
};

use crate::automaton::{Automaton, Cut};
use crate::emit::TokenType;
use crate::plan::reshape;
use crate::problem::quoted;
use crate::spec::{Action, Effect, ModeChange};

/// A comment shows no more symbols than this.
const LONGEST_TEXT: usize = 48;

pub(super) struct Machine {
    /// The lexer's states and starts come first, and keep their numbers.
    pub(super) dfa: Dfa,
    /// By token: the expression of its `Action`.
    actions: Vec<String>,
    /// By start: what it is the start of.
    pub(super) entries: Vec<String>,
    words: ShortestWords,
    /// By class.
    examples: Vec<Symbol>,
}

impl Machine {
    /// Each of `sets` will be a union of its classes.
    pub(super) fn new(automaton: &Automaton, token: &TokenType, sets: &[SymbolSet]) -> Self {
        let mut entries: Vec<_> =
            token.modes.iter().map(|mode| format!("the mode {mode}")).collect();
        let (mut parts, mut actions) = (vec![&automaton.dfa], Vec::new());
        let winners = winning_tokens(automaton);
        for (index, outcome) in automaton.outcomes.iter().enumerate() {
            let cut = outcome.cut.as_ref().filter(|_| winners.contains(&TokenId::new(index)));
            let cut = cut.map(|cut| match cut {
                Cut::TailLength(length) => format!("Tail({length})"),
                Cut::Search(dfa) => {
                    let cut = format!("Search({})", entries.len());
                    entries.extend(["heads", "tails"].map(|part| format!("the {part} of {cut}")));
                    parts.push(dfa);
                    cut
                }
            });
            actions.push(action(outcome.action, cut, token));
        }
        let part = TokenId::new(actions.len());
        actions.push("PART".to_owned());

        let mut dfa = Dfa::new(common_classes(&parts, sets));
        append(&mut dfa, parts[0], |token| token);
        parts[1..].iter().for_each(|cut| append(&mut dfa, cut, |_| part));
        Self {
            words: dfa.shortest_words(),
            examples: dfa.classes().examples(),
            dfa,
            actions,
            entries,
        }
    }

    pub(super) fn alphabet(&self) -> &Alphabet {
        self.dfa.classes().alphabet()
    }

    pub(super) fn looks_behind(&self) -> bool {
        self.dfa.starts().iter().any(|start| start.values().len() > 1)
    }

    pub(super) fn looks_ahead(&self) -> bool {
        self.dfa.states().any(|state| self.dfa.accept(state).values().len() > 1)
    }

    /// The expression of what a state accepts.
    pub(super) fn accepted(&self, token: Option<TokenId>) -> String {
        token.map_or("None".to_owned(), |token| format!("Some({})", self.actions[token.index()]))
    }

    /// The shortest text that reaches `state`, and from where, fit for a comment.
    pub(super) fn describe(&self, state: StateId) -> String {
        let word = self.words.word(state).unwrap_or_default();
        let mut text = quoted(&word[..word.len().min(LONGEST_TEXT)], self.alphabet());
        if word.len() > LONGEST_TEXT {
            text += &format!(" and {} more", word.len() - LONGEST_TEXT);
        }
        let Some((entry, before)) = self.origin(state, &word) else { return text };
        if let Some(class) = before {
            text += &format!(" after {}", quoted(&[self.examples[class.index()]], self.alphabet()));
        }
        if self.entries.len() > 1 {
            text += &format!(" in {}", self.entries[entry]);
        }
        text
    }

    /// An entry from which `word` leads to `state`, and what must come before it, if anything.
    fn origin(&self, state: StateId, word: &[Symbol]) -> Option<(usize, Option<ClassId>)> {
        let classes = self.dfa.classes();
        let word: Vec<_> = word.iter().filter_map(|&symbol| classes.class_of(symbol)).collect();
        let reaches =
            |first| word.iter().fold(first, |from, &class| self.dfa.next(from, class)) == state;
        self.dfa.starts().iter().enumerate().find_map(|(entry, start)| {
            let neighbours = [None].into_iter().chain(classes.ids().map(Some));
            let before =
                neighbours.take(start.values().len()).find(|&before| reaches(start.beside(before)));
            Some((entry, before?))
        })
    }
}

/// The tokens that some state accepts. The others need no code.
pub(super) fn winning_tokens(Automaton { dfa, .. }: &Automaton) -> BTreeSet<TokenId> {
    dfa.states().flat_map(|state| dfa.accept(state).values()).flatten().copied().collect()
}

/// The expression of an `Action`, with the variant of its `Cut`.
pub(super) fn action(action: Action, cut: Option<String>, token: &TokenType) -> String {
    let plain = match action.effect {
        Effect::Skip | Effect::More(_) => "SKIP".to_owned(),
        Effect::Emit(variant) => format!("emit(Token::{})", token.variants[variant.index()]),
        Effect::Call(_) => panic!("a standalone lexer has no callbacks"),
    };
    let change = action.change.map(|change| match change {
        ModeChange::Push(mode) => format!("Push(Mode::{})", token.modes[mode.index()]),
        ModeChange::Pop => "Pop".to_owned(),
        ModeChange::Begin(mode) => format!("Begin(Mode::{})", token.modes[mode.index()]),
    });
    let change = change.map(|change| format!("change: Some(Change::{change}), "));
    let cut = cut.map(|cut| format!("cut: Some(Cut::{cut}), "));
    let fields: String = change.into_iter().chain(cut).collect();
    if fields.is_empty() { plain } else { format!("Action {{ {fields}..{plain} }}") }
}

fn common_classes(dfas: &[&Dfa], sets: &[SymbolSet]) -> Classes {
    let mut sets = sets.to_vec();
    for classes in dfas.iter().map(|dfa| dfa.classes()) {
        sets.extend(classes.ids().map(|id| classes.symbols_where(|class| class == id)));
    }
    Classes::new(dfas[0].classes().alphabet(), &sets.iter().collect::<Vec<_>>())
}

/// Adds the states and starts of `part` to `whole`.
fn append(whole: &mut Dfa, part: &Dfa, token: impl Fn(TokenId) -> TokenId) {
    let part = reshape::over_classes(part, whole.classes());
    let offset = whole.state_count() - 1;
    let moved = |state: StateId| match state {
        StateId::DEAD => state,
        _ => StateId::new(state.index() + offset),
    };
    for state in part.live_states() {
        let accept = part.accept(state).map(|accepted| accepted.map(&token));
        let copy = whole.add_state(accept);
        for (class, &to) in part.row(state).iter().enumerate() {
            whole.set_next(copy, ClassId::new(class), moved(to));
        }
    }
    for start in part.starts() {
        whole.add_start(start.map(moved));
    }
}
