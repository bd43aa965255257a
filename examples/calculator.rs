//! A parser that drives a lexer with `next` and `peek`: `cargo run --example calculator ['1 + 2']`.

use std::process::ExitCode;

#[derive(automata::Lexer, Clone, Copy, PartialEq)]
#[lexer(skip r"\s+")]
enum Token {
    #[regex(r"[0-9]+(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lex| lex.slice().parse::<f64>().ok())]
    #[token("π", |_| std::f64::consts::PI)]
    Number(f64),
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Times,
    #[token("/")]
    Over,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
}

type Lexer<'s> = automata::Lexer<'s, Token>;

const MAX_DEPTH: usize = 200;

fn evaluate(text: &str) -> Result<f64, String> {
    let mut lexer = Token::lexer(text);
    let value = sum(&mut lexer, 0)?;
    match lexer.next() {
        None => Ok(value),
        Some(_) => Err(expected("an operator", &lexer)),
    }
}

fn sum(lexer: &mut Lexer, depth: usize) -> Result<f64, String> {
    let mut value = product(lexer, depth)?;
    while let Some(&Ok(operator @ (Token::Plus | Token::Minus))) = lexer.peek() {
        lexer.next();
        let right = product(lexer, depth)?;
        value = if operator == Token::Plus { value + right } else { value - right };
    }
    Ok(value)
}

fn product(lexer: &mut Lexer, depth: usize) -> Result<f64, String> {
    let mut value = factor(lexer, depth)?;
    while let Some(&Ok(operator @ (Token::Times | Token::Over))) = lexer.peek() {
        lexer.next();
        let right = factor(lexer, depth)?;
        value = if operator == Token::Times { value * right } else { value / right };
    }
    Ok(value)
}

fn factor(lexer: &mut Lexer, depth: usize) -> Result<f64, String> {
    match lexer.next() {
        _ if depth > MAX_DEPTH => Err(format!("{}: nested too deeply", lexer.location())),
        Some(Ok(Token::Number(value))) => Ok(value),
        Some(Ok(Token::Minus)) => Ok(-factor(lexer, depth + 1)?),
        Some(Ok(Token::Open)) => {
            let value = sum(lexer, depth + 1)?;
            match lexer.next() {
                Some(Ok(Token::Close)) => Ok(value),
                _ => Err(expected("`)`", lexer)),
            }
        }
        _ => Err(expected("a number", lexer)),
    }
}

fn expected(what: &str, lexer: &Lexer) -> String {
    match lexer.slice() {
        "" => format!("{}: expected {what} at the end", lexer.location()),
        found => format!("{}: expected {what}, found `{found}`", lexer.location()),
    }
}

fn main() -> ExitCode {
    let words: Vec<_> = std::env::args().skip(1).collect();
    let text = if words.is_empty() { "2 * (3 + 4.5) - -1e2 / 8".into() } else { words.join(" ") };
    match evaluate(&text) {
        Ok(value) => {
            println!("{text} = {value}");
            ExitCode::SUCCESS
        }
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}
