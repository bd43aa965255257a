//! Takes out of a [`Graph`] the steps that read nothing. An edge keeps what they come to: the
//! neighbours that their assertions allow, and the slots that they set.

use automata_core::{
    Alphabet, Distinct, Limit, LimitError, Limits, Memo, Side, Symbol, SymbolSet, define_id,
};

use super::graph::{Graph, Node, NodeId, SlotId};

/// The steps that a graph may take for each of its nodes before they count against the limit.
/// They are quadratic where many optional parts stand in a row.
const FREE_STEPS_PER_NODE: usize = 16;

/// A further step counts as much as this many parts of a pattern.
const PARTS_PER_STEP: usize = 2;

define_id! {
    /// A set of neighbours, by its place in [`States::sets`].
    pub(super) SetId
}

impl SetId {
    pub(super) const ANY: Self = Self(0);
    const NONE: Self = Self(1);
}

pub(super) struct Edge {
    pub(super) before: SetId,
    pub(super) after: SetId,
    pub(super) slots: Vec<SlotId>,
    /// The index of a state, or `None` if the edge reads nothing and ends the match.
    pub(super) to: Option<usize>,
}

pub(super) struct States {
    /// By state, from the first on: its edges, the most preferred first.
    pub(super) edges: Vec<Vec<Edge>>,
    /// The symbol after the last character stands for the edge of the input.
    pub(super) sets: Vec<SymbolSet>,
}

impl States {
    pub(super) fn new(
        graph: &Graph,
        first: NodeId,
        alphabet: &Alphabet,
        limits: &Limits,
    ) -> Result<Self, LimitError> {
        let no_symbol = SymbolSet::single(Symbol::new(Alphabet::Chars.size()));
        let mut sets = Sets::default();
        sets.id(SymbolSet::default().complement(alphabet).union(&no_symbol));
        sets.id(SymbolSet::default());
        let mut set_of = Vec::new();
        for node in &graph.nodes {
            set_of.push(match node {
                Node::Read(symbols, _) => sets.id(symbols.clone()),
                Node::Look(look, _) if look.at_edge => sets.id(look.symbols.union(&no_symbol)),
                Node::Look(look, _) => sets.id(look.symbols.clone()),
                _ => SetId::ANY,
            });
        }
        let count = graph.nodes.len();
        let (state_of, seen) = (vec![None; count], vec![0; count]);
        let mut walker =
            Walker { graph, sets, set_of, nodes: Vec::new(), state_of, seen, steps: 0 };
        walker.state(first);
        let mut edges = Vec::new();
        while let Some(&node) = walker.nodes.get(edges.len()) {
            edges.push(walker.edges(node));
            let counted = walker.steps.saturating_sub(FREE_STEPS_PER_NODE * count);
            limits.check(Limit::PatternSize, PARTS_PER_STEP * counted)?;
        }
        Ok(Self { edges, sets: walker.sets.list.into_values() })
    }
}

#[derive(Default)]
struct Sets {
    list: Distinct<SymbolSet>,
    splits: Memo<[SetId; 2], [SetId; 2]>,
}

impl Sets {
    fn id(&mut self, set: SymbolSet) -> SetId {
        SetId::new(self.list.number(set))
    }

    /// The part of `whole` that is in `by`, and the rest.
    fn split(&mut self, whole: SetId, by: SetId) -> [SetId; 2] {
        *self.splits.get([whole, by], |_| {
            let whole = &self.list.values()[whole.index()];
            let rest = whole.difference(&self.list.values()[by.index()]);
            [
                SetId::new(self.list.number(whole.difference(&rest))),
                SetId::new(self.list.number(rest)),
            ]
        })
    }
}

struct Walker<'g> {
    graph: &'g Graph,
    sets: Sets,
    /// By node: what it reads, or where its assertion holds.
    set_of: Vec<SetId>,
    /// By state: the node that it goes on from.
    nodes: Vec<NodeId>,
    state_of: Vec<Option<usize>>,
    /// By node: the value of `steps` when it was last visited.
    seen: Vec<usize>,
    steps: usize,
}

impl Walker<'_> {
    fn state(&mut self, node: NodeId) -> usize {
        *self.state_of[node.index()].get_or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() - 1
        })
    }

    /// Which way is preferred depends on the assertions. So one that holds for only some of the
    /// neighbours parts them in two, and each part is walked anew.
    fn edges(&mut self, from: NodeId) -> Vec<Edge> {
        let (mut edges, mut pending) = (Vec::new(), vec![[SetId::ANY; 2]]);
        while let Some(neighbours) = pending.pop() {
            match self.walk(from, neighbours) {
                Ok(found) => edges.extend(found),
                Err(parts) => pending.extend(parts),
            }
        }
        edges
    }

    /// Depth first, and to each node by the most preferred way only.
    fn walk(&mut self, from: NodeId, neighbours: [SetId; 2]) -> Result<Vec<Edge>, [[SetId; 2]; 2]> {
        let ([before, after], began) = (neighbours, self.steps);
        let (mut edges, mut slots, mut pending) = (Vec::new(), Vec::new(), vec![(from, 0)]);
        while let Some((node, slots_set)) = pending.pop() {
            if self.seen[node.index()] > began {
                continue;
            }
            self.steps += 1;
            self.seen[node.index()] = self.steps;
            slots.truncate(slots_set);
            let set = self.set_of[node.index()];
            match &self.graph.nodes[node.index()] {
                Node::End => edges.push(Edge { before, after, slots: slots.clone(), to: None }),
                &Node::Read(_, next) => {
                    let after =
                        if after == SetId::ANY { set } else { self.sets.split(after, set)[0] };
                    if after != SetId::NONE {
                        self.steps += slots.len();
                        let to = Some(self.state(next));
                        edges.push(Edge { before, after, slots: slots.clone(), to });
                    }
                }
                &Node::Mark(slot, next) => {
                    slots.push(slot);
                    pending.push((next, slots.len()));
                }
                Node::Fork(branches) => {
                    branches.iter().rev().for_each(|&next| pending.push((next, slots_set)));
                }
                Node::Look(look, next) => {
                    let is_behind = look.side == Side::Behind;
                    match self.sets.split(if is_behind { before } else { after }, set) {
                        [SetId::NONE, _] => {}
                        [_, SetId::NONE] => pending.push((*next, slots_set)),
                        [yes, no] if is_behind => return Err([[yes, after], [no, after]]),
                        [yes, no] => return Err([[before, yes], [before, no]]),
                    }
                }
            }
        }
        Ok(edges)
    }
}
