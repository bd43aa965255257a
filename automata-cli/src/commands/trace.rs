//! `automata trace`

use std::io::{self, BufRead, Write};

use automata_core::toolkit::Word;
use automata_core::{Label, Limits, NfaStateId, SymbolSet};

use crate::console::{self, Answer, Failure, Outcome};
use crate::construction::ConstructionArg;
use crate::input::Input;
use crate::lexing::LexerTrace;
use crate::toolkit::arguments::SubjectArgs;
use crate::toolkit::diagram::{DEAD, Diagram};
use crate::toolkit::pipeline::{Pipeline, Stage};
use crate::toolkit::search::blocks::decode_line;
use crate::toolkit::subject::{Content, is_sign_of_empty_word};
use crate::toolkit::text::{braced, symbol_text, visible};

/// Print each move of an automaton or a lexer on an input, and the verdict
#[derive(clap::Args)]
#[command(
    allow_negative_numbers = true,
    after_help = "\
Examples:
  automata trace '(a|b)*ab' abab --stage nfa
  automata trace -f door.fsa 'coin push'
  automata trace -f rules.l '1..2'
  automata trace '[a-z]+'                  try out words, one a line"
)]
pub(crate) struct Args {
    /// The regex unless there is -f, and the inputs [default: each line of standard input]
    #[arg(value_name = "REGEX|INPUT")]
    arguments: Vec<String>,
    #[command(flatten)]
    subject: SubjectArgs,
    /// Which automaton [default: minimal, but nfa for an automaton or a grammar]
    #[arg(long)]
    stage: Option<Stage>,
    #[command(flatten)]
    construction: ConstructionArg,
}

impl Args {
    pub(crate) fn run(self) -> Outcome {
        let mut arguments = self.arguments.iter().cloned();
        let subject = self.subject.take(&mut arguments)?;
        let inputs = Vec::from_iter(arguments);
        if inputs.is_empty() && self.subject.file == Some(Input::Stdin) {
            return Err(Failure::new("expected an input, as standard input holds the automaton"));
        }
        let mut pipeline = Pipeline::new(&subject)?;
        pipeline.construction = self.construction.get();
        let stage = match (&subject.content, self.stage) {
            (Content::Rules(rules), None | Some(Stage::Minimal)) => {
                let lexer = LexerTrace::new(rules, &pipeline)?;
                return lexer.with_tables(|tables| {
                    each_input(inputs, |text, out| Ok(lexer.trace(tables, text, out)?))
                });
            }
            (Content::Rules(_), _) => {
                return Err(Failure::new("a rule file is traced on its minimal DFA only"));
            }
            (Content::Automaton(_), None) => Stage::Nfa,
            (_, stage) => stage.unwrap_or(Stage::Minimal),
        };
        if stage == Stage::Minimal {
            pipeline.skip_to_minimal();
        }
        let diagram = pipeline.diagram(stage)?;
        each_input(inputs, |text, out| {
            let word = subject.word(text, &diagram.nfa);
            let accepted = trace(&diagram, &word, &subject.limits, out)?;
            if !accepted && is_sign_of_empty_word(text) && !word.symbols().is_empty() {
                console::warn(format_args!(
                    "`{text}` is read as that character; the empty word is `''`"
                ));
            }
            Ok(accepted)
        })
    }
}

/// Traces `inputs`, or else each line as soon as it is typed. The answer is whether all pass.
fn each_input(
    inputs: Vec<String>,
    trace: impl Fn(&str, &mut dyn Write) -> Result<bool, Failure>,
) -> Outcome {
    let lines = inputs
        .is_empty()
        .then(|| io::stdin().lock().split(b'\n').zip(1..))
        .into_iter()
        .flatten()
        .map(|(line, number)| {
            let line = line.map_err(|error| Input::Stdin.unreadable(&error))?;
            if number == 1 {
                Input::Stdin.warn_of_lone_cr(&line);
            }
            decode_line(&line, &Input::Stdin.name(), number).map(str::to_owned)
        });
    let mut out = console::stdout();
    let mut all_pass = true;
    for (index, input) in inputs.iter().cloned().map(Ok).chain(lines).enumerate() {
        if index > 0 {
            writeln!(out)?;
        }
        all_pass &= trace(&input?, &mut out)?;
        out.flush()?;
    }
    Ok(Answer::from(all_pass))
}

fn trace(diagram: &Diagram, word: &Word, limits: &Limits, out: &mut dyn Write) -> io::Result<bool> {
    let name = |states: &[NfaStateId]| match states {
        [] => DEAD.to_owned(),
        [only] => visible(diagram.name(*only)),
        _ => visible(&braced(states.iter().map(|&state| diagram.name(state)))),
    };
    let mut run = diagram.nfa.run(word.symbols());
    let mut states = run.next().unwrap_or_default();
    writeln!(out, "start {}", name(&states))?;
    let mut branches = states.len() > 1;
    for (index, (next, &symbol)) in run.zip(word.symbols()).enumerate() {
        let symbol = symbol_text(symbol, word.alphabet());
        writeln!(out, "{} --{symbol}--> {}", name(&states), name(&next))?;
        if next.is_empty() {
            writeln!(
                out,
                "rejected: there is no move on {symbol}, symbol {} of {word}",
                index + 1
            )?;
            return Ok(false);
        }
        branches |= next.len() > 1;
        states = next;
    }
    let accepted = states.iter().any(|&state| diagram.nfa.accepts(state).is_some());
    if accepted && branches {
        write_path(diagram, word, limits, out)?;
    }
    if accepted {
        writeln!(out, "accepted: {word}")?;
    } else {
        writeln!(out, "rejected: {word} ends in no final state")?;
    }
    Ok(accepted)
}

/// One shortest way through the sets of states that accepts `word`.
fn write_path(
    diagram: &Diagram,
    word: &Word,
    limits: &Limits,
    out: &mut dyn Write,
) -> io::Result<()> {
    let path = diagram.nfa.accepting_path(word.symbols(), limits);
    // The verdict stands without it.
    let path = path.inspect_err(|error| console::warn(error));
    let Ok(Some((entry, moves))) = path else { return Ok(()) };
    write!(out, "path: {}", visible(diagram.name(entry)))?;
    for step in moves {
        let label = match step.label {
            Label::Symbols(_) => Label::Symbols(SymbolSet::single(word.symbols()[step.read - 1])),
            other => other,
        };
        write!(out, " --{}--> {}", diagram.label(&label), visible(diagram.name(step.to)))?;
    }
    writeln!(out)
}
