//! What generated code calls. It is not for people to use, but since they check generated files
//! in, nothing here may be removed or change its meaning.

mod first_release;

pub use automata_derive::{generated, include_generated};
pub use automata_engine::cells::Cells;
pub use automata_engine::cut::Distance;
pub use automata_engine::groups::{Program, Spans};
pub use automata_engine::modes::{FixedStack, Mode};

pub use self::first_release::{Cut, Found, Openers, Recognizer, Scan, first_end};
pub use crate::__growing_stack as growing_stack;
pub use crate::__needs_alloc as needs_alloc;
pub use crate::__needs_alloc as needs_std;
pub use crate::__with_alloc as with_alloc;
pub use crate::acting::Acting;
pub use crate::callback::{
    CallbackResult, Expect, HoldsSlice, InferInside, InferNothing, Verdict, call, callback_of,
};
pub use crate::engine::{
    ClassMap, Compiled, FirstBytes, Keywords, Match, Matcher, Run, Table, char_width, opaque,
    opaque_below,
};
pub use crate::error::FromError;
pub use crate::function::{Function, Misfit, StreamMisfit};
pub use crate::groups::{FromGroup, groups, unless_refused};
pub use crate::kinds::HasKind;
pub use crate::lexer::generated::{advance, advance_by_byte, has_peeked, take_peeked};
#[cfg(feature = "alloc")]
pub use crate::modes::GrowingStack;
pub use crate::modes::NoModes;
pub use crate::stepping::next_item;
#[cfg(feature = "alloc")]
pub use crate::stream::{Act, Owned, Read, Reader, View, gives_token, set_error_aside, shape_of};
#[cfg(feature = "alloc")]
pub use crate::tokens::tokenize;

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

/// Says why `stream` does not compile, if it does not.
#[doc(hidden)]
#[macro_export]
#[cfg(feature = "alloc")]
macro_rules! __needs_alloc {
    () => {};
}

/// Says why `stream` does not compile, if it does not.
#[doc(hidden)]
#[macro_export]
#[cfg(not(feature = "alloc"))]
macro_rules! __needs_alloc {
    () => {
        ::core::compile_error!("`stream` needs automata's feature `std`, or `alloc` for a `Feed`");
    };
}

/// These items, if there is an allocator.
#[doc(hidden)]
#[macro_export]
#[cfg(feature = "alloc")]
macro_rules! __with_alloc {
    ($($items:tt)*) => { $($items)* };
}

/// These items, if there is an allocator.
#[doc(hidden)]
#[macro_export]
#[cfg(not(feature = "alloc"))]
macro_rules! __with_alloc {
    ($($items:tt)*) => {};
}
