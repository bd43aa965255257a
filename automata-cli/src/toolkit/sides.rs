//! The arguments of a command about two subjects, each of which is a regex or a file.

use std::ffi::OsString;
use std::path::Path;

use automata_core::Limits;
use clap::{Arg, ArgAction, ArgMatches};

use super::arguments::{Reading, names_a_file, warn_of_missing_file};
use super::reader::texts_of_file;
use super::subject::Subject;
use crate::console::{self, Failure};
use crate::input::Input;

impl Sides {
    /// Two subjects, or the two lines of one file.
    pub(crate) fn two(&self, reading: &Reading) -> Result<[Subject; 2], Failure> {
        let all_exist = self.all_exist();
        match &self.0[..] {
            [first, second] if first.is_stdin() && second.is_stdin() => {
                Err(Failure::new("only one side can be standard input"))
            }
            [first, second] => {
                Ok([first.read(reading, all_exist)?, second.read(reading, all_exist)?])
            }
            [Side::File(input)] => reading.pair(input),
            [Side::Plain(path)] if path == "-" || std::fs::exists(path).unwrap_or(false) => {
                reading.pair(&OsString::from(path).into())
            }
            [] => reading.pair(&Input::Stdin),
            _ => Err(Failure::new("expected two regexes or files, or one file of two lines")),
        }
    }

    /// The only subject, or else what is on standard input.
    pub(crate) fn one(&self, reading: &Reading) -> Result<Subject, Failure> {
        match &self.0[..] {
            [] => reading.file(&Input::Stdin),
            [only] => only.read(reading, false),
            _ => Err(Failure::new("expected one regex or file")),
        }
    }

    /// The texts of up to two subjects, which may have mistakes. A file of two lines gives both.
    pub(crate) fn texts(&self, limits: &Limits) -> Result<Vec<String>, Failure> {
        let are_files = self.0.len() == 2 && self.all_exist();
        let text = |side: &Side| match side {
            Side::File(input) => Ok(input.read(limits)?.text),
            Side::Plain(path) if are_files || names_a_file(path) => {
                Ok(Input::File(path.into()).read(limits)?.text)
            }
            Side::Plain(regex) => {
                warn_if_meant_as_path(regex);
                Ok(regex.clone())
            }
        };
        match &self.0[..] {
            [only] => text(only).map(texts_of_file),
            [] | [_, _] => self.0.iter().map(text).collect(),
            _ => Err(Failure::new("expected at most two regexes or files")),
        }
    }

    fn all_exist(&self) -> bool {
        self.0.iter().all(|side| matches!(side, Side::Plain(path) if Path::new(path).is_file()))
    }
}

impl Side {
    fn is_stdin(&self) -> bool {
        matches!(self, Self::File(Input::Stdin))
    }

    fn read(&self, reading: &Reading, is_file: bool) -> Result<Subject, Failure> {
        match self {
            Self::File(input) => reading.file(input),
            Self::Plain(path) if is_file || names_a_file(path) => {
                reading.file(&Input::File(path.into()))
            }
            Self::Plain(regex) => {
                warn_if_meant_as_path(regex);
                reading.regex(regex)
            }
        }
    }
}

fn warn_if_meant_as_path(regex: &str) {
    if Path::new(regex).is_file() {
        console::warn(format_args!("`{regex}` is read as a regex; write `./{regex}` for the file"));
    } else if [".re", ".regex", ".txt"].iter().any(|extension| regex.ends_with(extension)) {
        warn_of_missing_file(regex);
    }
}

enum Side {
    Plain(String),
    File(Input),
}

/// The regexes and files in the order in which they were given, which clap's derive forgets.
pub(crate) struct Sides(Vec<Side>);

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
                    .help("A file of a regex, an automaton or a grammar, or a JFLAP file"),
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
