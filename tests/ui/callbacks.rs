#[derive(automata::Lexer)]
enum Token {
    #[regex("[0-9]+", |lex| lex.slice())]
    WrongType(u64),
    #[regex("[a-z]+")]
    NoCallback(String),
    #[token("-", |lex| lex.slice().parse::<u8>())]
    WrongError(u8),
}

fn main() {}
