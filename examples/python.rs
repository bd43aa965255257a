//! Blocks by indentation, as in Python: `cargo run --example python [TEXT]`.
//! `languages/src/python.rs` has the whole language.

use std::process::ExitCode;

use automata::layout::{Indented, LayoutError, Role};

#[derive(automata::Lexer, Debug, PartialEq)]
#[lexer(skip " +", skip r"#[^\r\n]*")]
enum Token<'s> {
    #[token("def")]
    Def,
    #[token("if")]
    If,
    #[token("return")]
    Return,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Number(&'s str),
    #[regex("[-+*/,:]|[<>=]=?")]
    Sign(&'s str),
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"\r?\n")]
    Newline,
    // No text stands for these two: the layout adds them.
    Indent,
    Dedent,
}

impl Indented for Token<'_> {
    const INDENT: Self = Self::Indent;
    const DEDENT: Self = Self::Dedent;
    const LINE_END: Self = Self::Newline;

    fn role(&self) -> Role {
        match self {
            Self::Open => Role::Open,
            Self::Close => Role::Close,
            Self::Newline => Role::LineEnd,
            _ => Role::Code,
        }
    }
}

fn tokenize(text: &str) -> Result<Vec<Token<'_>>, String> {
    let mut layout = Token::lexer(text).layout();
    let tokens: Result<_, _> = layout.by_ref().collect();
    tokens.map_err(|error| match error {
        LayoutError::Lex(error) => format!("{}: {error}: {:?}", layout.location(), layout.slice()),
        _ => format!("{}: {error}", layout.location()),
    })
}

const SAMPLE: &str = "\
def gcd(a,
        b):
    if b == 0:  # done
        return a

    return gcd(b, a - b)
";

fn main() -> ExitCode {
    let text = std::env::args().nth(1).unwrap_or(SAMPLE.into());
    let Ok(tokens) = tokenize(&text).map_err(|message| eprintln!("{message}")) else {
        return ExitCode::FAILURE;
    };
    for line in tokens.split_inclusive(|token| *token == Token::Newline) {
        println!("{line:?}");
    }
    ExitCode::SUCCESS
}
