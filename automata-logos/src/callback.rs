//! What callbacks may return, and how that becomes an item.
//!
//! Each type has an implementation of its own, with no nesting, so that the type of a field
//! settles what a callback leaves open, as in `lex.slice().parse().ok()`.

use crate::{Filter, Lexer, Logos, Skip};

/// Returned by a callback that may keep a match, drop it or fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// Keep the match, with this value.
    Emit(T),
    /// Drop the match.
    Skip,
    /// Give this error in its place.
    Error(E),
}

/// The callback that drops every match, as in `#[regex(" +", logos::skip)]`.
#[inline]
pub fn skip<'source, Token: Logos<'source>>(_: &mut Lexer<'source, Token>) -> Skip {
    Skip
}

/// What becomes of a match. An error of `None` is the lexer's default error.
pub type Verdict<Token, Error> = FilterResult<Token, Option<Error>>;

/// Calls `callback`. Going through here tells a closure the type of its parameter.
#[inline(always)]
pub fn call<'l, L, R>(lexer: &'l mut L, callback: impl FnOnce(&'l mut L) -> R) -> R {
    callback(lexer)
}

/// The verdict of a callback that returned `result`, for the variant that `make` makes.
#[inline(always)]
pub fn verdict<'s, T: Logos<'s>, Field>(
    make: impl FnOnce(Field) -> T,
    result: impl Returned<'s, T, Field>,
) -> Verdict<T, T::Error> {
    result.verdict(make)
}

/// A type that the callback of a variant may return, if that variant holds a `Field`.
#[diagnostic::on_unimplemented(
    message = "this callback cannot return `{Self}`",
    label = "must give `{Field}`",
    note = "it may return `{Field}`, or that in an `Option`, a `Result`, a `Filter` or a `FilterResult`; an error must convert into the lexer's",
    note = "the callback of a variant without a field may also return `bool`, `Skip` or `{T}`"
)]
pub trait Returned<'s, T: Logos<'s>, Field> {
    /// `make` makes the token from a field's value.
    fn verdict(self, make: impl FnOnce(Field) -> T) -> Verdict<T, T::Error>;
}

/// Each line is `[parameters] type => field, |value, make| verdict;`.
macro_rules! returned {
    ($([$($parameters:tt)*] $type:ty => $field:ty, |$value:pat_param, $make:pat_param| $verdict:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Logos<'s>, $($parameters)*> Returned<'s, T, $field> for $type {
            #[inline(always)]
            fn verdict(self, $make: impl FnOnce($field) -> T) -> Verdict<T, T::Error> {
                let $value = self;
                $verdict
            }
        }
    )*};
}

returned! {
    [F] F => F, |field, make| Verdict::Emit(make(field));
    [F] Option<F> => F, |option, make| of_option(option, make);
    [F] Filter<F> => F, |filter, make| of_filter(filter, make);
    [F, E: Into<T::Error>] Result<F, E> => F, |result, make| of_result(result, make);
    [F, E: Into<T::Error>] FilterResult<F, E> => F, |result, make| of_filter_result(result, make);

    [] T => (), |token, _| Verdict::Emit(token);
    [] Filter<T> => (), |filter, _| of_filter(filter, |token| token);
    [E: Into<T::Error>] Result<T, E> => (), |result, _| of_result(result, |token| token);
    [E: Into<T::Error>] FilterResult<T, E> => (), |result, _| of_filter_result(result, |token| token);

    [] bool => (), |is_kept, make| of_option(is_kept.then_some(()), make);
    [] Skip => (), |Skip, _| Verdict::Skip;
    [E: Into<T::Error>] Result<Skip, E> => (), |result, _| skip_or_error(result);
}

/// A type that the callback of a `skip` may return.
#[diagnostic::on_unimplemented(
    message = "the callback of a `skip` cannot return `{Self}`",
    label = "must give `()` or `Skip`",
    note = "either may be in a `Result` whose error converts into the lexer's"
)]
pub trait ReturnedBySkip<'s, T: Logos<'s>>: Sized {
    /// A skip, unless this holds an error.
    #[inline(always)]
    fn verdict(self) -> Verdict<T, T::Error> {
        Verdict::Skip
    }
}

impl<'s, T: Logos<'s>> ReturnedBySkip<'s, T> for () {}
impl<'s, T: Logos<'s>> ReturnedBySkip<'s, T> for Skip {}

impl<'s, T: Logos<'s>, E: Into<T::Error>> ReturnedBySkip<'s, T> for Result<(), E> {
    #[inline(always)]
    fn verdict(self) -> Verdict<T, T::Error> {
        skip_or_error(self)
    }
}

impl<'s, T: Logos<'s>, E: Into<T::Error>> ReturnedBySkip<'s, T> for Result<Skip, E> {
    #[inline(always)]
    fn verdict(self) -> Verdict<T, T::Error> {
        skip_or_error(self)
    }
}

#[inline(always)]
fn of_option<V, T, Error>(option: Option<V>, make: impl FnOnce(V) -> T) -> Verdict<T, Error> {
    match option {
        Some(value) => Verdict::Emit(make(value)),
        None => Verdict::Error(None),
    }
}

#[inline(always)]
fn of_filter<V, T, Error>(filter: Filter<V>, make: impl FnOnce(V) -> T) -> Verdict<T, Error> {
    match filter {
        Filter::Emit(value) => Verdict::Emit(make(value)),
        Filter::Skip => Verdict::Skip,
    }
}

#[inline(always)]
fn of_result<V, T, Error>(
    result: Result<V, impl Into<Error>>,
    make: impl FnOnce(V) -> T,
) -> Verdict<T, Error> {
    match result {
        Ok(value) => Verdict::Emit(make(value)),
        Err(cause) => Verdict::Error(Some(cause.into())),
    }
}

#[inline(always)]
fn of_filter_result<V, T, Error>(
    result: FilterResult<V, impl Into<Error>>,
    make: impl FnOnce(V) -> T,
) -> Verdict<T, Error> {
    match result {
        FilterResult::Emit(value) => Verdict::Emit(make(value)),
        FilterResult::Skip => Verdict::Skip,
        FilterResult::Error(cause) => Verdict::Error(Some(cause.into())),
    }
}

#[inline(always)]
fn skip_or_error<V, T, Error>(result: Result<V, impl Into<Error>>) -> Verdict<T, Error> {
    match result {
        Ok(_) => Verdict::Skip,
        Err(cause) => Verdict::Error(Some(cause.into())),
    }
}
