//! The subcommands, one file each.

mod compile;
mod counts;
mod determinize;
mod edits;
mod keywords;
mod limits;
mod lines;
mod parser;
mod published;
mod rust;
mod scaling;
mod size;
mod speed;
mod stream;
mod threads;
mod validators;
mod worst;

/// Measures automata beside its peers, and prints Markdown tables.
#[derive(clap::Parser)]
pub enum Command {
    /// Throughput on whole files, by way of pulling tokens
    Speed(speed::Speed),
    /// Instructions and mispredicted branches a token, by callgrind
    Counts(counts::Counts),
    /// What `counts` runs under callgrind
    #[command(hide = true)]
    Once(counts::Once),
    /// All tokens at once, on one thread and on several
    Threads(threads::Threads),
    /// All tokens at once, on tiny inputs and on those that mislead the threads
    Worst(worst::Worst),
    /// The time of a keystroke, beside that of lexing the whole text
    Edits(edits::Edits),
    /// Throughput with a new lexer for every line
    Lines(lines::Lines),
    /// Throughput of a JSON parser whose lexer has fields and callbacks
    Parser(parser::Parser),
    /// A complete lexer for Rust, beside logos with callbacks and rustc_lexer
    Rust(rust::Rust),
    /// Run time and build time of two published parsers
    Published(published::Published),
    /// Validators beside the regex crate
    Validators(validators::Validators),
    /// Build time
    Compile(compile::Compile),
    /// The code and data that a lexer adds to a program
    Size(size::Size),
    /// Build time from 500 to 5,000 keywords
    Keywords(keywords::Keywords),
    /// Time and memory at ten times the input, ordinary and hostile
    Scaling(scaling::Scaling),
    /// The refusal at each limit, and each way in at ten times the usual size
    Limits(limits::Limits),
    /// Throughput and peak memory of a reader on 1 GiB
    Stream(stream::Stream),
    /// From a regex to its minimal DFA, beside regex-automata
    Determinize(determinize::Determinize),
}

impl Command {
    pub fn run(self) -> anyhow::Result<()> {
        match self {
            Self::Speed(command) => command.run(),
            Self::Counts(command) => command.run(),
            Self::Once(command) => command.run(),
            Self::Threads(command) => command.run(),
            Self::Worst(command) => command.run(),
            Self::Edits(command) => command.run(),
            Self::Lines(command) => command.run(),
            Self::Parser(command) => command.run(),
            Self::Rust(command) => command.run(),
            Self::Published(command) => command.run(),
            Self::Validators(command) => command.run(),
            Self::Compile(command) => command.run(),
            Self::Size(command) => command.run(),
            Self::Keywords(command) => command.run(),
            Self::Scaling(command) => command.run(),
            Self::Limits(command) => command.run(),
            Self::Stream(command) => command.run(),
            Self::Determinize(command) => command.run(),
        }
    }
}
