//! lalrpop reads `Lexer::triples`: `cargo run -p example-parsers --bin with-lalrpop [TEXT]`.

use example_parsers::{Kinds, Token, TokenKind};
use lalrpop_util::ParseError;

lalrpop_util::lalrpop_mod!(grammar);

fn parse(text: &str) -> Result<String, String> {
    let parsed = grammar::ExpressionParser::new().parse(Token::lexer(text).triples());
    parsed.map_err(|error| match error.map_token(|token| token.kind()) {
        ParseError::UnrecognizedToken { token: (start, found, end), expected } => {
            let is_expected = |kind: &TokenKind| expected.contains(&format!("{kind:?}"));
            let expected: Kinds = TokenKind::ALL.into_iter().filter(is_expected).collect();
            format!("{found} found at {start}:{end}, expected {expected}")
        }
        error => error.to_string(),
    })
}

fn main() -> std::process::ExitCode {
    example_parsers::run(parse)
}
