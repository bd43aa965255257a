//! The items that can be reached from others without reading a symbol.

use super::copies::Twins;
use super::graph::Graph;
use crate::{ClassId, Side, sort_by_number};

/// The symbols on both sides of a place in the input. `None` is its edge.
#[derive(Clone, Copy)]
pub(super) struct Neighbours {
    pub(super) behind: Option<ClassId>,
    pub(super) ahead: Option<ClassId>,
}

/// Scratch memory for closures.
pub(super) struct Closure {
    /// The number of closures so far. It stamps `visited` and `matched`, which are never cleared.
    round: u64,
    /// By item.
    visited: Box<[u64]>,
    /// By rule: an ordered rule has matched, so its less preferred items are dropped.
    matched: Box<[u64]>,
    any_ordered: bool,
    /// Whether to keep the items that only lead to others.
    pub(super) whole: bool,
    pub(super) twins: Option<Twins>,
    pending: Vec<u32>,
    found: Vec<u32>,
    /// The items visited so far, in all rounds.
    pub(super) steps: usize,
}

impl Closure {
    pub(super) fn new(graph: &Graph) -> Self {
        Self {
            round: 0,
            visited: vec![0; graph.items.len()].into(),
            matched: vec![0; graph.ordered.len()].into(),
            any_ordered: graph.ordered.contains(&true),
            whole: false,
            twins: None,
            pending: Vec::new(),
            found: Vec::new(),
            steps: 0,
        }
    }

    /// The closure of `kernel`. Assertions are passed if `neighbours` satisfy them, and wait if
    /// there are none yet.
    ///
    /// The items of an ordered rule come in order of preference, all others ascending.
    pub(super) fn of(
        &mut self,
        graph: &Graph,
        kernel: &[u32],
        neighbours: Option<Neighbours>,
    ) -> &[u32] {
        self.round += 1;
        self.found.clear();
        self.push(kernel);
        while let Some(id) = self.pending.pop() {
            self.steps += 1;
            let item = &graph.items[id as usize];
            let rule = item.rule.index();
            if self.visited[id as usize] == self.round || self.matched[rule] == self.round {
                continue;
            }
            self.visited[id as usize] = self.round;
            if let Some(twins) = &mut self.twins
                && !twins.admit(id, self.round)
            {
                continue;
            }
            if item.accepts.is_some() {
                self.found.push(id);
                if graph.ordered[rule] {
                    self.matched[rule] = self.round;
                }
            } else if self.whole || !item.reads.is_empty() || !item.looks.is_empty() {
                self.found.push(id);
            }
            self.push(&item.free);
            if let Some(Neighbours { behind, ahead }) = neighbours {
                for look in item.looks.iter().rev() {
                    if look.holds.beside(if look.side == Side::Behind { behind } else { ahead }) {
                        self.push(&look.to);
                    }
                }
            }
        }
        if let Some(twins) = &mut self.twins {
            self.found.retain(|&id| twins.admit(id, self.round));
        }
        self.sort(graph);
        &self.found
    }

    /// Pushes so that the first of `items` is popped first.
    #[inline(always)]
    fn push(&mut self, mut items: &[u32]) {
        while let [rest @ .., last] = items {
            self.pending.push(*last);
            items = rest;
        }
    }

    fn sort(&mut self, graph: &Graph) {
        if self.any_ordered {
            let rule = |id: u32| graph.items[id as usize].rule.index();
            let rank = |&id: &u32| if graph.ordered[rule(id)] { 0 } else { id as usize };
            sort_by_number(&mut self.found, rank);
            sort_by_number(&mut self.found, |&id| rule(id));
        } else {
            self.found.sort_unstable();
        }
    }
}
