//! PostgreSQL 15, by "Lexical Structure" in its manual. Keywords are names: most of them can be
//! used as names too, which only a parser can tell.

#[derive(automata::Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip r"[ \t\n\r\f]+")]
#[lexer(subpattern letter = r"[a-zA-Z_\P{ASCII}]")]
#[lexer(subpattern decimal = r"[0-9]+\.?[0-9]*|\.[0-9]+")]
#[lexer(subpattern real = "(?&decimal)[eE][-+]?[0-9]+")]
// Strings with only a line break between them are one constant.
#[lexer(subpattern gap = r"[ \t\f]*((--[^\r\n]*)?[\r\n][ \t\f]*)+")]
#[lexer(subpattern quoted = "'([^']|''|'(?&gap)')*'")]
#[lexer(subpattern escaped = r"'([^'\\]|''|'(?&gap)'|\\(?s:.))*'")]
// The signs of an operator, in which `--` and `/*` cannot occur. A step ends in neither `-` nor `/`.
#[lexer(subpattern slashes = "(-?/)*")]
#[lexer(subpattern last_step = r"\*|(?&slashes)(-?[<>=]|-\*)")]
#[lexer(subpattern steps = r"((?&last_step)|(?&slashes)-?\+)*")]
#[lexer(subpattern rare_sign = "[~!@#%^&|`?]")]
pub enum Token {
    #[regex("(?&letter)[(?&letter)0-9$]*")]
    Name,
    #[regex(r#"([uU]&)?"([^"]|"")+""#)]
    QuotedName,

    #[regex("([uU]&)?(?&quoted)|[eE](?&escaped)")]
    String,
    #[regex("[bBxX](?&quoted)")]
    BitString,
    #[regex(r"\$(?<tag>((?&letter)[(?&letter)0-9]*)?)\$", until = r"\$\k<tag>\$")]
    DollarString,
    #[regex(r"(?&real)|[0-9]+|[0-9]*\.[0-9]+")]
    #[regex(r"[0-9]+\.", not_followed_by = r"\.")]
    Number,
    #[regex(r"\$[0-9]+")]
    Parameter,
    /// A mistake: a number or a parameter that runs into a letter.
    #[regex(r"((?&decimal)|(?&real)|\$[0-9]+)(?&letter)")]
    TrailingJunk,

    // Only an operator with a rare sign can end in `+` or `-`, so `*-1` has two and `@-1` has one.
    #[regex("[-+]|(?&steps)(?&last_step)")]
    #[regex("(?&steps)(?&slashes)-?/", not_followed_by = r"\*")]
    #[regex("(?&steps)(?&slashes)-?(?&rare_sign)", up_to = r"--|/\*|[^-+*/<>=(?&rare_sign)]")]
    Operator,
    #[regex(r"[()\[\],;:.]|::|:=|\.\.")]
    Punctuation,

    #[token("--", up_to = r"[\r\n]")]
    #[token("/*", nested = r"\*/")]
    Comment,
}
