//! Random inputs, and what must be the same on them.

use std::fmt::Debug;
use std::ops::Range;
use std::{panic, thread};

use fastrand::Rng;

const INPUTS: usize = 300;

#[rustfmt::skip]
const NOISE: &[&str] = &[
    "a", "b", "c", "k", "K", "\u{212A}", "A", "u", "*", " ", "\n", "é", "É", "è", "α", "ω", "ш", "€", "₭", "😀", "😁", "\0",
];

/// What one call of `next` gave, and the span after it.
#[derive(Debug, PartialEq)]
pub(crate) struct Item(Option<String>, Range<usize>);

impl Item {
    /// Up to and with the first `None`.
    pub(crate) fn all(mut next: impl FnMut() -> (Option<String>, Range<usize>)) -> Vec<Self> {
        let mut items: Vec<Self> = Vec::new();
        while items.last().is_none_or(|last| last.0.is_some()) {
            let (item, span) = next();
            items.push(Self(item, span));
        }
        items
    }

    /// Up to the start of the first error, whose end differs between the releases of logos.
    pub(crate) fn up_to_an_error<T: Debug>(
        lexer: impl Iterator<Item = (Result<T, ()>, Range<usize>)>,
    ) -> Vec<Self> {
        let mut items = Vec::new();
        for (item, span) in lexer {
            let Ok(token) = item else {
                items.push(Self(None, span.start..span.start));
                break;
            };
            items.push(Self(Some(format!("{token:?}")), span));
        }
        items
    }
}

pub(crate) trait Input: AsRef<[u8]> {
    fn from_bytes(bytes: &[u8]) -> &Self;

    fn bytes_before_next_a(&self) -> usize {
        self.as_ref().iter().take(6).position(|&byte| byte == b'a').unwrap_or(0)
    }
}

impl Input for [u8] {
    fn from_bytes(bytes: &[u8]) -> &Self {
        bytes
    }
}

impl Input for str {
    /// As far as it is UTF-8.
    fn from_bytes(bytes: &[u8]) -> &Self {
        bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid())
    }
}

type Lex = fn(&[u8], bool) -> Vec<Item>;
type LexToError = fn(&[u8]) -> Vec<Item>;

/// In a debug build, logos takes stack for each byte that it reads or skips.
pub(crate) fn with_a_deep_stack(test: fn()) {
    let thread = thread::Builder::new().stack_size(256 << 20).spawn(test);
    thread.expect("a thread can start").join().unwrap_or_else(|cause| panic::resume_unwind(cause));
}

pub(crate) fn on_random_inputs([real, ours]: [Lex; 2], samples: &[&[u8]], has_assertions: bool) {
    let mut rng = Rng::with_seed(samples.concat().len() as u64);
    for round in 0..INPUTS {
        let input = random_input(&mut rng, samples, round % 4 == 0);
        let shown = input.escape_ascii();
        let whole = real(&input, false);
        assert_eq!(whole, ours(&input, false), "on \"{shown}\"");

        let (theirs, mine) = (real(&input, true), ours(&input, true));
        // Where rules have assertions, logos may wait after a last match that is final.
        let is_sooner = has_assertions && mine == whole && mine.len() <= theirs.len() + 1;
        if !(is_sooner && mine.starts_with(&theirs[..theirs.len() - 1])) {
            assert_eq!(theirs, mine, "on the partial \"{shown}\"");
        }
    }
}

/// Each lexer stops at an error, so both start anew at each byte.
pub(crate) fn up_to_an_error([real, ours]: [LexToError; 2], samples: &[&[u8]]) {
    let mut rng = Rng::with_seed(samples.concat().len() as u64);
    for round in 0..INPUTS {
        let input = random_input(&mut rng, samples, round % 2 == 0);
        for rest in (0..input.len()).map(|start| &input[start..]) {
            assert_eq!(real(rest), ours(rest), "on \"{}\"", rest.escape_ascii());
        }
    }
}

/// Samples of the rules, whole and cut short, among other characters.
fn random_input(rng: &mut Rng, samples: &[&[u8]], may_be_binary: bool) -> Vec<u8> {
    let mut input = Vec::new();
    for _ in 0..rng.usize(..14) {
        let sample = samples[rng.usize(..samples.len())];
        let piece = match rng.u8(..4) {
            0 => sample,
            1 => &sample[..rng.usize(..=sample.len())],
            _ => NOISE[rng.usize(..NOISE.len())].as_bytes(),
        };
        input.extend(if may_be_binary { piece } else { str::from_bytes(piece).as_bytes() });
    }
    input
}
