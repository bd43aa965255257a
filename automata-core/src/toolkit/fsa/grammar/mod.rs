//! Grammar files, right-linear or left-linear.
//!
//! ```text
//! text ─ File (lines) ─ Spacing (words) ─ Reader (symbols) ─ linear (states)
//! ```

mod file;
pub(super) mod linear;
mod slips;
mod spacing;

use std::collections::{BTreeSet, HashSet};

pub(in crate::toolkit) use self::file::find_arrow;
use self::file::{File, Written};
pub(super) use self::file::{is_bare, is_heading};
use self::linear::{Item, Production};
use self::spacing::Spacing;
pub(in crate::toolkit) use self::spacing::is_capital;
use super::lines::Piece;
use super::{Builder, Fsa};
use crate::toolkit::Warning;
use crate::toolkit::names::{is_class, is_epsilon, without_brackets};
use crate::{FastMap, Limits, NfaStateId, SyntaxError};

impl Fsa {
    /// Reads a regular grammar. Each nonterminal becomes a state.
    pub fn parse_grammar(text: &str, limits: &Limits) -> Result<Self, SyntaxError> {
        Self::parse_grammar_with_warnings(text, limits).map(|(fsa, _)| fsa)
    }

    /// Like [`parse_grammar`](Self::parse_grammar), with the likely slips in the file.
    pub fn parse_grammar_with_warnings(
        text: &str,
        limits: &Limits,
    ) -> Result<(Self, Vec<Warning>), SyntaxError> {
        let file = File::parse(text, limits)?;
        let start = file.start()?;
        let mut reader = Reader::new(&file, limits)?;
        let start = reader.nonterminal(start.text).ok_or_else(|| {
            start.error(format!(
                "the start symbol `{}` is not declared, and has no production",
                start.text
            ))
        })?;
        let mut productions = Vec::new();
        for written in &file.productions {
            for alternative in &written.alternatives {
                productions.push(reader.production(written, alternative)?);
            }
        }
        let fsa = linear::build(reader.builder, start, &productions, limits)?;
        let warnings = slips::slips(&file, &reader.spacing, &reader.used, &fsa);
        Ok((fsa, warnings))
    }

    /// Writes a right-linear grammar with a nonterminal for each state.
    pub fn to_grammar(&self) -> String {
        let transitions = self.transitions();
        let terminals: BTreeSet<&str> =
            transitions.iter().filter_map(|(_, symbol, _)| symbol.as_deref()).collect();
        let names = self.names_where(|name| {
            let special = is_epsilon(name) || name == "|" || name.starts_with('[');
            !special && !terminals.contains(name) && find_arrow(name).is_none()
        });
        let mut lines =
            Vec::from(["[Start]", &names[self.start().index()], "[Terminals]"].map(String::from));
        lines.extend(terminals.into_iter().chain(["[NonTerminals]"]).map(String::from));
        lines.extend(names.iter().cloned().chain(["[Productions]".to_owned()]));
        let mut rest = transitions.iter().peekable();
        for (state, name) in self.nfa.states().zip(&names) {
            while let Some((_, symbol, to)) = rest.next_if(|(from, ..)| *from == state) {
                let symbol = symbol.as_ref().map_or(String::new(), |symbol| format!("{symbol} "));
                lines.push(format!("{name} --> {symbol}{}", names[to.index()]));
            }
            lines.extend(self.nfa.accepts(state).map(|_| format!("{name} --> <epsilon>")));
        }
        lines.join("\n") + "\n"
    }
}

struct Reader<'t> {
    builder: Builder,
    /// Nonterminals by their names without angle brackets.
    bare: FastMap<&'t str, NfaStateId>,
    terminals: HashSet<&'t str>,
    spacing: Spacing<'t>,
    used: slips::Used<'t>,
    limits: &'t Limits,
}

impl<'t> Reader<'t> {
    fn new(file: &File<'t>, limits: &'t Limits) -> Result<Self, SyntaxError> {
        let terminals = file.terminals.iter().map(|terminal| terminal.text).collect();
        let (builder, bare, used) = Default::default();
        let mut reader =
            Self { builder, bare, terminals, spacing: Spacing::of(file), used, limits };
        let left_sides = file.productions.iter().map(|written| (&written.left, false));
        for (name, declared) in file.nonterminals.iter().map(|name| (name, true)).chain(left_sides)
        {
            if reader.terminals.contains(name.text) {
                return Err(
                    name.error(format!("`{}` is both a terminal and a nonterminal", name.text))
                );
            }
            if declared || reader.nonterminal(name.text).is_none() {
                let state = reader.builder.state(name.text, limits)?;
                reader.bare.entry(without_brackets(name.text)).or_insert(state);
            }
        }
        Ok(reader)
    }

    /// `<name>` and `name` are the same nonterminal, unless both are declared.
    fn nonterminal(&self, word: &str) -> Option<NfaStateId> {
        let other_spelling =
            || self.bare.get(without_brackets(word)).filter(|_| !self.terminals.contains(word));
        self.builder.states.get(word).or_else(other_spelling).copied()
    }

    fn item(&mut self, word: Piece<'t>) -> Result<Item, SyntaxError> {
        if let Some(state) = self.nonterminal(word.text) {
            self.used.nonterminals.push(word);
            return Ok(Item::Nonterminal(state));
        }
        let bare = without_brackets(word.text);
        let declared = [word.text, bare, &format!("<{bare}>")]
            .iter()
            .any(|name| self.terminals.contains(name));
        if !declared && !is_class(word.text) && !self.terminals.is_empty() {
            let advice = match self.spacing.respaced(word) {
                Some(spaced) => format!(": put blanks between symbols, as in `{spaced}`"),
                None if self.terminals.contains(&*format!("{bare},")) => {
                    ": part the terminals by blanks or lines, with no commas".to_owned()
                }
                None => String::new(),
            };
            return Err(word.error(format!(
                "`{}` is declared neither as a terminal nor as a nonterminal{advice}",
                word.text
            )));
        }
        if self.spacing.must_be_nonterminal(word.text) {
            return Err(word.error(format!(
                "the nonterminal `{0}` has no production: add one, or write `[{0}]` for a terminal",
                word.text
            )));
        }
        self.used.terminals.push(word);
        self.builder.symbols.label(word.text, word.range(), self.limits).map(Item::Terminal)
    }

    fn production(
        &mut self,
        written: &Written<'t>,
        words: &[Piece<'t>],
    ) -> Result<Production<'t>, SyntaxError> {
        let left = self.nonterminal(written.left.text).expect("every left side is a nonterminal");
        let symbols = Vec::from_iter(words.iter().flat_map(|&word| self.spacing.symbols(word)));
        let right = symbols.into_iter().map(|word| self.item(word)).collect::<Result<_, _>>()?;
        Production::new(written.line.into(), left, right)
    }
}
