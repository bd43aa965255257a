//! What only the drop-in, the command and the tests need. They pin this crate's exact version, so anything
//! here may change.

pub use automata_engine::modes::{ModeStack, Modes};

pub use crate::engine::{
    Cursor, InlineMemory, Input, Memory, NeedsInput, Room, Workspace, side_by_side,
};
pub use crate::stepping::Stepping;
#[cfg(feature = "std")]
pub use crate::stream::ReadSource;
#[cfg(feature = "alloc")]
pub use crate::stream::{Buffer, Streamed};
#[cfg(feature = "rayon")]
pub use crate::tokens::par_relex_after_guesses;
#[cfg(feature = "alloc")]
pub use crate::tokens::shorten_blocks;
