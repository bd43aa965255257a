//! Trailing context.

use super::*;

/// How a match is parted into its head, which is the token, and its trailing context.
#[derive(Clone, Copy)]
pub(super) enum Cut {
    /// One of the two always has the same length.
    #[cfg(not(without = "fixed_cuts"))]
    Fixed(cut::Distance),
    /// The match is read again.
    #[cfg(not(without = "searched_cuts"))]
    Search(&'static groups::Program<'static>),
}

impl Cut {
    pub(super) fn end_of_head(self, source: &Source, matched: Range<usize>) -> usize {
        match self {
            #[cfg(not(without = "fixed_cuts"))]
            Self::Fixed(distance) => distance.locate(bytes_of(source), matched, IS_TEXT),
            #[cfg(not(without = "searched_cuts"))]
            Self::Search(program) => {
                program.cut(bytes_of(source), matched, &mut [0; SCRATCH_WORDS])
            }
        }
    }
}
