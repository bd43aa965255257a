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

fn main() {
    let _ = (Tie::lexer(""), Hidden::lexer(""));
}
