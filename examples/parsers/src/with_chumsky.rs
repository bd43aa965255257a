//! chumsky reads kinds with spans: `cargo run -p example-parsers --bin with-chumsky [TEXT]`.

use chumsky::error::RichPattern;
use chumsky::input::ValueInput;
use chumsky::prelude::*;
use example_parsers::TokenKind::{self, Additive, Close, End, Multiplicative, Open, Operand};
use example_parsers::{all_tokens, limit_nesting, mismatch, operation};

fn expression<'t, I>(text: &'t str) -> impl Parser<'t, I, String, extra::Err<Rich<'t, TokenKind>>>
where
    I: ValueInput<'t, Token = TokenKind, Span = SimpleSpan>,
{
    let text_of = move |kind| just(kind).to_span().map(|span: SimpleSpan| &text[span.into_range()]);
    let sum = recursive(|sum| {
        let operand = text_of(Operand).map(str::to_owned);
        let factor = operand.or(sum.delimited_by(just(Open), just(Close)));
        let product =
            factor.clone().foldl(text_of(Multiplicative).then(factor).repeated(), operation);
        product.clone().foldl(text_of(Additive).then(product).repeated(), operation)
    });
    sum.then_ignore(just(End))
}

fn message(error: &Rich<'_, TokenKind>) -> String {
    let expected = error.expected().filter_map(|pattern| match pattern {
        RichPattern::Token(kind) => Some(**kind),
        _ => None,
    });
    mismatch(expected.collect(), *error.found().unwrap_or(&End), error.span().into_range())
}

fn parse(text: &str) -> Result<String, String> {
    limit_nesting(text)?;
    let kinds: Vec<(TokenKind, SimpleSpan)> = all_tokens(text)?
        .into_iter()
        .map(|(start, token, end)| (token.kind(), (start..end).into()))
        .collect();
    let end = SimpleSpan::from(text.len()..text.len());
    let parsed = expression(text).parse(kinds[..].split_token_span(end)).into_result();
    parsed.map_err(|errors| message(&errors[0]))
}

fn main() -> std::process::ExitCode {
    example_parsers::run(parse)
}
