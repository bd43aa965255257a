struct Parser<Tokens: Iterator> {
    tokens: Tokens,
    ahead: Option<Tokens::Item>,
}

impl<Tokens: Iterator> Parser<Tokens> {
    #[inline(never)]
    fn bump(&mut self) {
        self.ahead = self.tokens.next();
    }
}

#[unsafe(no_mangle)]
pub fn timed(text: &str, records: &mut Vec<Record>) {
    let mut parser = Parser { tokens: Token::lexer(text).spanned(), ahead: None };
    parser.bump();
    while let Some((token, span)) = parser.ahead.take() {
        records.push(record(token.ok().map(|token| token as u32), span));
        parser.bump();
    }
}
