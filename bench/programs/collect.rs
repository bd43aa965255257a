/// What `collect` does, into a list that is used again: it takes one item, and then extends.
#[unsafe(no_mangle)]
pub fn timed(text: &str, records: &mut Vec<Record>) {
    let spanned = Token::lexer(text).spanned();
    let mut items = spanned.map(|(token, span)| record(token.ok().map(|token| token as u32), span));
    if let Some(first) = items.next() {
        records.push(first);
        records.extend(items);
    }
}
