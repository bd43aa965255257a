#[unsafe(no_mangle)]
pub fn timed(text: &str, records: &mut Vec<Record>) {
    let mut lexer = Token::lexer(text);
    while let Some(token) = lexer.next() {
        records.push(record(token.ok().map(|token| token as u32), lexer.span()));
    }
}
