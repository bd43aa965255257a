//! The plan: where speed is decided. It is plain data, which the emitters only spell.
//!
//! The [`Careful`] part is the whole minimal DFA as a table. Beside it modes have a quick way,
//! made by the steps below. Each step states the condition under which it changes no token.
//!
//! | Step | Saves |
//! |---|---|
//! | `sharing` | the code of modes that are much like another |
//! | `keywords` | a branch for each letter of a name, by one hash |
//! | `blanks` | a trip through the dispatcher between tokens |
//! | `first_bytes` | the indirect jump on the first byte, and a branch for each operator |
//! | `runs` | a branch for each byte that a state loops on, by vector instructions |
//! | `flow`, `nesting` | the state variable, by making it the program counter |
//! | `shifts` | every branch of a small validator |

mod blanks;
mod byte_set;
mod careful;
mod cells;
mod class_map;
mod first_bytes;
mod flow;
mod joined;
mod keywords;
mod nesting;
mod perfect_hash;
pub(crate) mod reshape;
mod runs;
mod sharing;
mod shifts;
mod table;

use automata_core::{Dfa, StateId, TokenId};

pub use self::byte_set::ByteSet;
pub use self::careful::Careful;
pub use self::cells::Cells;
pub use self::class_map::{ClassMap, WideClasses};
pub use self::first_bytes::FirstBytes;
pub use self::flow::{Arm, Flow, Node, Reading, Step};
pub use self::joined::Joined;
pub use self::nesting::{Jump, Nesting};
pub use self::perfect_hash::KeywordTable;
pub use self::runs::{RunId, Runs};
pub use self::sharing::Family;
pub use self::shifts::{Schedule, Shifts};
pub use self::table::{Layout, Patches, Table};
use crate::automaton::{Automaton, Outcome};
use crate::spec::{Backend, Spec};

/// Above this many states, rustc takes far longer over code than the code can save.
const MOST_STATES_AS_CODE: usize = 1024;

/// Up to this many states, a few copies of an automaton cost little.
const FEW_STATES: usize = 8 * MOST_STATES_AS_CODE;

/// A larger table fits no cache, so a second one with full rows would gain nothing.
const MOST_QUICK_CELLS: usize = 1 << 20;

/// How a lexer finds its matches.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The careful way, and the classes that everything here runs over.
    pub careful: Careful,
    /// The quick ways. A mode that none of them serves walks the careful way's table.
    pub quick_ways: Vec<Quick>,
    /// The runs that all of those refer to.
    pub runs: Runs,
    /// The token, beyond all outcomes, by which a quick way gives up.
    pub unsure: TokenId,
}

/// The quick way of some modes.
#[derive(Clone, Debug)]
pub struct Quick {
    /// Which modes.
    pub family: Family,
    /// What is passed over before each match.
    pub blanks: Option<RunId>,
    /// What settles most first bytes.
    pub first_bytes: Option<FirstBytes>,
    /// Tokens whose text must be looked up.
    pub keywords: Vec<KeywordTable>,
    /// The automaton that is left.
    pub walk: Walk,
}

/// How an automaton is run.
#[derive(Clone, Debug)]
pub enum Walk {
    /// As code.
    Code(Flow),
    /// By the runtime's driver.
    Table(Box<Table>),
}

impl Plan {
    /// Plans the lexer of `spec`. In one that `is_streamed`, long matches that cross the edge of
    /// a buffer go the careful way.
    pub fn new(spec: &Spec, automaton: &Automaton, is_streamed: bool) -> Self {
        let mut runs = Runs::default();
        let has_closers = automaton.outcomes.iter().any(|outcome| outcome.closer.is_some());
        let careful_runs = (is_streamed || has_closers).then_some(&mut runs);
        let careful = Careful::new(automaton, Layout::Small, careful_runs);
        let (whole, by_class) = (&careful.dfa, ByteSet::by_class(careful.dfa.classes()));

        let skip = automaton.outcomes.iter().position(Outcome::is_plain_skip).map(TokenId::new);
        let blanks = |mode| blanks::find(whole, &by_class, mode, skip?);
        let is_small = whole.state_count() <= FEW_STATES;
        let unsure = TokenId::new(automaton.outcomes.len());
        let mut quick_ways = Vec::new();
        for family in sharing::families(whole, spec.modes.len(), is_small, blanks) {
            let lifted = keywords::lift(spec, automaton, whole, family.modes[0], unsure);
            if lifted.dfa.state_count() * whole.classes().count() > MOST_QUICK_CELLS {
                continue;
            }
            let dfa = reshape::over_classes(&lifted.dfa, whole.classes());
            let is_host = |token| lifted.tables.iter().any(|table| table.host == token);
            let is_final = |token| token != unsure && !is_host(token);
            let first_bytes =
                FirstBytes::new(&dfa, is_final, is_written_as_code(&dfa, spec.backend));
            let entered = first_bytes.as_ref().map_or(&[][..], |first_bytes| &first_bytes.loops);
            quick_ways.push(Quick {
                blanks: family.blanks.map(|bytes| runs.add(bytes)),
                walk: Walk::new(&dfa, spec.backend, entered, Some(&mut runs)),
                first_bytes,
                keywords: lifted.tables,
                family,
            });
        }
        Self { careful, quick_ways, runs, unsure }
    }
}

impl Walk {
    /// Plans a DFA with one start. Its loops become runs if there is a place to keep them.
    fn new(dfa: &Dfa, backend: Backend, entered: &[StateId], runs: Option<&mut Runs>) -> Self {
        if is_written_as_code(dfa, backend) {
            return Self::Code(Flow::new(dfa, entered, runs));
        }
        let mut table = Table::new(dfa, if runs.is_some() { Layout::Fast } else { Layout::Small });
        if let Some(runs) = runs {
            table.add_runs(dfa, runs, usize::MAX);
        }
        Self::Table(Box::new(table))
    }
}

fn is_written_as_code(dfa: &Dfa, backend: Backend) -> bool {
    backend == Backend::Match && dfa.state_count() <= MOST_STATES_AS_CODE
}

/// How a `const fn` tells whether a DFA accepts a whole input.
#[derive(Clone, Debug)]
pub enum ValidatorPlan {
    /// Without branches, under either back end.
    Shifts(Shifts),
    /// As a lexer does, but with no runs, since vector instructions are not `const`.
    Walk(Box<ClassMap>, Walk),
}

impl ValidatorPlan {
    /// Plans a minimal DFA that accepts only at the end of the input.
    pub fn new(dfa: &Dfa, backend: Backend) -> Self {
        let classes = reshape::common_classes(&[dfa]);
        let dfa = reshape::over_classes(dfa, &classes);
        match Shifts::new(&dfa) {
            Some(shifts) => Self::Shifts(shifts),
            None => {
                Self::Walk(Box::new(ClassMap::new(&classes)), Walk::new(&dfa, backend, &[], None))
            }
        }
    }
}
