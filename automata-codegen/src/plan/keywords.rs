//! Keywords: tokens that leave the automaton, and are told from names by their text.
//!
//! **Condition.** In this mode, every rule of the token is a word whose letters may vary in case,
//! and every ASCII spelling of it wins, whatever its neighbours. Then the token's states can be
//! given to a *host*, a token that it beats, and a host's match is the keyword exactly if its text
//! is in the table. No match changes its length, and minimization merges the states.
//!
//! Unicode case folding gives some words odd spellings too, such as `ſelect`. The table holds
//! none of those: where such a letter may be part of a keyword, the quick way gives up.

use automata_core::{
    Alphabet, ByNeighbour, CollectVec, Dfa, Pattern, StateId, Symbol, SymbolSet, TokenId,
};

use super::perfect_hash::{Keyword, KeywordTable};
use super::reshape;
use crate::automaton::{Automaton, has_loop};
use crate::spec::{ModeId, Spec};

/// With fewer, the branches that they cost are cheaper than a hash of every name.
const FEWEST_KEYWORDS: usize = 3;

/// One mode's minimal automaton without its keywords, and the tables that find them.
pub(super) struct Lifted {
    pub(super) dfa: Dfa,
    pub(super) tables: Vec<KeywordTable>,
}

/// A token that meets the condition.
#[derive(Default)]
struct Candidate {
    keywords: Vec<Keyword>,
    /// The states on the way of its ASCII spellings.
    path: Vec<StateId>,
    /// The symbols of those letters that have spellings beyond ASCII.
    odd_letters: SymbolSet,
}

/// `whole` is the automaton's DFA, over classes that part ASCII from the rest.
pub(super) fn lift(
    spec: &Spec,
    automaton: &Automaton,
    whole: &Dfa,
    mode: ModeId,
    unsure: TokenId,
) -> Lifted {
    let mut dfa = reshape::of_start(whole, &whole.starts()[mode.index()]);
    // The tokens from `unsure` on are guards, which only the careful way tries.
    for state in dfa.live_states().filter(|_| !automaton.guards.is_empty()) {
        dfa.set_accept(state, dfa.accept(state).map(|token| token.map(|token| token.min(unsure))));
    }
    let mut tables = Vec::new();
    let mut host_of = vec![None; unsure.index() + 1];
    let (mut path, mut odd_letters) = (Vec::new(), SymbolSet::default());
    for (host, mut candidates) in
        candidates_by_host(spec, automaton, &dfa, mode).into_iter().enumerate()
    {
        let host = TokenId::new(host);
        KeywordTable::retain_distinct(&mut candidates, |candidate| &candidate.keywords);
        let mut keywords = Vec::new();
        candidates.iter().for_each(|candidate| keywords.extend(&candidate.keywords));
        let Some(table) = (keywords.len() >= FEWEST_KEYWORDS)
            .then(|| KeywordTable::new(host, &keywords))
            .flatten()
        else {
            continue;
        };
        tables.push(table);
        host_of[host.index()] = Some(host);
        for candidate in candidates {
            host_of[candidate.keywords[0].token.index()] = Some(host);
            path.extend(candidate.path);
            odd_letters = odd_letters.union(&candidate.odd_letters);
        }
    }
    if tables.is_empty() {
        return Lifted { dfa, tables };
    }

    for state in dfa.live_states() {
        let host = |token: TokenId| host_of[token.index()];
        // A host's states give up on the same letters as its keywords', or they could not merge.
        if dfa.accept(state).values().iter().flatten().any(|&token| host(token).is_some()) {
            dfa.set_accept(
                state,
                dfa.accept(state).map(|token| token.map(|token| host(token).unwrap_or(token))),
            );
            path.push(state);
        }
    }
    give_up_on(&odd_letters, &path, &mut dfa, unsure);
    Lifted { dfa: dfa.minimize(), tables }
}

fn give_up_on(odd_letters: &SymbolSet, states: &[StateId], dfa: &mut Dfa, unsure: TokenId) {
    let classes = dfa.classes().classes_in(&odd_letters.difference(&reshape::ascii()));
    let given_up = dfa.add_state(ByNeighbour::Any(Some(unsure)));
    for class in classes {
        states.iter().for_each(|&state| dfa.set_next(state, class, given_up));
    }
}

/// By the token of their host.
fn candidates_by_host(
    spec: &Spec,
    automaton: &Automaton,
    dfa: &Dfa,
    mode: ModeId,
) -> Vec<Vec<Candidate>> {
    let applies = |rule: usize| spec.rules[rule].modes.contains(&mode);
    // Without a loop a host has no states to merge with. A skipped one is never looked at.
    let can_host = |rule: usize| {
        let outcome = &automaton.outcomes[automaton.tokens[rule].index()];
        applies(rule) && !outcome.is_plain_skip() && has_loop(&spec.rules[rule].pattern)
    };
    let mut rules_of_token = vec![Vec::new(); automaton.outcomes.len()];
    for rule in (0..spec.rules.len()).filter(|&rule| applies(rule)) {
        rules_of_token[automaton.tokens[rule].index()].push(rule);
    }

    let mut by_host = Vec::new();
    by_host.resize_with(automaton.outcomes.len(), Vec::new);
    for rules in &rules_of_token {
        let Some(&first) = rules.first() else { continue };
        let token = automaton.tokens[first];
        let hosts =
            automaton.beaten[first].iter().map(|rule| rule.index()).filter(|&rule| can_host(rule));
        let Some(host) = hosts.max_by_key(|&rule| spec.rules[rule].priority.value()) else {
            continue;
        };
        let mut candidate = Candidate::default();
        let mut add = |&rule: &usize| {
            spec.rules[rule].followed_by.is_none()
                && candidate.add(&spec.rules[rule].pattern, token, dfa).is_some()
        };
        if rules.iter().all(&mut add) {
            by_host[automaton.tokens[host].index()].push(candidate);
        }
    }
    by_host
}

impl Candidate {
    /// Adds the keyword that `pattern` is, if it is one and every ASCII spelling gives `token`.
    fn add(&mut self, pattern: &Pattern, token: TokenId, dfa: &Dfa) -> Option<()> {
        let mut keyword = Keyword { token, text: Vec::new(), case_bits: Vec::new() };
        let mut states = dfa.starts()[0].values().to_vec();
        for letter in letters(pattern)? {
            let spellings = self.spell(letter, dfa.classes().alphabet(), &mut keyword)?;
            let before = std::mem::take(&mut states);
            for symbol in spellings {
                let Some(class) = dfa.classes().class_of(symbol) else { continue };
                states.extend(before.iter().map(|&state| dfa.next(state, class)));
            }
            self.path.extend(before);
            reshape::keep_distinct(&mut states);
        }
        let always_wins =
            states.iter().all(|&state| *dfa.accept(state) == ByNeighbour::Any(Some(token)));
        (always_wins && keyword.text.len() <= KeywordTable::LONGEST)
            .then(|| self.keywords.push(keyword))
    }

    /// Appends `letter` to `keyword`, and returns the symbols that the table will take for it.
    fn spell(
        &mut self,
        letter: &SymbolSet,
        alphabet: &Alphabet,
        keyword: &mut Keyword,
    ) -> Option<Vec<Symbol>> {
        let is_text = *alphabet == Alphabet::Chars;
        let symbols = letter.symbols().take(3).collect_vec();
        let bytes = symbols
            .iter()
            .filter_map(|symbol| symbol.to_byte().filter(|byte| !is_text || byte.is_ascii()))
            .collect_vec();
        let (text, case_bit) = match (&bytes[..], &symbols[..]) {
            (&[byte], _) => (vec![byte], 0),
            (&[upper, lower], _) if upper.is_ascii_uppercase() && lower == upper | 0x20 => {
                (vec![lower], 0x20)
            }
            ([], [symbol]) => (symbol.to_char()?.to_string().into_bytes(), 0),
            _ => return None,
        };
        keyword.text.extend(text);
        keyword.case_bits.resize(keyword.text.len(), case_bit);
        let taken = bytes.len().max(1);
        if symbols.len() > taken {
            self.odd_letters = self.odd_letters.union(letter);
        }
        Some(symbols[..taken].to_vec())
    }
}

/// The sets that `pattern` is a sequence of, if it is nothing else.
fn letters(pattern: &Pattern) -> Option<Vec<&SymbolSet>> {
    match pattern.unnamed() {
        Pattern::Symbols(set) => Some(vec![set]),
        Pattern::Concat(parts) => {
            Some(parts.iter().map(letters).collect::<Option<Vec<_>>>()?.concat())
        }
        Pattern::Choice(parts) if parts.len() == 1 => letters(&parts[0]),
        _ => None,
    }
}
