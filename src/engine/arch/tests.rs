//! Each vector path against the portable one, and whole lexers, where a read outside the input
//! would fault.

use core::ptr;
use std::process::Command;
use std::vec::Vec;
use std::{env, eprintln, vec};

use fastrand::Rng;

use super::*;

/// More than the inline bytes and two of the widest vectors.
const LONGEST: usize = INLINE_BYTES + 2 * 64 + 2;

/// Narrow and broad sets, of one byte, of few ranges, and of too many for SSE2.
const SETS: &[&[[u8; 2]]] = &[
    &[*b"  "],
    &[*b"09", *b"AZ", *b"__", *b"az"],
    &[[0, b'"' - 1], [b'"' + 1, b'\\' - 1], [b'\\' + 1, 0xFF]],
    &[[0, 0], *b"!!", *b"##", *b"%%", *b"''", *b"))", [0x7F, 0x80], [0xFE, 0xFE]],
];

type Skip = fn(&Run, &Vectors, &[u8], usize) -> usize;

/// The paths that this processor can take for `vectors`, whatever the build would choose.
fn paths(vectors: &Vectors) -> Vec<(&'static str, Skip)> {
    let mut paths: Vec<(_, Skip)> =
        vec![("chosen", skip), ("bytes first", skip_bytes_first), ("long SSE2", skip_narrow)];
    if vectors.range_count <= MOST_RANGES {
        paths.push(("inline SSE2", |run, set, input, at| {
            skip_sse2(run, set, input, at, INLINE_BYTES)
        }));
    }
    #[cfg(feature = "std")]
    if std::is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has what the function is compiled for.
        paths.push(("AVX2", |run, set, input, at| unsafe { wide::skip_avx2(run, set, input, at) }));
    }
    #[cfg(feature = "std")]
    if std::is_x86_feature_detected!("avx512bw") {
        paths.push(("AVX-512", |run, set, input, at| {
            // SAFETY: likewise.
            unsafe { wide::skip_avx512(run, set, input, at) }
        }));
    }
    paths
}

struct Set {
    run: Run,
    vectors: Vectors,
    paths: Vec<(&'static str, Skip)>,
    members: Vec<u8>,
}

impl Set {
    fn new(ranges: &[[u8; 2]]) -> Self {
        let run = Run::new(ranges);
        let vectors = Vectors::new(&core::array::from_fn(|byte| run.contains(byte as u8)));
        let members = (0..=0xFF).filter(|&byte| run.contains(byte)).collect();
        Self { paths: paths(&vectors), run, vectors, members }
    }

    fn text(&self, len: usize, rng: &mut Rng) -> Vec<u8> {
        (0..len).map(|_| self.members[rng.usize(..self.members.len())]).collect()
    }

    fn check(&self, input: &[u8], at: usize) {
        let expected = self.run.skip_bytewise(input, at);
        for (name, skip) in &self.paths {
            let found = skip(&self.run, &self.vectors, input, at);
            assert_eq!(found, expected, "{name} from {at} in {input:?}, for {:?}", self.members);
        }
    }
}

/// A page between two that cannot be read. It is never unmapped.
struct Fenced(&'static mut [u8]);

impl Fenced {
    fn new() -> Self {
        // SAFETY: the mapping is new, and the slice covers only its middle page, which is made
        // readable and writable and is zero.
        unsafe {
            let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
            let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
            let first = libc::mmap(ptr::null_mut(), 3 * size, libc::PROT_NONE, flags, -1, 0);
            assert_ne!(first, libc::MAP_FAILED);
            let middle = first.byte_add(size);
            assert_eq!(libc::mprotect(middle, size, libc::PROT_READ | libc::PROT_WRITE), 0);
            Self(core::slice::from_raw_parts_mut(middle.cast(), size))
        }
    }

    /// Visits `text` at each fence, and in an allocation of just its size, which valgrind watches.
    fn at_each_edge(&mut self, text: &[u8], mut visit: impl FnMut(&[u8])) {
        for start in [0, self.0.len() - text.len()] {
            visit(self.place(text, start));
        }
        visit(&std::boxed::Box::<[u8]>::from(text));
    }

    fn place(&mut self, text: &[u8], start: usize) -> &[u8] {
        let place = &mut self.0[start..start + text.len()];
        place.copy_from_slice(text);
        place
    }
}

#[test]
fn every_path_tells_every_byte_for_random_sets() {
    let mut rng = Rng::with_seed(1);
    for count in (1..=MOST_RANGES + 3).cycle().take(90) {
        let mut bound =
            || if rng.usize(..4) == 0 { [0, 0x7F, 0x80, 0xFF][rng.usize(..4)] } else { rng.u8(..) };
        let mut bounds: Vec<u8> = (0..2 * count).map(|_| bound()).collect();
        bounds.sort_unstable();
        let set = Set::new(bounds.as_chunks().0);
        let text = set.text(LONGEST, &mut rng);
        for byte in 0..=0xFF {
            let mut input = text[..rng.usize(1..=LONGEST)].to_vec();
            let place = rng.usize(..input.len());
            input[place] = byte;
            set.check(&input, rng.usize(..=place));
        }
    }
}

#[test]
fn every_path_agrees_at_every_length_and_alignment() {
    let (mut page, mut rng) = (Fenced::new(), Rng::with_seed(2));
    for set in SETS.iter().map(|ranges| Set::new(ranges)) {
        // A path that went on past the end would find more members.
        page.place(&set.text(2 * LONGEST, &mut rng), 0);
        for len in 0..=LONGEST {
            (0..64).for_each(|start| set.check(&page.0[start..start + len], 0));
        }
    }
}

#[test]
fn within_bounds_are_the_reads_of_every_path() {
    let (mut page, mut rng) = (Fenced::new(), Rng::with_seed(3));
    for set in SETS.iter().map(|ranges| Set::new(ranges)) {
        for len in 0..=LONGEST {
            let starts = [0, rng.usize(..=len), len];
            page.at_each_edge(&set.text(len, &mut rng), |input| {
                starts.into_iter().for_each(|at| set.check(input, at));
            });
        }
    }
}

macro_rules! lexer_stays_within_bounds {
    ($test:ident, $backend:literal) => {
        #[test]
        fn $test() {
            #[derive(crate::Lexer, Clone, Copy, Debug, PartialEq)]
            #[lexer(crate = crate, backend = $backend, skip " +")]
            enum Token {
                #[token("if")]
                #[token("else")]
                #[token("while")]
                #[token("select", ignore(case))]
                #[token("synchronized")]
                #[token("current_transform_group")]
                Keyword,
                #[regex(r"[\p{L}_]+")]
                Name,
                #[regex("#.*")]
                Comment,
            }
            let mut page = Fenced::new();
            let mut gives = |text: &str, token| {
                page.at_each_edge(text.as_bytes(), |input| {
                    let found: Vec<_> = Token::lexer(str::from_utf8(input).unwrap()).collect();
                    assert_eq!(found, [Ok(token)], "in {text:?}");
                })
            };
            for len in 0..=LONGEST {
                gives(&("x".repeat(len) + "é"), Token::Name);
                gives(&std::format!("#{:len$}", ""), Token::Comment);
                gives(&std::format!("x{:len$}", ""), Token::Name);
            }
            for word in ["if", "SeLeCt", "synchronized", "current_transform_group"] {
                for blanks in (0..34).map(|len| " ".repeat(len)) {
                    gives(&[&blanks, word].concat(), Token::Keyword);
                    gives(&[word, &blanks].concat(), Token::Keyword);
                    gives(&[&blanks, &word[..word.len() - 1]].concat(), Token::Name);
                }
            }
        }
    };
}

lexer_stays_within_bounds!(within_bounds_are_the_reads_of_a_lexer_in_code, "match");
lexer_stays_within_bounds!(within_bounds_are_the_reads_of_a_lexer_in_tables, "table");

/// Valgrind hides AVX-512, so the fences alone watch that.
#[test]
fn valgrind_finds_no_stray_read() {
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--quiet", "--error-exitcode=9", "--partial-loads-ok=no"]);
    let Ok(run) = valgrind.arg(env::current_exe().unwrap()).arg("within_bounds").output() else {
        return eprintln!("skipped: valgrind is not installed");
    };
    let [results, report] = [&run.stdout, &run.stderr].map(|text| str::from_utf8(text).unwrap());
    assert!(run.status.success() && results.contains("3 passed"), "{results}{report}");
}
