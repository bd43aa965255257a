//! The classical algorithms, on the types that the lexer generator uses.
//!
//! ```text
//!  text ⇄ Regex ── Thompson ──▶ Fsa ⇄ automaton file, grammar file, JFLAP file
//!           ▲  ◀── Equations ──  ⇅
//!           └─────────────────  Language: compare, combine
//! ```
//!
//! [`Subsets`], [`SyntaxTree`], [`Partition`], [`PairTable`] and [`Equations`] keep the work that
//! a textbook shows. [`Searcher`] and [`Keywords`] search text.
//!
//! ```
//! use automata_core::Limits;
//! use automata_core::toolkit::{Fsa, Language, Regex, Syntax};
//!
//! let limits = Limits::default();
//! let grammar = "[Start]\nS\n[Productions]\nS --> a b S\nS --> <epsilon>";
//! let pairs = Language::of_fsa(&Fsa::parse_grammar(grammar, &limits)?, &limits)?;
//! assert_eq!(pairs.to_regex(&limits)?.to_string(), "(ab)*");
//!
//! let other = Language::of_regex(&Regex::parse("(ab)*a?", Syntax::Regex, &limits)?, &limits)?;
//! assert!(pairs.word_not_in(&other, &limits)?.is_none());
//! assert_eq!(pairs.distinguish(&other, &limits)?.unwrap().to_string(), r#""a""#);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chosen_alphabet;
mod class_text;
mod comparison;
mod equations;
mod fsa;
mod keywords;
mod language;
mod limits;
mod minimizers;
mod names;
mod nfa;
mod path;
mod product;
mod regex;
mod search;
mod subsets;
mod syntax_tree;
mod unwritable;
mod warning;
mod word;

pub use chosen_alphabet::ChosenAlphabet;
pub use comparison::{Comparison, Pair};
pub use equations::Equations;
pub use fsa::{Form, Fsa, Jflap};
pub use keywords::{Keywords, PrefixId};
pub use language::Language;
pub use minimizers::{Minimizer, PairTable, Partition};
pub use path::Move;
pub use regex::{Regex, Syntax};
pub use search::Searcher;
pub use subsets::Subsets;
pub use syntax_tree::{NodeKind, SyntaxNode, SyntaxTree};
pub use unwritable::Unwritable;
pub use warning::Warning;
pub use word::Word;
