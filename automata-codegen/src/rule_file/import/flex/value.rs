//! The token that a `return` gives.

use super::c::{
    Program, Tokens, bare, bracketed, character, is_name, is_number, number, split, ternary,
};
use crate::rule_file::import::names::Value;

const ERROR_WORDS: [&str; 9] = [
    "BAD",
    "ERR",
    "FAIL",
    "GARBAGE",
    "ILLEGAL",
    "INVALID",
    "UNEXPECTED",
    "UNKNOWN",
    "UNTERMINATED",
];

/// Whether `value` looks as if it reported a mistake.
pub(super) fn is_error(value: &Value) -> bool {
    match value {
        Value::Name(name) => ERROR_WORDS.iter().any(|word| name.to_uppercase().contains(word)),
        Value::Number(digits) => digits.starts_with('-'),
        _ => false,
    }
}

/// The value of `expression`, if it is always the same token.
pub(super) fn constant(expression: Tokens<'_>, program: &Program<'_>) -> Option<Value> {
    let last = bare(split(bare(expression), ",").pop()?);
    let uncast = match last {
        ["(", "unsigned", "char", ")", rest @ ..] | ["(", "int" | "char", ")", rest @ ..] => {
            bare(rest)
        }
        ["static_cast", "<", "int", ">", rest @ ..] => bare(rest),
        other => other,
    };
    let is_path =
        |path: Tokens<'_>| path.chunks(2).all(|pair| matches!(pair, [name, "::"] if is_name(name)));
    let call = uncast.iter().position(|&token| token == "(").map(|open| uncast.split_at(open));
    Some(match (uncast, call) {
        ([] | ["YY_NULL" | "NULL" | "false"], _) => Value::End,
        ([digits] | ["-", digits], _) if number(digits) == Some(0) => Value::End,
        (["yytext", "[", "0", "]"] | ["*", "yytext"], _) => Value::FirstByte,
        ([name], _) if program.is_variable(name) => return None,
        ([path @ .., name], _) if is_name(name) && is_path(path) => Value::Name((*name).to_owned()),
        ([digits] | ["-", digits], _) if is_number(digits) => Value::Number(uncast.concat()),
        ([literal], _) => {
            character(literal).map(|it| if it == 0 { Value::End } else { Value::Byte(it) })?
        }
        // Bison's constructor of a token: `parser::make_PLUS(place)`.
        (_, Some(([path @ .., name], arguments))) if !path.is_empty() && is_path(path) => {
            bracketed(arguments).filter(|(_, after)| after.is_empty())?;
            Value::Name(name.strip_prefix("make_").filter(|name| is_name(name))?.to_owned())
        }
        _ => return None,
    })
}

/// The likeliest token of an `expression` that is not constant.
pub(super) fn guess(mut expression: Tokens<'_>, program: &Program<'_>) -> Value {
    let plain = |tokens| constant(tokens, program).unwrap_or_else(|| name_in(tokens));
    let mut first = None;
    while let Some([_, then, otherwise]) = ternary(bare(expression)) {
        match plain(then) {
            error if is_error(&error) => first = first.or(Some(error)),
            value => return value,
        }
        expression = otherwise;
    }
    Some(plain(expression))
        .filter(|last| !is_error(last) || first.is_none())
        .or(first)
        .unwrap_or(Value::Computed)
}

/// The first name that looks like a constant, as in `token(PLUS)`, or else that of the function.
fn name_in(expression: Tokens<'_>) -> Value {
    let called = expression.windows(2).find(|pair| is_name(pair[0]) && pair[1] == "(");
    let function = called.map(|pair| pair[0]);
    let is_constant = |token: &&str| {
        let is_flex_own = token.starts_with("YY") || *token == "NULL";
        is_name(token)
            && !token.contains(char::is_lowercase)
            && !is_flex_own
            && Some(*token) != function
    };
    let made = function.and_then(|it| it.strip_prefix("make_")).filter(|name| is_name(name));
    let name = made.or(expression.iter().copied().find(is_constant)).or(function);
    name.map_or(Value::Computed, |name| Value::Name(name.to_owned()))
}
