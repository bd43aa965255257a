//! Writes a rule set as the source code that each contestant takes.

pub mod c;
mod derive;
pub mod lexgen;
mod notation;

pub use derive::Derive;
