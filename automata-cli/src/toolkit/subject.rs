//! What a command is about: a regex, or a file whose form is recognised.

use std::io::{self, IsTerminal};
use std::ops::Range;
use std::path::Path;

use automata_codegen::files::SourceFile;
use automata_codegen::problem::Problem;
use automata_core::toolkit::{Form, Fsa, Language, Regex, Syntax};
use automata_core::{Construction, LimitError, Limits, SyntaxError};

use crate::console::{self, Failure};
use crate::input::Input;
use crate::limits::{LimitArgs, how_to_raise};
use crate::rules::Rules;

#[derive(clap::ValueEnum, Clone, Copy)]
enum SyntaxName {
    /// As in the regex crate
    Regex,
    /// Over named symbols: <letter>.(<letter>|<digit>)*
    Symbols,
}

/// How subjects are read.
#[derive(clap::Args)]
pub(crate) struct Reading {
    /// How regexes are written [default: regex, or symbols for a file of only <names> and operators]
    #[arg(long)]
    syntax: Option<SyntaxName>,
    #[command(flatten)]
    limits: LimitArgs,
}

/// The flags of a command about one subject. Without `-f`, its first argument is a regex.
#[derive(clap::Args)]
pub(crate) struct SubjectArgs {
    /// Read a regex, an automaton or a grammar from a file, in place of REGEX
    #[arg(short, long, value_name = "FILE")]
    pub(crate) file: Option<Input>,
    #[command(flatten)]
    pub(crate) reading: Reading,
}

pub(crate) enum Content {
    Regex(Regex, Syntax),
    Automaton(Fsa),
    Rules(Box<Rules>),
}

pub(crate) struct Subject {
    pub(crate) content: Content,
    pub(crate) limits: Limits,
    source: SourceFile,
    /// The part of the source that it is, unless it is the whole.
    range: Option<Range<usize>>,
}

impl SubjectArgs {
    /// The subject of a command that reads nothing else, and so may find it on standard input.
    pub(crate) fn only(&self, regex: Option<&str>) -> Result<Subject, Failure> {
        if regex.is_none() && self.file.is_none() && !io::stdin().is_terminal() {
            return self.reading.file(&Input::Stdin);
        }
        self.take(&mut regex.map(str::to_owned).into_iter())
    }

    /// The subject. Unless there is a file, it is the next of `arguments`.
    pub(crate) fn take(
        &self,
        arguments: &mut dyn Iterator<Item = String>,
    ) -> Result<Subject, Failure> {
        match &self.file {
            Some(input) => self.reading.file(input),
            None => {
                let missing = || Failure::new("expected a regex, or a file after `-f`");
                self.reading.regex(&arguments.next().ok_or_else(missing)?)
            }
        }
    }
}

/// Whether an argument is more likely meant as a path than as a regex.
pub(crate) fn names_a_file(argument: &str) -> bool {
    argument.contains(['.', '/']) && Path::new(argument).is_file()
}

impl Reading {
    pub(crate) fn limits(&self) -> Limits {
        self.limits.limits()
    }

    fn syntax(&self) -> Option<Syntax> {
        self.syntax.map(|name| match name {
            SyntaxName::Regex => Syntax::Regex,
            SyntaxName::Symbols => Syntax::Symbols,
        })
    }

    /// A regex from the command line.
    pub(crate) fn regex(&self, text: &str) -> Result<Subject, Failure> {
        if names_a_file(text) {
            console::warn(format_args!(
                "`{text}` is read as a regex; put `-f` before it to read that file"
            ));
        } else if self.syntax.is_none()
            && text.contains(">.")
            && Syntax::of(text) == Syntax::Symbols
        {
            console::warn(
                "the regex is read as characters; for named symbols, add `--syntax symbols`",
            );
        }
        self.regex_in(
            SourceFile::new("<regex>", text),
            0..text.len(),
            self.syntax().unwrap_or_default(),
        )
    }

    /// A file of one subject.
    pub(crate) fn file(&self, input: &Input) -> Result<Subject, Failure> {
        let source = input.read(&self.limits())?;
        let (limits, lines) = (self.limits(), regex_lines(&source.text));
        let fsa = match Form::of(&source.text) {
            _ if is_rule_file(&source.text) => {
                let rules = Rules::check(&source, &self.limits, Construction::default())?;
                let limits = rules.file.spec.limits;
                return Ok(Subject {
                    content: Content::Rules(Box::new(rules)),
                    limits,
                    source,
                    range: None,
                });
            }
            Form::Automaton => Fsa::parse(&source.text, &limits),
            Form::Grammar => Fsa::parse_grammar(&source.text, &limits),
            _ => return self.regex_file(source, &lines),
        };
        let fsa = fsa.map_err(|error| malformed(&source, None, error))?;
        Ok(Subject { content: Content::Automaton(fsa), limits, source, range: None })
    }

    /// A file of two regexes, one a line.
    pub(crate) fn pair(&self, input: &Input) -> Result<[Subject; 2], Failure> {
        let source = input.read(&self.limits())?;
        let (Form::Regex, [first, second]) =
            (Form::of(&source.text), &regex_lines(&source.text)[..])
        else {
            return Err(Failure::new(format_args!(
                "expected a second regex or file, or two lines of a regex each in {}",
                source.name
            )));
        };
        let read = |line: &Range<usize>| {
            self.regex_in(source.clone(), line.clone(), self.syntax_of(&source.text[line.clone()]))
        };
        Ok([read(first)?, read(second)?])
    }

    fn syntax_of(&self, text: &str) -> Syntax {
        self.syntax().unwrap_or_else(|| Syntax::of(text))
    }

    fn regex_file(&self, source: SourceFile, lines: &[Range<usize>]) -> Result<Subject, Failure> {
        let refuse = |problem| Err(Failure::in_file(&source, &[problem]));
        let (Some(first), Some(last)) = (lines.first(), lines.last()) else {
            let problem =
                Problem::error(SourceFile::place(None), format!("{} is empty", source.name));
            return refuse(problem.help("the regex of the empty word is `()`"));
        };
        let whole = first.start..last.end;
        let syntax = self.syntax_of(&source.text[whole.clone()]);
        if lines.len() > 1
            && syntax == Syntax::Regex
            && !source.text.trim_start().starts_with("(?x)")
        {
            let problem = Problem::error(
                SourceFile::place(lines[1].clone()),
                "a regex file has one line, but here is a second",
            );
            let forms = "an automaton has a line `<Transitions>`, a grammar `[Productions]`, and a rule file `%%`";
            return refuse(problem.note(forms).help("begin a regex of several lines with `(?x)`"));
        }
        self.regex_in(source, whole, syntax)
    }

    fn regex_in(
        &self,
        source: SourceFile,
        range: Range<usize>,
        syntax: Syntax,
    ) -> Result<Subject, Failure> {
        let limits = self.limits();
        match Regex::parse(&source.text[range.clone()], syntax, &limits) {
            Ok(regex) => Ok(Subject {
                content: Content::Regex(regex, syntax),
                limits,
                source,
                range: Some(range),
            }),
            Err(error) => Err(malformed(&source, Some(range), error)),
        }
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

/// The failure for an error in the `part` of `source` that was parsed.
fn malformed(source: &SourceFile, part: Option<Range<usize>>, error: SyntaxError) -> Failure {
    let offset = part.as_ref().map_or(0, |part| part.start);
    let range = error.range.map(|range| range.start + offset..range.end + offset).or(part);
    let problem = Problem::error(SourceFile::place(range), error.message);
    Failure::in_file(source, &[Problem { help: error.limit.map(how_to_raise), ..problem }])
}

impl Subject {
    /// The line of its file on which `range` begins, and the text there.
    pub(crate) fn excerpt(&self, range: Range<usize>) -> (usize, &str) {
        (self.source.text[..range.start].matches('\n').count() + 1, &self.source.text[range])
    }

    /// A failure that points at the subject.
    pub(crate) fn refuse(&self, message: &str) -> Failure {
        malformed(&self.source, self.range.clone(), SyntaxError::new(message, None))
    }

    /// The failure for a limit that working on the subject has met.
    pub(crate) fn too_large(&self, error: LimitError) -> Failure {
        malformed(&self.source, self.range.clone(), error.into())
    }

    pub(crate) fn language(&self) -> Result<Language, Failure> {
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
}
