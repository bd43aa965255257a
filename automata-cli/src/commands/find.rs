//! `automata find`

use std::ffi::OsString;
use std::io::Write;
use std::ops::Range;
use std::path::Path;

use automata_core::toolkit::{Keywords, Searcher};
use serde_json::json;

use crate::console::{self, Failure, Outcome};
use crate::input::Input;
use crate::toolkit::arguments::SubjectArgs;
use crate::toolkit::keywords;
use crate::toolkit::search::blocks::{Block, Cut, Haystack, Location, each_block};
use crate::toolkit::search::{self, ByLines, Pitfalls};
use crate::toolkit::text::visible;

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
    /// Words to find in place of a regex. Put `--` between them and the files
    #[arg(short, long = "keywords", alias = "keyword", value_name = "WORD", num_args = 1.., conflicts_with = "file")]
    keywords: Vec<String>,
    /// Print the goto and failure functions of the keywords first
    #[arg(long, requires = "keywords")]
    steps: bool,
    #[command(flatten)]
    by_lines: ByLines,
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

/// What is searched for.
enum Needle {
    Regex(Searcher),
    Keywords(Keywords),
}

impl Needle {
    /// The matches that are not empty, as ranges of the text of `block`.
    fn matches<'a>(&'a self, block: &Block<'a>) -> impl Iterator<Item = Range<usize>> + 'a {
        block.haystacks().flat_map(move |Haystack { text, span, offset }| {
            let (found, shift): (Matches<'a>, usize) = match self {
                Self::Regex(searcher) => (Box::new(searcher.find_within(text, span)), offset),
                Self::Keywords(keywords) => {
                    (Box::new(keywords.find(&text[span.clone()])), offset + span.start)
                }
            };
            found.filter(|range| !range.is_empty()).map(move |it| it.start + shift..it.end + shift)
        })
    }
}

impl Args {
    pub(crate) fn run(mut self) -> Outcome {
        self.subject.mean_regex_as_typed();
        let mut arguments = self.arguments.iter().cloned();
        let (words, files) = self.keywords_and_files();
        let (needle, mut pitfalls, cut) = if words.is_empty() {
            let subject = self.subject.take(&mut arguments)?;
            let searcher = search::searcher(&subject)?;
            let cut = self.by_lines.cut(searcher.can_match('\n'));
            (Needle::Regex(searcher), Pitfalls::of(&subject, cut), cut)
        } else {
            let cut = self.by_lines.cut(words.iter().any(|word| word.contains('\n')));
            let keywords = keywords::automaton(words, &self.subject.reading.limits())?;
            if self.steps {
                console::print(format_args!("{}\n", keywords::text(&keywords)))?;
            }
            (Needle::Keywords(keywords), Pitfalls::of_keywords(words), cut)
        };
        let paths = arguments.chain(files.iter().cloned());
        let inputs = Vec::from_iter(paths.map(|path| Input::from(OsString::from(path))));
        let mut found = false;
        Input::each(&inputs, |input| {
            found |= self.search(&needle, &mut pitfalls, cut, input, inputs.len() > 1)?;
            Ok(())
        })?;
        Ok(found.into())
    }

    /// What follows `-k`. If no file is given apart from that, the files are at its end.
    fn keywords_and_files(&self) -> (&[String], &[String]) {
        let (Some((first, rest)), []) = (self.keywords.split_first(), &self.arguments[..]) else {
            return (&self.keywords, &[]);
        };
        let is_file = |word: &&String| *word == "-" || Path::new(word).is_file();
        let (words, files) = self
            .keywords
            .split_at(self.keywords.len() - rest.iter().rev().take_while(is_file).count());
        if let Some(last) =
            words.last().filter(|last| looks_like_a_path(last) && !looks_like_a_path(first))
        {
            console::warn(format_args!(
                "there is no file `{}`, so it is read as a keyword\n  \
                 = help: to be sure, put `--` between the keywords and the files; `-` is standard input",
                visible(last)
            ));
        }
        (words, files)
    }

    fn search(
        &self,
        needle: &Needle,
        pitfalls: &mut Pitfalls,
        cut: Cut,
        input: &Input,
        is_named: bool,
    ) -> Result<bool, Failure> {
        let name = is_named.then(|| input.name());
        let prefix = name.as_ref().map_or(String::new(), |name| visible(name) + ":");
        let file = name.map_or(String::new(), |name| format!("\"file\":{},", json!(name)));
        let (mut out, mut count) = (console::stdout(), 0u64);
        each_block(input, cut, |block| {
            pitfalls.check_block(block, input);
            let mut location = block.start;
            for range in needle.matches(block).inspect(|_| count += 1).filter(|_| !self.count) {
                location = location.moved_to(range.start, block.text);
                let (start, end) = (block.offset + range.start, block.offset + range.end);
                let (Location { line, column, .. }, found) = (location, &block.text[range]);
                if self.only_matching {
                    writeln!(out, "{found}")?;
                } else if self.json {
                    writeln!(
                        out,
                        r#"{{{file}"start":{start},"end":{end},"line":{line},"column":{column},"text":{}}}"#,
                        json!(found)
                    )?;
                } else {
                    writeln!(out, "{prefix}{line}:{column} {start}..{end} {found:?}")?;
                }
            }
            Ok(out.flush()?)
        })?;
        if self.count {
            writeln!(out, "{prefix}{count}")?;
        }
        out.flush()?;
        Ok(count > 0)
    }
}

/// `notes.txt`, `src/main` or a folder, but not `3.14`, `/*` or `e.g.`.
fn looks_like_a_path(word: &str) -> bool {
    let is_extension = |it: &str| {
        it.len() <= 5
            && it.starts_with(char::is_alphabetic)
            && it.chars().all(char::is_alphanumeric)
    };
    let has_extension =
        word.rsplit_once('.').is_some_and(|(stem, it)| !stem.is_empty() && is_extension(it));
    let in_folder = word.rsplit_once('/').is_some_and(|(folder, _)| Path::new(folder).is_dir());
    has_extension || in_folder
}
