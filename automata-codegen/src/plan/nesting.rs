//! Arranging states as nested blocks and loops, since Rust has no `goto` and rustc does not
//! thread the jump of `loop { match state }`.
//!
//! The method is Ramsey's, from "Beyond Relooper" (2022). A state is written inside the code of
//! its immediate dominator: in place if one edge leads to it, and else after a block that those
//! edges break out of. An edge back to a dominator continues a loop. States that do not fit,
//! because the graph is irreducible there or nests too deeply, are reached through a dispatcher.

use automata_core::{CollectVec, StateId};

/// Deeper code would strain the stacks of rustc and of formatters.
const DEEPEST: usize = 40;

/// How an edge is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jump {
    /// The code of the target stands here.
    Inline,
    /// Out of the block that the target follows.
    Break,
    /// To the top of the target's loop.
    Continue,
    /// Through the dispatcher.
    Dispatch,
}

/// The arrangement of a graph of states.
#[derive(Clone, Debug)]
pub struct Nesting {
    /// By state, as all below. A root is the entry, or is dispatched to.
    is_root: Vec<bool>,
    /// The immediate dominator of a reachable state. A root has none.
    parent: Vec<Option<StateId>>,
    is_loop: Vec<bool>,
    /// The number of edges into it that do not come from states that it dominates.
    ways_in: Vec<usize>,
    followers: Vec<Vec<StateId>>,
}

impl Nesting {
    /// Stands for the code that picks the first state. The dead state has no code of its own.
    pub const ENTRY: StateId = StateId::DEAD;

    /// `successors` lists a state once for each place that jumps to it.
    pub(super) fn new(successors: &[Vec<StateId>]) -> Self {
        let mut is_root = vec![false; successors.len()];
        is_root[Self::ENTRY.index()] = true;
        loop {
            let order = reverse_postorder(successors, &is_root);
            let (nesting, mut misfits) = Self::attempt(successors, &order, is_root);
            if misfits.is_empty() {
                misfits = nesting.too_deep(&order);
            }
            if misfits.is_empty() {
                return nesting;
            }
            is_root = nesting.is_root;
            misfits.iter().for_each(|state| is_root[state.index()] = true);
        }
    }

    /// The arrangement with these roots, and the states that must become roots for it to hold.
    ///
    /// One pass in reverse postorder finds the dominators of a reducible graph, and a backward
    /// edge to anything but a dominator shows that the graph is not.
    fn attempt(
        successors: &[Vec<StateId>],
        order: &[StateId],
        is_root: Vec<bool>,
    ) -> (Self, Vec<StateId>) {
        let count = successors.len();
        let (parent, is_loop, ways_in) = (vec![None; count], vec![false; count], vec![0; count]);
        let mut nesting =
            Self { is_root, parent, is_loop, ways_in, followers: vec![Vec::new(); count] };
        let mut rank = vec![0; count];
        order.iter().enumerate().for_each(|(index, state)| rank[state.index()] = index);

        let mut misfits = Vec::new();
        for &from in order {
            if let Some(parent) =
                nesting.parent[from.index()].filter(|_| nesting.ways_in[from.index()] > 1)
            {
                nesting.followers[parent.index()].push(from);
            }
            for &to in &successors[from.index()] {
                if nesting.dominates(to, from) {
                    nesting.is_loop[to.index()] = true;
                } else if !nesting.is_root[to.index()] {
                    nesting.ways_in[to.index()] += 1;
                    let known = nesting.parent[to.index()].unwrap_or(from);
                    match nesting.common_dominator(known, from, &rank) {
                        Some(parent) if rank[to.index()] > rank[from.index()] => {
                            nesting.parent[to.index()] = Some(parent)
                        }
                        _ => misfits.push(to),
                    }
                }
            }
        }
        (nesting, misfits)
    }

    fn dominates(&self, dominator: StateId, state: StateId) -> bool {
        std::iter::successors(Some(state), |state| self.parent[state.index()])
            .any(|state| state == dominator)
    }

    fn common_dominator(&self, mut a: StateId, mut b: StateId, rank: &[usize]) -> Option<StateId> {
        while a != b {
            let later = if rank[a.index()] > rank[b.index()] { &mut a } else { &mut b };
            *later = self.parent[later.index()]?;
        }
        Some(a)
    }

    fn too_deep(&self, order: &[StateId]) -> Vec<StateId> {
        const MOST_FOLLOWERS: usize = DEEPEST / 2;
        let mut misfits = Vec::new();
        for followers in &self.followers {
            misfits.extend_from_slice(followers.get(MOST_FOLLOWERS..).unwrap_or_default());
        }
        let mut depth = vec![0; self.parent.len()];
        for &state in order {
            let Some(parent) = self.parent[state.index()] else { continue };
            let followers = self.followers(parent);
            let closed = followers
                .iter()
                .position(|&follower| follower == state)
                .map_or(0, |index| index + 1);
            depth[state.index()] = depth[parent.index()]
                + 1
                + followers.len().min(MOST_FOLLOWERS).saturating_sub(closed);
            if depth[state.index()] > DEEPEST {
                depth[state.index()] = 0;
                misfits.push(state);
            }
        }
        misfits
    }

    /// The states that the dispatcher leads to.
    pub fn dispatched(&self) -> impl Iterator<Item = StateId> + '_ {
        roots(&self.is_root).filter(|&state| state != Self::ENTRY)
    }

    /// Whether the code of `state` is the body of a loop.
    pub fn is_loop(&self, state: StateId) -> bool {
        self.is_loop[state.index()]
    }

    /// The states whose code comes after that of `state`, each after one more block has closed.
    pub fn followers(&self, state: StateId) -> &[StateId] {
        &self.followers[state.index()]
    }

    /// How an edge is written.
    pub fn jump(&self, from: StateId, to: StateId) -> Jump {
        if self.dominates(to, from) {
            Jump::Continue
        } else if self.is_root[to.index()] {
            Jump::Dispatch
        } else if self.ways_in[to.index()] > 1 {
            Jump::Break
        } else {
            Jump::Inline
        }
    }
}

fn roots(is_root: &[bool]) -> impl Iterator<Item = StateId> + '_ {
    (0..is_root.len()).filter(|&state| is_root[state]).map(StateId::new)
}

/// Of the graph without the edges into roots.
fn reverse_postorder(successors: &[Vec<StateId>], is_root: &[bool]) -> Vec<StateId> {
    let mut seen = is_root.to_vec();
    let mut order = Vec::new();
    let mut stack =
        roots(is_root).map(|root| (root, successors[root.index()].iter())).collect_vec();
    while let Some((state, rest)) = stack.last_mut() {
        match rest.find(|next| !seen[next.index()]) {
            Some(&next) => {
                seen[next.index()] = true;
                stack.push((next, successors[next.index()].iter()));
            }
            None => {
                order.push(*state);
                stack.pop();
            }
        }
    }
    order.reverse();
    order
}
