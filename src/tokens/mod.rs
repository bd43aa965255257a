//! All the tokens of an input at once.
//!
//! They are kept in `blocks`, each of which says where lexing can be taken up again. Edits and
//! threads rest on one fact: two runs that reach the same offset in the same modes agree from
//! there on, if their callbacks are local.

mod blocks;
mod cursor;
mod edit;
mod lexing;
mod run;
mod state;
#[cfg(feature = "rayon")]
mod threads;
mod unfinished;

use core::fmt;
use core::ops::Range;

use self::blocks::{Blocks, Entry};
pub use self::cursor::TokenCursor;
use self::run::{Driver, Run};
pub use self::state::State;
#[cfg(feature = "rayon")]
pub use self::threads::par_relex_after_guesses;
use crate::Kind;

/// The kinds and spans of all the tokens of an input, from `Token::tokenize`. It borrows nothing.
///
/// ```
/// #[derive(automata::Lexer)]
/// #[lexer(kinds, skip " ")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut tokens = Token::tokenize("one two");
/// assert_eq!(tokens.at(5), Some((Ok(TokenKind::Word), 4..7)));
/// assert_eq!(tokens.edit("one t wo", 5..5, 1), 4..8);
/// assert_eq!(tokens.len(), 3);
/// ```
///
/// They are always those of the iterator. Callbacks run, and the values that they make are
/// dropped. If the lexer has its own type of errors, an error here is the cause that it was made
/// from, or [`Error::Refused`](crate::Error::Refused) for one that a callback returned.
#[derive(Clone)]
pub struct Tokens<K: Kind> {
    blocks: Blocks<K>,
    /// Of the input, in bytes.
    source_len: usize,
    driver: Driver<K>,
}

/// The tokens of `source`.
#[inline]
pub fn tokenize<K: Kind>(source: &K::Source, driver: Driver<K>) -> Tokens<K> {
    let mut tokens = Tokens { blocks: Blocks::new(), source_len: 0, driver };
    tokens.relex(source);
    tokens
}

/// For tests: makes later blocks of `tokens` this short, so that small inputs have many.
pub fn shorten_blocks<K: Kind>(tokens: &mut Tokens<K>, length: u8) {
    tokens.blocks.length = usize::from(length).max(4);
}

impl<K: Kind> Tokens<K> {
    /// Replaces the tokens by those of `source`, in the same memory.
    #[inline]
    pub fn relex(&mut self, source: &K::Source) {
        self.blocks.clear();
        self.source_len = source.as_ref().len();
        Run::new(self.driver, source, &mut self.blocks).lex_to_end();
    }

    /// How many tokens and errors there are.
    pub fn len(&self) -> usize {
        self.blocks.item_count()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Each token or error, with its span.
    pub fn iter(&self) -> TokenCursor<'_, K> {
        TokenCursor::new(&self.blocks, 0..self.len())
    }

    /// The token or error that holds the byte at `offset`, found in logarithmic time.
    pub fn at(&self, offset: usize) -> Option<Entry<K>> {
        let index = self.blocks.count_while(|span| span.end <= offset);
        self.iter().nth(index).filter(|(_, span)| span.start <= offset)
    }

    /// The tokens and errors that overlap `range`, found in logarithmic time. An empty token
    /// counts at either edge too.
    pub fn in_range(&self, range: Range<usize>) -> TokenCursor<'_, K> {
        let Range { start, end } = range;
        let first = self.blocks.count_while(|span| span.start < start && span.end <= start);
        let past = self.blocks.count_while(|span| span.start < end || span.end <= end);
        TokenCursor::new(&self.blocks, first..past.max(first))
    }
}

impl<'t, K: Kind> IntoIterator for &'t Tokens<K> {
    type Item = Entry<K>;
    type IntoIter = TokenCursor<'t, K>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<K: Kind> PartialEq for Tokens<K> {
    fn eq(&self, other: &Self) -> bool {
        self.iter().eq(other)
    }
}

impl<K: Kind> Eq for Tokens<K> {}

impl<K: Kind> fmt::Debug for Tokens<K> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self).finish()
    }
}
