//! What logos does where a scan stops, and our own lexers do not.

use automata::__private::{Cells, Match, Table, char_width};

/// What the derive knows of each state of a matcher's table. It is a `static`, whose address tells
/// one set of rules from another.
pub struct Stops {
    /// By state: an index of `distinct`.
    pub by_state: Cells<'static>,
    /// Each value once.
    pub distinct: &'static [Stop],
}

/// What it means for a scan to stop in some state.
pub struct Stop {
    /// Whether, at the end of a partial input, it must wait for more.
    pub waits: bool,
    /// Bit `n` is set if it could go on with some character whose first byte is `0xC0 + n`.
    pub first_bytes: u64,
}

impl Stops {
    /// Whether the match at `start`, whose scan has reached the end of `text`, must wait for more.
    #[cold]
    pub(crate) fn waits(&self, table: &Table<'_>, text: &[u8], start: usize) -> bool {
        start >= text.len() || self.after(table, text, start, text.len()).waits
    }

    /// Logos reads bytes, so it may get into the character that the scan of `error` stopped
    /// before. Its error then takes in all of that character.
    #[cold]
    pub(crate) fn end_of_error(&self, table: &Table<'_>, text: &[u8], error: Match) -> usize {
        match text.get(error.end) {
            Some(&byte @ 0xC0..)
                if self.after(table, text, error.start, error.end).first_bytes >> (byte - 0xC0)
                    & 1
                    == 1 =>
            {
                error.end + char_width(byte)
            }
            _ => error.end,
        }
    }

    fn after(&self, table: &Table<'_>, text: &[u8], start: usize, end: usize) -> &Stop {
        &self.distinct[self.by_state.get(table.state_after(text, start..end, 0))]
    }
}
