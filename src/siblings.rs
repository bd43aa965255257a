//! What only the drop-in and the command need. They pin this crate's exact version, so anything
//! here may change.

pub use automata_engine::modes::{ModeStack, Modes};

pub use crate::engine::{Cursor, InlineMemory, Input, Memory, NeedsInput, Room, Workspace};
#[cfg(feature = "std")]
pub use crate::stream::{Buffer, ReadSource, Streamed};
