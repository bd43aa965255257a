//! Reading the regex crate's syntax into a [`Pattern`].

use std::fmt;
use std::ops::Range;
use std::sync::OnceLock;

use regex_syntax::hir::{self, Class, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;
use regex_syntax::{Error, ParserBuilder, ast};

use crate::{
    Alphabet, CollectVec, Limit, LimitError, Limits, Pattern, Repeat, Side, Symbol, SymbolSet,
};

/// Why a text is not a pattern.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SyntaxError {
    /// The cause.
    pub message: String,
    /// The bytes of the text that are at fault, unless it is the whole.
    pub range: Option<Range<usize>>,
    /// The limit that was exceeded, if that is the cause.
    pub limit: Option<Limit>,
}

impl SyntaxError {
    /// An error with this cause and place.
    pub fn new(message: impl Into<String>, range: Option<Range<usize>>) -> Self {
        Self { message: message.into(), range, limit: None }
    }

    /// Converts an error of a regex-syntax parser that was given `limits`.
    #[doc(hidden)]
    pub fn from_regex_syntax(error: &Error, limits: &Limits) -> Self {
        let range = |span: &ast::Span| Some(span.start.offset..span.end.offset);
        match error {
            Error::Parse(error) if matches!(error.kind(), ast::ErrorKind::NestLimitExceeded(_)) => {
                limits.exceeded(Limit::Nesting).into()
            }
            Error::Parse(error) => Self::new(error.kind().to_string(), range(error.span())),
            Error::Translate(error) => Self::new(error.kind().to_string(), range(error.span())),
            other => Self::new(other.to_string(), None),
        }
    }
}

impl From<LimitError> for SyntaxError {
    fn from(error: LimitError) -> Self {
        Self { message: error.to_string(), range: None, limit: Some(error.limit) }
    }
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for SyntaxError {}

impl Pattern {
    /// Reads a regex in the syntax of the regex crate.
    ///
    /// Over [`Alphabet::Bytes`] a character stands for its UTF-8 encoding, and `(?-u)` gives
    /// single bytes.
    pub fn parse(regex: &str, alphabet: &Alphabet, limits: &Limits) -> Result<Self, SyntaxError> {
        let hir = ParserBuilder::new()
            .utf8(*alphabet != Alphabet::Bytes)
            .nest_limit(limits.get(Limit::Nesting) as u32)
            .build()
            .parse(regex)
            .map_err(|error| SyntaxError::from_regex_syntax(&error, limits))?;
        let pattern = Self::from_hir(&hir, alphabet)?;
        pattern.check(limits)?;
        Ok(pattern)
    }

    /// Converts what regex-syntax has parsed. Hidden, so that its version is not our API.
    #[doc(hidden)]
    pub fn from_hir(hir: &Hir, alphabet: &Alphabet) -> Result<Self, SyntaxError> {
        Self::convert(hir, alphabet, &|body, _| body)
    }

    /// The same, but named groups are kept.
    #[doc(hidden)]
    pub fn from_hir_with_groups(hir: &Hir, alphabet: &Alphabet) -> Result<Self, SyntaxError> {
        Self::convert(hir, alphabet, &|body, name| body.named(name))
    }

    /// `group` makes the pattern of a named group from its body and its name.
    fn convert(
        hir: &Hir,
        alphabet: &Alphabet,
        group: &dyn Fn(Self, &str) -> Self,
    ) -> Result<Self, SyntaxError> {
        let over_bytes = matches!(alphabet, Alphabet::Bytes);
        let all = |parts: &[Hir]| -> Result<Vec<Self>, SyntaxError> {
            let mut patterns = Vec::with_capacity(parts.len());
            for part in parts {
                patterns.push(Self::convert(part, alphabet, group)?);
            }
            Ok(patterns)
        };
        match hir.kind() {
            HirKind::Empty => Ok(Self::Empty),
            HirKind::Literal(hir::Literal(bytes)) => literal(bytes, over_bytes),
            HirKind::Class(members) => class(members, over_bytes),
            HirKind::Look(look) => assertion(*look, alphabet),
            HirKind::Capture(hir::Capture { name: Some(name), sub, .. }) => {
                Ok(group(Self::convert(sub, alphabet, group)?, name))
            }
            HirKind::Capture(capture) => Self::convert(&capture.sub, alphabet, group),
            HirKind::Concat(parts) => all(parts).map(Self::Concat),
            HirKind::Alternation(parts) => all(parts).map(Self::Choice),
            HirKind::Repetition(hir::Repetition { min, max, greedy, sub }) => {
                let body = Self::convert(sub, alphabet, group)?;
                Ok(Self::Repeat(Box::new(Repeat { body, min: *min, max: *max, lazy: !greedy })))
            }
        }
    }
}

fn not_utf8() -> SyntaxError {
    SyntaxError::new("pattern can match invalid UTF-8", None)
}

fn literal(bytes: &[u8], over_bytes: bool) -> Result<Pattern, SyntaxError> {
    if over_bytes {
        return Ok(Pattern::literal(bytes.iter().copied()));
    }
    Ok(Pattern::literal(str::from_utf8(bytes).map_err(|_| not_utf8())?.chars()))
}

fn class(members: &Class, over_bytes: bool) -> Result<Pattern, SyntaxError> {
    match members {
        Class::Unicode(class) if over_bytes && !class.is_ascii() => Ok(utf8_encodings(class)),
        Class::Unicode(class) => Ok(Pattern::Symbols(characters(class))),
        Class::Bytes(class) if over_bytes || class.is_ascii() => {
            Ok(Pattern::Symbols(byte_set(class.iter().map(|range| (range.start(), range.end())))))
        }
        Class::Bytes(_) => Err(not_utf8()),
    }
}

fn characters(class: &hir::ClassUnicode) -> SymbolSet {
    SymbolSet::from_ranges(class.iter().map(|range| range.start().into()..=range.end().into()))
}

fn byte_set(ranges: impl IntoIterator<Item = (u8, u8)>) -> SymbolSet {
    SymbolSet::from_ranges(
        ranges.into_iter().map(|(first, last)| Symbol::from(first)..=last.into()),
    )
}

/// The byte sequences that encode the characters of `class`.
fn utf8_encodings(class: &hir::ClassUnicode) -> Pattern {
    let sequences = class
        .iter()
        .flat_map(|range| Utf8Sequences::new(range.start(), range.end()))
        .map(|sequence| sequence.into_iter().map(|range| (range.start, range.end)).collect_vec())
        .collect_vec();
    share_prefixes(&sequences, 0)
}

/// A trie of sorted sequences that agree before `depth`. It keeps the sets behind states small.
fn share_prefixes(sequences: &[Vec<(u8, u8)>], depth: usize) -> Pattern {
    let last_bytes = sequences.iter().filter(|sequence| sequence.len() == depth + 1);
    let mut branches = vec![Pattern::Symbols(byte_set(last_bytes.map(|sequence| sequence[depth])))];
    for group in sequences.chunk_by(|a, b| a[depth] == b[depth]) {
        if group[0].len() > depth + 1 {
            let first = Pattern::Symbols(byte_set([group[0][depth]]));
            branches.push(Pattern::Concat(vec![first, share_prefixes(group, depth + 1)]));
        }
    }
    Pattern::Choice(branches)
}

/// Spells one of the regex crate's assertions as looks at single neighbours.
fn assertion(look: hir::Look, alphabet: &Alphabet) -> Result<Pattern, SyntaxError> {
    use Side::{Ahead, Behind};
    use hir::Look::*;

    let is = |side, set: &SymbolSet| Pattern::look(side, set.clone(), false);
    let is_or_edge = |side, set: &SymbolSet| Pattern::look(side, set.clone(), true);
    let is_not = |side, set: &SymbolSet| Pattern::look(side, set.complement(alphabet), true);
    let both = |a, b| Pattern::Concat(vec![a, b]);
    let either = |a, b| Pattern::Choice(vec![a, b]);

    let (cr, lf) = (&SymbolSet::single(b'\r'), &SymbolSet::single(b'\n'));
    let word = &if !hir::LookSet::singleton(look).contains_word_unicode() {
        byte_set([(b'0', b'9'), (b'A', b'Z'), (b'_', b'_'), (b'a', b'z')])
    } else if *alphabet != Alphabet::Bytes {
        unicode_word().clone()
    } else {
        let message = r"a Unicode word boundary needs text input; over bytes, write `(?-u:\b)`";
        return Err(SyntaxError::new(message, None));
    };
    let word_start = || both(is_not(Behind, word), is(Ahead, word));
    let word_end = || both(is(Behind, word), is_not(Ahead, word));

    Ok(match look {
        Start => is_or_edge(Behind, &SymbolSet::default()),
        End => is_or_edge(Ahead, &SymbolSet::default()),
        StartLF => is_or_edge(Behind, lf),
        EndLF => is_or_edge(Ahead, lf),
        StartCRLF => either(is_or_edge(Behind, lf), both(is(Behind, cr), is_not(Ahead, lf))),
        EndCRLF => either(is_or_edge(Ahead, cr), both(is_not(Behind, cr), is(Ahead, lf))),
        WordAscii | WordUnicode => either(word_start(), word_end()),
        WordAsciiNegate | WordUnicodeNegate => either(
            both(is(Behind, word), is(Ahead, word)),
            both(is_not(Behind, word), is_not(Ahead, word)),
        ),
        WordStartAscii | WordStartUnicode => word_start(),
        WordEndAscii | WordEndUnicode => word_end(),
        WordStartHalfAscii | WordStartHalfUnicode => is_not(Behind, word),
        WordEndHalfAscii | WordEndHalfUnicode => is_not(Ahead, word),
    })
}

fn unicode_word() -> &'static SymbolSet {
    static WORD: OnceLock<SymbolSet> = OnceLock::new();
    WORD.get_or_init(|| match regex_syntax::parse(r"\w").map(Hir::into_kind) {
        Ok(HirKind::Class(Class::Unicode(class))) => characters(&class),
        _ => unreachable!(r"`\w` is a Unicode class"),
    })
}
