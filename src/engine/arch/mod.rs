//! What depends on the processor. All `unsafe` of the project is in `x86`, and `portable` does
//! the same without any.

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid-unsafe"))))]
#[path = "portable.rs"]
mod chosen;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid-unsafe")))]
#[path = "x86.rs"]
mod chosen;

pub use self::chosen::opaque;
pub(super) use self::chosen::{Vectors, skip};
