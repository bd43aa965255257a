//! `automata replace`

use std::ffi::OsString;

use automata_codegen::files::replace_file;

use crate::console::{self, Failure, Outcome};
use crate::input::Input;
use crate::toolkit::search;
use crate::toolkit::subject::SubjectArgs;

/// Replace the leftmost-longest matches of a regex
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata replace 'colou?r' hue notes.txt
  automata replace --in-place '(?m)[ \\t]+$' '' *.txt")]
pub(crate) struct Args {
    /// The regex unless there is -f, the replacement, which is taken literally, and the files
    /// [default: standard input]
    #[arg(value_name = "REGEX REPLACEMENT FILE", required = true)]
    arguments: Vec<String>,
    #[command(flatten)]
    subject: SubjectArgs,
    /// Change each file, wholly or not at all, and print nothing
    #[arg(short, long)]
    in_place: bool,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let mut arguments = self.arguments.into_iter();
        let subject = self.subject.take(&mut arguments)?;
        let replacement = arguments
            .next()
            .ok_or_else(|| Failure::new("expected a replacement after the regex"))?;
        let inputs = Vec::from_iter(arguments.map(|path| Input::from(OsString::from(path))));
        if self.in_place && Input::or_stdin(&inputs).contains(&Input::Stdin) {
            return Err(Failure::new("standard input cannot be changed in place"));
        }
        let searcher = search::searcher(&subject)?;
        search::in_each(&inputs, |input, text| {
            let (mark, text) = text.parts();
            let result = mark.to_owned() + &searcher.replace(text, &replacement);
            match input.path().filter(|_| self.in_place) {
                Some(path) => {
                    let unwritable = |error| {
                        Failure::new(format_args!("cannot write {}: {error}", input.name()))
                    };
                    replace_file(path, result.as_bytes()).map_err(unwritable)?;
                }
                None => console::print(result)?,
            }
            Ok(searcher.find(text).next().is_some())
        })
    }
}
