//! The lines of a grammar file, with or without headings.

use std::collections::HashSet;

use super::linear::Quote;
use crate::toolkit::fsa::lines::{Piece, heading, lines};
use crate::toolkit::limits::check;
use crate::toolkit::names::{is_class, is_epsilon, without_brackets};
use crate::{Limit, Limits, SyntaxError};

const ARROWS: [&str; 6] = ["-->", "->", "—>", "–>", "→", "::="];

/// These are terminals too, so they count only in a line that has no other arrow.
const RARE_ARROWS: [&str; 4] = ["=>", "⇒", "⟶", ":="];

/// How many lines, symbols and bars each unit of [`Limit::PatternSize`] allows.
const PARTS_PER_NODE: usize = 8;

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

pub(in crate::toolkit::fsa) fn is_heading(line: &str) -> bool {
    heading(line, ["[", "]"], BLOCKS).is_some()
}

/// Whether `text` is productions with no heading. One line may as well be a regex, as `p->next` and
/// `S->next` are. It needs more evidence: `S` and a blank before its arrow, or recursion and a choice.
pub(in crate::toolkit::fsa) fn is_bare(text: &str) -> bool {
    let mut lines = lines(text).filter(|line| !is_comment(line.text));
    let Some((before, right)) = lines.next().and_then(|line| find_arrow(line.text)) else {
        return false;
    };
    let left = before.trim_end();
    let name = without_brackets(left);
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|it| it.is_alphanumeric() || "_-'′".contains(it));
    let is_marked = left != before || name != left || name.starts_with(char::is_uppercase);
    let recurs = || match left.chars().count() {
        1 => right.contains(left),
        _ => left != before && right.split([' ', '|']).any(|word| word == left),
    };
    let is_production = || {
        let is_start = left == "S" && left != before;
        (is_start || recurs() && right.contains('|')) && split_at_first(right, &ARROWS).is_none()
    };
    is_name && is_marked && (lines.next().is_some() || is_production())
}

/// The text before the first arrow, and after it.
pub(in crate::toolkit) fn find_arrow(line: &str) -> Option<(&str, &str)> {
    split_at_first(line, &ARROWS).or_else(|| split_at_first(line, &RARE_ARROWS))
}

fn split_at_first<'t>(line: &'t str, arrows: &[&str]) -> Option<(&'t str, &'t str)> {
    arrows.iter().filter_map(|arrow| line.split_once(arrow)).min_by_key(|(left, _)| left.len())
}

/// `# -> a` is a production of `#`.
fn is_comment(line: &str) -> bool {
    let is_production =
        || find_arrow(line).is_some_and(|(left, _)| left.split_whitespace().count() == 1);
    (line.starts_with('#') || line.starts_with("//")) && !is_production()
}

impl<'t> From<Piece<'t>> for Quote<'t> {
    fn from(line: Piece<'t>) -> Self {
        Self { text: line.text.into(), range: line.range() }
    }
}

/// A line of productions.
pub(super) struct Written<'t> {
    pub(super) line: Piece<'t>,
    pub(super) left: Piece<'t>,
    /// The words of each right side, without the empty word.
    pub(super) alternatives: Vec<Vec<Piece<'t>>>,
}

#[derive(Default)]
pub(super) struct File<'t> {
    pub(super) has_headings: bool,
    start: Option<Piece<'t>>,
    pub(super) terminals: Vec<Piece<'t>>,
    pub(super) nonterminals: Vec<Piece<'t>>,
    pub(super) productions: Vec<Written<'t>>,
}

impl<'t> File<'t> {
    pub(super) fn parse(text: &'t str, limits: &Limits) -> Result<Self, SyntaxError> {
        let has_headings = lines(text).any(|line| is_heading(line.text));
        let mut file = Self { has_headings, ..Self::default() };
        let mut block = (!has_headings).then_some(Block::Productions);
        // They are read last, since what is declared decides where they are cut.
        let mut productions = Vec::new();
        for line in lines(text) {
            match (heading(line.text, ["[", "]"], BLOCKS), block) {
                (Some(next), _) => block = Some(next),
                (None, None | Some(Block::Productions)) if is_comment(line.text) => {}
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
                (None, Some(Block::Productions)) => productions.push(line),
            }
        }
        let parts = productions.iter().map(|line| most_parts(right_side(line.text), has_headings));
        let size = (productions.len() + parts.sum::<usize>()) / PARTS_PER_NODE;
        check(limits, Limit::PatternSize, size, "the grammar is too large")?;
        for &line in &productions {
            file.add_left_side(line)?;
        }
        let bars = Bars::of(&file);
        for written in &mut file.productions {
            written.alternatives = alternatives(written.line, &bars)?;
        }
        Ok(file)
    }

    /// Without headings, it is the first left side.
    pub(super) fn start(&self) -> Result<Piece<'t>, SyntaxError> {
        let first = self.productions.first().filter(|_| !self.has_headings);
        self.start.or(first.map(|written| written.left)).ok_or_else(|| {
            SyntaxError::new("the grammar has no start symbol: name one under `[Start]`", None)
        })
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

    /// A line that begins with `|` has the left side of the line before.
    fn add_left_side(&mut self, line: Piece<'t>) -> Result<(), SyntaxError> {
        let left = match (find_arrow(line.text), self.productions.last()) {
            (None, Some(before)) if line.text.starts_with('|') => before.left,
            (None, _) => return Err(line.error("a production needs an arrow: `A --> a B`")),
            (Some((left, _)), _) => match Vec::from_iter(line.part(left).words())[..] {
                // `aS -> b` is not context-free, but a stored file may name a nonterminal so.
                [left] if self.has_headings || !is_context(left.text, &self.productions) => left,
                _ => {
                    return Err(
                        Quote::from(line).not_regular("must have one nonterminal on its left")
                    );
                }
            },
        };
        self.productions.push(Written { line, left, alternatives: Vec::new() });
        Ok(())
    }
}

/// Whether `left` has a terminal before a capital, in a grammar whose start is one capital.
fn is_context(left: &str, before: &[Written<'_>]) -> bool {
    before.first().is_some_and(|first| first.left.text.len() == 1)
        && left.starts_with(char::is_lowercase)
        && left.contains(char::is_uppercase)
}

/// Which `|` part alternatives.
struct Bars<'t> {
    has_headings: bool,
    has_terminals: bool,
    is_terminal: bool,
    /// The declared symbols and the left sides, without angle brackets.
    names: HashSet<&'t str>,
}

impl<'t> Bars<'t> {
    fn of(file: &File<'t>) -> Self {
        let left_sides = file.productions.iter().map(|written| &written.left);
        let names = file.terminals.iter().chain(&file.nonterminals).chain(left_sides);
        Self {
            has_headings: file.has_headings,
            has_terminals: !file.terminals.is_empty(),
            is_terminal: file.terminals.iter().any(|terminal| terminal.text == "|"),
            names: names.map(|name| without_brackets(name.text)).collect(),
        }
    }

    /// Under headings, a word is cut only if it could not be one symbol: stored files rely on it.
    fn cut(&self, word: &str) -> bool {
        let bare = without_brackets(word);
        let is_enclosed = bare != word && !word.contains(">|<");
        match word {
            _ if self.is_terminal => false,
            "|" => true,
            _ if self.names.contains(word) || self.names.contains(bare) || is_enclosed => false,
            _ if self.has_headings => {
                let is_operator = !word.contains(|it: char| it.is_alphanumeric() || it == '@');
                self.has_terminals && !is_class(word) && !is_operator
            }
            _ => !is_class(word) || word.contains("]|["),
        }
    }
}

/// What follows the arrow of `line`, or the `|` that it begins with.
fn right_side(line: &str) -> &str {
    find_arrow(line).map_or_else(|| line.strip_prefix('|').unwrap_or(line), |(_, right)| right)
}

/// A bound on the symbols and bars of `right`. Without headings, each character may be one.
fn most_parts(right: &str, has_headings: bool) -> usize {
    let parts = |word: &str| match has_headings {
        true => word.split_inclusive('|').count() + word.matches('|').count(),
        false => word.chars().count(),
    };
    right.split_whitespace().map(parts).sum()
}

/// The right sides of `line`.
fn alternatives<'t>(line: Piece<'t>, bars: &Bars<'_>) -> Result<Vec<Vec<Piece<'t>>>, SyntaxError> {
    let right = line.part(right_side(line.text));
    if !bars.has_headings && split_at_first(right.text, &ARROWS).is_some() {
        return Err(line.error("this line has two arrows: give each left side a line of its own"));
    }
    let (mut all, mut current) = (Vec::new(), Vec::new());
    for word in right.words() {
        let most = if bars.cut(word.text) { usize::MAX } else { 1 };
        for (index, part) in word.text.splitn(most, '|').enumerate() {
            all.extend((index > 0).then(|| std::mem::take(&mut current)));
            current.extend((!part.is_empty() && !is_epsilon(part)).then(|| word.part(part)));
        }
    }
    all.push(current);
    Ok(all)
}
