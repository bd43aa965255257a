//! Blocks by indentation, as in Python: `cargo run --example python [TEXT]`.

use std::process::ExitCode;

use automata::{Filter, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip " +", skip r"#[^\r\n]*", extras = OpenBrackets)]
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
    #[token("(", |lex| lex.extras.0 += 1)]
    Open,
    #[token(")", |lex| lex.extras.0 = lex.extras.0.saturating_sub(1))]
    Close,
    /// Inside brackets a line goes on.
    #[regex(r"\r?\n", |lex| if lex.extras.0 == 0 { Filter::Emit(()) } else { Filter::Skip })]
    Newline,
    // No text stands for these two: `tokenize` adds them.
    Indent,
    Dedent,
}

#[derive(Default)]
struct OpenBrackets(usize);

fn tokenize(text: &str) -> Result<Vec<Token<'_>>, String> {
    let mut lexer = Token::lexer(text);
    let (mut tokens, mut blocks) = (Vec::new(), Blocks::default());
    while let Some(item) = lexer.next() {
        let place = lexer.location();
        let token = item.map_err(|error| format!("{place}: {error}: {:?}", lexer.slice()))?;
        if matches!(tokens.last(), None | Some(Token::Newline)) {
            if token == Token::Newline {
                continue;
            }
            blocks.move_to(place.column, &mut tokens).map_err(|why| format!("{place}: {why}"))?;
        }
        tokens.push(token);
    }
    if tokens.last().is_some_and(|last| *last != Token::Newline) {
        tokens.push(Token::Newline);
    }
    blocks.move_to(1, &mut tokens)?;
    Ok(tokens)
}

/// The column of each indented block that is open.
#[derive(Default)]
struct Blocks(Vec<usize>);

impl Blocks {
    fn column(&self) -> usize {
        self.0.last().copied().unwrap_or(1)
    }

    /// Opens or closes blocks for a line that starts at `column`.
    fn move_to(&mut self, column: usize, tokens: &mut Vec<Token>) -> Result<(), &'static str> {
        if column > self.column() {
            self.0.push(column);
            tokens.push(Token::Indent);
        }
        while column < self.column() {
            self.0.pop();
            tokens.push(Token::Dedent);
        }
        if column == self.column() { Ok(()) } else { Err("no open block has this indentation") }
    }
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
