//! A lexer's work, move by move. The engine finds each token; the DFA is then walked again to
//! show how.

use std::io::{self, Write};
use std::ops::Range;

use automata::__private::{Failures, Found, Rules as _};
use automata_codegen::spec::{Action, ModeId};
use automata_core::toolkit::Subsets;
use automata_core::{
    Alphabet, ClassId, Dfa, Label, LimitError, StateId, Symbol, SymbolSet, TokenId,
};

use super::Tables;
use super::modes::Modes;
use crate::rules::Rules;
use crate::toolkit::pipeline::{Pipeline, action_text, minimal_name};
use crate::toolkit::visible;

pub(crate) struct LexerTrace<'r> {
    rules: &'r Rules,
    pipeline: &'r Pipeline<'r>,
    /// Its tokens are the rules, which the minimal DFA merges where they do the same.
    by_rule: Subsets,
}

impl<'r> LexerTrace<'r> {
    pub(crate) fn new(rules: &'r Rules, pipeline: &'r Pipeline<'r>) -> Result<Self, LimitError> {
        Ok(Self {
            rules,
            pipeline,
            by_rule: pipeline.subsets_by(|rule| TokenId::new(rule.index()))?,
        })
    }

    /// Answers whether `text` has no error.
    pub(crate) fn trace(&self, text: &str, out: &mut dyn Write) -> io::Result<bool> {
        let spec = &self.rules.file.spec;
        let input = Symbols::new(text, &spec.alphabet);
        let mut modes = Modes::new(self.rules.file.depth);
        let (mut at, mut errors) = (0, 0);
        Tables::with(&self.rules.automaton, |tables| {
            let mut failures = Failures::new(vec![0; tables.failure_words]);
            while at < text.len() {
                let mode = modes.current();
                let found = failures
                    .with(|it| it.longest(tables.table(), text.as_bytes(), at, mode.index()));
                let end = tables.cut(text.as_bytes(), found);
                self.moves(&input, mode, at..found.end, out)?;
                let action = self.winner(&input, mode, found, end, out)?;
                errors += usize::from(!act(&mut modes, action, out)?);
                at = end;
            }
            io::Result::Ok(())
        })?;
        if let Some(&(_, action)) = spec.at_end.iter().find(|(mode, _)| *mode == modes.current()) {
            writeln!(out, "at the end: {}, by <<EOF>>", action_text(spec, action))?;
            errors += usize::from(!act(&mut modes, Some(action), out)?);
        }
        match errors {
            0 => writeln!(out, "accepted: {text:?}")?,
            _ => writeln!(
                out,
                "rejected: {text:?} has {errors} error{}",
                if errors == 1 { "" } else { "s" }
            )?,
        }
        Ok(errors == 0)
    }

    /// Shows the moves from the start of `matched` until there is none, and the way back.
    fn moves(
        &self,
        input: &Symbols<'_>,
        mode: ModeId,
        matched: Range<usize>,
        out: &mut dyn Write,
    ) -> io::Result<()> {
        let (dfa, spec) = (&self.rules.automaton.dfa, &self.rules.file.spec);
        let (mut state, mut reached) = (input.start(dfa, mode, matched.start), matched.start);
        writeln!(
            out,
            "at {reached} in {}: start {}",
            spec.modes[mode.index()],
            minimal_name(state)
        )?;
        for (range, symbol) in input.from(matched.start) {
            let next =
                input.class(dfa, range.start).map_or(StateId::DEAD, |class| dfa.next(state, class));
            let token = dfa.accept(next).beside(input.class(dfa, range.end));
            let accepts = token
                .map_or(String::new(), |token| format!("  ({})", self.pipeline.token_name(token)));
            let symbol = spec.alphabet.describe(&Label::Symbols(SymbolSet::single(*symbol)));
            writeln!(
                out,
                "  {} --{symbol}--> {}{accepts}",
                minimal_name(state),
                minimal_name(next)
            )?;
            if next == StateId::DEAD {
                break;
            }
            (state, reached) = (next, range.end);
        }
        if reached > matched.end {
            writeln!(
                out,
                "  falls back from {reached} to {}, where the last match ended",
                matched.end
            )?;
        }
        Ok(())
    }

    /// Shows the token that ends at `end` and the rule that won, and gives its action.
    fn winner(
        &self,
        input: &Symbols<'_>,
        mode: ModeId,
        found: Found,
        end: usize,
        out: &mut dyn Write,
    ) -> io::Result<Option<Action>> {
        let (dfa, spec, start) = (self.by_rule.dfa(), &self.rules.file.spec, found.start);
        let inside = input.from(start).iter().take_while(|(range, _)| range.end <= found.end);
        let classes = inside.filter_map(|(range, _)| input.class(dfa, range.start));
        let state =
            classes.fold(input.start(dfa, mode, start), |state, class| dfa.next(state, class));
        let text = format!(
            "{:?} at {start}..{end}",
            String::from_utf8_lossy(&input.text.as_bytes()[start..end])
        );
        let Some(rule) = dfa
            .accept(state)
            .beside(input.class(dfa, found.end))
            .map(|rule| &spec.rules[rule.index()])
        else {
            return writeln!(out, "  error {text}: no rule matches").map(|()| None);
        };
        if end < found.end {
            writeln!(out, "  gives back the trailing context, {end}..{}", found.end)?;
        }
        let (line, pattern) =
            self.pipeline.subject.excerpt(rule.place.range.clone().unwrap_or_default());
        writeln!(
            out,
            "  {} {text}, by the rule on line {line}: {}",
            action_text(spec, rule.action),
            visible(pattern)
        )?;
        Ok(Some(rule.action))
    }
}

/// Makes the action's change of mode. Answers whether there is an action, and it could be done.
fn act(modes: &mut Modes, action: Option<Action>, out: &mut dyn Write) -> io::Result<bool> {
    let Some(action) = action else { return Ok(false) };
    let changed = modes.change(action.change);
    if !changed {
        writeln!(out, "  error: the mode stack is empty or full")?;
    }
    Ok(changed)
}

/// A text, and the bytes of each of its symbols.
struct Symbols<'t> {
    text: &'t str,
    symbols: Vec<(Range<usize>, Symbol)>,
}

impl<'t> Symbols<'t> {
    fn new(text: &'t str, alphabet: &Alphabet) -> Self {
        let symbols = match alphabet {
            Alphabet::Bytes => {
                text.bytes().enumerate().map(|(at, byte)| (at..at + 1, byte.into())).collect()
            }
            _ => text
                .char_indices()
                .map(|(at, character)| (at..at + character.len_utf8(), character.into()))
                .collect(),
        };
        Self { text, symbols }
    }

    fn from(&self, offset: usize) -> &[(Range<usize>, Symbol)] {
        &self.symbols[self.symbols.partition_point(|(range, _)| range.end <= offset)..]
    }

    /// The class of the symbol that has the byte at `offset`.
    fn class(&self, dfa: &Dfa, offset: usize) -> Option<ClassId> {
        dfa.classes().class_of(self.from(offset).first()?.1)
    }

    fn start(&self, dfa: &Dfa, mode: ModeId, offset: usize) -> StateId {
        dfa.starts()[mode.index()]
            .beside(offset.checked_sub(1).and_then(|before| self.class(dfa, before)))
    }
}
