//! The signatures that the compiler suggests for `fn text(lex: &mut Lexer<Token>) -> &str`.

use automata::Lexer;

#[derive(Lexer)]
enum Token<'s> {
    #[token("a", one_lifetime)]
    #[token("b", that_of_the_lexer)]
    Text(&'s str),
}

fn one_lifetime<'a>(lex: &'a mut Lexer<'a, Token<'a>>) -> &'a str {
    lex.slice()
}

fn that_of_the_lexer<'a, 's>(lex: &'a mut Lexer<'s, Token<'s>>) -> &'a str {
    lex.slice()
}

fn main() {}
