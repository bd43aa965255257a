//! Compact index types.

/// Defines a `u32` index type, so that one kind of index cannot be taken for another.
#[doc(hidden)]
#[macro_export]
macro_rules! define_id {
    ($(#[$doc:meta])* $visibility:vis $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $visibility struct $name(u32);

        // Inlined even without optimisation, which is how a proc macro is built.
        impl $name {
            /// The id at `index`.
            ///
            /// # Panics
            /// If `index` needs more than 32 bits.
            #[inline(always)]
            $visibility const fn new(index: usize) -> Self {
                assert!(index <= u32::MAX as usize, "an id needs more than 32 bits");
                Self(index as u32)
            }

            /// This id as an index.
            #[inline(always)]
            $visibility const fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
