//! What is valid in a grammar file, but is probably a slip.

use std::collections::HashSet;

use super::file::File;
use super::spacing::{Spacing, is_capital};
use crate::toolkit::Warning;
use crate::toolkit::fsa::lines::Piece;
use crate::toolkit::fsa::symbol_slips::is_usual_letter;
use crate::toolkit::fsa::{Fsa, symbol_slips};
use crate::toolkit::names::{is_class, spells_epsilon, without_brackets};

/// The symbols of all right sides, in order.
#[derive(Default)]
pub(super) struct Used<'t> {
    pub(super) terminals: Vec<Piece<'t>>,
    pub(super) nonterminals: Vec<Piece<'t>>,
}

/// How a name is written, by which authors tell their nonterminals from their terminals.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Shape {
    Capital,
    Capitalised,
    Bracketed,
    /// Such as `q1`.
    Numbered,
}

impl Shape {
    fn of(name: &str) -> Option<Self> {
        let is_capitalised =
            name.starts_with(char::is_uppercase) && name.contains(char::is_lowercase);
        let is_numbered = name.starts_with(char::is_alphabetic) && name.ends_with(char::is_numeric);
        match name {
            _ if without_brackets(name) != name => Some(Self::Bracketed),
            _ if is_capital(name) => Some(Self::Capital),
            _ if is_capitalised => Some(Self::Capitalised),
            _ => is_numbered.then_some(Self::Numbered),
        }
    }
}

pub(super) fn slips<'t>(
    file: &File<'t>,
    spacing: &Spacing<'t>,
    used: &Used<'t>,
    fsa: &Fsa,
) -> Vec<Warning> {
    let mut warnings = Vec::new();
    if file.terminals.is_empty() {
        warnings.extend(doubtful_terminals(file, spacing, &used.terminals));
        warnings.extend(stray_sign(file, spacing, &used.terminals));
        warnings.extend(symbol_slips::slips(&used.terminals));
    } else {
        // One who declares `ab` means it, but books list the empty word among the terminals too.
        let is_sign = |symbol: &&Piece<'_>| spells_epsilon(symbol.text);
        let signs = Vec::from_iter(used.terminals.iter().filter(is_sign).copied());
        warnings.extend(symbol_slips::slips(&signs));
    }
    let bare = |name: &Piece<'t>| without_brackets(name.text);
    let mut defined = HashSet::<&str>::from_iter(file.productions.iter().map(|it| bare(&it.left)));
    for name in used.nonterminals.iter().filter(|name| defined.insert(bare(name))) {
        let message = format!("`{}` has no production, so no word comes of it", name.text);
        warnings
            .push(name.warning(message, format!("to end a word there, add `{} -> ε`", name.text)));
    }
    if warnings.is_empty() {
        let mut kept = HashSet::<&str>::from_iter(fsa.names.iter().map(|it| without_brackets(it)));
        for written in file.productions.iter().filter(|written| kept.insert(bare(&written.left))) {
            let message = format!("`{}` is unreachable, and is left out", written.left.text);
            warnings.push(written.left.warning(message, "check its spelling on the right sides"));
        }
    }
    warnings.sort_by_key(|warning| warning.range.start);
    warnings.dedup_by_key(|warning| warning.range.start);
    warnings
}

/// The first terminal that is not declared, and is an operator or punctuation in other notations.
fn stray_sign(file: &File<'_>, spacing: &Spacing<'_>, terminals: &[Piece<'_>]) -> Option<Warning> {
    let line_ends = file.productions.iter().map(|written| written.line.range().end);
    let line_ends = HashSet::<usize>::from_iter(line_ends);
    terminals.iter().find_map(|sign| {
        let help = match sign.text {
            "//" | "#" if !spacing.is_compact() => "a comment needs a line of its own",
            _ if !spacing.is_compact() => return None,
            "*" | "⁺" | "?" | "(" | ")" => "the only operator of a grammar is `|`",
            "\"" | "'" => "a symbol needs no quotes",
            ";" | "," if line_ends.contains(&sign.range().end) => "a production ends with its line",
            _ => return None,
        };
        let message = format!("`{}` is read as a terminal", sign.text);
        Some(sign.warning(message, format!("{help}; for the terminal, write `<{}>`", sign.text)))
    })
}

/// Terminals that are not declared, and look like a nonterminal or hold one.
fn doubtful_terminals<'t>(
    file: &File<'t>,
    spacing: &Spacing<'t>,
    terminals: &[Piece<'t>],
) -> Vec<Warning> {
    let shapes = file.productions.iter().filter_map(|written| Shape::of(written.left.text));
    let shapes = HashSet::<Shape>::from_iter(shapes);
    let is_alike = |name: &Piece<'_>| Shape::of(name.text).is_some_and(|it| shapes.contains(&it));
    // Where all terminals look like nonterminals, the look says nothing.
    let looks_differ = !terminals.iter().all(is_alike);
    let alternatives = file.productions.iter().flat_map(|written| &written.alternatives);
    let alone = HashSet::<usize>::from_iter(
        alternatives.filter(|words| words.len() == 1).map(|words| words[0].range().start),
    );
    let mut seen = HashSet::new();
    let slip = |terminal: &Piece<'t>| {
        let name = terminal.text;
        let declare = "for a terminal, declare all of them under `[Terminals]`";
        let is_alone = alone.contains(&terminal.range().start);
        let spaced = spacing.respaced(*terminal).filter(|_| is_alone || !is_capitalised(name));
        if let Some(spaced) = spaced.or_else(|| with_bars_apart(name)) {
            let message = format!("`{name}` is read as one terminal");
            let or_short = if file.has_headings { ", or keep only the productions" } else { "" };
            let help = format!("for several symbols, write `{spaced}`{or_short}; {declare}");
            return Some(terminal.warning(message, help));
        }
        let message = format!("`{name}` has no production, so it is read as a terminal");
        let help = format!("for a nonterminal, add a production or check its spelling; {declare}");
        let is_doubtful =
            is_alike(terminal) && (looks_differ || is_capital(name)) && !is_class(name);
        is_doubtful.then(|| terminal.warning(message, help))
    };
    terminals.iter().filter(|terminal| seen.insert(terminal.text)).filter_map(slip).collect()
}

/// `a | b` for `a|b`. An operator such as `||` is meant as it is.
fn with_bars_apart(word: &str) -> Option<String> {
    let is_one = is_class(word) || without_brackets(word) != word && !word.contains(">|<");
    let has_choice = word.contains('|') && word.contains(char::is_alphanumeric) && !is_one;
    has_choice.then(|| word.replace('|', " | ").trim().to_owned())
}

/// A word such as `Stop` or `Set`, but not a right side such as `Sx` or `Sab`.
fn is_capitalised(word: &str) -> bool {
    let rest = || word.chars().skip(1);
    let is_wordy = match rest().count() {
        0 | 1 => false,
        2 => !rest().all(is_usual_letter),
        _ => true,
    };
    word.starts_with(char::is_uppercase) && rest().all(char::is_lowercase) && is_wordy
}
