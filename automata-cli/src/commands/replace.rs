//! `automata replace`

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

use automata_codegen::files::Draft;
use automata_core::toolkit::Searcher;

use crate::console::{self, Failure, Outcome};
use crate::input::Input;
use crate::toolkit::arguments::SubjectArgs;
use crate::toolkit::search::blocks::{Block, Cut, Haystack, each_block};
use crate::toolkit::search::replacement::Replacement;
use crate::toolkit::search::{self, ByLines, Pitfalls};

/// Replace the leftmost-longest matches of a regex
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata replace 'colou?r' hue notes.txt
  automata replace --in-place '(?mR)[ \\t]+$' '' *.txt
  automata replace --lines '$' ';' notes.txt
  automata replace --groups '(\\w+)=(\\w+)' '$2=$1' notes.txt")]
pub(crate) struct Args {
    /// The regex unless there is -f, the replacement, and the files
    /// [default: standard input]
    #[arg(value_name = "REGEX REPLACEMENT FILE", required = true)]
    arguments: Vec<String>,
    #[command(flatten)]
    subject: SubjectArgs,
    /// Change each file, wholly or not at all, and print nothing
    #[arg(short, long)]
    in_place: bool,
    /// Put in groups of the match for $1, ${1} and ${name}. Otherwise the replacement is literal
    #[arg(long)]
    groups: bool,
    #[command(flatten)]
    by_lines: ByLines,
}

impl Args {
    pub(crate) fn run(mut self) -> Outcome {
        self.subject.mean_regex_as_typed();
        let mut arguments = self.arguments.into_iter();
        let subject = self.subject.take(&mut arguments)?;
        let text = arguments
            .next()
            .ok_or_else(|| Failure::new("expected a replacement after the regex"))?;
        let inputs = Vec::from_iter(arguments.map(|path| Input::from(OsString::from(path))));
        if self.in_place && Input::or_stdin(&inputs).contains(&Input::Stdin) {
            return Err(Failure::new("standard input cannot be changed in place"));
        }
        let searcher = search::searcher(&subject)?;
        let replacement = match self.groups {
            true => Replacement::with_groups(text, &subject)?,
            false => Replacement::literal(text),
        };
        let cut = self.by_lines.cut(searcher.can_match('\n'));
        let pitfalls = Pitfalls::of(&subject, cut);
        let mut editor = Editor { searcher, replacement, cut, pitfalls, found: false };
        Input::each(&inputs, |input| match input.path().filter(|_| self.in_place) {
            Some(path) => editor.change(input, path),
            None => each_block(input, cut, |block| console::print(editor.edited(block, input))),
        })?;
        Ok(editor.found.into())
    }
}

struct Editor {
    searcher: Searcher,
    replacement: Replacement,
    cut: Cut,
    pitfalls: Pitfalls,
    /// Whether anything has matched so far.
    found: bool,
}

impl Editor {
    /// What takes the place of `block`, and of its byte-order mark.
    fn edited(&mut self, block: &Block<'_>, input: &Input) -> String {
        self.pitfalls.check_block(block, input);
        let (mut result, mut done) = (block.mark.to_owned(), block.start.offset);
        for Haystack { text, span, offset } in block.haystacks() {
            for range in self.searcher.find_within(text, span) {
                let start = offset + range.start;
                result += &block.text[done..start];
                (done, self.found) = (offset + range.end, true);
                let before = result.len();
                self.replacement.append(text, range, &mut result);
                if result.len() > before {
                    self.pitfalls.check_insertion(start, block, input);
                }
            }
        }
        result + &block.text[done..]
    }

    /// A file that stays the same is not touched, so its draft is begun at the first change.
    fn change(&mut self, input: &Input, path: &Path) -> Result<(), Failure> {
        let unwritable =
            |error| Failure::new(format_args!("cannot write {}: {error}", input.name()));
        let (mut draft, mut unchanged) = (None, 0);
        each_block(input, self.cut, |block| {
            let edited = self.edited(block, input);
            let draft = match &mut draft {
                Some(draft) => draft,
                None if edited[block.mark.len()..] == *block.lines() => {
                    unchanged += edited.len() as u64;
                    return Ok(());
                }
                None => draft.insert(draft_with_start(path, unchanged).map_err(unwritable)?),
            };
            draft.write_all(edited.as_bytes()).map_err(unwritable)
        })?;
        draft.map_or(Ok(()), Draft::commit).map_err(unwritable)
    }
}

/// A draft that holds the first `length` bytes of the file that it is to replace.
fn draft_with_start(path: &Path, length: u64) -> io::Result<Draft> {
    let mut draft = Draft::new(path)?;
    io::copy(&mut File::open(path)?.take(length), &mut draft)?;
    Ok(draft)
}
