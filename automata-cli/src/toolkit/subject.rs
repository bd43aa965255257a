//! What a command is about: a regex, an automaton or rules, and the text that it was read from.

use std::ops::Range;

use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_core::toolkit::{Fsa, Language, Regex, Syntax, Word};
use automata_core::{Alphabet, LimitError, Limits, Nfa, SymbolSet, SyntaxError};

use crate::console::Failure;
use crate::limits::how_to_raise;
use crate::rules::Rules;

pub(crate) enum Content {
    Regex(Regex, Syntax),
    Automaton(Fsa),
    Rules(Box<Rules>),
}

pub(crate) struct Subject {
    pub(crate) content: Content,
    pub(crate) limits: Limits,
    pub(crate) origin: Origin,
    /// Its likely slips, with their places in the source.
    pub(crate) warnings: Vec<Problem>,
    /// The symbols that `--alphabet` lists.
    pub(super) chosen: Option<SymbolSet>,
}

/// Where a subject was read from.
#[derive(Clone)]
pub(crate) struct Origin {
    pub(crate) source: SourceFile,
    /// The part of the source that it is, unless it is the whole.
    pub(super) part: Option<Range<usize>>,
}

/// Why a text cannot be read, or worked on.
#[derive(Debug)]
pub(crate) struct Refusal {
    pub(crate) source: SourceFile,
    /// One of them at least is an error.
    pub(crate) problems: Vec<Problem>,
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        Self::in_file(&refusal.source, &refusal.problems)
    }
}

impl Origin {
    pub(crate) fn text(&self) -> &str {
        self.part.clone().map_or(&self.source.text, |part| &self.source.text[part])
    }

    /// Where a range of its [`text`](Self::text) is in the source.
    pub(super) fn in_source(&self, range: Range<usize>) -> Range<usize> {
        let offset = self.part.as_ref().map_or(0, |part| part.start);
        range.start + offset..range.end + offset
    }

    pub(super) fn refusal(&self, problem: Problem) -> Refusal {
        Refusal { source: self.source.clone(), problems: vec![problem] }
    }

    pub(super) fn problem(&self, error: SyntaxError) -> Problem {
        let range = error.range.map(|range| self.in_source(range)).or(self.part.clone());
        let problem = Problem::error(SourceFile::place(range), error.message);
        Problem { help: error.limit.map(how_to_raise), ..problem }
    }

    pub(super) fn malformed(&self, error: SyntaxError) -> Refusal {
        self.refusal(self.problem(error))
    }
}

impl Subject {
    /// The line of its file on which `range` begins, and the text there.
    pub(crate) fn excerpt(&self, range: Range<usize>) -> (usize, &str) {
        let text = &self.origin.source.text;
        (text[..range.start].matches('\n').count() + 1, &text[range])
    }

    /// A refusal that points at the subject.
    pub(crate) fn refuse(&self, message: &str) -> Refusal {
        self.origin.malformed(SyntaxError::new(message, None))
    }

    /// The same, with what to do.
    pub(crate) fn refuse_with(&self, message: &str, help: &str) -> Refusal {
        self.origin.refusal(self.origin.problem(SyntaxError::new(message, None)).help(help))
    }

    /// The refusal for a limit that working on the subject has met.
    pub(crate) fn too_large(&self, error: LimitError) -> Refusal {
        self.origin.malformed(error.into())
    }

    pub(crate) fn language(&self) -> Result<Language, Refusal> {
        match &self.content {
            Content::Regex(regex, _) => Language::of_regex(regex, &self.limits),
            Content::Automaton(fsa) => Language::of_fsa(fsa, &self.limits),
            Content::Rules(_) => {
                return Err(self.refuse(
                    "this is a rule file, but a regex, an automaton or a grammar is needed",
                ));
            }
        }
        .map_err(|error| self.too_large(error))
    }

    pub(crate) fn alphabet(&self) -> &Alphabet {
        match &self.content {
            Content::Regex(regex, _) => regex.alphabet(),
            Content::Automaton(fsa) => fsa.alphabet(),
            Content::Rules(rules) => &rules.file.spec.alphabet,
        }
    }

    /// The symbols that words are made of: those that were chosen, else all characters for what
    /// reads text, and else those that are mentioned.
    pub(crate) fn symbols(&self) -> Result<SymbolSet, LimitError> {
        Ok(match (&self.chosen, &self.content) {
            (Some(chosen), _) => chosen.clone(),
            (_, Content::Regex(_, Syntax::Regex) | Content::Rules(_)) => {
                SymbolSet::default().complement(self.alphabet())
            }
            (_, Content::Regex(regex, _)) => Fsa::of_regex(regex, &self.limits)?.nfa().symbols(),
            (_, Content::Automaton(fsa)) => fsa.nfa().symbols(),
        })
    }

    /// `text` as a word in the subject's own notation. `nfa` is any of its automata.
    pub(crate) fn word(&self, text: &str, nfa: &Nfa) -> Word {
        let symbols = nfa.symbols();
        let reads = |character: char| symbols.contains(character.into());
        match &self.content {
            Content::Regex(_, Syntax::Regex) | Content::Rules(_) => Word::of_chars(text),
            _ if is_sign_of_empty_word(text) && !text.chars().any(reads) => Word::of_chars(""),
            // Blanks and brackets cannot both be symbols and part them.
            _ if *self.alphabet() == Alphabet::Chars && [' ', '<'].into_iter().any(reads) => {
                Word::of_chars(text)
            }
            _ => Word::of_symbols(text, self.alphabet()),
        }
    }
}

pub(crate) fn is_sign_of_empty_word(text: &str) -> bool {
    matches!(text, "ε" | "ϵ" | "λ")
}
