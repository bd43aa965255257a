//! What a reader says of a text that is valid, but probably not what was meant.

use std::ops::Range;

/// A likely slip. The text keeps the meaning that the manual gives it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Warning {
    /// How the text is read.
    pub message: String,
    /// The bytes of the text that it is about.
    pub range: Range<usize>,
    /// What to write if something else was meant.
    pub help: String,
}

impl Warning {
    pub(super) fn new(
        range: Range<usize>,
        message: impl Into<String>,
        help: impl Into<String>,
    ) -> Self {
        Self { message: message.into(), range, help: help.into() }
    }
}
