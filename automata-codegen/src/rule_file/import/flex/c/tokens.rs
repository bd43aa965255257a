//! Finding one's way in a run of C's tokens.

/// A run of tokens.
pub(crate) type Tokens<'c> = &'c [&'c str];

pub(crate) fn views(tokens: &[String]) -> Vec<&str> {
    tokens.iter().map(String::as_str).collect()
}

pub(super) fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

pub(crate) fn is_name(token: &str) -> bool {
    token.starts_with(is_in_word) && !is_number(token)
}

pub(crate) fn is_number(token: &str) -> bool {
    token.starts_with(|first: char| first.is_ascii_digit())
}

/// Whether `token` changes what stands beside it.
pub(super) fn is_assignment(token: &str) -> bool {
    let is_comparison = matches!(token, "==" | "!=" | "<=" | ">=");
    matches!(token, "++" | "--") || (token.ends_with('=') && !is_comparison)
}

/// The tokens that are inside no brackets, with their indices. The outermost brackets are too.
pub(super) fn outermost<'c>(tokens: Tokens<'c>) -> impl Iterator<Item = (usize, &'c str)> {
    let mut depth = 0_usize;
    tokens.iter().copied().enumerate().filter(move |&(_, token)| {
        depth = depth.saturating_sub(matches!(token, ")" | "]" | "}").into());
        let is_outside = depth == 0;
        depth += usize::from(matches!(token, "(" | "[" | "{"));
        is_outside
    })
}

/// What is inside the bracket that `tokens` begin with, and what follows its partner.
pub(crate) fn bracketed<'c, 't>(tokens: &'c [&'t str]) -> Option<(&'c [&'t str], &'c [&'t str])> {
    tokens.first().filter(|first| matches!(**first, "(" | "[" | "{"))?;
    let (end, _) = outermost(tokens).nth(1)?;
    Some((&tokens[1..end], &tokens[end + 1..]))
}

/// `tokens` without the parentheses round all of them.
pub(crate) fn bare(mut tokens: Tokens<'_>) -> Tokens<'_> {
    // Each pair costs a pass over the rest.
    for _ in 0..16 {
        match (tokens, bracketed(tokens)) {
            (["(", ..], Some((inner, []))) => tokens = inner,
            _ => break,
        }
    }
    tokens
}

/// The parts between the `separator`s that are inside no brackets.
pub(crate) fn split<'c>(tokens: Tokens<'c>, separator: &str) -> Vec<Tokens<'c>> {
    let ends = outermost(tokens).filter(|&(_, token)| token == separator).map(|(index, _)| index);
    let mut start = 0;
    let part = |end| &tokens[std::mem::replace(&mut start, end + 1)..end];
    ends.chain([tokens.len()]).map(part).collect()
}

/// The three parts of `a ? b : c`.
pub(crate) fn ternary(tokens: Tokens<'_>) -> Option<[Tokens<'_>; 3]> {
    let mut marks = outermost(tokens).filter(|(_, token)| matches!(*token, "?" | ":"));
    let (question, _) = marks.next().filter(|&(_, mark)| mark == "?")?;
    let mut open = 1;
    let (colon, _) = marks.find(|&(_, mark)| {
        open += if mark == "?" { 1 } else { -1 };
        open == 0
    })?;
    Some([&tokens[..question], &tokens[question + 1..colon], &tokens[colon + 1..]])
}

/// Whether `word` is one of the blank-separated `list`.
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split_whitespace().any(|listed| listed == word)
}
