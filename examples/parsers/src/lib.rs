//! The lexer that both parsers read, and the program round them. Each puts every operation of an
//! arithmetic expression in parentheses.

use std::fmt;
use std::process::ExitCode;

#[derive(automata::Lexer, Clone, Debug, PartialEq)]
#[lexer(skip r"\s+")]
pub enum Token<'s> {
    #[regex(r"[0-9]+|\p{XID_Start}\p{XID_Continue}*")]
    Operand(&'s str),
    #[regex("[+-]")]
    Additive(&'s str),
    #[regex("[*/]")]
    Multiplicative(&'s str),
    #[token("(")]
    Open,
    #[token(")")]
    Close,
}

/// Both parsers quote tokens in their messages.
impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Operand(text) | Self::Additive(text) | Self::Multiplicative(text) => text,
            Self::Open => "(",
            Self::Close => ")",
        })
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
