//! What can be wrong with the indentation.

use core::fmt;

/// What an error item of a [`Layout`](super::Layout) holds. Items go on after it, and every indent still gets
/// its dedent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum LayoutError<E = crate::Error> {
    /// An error of the lexer or reader. If it covers any text, it counts as
    /// [`Role::Code`](super::Role::Code).
    Lex(E),
    /// The line is indented to between two open blocks. The inner one goes on at this indentation.
    NoSuchLevel,
    /// Which block the line is in depends on the width of a tab. It is taken to be 8.
    AmbiguousTabs,
}

impl<E: fmt::Display> fmt::Display for LayoutError<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Lex(error) => error.fmt(f),
            Self::NoSuchLevel => f.write_str("no open block has this indentation"),
            Self::AmbiguousTabs => f.write_str("this indentation depends on the width of a tab"),
        }
    }
}

impl<E: fmt::Debug + fmt::Display> core::error::Error for LayoutError<E> {}
