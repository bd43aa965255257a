//! Vectors of 16 bytes that every processor of the target has, so they need no detection and
//! inline. Every load takes an array or a mask, so none reads past the input.

#![allow(unsafe_code)]

#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(target_arch = "wasm32", path = "simd128.rs")]
#[cfg_attr(target_arch = "x86_64", path = "sse2.rs")]
mod native;
#[cfg(all(target_arch = "x86_64", feature = "std"))]
pub(super) mod wide;

pub(super) use self::native::Native;

/// The `N` bytes from `at` on, for one comparison with a bound that does not change.
#[inline(always)]
fn chunk<const N: usize>(input: &[u8], at: usize) -> Option<&[u8; N]> {
    if at < input.len().saturating_sub(N - 1) {
        // SAFETY: `at + N <= input.len()`, and an array of bytes needs no alignment.
        Some(unsafe { &*input.as_ptr().add(at).cast() })
    } else {
        None
    }
}

/// `value`, of which the optimiser then knows nothing. The call stays even if its result is not
/// used, and unlike `black_box` it costs nothing.
#[cfg(not(target_arch = "wasm32"))]
#[inline(always)]
pub fn opaque(mut value: u64) -> u64 {
    if !cfg!(any(miri, debug_assertions)) {
        // SAFETY: the assembly is empty.
        unsafe {
            core::arch::asm!("/* {} */", inout(reg) value, options(nomem, nostack, preserves_flags))
        };
    }
    value
}

/// `value`, of which the optimiser then knows nothing. Assembly is not stable for wasm.
#[cfg(target_arch = "wasm32")]
#[inline(always)]
pub fn opaque(value: u64) -> u64 {
    core::hint::black_box(value)
}
