//! Telling from its tokens that a callback is *local*: it depends on the text of its match alone,
//! and changes nothing. Its match can then be lexed again, or on another thread.
//!
//! It must be a closure that uses its lexer only for `slice` and `group`, and names nothing but the
//! items of the standard library below, the variants of the enum, and types to `parse` into, whose
//! `FromStr` is trusted, as is any `From`. So it can name no macro, static or function of the
//! user's.

use automata_core::CollectVec;
use proc_macro2::{Delimiter, Ident, TokenStream, TokenTree};

use crate::rust_syntax::tokens::{ends_in, is_punct, listed};

const OF_LEXER: &str = "slice group";

const METHODS: &str = "as_bytes bytes chars contains copied count ends_with expect first into \
    is_empty is_err is_multiple_of is_none is_ok is_some last len next nth ok parse replace \
    starts_with strip_prefix strip_suffix to_ascii_lowercase to_ascii_uppercase to_lowercase \
    to_owned to_string to_uppercase to_vec trim trim_end trim_end_matches trim_matches trim_start \
    trim_start_matches unwrap unwrap_or";

/// Of the types among [`WORDS`].
const FUNCTIONS: &str = "from from_str_radix from_u32";

const WORDS: &str = "as else false if match true _ Err None Ok Some automata Emit Filter Skip \
    String bool char f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 \
    u128 usize";

/// Whether `callback`, in the enum called `token`, is certainly local.
pub(super) fn is_local(callback: &TokenStream, token: &Ident) -> bool {
    match &listed(callback)[..] {
        [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
            is_local(&group.stream(), token)
        }
        [open, lexer, close, body @ ..] if is_punct(open, '|') && is_punct(close, '|') => {
            Closure { lexer: lexer.to_string(), token }.allows(body)
        }
        _ => false,
    }
}

struct Closure<'c> {
    /// Its parameter.
    lexer: String,
    token: &'c Ident,
}

impl Closure<'_> {
    fn allows(&self, tokens: &[TokenTree]) -> bool {
        let mut is_in_type = false;
        tokens.iter().enumerate().all(|(index, token)| {
            let (before, after) = (&tokens[..index], &tokens[index + 1..]);
            match token {
                TokenTree::Group(group) => self.allows(&listed(&group.stream())),
                TokenTree::Ident(word) => is_in_type || self.allows_word(before, word, after),
                TokenTree::Punct(mark) => {
                    let opens = mark.as_char() == '<' && is_after_path(before, &["parse"]);
                    is_in_type = opens || is_in_type && mark.as_char() != '>';
                    true
                }
                TokenTree::Literal(_) => true,
            }
        })
    }

    fn allows_word(&self, before: &[TokenTree], word: &Ident, after: &[TokenTree]) -> bool {
        let is_in = |list: &str, word: &Ident| list.split_whitespace().any(|known| word == known);
        let is_before = |mark| after.first().is_some_and(|next| is_punct(next, mark));
        if ends_in(before, &['.']) && !ends_in(&before[..before.len() - 1], &['.']) {
            is_in(METHODS, word) || is_in(OF_LEXER, word)
        } else if *word == self.lexer && word != "_" {
            matches!(after, [_, TokenTree::Ident(it), ..] if is_before('.') && is_in(OF_LEXER, it))
        } else if word == "Self" || word == self.token {
            true
        } else if is_after_path(before, &["Self", &self.token.to_string()]) {
            word.to_string().starts_with(char::is_uppercase)
        } else if is_in(FUNCTIONS, word) {
            is_after_path(before, &WORDS.split_whitespace().collect_vec())
        } else {
            is_in(WORDS, word) && (word == "if" || !is_before('!'))
        }
    }
}

/// Whether `tokens` end in one of `names` and `::`.
fn is_after_path(tokens: &[TokenTree], names: &[&str]) -> bool {
    let [.., TokenTree::Ident(last), one, other] = tokens else { return false };
    is_punct(one, ':') && is_punct(other, ':') && names.iter().any(|name| last == name)
}

#[cfg(test)]
mod tests {
    use quote::format_ident;

    fn is_local(callback: &str) -> bool {
        super::is_local(&callback.parse().unwrap(), &format_ident!("Token"))
    }

    #[test]
    fn callbacks_that_only_read_their_text_are_local() {
        for callback in [
            "|lex| lex.slice().parse().ok()",
            "|lex| lex.slice().parse::<std::net::IpAddr>()",
            "|l| &l.slice()[1..l.slice().len() - 1]",
            "|lex| u64::from_str_radix(&lex.slice()[2..], 16)",
            "|lex| if lex.slice().len() > 3 { Token::Long } else { Self::Short }",
            "|_| automata::Skip",
        ] {
            assert!(is_local(callback), "{callback}");
        }
    }

    #[test]
    fn all_others_are_not() {
        for callback in [
            "number",
            "|lex| number(lex)",
            "|lex| number(lex.slice())",
            "|lex| Token::number(lex.slice())",
            "|lex| lex.span().len()",
            "|lex| lex.next().is_some()",
            "|lex| (lex).next().is_some()",
            "|lex| lex.remainder().is_empty()",
            "|lex| { lex.extras += 1; }",
            "|lex| lex.slice().intern()",
            "|lex| lex.slice().parse::<u8>().is_ok() && IS_ON.get()",
            "|lex| lex.slice()[..LIMIT].len()",
            "|_| COUNT.fetch_add(1, Relaxed) == 0",
            "|_| from!()",
        ] {
            assert!(!is_local(callback), "{callback}");
        }
    }
}
