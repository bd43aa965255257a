//! The named groups of a match, and how their texts become the values of fields.

use core::str::FromStr;

use crate::callback::Verdict;
use crate::engine::{Compiled, Match, Matcher};
use crate::source::Source;

/// A lexer, or the view of a reader, at a match.
pub trait Grouped<'s> {
    /// What it reads.
    type Source: Source + ?Sized + 's;
    /// Its rules.
    type Rules: Compiled;

    /// The text, and what the pattern of the current item's rule matched in it.
    fn matched(&self) -> (&'s Self::Source, Match);
}

/// The texts of the groups with these `numbers`, in one pass.
#[inline]
pub fn groups<'s, L: Grouped<'s>, const N: usize>(
    lexer: &L,
    numbers: [usize; N],
) -> [Option<&'s L::Source>; N] {
    let ((source, matched), mut texts) = (lexer.matched(), [None; N]);
    L::Rules::MATCHER.groups(source.as_ref(), matched, &mut |_, spans| {
        for (text, number) in texts.iter_mut().zip(numbers) {
            *text = spans.get(number).map(|span| &source[span]);
        }
    });
    texts
}

pub(crate) fn group<'s, L: Grouped<'s>>(lexer: &L, name: &str) -> Option<&'s L::Source> {
    let ((source, matched), mut span) = (lexer.matched(), None);
    L::Rules::MATCHER.groups(source.as_ref(), matched, &mut |names, spans| {
        span = names.iter().position(|&known| known == name).and_then(|number| spans.get(number));
    });
    span.map(|span| &source[span])
}

/// The type of a field that is filled from a group. `Way` is inferred, and only keeps the
/// implementations apart.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot be filled from a group",
    label = "must be the slice (`&str` or `&[u8]`), a type that implements `FromStr`, or an `Option` of either",
    note = "for any other type, give the variant one field and a callback that calls `lex.group(…)`"
)]
pub trait FromGroup<Slice, Way>: Sized {
    /// The value, unless the text is refused. `text` is `None` if the group is absent.
    fn from_group(text: Option<Slice>) -> Option<Self>;
}

pub struct AsSlice;
pub struct Parsed;
pub struct Optional<Way>(Way);

#[diagnostic::do_not_recommend]
impl<'s, S: ?Sized> FromGroup<&'s S, AsSlice> for &'s S {
    #[inline(always)]
    fn from_group(text: Option<&'s S>) -> Option<Self> {
        text
    }
}

#[diagnostic::do_not_recommend]
impl<S: Source + ?Sized, T: FromStr> FromGroup<&S, Parsed> for T {
    #[inline]
    fn from_group(text: Option<&S>) -> Option<Self> {
        text?.checked_text()?.parse().ok()
    }
}

#[diagnostic::do_not_recommend]
impl<Slice, Way, T: FromGroup<Slice, Way>> FromGroup<Slice, Optional<Way>> for Option<T> {
    #[inline]
    fn from_group(text: Option<Slice>) -> Option<Self> {
        if text.is_some() { T::from_group(text).map(Some) } else { Some(None) }
    }
}

/// The verdict on a token whose fields `fill` takes from groups.
#[inline(always)]
pub fn unless_refused<Token, E>(
    refused: impl FnOnce() -> E,
    fill: impl FnOnce() -> Option<Token>,
) -> Verdict<Token, E> {
    Some(fill().ok_or_else(refused))
}
