//! Rust, cut as `rustc_lexer` 0.1.0 cuts it: keywords are identifiers, each sign is a token of its
//! own, and a literal includes its suffix. That release is older than C strings, so the `c` of
//! `c"…"` is an identifier.

#[derive(automata::Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(subpattern name = r"[_\p{XID_Start}]\p{XID_Continue}*")]
#[lexer(subpattern digits = "[0-9][0-9_]*")]
#[lexer(subpattern exponent = "[eE][-+]?_*(?&digits)")]
// An `e` after digits begins an exponent.
#[lexer(subpattern unit = r"[\p{XID_Start}--eE]\p{XID_Continue}*")]
#[lexer(subpattern character = r"'([^'\\\n]|\\[^\n][0-9a-zA-Z_{}]*)'")]
#[lexer(subpattern string = r#""([^"\\]|\\(?s:.))*""#)]
pub enum Token {
    #[regex(r"\p{Pattern_White_Space}+")]
    Whitespace,
    #[regex(r"//[^\n]*")]
    LineComment,
    #[token("/*", nested = r"\*/")]
    BlockComment,

    #[regex("(?&name)")]
    Ident,
    #[regex("r#(?&name)")]
    RawIdent,
    #[regex("'(?&name)")]
    Lifetime,

    #[regex("((?&digits)|0[bo][0-9_]+|0x[0-9a-fA-F_]+)(?&unit)?")]
    Int,
    #[regex(r"(?&digits)\.(?&digits)(?&unit)?")]
    #[regex(r"(?&digits)(\.(?&digits))?(?&exponent)(?&name)?")]
    // `1.` is a number, but not in `1..2` or `1.max(2)`.
    #[regex(r"(?&digits)\.", not_followed_by = r"[._\p{XID_Start}]")]
    Float,
    #[regex("(?&character)(?&name)?")]
    Char,
    #[regex("b(?&character)(?&name)?")]
    Byte,
    #[regex("(?&string)(?&name)?")]
    Str,
    #[regex("b(?&string)(?&name)?")]
    ByteStr,
    #[regex(r#"r(?<hashes>#*)""#, until = r#""\k<hashes>(?&name)?"#)]
    RawStr,
    #[regex(r#"br(?<hashes>#*)""#, until = r#""\k<hashes>(?&name)?"#)]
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
