//! The input of a lexer.
//!
//! The shape of these traits is logos's, `unsafe` methods included. No lexer calls those: they
//! are here for code that names them, and the feature `forbid_unsafe` takes them away.

#![cfg_attr(not(feature = "forbid_unsafe"), allow(unsafe_code))]

use core::fmt::Debug;
use core::ops::{Deref, Range};

/// What a lexer reads: `str`, `[u8]`, or anything that dereferences to a source. A hand-written
/// [`Logos`](crate::Logos) may read a type of its own.
///
/// ```
/// # extern crate automata_logos as logos;
/// use logos::Source;
///
/// assert_eq!("né".read::<&[u8; 2]>(1), Some(b"\xC3\xA9"));
/// assert_eq!("né".read::<u8>(3), None);
/// assert_eq!(("né".is_boundary(2), "né".find_boundary(2)), (false, 3));
/// ```
#[allow(clippy::len_without_is_empty)]
pub trait Source {
    /// A part of it.
    type Slice<'a>: PartialEq + Eq + Debug
    where
        Self: 'a;

    /// Its length in bytes.
    fn len(&self) -> usize;

    /// The bytes at `offset`, unless they would reach past the end.
    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C>;

    /// The part in `range`, if both ends are boundaries.
    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>>;

    /// The part in `range`.
    ///
    /// # Safety
    /// [`slice`](Self::slice) must give `Some` for `range`.
    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_>;

    /// The first boundary from `index` on.
    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        index
    }

    /// Whether `index` is at most the length, and not inside a character.
    fn is_boundary(&self, index: usize) -> bool;
}

/// The methods that `str` and `[u8]` spell alike.
macro_rules! contiguous {
    () => {
        type Slice<'a> = &'a Self;

        #[inline]
        fn len(&self) -> usize {
            Self::len(self)
        }

        #[inline]
        fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
            read(self.as_ref(), offset)
        }

        #[inline]
        fn slice(&self, range: Range<usize>) -> Option<&Self> {
            self.get(range)
        }

        #[cfg(not(feature = "forbid_unsafe"))]
        #[inline]
        unsafe fn slice_unchecked(&self, range: Range<usize>) -> &Self {
            &self[range]
        }
    };
}

impl Source for str {
    contiguous!();

    #[inline]
    fn find_boundary(&self, index: usize) -> usize {
        (index..=self.len()).find(|&index| self.is_char_boundary(index)).unwrap_or(index)
    }

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        self.is_char_boundary(index)
    }
}

impl Source for [u8] {
    contiguous!();

    #[inline]
    fn is_boundary(&self, index: usize) -> bool {
        index <= self.len()
    }
}

impl<T: Deref<Target: Source>> Source for T {
    type Slice<'a>
        = <T::Target as Source>::Slice<'a>
    where
        T: 'a;

    fn len(&self) -> usize {
        T::Target::len(self)
    }

    fn read<'a, C: Chunk<'a>>(&'a self, offset: usize) -> Option<C> {
        T::Target::read(self, offset)
    }

    fn slice(&self, range: Range<usize>) -> Option<Self::Slice<'_>> {
        T::Target::slice(self, range)
    }

    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn slice_unchecked(&self, range: Range<usize>) -> Self::Slice<'_> {
        // Checked, since a safe `deref` may give another target each time.
        self.slice(range).expect("the range must be of this source")
    }

    fn find_boundary(&self, index: usize) -> usize {
        T::Target::find_boundary(self, index)
    }

    fn is_boundary(&self, index: usize) -> bool {
        T::Target::is_boundary(self, index)
    }
}

#[inline]
fn read<'a, C: Chunk<'a>>(bytes: &'a [u8], offset: usize) -> Option<C> {
    let bytes = bytes.get(offset..)?.get(..C::SIZE)?;
    #[cfg(feature = "forbid_unsafe")]
    return C::from_slice(bytes);
    #[cfg(not(feature = "forbid_unsafe"))]
    // SAFETY: `bytes` is `C::SIZE` long, and borrowed for `'a`.
    return Some(unsafe { C::from_ptr(bytes.as_ptr()) });
}

/// A fixed number of bytes that [`Source::read`] can give: `u8` or `&[u8; N]`.
pub trait Chunk<'source>: Sized + Copy + PartialEq + Eq {
    /// That number.
    const SIZE: usize;

    /// The chunk at `ptr`.
    ///
    /// # Safety
    /// `ptr` must point to [`SIZE`](Self::SIZE) bytes that stay valid and unchanged for `'source`.
    #[cfg(not(feature = "forbid_unsafe"))]
    unsafe fn from_ptr(ptr: *const u8) -> Self;

    /// The chunk that `s` begins with, if `s` is long enough.
    #[cfg(feature = "forbid_unsafe")]
    fn from_slice(s: &'source [u8]) -> Option<Self>;
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline]
    unsafe fn from_ptr(ptr: *const u8) -> Self {
        // SAFETY: the caller vouches for one byte.
        unsafe { ptr.read() }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline]
    fn from_slice(s: &[u8]) -> Option<Self> {
        s.first().copied()
    }
}

impl<'source, const N: usize> Chunk<'source> for &'source [u8; N] {
    const SIZE: usize = N;

    #[cfg(not(feature = "forbid_unsafe"))]
    #[inline]
    unsafe fn from_ptr(ptr: *const u8) -> Self {
        // SAFETY: the caller vouches for `N` bytes during `'source`, and they need no alignment.
        unsafe { &*ptr.cast() }
    }

    #[cfg(feature = "forbid_unsafe")]
    #[inline]
    fn from_slice(s: &'source [u8]) -> Option<Self> {
        s.first_chunk()
    }
}
