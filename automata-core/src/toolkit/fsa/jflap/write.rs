//! Writing an automaton for JFLAP.

use std::collections::VecDeque;
use std::fmt::Write;

use crate::toolkit::names::MOST_LISTED;
use crate::toolkit::{Fsa, Unwritable};
use crate::{Label, Symbol, SymbolSet};

/// The distance between two states on JFLAP's canvas, in pixels.
const SPACING: usize = 120;

impl Fsa {
    /// Writes a JFLAP file of the type `fa`. It cannot hold a symbol with a name, nor a character
    /// that XML forbids.
    pub fn to_jflap(&self) -> Result<String, Unwritable> {
        let mut xml = String::from(
            "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n\
             <structure>\n\t<type>fa</type>\n\t<automaton>\n",
        );
        let names = self.names_where(|name| name.chars().all(is_xml));
        for ((state, name), (x, y)) in self.nfa.states().zip(names).zip(self.places()) {
            let initial = if state == self.start() { "<initial/>" } else { "" };
            let accepting = if self.nfa.accepts(state).is_some() { "<final/>" } else { "" };
            let (id, name) = (state.index(), escaped(&name));
            let _ = writeln!(
                xml,
                "\t\t<state id=\"{id}\" name=\"{name}\"><x>{x}.0</x><y>{y}.0</y>{initial}{accepting}</state>"
            );
        }
        for state in self.nfa.states() {
            for edge in self.nfa.edges(state) {
                let reads = match &edge.label {
                    Label::Symbols(set) => self.reads(set)?,
                    _ => vec![String::new()],
                };
                let (from, to) = (state.index(), edge.to.index());
                for read in reads.iter().map(|read| escaped(read)) {
                    let _ = writeln!(
                        xml,
                        "\t\t<transition><from>{from}</from><to>{to}</to><read>{read}</read></transition>"
                    );
                }
            }
        }
        Ok(xml + "\t</automaton>\n</structure>\n")
    }

    /// By state, where it is drawn: in columns, by its distance from the start.
    fn places(&self) -> Vec<(usize, usize)> {
        let mut columns = vec![None; self.names.len()];
        let mut queue = VecDeque::from([(self.start(), 0)]);
        while let Some((state, column)) = queue.pop_front() {
            if columns[state.index()].is_none() {
                columns[state.index()] = Some(column);
                queue.extend(self.nfa.edges(state).iter().map(|edge| (edge.to, column + 1)));
            }
        }
        let mut heights = vec![0; columns.len()];
        let place = |column: Option<usize>| {
            let column = column.unwrap_or(0);
            heights[column] += 1;
            ((column + 1) * SPACING, heights[column] * SPACING)
        };
        columns.into_iter().map(place).collect()
    }

    /// The labels of the transitions that together read `set`.
    fn reads(&self, set: &SymbolSet) -> Result<Vec<String>, Unwritable> {
        let character = |symbol: Symbol| match (symbol.to_char(), self.alphabet.name(symbol)) {
            (Some(character), _) if is_xml(character) => Ok(character),
            (_, Some(name)) => Err(Unwritable(format!(
                "to JFLAP each character is a symbol, so it has none called `{name}`"
            ))),
            _ => Err(Unwritable(format!(
                "a JFLAP file cannot hold the character U+{:04X}, which `{}` reads",
                symbol.index(),
                self.alphabet.describe(&Label::Symbols(set.clone()))
            ))),
        };
        let mut reads = Vec::new();
        for range in set.ranges() {
            let (first, last) = (character(*range.start())?, character(*range.end())?);
            if range.end().index() - range.start().index() < MOST_LISTED {
                for each in first..=last {
                    reads.push(character(each.into())?.to_string());
                }
            } else {
                reads.push(format!("[{first}-{last}]"));
            }
        }
        Ok(reads)
    }
}

fn is_xml(character: char) -> bool {
    matches!(character, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

fn escaped(text: &str) -> String {
    let escape = |character: char| match character {
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '&' => "&amp;".to_owned(),
        '"' => "&quot;".to_owned(),
        _ if character.is_whitespace() || character.is_control() => {
            format!("&#{};", character as u32)
        }
        _ => character.to_string(),
    };
    text.chars().map(escape).collect()
}
