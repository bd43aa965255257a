//! Canonical form: states numbered breadth-first, over the fewest classes.

use crate::{ClassId, CollectVec, Dfa, Memo, StateId};

impl Dfa {
    /// Merges the states that `block_of` gives one number, below the number of states plus one,
    /// and drops those that cannot be reached. The states of a block must be equivalent.
    pub(crate) fn quotient(&self, block_of: &[usize]) -> Self {
        let (members, renumbered) = self.breadth_first(block_of);
        let groups = self.alike_classes(&members, &renumbered);
        let kept = self
            .classes()
            .ids()
            .filter(|class| groups[class.index()] == class.index())
            .collect_vec();

        let mut merged = Self::new(self.classes().merged(&groups));
        for start in self.starts() {
            merged.add_start(start.map(|state| renumbered[state.index()]).restricted(&kept));
        }
        for &member in &members {
            let state = merged.add_state(self.accept(member).restricted(&kept));
            let row = self.row(member);
            for (class, old) in kept.iter().enumerate() {
                merged.set_next(state, ClassId::new(class), renumbered[row[old.index()].index()]);
            }
        }
        merged
    }

    /// One member of each live block in the new order, and the new id of every old state.
    fn breadth_first(&self, block_of: &[usize]) -> (Vec<StateId>, Box<[StateId]>) {
        let mut id_of_block: Box<[Option<StateId>]> = vec![None; self.state_count() + 1].into();
        id_of_block[block_of[StateId::DEAD.index()]] = Some(StateId::DEAD);
        let mut members = Vec::new();
        let mut discover = |states: &[StateId], members: &mut Vec<StateId>| {
            for &state in states {
                if let id @ None = &mut id_of_block[block_of[state.index()]] {
                    members.push(state);
                    *id = Some(StateId::new(members.len()));
                }
            }
        };
        for start in self.starts() {
            // The edge of the input first, so that state 1 is where a whole input begins.
            discover(&[start.beside(None)], &mut members);
            discover(start.values(), &mut members);
        }
        let mut done = 0;
        while let Some(&member) = members.get(done) {
            discover(self.row(member), &mut members);
            done += 1;
        }
        let renumbered = block_of.iter().map(|&block| id_of_block[block].unwrap_or(StateId::DEAD));
        (members, renumbered.collect_vec().into())
    }

    /// For each class, the first one that no start, edge or token tells from it.
    fn alike_classes(&self, members: &[StateId], renumbered: &[StateId]) -> Vec<usize> {
        let conditional = members
            .iter()
            .map(|&state| self.accept(state))
            .filter(|accept| accept.values().len() > 1)
            .collect_vec();
        let mut first_with_column = Memo::default();
        let first_alike = |class: ClassId| {
            let number = |state: StateId| renumbered[state.index()].index() as u32;
            let mut column =
                members.iter().map(|&state| number(self.next(state, class))).collect_vec();
            column.extend(self.starts().iter().map(|start| number(start.beside(Some(class)))));
            let tokens = conditional.iter().map(|accept| accept.beside(Some(class))).collect_vec();
            *first_with_column.get((column, tokens), |_| class.index())
        };
        self.classes().ids().map(first_alike).collect_vec()
    }
}
