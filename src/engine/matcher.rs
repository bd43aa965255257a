//! What the generator makes of a set of rules.

use core::ops::Range;

use automata_engine::groups::Spans;

use super::{FirstBytes, Match, Room, Table};

/// A set of rules: generated code, or tables that were made at run time.
///
/// Generated code knows most answers at compile time, so what its rules do not use costs nothing.
pub trait Matcher {
    /// The whole minimal DFA, with a start for each mode.
    fn table(&self) -> &Table<'_>;

    /// The quick way: the first match from `at` on that is not merely skipped, or a skipped one.
    fn quick(&self, text: &[u8], at: usize, mode: usize) -> Match;

    /// What settles most first bytes in `mode`.
    #[inline(always)]
    fn first_bytes(&self, _mode: usize) -> Option<&FirstBytes> {
        None
    }

    /// Where the text of `found` ends, without its trailing context.
    #[inline(always)]
    fn cut(&self, _text: &[u8], found: Match) -> usize {
        found.end
    }

    /// The group of `opener` that its closer repeats, or else an empty range.
    #[inline(always)]
    fn repeated(&self, _text: &[u8], _opener: Match) -> Range<usize> {
        0..0
    }

    /// Shows the names and the spans of the groups of `matched` to `read`, if its rule has any.
    #[inline(always)]
    fn groups(&self, _text: &[u8], _matched: Match, _read: &mut dyn FnMut(&[&str], Spans<'_>)) {}

    /// Whether any rule is a `more`.
    #[inline(always)]
    fn gathers(&self) -> bool {
        false
    }

    /// Whether anything asks for [`Cursor::matched`](super::Cursor::matched).
    #[inline(always)]
    fn keeps_match(&self) -> bool {
        false
    }
}

/// A type that names a generated [`Matcher`].
pub trait Compiled {
    /// Enough for the states that can fail far.
    type Room: Room;
    /// The type of [`Self::MATCHER`], which has no size.
    type Matcher: Matcher;
    /// The rules.
    const MATCHER: Self::Matcher;
}
