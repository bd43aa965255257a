#[derive(automata::Lexer)]
#[lexer(backnd = "table", construction = "folowpos", skip = " ")]
#[lexer(modes(Quoted), depth = 1, depth = 2, limit(stats = 5))]
#[token("misplaced")]
enum Token {
    #[token("a", pirority = 3)]
    Misspelt,
    #[token("b", priority = "high", ignore(accents))]
    Malformed,
    #[token("c", push = Qouted)]
    UnknownMode,
    #[token("d", push = Quoted, pop)]
    TwoChanges,
    #[token('e')]
    NotAString,
    #[regex = "f"]
    NoParentheses,
    #[token("g")]
    TwoFields(u8, u8),
    #[fallback]
    First,
    #[fallback]
    Second,
}

#[derive(automata::Lexer)]
struct NotAnEnum;

fn main() {}
