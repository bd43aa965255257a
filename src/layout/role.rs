//! What a layout is told of the tokens.

/// A type of token whose blocks are marked by indentation.
pub trait Indented: Sized {
    /// Comes before the first token of a line that is indented further than its block.
    const INDENT: Self;
    /// Comes once for each block that a line, or the end of the input, closes.
    const DEDENT: Self;
    /// Ends a last line that has no [`Role::LineEnd`] of its own.
    const LINE_END: Self;
    /// Replaces a line end within brackets, or after a line without code. `None` drops those.
    const SOFT_LINE_END: Option<Self> = None;

    /// What this token means for the layout.
    fn role(&self) -> Role;
}

/// What a token means for the layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// An ordinary token.
    Code,
    /// It opens a bracket, within which lines go on and indentation means nothing.
    Open,
    /// It closes the last bracket, of whatever kind.
    Close,
    /// It ends a line. Line breaks within other tokens or skipped text end none.
    LineEnd,
    /// It does not count, as a comment: it is passed on, and a line of only such tokens is blank.
    Ignored,
    /// It is the `#[eof]` token, before which the last line and all blocks end.
    End,
}
