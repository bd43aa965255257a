//! Lexing allocates nothing.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller keeps the contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller keeps the contract.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn counting_allocations<R>(work: impl FnOnce() -> R) -> (R, usize) {
    let before = ALLOCATIONS.get();
    (work(), ALLOCATIONS.get() - before)
}

#[test]
fn the_counter_counts() {
    assert_eq!(counting_allocations(|| Box::new(1)).1, 1);
}

under_all_settings! {
    #[test]
    fn lexing_allocates_nothing() {
        lexer! {
            #[lexer(skip " ", modes(Inner), depth = 4)]
            enum T<'s> {
                #[regex(r"\p{L}+")] Name(&'s str),
                #[regex(r"\p{L}+", followed_by = r" *\(")] Call,
                #[token("(", push = Inner)] Open,
                #[token(")", mode = Inner, pop)] Close,
                #[regex(r"(?s)/\*.*?\*/")] Comment,
                #[regex("[/*]")] Operator,
            }
        }
        let input = "größe f () ? /* ".repeat(100);
        let lex = || {
            let (mut lexer, mut on_first_line) = (T::lexer(&input), 0);
            while lexer.peek().is_some() && lexer.clone().next() == lexer.next() {
                on_first_line += usize::from(lexer.location().line == 1);
            }
            on_first_line
        };
        assert_eq!(counting_allocations(lex), (700, 0));
    }
}
