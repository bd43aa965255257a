// `Token` and the module `rustc_kinds` are brought in above this.

#[unsafe(no_mangle)]
pub fn timed(text: &str, records: &mut Vec<Record>) {
    let mut start = 0;
    for token in rustc_lexer::tokenize(text) {
        let kind = rustc_kinds::ours(token.kind).map(|kind| kind as u32);
        records.push(record(kind, start..start + token.len));
        start += token.len;
    }
}
