use automata::Lexer;

#[derive(Lexer)]
enum Words {
    #[token("a", ignore_case)]
    Case,
    #[token("b", skip)]
    Skip,
    #[token("c", priority)]
    Priority,
}

#[derive(Lexer)]
#[lexer(stream)]
enum Streamed {
    #[token("a", length)]
    Length(usize),
    #[token("b", ignore_case)]
    Case,
}

fn length(lex: &mut Lexer<Streamed>) -> usize {
    lex.slice().len()
}

#[derive(Lexer)]
enum Parsed {
    #[regex("[0-9]+", |lex| lex.slice().parse())]
    Number(u8),
}

#[derive(Lexer)]
#[lexer(error = String)]
enum Foreign {
    #[token("a", |_| true)]
    #[token("b", |_| false)]
    Letter,
}

#[derive(Lexer)]
#[lexer(lifetime = 'b, type T = u8)]
enum Unknown<'a> {
    #[token("a")]
    Text(&'a str),
}

fn main() {}
