//! What callbacks may return, and how that becomes an item.

use core::marker::PhantomData;

/// Returned by a callback to drop the match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip;

/// Returned by a callback that keeps some matches and drops others.
///
/// ```
/// use automata::{Filter, Lexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip " ")]
/// enum Token<'s> {
///     #[regex("[a-z]+", |lex| match lex.slice() {
///         "the" => Filter::Skip,
///         word => Filter::Emit(word),
///     })]
///     Word(&'s str),
/// }
///
/// assert!(Token::lexer("the end").eq([Ok(Token::Word("end"))]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// Keep the match, with this value.
    Emit(T),
    /// Drop the match.
    Skip,
}

/// An item, or `None` to skip the match.
pub type Verdict<Token, E> = Option<Result<Token, E>>;

/// Calls `callback`. Going through here tells a closure the type of its parameter.
#[inline(always)]
pub fn call<Lexer, R>(lexer: &mut Lexer, callback: impl FnOnce(&mut Lexer) -> R) -> R {
    callback(lexer)
}

/// `callback`, which then knows the type of its parameter, to be called later.
#[inline(always)]
pub fn callback_of<Lexer, R, F: Fn(&mut Lexer) -> R>(_: &Lexer, callback: F) -> F {
    callback
}

/// A type that the callback of a rule may return, if the rule's variant holds a `Field`.
/// `Shape` is inferred, and only keeps the implementations apart.
#[diagnostic::on_unimplemented(
    message = "this callback cannot return `{Self}`",
    label = "must give `{Field}`",
    note = "it may return `{Field}`, `{Token}` or `automata::Skip`, or one of those in an `Option`, in an `automata::Filter`, or in a `Result` whose error converts into `{E}`",
    note = "for a `Result` with another error, add `.ok()`, or name a type that it converts into with `#[lexer(error = …)]`",
    note = "the callback of a variant without a field, or of a `skip`, may also return `bool`"
)]
pub trait CallbackResult<Token, Field, E, Shape> {
    /// `with_field` makes the verdict from a field's value, and `refused` the error for a refusal.
    fn verdict<R: FnOnce() -> E>(
        self,
        refused: R,
        with_field: impl FnOnce(Field, R) -> Verdict<Token, E>,
    ) -> Verdict<Token, E>;
}

pub struct AsField;
pub struct AsToken;
pub struct AsDecision;
pub struct Inside<Shape>(Shape);

#[diagnostic::do_not_recommend]
impl<Token, Field, E> CallbackResult<Token, Field, E, AsField> for Field {
    #[inline(always)]
    fn verdict<R: FnOnce() -> E>(
        self,
        refused: R,
        with_field: impl FnOnce(Field, R) -> Verdict<Token, E>,
    ) -> Verdict<Token, E> {
        with_field(self, refused)
    }
}

#[diagnostic::do_not_recommend]
impl<Token, Field, E> CallbackResult<Token, Field, E, AsToken> for Token {
    #[inline(always)]
    fn verdict<R: FnOnce() -> E>(
        self,
        _: R,
        _: impl FnOnce(Field, R) -> Verdict<Token, E>,
    ) -> Verdict<Token, E> {
        Some(Ok(self))
    }
}

#[diagnostic::do_not_recommend]
impl<Token, Field, E> CallbackResult<Token, Field, E, AsDecision> for Skip {
    #[inline(always)]
    fn verdict<R: FnOnce() -> E>(
        self,
        _: R,
        _: impl FnOnce(Field, R) -> Verdict<Token, E>,
    ) -> Verdict<Token, E> {
        None
    }
}

#[diagnostic::do_not_recommend]
impl<Token, E> CallbackResult<Token, (), E, AsDecision> for bool {
    #[inline(always)]
    fn verdict<R: FnOnce() -> E>(
        self,
        refused: R,
        with_field: impl FnOnce((), R) -> Verdict<Token, E>,
    ) -> Verdict<Token, E> {
        if self { with_field((), refused) } else { Some(Err(refused())) }
    }
}

#[diagnostic::do_not_recommend]
impl<Token, Field, E, Shape, Inner> CallbackResult<Token, Field, E, Inside<Shape>> for Option<Inner>
where
    Inner: CallbackResult<Token, Field, E, Shape>,
{
    #[inline(always)]
    fn verdict<R: FnOnce() -> E>(
        self,
        refused: R,
        with_field: impl FnOnce(Field, R) -> Verdict<Token, E>,
    ) -> Verdict<Token, E> {
        match self {
            Some(inner) => inner.verdict(refused, with_field),
            None => Some(Err(refused())),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<Token, Field, E, Shape, Inner, Cause> CallbackResult<Token, Field, E, Inside<Shape>>
    for Result<Inner, Cause>
where
    Inner: CallbackResult<Token, Field, E, Shape>,
    Cause: Into<E>,
{
    #[inline(always)]
    fn verdict<R: FnOnce() -> E>(
        self,
        refused: R,
        with_field: impl FnOnce(Field, R) -> Verdict<Token, E>,
    ) -> Verdict<Token, E> {
        match self {
            Ok(inner) => inner.verdict(refused, with_field),
            Err(cause) => Some(Err(cause.into())),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<Token, Field, E, Shape, Inner> CallbackResult<Token, Field, E, Inside<Shape>> for Filter<Inner>
where
    Inner: CallbackResult<Token, Field, E, Shape>,
{
    #[inline(always)]
    fn verdict<R: FnOnce() -> E>(
        self,
        refused: R,
        with_field: impl FnOnce(Field, R) -> Verdict<Token, E>,
    ) -> Verdict<Token, E> {
        match self {
            Self::Emit(inner) => inner.verdict(refused, with_field),
            Self::Skip => None,
        }
    }
}

/// Settles what a callback leaves open, as in `parse().ok()`, in favour of the field's type.
///
/// `Expect::<_, Field>::of(&result).infer()` does nothing at run time. Method lookup takes the
/// first `infer` that can apply, and that unifies the types: the field itself, else the field
/// inside a wrapper, else anything.
pub struct Expect<R, Field>(PhantomData<(R, Field)>);

impl<R, Field> Expect<R, Field> {
    /// Takes the type of `result`.
    #[inline(always)]
    pub fn of(_result: &R) -> Self {
        Self(PhantomData)
    }
}

impl<Field> Expect<Field, Field> {
    /// The first choice.
    #[inline(always)]
    pub fn infer(self) {}
}

impl<T, E> Expect<Result<T, E>, E> {
    /// Likewise settles the error that `Ok(…)` leaves open, in favour of the lexer's.
    #[inline(always)]
    pub fn infer_error(self) {}
}

/// The second choice of [`Expect`].
pub trait InferInside: Sized {
    /// Does nothing.
    #[inline(always)]
    fn infer(self) {}
}

impl<Field> InferInside for Expect<Option<Field>, Field> {}
impl<Field, Cause> InferInside for Expect<Result<Field, Cause>, Field> {}
impl<Field> InferInside for Expect<Filter<Field>, Field> {}

/// The last choice of [`Expect`].
pub trait InferNothing {
    /// Does nothing.
    #[inline(always)]
    fn infer(&self) {}

    /// Does nothing.
    #[inline(always)]
    fn infer_error(&self) {}
}

impl<R, Field> InferNothing for Expect<R, Field> {}

/// The type of a field that is filled without a callback.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` needs a callback to fill it",
    label = "without one, the field must be the matched slice: `&str` or `&[u8]`",
    note = "add one after the pattern, such as `|lex| lex.slice().parse().ok()`"
)]
pub trait HoldsSlice<Slice> {
    /// The field.
    fn from_slice(slice: Slice) -> Self;
}

#[diagnostic::do_not_recommend]
impl<'s, S: ?Sized> HoldsSlice<&'s S> for &'s S {
    #[inline(always)]
    fn from_slice(slice: &'s S) -> Self {
        slice
    }
}
