//! What characters, classes and embedded regexes mean, under an alphabet and flags.

use automata_core::{Alphabet, Limits, Pattern, Symbol, SymbolSet};
use regex_syntax::hir::{self, ClassUnicode, ClassUnicodeRange, Hir};

use super::atom::{Class, Member, Unit};
use super::failure::Failure;
use super::token::Flags;
use crate::problem::{Place, Problem};
use crate::regex::{self, Case, Fault};
use crate::rule_file::cursor::{Parsed, Word};
use crate::spec::Syntax;

type ByteTest = fn(&u8) -> bool;

const POSIX_CLASSES: [(&str, ByteTest); 12] = [
    ("alnum", u8::is_ascii_alphanumeric),
    ("alpha", u8::is_ascii_alphabetic),
    ("blank", |byte| matches!(byte, b' ' | b'\t')),
    ("cntrl", u8::is_ascii_control),
    ("digit", u8::is_ascii_digit),
    ("graph", u8::is_ascii_graphic),
    ("lower", u8::is_ascii_lowercase),
    ("print", |byte| matches!(byte, b' '..=b'~')),
    ("punct", u8::is_ascii_punctuation),
    ("space", |byte| matches!(byte, b' ' | b'\t'..=b'\r')),
    ("upper", u8::is_ascii_uppercase),
    ("xdigit", u8::is_ascii_hexdigit),
];

/// Where a leaf stands.
pub(super) struct Context<'c> {
    pub(super) alphabet: &'c Alphabet,
    pub(super) limits: &'c Limits,
    pub(super) flags: Flags,
    pub(super) warnings: &'c mut Vec<Problem>,
}

impl Context<'_> {
    fn over_bytes(&self) -> bool {
        *self.alphabet == Alphabet::Bytes
    }

    pub(super) fn dot(&self) -> Pattern {
        let left_out = (!self.flags.dot_takes_newline).then(|| SymbolSet::single(b'\n'));
        Pattern::Symbols(left_out.unwrap_or_default().complement(self.alphabet))
    }

    pub(super) fn unit(&self, unit: Unit) -> Pattern {
        match unit {
            Unit::Char(wide) if self.over_bytes() && !wide.is_ascii() => {
                Pattern::literal(wide.to_string().bytes())
            }
            _ => Pattern::Symbols(self.fold(SymbolSet::single(unit.to_char()))),
        }
    }

    /// Adds the other letter cases, if the flags say so. Bytes have ASCII's only.
    fn fold(&self, set: SymbolSet) -> SymbolSet {
        if self.flags.case == Case::Exact {
            return set;
        } else if self.over_bytes() || self.flags.case == Case::IgnoreAscii {
            let letters = (b'A'..=b'Z').chain(b'a'..=b'z');
            return set.union(&byte_set(letters.filter(|byte| set.contains((byte ^ 0x20).into()))));
        }
        let mut class = unicode_class(&set);
        class.case_fold_simple();
        SymbolSet::from_ranges(class.iter().map(|range| range.start().into()..=range.end().into()))
    }

    pub(super) fn class(&mut self, class: &Class<'_>) -> Result<Pattern, Failure> {
        // Over bytes, the members that are characters of several bytes stay apart.
        let (mut symbols, mut wide) = (Vec::new(), Vec::new());
        for &(member, word) in &class.members {
            let (set, is_wide) = match member {
                Member::Range(first, last) => {
                    let is_wide = |unit| matches!(unit, Unit::Char(it) if !it.is_ascii());
                    (self.range(first, last, word)?, is_wide(first) || is_wide(last))
                }
                Member::Posix => (self.posix(word)?, false),
                Member::Property => (self.property(word)?, true),
            };
            if !(is_wide && self.over_bytes()) {
                symbols.extend(set.ranges());
            } else if class.negated {
                let problem = word.error("over bytes, a negated class can hold only single bytes");
                return Err(problem.help("write the class inside `(?r:…)`").into());
            } else {
                wide.extend(set.ranges());
            }
        }
        let symbols = SymbolSet::from_ranges(symbols);
        if class.negated {
            return Ok(Pattern::Symbols(symbols.complement(self.alphabet)));
        } else if wide.is_empty() {
            return Ok(Pattern::Symbols(symbols));
        }
        let wide = Hir::class(hir::Class::Unicode(unicode_class(&SymbolSet::from_ranges(wide))));
        let encodings = Pattern::from_hir(&wide, self.alphabet).expect("bytes hold any class");
        Ok(Pattern::Choice(vec![Pattern::Symbols(symbols), encodings]))
    }

    fn range(&mut self, first: Unit, last: Unit, word: Word<'_>) -> Parsed<SymbolSet> {
        let (first, last) = (first.to_char(), last.to_char());
        if first > last {
            return Err(word.error(format!("the range `{}` is reversed", word.text)).into());
        }
        let set = SymbolSet::from_ranges([first.into()..=last.into()]);
        let folded = self.fold(set.clone());
        // Lex folds a range only if its ends are letters of one case.
        let both = |test: fn(&char) -> bool| test(&first) && test(&last);
        let is_wide = !last.is_ascii() && !self.over_bytes();
        if is_wide || both(char::is_ascii_lowercase) || both(char::is_ascii_uppercase) {
            return Ok(folded);
        }
        if folded.difference(&set).symbols().any(|added| added.index() < 0x80) {
            let message = "as in lex, this range does not ignore case";
            let note = "a range ignores case only if its ends are letters of the same case";
            self.warnings.push(word.warning(message).note(note));
        }
        Ok(set)
    }

    fn posix(&self, word: Word<'_>) -> Parsed<SymbolSet> {
        let name = word.text.trim_matches(['[', ']', ':', '^']);
        let found = POSIX_CLASSES.iter().find(|class| class.0.eq_ignore_ascii_case(name));
        let Some((_, is_member)) = found else {
            let problem = word.error(format!("there is no class called `{name}`"));
            return Err(problem.suggest(name, &POSIX_CLASSES.map(|class| class.0)).into());
        };
        let set = self.fold(byte_set((0..0x80).filter(is_member)));
        Ok(if word.text.contains('^') { set.complement(self.alphabet) } else { set })
    }

    fn property(&self, word: Word<'_>) -> Result<SymbolSet, Failure> {
        let parsed = self.regex_over(word, &Alphabet::Chars)?;
        // regex-syntax gives a property with one member as a literal.
        match parsed.parts().first().unwrap_or(&parsed) {
            Pattern::Symbols(set) => Ok(set.clone()),
            _ => Err(word.error("expected a Unicode property").into()),
        }
    }

    pub(super) fn regex(&self, word: Word<'_>) -> Result<Pattern, Failure> {
        self.regex_over(word, self.alphabet)
    }

    fn regex_over(&self, word: Word<'_>, alphabet: &Alphabet) -> Result<Pattern, Failure> {
        let Flags { case, dot_takes_newline } = self.flags;
        let utf8 = *alphabet != Alphabet::Bytes;
        let flags = regex::Flags { case, unicode: true, dot_takes_newline, utf8 };
        let read = || -> Result<Pattern, Fault> {
            let hir = regex::parse(word.text, flags, self.limits)?;
            let pattern = Pattern::from_hir_with_groups(&hir, alphabet)?;
            pattern.check(self.limits)?;
            Ok(pattern)
        };
        read().map_err(|fault| {
            if let Some(limit) = fault.error.limit {
                return Failure::Limit(self.limits.exceeded(limit));
            }
            let range = fault.error.range.clone().unwrap_or(0..word.text.len());
            let range = Some(word.start + range.start..word.start + range.end);
            fault.into_problem(Place { source: word.source, range }, Syntax::RuleFile).into()
        })
    }
}

fn byte_set(bytes: impl Iterator<Item = u8>) -> SymbolSet {
    SymbolSet::from_ranges(bytes.map(|byte| byte.into()..=byte.into()))
}

fn unicode_class(set: &SymbolSet) -> ClassUnicode {
    let character = |symbol: &Symbol| symbol.to_char().expect("the set holds characters");
    let ranges = set.ranges().map(|range| (character(range.start()), character(range.end())));
    ClassUnicode::new(ranges.map(|(first, last)| ClassUnicodeRange::new(first, last)))
}
