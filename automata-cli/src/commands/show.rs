//! `automata show`

use std::io::Write;

use automata_core::toolkit::Minimizer;

use crate::console::{self, Answer, Failure, Outcome};
use crate::construction::ConstructionArg;
use crate::toolkit::pipeline::{Pipeline, Stage};
use crate::toolkit::render::{self, Format, MostDrawn};
use crate::toolkit::steps;
use crate::toolkit::subject::{Content, SubjectArgs};

#[derive(clap::ValueEnum, Clone, Copy)]
enum MinimizerName {
    Hopcroft,
    Moore,
    TableFilling,
}

/// Print an automaton of a regex, a grammar, an automaton file or a rule file
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata show '(a|b)*ab' --steps --construction followpos
  automata show --syntax symbols '<letter>.(<letter>|<digit>)*' --stage nfa
  automata show -f rules.l --format svg > rules.svg")]
pub(crate) struct Args {
    /// The regex. Put `--` before one that begins with `-` [default: a file on standard input]
    #[arg(conflicts_with = "file")]
    regex: Option<String>,
    #[command(flatten)]
    subject: SubjectArgs,
    /// Which automaton
    #[arg(long, default_value = "minimal")]
    stage: Stage,
    /// How it is printed
    #[arg(long, default_value = "table")]
    format: Format,
    #[command(flatten)]
    construction: ConstructionArg,
    /// How the DFA is minimized
    #[arg(long, default_value = "hopcroft")]
    minimizer: MinimizerName,
    /// Show the work too. Beside a picture it goes to standard error
    #[arg(long)]
    steps: bool,
    /// Show the dead state, and the edges to it
    #[arg(long)]
    complete: bool,
    #[command(flatten)]
    most_drawn: MostDrawn,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let subject = self.subject.only(self.regex.as_deref())?;
        let mut pipeline = Pipeline::new(&subject)?;
        pipeline.complete = self.complete;
        pipeline.construction = self.construction.get();
        pipeline.minimizer = match self.minimizer {
            MinimizerName::Hopcroft => Minimizer::Hopcroft,
            MinimizerName::Moore => Minimizer::Moore,
            MinimizerName::TableFilling => Minimizer::TableFilling,
        };
        self.show(&pipeline)?;
        Ok(Answer::Yes)
    }

    fn show(&self, pipeline: &Pipeline<'_>) -> Result<(), Failure> {
        let diagram = pipeline.diagram(self.stage)?;
        let steps = self
            .steps
            .then(|| steps::leading_to(self.stage, pipeline, self.most_drawn))
            .transpose()?;
        let mut out = console::stdout();
        match self.format {
            Format::Json => render::json(&mut out, &diagram, steps.as_deref())?,
            Format::Table => {
                steps.iter().flatten().try_for_each(|table| writeln!(out, "{table}"))?;
                let is_file = matches!(pipeline.subject.content, Content::Automaton(_));
                let sets = self.steps || is_file && self.stage == Stage::Minimal;
                write!(out, "{}", render::transition_table(&diagram, sets))?;
            }
            drawn => {
                out.write_all(render::draw(&diagram, drawn, self.most_drawn)?.as_bytes())?;
                steps.iter().flatten().for_each(|table| console::tell(&format!("{table}\n")));
            }
        }
        Ok(out.flush()?)
    }
}
