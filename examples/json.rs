//! Prints the tokens of a JSON file, or of a sample: `cargo run --example json [FILE]`.

use std::io::{self, BufWriter, ErrorKind, Write};
use std::process::ExitCode;
use std::{env, fs};

#[derive(automata::Lexer, Debug)]
#[lexer(skip r"[ \t\r\n]+", skip r"\A\u{FEFF}")]
#[lexer(subpattern escape = r#"\\(["\\/bfnrt]|u[0-9a-fA-F]{4})"#)]
enum Token {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true")]
    #[token("false")]
    Bool,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\x00-\x1F]|(?&escape))*""#)]
    String,
}

const SAMPLE: &str = r#"{"größe": [1.5e3, true],
 "note": null}"#;

/// Fails if some of the text is not a token.
fn print_tokens(name: &str, text: &str) -> io::Result<ExitCode> {
    let mut out = BufWriter::new(io::stdout().lock());
    let mut status = ExitCode::SUCCESS;
    let mut lexer = Token::lexer(text);
    while let Some(item) = lexer.next() {
        let (place, text) = (lexer.location(), lexer.slice());
        match item {
            Ok(token) => writeln!(out, "{place}\t{token:?} {text}")?,
            Err(error) => {
                out.flush()?;
                writeln!(io::stderr(), "{name}:{place}: {error}: {text:?}")?;
                status = ExitCode::FAILURE;
            }
        }
    }
    out.flush()?;
    Ok(status)
}

fn main() -> ExitCode {
    let files: Vec<_> = env::args_os().skip(1).collect();
    let (name, text) = match &files[..] {
        [] => ("sample".into(), SAMPLE.into()),
        [file] => match fs::read_to_string(file) {
            Ok(text) => (file.to_string_lossy(), text),
            Err(error) => return give_up(&format!("cannot read {}: {error}", file.display())),
        },
        _ => return give_up("usage: json [FILE]"),
    };
    match print_tokens(&name, &text) {
        Ok(status) => status,
        Err(error) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(error) => give_up(&format!("cannot print: {error}")),
    }
}

fn give_up(message: &str) -> ExitCode {
    eprintln!("{message}");
    ExitCode::from(2)
}
