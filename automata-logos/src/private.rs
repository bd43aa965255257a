//! What the derive's code calls. It is not for people to use.

pub use automata as engine;

pub use crate::callback::{Returned, ReturnedBySkip, Verdict, call, verdict};
pub use crate::lexer::{advance, advance_by_byte, drop_match};
pub use crate::stops::{Stop, Stops};
