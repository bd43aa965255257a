//! What depends on the processor.
//!
//! The scanning is written once, in `scan`, against the trait in `vector`. The vector is a plain
//! integer in `portable`. The files of `simd` use vector instructions, and hold all the `unsafe`
//! of the runtime.

#[cfg(all(
    not(feature = "forbid-unsafe"),
    any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
    ),
))]
#[path = "simd/mod.rs"]
mod chosen;
#[cfg(not(all(
    not(feature = "forbid-unsafe"),
    any(
        all(target_arch = "x86_64", target_feature = "sse2"),
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
    ),
)))]
#[path = "portable.rs"]
mod chosen;
mod ranges;
mod scan;
#[cfg(all(test, unix))]
mod tests;
mod vector;

pub use self::chosen::{opaque, opaque_below, side_by_side};
pub(super) use self::ranges::Ranges;
