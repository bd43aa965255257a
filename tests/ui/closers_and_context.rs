#[derive(automata::Lexer)]
enum Closers {
    #[token("a", until = ">*")]
    Empty,
    #[regex("b(?<n>#+)", until = r"\k<n>-\k<n>")]
    RepeatedTwice,
    #[regex("c(?<n>#+)", until = r"-\k<n>{2}")]
    RepeatedInALoop,
    #[regex("d(?<n>#+)", nested = r"-\k<n>")]
    RepeatedAndNested,
    #[regex("e(?<tag>#+)", until = r"-\k<tga>")]
    Misspelt,
    #[token("f", until = "a", up_to = "b")]
    Two,
}

#[derive(automata::Lexer)]
enum SlowClosers {
    #[regex("<(?<n>[a-z]+)", until = r"\w*\k<n>")]
    Unclear,
    #[token("a", up_to = "[ab]*c")]
    ReadAgain,
    #[token("(", nested = r"\)", followed_by = "a")]
    FarSighted,
}

#[derive(automata::Lexer)]
enum Context {
    #[token("a", not_followed_by = " *b")]
    Endless,
    #[token("b", not_followed_by = "bc", followed_by = "b")]
    BesideTrailing,
    #[regex("c.*?;", not_followed_by = "bc")]
    AfterLazy,
}

#[derive(automata::Lexer)]
enum NoChangeOfMode {
    #[regex("a*", allow(empty))]
    Letters,
}

#[derive(automata::Lexer)]
enum Circle {
    #[regex("a*", allow(empty), push = Initial)]
    Letters,
}

#[derive(automata::Lexer)]
enum Ends {
    #[token("a")]
    Letter,
    #[eof]
    First,
    #[eof]
    Second,
}

fn main() {}
