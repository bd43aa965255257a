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

/// `value`, of which the optimiser may then know that it is below `bound`, and no more.
#[inline(always)]
pub fn opaque_below(value: u32, bound: u32) -> u64 {
    let hidden = opaque(value.into());
    // SAFETY: the two are equal.
    unsafe { core::hint::assert_unchecked(value >= bound || hidden < bound.into()) };
    hidden
}

/// `span`, by way of one vector, so that it is stored in one piece. Whoever moves it on loads it in
/// one piece, and x86-64 stalls if that load meets two stores that are still under way.
#[inline(always)]
pub fn side_by_side(span: core::ops::Range<usize>) -> core::ops::Range<usize> {
    #[cfg(all(
        target_arch = "x86_64",
        target_pointer_width = "64",
        not(any(miri, debug_assertions))
    ))]
    // SAFETY: both types are 16 plain bytes, and the assembly is empty.
    let span = unsafe {
        use core::{arch::x86_64::__m128i, mem::transmute};
        let mut pair = transmute::<[u64; 2], __m128i>([opaque(span.start as u64), span.end as u64]);
        core::arch::asm!("/* {} */", inout(xmm_reg) pair, options(pure, nomem, nostack, preserves_flags));
        let [start, end] = transmute::<__m128i, [usize; 2]>(pair);
        start..end
    };
    span
}
