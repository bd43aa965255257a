//! `automata show`

use std::io::Write;

use automata_core::toolkit::Minimizer;
use clap::builder::PossibleValue;
use serde_json::json;

use crate::console::{self, Answer, Failure, Outcome};
use crate::construction::ConstructionArg;
use crate::toolkit::arguments::SubjectArgs;
use crate::toolkit::pipeline::{Pipeline, Stage};
use crate::toolkit::render::{self, Format, MostDrawn};
use crate::toolkit::subject::Content;
use crate::toolkit::table::Table;
use crate::toolkit::{keywords, remarks, steps};

#[derive(clap::ValueEnum, Clone, Copy)]
enum MinimizerName {
    Hopcroft,
    Moore,
    TableFilling,
}

/// A stage of the pipeline, or what comes before the first.
#[derive(Clone, Copy)]
enum Shown {
    Tree,
    Automaton(Stage),
}

impl clap::ValueEnum for Shown {
    fn value_variants<'a>() -> &'a [Self] {
        &[
            Self::Tree,
            Self::Automaton(Stage::Nfa),
            Self::Automaton(Stage::EpsilonFree),
            Self::Automaton(Stage::Positions),
            Self::Automaton(Stage::Dfa),
            Self::Automaton(Stage::Minimal),
        ]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        match self {
            Self::Tree => Some(
                PossibleValue::new("tree").alias("syntax-tree").help("The syntax tree of a regex"),
            ),
            Self::Automaton(stage) => stage.to_possible_value(),
        }
    }
}

/// Print an automaton of a regex, a grammar, an automaton file, a rule file or some keywords
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  automata show '(a|b)*ab' --steps --construction followpos
  automata show --syntax symbols '<letter>.(<letter>|<digit>)*' --stage nfa
  automata show --syntax textbook '(a+b)*a' --stage tree --format svg > tree.svg
  automata show -k he she his hers --format dot
  automata show -f rules.l --format svg > rules.svg")]
pub(crate) struct Args {
    /// The regex. Put `--` before one that begins with `-` [default: a file on standard input]
    #[arg(conflicts_with = "file")]
    regex: Option<String>,
    #[command(flatten)]
    subject: SubjectArgs,
    /// Show the automaton that finds these words, with its failure function
    #[arg(short, long, value_name = "WORD", num_args = 1..)]
    #[arg(conflicts_with_all = ["regex", "file", "stage", "complete", "syntax", "alphabet"])]
    keywords: Vec<String>,
    /// Which automaton
    #[arg(long, default_value = "minimal")]
    stage: Shown,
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
    /// In a lexer, leave keywords to the rule for names, which saves most of the states
    #[arg(long, conflicts_with = "keywords")]
    fold_keywords: bool,
    #[command(flatten)]
    most_drawn: MostDrawn,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        if !self.keywords.is_empty() {
            return self.show_keywords().map(|()| Answer::Yes);
        }
        let mut subject = self.subject.only(self.regex.as_deref())?;
        if self.fold_keywords {
            match subject.with_keywords_folded()? {
                Some(folded) => subject = folded,
                None => console::note("there are no keywords to fold into a rule for names"),
            }
        }
        let mut pipeline = Pipeline::new(&subject)?;
        pipeline.complete = self.complete;
        pipeline.construction = self.construction.get();
        pipeline.minimizer = match self.minimizer {
            MinimizerName::Hopcroft => Minimizer::Hopcroft,
            MinimizerName::Moore => Minimizer::Moore,
            MinimizerName::TableFilling => Minimizer::TableFilling,
        };
        let Shown::Automaton(stage) = self.stage else {
            return self.show_tree(&pipeline).map(|()| Answer::Yes);
        };
        if stage == Stage::Minimal && !self.steps && self.format != Format::Json {
            pipeline.skip_to_minimal();
        }
        self.show(stage, &pipeline)?;
        if let (Content::Automaton(fsa), false) = (&subject.content, stage == Stage::Nfa) {
            remarks::unreachable_states(fsa).into_iter().for_each(console::note);
        }
        Ok(Answer::Yes)
    }

    fn show_keywords(&self) -> Result<(), Failure> {
        let automaton = keywords::automaton(&self.keywords, &self.subject.reading.limits())?;
        match self.format {
            Format::Table => console::print(keywords::text(&automaton)),
            Format::Json => {
                let (mut out, steps) = (console::stdout(), [keywords::table(&automaton)]);
                render::json(&mut out, &keywords::diagram(&automaton), Some(&steps))?;
                Ok(out.flush()?)
            }
            drawn => console::print(render::draw(
                &keywords::diagram(&automaton),
                drawn,
                self.most_drawn,
            )?),
        }
    }

    fn show_tree(&self, pipeline: &Pipeline<'_>) -> Result<(), Failure> {
        pipeline.expect_regex("a syntax tree")?;
        let tree = pipeline.syntax_tree().map_err(|error| pipeline.subject.too_large(error))?;
        let tables = steps::of_tree(&tree, pipeline.alphabet());
        let text = format!("{}\n{}", tables[0], tables[1]);
        match self.format {
            Format::Table => console::print(text),
            Format::Json => {
                let json = json!({ "title": "Syntax tree", "steps": tables.each_ref().map(Table::to_json) });
                console::print(format_args!("{json}\n"))
            }
            drawn => {
                console::print(render::draw_tree(
                    &tree,
                    pipeline.alphabet(),
                    drawn,
                    self.most_drawn,
                )?)?;
                console::tell(if self.steps { &text } else { "" });
                Ok(())
            }
        }
    }

    fn show(&self, stage: Stage, pipeline: &Pipeline<'_>) -> Result<(), Failure> {
        let diagram = pipeline.diagram(stage)?;
        let steps =
            self.steps.then(|| steps::leading_to(stage, pipeline, self.most_drawn)).transpose()?;
        let mut out = console::stdout();
        match self.format {
            Format::Json => render::json(&mut out, &diagram, steps.as_deref())?,
            Format::Table => {
                steps.iter().flatten().try_for_each(|table| writeln!(out, "{table}"))?;
                let is_file = matches!(pipeline.subject.content, Content::Automaton(_));
                let sets = self.steps || is_file && stage == Stage::Minimal;
                write!(out, "{}", render::transition_table(&diagram, sets))?;
            }
            drawn => {
                let picture = render::draw(&diagram, drawn, self.most_drawn).map_err(|excess| {
                    pipeline.subject.advise_folding(excess, "`--fold-keywords`")
                })?;
                out.write_all(picture.as_bytes())?;
                steps.iter().flatten().for_each(|table| console::tell(&format!("{table}\n")));
            }
        }
        Ok(out.flush()?)
    }
}
