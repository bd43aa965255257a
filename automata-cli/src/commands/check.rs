//! `automata check`

use automata_codegen::plan::{Careful, Layout};
use automata_core::Construction;

use crate::console::{self, Answer, Outcome};
use crate::input::Input;
use crate::limits::LimitArgs;
use crate::rules::Rules;

/// Show the problems of a rule file, and the size of its automaton
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata check rules.l
  automata check --limit states=1000000 large.l")]
pub(crate) struct Args {
    /// The rule file
    #[arg(default_value = "-")]
    rules: Input,
    #[command(flatten)]
    limits: LimitArgs,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let Rules { file, automaton } =
            Rules::load(&self.rules, &self.limits, Construction::default())?;
        let Careful { class_map, table, .. } = Careful::new(&automaton, Layout::Small, None);
        console::print(format_args!(
            "rules: {}\ntokens: {}\nmodes: {}\nstates: {}\nclasses: {}\ntable size: {} bytes\n",
            file.spec.rules.len(),
            file.spec.variants.len(),
            file.spec.modes.len(),
            automaton.dfa.live_states().len(),
            automaton.dfa.classes().count(),
            class_map.packed().len() + table.packed().len(),
        ))?;
        Ok(Answer::Yes)
    }
}
