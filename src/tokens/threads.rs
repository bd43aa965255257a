//! Lexing on several threads.
//!
//! The input is cut into parts. Each is lexed from a guess: that a match begins at the start of a
//! line, in the first mode. One true run then goes through the parts in order. As soon as it meets
//! a block of the guess, it takes that block and the later ones as they are.
//!
//! A guess never sees the text after its part, so all of them together are one pass.

use alloc::vec::Vec;
use core::ops::Range;
use core::panic::AssertUnwindSafe;

use rayon::prelude::*;

use super::Tokens;
use super::blocks::{Blocks, Meeting};
use super::lexing::{Lexing, WithLexer};
use crate::Kind;
use crate::source::sealed::Sealed;

/// The true run lexes about one block of each part by itself.
const FEWEST_BLOCKS_PER_PART: usize = 8;
/// More than one, as some parts take longer than others.
const PARTS_PER_THREAD: usize = 4;
/// A wrong guess mostly comes right soon. So the first block of a part is this many times shorter.
const RUN_UPS_PER_BLOCK: usize = 16;

impl<K: Kind> Tokens<K> {
    /// As [`relex`](Self::relex), on rayon's current pool. It needs the feature `rayon`.
    ///
    /// One thread does it all if the input is short, or if a callback might keep state or look
    /// beyond its match. Other callbacks may also be run on text that turns out to be no token,
    /// such as a number in a comment. If they panic there, the panic is caught, though its message
    /// is printed; so with `panic = "abort"` any callback means one thread.
    pub fn par_relex(&mut self, source: &K::Source) {
        let (len, block) = (source.as_ref().len(), self.blocks.length);
        let most_parts = len / (FEWEST_BLOCKS_PER_PART * block);
        let may_guess = K::IS_LOCAL && (cfg!(panic = "unwind") || !K::CALLS_BACK);
        if !may_guess || most_parts < 2 || rayon::current_num_threads() == 1 {
            return self.relex(source);
        }
        let count = most_parts.min(PARTS_PER_THREAD * rayon::current_num_threads());
        let (mut parts, mut end) = (Vec::new(), len);
        for index in (0..count).rev() {
            let even = len / count * index;
            let start = if index == 0 { 0 } else { likely_start(source, even..even + block) };
            parts.push((start..end, self.blocks.split_off_memory(start)));
            end = start;
        }
        parts.reverse();
        let with_lexer = self.with_lexer;
        parts.par_iter_mut().for_each(|(part, blocks)| guess(with_lexer, source, part, blocks));

        self.source_len = len;
        with_lexer(source, &mut |lexer| {
            if parts.drain(..).all(|(_, guessed)| join(&mut self.blocks, lexer, guessed)) {
                self.blocks.lex_to_end(lexer);
            }
        });
    }
}

/// The start of a line within `range`, or else that of a symbol.
fn likely_start(source: &(impl Sealed + AsRef<[u8]> + ?Sized), range: Range<usize>) -> usize {
    let line = source.as_ref()[range.clone()].iter().position(|&byte| byte == b'\n');
    let mut start = range.start + line.map_or(0, |end| end + 1);
    while !source.is_boundary(start) {
        start += 1;
    }
    start
}

/// Fills `blocks` with those of `part`. Only the last may depend on where the part ends.
fn guess<K: Kind>(
    with_lexer: WithLexer<K>,
    source: &K::Source,
    part: &Range<usize>,
    blocks: &mut Blocks<K>,
) {
    // A block counts only once it is whole. If the panic was no mistake, the true run meets it.
    _ = std::panic::catch_unwind(AssertUnwindSafe(|| {
        with_lexer(&source[0..part.end], &mut |lexer| {
            lexer.jump(part.start, None);
            if blocks.lex_block(lexer, blocks.length.div_ceil(RUN_UPS_PER_BLOCK)) {
                blocks.lex_to_end(lexer);
            }
        });
    }));
    blocks.keep_up_to(part.end);
}

/// Takes the true run past the blocks of a guess, and tells whether the input goes on.
fn join<K: Kind>(
    blocks: &mut Blocks<K>,
    lexer: &mut dyn Lexing<K>,
    mut guessed: Blocks<K>,
) -> bool {
    let Some((offset, modes)) = guessed.pop() else { return true };
    match blocks.lex_to_meet(lexer, &guessed, |start| start) {
        Meeting::At(index) => {
            blocks.adopt(guessed, index);
            lexer.jump(offset, Some(&modes));
            true
        }
        Meeting::Missed => true,
        Meeting::Ended => false,
    }
}
