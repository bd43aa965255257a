//! Automaton files: blocks of states, the start, final states and transitions.

use std::fmt;

use super::automaton_slips::Written;
use super::lines::{Piece, heading, lines};
use super::{Builder, Fsa};
use crate::toolkit::Warning;
use crate::{LimitError, Limits, NfaStateId, SyntaxError};

#[derive(Clone, Copy, PartialEq)]
enum Block {
    States,
    Start,
    Finals,
    Transitions,
}

const BLOCKS: &[(&str, Block)] = &[
    ("State", Block::States),
    ("StartState", Block::Start),
    ("FinalState", Block::Finals),
    ("Transition", Block::Transitions),
];

fn opener(line: &str) -> Option<Block> {
    heading(line, ["<", ">"], BLOCKS)
}

fn closer(line: &str) -> Option<Block> {
    heading(line, ["</", ">"], BLOCKS)
}

pub(super) fn is_heading(line: &str) -> bool {
    opener(line).or(closer(line)).is_some()
}

impl Fsa {
    /// Reads an automaton file, as [`Display`](fmt::Display) writes one.
    pub fn parse(text: &str, limits: &Limits) -> Result<Self, SyntaxError> {
        Self::parse_with_warnings(text, limits).map(|(fsa, _)| fsa)
    }

    /// Like [`parse`](Self::parse), with the likely slips in the file.
    pub fn parse_with_warnings(
        text: &str,
        limits: &Limits,
    ) -> Result<(Self, Vec<Warning>), SyntaxError> {
        let (builder, written) = Default::default();
        let mut reader = Reader { builder, written, start: None, limits };
        let mut lines = lines(text);
        // They are read last, so that undeclared states are numbered along the transitions.
        let mut finals = Vec::new();
        while let Some(first) = lines.next() {
            let block = opener(first.text).ok_or_else(|| {
                first.error(
                    "expected `<States>`, `<StartState>`, `<FinalStates>` or `<Transitions>`",
                )
            })?;
            loop {
                match lines.next() {
                    Some(line) if closer(line.text) == Some(block) => break,
                    // A state may be called `<state>`.
                    Some(line) if block == Block::Finals && !is_exact_heading(line.text) => {
                        finals.push(line)
                    }
                    Some(line) if !is_exact_heading(line.text) => reader.line(block, line)?,
                    _ => {
                        return Err(first.error(format!(
                            "`{}` is never closed by `</{}`",
                            first.text,
                            &first.text[1..]
                        )));
                    }
                }
            }
        }
        finals.into_iter().try_for_each(|line| reader.line(Block::Finals, line))?;
        let missing = || {
            SyntaxError::new("the automaton has no start state: name one in `<StartState>`", None)
        };
        let fsa = reader.builder.finish(reader.start.ok_or_else(missing)?);
        let warnings = reader.written.slips(&fsa);
        Ok((fsa, warnings))
    }
}

fn is_exact_heading(line: &str) -> bool {
    closer(line).is_some() || opener(line).is_some() && line[1..].starts_with(char::is_uppercase)
}

struct Reader<'t> {
    builder: Builder,
    written: Written<'t>,
    start: Option<NfaStateId>,
    limits: &'t Limits,
}

impl<'t> Reader<'t> {
    fn line(&mut self, block: Block, line: Piece<'t>) -> Result<(), SyntaxError> {
        if block == Block::Transitions {
            return self.transition(line);
        }
        for name in line.words() {
            let state = self.state(name)?;
            match block {
                Block::States => self.written.declare(state),
                Block::Finals => self.builder.accept(state),
                Block::Start if *self.start.get_or_insert(state) != state => {
                    return Err(name.error(format!(
                        "`{}` is a second start state, and there can be only one",
                        name.text
                    )));
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn transition(&mut self, line: Piece<'t>) -> Result<(), SyntaxError> {
        let [from, symbol, to] = line.words().collect::<Vec<_>>()[..] else {
            let advice = match line.words().count() {
                2 => ", and one that reads nothing is `from <epsilon> to`",
                4.. if line.text.contains(',') => ", with one line for each symbol and target",
                _ => "",
            };
            return Err(
                line.error(format!("a transition is three words: `from symbol to`{advice}"))
            );
        };
        let (from, to) = (self.state(from)?, self.state(to)?);
        let label = self.builder.symbols.label(symbol.text, symbol.range(), self.limits)?;
        self.builder.nfa.add_edge(from, label, to);
        self.written.transition(line, from, symbol, to);
        Ok(())
    }

    fn state(&mut self, name: Piece<'t>) -> Result<NfaStateId, SyntaxError> {
        let too_many =
            |error: LimitError| SyntaxError { range: Some(name.range()), ..error.into() };
        let state = self.builder.state(name.text, self.limits).map_err(too_many)?;
        self.written.mention(state, name);
        Ok(state)
    }
}

/// Writes an automaton file.
impl fmt::Display for Fsa {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let names = self.names_where(|name| !is_heading(name));
        let name = |state: NfaStateId| names[state.index()].clone();
        let mut block = |heading: &str, lines: &mut dyn Iterator<Item = String>| {
            writeln!(f, "<{heading}>")?;
            for line in lines {
                writeln!(f, "{line}")?;
            }
            writeln!(f, "</{heading}>")
        };
        block("States", &mut self.nfa.states().map(name))?;
        block("StartState", &mut std::iter::once(name(self.start())))?;
        block(
            "FinalStates",
            &mut self.nfa.states().filter(|&state| self.nfa.accepts(state).is_some()).map(name),
        )?;
        let mut transitions = self.transitions().into_iter().map(|(from, symbol, to)| {
            format!("{} {} {}", name(from), symbol.as_deref().unwrap_or("<epsilon>"), name(to))
        });
        block("Transitions", &mut transitions)
    }
}
