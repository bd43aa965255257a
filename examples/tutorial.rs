//! The small language of the tutorial: `cargo run --example tutorial 'print 1 + 2;'`.

use std::collections::HashMap;
use std::process::ExitCode;

#[derive(automata::Lexer, Clone, Copy)]
#[lexer(kinds, skip r"\s+", skip(r"/\*", nested = r"\*/"))]
enum Token<'s> {
    #[token("let")]
    Let,
    #[token("print")]
    Print,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    #[lexer(name = "a name")]
    Name(&'s str),
    #[regex(r"[0-9]+(\.[0-9]+)?", |lex| lex.slice().parse().ok())]
    #[lexer(name = "a number")]
    Number(f64),
    #[regex(r#""[^"\n]*""#, |lex| lex.slice().trim_matches('"'))]
    #[lexer(name = "a string")]
    Text(&'s str),
    #[token("=")]
    Equals,
    #[token("+")]
    Plus,
    #[token("*")]
    Times,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[eof]
    #[lexer(name = "the end")]
    End,
}

struct Parser<'s> {
    lexer: automata::Lexer<'s, Token<'s>>,
    token: Token<'s>,
    variables: HashMap<&'s str, f64>,
}

impl Parser<'_> {
    fn mistake(&self, message: &str) -> String {
        let place = self.lexer.location();
        let line = self.lexer.source().lines().nth(place.line - 1).unwrap_or("");
        let width = self.lexer.slice().chars().take_while(|&c| c != '\n').count();
        let marks = " ".repeat(place.column - 1) + &"^".repeat(width.max(1));
        format!("{place}: {message}\n  {}\n  {marks}", line.replace('\t', " "))
    }

    fn expected(&self, kinds: &[TokenKind]) -> String {
        let (wanted, found) = (TokenKind::set(kinds), self.token.kind());
        self.mistake(&format!("expected {wanted}, but found {found}"))
    }

    fn no_token(&self, error: automata::Error) -> String {
        let begun = self.lexer.could_become();
        match error {
            automata::Error::NoMatch if begun.is_empty() => self.mistake("this has no meaning"),
            automata::Error::NoMatch => self.mistake(&format!("expected the rest of {begun}")),
            _ => self.mistake(&error.to_string()),
        }
    }
}

impl Parser<'_> {
    fn advance(&mut self) -> Result<(), String> {
        let item = self.lexer.next().unwrap_or(Ok(Token::End));
        self.token = item.map_err(|error| self.no_token(error))?;
        Ok(())
    }

    fn eat(&mut self, kind: TokenKind) -> Result<bool, String> {
        let is_there = self.token.kind() == kind;
        if is_there {
            self.advance()?;
        }
        Ok(is_there)
    }

    fn expect(&mut self, kind: TokenKind) -> Result<(), String> {
        if self.eat(kind)? { Ok(()) } else { Err(self.expected(&[kind])) }
    }
}

impl Parser<'_> {
    fn statement(&mut self) -> Result<(), String> {
        if self.eat(TokenKind::Let)? {
            let Token::Name(name) = self.token else {
                return Err(self.expected(&[TokenKind::Name]));
            };
            self.advance()?;
            self.expect(TokenKind::Equals)?;
            let value = self.sum(0)?;
            self.variables.insert(name, value);
        } else if self.eat(TokenKind::Print)? {
            let mut parts = vec![self.printable()?];
            while self.eat(TokenKind::Comma)? {
                parts.push(self.printable()?);
            }
            println!("{}", parts.join(" "));
        } else {
            return Err(self.expected(&[TokenKind::Let, TokenKind::Print]));
        }
        self.expect(TokenKind::Semicolon)
    }

    fn printable(&mut self) -> Result<String, String> {
        match self.token {
            Token::Text(text) => self.advance().map(|()| text.to_owned()),
            _ => self.sum(0).map(|value| value.to_string()),
        }
    }

    fn sum(&mut self, depth: usize) -> Result<f64, String> {
        let mut value = self.product(depth)?;
        while self.eat(TokenKind::Plus)? {
            value += self.product(depth)?;
        }
        Ok(value)
    }

    fn product(&mut self, depth: usize) -> Result<f64, String> {
        let mut value = self.operand(depth)?;
        while self.eat(TokenKind::Times)? {
            value *= self.operand(depth)?;
        }
        Ok(value)
    }

    fn operand(&mut self, depth: usize) -> Result<f64, String> {
        match self.token {
            Token::Number(value) => self.advance().map(|()| value),
            Token::Name(name) => match self.variables.get(name) {
                Some(&value) => self.advance().map(|()| value),
                None => Err(self.mistake(&format!("`{name}` has no value"))),
            },
            Token::Open if depth == 100 => Err(self.mistake("this is nested too deeply")),
            Token::Open => {
                self.advance()?;
                let value = self.sum(depth + 1)?;
                self.expect(TokenKind::Close).map(|()| value)
            }
            _ => Err(self.expected(&[TokenKind::Name, TokenKind::Number, TokenKind::Open])),
        }
    }
}

fn run(program: &str) -> Result<(), String> {
    let lexer = Token::lexer(program);
    let mut parser = Parser { lexer, token: Token::End, variables: HashMap::new() };
    parser.advance()?;
    while !parser.eat(TokenKind::End)? {
        parser.statement()?;
    }
    Ok(())
}

fn main() -> ExitCode {
    let program = std::env::args().nth(1).unwrap_or_default();
    let Err(message) = run(&program) else { return ExitCode::SUCCESS };
    eprintln!("{message}");
    ExitCode::FAILURE
}
