//! What the generated action of a rule does to a lexer or a reader, besides calling back.

use crate::Error;
use crate::engine::Cursor;

/// A lexer, or the view of a reader, at a match.
pub trait Acting {
    /// The current item.
    fn cursor(&mut self) -> &mut Cursor;

    /// The index of the mode, the first time that the end of the input is met.
    fn first_end(&mut self) -> Option<usize>;

    /// Makes an empty match that has failed an error over one symbol, so that lexing moves on.
    fn widen_if_empty(&mut self);

    /// Makes the current text the start of the next item, or takes that back.
    #[inline(always)]
    fn gather(&mut self, gathers: bool) {
        let cursor = self.cursor();
        cursor.gathered = gathers.then_some(cursor.start);
    }

    /// Records why the current item is an error.
    #[inline(always)]
    fn note_cause(&mut self, cause: Error) {
        self.cursor().cause = Some(cause);
    }

    /// At the end of the input: whether `more` has gathered any text.
    #[inline(always)]
    fn has_text(&mut self) -> bool {
        let cursor = self.cursor();
        cursor.start < cursor.end
    }
}
