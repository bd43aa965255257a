#[derive(automata::Lexer)]
#[lexer(limit(states = 1000))]
enum States {
    #[regex("[a-z]+")]
    Innocent,
    #[regex("[ab]*a[ab]{40}")]
    Explodes,
}

#[derive(automata::Lexer)]
enum Size {
    #[regex("((a{1000}){1000}){1000}")]
    Huge,
}

#[derive(automata::Lexer)]
#[lexer(limit(nesting = 3, pattern_size = 100))]
#[lexer(subpattern a = "xx", subpattern b = "(?&a)(?&a)", subpattern c = "(?&b)(?&b)")]
enum Nesting {
    #[regex("((((a))))")]
    Deep,
}

fn main() {}
