//! From a text to a subject. Nothing here prints, or opens a file.

use std::ops::Range;

use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_core::SyntaxError;
use automata_core::toolkit::{ChosenAlphabet, Form, Fsa, Jflap, Regex, Syntax, Warning};

use super::subject::{Content, Origin, Refusal, Subject};
use super::text::loose_accent;
use crate::limits::LimitArgs;
use crate::rules::Rules;

/// A slip that is made on every line needs no warning for each.
const MOST_SLIPS: usize = 10;

#[derive(clap::ValueEnum, serde::Deserialize, serde::Serialize, Clone, Copy, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
pub(crate) enum SyntaxName {
    /// As in the regex crate
    Regex,
    /// As on a blackboard: (a+b)*a + ε
    Textbook,
    /// Over named symbols: <letter>.(<letter>|<digit>)*
    Symbols,
}

impl From<SyntaxName> for Syntax {
    fn from(name: SyntaxName) -> Self {
        match name {
            SyntaxName::Regex => Self::Regex,
            SyntaxName::Textbook => Self::Textbook,
            SyntaxName::Symbols => Self::Symbols,
        }
    }
}

/// How subjects are read.
#[derive(Clone, Default)]
pub(crate) struct Reader {
    /// Of regexes. Without one, a file may show that it is in the symbols syntax.
    pub(crate) syntax: Option<SyntaxName>,
    /// What [`ChosenAlphabet::parse`] reads.
    pub(crate) alphabet: Option<String>,
    pub(crate) limits: LimitArgs,
}

impl Reader {
    /// A text that is a regex from its first character to its last.
    pub(crate) fn regex(&self, source: SourceFile) -> Result<Subject, Refusal> {
        let origin = Origin { part: Some(0..source.text.len()), source };
        self.regex_at(origin, self.syntax.map(Syntax::from).unwrap_or_default())
    }

    /// A file of one subject, in any form.
    pub(crate) fn file(&self, source: SourceFile) -> Result<Subject, Refusal> {
        let (text, limits) = (&source.text, self.limits.limits());
        let automaton = |(fsa, warnings)| (Content::Automaton(fsa), warnings);
        let read = match self.form(text) {
            _ if is_rule_file(text) => return self.rules(source),
            Form::Automaton => Fsa::parse_with_warnings(text, &limits).map(automaton),
            Form::Grammar => Fsa::parse_grammar_with_warnings(text, &limits).map(automaton),
            Form::Jflap => Jflap::parse(text, &limits).map(|(file, warnings)| match file {
                Jflap::Automaton(fsa) => (Content::Automaton(fsa), warnings),
                Jflap::Regex(regex) => (Content::Regex(regex, Syntax::Textbook), warnings),
            }),
            _ => return self.regex_file(source),
        };
        let hidden = hidden_character(text);
        let mut subject = self.subject(Origin { source, part: None }, read);
        match &mut subject {
            Ok(subject) => subject.warnings.extend(hidden),
            Err(refusal) => refusal.problems.extend(hidden),
        }
        subject
    }

    /// Productions without headings are valid regexes too, for one who names that syntax.
    pub(crate) fn form(&self, text: &str) -> Form {
        match self.syntax {
            Some(SyntaxName::Regex) => Form::declared(text),
            _ => Form::of(text),
        }
    }

    /// The regex that is `part` of a file.
    pub(crate) fn regex_in(
        &self,
        source: SourceFile,
        part: Range<usize>,
    ) -> Result<Subject, Refusal> {
        let syntax = self.syntax_in_file(&source.text[part.clone()]);
        self.regex_at(Origin { source, part: Some(part) }, syntax)
    }

    fn syntax_in_file(&self, regex: &str) -> Syntax {
        self.syntax.map_or_else(|| Syntax::of(regex), Syntax::from)
    }

    fn regex_file(&self, source: SourceFile) -> Result<Subject, Refusal> {
        let lines = regex_lines(&source.text);
        let (Some(first), Some(last)) = (lines.first(), lines.last()) else {
            let problem =
                Problem::error(SourceFile::place(None), format!("{} is empty", source.name));
            let problems = vec![problem.help("the regex of the empty word is `()`")];
            return Err(Refusal { source, problems });
        };
        let whole = first.start..last.end;
        let may_go_on = match self.syntax_in_file(&source.text[whole.clone()]) {
            Syntax::Regex => source.text.trim_start().starts_with("(?x)"),
            syntax => syntax == Syntax::Symbols,
        };
        if let Some(second) = lines.get(1).filter(|_| !may_go_on) {
            let message = "a regex file has one line, but here is a second";
            let problem = Problem::error(SourceFile::place(second.clone()), message)
                .note("an automaton has a line `<Transitions>`, a grammar begins like `S -> aS`, and a rule file has `%%`")
                .help("begin an ordinary regex of several lines with `(?x)`");
            return Err(Refusal { source, problems: vec![problem] });
        }
        self.regex_in(source, whole)
    }

    fn regex_at(&self, origin: Origin, syntax: Syntax) -> Result<Subject, Refusal> {
        // One who names the ordinary syntax means it.
        let slip = syntax.slip(origin.text()).filter(|_| self.syntax != Some(SyntaxName::Regex));
        let read = Regex::parse(origin.text(), syntax, &self.limits.limits())
            .map(|regex| (Content::Regex(regex, syntax), Vec::from_iter(slip)));
        let sigma = origin.text().find('Σ').map(|at| origin.in_source(at..at + 'Σ'.len_utf8()));
        let mut subject = self.subject(origin, read)?;
        if let (Some(sigma), Syntax::Textbook, None) = (sigma, syntax, &self.alphabet) {
            let problem =
                Problem::warning(SourceFile::place(sigma), "`Σ` is read as an ordinary symbol");
            subject
                .warnings
                .push(problem.help("for any one symbol, list them all: `--alphabet ab`"));
        }
        Ok(subject)
    }

    fn rules(&self, source: SourceFile) -> Result<Subject, Refusal> {
        let mut problems = Vec::new();
        let Some(rules) = Rules::parse(&source, &self.limits, &|_| {}, &mut problems) else {
            return Err(Refusal { source, problems });
        };
        let (limits, origin) = (rules.file.spec.limits, Origin { source, part: None });
        let content = Content::Rules(Box::new(rules));
        self.confined(Subject { content, limits, origin, warnings: problems, chosen: None })
    }

    fn subject(
        &self,
        origin: Origin,
        read: Result<(Content, Vec<Warning>), SyntaxError>,
    ) -> Result<Subject, Refusal> {
        let (content, slips) = read.map_err(|error| origin.malformed(error))?;
        let problem = |slip: Warning| {
            let place = SourceFile::place(origin.in_source(slip.range));
            Problem::warning(place, slip.message).help(slip.help)
        };
        let unshown = slips.len().saturating_sub(MOST_SLIPS);
        let mut warnings = Vec::from_iter(slips.into_iter().take(MOST_SLIPS).map(problem));
        if let Some(last) = warnings.last_mut().filter(|_| unshown > 0) {
            last.notes.push(format!("{unshown} more warnings are not shown"));
        }
        let limits = self.limits.limits();
        self.confined(Subject { content, limits, origin, warnings, chosen: None })
    }

    /// `subject` over the chosen alphabet, if there is one.
    fn confined(&self, subject: Subject) -> Result<Subject, Refusal> {
        let Some(list) = &self.alphabet else { return Ok(subject) };
        let chosen =
            ChosenAlphabet::parse(list, subject.alphabet(), &subject.limits).map_err(|error| {
                subject.refuse(&format!("the alphabet `{list}` cannot be read: {error}"))
            })?;
        let content = match &subject.content {
            Content::Regex(regex, syntax) => {
                chosen.confine_regex(regex).map(|regex| Content::Regex(regex, *syntax))
            }
            Content::Automaton(fsa) => chosen.confine_fsa(fsa).map(Content::Automaton),
            Content::Rules(_) => return Err(subject.refuse("a rule file takes no `--alphabet`")),
        };
        match content {
            Ok(content) => {
                Ok(Subject { content, chosen: Some(chosen.symbols().clone()), ..subject })
            }
            Err(error) => {
                // A slip, such as a `λ` that is read as a symbol, is the likely cause.
                let mut refusal = subject.origin.malformed(error);
                refusal.problems.extend(subject.warnings);
                Err(refusal)
            }
        }
    }
}

/// The first character that makes two names differ although they look the same.
fn hidden_character(text: &str) -> Option<Problem> {
    let invisible = text.find(['\0', '\u{AD}', '\u{200B}', '\u{2060}', '\u{FEFF}']);
    let offset = invisible.into_iter().chain(loose_accent(text)).min()?;
    let (what, help) = match invisible == Some(offset) {
        true => ("invisible", "remove it"),
        false => {
            ("an accent that is stored apart from its letter", "type the accented letter again")
        }
    };
    let character = text[offset..].chars().next()?;
    let place = SourceFile::place(offset..offset + character.len_utf8());
    let message = format!("the character U+{:04X} is {what}, but counts", character as u32);
    Some(Problem::warning(place, message).help(help))
}

/// The lines of a file that holds a regex on each of two.
pub(crate) fn two_regexes(text: &str, form: Form) -> Option<[Range<usize>; 2]> {
    regex_lines(text).try_into().ok().filter(|_| form == Form::Regex)
}

/// The text of a file, or each of its lines if it holds two regexes.
pub(crate) fn texts_of_file(text: String) -> Vec<String> {
    let is_one = is_rule_file(&text) || text.trim_start().starts_with("(?x)");
    match two_regexes(&text, Form::of(&text)).filter(|_| !is_one) {
        Some(lines) => lines.map(|line| text[line].to_owned()).into(),
        None => vec![text],
    }
}

/// The lines that are not blank, without trailing blanks other than one after a backslash.
fn regex_lines(text: &str) -> Vec<Range<usize>> {
    let mut start = 0;
    let ranges = text.split('\n').map(|line| {
        let trimmed = line.trim_end();
        let escapes_blank = (trimmed.len() - trimmed.trim_end_matches('\\').len()) % 2 == 1;
        let kept =
            trimmed.len() + usize::from(escapes_blank && line[trimmed.len()..].starts_with(' '));
        let range = start..start + kept;
        start += line.len() + 1;
        range
    });
    ranges.filter(|range| !range.is_empty()).collect()
}

/// A state or a terminal may be called `%%`, but those files begin with a heading.
fn is_rule_file(text: &str) -> bool {
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
    let begins_with_heading = text.trim_start().starts_with(['<', '[']);
    !begins_with_heading
        && lines.clone().nth(1).is_some()
        && lines.any(|line| line.starts_with("%%"))
}
