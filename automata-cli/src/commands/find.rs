//! `automata find`

use std::ffi::OsString;
use std::io::Write;
use std::ops::Range;
use std::path::Path;

use automata_core::toolkit::Keywords;
use serde_json::json;

use crate::console::{self, Failure, Outcome};
use crate::input::Input;
use crate::toolkit::search::{self, Location};
use crate::toolkit::subject::SubjectArgs;
use crate::toolkit::{steps, visible};

/// Print the leftmost-longest matches of a regex, or every occurrence of some keywords
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata find '[0-9]+(\\.[0-9]+)?' notes.txt
  automata find -o '\\w+@\\w+' < mail.txt
  echo ushers | automata find -k he she his hers --steps")]
pub(crate) struct Args {
    /// The regex, unless there is -f or -k, and then the files [default: standard input]
    #[arg(value_name = "REGEX|FILE")]
    arguments: Vec<String>,
    #[command(flatten)]
    subject: SubjectArgs,
    /// Keywords in place of a regex. Those at the end that name files are the files
    #[arg(short, long = "keywords", alias = "keyword", value_name = "WORD", num_args = 1.., conflicts_with = "file")]
    keywords: Vec<String>,
    /// Print the goto and failure functions of the keywords first
    #[arg(long, requires = "keywords")]
    steps: bool,
    /// Print only the text of each match
    #[arg(short, long, conflicts_with_all = ["count", "json"])]
    only_matching: bool,
    /// Print only the number of matches in each file
    #[arg(short, long, conflicts_with = "json")]
    count: bool,
    /// Print JSON Lines with start, end (in bytes), line, column and text
    #[arg(long)]
    json: bool,
}

type Matches<'a> = Box<dyn Iterator<Item = Range<usize>> + 'a>;

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let inputs = |paths: &mut dyn Iterator<Item = String>| {
            Vec::from_iter(paths.map(|path| Input::from(OsString::from(path))))
        };
        let mut arguments = self.arguments.iter().cloned();
        if self.keywords.is_empty() {
            let searcher = search::searcher(&self.subject.take(&mut arguments)?)?;
            let inputs = inputs(&mut arguments);
            return search::in_each(&inputs, |input, text| {
                let (mark, text) = text.parts();
                let matches = Box::new(searcher.find(text).filter(|range| !range.is_empty()));
                self.report(input, inputs.len() > 1, mark.len(), text, matches)
            });
        }

        let is_file = |word: &&String| {
            self.arguments.is_empty() && (*word == "-" || Path::new(word).is_file())
        };
        let files = self.keywords[1..].iter().rev().take_while(is_file).count();
        let (words, files) = self.keywords.split_at(self.keywords.len() - files);
        if words.iter().any(String::is_empty) {
            return Err(Failure::new("a keyword cannot be empty"));
        }
        let keywords = Keywords::new(words, &self.subject.reading.limits())?;
        if self.steps {
            console::print(format_args!("{}\n", steps::keywords(&keywords)))?;
        }
        let inputs = inputs(&mut arguments.chain(files.iter().cloned()));
        search::in_each(&inputs, |input, text| {
            let (mark, text) = text.parts();
            self.report(input, inputs.len() > 1, mark.len(), text, Box::new(keywords.find(text)))
        })
    }

    /// Prints the matches in `text`, which begins `skipped` bytes into `input`.
    fn report(
        &self,
        input: &Input,
        is_named: bool,
        skipped: usize,
        text: &str,
        matches: Matches<'_>,
    ) -> Result<bool, Failure> {
        let prefix = if is_named { visible(&input.name()) + ":" } else { String::new() };
        let mut out = console::stdout();
        let (mut count, mut location) = (0u64, Location::START);
        for range in matches.inspect(|_| count += 1).filter(|_| !self.count) {
            location = location.moved_to(range.start, text);
            let (start, end, found) = (skipped + range.start, skipped + range.end, &text[range]);
            let Location { line, column, .. } = location;
            if self.only_matching {
                writeln!(out, "{found}")?;
            } else if self.json {
                let file = if is_named {
                    format!("\"file\":{},", json!(input.name()))
                } else {
                    String::new()
                };
                writeln!(
                    out,
                    r#"{{{file}"start":{start},"end":{end},"line":{line},"column":{column},"text":{}}}"#,
                    json!(found)
                )?;
            } else {
                writeln!(out, "{prefix}{line}:{column} {start}..{end} {found:?}")?;
            }
        }
        if self.count {
            writeln!(out, "{prefix}{count}")?;
        }
        out.flush()?;
        Ok(count > 0)
    }
}
