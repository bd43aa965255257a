//! Python, cut as the module `tokenize` of Python 3.11 cuts it: keywords are names, and an
//! f-string is one token. Call `layout()` on the lexer for indents and dedents.

use automata::layout::{Indented, Role};

#[derive(automata::Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(stream, modes(LongSingle, LongDouble))]
#[lexer(skip r"[ \t\f]+", skip r"\\\r?\n", skip r"\A\u{FEFF}")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
#[lexer(subpattern prefix = "([uU]|[bBfF][rR]?|[rR][bBfF]?)?")]
#[lexer(subpattern escape = r"\\(\r\n|(?s:.))")]
// A string in triple quotes is gathered piece by piece, as an escaped quote does not close it.
#[lexer(more("(?&prefix)'''", push = LongSingle))]
#[lexer(more(r"[^'\\]+|'|(?&escape)", mode = LongSingle))]
#[lexer(more(r#"(?&prefix)""""#, push = LongDouble))]
#[lexer(more(r#"[^"\\]+|"|(?&escape)"#, mode = LongDouble))]
pub enum Token {
    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*")]
    Name,
    #[regex("0[xX](_?[0-9a-fA-F])+|0[oO](_?[0-7])+|0[bB](_?[01])+")]
    #[regex(r"((?&digits)\.?|(?&digits)?\.(?&digits))([eE][-+]?(?&digits))?[jJ]?")]
    Number,
    #[regex(r"(?&prefix)'([^'\\\n]|(?&escape))*'")]
    #[regex(r#"(?&prefix)"([^"\\\n]|(?&escape))*""#)]
    #[token("'''", mode = LongSingle, pop)]
    #[token(r#"""""#, mode = LongDouble, pop)]
    String,
    #[regex(r"([-+*/%@&|^<>=:]|\*\*|//|<<|>>)=?|!=|->|[~.,;]|\.\.\.")]
    Operator,
    #[regex(r"[(\[{]")]
    Open,
    #[regex(r"[)\]}]")]
    Close,
    #[regex(r"#[^\r\n]*")]
    Comment,
    #[regex(r"\r?\n")]
    Newline,
    #[eof]
    EndMarker,

    // No rule gives these: the layout does.
    /// A line break that ends no statement.
    Nl,
    Indent,
    Dedent,
}

impl Indented for Token {
    const INDENT: Self = Self::Indent;
    const DEDENT: Self = Self::Dedent;
    const LINE_END: Self = Self::Newline;
    const SOFT_LINE_END: Option<Self> = Some(Self::Nl);

    fn role(&self) -> Role {
        match self {
            Self::Open => Role::Open,
            Self::Close => Role::Close,
            Self::Newline => Role::LineEnd,
            Self::Comment => Role::Ignored,
            Self::EndMarker => Role::End,
            _ => Role::Code,
        }
    }
}
