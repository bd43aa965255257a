// `RELEX` stands for the method that is timed.
/// Their memory is used again, as the list of the other ways is.
static mut TOKENS: Option<automata::Tokens<TokenKind>> = None;

#[unsafe(no_mangle)]
pub fn timed(text: &str, _: &mut Vec<Record>) {
    // SAFETY: only one thread calls this. A thread-local would cost as much as a tiny input.
    let tokens = unsafe { &mut *&raw mut TOKENS }.get_or_insert_with(|| Token::tokenize(""));
    tokens.RELEX(text);
    std::hint::black_box(tokens);
}

#[unsafe(no_mangle)]
pub fn compared(text: &str, records: &mut Vec<Record>) {
    let mut tokens = Token::tokenize("");
    tokens.RELEX(text);
    records.extend(tokens.iter().map(|(kind, span)| record(kind.ok().map(|it| it as u32), span)));
}
