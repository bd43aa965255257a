//! Errors and warnings as values. Each front end shows them in its own way.

use std::ops::Range;

use automata_core::{Alphabet, CollectVec, Symbol, define_id};

define_id! {
    /// A text that a front end has read: a file, or a literal or name in an attribute.
    pub SourceId
}

/// Where a problem is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// In which text.
    pub source: SourceId,
    /// Which bytes of it, unless it is the whole.
    pub range: Option<Range<usize>>,
}

/// Whether a problem stops generation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// It does.
    Error,
    /// It does not.
    Warning,
    /// A warning that `deny(warnings)` leaves one, since release 0.1.0 passed such a lexer in silence.
    Notice,
}

/// Something wrong with a specification.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    /// Whether it stops generation.
    pub severity: Severity,
    /// The cause, in one line.
    pub message: String,
    /// Where it is.
    pub place: Place,
    /// Other places that have a part in it, each with a line about that part.
    pub related: Vec<(Place, String)>,
    /// Further facts.
    pub notes: Vec<String>,
    /// What to do.
    pub help: Option<String>,
}

impl Problem {
    /// An error.
    pub fn error(place: Place, message: impl Into<String>) -> Self {
        let (related, notes) = (Vec::new(), Vec::new());
        Self {
            severity: Severity::Error,
            message: message.into(),
            place,
            related,
            notes,
            help: None,
        }
    }

    /// A warning.
    pub fn warning(place: Place, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(place, message) }
    }

    /// A warning that never fails a build.
    pub fn notice(place: Place, message: impl Into<String>) -> Self {
        Self { severity: Severity::Notice, ..Self::error(place, message) }
    }

    /// Adds a related place.
    #[must_use]
    pub fn related(mut self, place: Place, message: impl Into<String>) -> Self {
        self.related.push((place, message.into()));
        self
    }

    /// Adds a note.
    #[must_use]
    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    /// Says what to do.
    #[must_use]
    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Suggests the one of `known` that `unknown` most likely misspells, or else lists them.
    #[must_use]
    pub fn suggest(self, unknown: &str, known: &[impl AsRef<str>]) -> Self {
        const MOST_LISTED: usize = 16;
        let known = || known.iter().map(AsRef::as_ref);
        let distances = known().map(|name| (edit_distance(unknown, name), name));
        match distances.min_by_key(|&(distance, _)| distance) {
            Some((distance, name)) if distance <= unknown.chars().count().div_ceil(3) => {
                self.help(format!("did you mean `{name}`?"))
            }
            Some(_) if known().len() <= MOST_LISTED => {
                self.help(format!("expected one of `{}`", known().collect_vec().join("`, `")))
            }
            _ => self,
        }
    }

    /// Whether it stops generation.
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// Levenshtein's distance without regard to letter case, where swapping neighbours is one edit.
fn edit_distance(a: &str, b: &str) -> usize {
    const LONGEST: usize = 64;
    let letters = |text: &str| text.to_lowercase().chars().take(LONGEST).collect_vec();
    let (a, b) = (letters(a), letters(b));
    let mut rows = vec![(0..=b.len()).collect_vec()];
    for i in 1..=a.len() {
        let mut row = vec![i];
        for j in 1..=b.len() {
            let replace = rows[i - 1][j - 1] + usize::from(a[i - 1] != b[j - 1]);
            let mut best = replace.min(rows[i - 1][j] + 1).min(row[j - 1] + 1);
            if i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1] {
                best = best.min(rows[i - 2][j - 2] + 1);
            }
            row.push(best);
        }
        rows.push(row);
    }
    rows[a.len()][b.len()]
}

/// `word` as a Rust string literal, on one line.
pub fn quoted(word: &[Symbol], alphabet: &Alphabet) -> String {
    if *alphabet == Alphabet::Bytes {
        let bytes = word.iter().filter_map(|symbol| symbol.to_byte()).collect_vec();
        format!("\"{}\"", bytes.escape_ascii())
    } else {
        format!("{:?}", word.iter().filter_map(|symbol| symbol.to_char()).collect::<String>())
    }
}
