//! From the matches of a stream to its items.
//!
//! Most items are a token from a match far from any edge. Only that path is inlined into the caller.

use alloc::boxed::Box;

use super::pending::{Pending, Supply};
use super::place::Place;
use super::scanner::Scanner;
use super::text::{Page, Text};
use super::traits::RulesOf;
use super::{Act, ReadError, Stream, View};
use crate::Lex;
use crate::callback::Verdict;
use crate::engine::Match;
use crate::lexer::Modes;
use crate::modes::Mode;

pub(super) type Item<'t, T> =
    Result<<T as Stream>::Token<'t>, ReadError<<T as Lex<'static>>::Error>>;

/// What a [`Feed`](crate::Feed) and a reader dereference to.
pub struct UserState<Extras> {
    /// The user's state, which callbacks can change.
    pub extras: Extras,
}

/// What callbacks can change.
pub(super) struct State<T: Stream> {
    pub(super) modes: Modes<'static, T>,
    /// `None` while a callback has it.
    user: Option<UserState<T::Extras>>,
}

const POISONED: &str = "a callback of this lexer has panicked";

impl<T: Stream> State<T> {
    pub(super) fn new(extras: T::Extras) -> Self {
        Self { modes: Modes::<T>::START, user: Some(UserState { extras }) }
    }

    pub(super) fn user(&self) -> &UserState<T::Extras> {
        self.user.as_ref().expect(POISONED)
    }

    pub(super) fn user_mut(&mut self) -> &mut UserState<T::Extras> {
        self.user.as_mut().expect(POISONED)
    }

    pub(super) fn into_extras(self) -> T::Extras {
        self.user.expect(POISONED).extras
    }

    #[inline(always)]
    fn with_view<'t, R>(
        &mut self,
        text: &'t Text,
        place: &mut Place,
        work: impl FnOnce(&mut View<'t, '_, T::Token<'t>>) -> R,
    ) -> R {
        let UserState { extras } = self.user.take().expect(POISONED);
        let (text, modes) = (text.as_source(), &mut self.modes);
        let mut view = View { text, place, modes, error: None, extras };
        let result = work(&mut view);
        self.user = Some(UserState { extras: view.extras });
        result
    }
}

/// All that it takes to get an item, but for the text that the item may borrow.
pub(super) struct Items<'r, T: Stream, S> {
    pub(super) state: &'r mut State<T>,
    pub(super) scanner: &'r mut Scanner,
    pub(super) pending: &'r mut Pending,
    pub(super) supply: &'r mut S,
}

impl<T: Stream, S: Supply> Items<'_, T, S> {
    const RULES: RulesOf<T> = RulesOf::NEW;

    /// The next item, or `None` at the end or if the caller must add bytes.
    #[inline(always)]
    pub(super) fn next(mut self, page: &mut Page) -> Option<Item<'_, T>> {
        if page.next.is_some() {
            page.keep_latest();
        }
        let mode = self.mode();
        let outcome = loop {
            let outcome =
                match self.scanner.advance_quickly(&Self::RULES, page.text.as_bytes(), mode) {
                    Some(outcome) => outcome,
                    None => match self.advance(&mut page.text) {
                        Ok(outcome) => outcome?,
                        Err(error) => return Some(Err(error)),
                    },
                };
            if !T::is_plain_skip(outcome) {
                break outcome;
            }
        };
        let Page { text, next } = page;
        match self.act_apart(text, outcome) {
            (Some(token), _) => Some(Ok(token)),
            (None, error) => match self.without_token(outcome, error, text, next)? {
                Ok(token) => Some(Ok(token)),
                Err(error) => Some(Err(error)),
            },
        }
    }

    #[inline(always)]
    fn advance(&mut self, text: &mut Text) -> Result<Option<u32>, ReadError<T::Error>> {
        let mode = self.mode();
        self.scanner.advance(&Self::RULES, (self.pending, self.supply), text, mode)
    }

    #[inline(always)]
    fn mode(&self) -> usize {
        self.state.modes.current.index()
    }

    /// The token or the error of the current match. They are kept apart because in one `Result`
    /// they overlap, and the optimiser would then move every token in pieces of the error's size.
    #[inline(always)]
    fn act_apart<'t>(
        &mut self,
        text: &'t Text,
        outcome: u32,
    ) -> (Option<T::Token<'t>>, Option<T::Error>) {
        self.state.with_view(
            text,
            &mut self.scanner.place,
            #[inline(always)]
            |view| (Act::token(view, outcome), view.error.take()),
        )
    }

    /// The same in one piece, and in one copy for all the rare paths.
    #[inline(never)]
    fn act<'t>(&mut self, text: &'t Text, outcome: u32) -> Verdict<T::Token<'t>, T::Error> {
        let (token, error) = self.act_apart(text, outcome);
        token.map(Ok).or(error.map(Err))
    }

    /// The item for `error`, which is a token if there is a `#[fallback]`.
    #[cold]
    fn refuse<'t>(&mut self, text: &'t Text, error: T::Error) -> Item<'t, T> {
        let place = &mut self.scanner.place;
        self.state.with_view(text, place, |view| Act::fallback(view)).ok_or(ReadError::Lex(error))
    }

    /// The rest of [`Self::next`] after a match that gave no token, and might have borrowed `text`.
    #[cold]
    #[inline(never)]
    fn without_token<'t>(
        mut self,
        outcome: u32,
        error: Option<T::Error>,
        text: &'t Text,
        next: &'t mut Option<Box<Page>>,
    ) -> Option<Item<'t, T>> {
        if error.is_some() || outcome == Match::END {
            return Some(self.refuse(text, error?));
        }
        self.next_within(text).or_else(|| {
            let page = self.scanner.turn_page(&Self::RULES, text, next);
            self.next_anyhow(page)
        })
    }

    /// [`Self::next`], whatever that takes.
    #[cold]
    #[inline(never)]
    fn next_anyhow(mut self, mut page: &mut Page) -> Option<Item<'_, T>> {
        loop {
            let outcome = match self.advance(&mut page.text) {
                Ok(outcome) => outcome?,
                Err(error) => return Some(Err(error)),
            };
            if outcome != Match::END && !T::Token::may_borrow(outcome) {
                // The text is lent only briefly, so it can be refilled if the match is skipped.
                let Some(item) = self.act(&page.text, outcome) else { continue };
                let item = item.map(|token| T::detach(token).expect("its rule cannot borrow"));
                return Some(item.or_else(|error| self.refuse(&page.text, error)));
            }
            let Page { text, next } = page;
            match self.act(text, outcome) {
                Some(item) => return Some(item.or_else(|error| self.refuse(text, error))),
                None if outcome == Match::END => return None,
                None => {}
            }
            if let Some(item) = self.next_within(text) {
                return Some(item);
            }
            page = self.scanner.turn_page(&Self::RULES, text, next);
        }
    }

    /// The next item, if there is one and `text` is enough to tell.
    fn next_within<'t>(&mut self, text: &'t Text) -> Option<Item<'t, T>> {
        loop {
            let mode = self.mode();
            let outcome = self.scanner.advance_within(&Self::RULES, text.as_bytes(), mode).ok()?;
            if let Err(error) = self.scanner.within_limit(&Self::RULES, outcome) {
                return Some(Err(error));
            }
            match self.act(text, outcome) {
                Some(item) => return Some(item.or_else(|error| self.refuse(text, error))),
                None if outcome == Match::END => return None,
                None => {}
            }
        }
    }
}
