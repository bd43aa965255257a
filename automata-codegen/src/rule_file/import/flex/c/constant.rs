//! The values of expressions, where they follow from what is known of a match.

use std::collections::BTreeMap;

use super::tokens::{Tokens, bare, bracketed, is_among, is_name, is_number, outermost, ternary};
use crate::problem::SourceId;
use crate::rule_file::cursor::Cursor;
use crate::rule_file::pattern::{Dialect, Unit};

/// A longer expression counts as unknown, which bounds the recursion.
const LONGEST: usize = 200;

/// From the loosest on. Those that are not worked out must still part an expression.
const OPERATORS: [&str; 11] = [
    ", = += -= *= /= %= &= |= ^= <<= >>=",
    "||",
    "&&",
    "|",
    "^",
    "&",
    "== !=",
    "< > <= >=",
    "<< >>",
    "+ -",
    "* / %",
];

const INTEGER_TYPES: &str = "int unsigned signed char long size_t yy_size_t";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Term {
    Number(i64),
    /// `yyleng` and this much more.
    Length(i64),
    /// A `char` beyond ASCII, whose sign depends on the compiler.
    HighByte,
}

/// What is known where an expression stands.
#[derive(Clone, Copy)]
pub(crate) struct Facts<'f> {
    /// The modes, and the macros that are numbers.
    pub(crate) constants: &'f BTreeMap<&'f str, i64>,
    pub(crate) first_byte: Option<u8>,
    pub(crate) mode: Option<usize>,
}

impl Facts<'_> {
    pub(crate) fn holds(&self, condition: Tokens<'_>) -> Option<bool> {
        match self.value(condition)? {
            Term::Number(number) => Some(number != 0),
            Term::HighByte => Some(true),
            Term::Length(_) => None,
        }
    }

    pub(crate) fn value(&self, expression: Tokens<'_>) -> Option<Term> {
        let tokens = (expression.len() <= LONGEST).then(|| bare(expression))?;
        let binary = loosest_operator(tokens);
        if binary.is_none_or(|(_, level)| level > 0)
            && let Some([condition, then, otherwise]) = ternary(tokens)
        {
            return self.value(if self.holds(condition)? { then } else { otherwise });
        } else if let Some((index, _)) = binary {
            return self.binary(&tokens[..index], tokens[index], &tokens[index + 1..]);
        }
        match *tokens {
            ["yyleng"] => Some(Term::Length(0)),
            ["yytext", "[", "0", "]"] | ["*", "yytext"] => self.first_byte.map(of_byte),
            ["YY_START" | "YYSTATE"] => self.mode.map(|mode| Term::Number(mode as i64)),
            ["false"] => Some(Term::Number(0)),
            ["true"] => Some(Term::Number(1)),
            [name] if is_name(name) => self.constants.get(name).copied().map(Term::Number),
            [digits] if is_number(digits) => number(digits).map(Term::Number),
            [literal] => character(literal).map(of_byte),
            ["!", ref operand @ ..] => self.holds(operand).map(|it| Term::Number((!it).into())),
            ["-", ref operand @ ..] => self.binary(&["0"], "-", operand),
            _ => {
                let (_, operand) = bracketed(tokens).filter(|(inner, _)| is_type(inner))?;
                // These survive any cast.
                self.value(operand).filter(|it| matches!(it, Term::Number(0..128) | Term::HighByte))
            }
        }
    }

    fn binary(&self, left: Tokens<'_>, operator: &str, right: Tokens<'_>) -> Option<Term> {
        use Term::{Length, Number};
        if let "||" | "&&" = operator {
            let (decisive, sides) = (operator == "||", [self.holds(left), self.holds(right)]);
            let is_decided = sides.contains(&Some(decisive));
            let result = is_decided == decisive;
            return (is_decided || !sides.contains(&None)).then_some(Number(result.into()));
        }
        let truth = |holds: bool| Some(Number(holds.into()));
        match (self.value(left)?, operator, self.value(right)?) {
            (left, "==", right) => truth(left.equals(right)?),
            (left, "!=", right) => truth(!left.equals(right)?),
            (Length(a), "+", Number(b)) | (Number(a), "+", Length(b)) => {
                a.checked_add(b).map(Length)
            }
            (Length(a), "-", Number(b)) => a.checked_sub(b).map(Length),
            (Number(a), "+", Number(b)) => a.checked_add(b).map(Number),
            (Number(a), "-", Number(b)) => a.checked_sub(b).map(Number),
            (Number(a), "*", Number(b)) => a.checked_mul(b).map(Number),
            (Number(a @ 0..), "<", Number(b @ 0..)) | (Number(b @ 0..), ">", Number(a @ 0..)) => {
                truth(a < b)
            }
            (Number(a @ 0..), "<=", Number(b @ 0..)) | (Number(b @ 0..), ">=", Number(a @ 0..)) => {
                truth(a <= b)
            }
            _ => None,
        }
    }
}

impl Term {
    pub(crate) fn equals(self, other: Self) -> Option<bool> {
        match (self, other) {
            (Self::Number(a), Self::Number(b)) => Some(a == b),
            (Self::HighByte, Self::Number(0..128)) | (Self::Number(0..128), Self::HighByte) => {
                Some(false)
            }
            _ => None,
        }
    }
}

/// The index and the level of the binary operator that is applied last.
fn loosest_operator(tokens: Tokens<'_>) -> Option<(usize, usize)> {
    let follows_operand = |index: usize| match tokens[..index] {
        [.., name, ")"] if is_type(&[name]) => false,
        [.., last] => {
            is_name(last)
                || is_number(last)
                || last.ends_with([')', ']', '\'', '"'])
                || last == "++"
                || last == "--"
        }
        [] => false,
    };
    let operators = outermost(tokens).filter(|&(index, _)| follows_operand(index));
    let level = |token| OPERATORS.iter().position(|level| is_among(token, level));
    let levels = operators.filter_map(|(index, token)| Some((index, level(token)?)));
    levels.min_by_key(|&(index, level)| (level, std::cmp::Reverse(index)))
}

fn is_type(tokens: Tokens<'_>) -> bool {
    !tokens.is_empty() && tokens.iter().all(|token| is_among(token, INTEGER_TYPES))
}

fn of_byte(byte: u8) -> Term {
    if byte.is_ascii() { Term::Number(byte.into()) } else { Term::HighByte }
}

/// The value of an integer literal.
pub(crate) fn number(literal: &str) -> Option<i64> {
    let digits = literal.trim_end_matches(['u', 'U', 'l', 'L']);
    match digits.strip_prefix("0x").or(digits.strip_prefix("0X")) {
        Some(hexadecimal) => i64::from_str_radix(hexadecimal, 16).ok(),
        None => i64::from_str_radix(digits, if digits.starts_with('0') { 8 } else { 10 }).ok(),
    }
}

/// The value of a character literal. Lex has C's escapes.
pub(crate) fn character(literal: &str) -> Option<u8> {
    let inner = literal.strip_prefix('\'')?.strip_suffix('\'')?;
    let mut cursor = Cursor::new(inner, SourceId::new(0));
    match Unit::read(&mut cursor, Dialect::Flex).ok()?.filter(|_| cursor.at_end())? {
        // To GCC and Clang this is the escape character, and to lex a letter.
        Unit::Char('e' | 'E') if inner.len() > 1 => Some(0x1B),
        Unit::Code(byte) => Some(byte),
        Unit::Char(character) => u8::try_from(character).ok(),
    }
}
