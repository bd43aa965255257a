//! Without `std`, `Token::reader` is generated all the same, and cannot be called.

use core::marker::PhantomData;

use super::Stream;

/// Nothing implements this.
#[diagnostic::on_unimplemented(
    message = "a reader needs automata's feature `std`",
    note = "without it, use `automata::Feed`"
)]
pub trait Read {}

/// What `Token::reader` would return.
pub struct Reader<T, R>(PhantomData<(T, R)>);

impl<T: Stream, R: Read> Reader<T, R> {
    /// Cannot be called.
    pub fn new(_: R, _: T::Extras) -> Self {
        Self(PhantomData)
    }
}
