//! The rules of `text.l` and `bytes.l`, as attributes.

pub(crate) mod text {
    #[derive(automata::Lexer, Debug)]
    #[lexer(modes(Quoted), depth = 2, skip r"[ \n]+", skip(r"\{", mode = Quoted, push = Initial))]
    #[lexer(subpattern letter = r"[\p{L}_]")]
    pub(crate) enum Token {
        #[regex(r"\A#!")]
        Shebang,
        #[regex("(?m)^#(?&letter)*")]
        Directive,
        #[token("größe", ignore(case))]
        Size,
        #[token("if")]
        If,
        #[regex("(?&letter)+", followed_by = r" *\(", allow(shadowed))]
        Call,
        #[regex("(?&letter)[(?&letter)0-9]*")]
        Name,
        #[regex(r"[0-9]+\.", not_followed_by = r"[.\p{L}]")]
        Float,
        #[regex(r"[0-9]+\b")]
        Integer,
        #[token("..")]
        Range,
        #[token(";", followed_by = r"\n")]
        LineEnd,
        #[regex(r"!\z")]
        Last,
        #[regex(r"(?s)/\*.*?\*/")]
        Comment,
        #[token("/")]
        Slash,
        #[token("\"", push = Quoted)]
        Open,
        #[token("}", pop)]
        Resume,
        #[regex(r#"[^"{]+"#, mode = Quoted)]
        Text,
        #[token("\"", mode = Quoted, pop)]
        Close,
    }
}

pub(crate) mod bytes {
    #[derive(automata::Lexer, Debug)]
    #[lexer(bytes, modes(Body), skip(r"\x00", mode = Body, begin = Initial))]
    pub(crate) enum Token {
        #[regex(r"(?-u)\x89PNG", begin = Body)]
        Magic,
        #[regex(r"(?-u)[\x80-\xFF]+")]
        High,
        #[token("k")]
        One,
        #[regex("(kk)*z")]
        Even,
        #[regex(r"(?-u)[^\x00]+", mode = Body)]
        Data,
    }
}
