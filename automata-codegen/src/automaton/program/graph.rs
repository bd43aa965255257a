//! A pattern as a graph of single steps, with the regex crate's order of preference.

use automata_core::{Dfa, Distinct, Look, Pattern, Repeat, Side, StateId, SymbolSet, define_id};

define_id! {
    /// A node of a [`Graph`].
    pub(in crate::automaton) NodeId
}

define_id! {
    /// One of the places that a thread remembers.
    pub(in crate::automaton) SlotId
}

pub(super) enum Node {
    Read(SymbolSet, NodeId),
    Look(Look, NodeId),
    /// Remember this place.
    Mark(SlotId, NodeId),
    /// The most preferred first.
    Fork(Vec<NodeId>),
    End,
}

/// By the name of a group, the slots of its start and its end, if they need any.
type SlotsOf<'s, 'p> = &'s mut dyn FnMut(&'p str) -> [Option<SlotId>; 2];

/// It is built from its end: each function takes the node that follows, and gives the first.
pub(in crate::automaton) struct Graph {
    pub(super) nodes: Vec<Node>,
}

impl Graph {
    pub(in crate::automaton) const END: NodeId = NodeId::new(0);

    pub(in crate::automaton) fn new() -> Self {
        Self { nodes: vec![Node::End] }
    }

    fn add(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        NodeId::new(self.nodes.len() - 1)
    }

    pub(in crate::automaton) fn mark(&mut self, slot: Option<SlotId>, next: NodeId) -> NodeId {
        slot.map_or(next, |slot| self.add(Node::Mark(slot, next)))
    }

    pub(in crate::automaton) fn pattern<'p>(
        &mut self,
        pattern: &'p Pattern,
        slots: SlotsOf<'_, 'p>,
        mut next: NodeId,
    ) -> NodeId {
        match pattern {
            Pattern::Symbols(set) => self.add(Node::Read(set.clone(), next)),
            Pattern::Look(look) => self.add(Node::Look(look.clone(), next)),
            Pattern::Choice(parts) => {
                let mut branches = Vec::new();
                for part in parts {
                    branches.push(self.pattern(part, slots, next));
                }
                self.add(Node::Fork(branches))
            }
            Pattern::Repeat(repeat) => self.repetition(repeat, slots, next),
            Pattern::Group(group) => {
                let [start, end] = slots(&group.name);
                next = self.mark(end, next);
                next = self.pattern(&group.body, slots, next);
                self.mark(start, next)
            }
            _ => {
                for part in pattern.parts().iter().rev() {
                    next = self.pattern(part, slots, next);
                }
                next
            }
        }
    }

    /// `x*` is `(x+)?`, `x{2,}` is `xx+`, and `x{2,4}` is `xx(x(x)?)?`. Where `x` can be empty,
    /// other ways to write them out would prefer other spans than the regex crate does.
    fn repetition<'p>(
        &mut self,
        repeat: &'p Repeat,
        slots: SlotsOf<'_, 'p>,
        after: NodeId,
    ) -> NodeId {
        let or_leave =
            |again| Node::Fork(if repeat.lazy { vec![after, again] } else { vec![again, after] });
        let (mut next, mut required) = (after, repeat.min);
        if let Some(max) = repeat.max {
            for _ in repeat.min..max {
                let copy = self.pattern(&repeat.body, slots, next);
                next = self.add(or_leave(copy));
            }
        } else {
            let fork = self.add(Node::End);
            next = self.pattern(&repeat.body, slots, fork);
            self.nodes[fork.index()] = or_leave(next);
            match required {
                0 => next = self.add(or_leave(next)),
                _ => required -= 1,
            }
        }
        for _ in 0..required {
            next = self.pattern(&repeat.body, slots, next);
        }
        next
    }

    /// The texts that `dfa` accepts from its first start, in no order.
    pub(in crate::automaton) fn dfa(&mut self, dfa: &Dfa, next: NodeId) -> NodeId {
        let (classes, first) = (dfa.classes(), self.nodes.len());
        let node = |state: StateId| NodeId::new(first + state.index());
        let look = |side, holds: &dyn Fn(_) -> bool, next| {
            let symbols = classes.symbols_where(|class| holds(Some(class)));
            Node::Look(Look { side, symbols, at_edge: holds(None) }, next)
        };
        self.nodes.resize_with(first + dfa.state_count(), || Node::Fork(Vec::new()));
        for state in dfa.live_states() {
            let accepts = |after| dfa.accept(state).beside(after).is_some();
            let mut branches = vec![self.add(look(Side::Ahead, &accepts, next))];
            for to in distinct(dfa.row(state)) {
                let symbols = classes.symbols_where(|class| dfa.next(state, class) == to);
                branches.push(self.add(Node::Read(symbols, node(to))));
            }
            self.nodes[node(state).index()] = Node::Fork(branches);
        }
        let (start, mut branches) = (&dfa.starts()[0], Vec::new());
        for to in distinct(start.values()) {
            let begins_there = |before| start.beside(before) == to;
            branches.push(self.add(look(Side::Behind, &begins_there, node(to))));
        }
        self.add(Node::Fork(branches))
    }
}

/// Each of `states` once, but the dead one.
fn distinct(states: &[StateId]) -> Vec<StateId> {
    let mut found = Distinct::default();
    for &state in [StateId::DEAD].iter().chain(states) {
        found.insert(state);
    }
    found.into_values().split_off(1)
}
