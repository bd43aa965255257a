//! Passing over a run of bytes: blanks, a name, the body of a string or of a comment.

#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid-unsafe")))]
mod x86;

/// A set of bytes that a state loops on, prepared for scanning.
#[derive(Clone, Debug)]
pub struct Run {
    members: [bool; 256],
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid-unsafe")))]
    vectors: x86::Vectors,
}

impl Run {
    /// The set of the bytes in these inclusive ranges, which ascend and do not touch.
    pub const fn new(ranges: &[[u8; 2]]) -> Self {
        let mut members = [false; 256];
        let mut rest = ranges;
        while let [[first, last], others @ ..] = rest {
            let mut byte = *first as usize;
            while byte <= *last as usize {
                members[byte] = true;
                byte += 1;
            }
            rest = others;
        }
        Self {
            members,
            #[cfg(all(
                target_arch = "x86_64",
                target_feature = "sse2",
                not(feature = "forbid-unsafe")
            ))]
            vectors: x86::Vectors::new(ranges, &members),
        }
    }

    /// Whether `byte` is in the set.
    #[inline(always)]
    pub const fn contains(&self, byte: u8) -> bool {
        self.members[byte as usize]
    }

    /// The first position from `at` on that holds no byte of the set, or the end of `input`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn skip(&self, input: &[u8], at: usize) -> usize {
        #[cfg(all(
            target_arch = "x86_64",
            target_feature = "sse2",
            not(feature = "forbid-unsafe")
        ))]
        return x86::skip(self, input, at);
        #[cfg(not(all(
            target_arch = "x86_64",
            target_feature = "sse2",
            not(feature = "forbid-unsafe")
        )))]
        return self.skip_bytewise(input, at);
    }

    /// The portable version of [`Self::skip`].
    #[inline(always)]
    pub const fn skip_bytewise(&self, input: &[u8], mut at: usize) -> usize {
        let len = input.len();
        while at < len && self.members[input[at] as usize] {
            at += 1;
        }
        at
    }
}
