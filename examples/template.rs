//! Code inside text inside code, by modes: `cargo run --example template [TEXT]`.

use std::process::ExitCode;

#[derive(automata::Lexer, Debug)]
#[lexer(modes(Code, Quoted), skip(r"\s+", mode = Code))]
enum Token {
    #[regex(r"[^$]+")]
    #[regex(r#"([^$"\\]|\\.)+"#, mode = Quoted)]
    #[token("$", mode(Initial, Quoted))]
    Text,
    #[token("${", mode(Initial, Quoted), push = Code)]
    OpenCode,
    #[token("}", mode = Code, pop)]
    CloseCode,
    #[token("\"", mode = Code, push = Quoted)]
    OpenQuote,
    #[token("\"", mode = Quoted, pop)]
    CloseQuote,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*", mode = Code)]
    Name,
    #[regex("[.,()]", mode = Code)]
    Sign,
}

const SAMPLE: &str = r#"Dear ${title("Dr ${user.name}")}, you owe $5."#;

/// Prints the tokens, indented by how deeply they are nested.
fn print_tokens(text: &str) -> Result<(), String> {
    let mut lexer = Token::lexer(text);
    let mut depth_before = 0;
    while let Some(item) = lexer.next() {
        let text = lexer.slice();
        let token = item.map_err(|error| format!("{}: {error}: {text:?}", lexer.location()))?;
        let indent = "  ".repeat(lexer.mode_depth().min(depth_before));
        println!("{indent}{token:?} `{text}`");
        depth_before = lexer.mode_depth();
    }
    match lexer.mode() {
        TokenMode::Initial => Ok(()),
        TokenMode::Code => Err(format!("{}: a `${{` is still open", lexer.location())),
        TokenMode::Quoted => Err(format!("{}: a quote is still open", lexer.location())),
    }
}

fn main() -> ExitCode {
    match print_tokens(&std::env::args().nth(1).unwrap_or(SAMPLE.into())) {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}
