//! Jinja templates with the default delimiters, by its "Template Designer Documentation". A `-`
//! or `+` that controls white space is part of its delimiter.

#[derive(automata::Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(modes(Expression, Statement, Braces))]
#[lexer(skip(r"\s+", mode(Expression, Statement, Braces)))]
#[lexer(subpattern digits = "[0-9](_?[0-9])*")]
pub enum Token {
    // Any one character begins a text, unless a longer opener matches there.
    #[regex("(?s).", up_to = r"\{[{%#]")]
    Text,
    #[token("{#", until = r"#\}")]
    Comment,
    #[regex(r"\{%[-+]?\s*raw\s*-?%\}", until = r"\{%[-+]?\s*endraw\s*[-+]?%\}")]
    Raw,

    #[regex(r"\{\{[-+]?", push = Expression)]
    OpenExpression,
    #[regex(r"-?\}\}", mode = Expression, pop)]
    CloseExpression,
    #[regex(r"\{%[-+]?", push = Statement)]
    OpenStatement,
    #[regex(r"[-+]?%\}", mode = Statement, pop)]
    CloseStatement,
    // Within a dictionary, `}}` is two braces and closes no expression.
    #[token("{", mode(Expression, Statement, Braces), push = Braces)]
    OpenBrace,
    #[token("}", mode = Braces, pop)]
    CloseBrace,

    #[regex(r"[_\p{XID_Start}]\p{XID_Continue}*", mode(Expression, Statement, Braces))]
    Name,
    #[regex(
        "[1-9](_?[0-9])*|0(_?0)*|0x(_?[0-9a-f])+|0o(_?[0-7])+|0b(_?[01])+",
        ignore(ascii_case),
        mode(Expression, Statement, Braces)
    )]
    // `pairs.0.1` has two indexes, and no fraction.
    #[regex(
        r"(?&digits)(\.(?&digits)|(\.(?&digits))?[eE][-+]?(?&digits))",
        not_preceded_by = r"\.",
        mode(Expression, Statement, Braces)
    )]
    Number,
    #[regex(r#"(?s)"([^"\\]|\\.)*"|'([^'\\]|\\.)*'"#, mode(Expression, Statement, Braces))]
    String,
    #[regex(r"[-+*/%~|.,:;()\[\]]|\*\*|//|[=<>]=?|!=", mode(Expression, Statement, Braces))]
    Sign,

    /// The template ends within a tag.
    #[eof(mode(Expression, Statement, Braces))]
    UnexpectedEnd,
}
