// `RELEX` stands for the method that is timed.
thread_local! {
    /// Holds the tokens, whose memory is used again, as the list of the other ways is.
    static LEX: std::cell::RefCell<Box<dyn FnMut(&str)>> = {
        let mut tokens = Token::tokenize("");
        std::cell::RefCell::new(Box::new(move |text| {
            tokens.RELEX(text);
            std::hint::black_box(&tokens);
        }))
    };
}

#[unsafe(no_mangle)]
pub fn timed(text: &str, _: &mut Vec<Record>) {
    LEX.with_borrow_mut(|lex| lex(text));
}

#[unsafe(no_mangle)]
pub fn compared(text: &str, records: &mut Vec<Record>) {
    let mut tokens = Token::tokenize("");
    tokens.RELEX(text);
    records.extend(tokens.iter().map(|(kind, span)| record(kind.ok().map(|it| it as u32), span)));
}
