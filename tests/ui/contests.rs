#![deny(warnings)]

#[derive(automata::Lexer)]
enum Tie {
    #[regex("[a-z]+[0-9]")]
    Name,
    #[regex("[a-f]+[0-9]+")]
    Hex,
}

#[derive(automata::Lexer)]
enum Hidden {
    #[regex("[a-z]+", priority = 10)]
    Name,
    #[token("let")]
    Let,
    #[token("fn", allow(shadowed))]
    Fn,
}

// 0.1.0 passed this in silence, so its warnings must not become errors.
#[derive(automata::Lexer)]
#[lexer(modes(Empty))]
enum Older {
    #[regex("[a-z]+", followed_by = r"\(")]
    Call,
    #[token("while", push = Empty)]
    While,
}

fn main() {
    let _ = (Tie::lexer(""), Hidden::lexer(""), Older::lexer(""));
}
