//! What the derive implements for `stream`.

use core::marker::PhantomData;

use super::{Streamed, View, set_error_aside};
use crate::Lex;
use crate::callback::{AsDecision, AsField, AsToken, CallbackResult, Inside, Verdict};
use crate::engine::{Compiled, Matcher};

/// A type of token that has a reader and a [`Feed`](crate::Feed), for code that is generic over those.
/// `#[lexer(stream)]` implements it; if the enum has a lifetime, for `Token<'static>`.
pub trait Stream: Lex<'static> {
    /// The token, when it borrows from the reader for `'t`.
    type Token<'t>: Act<
            't,
            Source = Self::Source,
            Error = Self::Error,
            Extras = Self::Extras,
            Mode = Self::Mode,
            Stack = Self::Stack,
        >;

    /// The same token with another lifetime, if its rule is one that cannot borrow.
    #[doc(hidden)]
    fn detach<'t>(token: Self::Token<'_>) -> Option<Self::Token<'t>>;

    #[doc(hidden)]
    fn cut_looks_ahead(outcome: u32) -> bool;

    /// `true` promises that the action of `outcome` does nothing.
    #[doc(hidden)]
    #[inline(always)]
    fn is_plain_skip(_outcome: u32) -> bool {
        false
    }

    #[doc(hidden)]
    fn drops_text(_outcome: u32) -> bool {
        false
    }
}

/// What the rules do with their matches in a reader.
pub trait Act<'s>: Lex<'s> {
    /// The token of the current match. An error is [set aside](set_error_aside). At the end of the
    /// input, neither means no more items.
    #[inline(always)]
    fn token(view: &mut View<'s, '_, Self>, outcome: u32) -> Option<Self> {
        let verdict = Self::act(view, outcome);
        set_error_aside(view, verdict)
    }

    /// What files of the first release have in place of [`Self::token`].
    fn act(_view: &mut View<'s, '_, Self>, _outcome: u32) -> Verdict<Self, Self::Error> {
        None
    }

    /// `false` promises that the item of `outcome` can be [detached](Stream::detach).
    fn may_borrow(outcome: u32) -> bool;

    /// The token that stands for an error, if there is one.
    fn fallback(view: &View<'s, '_, Self>) -> Option<Self> {
        let _ = view;
        None
    }
}

/// A type of token that borrows nothing.
#[diagnostic::on_unimplemented(
    message = "the reader of `{Self}` is no iterator, since its tokens borrow from it",
    note = "write `while let Some(item) = reader.next_token()`"
)]
pub trait Owned: for<'t> Stream<Token<'t> = Self> {}

/// The rules of `T`.
pub(super) struct RulesOf<T: Stream>(<T::Recognizer as Compiled>::Matcher);

impl<T: Stream> RulesOf<T> {
    pub(super) const NEW: Self = Self(T::Recognizer::MATCHER);
}

impl<T: Stream> Streamed for RulesOf<T> {
    #[inline(always)]
    fn matcher(&self) -> &impl Matcher {
        &self.0
    }

    fn looks_ahead(&self, outcome: u32) -> bool {
        T::cut_looks_ahead(outcome)
    }

    fn drops_text(&self, outcome: u32) -> bool {
        T::drops_text(outcome)
    }
}

/// The way in which a callback's result becomes an item.
pub trait Shape {
    const IS_TOKEN: bool = false;
}

impl Shape for AsField {}
impl Shape for AsDecision {}

impl Shape for AsToken {
    const IS_TOKEN: bool = true;
}

impl<S: Shape> Shape for Inside<S> {
    const IS_TOKEN: bool = S::IS_TOKEN;
}

/// The shape of a callback's result.
pub fn shape_of<Token, Field, E, S>(_: impl CallbackResult<Token, Field, E, S>) -> PhantomData<S> {
    PhantomData
}

/// Whether a result of the shape that a function gives can be a whole token. It is not called.
#[inline(always)]
pub fn gives_token<View, S: Shape>(_: impl FnOnce(&mut View) -> PhantomData<S>) -> bool {
    S::IS_TOKEN
}
