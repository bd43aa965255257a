//! A lexer's work in words, move by move.

use std::io::{self, Write};

use automata::Error;
use automata_core::StateId;

use super::Tables;
use super::trace::{LexerTrace, Move, Traced};
use crate::toolkit::pipeline::{action_text, minimal_name};
use crate::toolkit::text::{counted, symbol_text, visible};

impl LexerTrace<'_> {
    /// Answers whether `text` has no error.
    pub(crate) fn trace(
        &self,
        tables: &Tables<'_>,
        text: &str,
        out: &mut dyn Write,
    ) -> io::Result<bool> {
        let matches = self.matches(tables, text);
        for traced in &matches {
            if !traced.is_at_end {
                self.write_moves(text, traced, out)?;
            }
            self.write_result(text, traced, out)?;
        }
        let errors = matches.iter().filter(|traced| traced.error.is_some()).count();
        match errors {
            0 => writeln!(out, "accepted: {text:?}")?,
            _ => writeln!(out, "rejected: {text:?} has {}", counted(errors, "error"))?,
        }
        Ok(errors == 0)
    }

    /// Shows the moves, and the way back.
    fn write_moves(&self, text: &str, traced: &Traced, out: &mut dyn Write) -> io::Result<()> {
        let (spec, mut reached) = (&self.rules.file.spec, traced.matched.start);
        let (mode, start) = (&spec.modes[traced.mode.index()], self.start(text, traced));
        writeln!(out, "at {reached} in {mode}: start {}", minimal_name(start))?;
        for Move { bytes, symbol, from, to, accepts } in self.moves(text, traced) {
            let accepts = accepts.map(|token| format!("  ({})", self.pipeline.token_name(token)));
            let symbol = symbol_text(symbol, &spec.alphabet);
            let (from_name, to_name) = (minimal_name(from), minimal_name(to));
            writeln!(out, "  {from_name} --{symbol}--> {to_name}{}", accepts.unwrap_or_default())?;
            reached = if to == StateId::DEAD { bytes.start } else { bytes.end };
        }
        let end = traced.matched.end;
        if reached > end {
            writeln!(out, "  falls back from {reached} to {end}, where the last match ended")?;
        }
        if traced.cut < end {
            writeln!(out, "  gives back the trailing context, {}..{end}", traced.cut)?;
        }
        Ok(())
    }

    /// Shows the item, and the rule that won.
    fn write_result(&self, text: &str, traced: &Traced, out: &mut dyn Write) -> io::Result<()> {
        let (spec, span) = (&self.rules.file.spec, traced.span.clone());
        let item =
            format!("{:?} at {span:?}", String::from_utf8_lossy(&text.as_bytes()[span.clone()]));
        let rule = traced.rule.map(|rule| &spec.rules[rule.index()]);
        if rule.is_some_and(|rule| rule.closer.is_some()) {
            writeln!(out, "  looks for the closer, {}..{}", traced.cut, span.end)?;
        }
        match (traced.action.map(|action| action_text(spec, action)), rule) {
            (Some(action), Some(rule)) => {
                let place = rule.place.range.clone().unwrap_or_default();
                let (line, pattern) = self.pipeline.subject.excerpt(place);
                writeln!(
                    out,
                    "  {action} {item}, by the rule on line {line}: {}",
                    visible(pattern)
                )?;
            }
            (Some(action), None) if span.is_empty() => {
                writeln!(out, "at the end: {action}, by <<EOF>>")?
            }
            (Some(action), None) => writeln!(out, "at the end: {action} {item}, by <<EOF>>")?,
            (None, _) => {}
        }
        let Some(cause) = traced.cause_of_error() else { return Ok(()) };
        match traced.error {
            Some(Error::NoMatch | Error::Unclosed) => writeln!(out, "  error {item}: {cause}"),
            _ => writeln!(out, "  error: {cause}"),
        }
    }
}

impl Traced {
    pub(crate) fn cause_of_error(&self) -> Option<&'static str> {
        self.error.map(|error| match error {
            Error::NoMatch => "no rule matches",
            Error::Unclosed => "it is never closed",
            _ => "the mode stack is empty or full",
        })
    }
}
