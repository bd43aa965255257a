//! Reading files as people save them, showing problems in them, and writing files safely.

mod encoding;
mod labels;
mod report;
mod source;
mod write;

pub use encoding::Encoding;
pub use labels::{dot_label, mermaid_label};
pub use report::{Style, render};
pub use source::{ReadError, SourceFile};
pub use write::{Draft, replace_file};
