//! `automata equiv`

use std::ffi::OsString;
use std::path::Path;

use automata_core::toolkit::Word;
use clap::{Arg, ArgAction, ArgMatches};

use crate::console::{self, Answer, Failure, Outcome};
use crate::input::Input;
use crate::toolkit::subject::{Reading, Subject, names_a_file};

/// Say whether two regexes, automata or grammars have the same language
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata equiv '(a|b)*' '(a*b*)*'
  automata equiv -f door.fsa --syntax symbols '(coin.push)*'
  automata equiv -f two-regexes.txt")]
pub(crate) struct Args {
    #[command(flatten)]
    sides: Sides,
    /// Ask only whether every word of the first is a word of the second
    #[arg(long)]
    subset: bool,
    #[command(flatten)]
    reading: Reading,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let [first, second] = self.subjects()?;
        let (first, second, limits) =
            (first.language()?, second.language()?, self.reading.limits());
        let (witness, yes, no) = if self.subset {
            (first.word_not_in(&second, &limits)?, "included", "not included")
        } else {
            (first.distinguish(&second, &limits)?, "equivalent", "not equivalent")
        };
        match &witness {
            None => console::print(format_args!("{yes}\n"))?,
            Some(word) => {
                let side = if first.contains(word) { "first" } else { "second" };
                console::print(format_args!("{no}: only the {side} accepts {}\n", spelt(word)))?;
            }
        }
        Ok(Answer::from(witness.is_none()))
    }

    fn subjects(&self) -> Result<[Subject; 2], Failure> {
        let exists = |side: &Side| matches!(side, Side::Plain(path) if Path::new(path).is_file());
        let all_exist = self.sides.0.iter().all(exists);
        let read = |side: &Side| match side {
            Side::File(input) => self.reading.file(input),
            Side::Plain(path) if all_exist || names_a_file(path) => {
                self.reading.file(&Input::File(path.into()))
            }
            Side::Plain(regex) => {
                warn_if_meant_as_path(regex);
                self.reading.regex(regex)
            }
        };
        match &self.sides.0[..] {
            [Side::File(Input::Stdin), Side::File(Input::Stdin)] => {
                Err(Failure::new("only one side can be standard input"))
            }
            [first, second] => Ok([read(first)?, read(second)?]),
            [Side::File(input)] => self.reading.pair(input),
            [Side::Plain(path)] if path == "-" || std::fs::exists(path).unwrap_or(false) => {
                self.reading.pair(&OsString::from(path).into())
            }
            [] => self.reading.pair(&Input::Stdin),
            _ => Err(Failure::new("expected two regexes or files, or one file of two lines")),
        }
    }
}

fn warn_if_meant_as_path(regex: &str) {
    let extensions = [".fsa", ".grammar", ".re", ".regex", ".txt"];
    if Path::new(regex).is_file() {
        console::warn(format_args!("`{regex}` is read as a regex; write `./{regex}` for the file"));
    } else if extensions.iter().any(|extension| regex.ends_with(extension)) {
        console::warn(format_args!("there is no file `{regex}`, so it is read as a regex"));
    }
}

fn spelt(word: &Word) -> String {
    if word.symbols().is_empty() { format!("{word}, the empty word ε") } else { word.to_string() }
}

enum Side {
    Plain(String),
    File(Input),
}

/// The regexes and files in the order in which they were given, which clap's derive forgets.
struct Sides(Vec<Side>);

impl clap::Args for Sides {
    fn augment_args(command: clap::Command) -> clap::Command {
        let regexes = Arg::new("regex").value_name("REGEX").action(ArgAction::Append);
        let files =
            Arg::new("file").short('f').long("file").value_name("FILE").action(ArgAction::Append);
        command
            .arg(
                regexes.help(
                    "A regex; or a file, if its path has a `.` or `/` or both sides are files",
                ),
            )
            .arg(
                files
                    .value_parser(clap::value_parser!(Input))
                    .help("A file of a regex, an automaton or a grammar"),
            )
    }

    fn augment_args_for_update(command: clap::Command) -> clap::Command {
        Self::augment_args(command)
    }
}

impl clap::FromArgMatches for Sides {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let places = |id| matches.indices_of(id).into_iter().flatten();
        let regexes = matches.get_many("regex").into_iter().flatten().cloned().map(Side::Plain);
        let files = matches.get_many("file").into_iter().flatten().cloned().map(Side::File);
        let mut sides =
            Vec::from_iter(places("regex").zip(regexes).chain(places("file").zip(files)));
        sides.sort_by_key(|&(place, _)| place);
        Ok(Self(sides.into_iter().map(|(_, side)| side).collect()))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|sides| *self = sides)
    }
}
