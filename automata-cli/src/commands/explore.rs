//! `automata explore`

use std::io::{self, Read};
use std::time::Duration;

use crate::console::{self, Answer, Failure, Outcome};
use crate::explore::{Desk, Question, Server, Start, Workers};
use crate::toolkit::arguments::Reading;
use crate::toolkit::render::MostDrawn;
use crate::toolkit::sides::Sides;

/// Open a page in the browser, to take regexes, automata and lexers apart as you type
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata explore
  automata explore -f rules.l
  automata explore '(a|b)*' '(a*b*)*'      compare two

It prints the page's URL first, and runs until it is interrupted.")]
pub(crate) struct Args {
    #[command(flatten)]
    sides: Sides,
    /// The port on 127.0.0.1 to listen on. 0 picks a free one
    #[arg(long, default_value = "0", value_name = "N")]
    port: u16,
    /// Do not start a browser
    #[arg(long)]
    no_open: bool,
    /// How long the work on one change may take
    #[arg(long, default_value = "10", value_name = "SECONDS", value_parser = clap::value_parser!(u32).range(1..))]
    timeout: u32,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    most_drawn: MostDrawn,
    /// Be a worker: answer the one question that is on standard input
    #[arg(long, hide = true)]
    answer: Option<Question>,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let reader = self.reading.reader();
        if let Some(question) = self.answer {
            let mut body = Vec::new();
            io::stdin().read_to_end(&mut body).map_err(Failure::new)?;
            let desk = Desk { limits: reader.limits, most_drawn: self.most_drawn };
            let reply = desk.answer(question, &body);
            console::print(reply.map_err(|error| Failure::Report(error.to_string()))?)?;
            return Ok(Answer::Yes);
        }

        let start = Start::new(self.sides.texts(&self.reading.limits())?, &reader);
        let workers = Workers::new(Duration::from_secs(self.timeout.into()))?;
        let server = Server::bind(self.port, &start, workers)?;
        let url = server.url();
        console::print(format_args!("{url}\n"))?;
        console::note("the page works until you stop this with Ctrl-C");
        if !self.no_open {
            // It may wait for the browser, which waits for the page.
            std::thread::spawn(move || {
                if let Err(error) = open::that(&url) {
                    console::warn(format_args!(
                        "cannot start a browser, so open the URL yourself: {error}"
                    ));
                }
            });
        }
        match server.run()? {}
    }
}
