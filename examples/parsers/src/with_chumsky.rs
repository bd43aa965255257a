//! chumsky reads tokens with spans: `cargo run -p example-parsers --bin with-chumsky [TEXT]`.

use chumsky::input::ValueInput;
use chumsky::prelude::*;
use example_parsers::{Token, operation};

fn sum<'t, 's: 't, I>() -> impl Parser<'t, I, String, extra::Err<Rich<'t, Token<'s>>>>
where
    I: ValueInput<'t, Token = Token<'s>, Span = SimpleSpan>,
{
    recursive(|sum| {
        let operand = select! { Token::Operand(text) => text.to_owned() }.labelled("operand");
        let additive = select! { Token::Additive(sign) => sign }.labelled("operator");
        let multiplicative = select! { Token::Multiplicative(sign) => sign }.labelled("operator");

        let factor = operand.or(sum.delimited_by(just(Token::Open), just(Token::Close)));
        let product = factor.clone().foldl(multiplicative.then(factor).repeated(), operation);
        product.clone().foldl(additive.then(product).repeated(), operation)
    })
}

fn parse(text: &str) -> Result<String, String> {
    let tokens: Vec<(Token, SimpleSpan)> = Token::lexer(text)
        .triples()
        .map(|item| item.map(|(start, token, end)| (token, (start..end).into())))
        .collect::<Result<_, _>>()
        .map_err(|error| error.to_string())?;
    // This parser recurses, and chumsky's feature that grows the stack is off.
    if tokens.iter().filter(|(token, _)| *token == Token::Open).count() > 100 {
        return Err("more than 100 pairs of parentheses".into());
    }
    let end = SimpleSpan::from(text.len()..text.len());
    let parsed = sum().parse(tokens[..].split_token_span(end)).into_result();
    parsed.map_err(|errors| format!("{} at bytes {}", errors[0], errors[0].span()))
}

fn main() -> std::process::ExitCode {
    example_parsers::run(parse)
}
