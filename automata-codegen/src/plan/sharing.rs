//! Sharing: modes that have most of their states in common need no quick way each.
//!
//! **Condition.** Modes with the same start match the same. A mode can *follow* another that has
//! the same blanks: wherever their starts agree on the first symbol, the rest of the scan is the
//! same too. Where they do not, and in modes with no one to follow, the whole table is walked.

use automata_core::{Dfa, Distinct, StateId};

use super::ByteSet;
use crate::spec::ModeId;

/// So many modes of a small automaton each get a quick way, whatever they have in common.
const FEW_MODES: usize = 4;

/// The modes that one quick way serves.
#[derive(Clone, Debug)]
pub struct Family {
    /// Those that it is made for, which have the same start.
    pub modes: Vec<ModeId>,
    /// Those that use it where they agree with these.
    pub followers: Vec<ModeId>,
    /// What all of them pass over before each match.
    pub blanks: Option<ByteSet>,
}

/// Groups the first `mode_count` starts of `dfa`. Apart from a few modes, no quick way repeats
/// more states than it adds, so all of them together are at most twice the size of `dfa`.
pub(super) fn families(
    dfa: &Dfa,
    mode_count: usize,
    is_small: bool,
    blanks_of: impl Fn(ModeId) -> Option<ByteSet>,
) -> Vec<Family> {
    let (mut alike, mut known) = (Vec::<Vec<ModeId>>::new(), Distinct::default());
    for (mode, start) in dfa.starts()[..mode_count].iter().enumerate() {
        let index = known.number(start);
        alike.resize(alike.len().max(index + 1), Vec::new());
        alike[index].push(ModeId::new(mode));
    }
    let are_few = is_small && alike.len() <= FEW_MODES;
    let (mut families, mut last_seen) = (Vec::<Family>::new(), vec![None; dfa.state_count()]);
    for modes in alike {
        let (mode, blanks) = (modes[0], blanks_of(modes[0]));
        if are_few || adds_most_of_its_states(dfa, mode, &mut last_seen) {
            families.push(Family { modes, followers: Vec::new(), blanks });
            continue;
        }
        let row = |mode: ModeId| dfa.row(dfa.starts()[mode.index()].beside(None));
        let agreement = |family: &&mut Family| {
            let edges = row(mode).iter().zip(row(family.modes[0]));
            edges.filter(|&(own, other)| own == other && *own != StateId::DEAD).count()
        };
        let fitting = families.iter_mut().filter(|family| family.blanks == blanks);
        if let Some(family) = fitting.max_by_key(agreement) {
            family.followers.extend(modes);
        }
    }
    families
}

/// `last_seen` has, for each state that an earlier mode reaches, one such mode.
fn adds_most_of_its_states(dfa: &Dfa, mode: ModeId, last_seen: &mut [Option<ModeId>]) -> bool {
    let (mut fresh, mut old) = (Vec::new(), Vec::new());
    let (mut added, mut repeated) = (0, 0);
    let mut next = dfa.starts()[mode.index()].values();
    // Fresh states lie behind fresh ones only, so all are counted before the first old one.
    while repeated <= added {
        for &state in next.iter().filter(|&&state| state != StateId::DEAD) {
            match last_seen[state.index()].replace(mode) {
                None => fresh.push(state),
                Some(other) if other != mode => old.push(state),
                Some(_) => {}
            }
        }
        let count = if fresh.is_empty() { &mut repeated } else { &mut added };
        let Some(state) = fresh.pop().or_else(|| old.pop()) else { return true };
        *count += 1;
        next = dfa.row(state);
    }
    false
}
