//! Each vector path against a byte at a time, and whole lexers, where a read outside the input
//! would fault.

use std::vec::Vec;

use fastrand::Rng;

use super::ranges::MOST_RANGES;
use super::scan::{INLINE_BYTES, Scanner, skip_bytes_first};
use crate::engine::Run;

/// More than the inline bytes and two of the widest vectors.
const LONGEST: usize = INLINE_BYTES + 2 * 64 + 2;

/// Narrow and broad sets, of one byte, of few ranges, and of too many for a vector.
const SETS: &[&[[u8; 2]]] = &[
    &[*b"  "],
    &[*b"\t\n", *b"\r\r", *b"  "],
    &[*b"09", *b"AZ", *b"__", *b"az"],
    &[[0, b'"' - 1], [b'"' + 1, b'\\' - 1], [b'\\' + 1, 0xFF]],
    &[[0, 0], *b"!!", *b"##", *b"%%", *b"''", *b"))", [0x7F, 0x80], [0xFE, 0xFE]],
];

/// Gives nothing if this processor cannot take it for this set.
type Path = fn(&Run, &[u8], usize) -> Option<usize>;

/// Whatever the build would choose.
const PATHS: &[(&str, Path)] = &[
    ("chosen", |run, input, at| Some(run.skip(input, at))),
    ("few", |run, input, at| Some(run.skip_few(input, at))),
    ("by call", |run, input, at| Some(run.skip_by_call(input, at))),
    ("bytes first", |run, input, at| Some(skip_bytes_first(run, input, at))),
    ("inline", |run, input, at| Some(Scanner::of(run)?.skip(input, at))),
    ("whole vectors", |run, input, at| {
        Some(run.skip_bytewise(input, Scanner::of(run)?.skip_whole_vectors(input, at)))
    }),
    #[cfg(all(target_arch = "x86_64", feature = "std", not(feature = "forbid-unsafe")))]
    ("AVX2", super::chosen::wide::by_avx2),
    #[cfg(all(target_arch = "x86_64", feature = "std", not(feature = "forbid-unsafe")))]
    ("AVX-512", super::chosen::wide::by_avx512),
];

struct Set {
    run: Run,
    members: Vec<u8>,
}

impl Set {
    fn new(ranges: &[[u8; 2]]) -> Self {
        let members = ranges.iter().flat_map(|&[first, last]| first..=last).collect();
        Self { run: Run::new(ranges), members }
    }

    fn text(&self, len: usize, rng: &mut Rng) -> Vec<u8> {
        (0..len).map(|_| self.members[rng.usize(..self.members.len())]).collect()
    }

    fn check(&self, input: &[u8], at: usize) {
        let expected = self.run.skip_bytewise(input, at);
        for (name, skip) in PATHS {
            let Some(found) = skip(&self.run, input, at) else { continue };
            assert_eq!(found, expected, "{name} from {at} in {input:?}, for {:?}", self.members);
        }
    }
}

/// A page between two that cannot be read. It is never unmapped.
struct Fenced(&'static mut [u8]);

impl Fenced {
    /// Code without `unsafe` needs no fence.
    #[cfg(feature = "forbid-unsafe")]
    fn new() -> Self {
        Self(std::vec![0; 4096].leak())
    }

    #[cfg(not(feature = "forbid-unsafe"))]
    #[allow(unsafe_code)]
    fn new() -> Self {
        // SAFETY: the mapping is new, and the slice covers only its middle page, which is made
        // readable and writable and is zero.
        unsafe {
            let size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
            let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS;
            let first = libc::mmap(core::ptr::null_mut(), 3 * size, libc::PROT_NONE, flags, -1, 0);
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
        // A lexer of text has all the bytes beyond ASCII or none.
        if rng.bool() {
            bounds.iter_mut().for_each(|bound| *bound &= 0x7F);
            bounds.extend(if rng.bool() { &[0x80, 0xFF][..] } else { &[] });
        }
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
fn usual_sets_are_tested_by_vectors() {
    let by_vectors = SETS.iter().map(|ranges| Scanner::of(&Run::new(ranges)).is_some());
    assert_eq!(by_vectors.collect::<Vec<_>>(), [true, true, true, true, false]);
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

/// Valgrind hides AVX-512, and cannot run inside an emulator, so the fences alone watch those.
#[cfg(all(target_arch = "x86_64", not(feature = "forbid-unsafe")))]
#[test]
fn valgrind_finds_no_stray_read() {
    let mut valgrind = std::process::Command::new("valgrind");
    valgrind.args(["--quiet", "--error-exitcode=9", "--partial-loads-ok=no"]);
    let Ok(run) = valgrind.arg(std::env::current_exe().unwrap()).arg("within_bounds").output()
    else {
        return std::eprintln!("skipped: valgrind is not installed");
    };
    let [results, report] = [&run.stdout, &run.stderr].map(|text| str::from_utf8(text).unwrap());
    assert!(run.status.success() && results.contains("3 passed"), "{results}{report}");
}
