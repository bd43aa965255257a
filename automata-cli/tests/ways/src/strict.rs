//! Generated lexers under a `forbid` of every group of lints. CI runs clippy on this too.

#![forbid(
    unused,
    nonstandard_style,
    rust_2018_idioms,
    let_underscore,
    missing_docs,
    missing_debug_implementations,
    missing_copy_implementations,
    single_use_lifetimes,
    trivial_casts,
    trivial_numeric_casts,
    unnameable_types,
    unused_lifetimes,
    unused_qualifications,
    unused_results,
    clippy::all,
    clippy::pedantic,
    clippy::nursery
)]

lexers! {
    text "text"
    text_table "text_table"
    bytes "bytes"
    names "names"
    streamed "hostile"
    modes "modes"
    bare_0 "bare_0"
    bare_1 "bare_1"
    bare_2 "bare_2"
    bare_3 "bare_3"
    bare_4 "bare_4"
    bare_5 "bare_5"
}

#[derive(automata::Lexer)]
#[lexer(stream, kinds, modes(Quoted, never_entered), skip " ", more("'", push = Quoted))]
enum Derived<'s> {
    #[regex("(?<n>#+)", until = r"\k<n>")]
    Raw(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok(), not_followed_by = "ab")]
    Number(u8),
    #[token("'", mode = Quoted, pop)]
    Quoted,
    #[eof]
    End,
}

automata::validator! {
    /// Whether `input` is a word.
    pub fn is_word(&str) = r"\w+";
}

/// How much its tokens hold.
#[must_use]
pub fn weight(input: &str) -> usize {
    let weight = |token| match token {
        Derived::Raw(text) => text.len(),
        Derived::Number(number) => number.into(),
        Derived::Quoted | Derived::End => 0,
    };
    Derived::lexer(input).flatten().map(weight).sum()
}
