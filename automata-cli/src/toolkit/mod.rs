//! What the commands on regexes and automata share.
//!
//! ```text
//! arguments ─ Reader ─ Subject ─┬ Pipeline ─┬ Diagram ─┬ render
//!                               │           └ steps ───┘
//!                               ├ export
//!                               └ search
//! ```

pub(crate) mod arguments;
pub(crate) mod diagram;
pub(crate) mod export;
mod fold;
pub(crate) mod keywords;
pub(crate) mod pipeline;
pub(crate) mod reader;
pub(crate) mod remarks;
pub(crate) mod render;
pub(crate) mod search;
pub(crate) mod sides;
pub(crate) mod steps;
pub(crate) mod subject;
pub(crate) mod table;
pub(crate) mod text;
