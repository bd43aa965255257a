//! Our names for the kinds of `rustc_lexer`. The benchmark uses this file too.

use rustc_lexer::{LiteralKind, TokenKind};

use super::Token;

/// `None` stands for a character that begins no token.
#[inline]
pub fn ours(kind: TokenKind) -> Option<Token> {
    macro_rules! same_names {
        ($kind:ident: $Kind:ident { $($name:ident)* } $($other:pat => $token:expr,)*) => {
            match $kind {
                $($Kind::$name { .. } => Some(Token::$name),)*
                $($other => $token,)*
            }
        };
    }
    same_names! {
        kind: TokenKind {
            Whitespace LineComment BlockComment Ident RawIdent Lifetime Semi Comma Dot OpenParen
            CloseParen OpenBrace CloseBrace OpenBracket CloseBracket At Pound Tilde Question Colon
            Dollar Eq Not Lt Gt Minus And Or Plus Star Slash Caret Percent
        }
        TokenKind::Literal { kind, .. } => same_names! {
            kind: LiteralKind { Int Float Char Byte Str ByteStr RawStr RawByteStr }
        },
        TokenKind::Unknown => None,
    }
}
