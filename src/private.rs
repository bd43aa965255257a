//! What generated code calls. It is not for people to use, but since they check generated files
//! in, nothing here may be removed or change its meaning.

pub use crate::callback::{
    CallbackResult, Expect, HoldsSlice, InferInside, InferNothing, Verdict, call,
};
pub use crate::engine::{
    Cells, ClassMap, Cursor, Cut, Failures, Found, Keywords, Openers, Recognizer, Run, Scan, Table,
    Words, char_width, opaque,
};
pub use crate::error::FromError;
pub use crate::lexer::generated::{advance, advance_by_byte, first_end, has_peeked, take_peeked};
#[cfg(feature = "alloc")]
pub use crate::modes::GrowingStack;
pub use crate::modes::{FixedStack, Mode, ModeStack, NoModes};
#[cfg(feature = "std")]
pub use crate::stream::{Act, Owned, Rules, View, Window, gives_token, shape_of};

/// The stack of a lexer that has modes and no `depth`.
#[doc(hidden)]
#[macro_export]
#[cfg(feature = "alloc")]
macro_rules! __growing_stack {
    ($mode:ty) => { $crate::__private::GrowingStack<$mode> };
}

/// The stack of a lexer that has modes and no `depth`.
#[doc(hidden)]
#[macro_export]
#[cfg(not(feature = "alloc"))]
macro_rules! __growing_stack {
    ($mode:ty) => {
        ::core::compile_error!(
            "a mode stack that grows needs automata's feature `alloc`; or give it a fixed `depth`"
        )
    };
}

pub use crate::__growing_stack as growing_stack;

/// Says why a reader does not compile, if it does not.
#[doc(hidden)]
#[macro_export]
#[cfg(feature = "std")]
macro_rules! __needs_std {
    () => {};
}

/// Says why a reader does not compile, if it does not.
#[doc(hidden)]
#[macro_export]
#[cfg(not(feature = "std"))]
macro_rules! __needs_std {
    () => {
        ::core::compile_error!("`stream` needs automata's feature `std`");
    };
}

#[cfg(feature = "std")]
pub use std::io::Read;

pub use crate::__needs_std as needs_std;
