#[derive(automata::Lexer)]
#[lexer(subpattern digit = "[0-9]", subpattern pair = "ab")]
#[lexer(subpattern ping = "(?&pong)", subpattern pong = "x(?&ping)")]
#[lexer(subpattern odd = r"a\p{Klingon}")]
enum Token {
    #[regex("[a-z]+(x")]
    Unclosed,
    #[regex("(?&digt)+")]
    Misspelt,
    #[regex("[(?&pair)]")]
    NotAClass,
    #[regex("b(?&odd)")]
    InsideSubpattern,
    #[regex("c(?=d)")]
    LookAhead,
    #[regex(r"(?-u)\xFF")]
    NotText,
    #[regex("e*")]
    Empty,
    #[regex("f(g*)*?h")]
    LazyEmptyLoop,
    #[token("i", preceded_by = "jk")]
    NotOneCharacter,
    #[regex(r"(l)\1")]
    Backreference,
    #[regex("(?<=m)n")]
    LookBehind,
    #[regex(r"\z")]
    End,
}

#[derive(automata::Lexer)]
#[lexer(bytes)]
enum Bytes {
    #[regex(r"a\b")]
    UnicodeBoundary,
}

fn main() {
    // The lexer still exists, so this raises no error of its own.
    let _ = Token::lexer("").next();
}
