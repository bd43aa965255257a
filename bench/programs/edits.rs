/// The best time of lexing all of `text`, and those of `count` keystrokes spread over it. There
/// are none if the tokens then differ from fresh ones.
#[unsafe(no_mangle)]
pub fn keystrokes(
    text: &str,
    count: usize,
) -> Option<(std::time::Duration, Vec<std::time::Duration>)> {
    let (mut text, mut tokens) = (text.to_owned(), Token::tokenize(text));
    let whole = (0..5).map(|_| time(|| tokens.relex(&text))).min()?;
    let mut times = Vec::new();
    for index in 0..count {
        let at = (text.len() / count * index..).find(|&at| text.is_char_boundary(at))?;
        text.insert(at, 'x');
        times.push(time(|| drop(tokens.edit(&text, at..at, 1))));
    }
    (tokens == Token::tokenize(&text)).then_some((whole, times))
}

fn time(work: impl FnOnce()) -> std::time::Duration {
    let start = std::time::Instant::now();
    work();
    start.elapsed()
}
