//! `automata completions`

use clap::CommandFactory;
use clap_complete::Shell;

use crate::console::{self, Answer, Outcome};

/// Print a script that completes this command's arguments in a shell
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  source <(automata completions bash)
  automata completions fish > ~/.config/fish/completions/automata.fish")]
pub(crate) struct Args {
    /// The shell to write it for
    shell: Shell,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        // Through a buffer, because the generator panics if it cannot write.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut crate::Cli::command(), "automata", &mut script);
        console::print(String::from_utf8_lossy(&script))?;
        Ok(Answer::Yes)
    }
}
