// The lexer of `examples/languages/src/rust.rs` for logos, with its variants in the same order.
// Callbacks scan what no regex describes.

use logos::{Lexer, Logos};

#[derive(Logos, Clone, Copy)]
#[logos(subpattern name = r"[_\p{XID_Start}]\p{XID_Continue}*")]
#[logos(subpattern digits = "[0-9][0-9_]*")]
#[logos(subpattern exponent = "[eE][-+]?_*(?&digits)")]
#[logos(subpattern unit = r"[\p{XID_Start}--eE]\p{XID_Continue}*")]
#[logos(subpattern character = r"'([^'\\\n]|\\[^\n][0-9a-zA-Z_{}]*)'")]
#[logos(subpattern string = r#""([^"\\]|\\(?s:.))*""#)]
enum Token {
    #[regex(r"\p{Pattern_White_Space}+")]
    Whitespace,
    #[regex(r"//[^\n]*", allow_greedy = true)]
    LineComment,
    #[token("/*", block_comment)]
    BlockComment,
    #[regex("(?&name)")]
    Ident,
    #[regex("r#(?&name)")]
    RawIdent,
    #[regex("'(?&name)")]
    Lifetime,
    #[regex("(?&digits)", int_or_float)]
    #[regex("(?&digits)(?&unit)|(0[bo][0-9_]+|0x[0-9a-fA-F_]+)(?&unit)?")]
    Int,
    #[regex(r"(?&digits)\.(?&digits)(?&unit)?")]
    #[regex(r"(?&digits)(\.(?&digits))?(?&exponent)(?&name)?")]
    Float,
    #[regex("(?&character)(?&name)?")]
    Char,
    #[regex("b(?&character)(?&name)?")]
    Byte,
    #[regex("(?&string)(?&name)?")]
    Str,
    #[regex("b(?&string)(?&name)?")]
    ByteStr,
    #[regex(r#"r#*""#, raw_string)]
    RawStr,
    #[regex(r#"br#*""#, raw_string)]
    RawByteStr,
    #[token(";")]
    Semi,
    #[token(",")]
    Comma,
    #[token(".")]
    Dot,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token("@")]
    At,
    #[token("#")]
    Pound,
    #[token("~")]
    Tilde,
    #[token("?")]
    Question,
    #[token(":")]
    Colon,
    #[token("$")]
    Dollar,
    #[token("=")]
    Eq,
    #[token("!")]
    Not,
    #[token("<")]
    Lt,
    #[token(">")]
    Gt,
    #[token("-")]
    Minus,
    #[token("&")]
    And,
    #[token("|")]
    Or,
    #[token("+")]
    Plus,
    #[token("*")]
    Star,
    #[token("/")]
    Slash,
    #[token("^")]
    Caret,
    #[token("%")]
    Percent,
}

fn begins_name(symbol: char) -> bool {
    symbol == '_' || unicode_ident::is_xid_start(symbol)
}

fn int_or_float(lex: &mut Lexer<Token>) -> Token {
    match lex.remainder().strip_prefix('.') {
        Some(rest) if !rest.starts_with(|next| next == '.' || begins_name(next)) => {
            lex.bump(1);
            Token::Float
        }
        _ => Token::Int,
    }
}

fn block_comment(lex: &mut Lexer<Token>) -> bool {
    let rest = lex.remainder().as_bytes();
    let (mut depth, mut at) = (1_usize, 0);
    while depth > 0 && at < rest.len() {
        (depth, at) = match rest[at..] {
            [b'*', b'/', ..] => (depth - 1, at + 2),
            [b'/', b'*', ..] => (depth + 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    lex.bump(at);
    depth == 0
}

fn raw_string(lex: &mut Lexer<Token>) -> bool {
    let (hashes, rest) = (lex.slice().trim_matches(['b', 'r', '"']), lex.remainder());
    let closed = |(quote, _)| rest[quote + 1..].strip_prefix(hashes);
    let Some(mut after) = rest.match_indices('"').find_map(closed) else {
        lex.bump(rest.len());
        return false;
    };
    if after.starts_with(begins_name) {
        after = after.trim_start_matches(unicode_ident::is_xid_continue);
    }
    lex.bump(rest.len() - after.len());
    true
}
