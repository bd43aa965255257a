//! The plan: where speed is decided. It is plain data, which the emitters only spell.
//!
//! The [`Careful`] part is the whole minimal DFA as a table. Beside it each mode has a quick way,
//! made by the steps below. Each step states the condition under which it changes no token.
//!
//! | Step | Saves |
//! |---|---|
//! | `keywords` | a branch for each letter of a name, by one hash |
//! | `blanks` | a trip through the dispatcher between tokens |
//! | `openers` | the indirect jump on the first byte, and a branch for each operator |
//! | `runs` | a branch for each byte that a state loops on, by vector instructions |
//! | `flow`, `nesting` | the state variable, by making it the program counter |
//! | `shifts` | every branch of a small validator |

mod blanks;
mod byte_set;
mod careful;
mod cells;
mod class_map;
mod flow;
mod keywords;
mod nesting;
mod openers;
mod perfect_hash;
pub(crate) mod reshape;
mod runs;
mod shifts;
mod table;

use automata_core::{Dfa, StateId, TokenId};

pub use self::byte_set::ByteSet;
pub use self::careful::{Careful, PackedCut};
pub use self::cells::Cells;
pub use self::class_map::{ClassMap, WideClasses};
pub use self::flow::{Arm, Flow, Node, Reading, Step};
pub use self::nesting::{Jump, Nesting};
pub use self::openers::Openers;
pub use self::perfect_hash::KeywordTable;
pub use self::runs::{RunId, Runs};
pub use self::shifts::{Schedule, Shifts};
pub use self::table::{Layout, Patches, Table};
use crate::automaton::{Automaton, Outcome};
use crate::spec::{Backend, ModeId, Spec};

/// Above this many states, rustc takes far longer over code than the code can save.
const MOST_STATES_AS_CODE: usize = 1024;

/// How a lexer finds its matches.
#[derive(Clone, Debug)]
pub struct Plan {
    /// The careful way, and the classes that everything here runs over.
    pub careful: Careful,
    /// The quick way of each mode.
    pub modes: Vec<Quick>,
    /// The runs that those refer to.
    pub runs: Runs,
    /// The token of matches that are merely dropped.
    pub skip: Option<TokenId>,
    /// The token, beyond all outcomes, by which a quick way gives up.
    pub unsure: TokenId,
}

/// The quick way of one mode.
#[derive(Clone, Debug)]
pub struct Quick {
    /// What is passed over before each match.
    pub blanks: Option<RunId>,
    /// What settles most first bytes.
    pub openers: Option<Openers>,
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
    /// Plans the lexer of `spec`.
    pub fn new(spec: &Spec, automaton: &Automaton) -> Self {
        let careful = Careful::new(automaton, Layout::Small);
        let skip = automaton.outcomes.iter().position(Outcome::is_plain_skip).map(TokenId::new);
        let unsure = TokenId::new(automaton.outcomes.len());
        let mut runs = Runs::default();
        let quick = |mode| {
            let lifted = keywords::lift(spec, automaton, &careful.dfa, mode, unsure);
            let dfa = reshape::over_classes(&lifted.dfa, careful.dfa.classes());
            let is_host = |token| lifted.tables.iter().any(|table| table.host == token);
            let is_final = |token| Some(token) != skip && token != unsure && !is_host(token);
            let openers = Openers::new(&dfa, is_final, is_written_as_code(&dfa, spec.backend));
            let joined = openers.as_ref().map_or(&[][..], |openers| &openers.loops);
            Quick {
                blanks: skip.and_then(|skip| blanks::find(&dfa, skip)).map(|bytes| runs.add(bytes)),
                walk: Walk::new(&dfa, spec.backend, joined, Some(&mut runs)),
                openers,
                keywords: lifted.tables,
            }
        };
        let modes = (0..spec.modes.len()).map(ModeId::new).map(quick).collect();
        Self { careful, modes, runs, skip, unsure }
    }
}

impl Walk {
    /// Plans a DFA with one start. Its loops become runs if there is a place to keep them.
    fn new(dfa: &Dfa, backend: Backend, joined: &[StateId], runs: Option<&mut Runs>) -> Self {
        if is_written_as_code(dfa, backend) {
            Self::Code(Flow::new(dfa, joined, runs))
        } else {
            Self::Table(Box::new(Table::new(dfa, runs.map_or(Layout::Small, Layout::Fast))))
        }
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
