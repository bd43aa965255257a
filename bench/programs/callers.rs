#[unsafe(no_mangle)]
pub fn timed(text: &str, records: &mut Vec<Record>) {
    let mut lexer = Token::lexer(text);
    loop {
        let Some(first) = lexer.next() else { return };
        records.push(record(first.ok().map(|token| token as u32), lexer.span()));
        let Some(second) = lexer.next() else { return };
        records.push(record(second.ok().map(|token| token as u32), lexer.span()));
        let Some(third) = lexer.next() else { return };
        records.push(record(third.ok().map(|token| token as u32), lexer.span()));
    }
}
