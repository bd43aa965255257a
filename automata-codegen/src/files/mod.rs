//! Reading files as people save them, showing problems in them, and writing files safely.

mod encoding;
mod report;
mod source;
mod write;

pub use encoding::Encoding;
pub use report::{Style, render};
pub use source::{ReadError, SourceFile};
pub use write::replace_file;
