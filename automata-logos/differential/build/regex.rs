//! Random regexes, each with a text that it is likely to match.

use fastrand::Rng;

/// Regexes of one character, each with one that it matches. Several of the characters share their
/// first byte, which decides where an error ends.
#[rustfmt::skip]
const CHARACTERS: &[(&str, &str)] = &[
    ("a", "a"), ("a", "a"), ("b", "b"), ("b", "b"), ("c", "c"), ("k", "k"), ("A", "A"), (" ", " "),
    (r"\n", "\n"), (r"\*", "*"), ("é", "é"), ("è", "è"), ("α", "α"), ("€", "€"), ("😀", "😀"),
    ("[ab]", "b"), ("[a-k]", "c"), (r"[ \n]", " "), ("[^a]", "é"), ("[^*b]", "c"), (".", "k"),
    ("[α-ω]", "ω"), ("[cé€]", "€"), ("(?i:k)", "\u{212A}"), ("[[:alpha:]]", "A"),
    // Logos pastes a subpattern as text, so the second is a class with `(`, `?`, `u`, `:` and `)`.
    ("(?&part)", "a"), ("[(?&part)c]", "u"),
];

const BYTES: &[(&str, &[u8])] = &[
    (r"(?-u:\xFF)", b"\xFF"),
    (r"(?-u:\xC3)", b"\xC3"),
    (r"(?-u:[^a])", b"\xA9"),
    (r"(?-u:[\x80-\xBF])", b"\x82"),
];

const ASSERTIONS: &[&str] = &["$", "(?m:$)", r"(?-u:\b)", r"(?-u:\B)"];

/// Each with its fewest rounds, and the rounds in a sample.
#[rustfmt::skip]
const REPETITIONS: &[(&str, usize, usize)] = &[
    ("*", 0, 3), ("*", 0, 40), ("+", 1, 2), ("+", 1, 35), ("?", 0, 1), ("*?", 0, 2), ("+?", 1, 3),
    ("??", 0, 1), ("{2}", 2, 2), ("{1,3}", 1, 2), ("{2,}", 2, 4),
];

#[derive(Default)]
pub(crate) struct Regex {
    pub(crate) text: String,
    pub(crate) sample: Vec<u8>,
    /// The fewest characters in a match.
    pub(crate) shortest: usize,
}

pub(crate) struct Generator {
    pub(crate) rng: Rng,
    pub(crate) is_text: bool,
    pub(crate) has_assertions: bool,
}

impl Generator {
    /// A regex that logos takes: it matches no empty text, and begins with no assertion.
    pub(crate) fn rule(&mut self) -> Regex {
        let mut regex = loop {
            let regex = self.sequence(2);
            if regex.shortest > 0 {
                break regex;
            }
        };
        if self.has_assertions && self.rng.bool() {
            regex.text.push_str(self.pick(ASSERTIONS));
            if self.rng.u8(..3) == 0 {
                regex.append(self.part(0));
            }
        }
        regex
    }

    pub(crate) fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn sequence(&mut self, depth: usize) -> Regex {
        let mut regex = Regex::default();
        for _ in 0..self.rng.usize(1..=depth + 1) {
            regex.append(self.part(depth));
        }
        regex
    }

    fn part(&mut self, depth: usize) -> Regex {
        let mut part =
            if depth > 0 && self.rng.u8(..4) == 0 { self.group(depth - 1) } else { self.symbol() };
        if self.rng.u8(..3) == 0 {
            let (operator, fewest, rounds) = self.pick(REPETITIONS);
            part.text.push_str(operator);
            part.sample = part.sample.repeat(rounds);
            part.sample.truncate(120);
            part.shortest *= fewest;
        }
        part
    }

    fn group(&mut self, depth: usize) -> Regex {
        let mut group = self.sequence(depth);
        if self.rng.bool() {
            let other = self.sequence(depth);
            group.text = format!("{}|{}", other.text, group.text);
            group.shortest = group.shortest.min(other.shortest);
        }
        Regex { text: format!("({})", group.text), ..group }
    }

    fn symbol(&mut self) -> Regex {
        let (text, sample) = if !self.is_text && self.rng.u8(..5) == 0 {
            self.pick(BYTES)
        } else {
            let (text, sample) = self.pick(CHARACTERS);
            (text, sample.as_bytes())
        };
        Regex { text: text.to_owned(), sample: sample.to_vec(), shortest: 1 }
    }
}

impl Regex {
    fn append(&mut self, next: Self) {
        self.text.push_str(&next.text);
        self.sample.extend(next.sample);
        self.shortest += next.shortest;
    }
}
