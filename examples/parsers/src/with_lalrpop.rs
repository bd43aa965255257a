//! lalrpop reads `Lexer::triples`: `cargo run -p example-parsers --bin with-lalrpop [TEXT]`.

use example_parsers::Token;

lalrpop_util::lalrpop_mod!(grammar);

fn parse(text: &str) -> Result<String, String> {
    grammar::SumParser::new().parse(Token::lexer(text).triples()).map_err(|error| error.to_string())
}

fn main() -> std::process::ExitCode {
    example_parsers::run(parse)
}
