//! String literals as patterns.

use automata_core::{Alphabet, Limits, Pattern};
use regex_syntax::hir::{Hir, HirKind};

use super::text::escape_bytes;
use super::{Report, Subpatterns, Text};
use crate::problem::{Place, Problem};
use crate::regex::{self, Case, Cause, Fault, Flags, repeated};
use crate::spec::{Closer, CloserKind, Syntax};

/// A pattern, and what regex-syntax made of it.
pub struct ReadPattern {
    /// Within the limits.
    pub pattern: Pattern,
    /// The form that default priorities are counted on.
    pub hir: Hir,
}

impl ReadPattern {
    /// 2 for each character or class that every match contains.
    pub fn default_priority(&self) -> usize {
        2 * required(&self.hir)
    }
}

/// Bounded by the size of the pattern, which has been checked.
fn required(hir: &Hir) -> usize {
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => 0,
        HirKind::Literal(literal) => {
            str::from_utf8(&literal.0).map_or(literal.0.len(), |text| text.chars().count())
        }
        HirKind::Class(_) => 1,
        HirKind::Capture(capture) => required(&capture.sub),
        HirKind::Repetition(repetition) => repetition.min as usize * required(&repetition.sub),
        HirKind::Concat(parts) => parts.iter().map(required).sum(),
        HirKind::Alternation(parts) => parts.iter().map(required).min().unwrap_or(0),
    }
}

/// Reads the patterns of one lexer or validator.
pub struct PatternReader<'r> {
    /// What the patterns are over.
    pub alphabet: Alphabet,
    /// How large they may be.
    pub limits: Limits,
    /// What they may refer to.
    pub subpatterns: &'r mut Subpatterns,
    /// What to do about a pattern of text that could match invalid UTF-8.
    pub how_to_read_bytes: &'static str,
}

impl PatternReader<'_> {
    /// The pattern of exactly `text`. If there is none, `report` says why.
    pub fn literal(&self, text: &Text, case: Case, report: &mut Report) -> Option<ReadPattern> {
        let hir = match (case, text.is_unicode) {
            (Case::Exact, _) => Ok(Hir::literal(text.bytes.clone())),
            (_, true) => self.parse(&regex_syntax::escape(&text.regex), true, case),
            (_, false) => self.parse(&escape_bytes(&text.bytes, |_| true), false, case),
        };
        let read = hir.and_then(|hir| self.lower(hir));
        read.map_err(|fault| report.add(self.problem(fault, text.place.clone(), report.syntax)))
            .ok()
    }

    /// The pattern of the regex `text`. If there is none, `report` says why.
    pub fn regex(&mut self, text: &Text, case: Case, report: &mut Report) -> Option<ReadPattern> {
        let expanded = self.subpatterns.expand(text, &self.limits, report)?;
        let read =
            self.parse(&expanded.text, text.is_unicode, case).and_then(|hir| self.lower(hir));
        read.map_err(|fault| {
            let place = fault
                .error
                .range
                .clone()
                .map_or_else(|| text.place.clone(), |range| expanded.place_of(range));
            report.add(self.problem(fault, place, report.syntax));
        })
        .ok()
    }

    /// The closer that the regex `text` is. If there is none, `report` says why.
    pub(crate) fn closer(
        &mut self,
        kind: CloserKind,
        text: &Text,
        case: Case,
        report: &mut Report,
    ) -> Option<Closer> {
        let (regex, repeated) = repeated::mask(&text.regex);
        let pattern = self.regex(&Text { regex, ..text.clone() }, case, report)?.pattern;
        let closer = Closer::new(kind, text.place.clone(), pattern, &repeated);
        closer.map_err(|problem| report.add(*problem)).ok()
    }

    fn parse(&self, regex: &str, unicode: bool, case: Case) -> Result<Hir, Fault> {
        let parse = |utf8| {
            let flags = Flags { case, unicode, dot_takes_newline: false, utf8 };
            regex::parse(regex, flags, &self.limits)
        };
        // Bytes in a row may spell a character. The strict parser refuses those too, but it
        // knows where a stray byte is.
        let hir = parse(false)?;
        if self.alphabet == Alphabet::Chars && !hir.properties().is_utf8() {
            return parse(true);
        }
        Ok(hir)
    }

    fn lower(&self, hir: Hir) -> Result<ReadPattern, Fault> {
        let is_binary = self.alphabet == Alphabet::Chars && !hir.properties().is_utf8();
        let cause = if is_binary { Cause::InvalidUtf8 } else { Cause::Other };
        let pattern = Pattern::from_hir_with_groups(&hir, &self.alphabet)
            .map_err(|error| Fault { error, cause })?;
        pattern.check(&self.limits)?;
        Ok(ReadPattern { pattern, hir })
    }

    fn problem(&self, fault: Fault, place: Place, syntax: Syntax) -> Problem {
        let is_binary = fault.cause == Cause::InvalidUtf8;
        let problem = fault.into_problem(place, syntax);
        if is_binary { problem.help(self.how_to_read_bytes) } else { problem }
    }
}
