//! Ten times the input takes ten times the instructions, as valgrind counts them.

use std::ffi::OsStr;
use std::process::Command;
use std::{env, fs};

use ways::hostile::{KEYWORDS, PARTIAL, WAYS, Way, forgetful};
use ways::openers::{self, Text};

use crate::random::Random;
use crate::support::Folder;

/// Repeated, each makes a lexer that forgets its failures quadratic.
const HOSTILE: [&str; 2] = ["/* ", "k"];

/// Repeated, it makes a reader quadratic that tries the quick way again after each skip.
const SKIPPED: &str = "/**/ ";

/// Without optimisation, and where each byte is a token that falls back, is peeked at or is read alone.
const MOST_PER_BYTE: u64 = 30_000;

const FORGETFUL: Way = ("forgetful", forgetful);

/// The cost of an empty input is taken off the others.
fn inputs(piece: &str) -> [String; 3] {
    [0, 240, 2400].map(|bytes| piece.repeat(bytes / piece.len()))
}

fn growth([empty, short, long]: [u64; 3]) -> f64 {
    (long - empty) as f64 / (short - empty) as f64
}

fn per_byte([empty, _, long]: [u64; 3]) -> u64 {
    (long - empty) / 2400
}

/// The last `FAR` bytes cost less than the others, and more so in a short input.
fn assert_linear(name: &str, counts: [u64; 3]) {
    assert!(growth(counts) < 15.0, "{name} took {counts:?} instructions");
}

/// The counts of instructions that callgrind dumps, in order, if it is installed.
fn count(folder: &Folder, options: &[&str], program: &OsStr, args: &[&str]) -> Option<Vec<u64>> {
    let mut valgrind = Command::new("valgrind");
    valgrind.args(["--tool=callgrind", "--callgrind-out-file=counts", "--combine-dumps=yes"]);
    valgrind.args(options).arg(program).args(args).current_dir(folder.path(""));
    let Ok(run) = valgrind.output() else {
        eprintln!("skipped: valgrind is not installed");
        return None;
    };
    assert!(matches!(run.status.code(), Some(0 | 1)), "{}", String::from_utf8_lossy(&run.stderr));
    let dumps = fs::read_to_string(folder.path("counts")).unwrap();
    Some(dumps.lines().filter_map(|line| line.strip_prefix("totals: ")?.parse().ok()).collect())
}

fn jobs() -> impl Iterator<Item = (Way, &'static str)> {
    let linear = WAYS.iter().flat_map(|&way| HOSTILE.map(|piece| (way, piece)));
    let readers = WAYS.iter().filter(|way| way.0.contains("reads")).map(|&way| (way, SKIPPED));
    let keywords = KEYWORDS.map(|way| (way, HOSTILE[0]));
    linear.chain(readers).chain([(PARTIAL, SKIPPED), (FORGETFUL, HOSTILE[0])]).chain(keywords)
}

#[inline(never)]
fn counted(way: Way, input: &str) -> usize {
    way.1(input).len()
}

#[test]
#[ignore = "the next test runs it under valgrind"]
fn run_each_job() {
    for (way, piece) in jobs() {
        for input in inputs(piece) {
            assert_eq!(counted(way, &input), input.replace(SKIPPED, "").replace(' ', "").len() + 1);
        }
    }
}

/// The count of each call of [`counted`] in the ignored test `name`.
fn count_calls_in(name: &str) -> Option<Vec<u64>> {
    let counted = concat!(module_path!(), "::counted");
    let options = [format!("--toggle-collect={counted}"), format!("--dump-after={counted}")];
    let (options, test) = (options.each_ref().map(String::as_str), env::current_exe().unwrap());
    count(&Folder::new(), &options, test.as_os_str(), &["--ignored", name])
}

#[test]
fn in_every_way_to_use_a_lexer() {
    let Some(counts) = count_calls_in("run_each_job") else { return };
    let by_job = counts.as_chunks().0;
    assert_eq!(by_job.len(), jobs().count());
    for (((name, _), piece), &counts) in jobs().zip(by_job) {
        if name == FORGETFUL.0 {
            assert!(growth(counts) > 50.0, "the count misses quadratic time: {counts:?}");
        } else {
            assert_linear(&format!("{name} on {piece:?}"), counts);
            assert!(per_byte(counts) < MOST_PER_BYTE, "{name} on {piece:?} took {counts:?}");
        }
    }
    let [few, many] = by_job.last_chunk().unwrap().map(per_byte);
    assert!(many < 3 * few, "{few} instructions a byte with few keywords, and {many} with many");
}

fn opener_jobs() -> impl Iterator<Item = (Way, Text)> {
    openers::WAYS.into_iter().flatten().flat_map(|way| openers::TEXTS.map(|text| (way, text)))
}

#[test]
#[ignore = "the next test runs it under valgrind"]
fn run_each_opener() {
    for (way, (_, text)) in opener_jobs() {
        for size in [1, 400, 4000] {
            assert_eq!(counted(way, &text(size)), 1);
        }
    }
}

#[test]
fn from_an_opener_to_its_closer() {
    let Some(counts) = count_calls_in("run_each_opener") else { return };
    let by_job = counts.as_chunks().0;
    assert_eq!(by_job.len(), opener_jobs().count());
    for (((way, _), (text, _)), &counts) in opener_jobs().zip(by_job) {
        assert!(growth(counts) < 11.0, "{way} on {text} took {counts:?} instructions");
    }
}

/// The input is both hostile texts, one after the other.
fn assert_command_linear(args: &[&str]) {
    let folder = || Folder::new().with("rules.l", include_str!("../ways/src/hostile.l"));
    let [comments, letters] = HOSTILE.map(inputs);
    let counts = [0, 1, 2].map(|size| {
        let folder = folder().with("input", [&*comments[size], &letters[size]].concat());
        Some(count(&folder, &[], env!("CARGO_BIN_EXE_automata").as_ref(), args)?[0])
    });
    if let [Some(empty), Some(short), Some(long)] = counts {
        assert_linear(args[0], [empty, short, long]);
    }
}

#[test]
fn in_lex() {
    assert_command_linear(&["lex", "rules.l", "input"]);
}

#[test]
fn in_find() {
    assert_command_linear(&["find", "--json", r"/\*[^!]*!|/|k|(kk)*z|(kkk)*y", "input"]);
}

#[test]
fn the_memory_of_failures_changes_no_token() {
    let (comments, letters) = ("/* ".repeat(15), "k".repeat(35));
    let words = format!("{comments},{letters},k,z,y,/,*,*/, ");
    for input in Random(3).texts(words.as_bytes(), 200) {
        let input = str::from_utf8(&input).unwrap();
        let expected = forgetful(input);
        for (name, lex) in WAYS {
            assert_eq!(lex(input), expected, "{name} on {input:?}");
        }
    }
}
