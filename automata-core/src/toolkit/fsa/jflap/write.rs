//! Writing files for JFLAP.

use std::collections::VecDeque;
use std::fmt::Write;

use crate::toolkit::names::MOST_LISTED;
use crate::toolkit::{Fsa, Regex, Unwritable};
use crate::{FastMap, Label, Symbol, SymbolSet};

/// The distance between two states on JFLAP's canvas, in pixels.
const SPACING: usize = 120;

/// The nonterminals of a grammar. The first is the start symbol.
const CAPITALS: &str = "SABCDEFGHIJKLMNOPQRTUVWXYZ";

/// A grammar has no ranges, so a class takes a production for each symbol.
const MOST_ALTERNATIVES: usize = 128;

fn file(kind: &str, content: &str) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n\
         <structure>\n\t<type>{kind}</type>\n{content}</structure>\n"
    )
}

impl Regex {
    /// Writes a JFLAP file of the type `re`. It holds what [`to_textbook`](Self::to_textbook) can
    /// write, but for the symbol `!` and the empty language.
    pub fn to_jflap(&self) -> Result<String, Unwritable> {
        let text = self.to_textbook()?;
        if let Some(sign) = text.chars().find(|&it| matches!(it, '!' | '∅') || !is_xml(it)) {
            return Err(Unwritable(format!("a regex of JFLAP has no way to write `{sign}`")));
        }
        let expression = escaped(&text.replace('|', "+").replace('ε', "!"));
        Ok(file("re", &format!("\t<expression>{expression}</expression>\n")))
    }
}

impl Fsa {
    /// Writes a right-linear JFLAP file of the type `grammar`. There each capital is a nonterminal,
    /// so it holds no more than 26 states, and no capital as a symbol.
    pub fn to_jflap_grammar(&self) -> Result<String, Unwritable> {
        let mut states = self.nfa.reachable();
        states.sort_by_key(|&state| state != self.start());
        if states.len() > CAPITALS.len() {
            let count = states.len();
            return Err(Unwritable(format!(
                "a grammar of JFLAP has 26 nonterminals, but {count} are needed"
            )));
        }
        let capitals = FastMap::from_iter(states.iter().copied().zip(CAPITALS.chars()));
        let mut xml = String::new();
        for &state in &states {
            let mut rights = Vec::new();
            for edge in self.nfa.edges(state) {
                let terminals = self.terminals(&edge.label)?;
                rights.extend(terminals.iter().map(|it| format!("{it}{}", capitals[&edge.to])));
            }
            rights.extend(self.nfa.accepts(state).map(|_| String::new()));
            let left = capitals[&state];
            // Each nonterminal needs a production, and no word comes of this one.
            rights.extend(rights.is_empty().then(|| left.to_string()));
            for right in rights.iter().map(|right| escaped(right)) {
                let _ = writeln!(
                    xml,
                    "\t<production><left>{left}</left><right>{right}</right></production>"
                );
            }
        }
        Ok(file("grammar", &xml))
    }

    /// What may stand before the nonterminal for an edge with `label`.
    fn terminals(&self, label: &Label) -> Result<Vec<String>, Unwritable> {
        let Label::Symbols(set) = label else { return Ok(vec![String::new()]) };
        let terminal = |symbol| match self.character(symbol, set)? {
            capital if capital.is_uppercase() => Err(Unwritable(format!(
                "to JFLAP `{capital}` is a nonterminal, and cannot be a symbol"
            ))),
            other => Ok(other.to_string()),
        };
        if set.len() > MOST_ALTERNATIVES {
            let class = self.alphabet.describe(label);
            return Err(Unwritable(format!("a grammar of JFLAP has no way to write `{class}`")));
        }
        set.symbols().map(terminal).collect()
    }

    /// Writes a JFLAP file of the type `fa`. It cannot hold a symbol with a name, nor a character
    /// that XML forbids.
    pub fn to_jflap(&self) -> Result<String, Unwritable> {
        let mut xml = String::new();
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
        Ok(file("fa", &format!("\t<automaton>\n{xml}\t</automaton>\n")))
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

    /// `symbol`, which is in `set`, as JFLAP has it.
    fn character(&self, symbol: Symbol, set: &SymbolSet) -> Result<char, Unwritable> {
        match (symbol.to_char(), self.alphabet.name(symbol)) {
            (Some(character), _) if is_xml(character) => Ok(character),
            (_, Some(name)) => Err(Unwritable(format!(
                "to JFLAP each character is a symbol, so it has none called `{name}`"
            ))),
            _ => Err(Unwritable(format!(
                "a JFLAP file cannot hold the character U+{:04X}, which `{}` reads",
                symbol.index(),
                self.alphabet.describe(&Label::Symbols(set.clone()))
            ))),
        }
    }

    /// The labels of the transitions that together read `set`.
    fn reads(&self, set: &SymbolSet) -> Result<Vec<String>, Unwritable> {
        let character = |symbol| self.character(symbol, set);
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
