//! Calling a callback that is a named function, with one error of our own wording if its signature
//! does not fit. The compiler's would be several, about types that users cannot name.

use core::marker::PhantomData;

/// `Function::new(function, lexer).call(lexer)` calls `function` if it can take `&mut L`. If not,
/// method lookup goes on to [`Misfit`] or [`StreamMisfit`], whichever is in scope.
pub struct Function<F, L>(F, PhantomData<L>);

impl<F, L> Function<F, L> {
    /// Takes the type of `_lexer`.
    #[inline(always)]
    pub fn new(function: F, _lexer: &L) -> Self {
        Self(function, PhantomData)
    }
}

impl<F: FnOnce(&mut L) -> R, L, R> Function<F, L> {
    /// Calls it.
    #[inline(always)]
    pub fn call(self, lexer: &mut L) -> R {
        self.0(lexer)
    }
}

/// Nothing implements this.
#[diagnostic::on_unimplemented(
    message = "this function does not have the signature of a callback",
    label = "must take the lexer, and borrow only from the input",
    note = "for an enum `Token`, write `fn name(lex: &mut automata::Lexer<'_, Token>) -> …`",
    note = "for an enum `Token<'s>`, write `fn name<'s>(lex: &mut automata::Lexer<'s, Token<'s>>) -> &'s str`, or any other result"
)]
pub trait Callback {}

/// Nothing implements this.
#[diagnostic::on_unimplemented(
    message = "this function does not have the signature of a callback under `#[lexer(stream)]`",
    label = "a reader calls it too, so it must take `impl Matched`",
    note = "for an enum `Token`, write `fn name<'s>(lex: &mut impl automata::Matched<'s, Token>) -> …`",
    note = "for an enum `Token<'s>`, write `fn name<'s>(lex: &mut impl automata::Matched<'s, Token<'s>>) -> &'s str`, or any other result"
)]
pub trait StreamCallback {}

macro_rules! misfit {
    ($name:ident, $bound:ident) => {
        /// The second choice of [`Function`].
        pub trait $name<F> {
            /// Cannot be called.
            fn call<L, R>(&self, _: &mut L) -> R
            where
                F: $bound,
            {
                unreachable!()
            }
        }

        impl<F, L> $name<F> for Function<F, L> {}
    };
}

misfit!(Misfit, Callback);
misfit!(StreamMisfit, StreamCallback);
