//! Inputs from the rules' own languages, some of them spoilt.

use fastrand::Rng;
use regex_syntax::hir::{Capture, Class, Hir, HirKind, Repetition};

use crate::naive;
use crate::rules::{Case, REPEATED_GROUP, Rule, RuleSet};

/// The widest vector that scans a run.
const VECTOR: usize = 64;

/// What is put where it may not belong. Classes prefer these too, so that rules meet.
const STRAYS: &str = "aaabbc0-_ \n\r\0\x7F@`\"*/kKsSſ\u{212A}éÉλ語\u{2003}🦀\u{10FFFF}";

/// The name of a group that stands for the text that [`REPEATED_GROUP`] was last given.
const AGAIN: &str = "again";

pub(crate) struct Inputs {
    languages: Vec<Hir>,
    is_bytes: bool,
    strays: Vec<char>,
    rng: Rng,
    /// Whether the current piece is still to have its one long loop.
    wants_long_loop: bool,
    repeated: Vec<u8>,
}

impl Inputs {
    pub(crate) fn new(languages: Vec<Hir>, is_bytes: bool, seed: u64) -> Self {
        let (strays, rng) = (STRAYS.chars().collect(), Rng::with_seed(seed));
        Self { languages, is_bytes, strays, rng, wants_long_loop: false, repeated: Vec::new() }
    }

    pub(crate) fn of_rules(set: &RuleSet, seed: u64) -> Self {
        let languages = set.rules.iter().map(|rule| language(rule, set.is_bytes));
        Self::new(languages.collect(), set.is_bytes, seed)
    }

    /// Visits the inputs of a lexer. Those cut short are slices of longer ones, so that a read
    /// past the end would find more of the same.
    pub(crate) fn for_each(&mut self, mut visit: impl FnMut(&[u8])) {
        visit(b"");
        for count in (1..=12).cycle().take(60) {
            visit(&self.pieces(count));
        }
        for language in &self.languages {
            if let HirKind::Literal(literal) = language.kind() {
                visit(&near_misses(&literal.0));
            }
        }
        // The same opener again and again is what makes fall-backs pile up.
        for _ in 0..6 {
            let (mut opener, rest) = (self.pieces(1), self.pieces(2));
            opener.truncate(self.boundary(&opener[..self.floor(&opener, 8)]));
            visit(
                &[opener.repeat(self.rng.usize(8..24) + 160 / opener.len().max(1)), rest].concat(),
            );
        }
        for _ in 0..3 {
            let mut input = self.pieces(1);
            let first = input.len();
            while input.len() <= first + VECTOR + 2 {
                input.extend(self.piece(true));
            }
            let ends = (first..=first + VECTOR + 2).filter(|&end| self.floor(&input, end) == end);
            ends.for_each(|end| visit(&input[..end]));
        }
    }

    pub(crate) fn pieces(&mut self, count: usize) -> Vec<u8> {
        let mut input = Vec::new();
        for _ in 0..count {
            let is_long = self.rng.usize(..5) == 0;
            input.extend(self.piece(is_long));
            if count > 1 && self.rng.usize(..3) == 0 {
                input.push(b' ');
            }
        }
        input
    }

    fn piece(&mut self, is_long: bool) -> Vec<u8> {
        let languages = std::mem::take(&mut self.languages);
        let mut piece = Vec::new();
        self.wants_long_loop = is_long;
        self.repeated.clear();
        let language = &languages[self.rng.usize(..languages.len())];
        self.spell(language, &mut piece);
        self.languages = languages;
        self.spoil(&mut piece);
        piece
    }

    fn spoil(&mut self, piece: &mut Vec<u8>) {
        let at = self.boundary(piece);
        match self.rng.usize(..12) {
            0 => piece.truncate(at),
            1 => piece.truncate(self.floor(piece, piece.len().saturating_sub(1))),
            2 => drop(piece.splice(at..at, self.stray())),
            3 => piece.extend(self.stray()),
            4 if piece.get(at).is_some_and(u8::is_ascii) => piece[at] ^= 0x20,
            5 if piece.get(at).is_some_and(u8::is_ascii) => {
                drop(piece.splice(at..=at, self.stray()))
            }
            6 if piece.get(at).is_some_and(u8::is_ascii) => piece.insert(at, piece[at]),
            _ => {}
        }
    }

    fn stray(&mut self) -> Vec<u8> {
        if self.is_bytes && self.rng.usize(..4) == 0 {
            return vec![self.rng.u8(..)];
        }
        self.stray_char().to_string().into()
    }

    fn stray_char(&mut self) -> char {
        self.strays[self.rng.usize(..self.strays.len())]
    }

    fn boundary(&mut self, input: &[u8]) -> usize {
        let at = self.rng.usize(..=input.len());
        self.floor(input, at)
    }

    /// The last place up to `at` that is between symbols.
    fn floor(&self, input: &[u8], at: usize) -> usize {
        let is_inside = |at| !self.is_bytes && matches!(input.get(at), Some(0x80..0xC0));
        (0..=at.min(input.len())).rfind(|&at| !is_inside(at)).unwrap()
    }

    fn spell(&mut self, hir: &Hir, text: &mut Vec<u8>) {
        match hir.kind() {
            HirKind::Empty | HirKind::Look(_) => {}
            HirKind::Literal(literal) => text.extend(&literal.0),
            HirKind::Class(class) => self.spell_class(class, false, text),
            HirKind::Capture(capture) => {
                let start = text.len();
                self.spell(&capture.sub, text);
                match capture.name.as_deref() {
                    Some(REPEATED_GROUP) => self.repeated = text[start..].to_vec(),
                    Some(AGAIN) => text.extend(&self.repeated),
                    _ => {}
                }
            }
            HirKind::Concat(parts) => parts.iter().for_each(|part| self.spell(part, text)),
            HirKind::Alternation(parts) => {
                let part = &parts[self.rng.usize(..parts.len())];
                self.spell(part, text);
            }
            HirKind::Repetition(repetition) => {
                let count = self.count(repetition.min, repetition.max);
                // One wide character would end many a run before it is long.
                let prefers_ascii = count > 8 && self.rng.usize(..4) > 0;
                for _ in 0..count {
                    match repetition.sub.kind() {
                        HirKind::Class(class) => self.spell_class(class, prefers_ascii, text),
                        _ => self.spell(&repetition.sub, text),
                    }
                }
            }
        }
    }

    fn count(&mut self, min: u32, max: Option<u32>) -> u32 {
        if max.is_none() && self.wants_long_loop && self.rng.usize(..3) > 0 {
            self.wants_long_loop = false;
            return [8, 16, 16, 32, 32, 48, 64, 128, 160][self.rng.usize(..9)] + self.rng.u32(..6)
                - 3;
        }
        self.rng.u32(min..=max.unwrap_or(min + 3))
    }

    fn spell_class(&mut self, class: &Class, prefers_ascii: bool, text: &mut Vec<u8>) {
        match class {
            Class::Bytes(class) => {
                let ranges = class.ranges();
                let stray = self.stray()[0];
                let is_member =
                    ranges.iter().any(|range| (range.start()..=range.end()).contains(&stray));
                let range = ranges[self.rng.usize(..ranges.len())];
                let any = self.rng.u8(range.start()..=range.end());
                text.push(if is_member && self.rng.bool() { stray } else { any });
            }
            Class::Unicode(class) => {
                let ranges = class.ranges();
                let ascii = ranges.partition_point(|range| range.start().is_ascii());
                let is_ascii = ascii > 0 && (prefers_ascii || self.rng.bool());
                let range = ranges[self.rng.usize(..if is_ascii { ascii } else { ranges.len() })];
                let last = if is_ascii { range.end().min('\x7F') } else { range.end() };
                let stray = self.stray_char();
                let holder = ranges.get(ranges.partition_point(|range| range.end() < stray));
                let fits = holder.is_some_and(|range| range.start() <= stray)
                    && stray.is_ascii() >= is_ascii;
                let symbol = match self.rng.usize(..6) {
                    0..=2 if fits => stray,
                    3 => range.start(),
                    4 => last,
                    _ => self.rng.char(range.start()..=last),
                };
                text.extend(symbol.encode_utf8(&mut [0; 4]).bytes());
            }
        }
    }
}

/// The texts that `rule` may match, with what it looks at round them. Between an opener and its
/// closer stand the parts of both.
fn language(rule: &Rule, is_bytes: bool) -> Hir {
    let read = |regex: &String| naive::parse(regex, is_bytes, rule.case);
    let repeat =
        |hir, max| Hir::repetition(Repetition { min: 0, max, greedy: true, sub: Box::new(hir) });
    let perhaps = |regex| repeat(read(regex), Some(1));
    let [head, tail] = naive::head_and_tail(rule, is_bytes);
    let mut parts: Vec<Hir> =
        rule.preceded_by.iter().chain(&rule.not_preceded_by).map(perhaps).collect();
    parts.extend([head.clone(), tail]);
    parts.extend(rule.guard.iter().map(perhaps));
    if let Some(closer) = &rule.closer {
        let mut closing = vec![read(&closer.before)];
        if let Some(after) = &closer.after {
            let again = Capture { index: 0, name: Some(AGAIN.into()), sub: Box::new(Hir::empty()) };
            closing.extend([Hir::capture(again), read(after)]);
        }
        let mut inside = vec![naive::parse(r"[ab \n]+|é", is_bytes, Case::Exact)];
        match closer.after {
            Some(_) => inside.extend(closing.clone()),
            None => inside.push(Hir::concat(vec![head, inside[0].clone(), closing[0].clone()])),
        }
        parts.push(repeat(Hir::alternation(inside), None));
        parts.extend(closing);
    }
    Hir::concat(parts)
}

/// `word` with each ASCII byte changed in turn, in so many ways that some hash to its own slot.
fn near_misses(word: &[u8]) -> Vec<u8> {
    let mut text = Vec::new();
    for at in (0..word.len()).filter(|&at| word[at].is_ascii()) {
        for other in [word[at] ^ 0x20, b'e', b'z', b'0'] {
            text.extend([&word[..at], &[other], &word[at + 1..], b" "].concat());
        }
    }
    text
}
