//! Regular expressions, finite automata, and the algorithms between them.
//!
//! ```text
//!                     ┌ Nfa (Thompson) ─ subsets ┐
//! regex ─ Pattern ────┤                          ├ Dfa ─ Hopcroft ─ minimal Dfa
//!                     └ Positions (followpos) ───┘
//! ```
//!
//! A [`Pattern`] speaks of [`Symbol`]s, which an [`Alphabet`] reads as bytes, characters or
//! names. A [`Dfa`] runs over the [`Classes`] of symbols that its patterns tell apart. Minimal
//! automata are numbered canonically, so equal languages give equal values:
//!
//! ```
//! use automata_core::{Alphabet, Construction, Dfa, Limits, Pattern, Symbol};
//!
//! let minimal = |regex, construction| -> Result<Dfa, Box<dyn std::error::Error>> {
//!     let (alphabet, limits) = (Alphabet::Chars, Limits::default());
//!     let pattern = Pattern::parse(regex, &alphabet, &limits)?;
//!     Ok(Dfa::from_pattern(&pattern, &alphabet, construction, &limits)?.minimize())
//! };
//! let dfa = minimal("(a|b)*ab", Construction::Thompson)?;
//! assert_eq!(dfa, minimal("[ab]*a{1}b", Construction::Followpos)?);
//! assert_eq!(dfa.live_states().count(), 3);
//! assert!(dfa.token_of("bab".chars().map(Symbol::from)).is_some());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The feature `toolkit` adds the module of that name, with the rest of the classical algorithms.

#![forbid(unsafe_code)]

mod canonical;
mod classes;
mod collect;
mod construction;
mod contest;
mod dfa;
mod distinct;
mod hash;
mod hopcroft;
mod id;
mod items;
mod limits;
mod nfa;
mod parse;
mod pattern;
mod positions;
mod shortest;
mod sort;
mod subsets;
mod symbol;
mod thompson;
#[cfg(feature = "toolkit")]
pub mod toolkit;

pub use classes::{ByNeighbour, ClassId, Classes};
#[doc(hidden)]
pub use collect::CollectVec;
pub use construction::{Construction, Rule, RuleSet};
pub use contest::{Contest, RuleId};
pub use dfa::{Dfa, StartId, StateId, TokenId};
#[doc(hidden)]
pub use distinct::{Distinct, Memo};
#[doc(hidden)]
pub use hash::FastMap;
pub use items::Label;
pub use limits::{Limit, LimitError, Limits};
pub use nfa::{Edge, Nfa, NfaStateId};
pub use parse::SyntaxError;
pub use pattern::{Group, Look, Pattern, Repeat, Side};
pub use positions::{PositionId, Positions};
pub use shortest::ShortestWords;
#[doc(hidden)]
pub use sort::sort_by_number;
pub use symbol::{Alphabet, Symbol, SymbolSet};
