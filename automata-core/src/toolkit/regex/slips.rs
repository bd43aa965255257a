//! Signs that a regex was written in another syntax than it is read in.

use std::ops::Range;

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{Alternation, Ast, LiteralKind};

use super::infix::{self, Token};
use super::symbols::Symbols;
use super::textbook::{Textbook, is_empty_word, token_of};
use super::{Regex, Syntax};
use crate::Limits;
use crate::toolkit::fsa::{find_arrow, is_capital};
use crate::toolkit::names::{bracketed_length, is_class, is_epsilon, spells_epsilon};
use crate::toolkit::{Form, Warning};

const USE_TEXTBOOK: &str = "for the notation of textbooks, add `--syntax textbook`";
const USE_SYMBOLS: &str = "for named symbols, add `--syntax symbols`";

impl Syntax {
    /// The first sign that `text`, which is valid in this syntax, does not mean what it seems to.
    pub fn slip(self, text: &str) -> Option<Warning> {
        match self {
            Self::Regex => {
                production(text).or_else(|| named_symbols(text)).or_else(|| blackboard_signs(text))
            }
            Self::Symbols => operator_in_a_name(text),
            Self::Textbook => foreign_sign(text),
        }
    }
}

/// `A -> a | b`
fn production(text: &str) -> Option<Warning> {
    let (left, right) = find_arrow(text)?;
    let is_production = Form::of(text) == Form::Grammar
        || is_capital(left.trim_end()) && right.contains('|') && find_arrow(right).is_none();
    let arrow = left.len()..text.len() - right.len();
    let message = "this is read as a regex, and not as a grammar";
    let help = "a grammar is read from a file, with `-f`; if it has only one line, begin that with `S -> `";
    is_production.then(|| Warning::new(arrow, message, help))
}

/// `<epsilon>`, or names in angle brackets that dots join.
fn named_symbols(text: &str) -> Option<Warning> {
    let is_name = |symbol: &str| {
        bracketed_length(symbol) == Some(symbol.len())
            && symbol[1..].starts_with(char::is_alphabetic)
    };
    let is_joined = |range: &Range<usize>| {
        text[..range.start].trim_end().ends_with('.')
            || text[range.end..].trim_start_matches([' ', ')', '*']).starts_with('.')
    };
    let mut symbols = infix::symbols::<Symbols>(text);
    let (symbol, range) =
        match ["<epsilon>", "<@>"].iter().find_map(|it| text.match_indices(it).next()) {
            Some((start, symbol)) => (symbol, start..start + symbol.len()),
            None if text.contains(['\\', '?', '+', '{', '/']) => return None,
            None => symbols
                .find(|(symbol, range)| is_name(symbol) && is_joined(range))
                .filter(|_| Regex::parse(text, Syntax::Symbols, &Limits::default()).is_ok())?,
        };
    // `(?<epsilon>…)` is a group.
    let message = format!("the regex is read as characters, so `{symbol}` is not one symbol");
    (!text[..range.start].ends_with(['?', 'P'])).then(|| Warning::new(range, message, USE_SYMBOLS))
}

/// A sign of the blackboard where an operator or the empty word would stand.
fn blackboard_signs(text: &str) -> Option<Warning> {
    let ast = Parser::new().parse(text).ok()?;
    // Greek words, and what only the regex crate can say, speak against the blackboard.
    let is_greek = |it: char| matches!(it, 'Ά'..='ώ') && !is_empty_word(it) && it != 'Σ';
    let is_plain = !text.contains(['\\', '[', '{', '^', '$']) && !text.contains("(?");
    Signs { text, is_plain, has_escapes: text.contains('\\'), has_greek: text.contains(is_greek) }
        .within(&ast)
}

struct Signs<'t> {
    text: &'t str,
    is_plain: bool,
    has_escapes: bool,
    has_greek: bool,
}

impl Signs<'_> {
    fn within(&self, ast: &Ast) -> Option<Warning> {
        match ast {
            Ast::Group(group) => self.within(&group.ast),
            Ast::Concat(concat) => concat.asts.iter().find_map(|part| self.within(part)),
            Ast::Alternation(choice) => {
                let sign = |branch: &Ast| self.sign(branch, true).or_else(|| self.within(branch));
                choice.asts.iter().find_map(sign).or_else(|| self.padded_bar(choice))
            }
            Ast::Repetition(repetition) => {
                let Range { start, end } = range_of(&repetition.op.span);
                let is_padded =
                    self.text[..end].ends_with(" +") && self.text[end..].starts_with(' ');
                let message = "this `+` repeats the blank before it, and is not a choice";
                self.within(&repetition.ast)
                    .or_else(|| is_padded.then(|| Warning::new(start..end, message, USE_TEXTBOOK)))
            }
            leaf => self.sign(leaf, false),
        }
    }

    /// `is_branch` says that `ast` is a whole branch of a choice.
    fn sign(&self, ast: &Ast, is_branch: bool) -> Option<Warning> {
        let Ast::Literal(literal) = ast else { return None };
        let (sign, range) = (literal.c, range_of(&literal.span));
        if sign.is_ascii() || literal.kind != LiteralKind::Verbatim {
            return None;
        }
        let (before, after) = (&self.text[..range.start], &self.text[range.end..]);
        let follows = !before.is_empty() && !before.ends_with(['(', '|']);
        let precedes = !after.is_empty() && !after.starts_with([')', '|', '*', '+', '?']);
        let is_constant = (self.is_plain || is_branch && !self.has_escapes) && !self.has_greek;
        let meaning = match token_of(sign) {
            Token::Choice if self.is_plain && follows && precedes => "a choice",
            Token::Concat if self.is_plain && follows && precedes => "a concatenation",
            Token::Repeat(_) if self.is_plain && follows => "a repetition",
            _ if is_constant && sign == '∅' => "the empty language",
            _ if is_constant && is_empty_word(sign) => "the empty word",
            _ => return None,
        };
        let message = format!("`{sign}` is read as that character, and not as {meaning}");
        Some(Warning::new(
            range,
            message,
            format!("{USE_TEXTBOOK}; for the character, write `[{sign}]`"),
        ))
    }

    /// `a | b`, but neither `( |x| )` nor `( and | or )`, where the blanks are meant.
    fn padded_bar(&self, choice: &Alternation) -> Option<Warning> {
        let branch = |ast: &Ast| &self.text[range_of(ast.span())];
        let is_padded_word = |text: &str| {
            let word = text.strip_prefix(' ').and_then(|rest| rest.strip_suffix(' '));
            word.is_some_and(|word| word.len() > 1 && word.chars().all(char::is_alphabetic))
        };
        if !self.is_plain || choice.asts.iter().map(branch).all(is_padded_word) {
            return None;
        }
        let pair = choice.asts.windows(2).find(|pair| {
            let (left, right) = (branch(&pair[0]), branch(&pair[1]));
            left.ends_with(' ') && right.starts_with(' ') && left.trim() != "" && right.trim() != ""
        })?;
        let bar = pair[0].span().end.offset;
        let message = "the blanks beside this `|` are symbols, which a word must have";
        Some(Warning::new(bar - 1..bar + 2, message, format!("remove them, or {USE_TEXTBOOK}")))
    }
}

fn range_of(span: &regex_syntax::ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

/// `a+b` or `eps`, which the symbols syntax takes for one name.
fn operator_in_a_name(text: &str) -> Option<Warning> {
    infix::symbols::<Symbols>(text).find_map(|(symbol, range)| {
        let is_operator = |it: char| token_of(it) != Token::Symbol || it == '?';
        let help = if spells_epsilon(symbol) && !is_epsilon(symbol) {
            "the empty word is `ε` or `<epsilon>`".to_owned()
        } else if symbol.starts_with(char::is_alphanumeric)
            && symbol.contains(is_operator)
            && !is_class(symbol)
        {
            format!("the only operators are `.`, `|` and `*`; for the symbol, write `<{symbol}>`")
        } else {
            return None;
        };
        Some(Warning::new(range, format!("`{symbol}` is read as one ordinary symbol"), help))
    })
}

/// A character that is a symbol on our blackboard, but an operator on others or in the regex crate.
fn foreign_sign(text: &str) -> Option<Warning> {
    infix::symbols::<Textbook>(text).find_map(|(symbol, range)| {
        let after = &text[range.end..];
        let help = match symbol {
            "Λ" | "ɛ" | "є" | "∈" => "the empty word is `ε` or `λ`",
            "e" | "l" if ["ps", "ambda"].iter().any(|rest| after.starts_with(rest)) => {
                "the empty word is `ε` or `λ`"
            }
            "Ø" | "ø" | "⌀" | "φ" | "ϕ" | "Φ" => "the empty language is `∅`",
            "?" => "an optional `a` is `(a+ε)`",
            "^" | "²" | "³" => "write a power out; one or more `a` is `a⁺`",
            "∩" | "¬" => "`automata combine` intersects and complements",
            "∘" | "•" | "×" => "a concatenation is `·` or `.`, or needs no sign",
            "∨" | "⋃" => "a choice is `+`, `|` or `∪`",
            "[" if after.contains(']') => "a class is written as a choice: `(a+b)`",
            "{" if after.contains('}') => "a set is written as a choice, `(a+b)`, and a count out",
            "\\" => "there are no escapes: write `ε`, `∅` and `∪` themselves",
            _ => return None,
        };
        Some(Warning::new(range, format!("`{symbol}` is read as an ordinary symbol"), help))
    })
}
