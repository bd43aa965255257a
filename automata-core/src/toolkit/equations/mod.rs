//! From an automaton to a regex by Brzozowski's algebraic method.
//!
//! The words that lead from a state to acceptance are `X = a Y | b Z | ε`. Arden's rule solves
//! `X = A X | B` as `X = A* B`, and that is put in wherever `X` occurs, until the start is left.

mod shortest;
mod terms;

use std::collections::{BTreeMap, BTreeSet};

use self::terms::{EMPTY, TermId, Terms};
use super::limits::check;
use super::{Fsa, Regex, Syntax};
use crate::{Label, Limit, LimitError, Limits, NfaStateId, Pattern};

const TOO_LARGE: &str = "the regex of this automaton would be too large";
const TOO_DEEP: &str = "the regex of this automaton would nest too deeply";

/// How many steps each unit of [`Limit::PatternSize`] allows.
const WORK_PER_NODE: usize = 32;

/// A right side: the coefficient of each unknown, and under `None` the constant.
type Sum = BTreeMap<Option<NfaStateId>, TermId>;

/// The state equations of an automaton, on their way to being solved.
pub struct Equations<'a> {
    fsa: &'a Fsa,
    terms: Terms,
    sums: Vec<Sum>,
    /// By state, the other states in whose sums it occurs.
    users: Vec<BTreeSet<NfaStateId>>,
    /// By state, the size of its sum, and of its coefficients in other sums.
    sizes: Vec<[usize; 2]>,
    /// The states to eliminate before the start, the cheapest first, and what each costs.
    queue: BTreeSet<(usize, NfaStateId)>,
    costs: Vec<usize>,
    /// The size of all sums together.
    total: usize,
    solved: bool,
}

impl<'a> Equations<'a> {
    /// One equation for each state.
    pub fn new(fsa: &'a Fsa) -> Self {
        let nfa = fsa.nfa();
        let count = nfa.states().len();
        let mut equations = Self {
            fsa,
            terms: Terms::new(),
            sums: vec![Sum::new(); count],
            users: vec![BTreeSet::new(); count],
            sizes: vec![[0; 2]; count],
            queue: BTreeSet::new(),
            costs: vec![0; count],
            total: 0,
            solved: false,
        };
        let reachable = nfa.reachable();
        for &state in &reachable {
            for edge in nfa.edges(state) {
                match &edge.label {
                    Label::Symbols(set) if set.is_empty() => {}
                    Label::Symbols(set) => {
                        let term = equations.terms.symbols(set.clone());
                        equations.add(state, Some(edge.to), term);
                    }
                    _ => equations.add(state, Some(edge.to), EMPTY),
                }
            }
            nfa.accepts(state).into_iter().for_each(|_| equations.add(state, None, EMPTY));
        }
        reachable.into_iter().for_each(|state| equations.enqueue(state));
        equations
    }

    /// The right side of the equation of `state` as it stands: each unknown with its
    /// coefficient, then under `None` the constant, if there is one.
    pub fn right_side(&self, state: NfaStateId) -> Vec<(Regex, Option<NfaStateId>)> {
        let mut side = Vec::from_iter(
            self.sums[state.index()]
                .iter()
                .map(|(&unknown, &term)| (self.regex(Some(term)), unknown)),
        );
        side.sort_by_key(|(_, unknown)| unknown.is_none());
        side
    }

    /// Solves the equation of one more state, and puts it into the others. The start comes
    /// last, and after it there is none.
    pub fn eliminate(&mut self, limits: &Limits) -> Result<Option<NfaStateId>, LimitError> {
        let state = match self.queue.pop_first() {
            Some((_, state)) => state,
            None if std::mem::replace(&mut self.solved, true) => return Ok(None),
            None => self.fsa.start(),
        };
        let repeated = self.remove(state, Some(state)).map_or(EMPTY, |term| self.terms.star(term));
        let mut solution = Sum::new();
        for unknown in Vec::from_iter(self.sums[state.index()].keys().copied()) {
            let term = self.remove(state, unknown).unwrap_or(EMPTY);
            solution.insert(unknown, self.terms.concat(repeated, term));
        }
        let users = self.users[state.index()].clone();
        for &user in &users {
            let coefficient = self.remove(user, Some(state)).unwrap_or(EMPTY);
            for (&unknown, &term) in &solution {
                let product = self.terms.concat(coefficient, term);
                self.add(user, unknown, product);
                self.check(self.sums[user.index()][&unknown], limits)?;
            }
        }
        for &neighbour in users.iter().chain(solution.keys().flatten()) {
            self.enqueue(neighbour);
        }
        solution.values().try_for_each(|&term| self.check(term, limits))?;
        self.sums[state.index()] = solution;
        Ok(Some(state))
    }

    /// Eliminates every state that is left. The result can be read back within the same limits.
    pub fn solve(mut self, limits: &Limits) -> Result<Regex, LimitError> {
        while self.eliminate(limits)?.is_some() {}
        let regex = self.regex(self.sums[self.fsa.start().index()].get(&None).copied());
        let text = regex.to_string();
        match Regex::parse(&text, Syntax::of(&text), limits).map_err(|error| error.limit) {
            Err(Some(limit)) => {
                let cause = if limit == Limit::Nesting { TOO_DEEP } else { TOO_LARGE };
                Err(LimitError { cause, ..limits.exceeded(limit) })
            }
            _ => Ok(regex),
        }
    }

    fn regex(&self, term: Option<TermId>) -> Regex {
        let pattern = term.map_or_else(Pattern::nothing, |term| self.terms.pattern(term));
        Regex { pattern, alphabet: self.fsa.alphabet().clone() }
    }

    fn check(&self, term: TermId, limits: &Limits) -> Result<(), LimitError> {
        let measure = self.terms.measure(term);
        check(limits, Limit::Nesting, measure.depth, TOO_DEEP)?;
        check(
            limits,
            Limit::PatternSize,
            self.total.max(measure.size).max(self.terms.work / WORK_PER_NODE),
            TOO_LARGE,
        )
    }

    fn add(&mut self, state: NfaStateId, unknown: Option<NfaStateId>, term: TermId) {
        let term = self.remove(state, unknown).map_or(term, |old| self.terms.choice(old, term));
        self.sums[state.index()].insert(unknown, term);
        let size = self.terms.measure(term).size;
        self.total += size;
        self.sizes[state.index()][0] += size;
        if let Some(other) = unknown.filter(|&other| other != state) {
            self.users[other.index()].insert(state);
            self.sizes[other.index()][1] += size;
        }
    }

    fn remove(&mut self, state: NfaStateId, unknown: Option<NfaStateId>) -> Option<TermId> {
        let term = self.sums[state.index()].remove(&unknown)?;
        let size = self.terms.measure(term).size;
        self.total -= size;
        self.sizes[state.index()][0] -= size;
        if let Some(other) = unknown.filter(|&other| other != state) {
            self.users[other.index()].remove(&state);
            self.sizes[other.index()][1] -= size;
        }
        Some(term)
    }

    /// Ranks `state` by the size of what eliminating it would write. The order decides how long
    /// the regex gets.
    fn enqueue(&mut self, state: NfaStateId) {
        if state != self.fsa.start() {
            let index = state.index();
            let [own, in_others] = self.sizes[index];
            self.queue.remove(&(self.costs[index], state));
            self.costs[index] = own * self.users[index].len() + in_others * self.sums[index].len();
            self.queue.insert((self.costs[index], state));
        }
    }
}
