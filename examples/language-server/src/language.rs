//! The tokens of a small language, and their colours.

use lsp_types::SemanticTokenType;

#[derive(automata::Lexer)]
#[lexer(kinds, skip r"\s+")]
pub enum Token {
    #[regex("fn|let|if|else|while|return")]
    Keyword,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex(r#""([^"\\\r\n]|\\[^\r\n])*""#)]
    String,
    #[regex(r"//[^\r\n]*")]
    #[token("/*", nested = r"\*/")]
    Comment,
    #[regex(r"[-+*/]|[=<>!]=?")]
    Operator,
    #[regex("[(){},;]")]
    Punctuation,
}

/// The kinds that have a colour. The protocol knows a colour by its place in this list.
pub const LEGEND: [(TokenKind, SemanticTokenType); 6] = [
    (TokenKind::Keyword, SemanticTokenType::KEYWORD),
    (TokenKind::Name, SemanticTokenType::VARIABLE),
    (TokenKind::Number, SemanticTokenType::NUMBER),
    (TokenKind::String, SemanticTokenType::STRING),
    (TokenKind::Comment, SemanticTokenType::COMMENT),
    (TokenKind::Operator, SemanticTokenType::OPERATOR),
];

pub(crate) fn colour(item: Result<TokenKind, automata::Error>) -> Option<u32> {
    let kind = match item {
        // Only a comment has a closer. One that is still being typed keeps its colour.
        Err(automata::Error::Unclosed) => TokenKind::Comment,
        item => item.ok()?,
    };
    (0..).zip(LEGEND).find(|(_, (coloured, _))| *coloured == kind).map(|(place, _)| place)
}
