//! The subset construction, which both routes to a DFA end in. A state is a set of *items*:
//! NFA states on one route, positions on the other.
//!
//! An assertion cannot be decided until the next symbol is known, so its item waits in the set,
//! and the set remembers what stood before. Each transition first settles the waiting items.

mod closure;
mod copies;
mod graph;

use std::rc::Rc;

use self::closure::{Closure, Neighbours};
pub(crate) use self::copies::Copies;
use self::copies::Twins;
use self::graph::Graph;
use crate::items::Items;
use crate::{
    Alphabet, ByNeighbour, ClassId, Contest, Dfa, Distinct, Limit, LimitError, Limits, RuleId,
    StateId, TokenId,
};

/// How many steps, and so words of memory, each state of [`Limit::States`] allows.
pub(crate) const WORK_PER_STATE: usize = 400;

/// How many of the newest states are looked at to blame a rule for an explosion.
const BLAME_SAMPLE: usize = 64;

#[derive(Clone, PartialEq, Eq, Hash)]
struct Subset {
    items: Rc<[u32]>,
    /// Stands for the symbol before. `None` also where no item can ask.
    behind: Option<ClassId>,
}

/// Explores the subsets breadth-first.
pub(crate) struct Determinizer {
    graph: Graph,
    closure: Closure,
    /// By state. The dead state's is empty.
    subsets: Distinct<Subset>,
    /// For each class, the items that reading it leads to from the current state.
    kernels: Vec<Vec<u32>>,
    work: usize,
}

impl Determinizer {
    /// `ordered` has an entry for each rule of `items`.
    pub(crate) fn new(items: &dyn Items, alphabet: &Alphabet, ordered: &[bool]) -> Self {
        let graph = Graph::new(items, alphabet, ordered);
        let mut subsets = Distinct::default();
        subsets.insert(Subset { items: Rc::new([]), behind: None });
        Self {
            closure: Closure::new(&graph),
            subsets,
            kernels: vec![Vec::new(); graph.classes.count()],
            work: 0,
            graph,
        }
    }

    /// Keeps only the earliest of twin items, except in ordered rules, which may prefer a later one.
    pub(crate) fn drop_later_copies(&mut self, mut all: Vec<Copies>) {
        let Graph { items, ordered, .. } = &self.graph;
        all.retain(|copies| !ordered[items[copies.items.start].rule.index()]);
        self.closure.twins = (!all.is_empty()).then(|| Twins::new(items.len(), &all));
    }

    /// Keeps whole closures, as textbooks do. States then also differ by items that only lead
    /// to others.
    #[cfg(feature = "toolkit")]
    pub(crate) fn keep_whole_closures(&mut self) {
        self.closure.whole = true;
        self.closure.twins = None;
    }

    /// The items of each state that [`run`](Self::run) has made.
    #[cfg(feature = "toolkit")]
    pub(crate) fn subsets(&self) -> impl Iterator<Item = &[u32]> {
        self.subsets.values().iter().map(|subset| &*subset.items)
    }

    pub(crate) fn run(
        &mut self,
        starts: &[Vec<RuleId>],
        limits: &Limits,
        judge: &mut dyn FnMut(Contest<'_>) -> TokenId,
    ) -> Result<Dfa, LimitError> {
        let mut dfa = Dfa::new(self.graph.classes.clone());
        for rules in starts {
            dfa.add_start(self.start(rules));
        }
        while dfa.state_count() < self.subsets.values().len() {
            let state = StateId::new(dfa.state_count());
            let accept = self.fill_kernels(state, judge);
            dfa.add_state(accept);
            self.add_transitions(state, &mut dfa, limits).map_err(|error| self.blame(error))?;
        }
        Ok(dfa)
    }

    fn start(&mut self, rules: &[RuleId]) -> ByNeighbour<StateId> {
        let mut kernel = Vec::new();
        rules.iter().for_each(|rule| kernel.extend_from_slice(&self.graph.first[rule.index()]));
        let mut each: Vec<StateId> = Vec::new();
        for (index, behind) in self.graph.like_behind.clone().into_iter().enumerate() {
            let seen = behind.filter(|class| class.index() < index);
            each.push(
                seen.map_or_else(|| self.state_of(&kernel, behind), |class| each[class.index()]),
            );
        }
        ByNeighbour::from_each(each)
    }

    /// Finds where each class leads from `state`, and what the state accepts.
    fn fill_kernels(
        &mut self,
        state: StateId,
        judge: &mut dyn FnMut(Contest<'_>) -> TokenId,
    ) -> ByNeighbour<Option<TokenId>> {
        let Subset { items, behind } = self.subsets.values()[state.index()].clone();
        let graph = &self.graph;
        let mut token = |items: &[u32], before| {
            let rules = graph.accepted_rules(items);
            (!rules.is_empty()).then(|| judge(Contest { rules: &rules, state, before }))
        };
        if !graph.has_waiting(&items) {
            self.work += graph.read(&items, &mut self.kernels, &|_| true);
            return ByNeighbour::Any(token(&items, None));
        }

        let mut tokens = vec![None; graph.like_ahead.len()];
        for &ahead in &graph.distinct_ahead {
            let settled = self.closure.of(graph, &items, Some(Neighbours { behind, ahead }));
            self.work +=
                graph.read(settled, &mut self.kernels, &|class| graph.like_ahead[class] == ahead);
            let accepted = token(settled, ahead);
            for (slot, _) in
                tokens.iter_mut().zip(&graph.like_ahead).filter(|(_, like)| **like == ahead)
            {
                *slot = accepted;
            }
        }
        ByNeighbour::from_each(tokens)
    }

    fn add_transitions(
        &mut self,
        state: StateId,
        dfa: &mut Dfa,
        limits: &Limits,
    ) -> Result<(), LimitError> {
        let mut kernels = std::mem::take(&mut self.kernels);
        // Neighbouring classes often lead the same way, as most letters do inside a keyword.
        let mut previous: (&[u32], Option<ClassId>, StateId) = (&[], None, StateId::DEAD);
        for (class, kernel) in kernels.iter().enumerate().filter(|(_, kernel)| !kernel.is_empty()) {
            let behind = self.graph.like_behind[class];
            if previous.0 != kernel.as_slice() || previous.1 != behind {
                previous = (kernel, behind, self.state_of(kernel, behind));
                self.check(limits)?;
            }
            dfa.set_next(state, ClassId::new(class), previous.2);
        }
        kernels.iter_mut().for_each(Vec::clear);
        self.work += kernels.len();
        self.kernels = kernels;
        self.check(limits)
    }

    fn check(&self, limits: &Limits) -> Result<(), LimitError> {
        let work = (self.work + self.closure.steps) / WORK_PER_STATE;
        limits.check(Limit::States, work.max(self.subsets.values().len() - 1))
    }

    fn state_of(&mut self, kernel: &[u32], behind: Option<ClassId>) -> StateId {
        let items = self.closure.of(&self.graph, kernel, None);
        let behind = behind.filter(|_| self.graph.has_waiting(items));
        StateId::new(self.subsets.number(Subset { items: items.into(), behind }))
    }

    /// Blames the rule whose items vary most among the newest states.
    fn blame(&self, error: LimitError) -> LimitError {
        let mut variety = vec![0usize; self.graph.first.len()];
        let mut seen = Distinct::default();
        let rule_of = |item: u32| self.graph.items[item as usize].rule;
        for subset in self.subsets.values().iter().rev().take(BLAME_SAMPLE) {
            for share in subset.items.chunk_by(|&a, &b| rule_of(a) == rule_of(b)) {
                if seen.insert(share) {
                    variety[rule_of(share[0]).index()] += share.len();
                }
            }
        }
        let worst = (0..variety.len()).max_by_key(|&rule| variety[rule]);
        worst.map_or(error, |rule| error.blaming(RuleId::new(rule)))
    }
}
