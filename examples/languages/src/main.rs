//! Prints the tokens of a file, by its extension: `cargo run -p languages -- FILE`.

use std::fmt::{Debug, Display};
use std::io::{self, Write};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use languages::{jinja, lua, postgres, python, rust};

/// Gives whether all items were tokens.
fn print<Token: Debug, Error: Display>(
    text: &str,
    items: impl Iterator<Item = (Result<Token, Error>, Range<usize>)>,
) -> io::Result<bool> {
    let (mut output, mut is_valid) = (io::stdout().lock(), true);
    for (item, span) in items {
        is_valid &= item.is_ok();
        let name = item.map_or_else(|error| format!("error: {error}:"), |it| format!("{it:?}"));
        writeln!(output, "{span:?}\t{name} {:?}", &text[span.clone()])?;
    }
    Ok(is_valid)
}

fn lex(path: &Path) -> io::Result<bool> {
    let text = &fs::read_to_string(path)?;
    match path.extension().and_then(|extension| extension.to_str()) {
        Some("rs") => print(text, rust::Token::lexer(text).spanned()),
        Some("py") => print(text, python::Token::lexer(text).layout().spanned()),
        Some("lua") => print(text, lua::Token::lexer(text).spanned()),
        Some("sql") => print(text, postgres::Token::lexer(text).spanned()),
        Some("jinja") => print(text, jinja::Token::lexer(text).spanned()),
        _ => Err(io::Error::other("the name must end in .rs, .py, .lua, .sql or .jinja")),
    }
}

fn main() -> ExitCode {
    let Some(path) = env::args_os().nth(1).map(PathBuf::from) else {
        eprintln!("usage: languages FILE");
        return ExitCode::from(2);
    };
    match lex(&path) {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("{}: {error}", path.display());
            ExitCode::from(2)
        }
    }
}
