//! winnow reads a slice of tokens: `cargo run -p example-parsers --bin with-winnow [TEXT]`.

use example_parsers::TokenKind::{self, Additive, Close, End, Multiplicative, Open, Operand};
use example_parsers::{Kinds, Token, all_tokens, limit_nesting, mismatch, operation};
use winnow::combinator::{alt, cut_err, opt, preceded, terminated};
use winnow::error::ContextError;
use winnow::prelude::*;
use winnow::stream::TokenSlice;
use winnow::token::any;

type Input<'t> = TokenSlice<'t, (usize, Token<'t>, usize)>;
/// The context of an error is what was expected, the innermost first.
type Expected = ContextError<Kinds>;

const FACTOR: Kinds = TokenKind::set(&[Operand, Open]);
const OPERATOR: Kinds = TokenKind::set(&[Additive, Multiplicative]);

/// One token of this kind. It gives the token's field, if there is one.
fn token<'t>(kind: TokenKind) -> impl ModalParser<Input<'t>, &'t str, Expected> {
    any.verify_map(move |(_, token, _): &(usize, Token<'t>, usize)| match *token {
        _ if token.kind() != kind => None,
        Token::Operand(text) | Token::Additive(text) | Token::Multiplicative(text) => Some(text),
        Token::Open | Token::Close | Token::End => Some(""),
    })
}

fn factor(input: &mut Input<'_>) -> ModalResult<String, Expected> {
    let group = preceded(token(Open), cut_err(sum_before(Close)));
    alt((token(Operand).map(str::to_owned), group)).context(FACTOR).parse_next(input)
}

/// Operands with operators of this kind between them, joined from the left.
fn chain<'t>(
    operator: TokenKind,
    mut operand: impl ModalParser<Input<'t>, String, Expected>,
) -> impl ModalParser<Input<'t>, String, Expected> {
    move |input: &mut Input<'t>| {
        let mut left = operand.parse_next(input)?;
        while let Some(sign) = opt(token(operator)).parse_next(input)? {
            left = operation(left, (sign, operand.parse_next(input)?));
        }
        Ok(left)
    }
}

fn sum_before<'t>(closer: TokenKind) -> impl ModalParser<Input<'t>, String, Expected> {
    let sum = chain(Additive, chain(Multiplicative, factor));
    terminated(sum, token(closer).context(OPERATOR.union(TokenKind::set(&[closer]))))
}

fn parse(text: &str) -> Result<String, String> {
    limit_nesting(text)?;
    let tokens = all_tokens(text)?;
    sum_before(End).parse(Input::new(&tokens)).map_err(|error| {
        let (start, found, end) = &tokens[error.offset()];
        let expected = error.inner().context().next().copied().unwrap_or_default();
        mismatch(expected, found.kind(), *start..*end)
    })
}

fn main() -> std::process::ExitCode {
    example_parsers::run(parse)
}
