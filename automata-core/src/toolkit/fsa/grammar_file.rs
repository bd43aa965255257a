//! Grammar files, right-linear or left-linear.

use std::collections::{BTreeSet, HashSet};

use super::lines::{Piece, heading, lines};
use super::{Builder, Fsa};
use crate::toolkit::names::{is_class, is_epsilon, without_brackets};
use crate::{FastMap, Label, Limits, NfaStateId, SyntaxError};

const ARROWS: [&str; 6] = ["-->", "->", "—>", "–>", "→", "::="];

#[derive(Clone, Copy)]
enum Block {
    Start,
    Terminals,
    Nonterminals,
    Productions,
}

const BLOCKS: &[(&str, Block)] = &[
    ("Start", Block::Start),
    ("Terminal", Block::Terminals),
    ("NonTerminal", Block::Nonterminals),
    ("Production", Block::Productions),
];

pub(super) fn is_heading(line: &str) -> bool {
    heading(line, ["[", "]"], BLOCKS).is_some()
}

impl Fsa {
    /// Reads a regular grammar. Each nonterminal becomes a state.
    pub fn parse_grammar(text: &str, limits: &Limits) -> Result<Self, SyntaxError> {
        let file = File::parse(text)?;
        let start = file.start.ok_or_else(|| {
            SyntaxError::new("the grammar has no start symbol: name one under `[Start]`", None)
        })?;
        let mut reader = Reader::new(&file, limits)?;
        let start = reader.nonterminal(start.text).ok_or_else(|| {
            start.error(format!(
                "the start symbol `{}` is not declared, and has no production",
                start.text
            ))
        })?;
        let mut productions = Vec::new();
        for written in &file.productions {
            reader.productions(written, &mut productions)?;
        }
        build(reader.builder, start, &productions, limits)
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

/// The text before the first arrow, and after it.
fn find_arrow(line: &str) -> Option<(&str, &str)> {
    ARROWS.iter().filter_map(|arrow| line.split_once(arrow)).min_by_key(|(left, _)| left.len())
}

/// A line of `[Productions]`.
struct Written<'t> {
    line: Piece<'t>,
    left: Piece<'t>,
    right: Piece<'t>,
}

#[derive(Default)]
struct File<'t> {
    start: Option<Piece<'t>>,
    terminals: Vec<Piece<'t>>,
    nonterminals: Vec<Piece<'t>>,
    productions: Vec<Written<'t>>,
}

impl<'t> File<'t> {
    fn parse(text: &'t str) -> Result<Self, SyntaxError> {
        let (mut file, mut block) = (Self::default(), None);
        for line in lines(text) {
            match (heading(line.text, ["[", "]"], BLOCKS), block) {
                (Some(next), _) => block = Some(next),
                (None, None) => {
                    return Err(line.error(
                        "expected `[Start]`, `[Terminals]`, `[NonTerminals]` or `[Productions]`",
                    ));
                }
                (None, Some(Block::Start)) => {
                    line.words().try_for_each(|word| file.set_start(word))?
                }
                (None, Some(Block::Terminals)) => file.terminals.extend(line.words()),
                (None, Some(Block::Nonterminals)) => file.nonterminals.extend(line.words()),
                (None, Some(Block::Productions)) => file.add_production(line)?,
            }
        }
        Ok(file)
    }

    fn set_start(&mut self, word: Piece<'t>) -> Result<(), SyntaxError> {
        if self.start.get_or_insert(word).text != word.text {
            return Err(word.error(format!(
                "`{}` is a second start symbol, and there can be only one",
                word.text
            )));
        }
        Ok(())
    }

    fn add_production(&mut self, line: Piece<'t>) -> Result<(), SyntaxError> {
        let (left, right) = find_arrow(line.text)
            .ok_or_else(|| line.error("a production needs an arrow: `A --> a B`"))?;
        let [left] = line.part(left).words().collect::<Vec<_>>()[..] else {
            return Err(not_regular(line, "must have one nonterminal on its left"));
        };
        self.productions.push(Written { line, left, right: line.part(right) });
        Ok(())
    }
}

fn not_regular(line: Piece<'_>, why: &str) -> SyntaxError {
    line.error(format!("the grammar is not regular: the production `{}` {why}", line.text))
}

/// The end of a right side at which its nonterminal stands.
#[derive(Clone, Copy, PartialEq)]
enum End {
    Left,
    Right,
}

struct Production<'t> {
    line: Piece<'t>,
    left: NfaStateId,
    terminals: Vec<Label>,
    nonterminal: Option<NfaStateId>,
    /// Only where there are terminals beside a nonterminal.
    end: Option<End>,
}

struct Reader<'t> {
    builder: Builder,
    /// Nonterminals by their names without angle brackets.
    bare: FastMap<&'t str, NfaStateId>,
    terminals: HashSet<&'t str>,
    limits: &'t Limits,
}

impl<'t> Reader<'t> {
    fn new(file: &File<'t>, limits: &'t Limits) -> Result<Self, SyntaxError> {
        let terminals = file.terminals.iter().map(|terminal| terminal.text).collect();
        let mut reader =
            Self { builder: Builder::default(), bare: FastMap::default(), terminals, limits };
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

    fn terminal(&mut self, word: Piece<'t>) -> Result<Label, SyntaxError> {
        let bare = without_brackets(word.text);
        let declared = [word.text, bare, &format!("<{bare}>")]
            .iter()
            .any(|name| self.terminals.contains(name));
        if !declared && !is_class(word.text) && !self.terminals.is_empty() {
            return Err(word.error(format!(
                "`{}` is declared neither as a terminal nor as a nonterminal",
                word.text
            )));
        }
        self.builder.symbols.label(word.text, word.range(), self.limits)
    }

    /// Adds a production for each alternative of a line.
    fn productions(
        &mut self,
        written: &Written<'t>,
        all: &mut Vec<Production<'t>>,
    ) -> Result<(), SyntaxError> {
        let words: Vec<Piece<'t>> =
            written.right.words().filter(|word| !is_epsilon(word.text)).collect();
        let bar_separates = !self.terminals.contains("|");
        for alternative in words.split(|word| bar_separates && word.text == "|") {
            all.push(self.production(written, alternative)?);
        }
        Ok(())
    }

    fn production(
        &mut self,
        written: &Written<'t>,
        words: &[Piece<'t>],
    ) -> Result<Production<'t>, SyntaxError> {
        let line = written.line;
        let left = self.nonterminal(written.left.text).expect("every left side is a nonterminal");
        let mut production =
            Production { line, left, terminals: Vec::new(), nonterminal: None, end: None };
        for (place, &word) in words.iter().enumerate() {
            let Some(state) = self.nonterminal(word.text) else {
                production.terminals.push(self.terminal(word)?);
                continue;
            };
            if production.nonterminal.replace(state).is_some() {
                return Err(not_regular(line, "has more than one nonterminal on its right"));
            }
            production.end = match (place == 0, place == words.len() - 1) {
                (true, true) => None,
                (true, false) => Some(End::Left),
                (false, true) => Some(End::Right),
                (false, false) => {
                    return Err(not_regular(
                        line,
                        "has a nonterminal that is neither first nor last",
                    ));
                }
            };
        }
        Ok(production)
    }
}

/// The end at which all productions have their nonterminal.
fn common_end(productions: &[Production<'_>]) -> Result<End, SyntaxError> {
    let mut sided = productions.iter().filter(|production| production.end.is_some());
    let Some(first) = sided.next() else { return Ok(End::Right) };
    let linear = |production: &Production<'_>| {
        if production.end == Some(End::Left) { "left-linear" } else { "right-linear" }
    };
    match sided.find(|production| production.end != first.end) {
        Some(other) => {
            let why =
                format!("is {}, but `{}` is {}", linear(other), first.line.text, linear(first));
            Err(not_regular(other.line, &why))
        }
        None => Ok(first.end.unwrap_or(End::Right)),
    }
}

/// Right-linear, `A --> w B` is a path from A to B. Left-linear, `A --> B w` is one from B to A,
/// and the start symbol accepts. One more state stands for the lack of a nonterminal.
fn build(
    mut builder: Builder,
    start: NfaStateId,
    productions: &[Production<'_>],
    limits: &Limits,
) -> Result<Fsa, SyntaxError> {
    let end = common_end(productions)?;
    let outside = builder.fresh_state(if end == End::Right { "end" } else { "start" }, limits)?;
    for Production { left, terminals, nonterminal, .. } in productions {
        if end == End::Right && terminals.is_empty() && nonterminal.is_none() {
            builder.accept(*left);
            continue;
        }
        let other = nonterminal.unwrap_or(outside);
        let (mut from, to) = if end == End::Right { (*left, other) } else { (other, *left) };
        let (last, before) = terminals.split_last().unwrap_or((&Label::Epsilon, &[]));
        for label in before {
            let stem = builder.names[left.index()].clone();
            let next = builder.fresh_state(&stem, limits)?;
            builder.nfa.add_edge(from, label.clone(), next);
            from = next;
        }
        builder.nfa.add_edge(from, last.clone(), to);
    }
    let (entry, accepting) = if end == End::Right { (start, outside) } else { (outside, start) };
    builder.accept(accepting);
    Ok(builder.finish(entry).without_unreachable())
}
