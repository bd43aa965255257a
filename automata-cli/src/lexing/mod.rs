//! Running rules with no compile step: the generator's tables, on the runtime's engine.

mod modes;
mod printer;
mod tables;

use std::io::Read;

use automata::__private::{Failures, Found};
use automata_codegen::spec::Effect;
use automata_core::Alphabet;

use self::modes::Modes;
pub(crate) use self::printer::{Format, Item, Printer};
pub(crate) use self::tables::Tables;
use crate::console::{Answer, Outcome};
use crate::input::Input;
use crate::rules::Rules;

/// Prints the tokens of `input`, and answers whether none was an error.
pub(crate) fn lex(
    rules: &Rules,
    tables: &mut Tables<'_>,
    input: &Input,
    printer: &mut Printer,
) -> Outcome {
    let mut text = Vec::new();
    input.open()?.read_to_end(&mut text).map_err(|error| input.unreadable(&error))?;
    let is_text = rules.file.spec.alphabet == Alphabet::Chars;
    if is_text {
        str::from_utf8(&text).map_err(|error| input.unreadable(&std::io::Error::other(error)))?;
    }
    let mut failures = Failures::new(vec![0; tables.failure_words]);
    let mut modes = Modes::new(rules.file.depth);
    let (mut at, mut line, mut column, mut answer) = (0, 1, 1, Answer::Yes);
    loop {
        let mode = modes.current();
        let found = failures.with(|it| it.longest(tables.whole, &text, at, mode.index()));
        let end = tables.cut(&text, found);
        let action = match found.token {
            Found::END => match rules.file.spec.at_end.iter().find(|end| end.0 == mode) {
                Some(end) => Some(end.1),
                None => return Ok(answer),
            },
            Found::NO_MATCH => None,
            token => Some(rules.automaton.outcomes[token as usize].action),
        };
        let token = match action.filter(|action| modes.change(action.change)).map(|it| it.effect) {
            Some(Effect::Emit(variant)) => Some(Some(variant)),
            Some(_) => None,
            None => Some(None),
        };
        if let Some(token) = token {
            answer = if token.is_none() { Answer::No } else { answer };
            printer.print(&Item { token, start: at as u64, line, column, text: &text[at..end] })?;
        }
        for &byte in &text[at..end] {
            column += u64::from(!is_text || byte & 0xC0 != 0x80);
            if byte == b'\n' {
                (line, column) = (line + 1, 1);
            }
        }
        at = end;
        if found.token == Found::END {
            return Ok(answer);
        }
    }
}
