//! The lexer that all four parsers read, and the program round them. Each puts every operation of
//! an arithmetic expression in parentheses.

use std::ops::Range;
use std::process::ExitCode;

#[derive(automata::Lexer, Clone, Debug, PartialEq)]
#[lexer(kinds, skip r"\s+")]
pub enum Token<'s> {
    #[regex(r"[0-9]+|\p{XID_Start}\p{XID_Continue}*")]
    #[lexer(name = "an operand")]
    Operand(&'s str),
    #[regex("[+-]")]
    #[lexer(name = "an additive operator")]
    Additive(&'s str),
    #[regex("[*/]")]
    #[lexer(name = "a multiplicative operator")]
    Multiplicative(&'s str),
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    /// With this, a parser has a token to complain of even if the text stops short.
    #[eof]
    #[lexer(name = "the end")]
    End,
}

pub type Kinds = automata::KindSet<TokenKind>;

/// Every token as `(start, token, end)`, for the parsers that read a slice.
pub fn all_tokens(text: &str) -> Result<Vec<(usize, Token<'_>, usize)>, String> {
    Token::lexer(text).triples().collect::<Result<_, _>>().map_err(|error| error.to_string())
}

pub fn mismatch(expected: Kinds, found: TokenKind, span: Range<usize>) -> String {
    format!("expected {expected}, found {found} at bytes {span:?}")
}

/// Keeps the parsers that recurse from overflowing the stack.
pub fn limit_nesting(text: &str) -> Result<(), String> {
    match Token::lexer(text).filter(|token| *token == Ok(Token::Open)).nth(100) {
        Some(_) => Err("more than 100 pairs of parentheses".into()),
        None => Ok(()),
    }
}

pub fn operation(left: String, (operator, right): (&str, String)) -> String {
    format!("({left} {operator} {right})")
}

/// Prints what `parse` makes of the program's argument, or of a sample.
pub fn run(parse: fn(&str) -> Result<String, String>) -> ExitCode {
    match parse(&std::env::args().nth(1).unwrap_or("1 - größe * (2 + x) - 3".into())) {
        Ok(expression) => {
            println!("{expression}");
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}
