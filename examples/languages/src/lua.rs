//! Lua 5.4, by section 3.1 of its reference manual. Whether the number of an escape such as `\256`
//! is in range is left to the code that decodes the string.

#[derive(automata::Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"[ \t\n\v\f\r]+")]
#[lexer(subpattern hex = "[0-9a-fA-F]")]
#[lexer(subpattern decimal = r"([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")]
#[lexer(subpattern hexadecimal = r"0[xX]((?&hex)+\.?(?&hex)*|\.(?&hex)+)([pP][-+]?[0-9]+)?")]
#[lexer(subpattern code = r"[0-9]|x(?&hex){2}|u\{(?&hex)+\}")]
#[lexer(subpattern escape = r#"\\([abfnrtv\\"']|(?&code)|\n\r?|\r\n?|z[ \t\n\v\f\r]*)"#)]
pub enum Token {
    #[regex("and|break|do|else|elseif|end|false|for|function|goto|if|in")]
    #[regex("local|nil|not|or|repeat|return|then|true|until|while")]
    Keyword,
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    // `3x` and `1..2` are mistakes, and not two tokens.
    #[regex("(?&decimal)|(?&hexadecimal)", not_followed_by = "[a-zA-Z0-9_.]")]
    Number,
    #[regex(r#""([^"\\\r\n]|(?&escape))*""#)]
    #[regex(r"'([^'\\\r\n]|(?&escape))*'")]
    #[regex(r"\[(?<level>=*)\[", until = r"\]\k<level>\]")]
    String,
    // The longer opener wins.
    #[token("--", up_to = r"[\r\n]")]
    #[regex(r"--\[(?<level>=*)\[", until = r"\]\k<level>\]")]
    Comment,
    #[regex(r"[-+*/%^#&~|<>=(){}\];:,]|<<|>>|//|[=~<>]=|::|\.\.\.?")]
    #[token(".", not_followed_by = "[0-9]")]
    #[token("[", not_followed_by = "=")]
    Sign,
}
