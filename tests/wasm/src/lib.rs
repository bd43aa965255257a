//! Writes texts of random tokens, and checks that both back ends find just those tokens again.
//! It needs only `core`, which is quick to build for wasm.

#![cfg_attr(target_arch = "wasm32", no_std)]

use core::ops::Range;

use fastrand::Rng;

/// The longest run, in characters: several vectors.
const LONGEST: usize = 70;

/// For each rule of the lexers, in order: how a token begins, what it repeats, and how it ends.
const SHAPES: [(&str, &[&str], &str); 5] = [
    ("while", &[""], ""),
    ("_", &["0", "9", "A", "Z", "_", "a", "z", "q", "é"], ""),
    ("1", &["0", "5", "9"], ""),
    ("\"", &["!", "#", "[", "]", " ", "\0", "\x7F", "€", "\\\""], "\""),
    ("#", &["\t", "\x0B", "\"", "x", "😀"], "\n"),
];

struct Text {
    bytes: [u8; 4096],
    len: usize,
}

impl Text {
    fn push(&mut self, part: &str) {
        self.bytes[self.len..][..part.len()].copy_from_slice(part.as_bytes());
        self.len += part.len();
    }

    /// Adds blanks and a token, and gives its rule and its span.
    fn push_token(&mut self, rng: &mut Rng) -> (usize, Range<usize>) {
        (0..rng.usize(1..LONGEST)).for_each(|_| self.push([" ", "\t", "\n"][rng.usize(..3)]));
        let (rule, start) = (rng.usize(..SHAPES.len()), self.len);
        let (first, repeated, last) = SHAPES[rule];
        self.push(first);
        (0..rng.usize(..LONGEST)).for_each(|_| self.push(repeated[rng.usize(..repeated.len())]));
        self.push(last);
        (rule, start..self.len)
    }
}

macro_rules! finds {
    ($backend:literal, $text:expr, $expected:expr) => {{
        #[derive(automata::Lexer)]
        #[lexer(backend = $backend, skip "[ \t\n]+")]
        enum Token {
            #[token("while")]
            While,
            #[regex(r"[\p{L}_][\p{L}0-9_]*")]
            Name,
            #[regex("[0-9]+")]
            Number,
            #[regex(r#""([^"\\]|\\.)*""#)]
            Text,
            #[regex("#.*\n")]
            Comment,
        }
        let found = Token::lexer($text).spanned();
        found
            .map(|(token, span)| Some((token.ok()? as usize, span)))
            .eq($expected.iter().cloned().map(Some))
    }};
}

/// How many of `texts` random texts are cut rightly.
#[allow(unsafe_code)]
#[unsafe(no_mangle)]
pub extern "C" fn rightly_cut(texts: u32) -> u32 {
    let is_right = |&seed: &u32| {
        let (mut text, mut rng) = (Text { bytes: [0; 4096], len: 0 }, Rng::with_seed(seed.into()));
        let mut tokens = [const { (0, 0..0) }; 8];
        let tokens = &mut tokens[..rng.usize(1..=8)];
        tokens.fill_with(|| text.push_token(&mut rng));
        str::from_utf8(&text.bytes[..text.len])
            .is_ok_and(|text| finds!("match", text, tokens) && finds!("table", text, tokens))
    };
    (0..texts).filter(is_right).count() as u32
}

#[cfg(target_arch = "wasm32")]
#[panic_handler]
fn trap(_: &core::panic::PanicInfo) -> ! {
    core::arch::wasm32::unreachable()
}

#[test]
fn texts_are_rightly_cut_here_too() {
    assert_eq!(rightly_cut(200), 200);
}
